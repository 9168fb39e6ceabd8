import type { Interval } from '../../maths/interval'
import type { Verdict } from '../../reading/finding'
import type { Series } from '../../reading/series/series'
import type { MessageKey } from '../../words/message'
import type { SeasonPeriod } from '../season/season'
import { yearsOf } from '../season/years'
import { certainAccount, type Account } from './account'
import type { WholeSeason } from './course'
import type { Fit } from './fit'
import type { Options } from './options'

export interface Bootstrap {
  replicates: number
  /** Replicates with no estimate. They count as unbounded in the limits, and are left out of `se`. */
  failed: number
  seed: number
  se: number | null
  lower: number | null
  upper: number | null
}

export interface Tags {
  released: number
  recaptured: number
  /** Null if more tags came back than were released or than animals were caught. */
  petersen: Interval | null
  /** Leslie's method on the recaptures: its stock should be the tags released, and its q the fishery's. */
  leslie: { tags: Interval; q: number | null; qError: number | null }
}

/** One group's fit by one method, with all that follows from it. It is plain data, so it can cross any transport. */
export interface Result
  extends
    Omit<Fit, 'profile' | 'courses'>,
    Pick<Series, 'key' | 'group' | 'labels' | 'sample' | 'monthly'>,
    WholeSeason {
  method: string
  level: number
  /** The kind of limits that it has. */
  interval: Options['interval']
  /** The periods of the window. `n0`, `totalCatch` and `meanCpue` are for the window alone. */
  periods: SeasonPeriod[]
  totalCatch: number
  meanCpue: number | null
  account: Account
  /** The catch that certainly came from the opening stock: all of it, unless pulses arrived. */
  leastStock: number
  /** Released names for the account's `catchBefore`, `catchAfter`, `left`, `available` and `exploitation`. */
  earlierCatch: number
  laterCatch: number
  remaining: Interval
  available: Interval
  exploitation: Interval
  verdict: Verdict
  bootstrap?: Bootstrap | null
  tags?: Tags
}

export const isTrusted = (result: Result): boolean => result.verdict.grade !== 'unacceptable'

/**
 * The account as far as it may be acted on. An unacceptable fit gives only its catch. Even its lower limit is dropped,
 * since that rests on the same assumptions and can be a hundred times the truth.
 */
export const usableAccount = (result: Result): Account =>
  isTrusted(result) ? result.account : certainAccount(result.account, result.leastStock)

export const hasWindow = ({ before, after }: Result): boolean => before.length + after.length > 0

/** What `n0` is called. It is the starting stock only with no periods before the window and no natural mortality. */
export const fittedStockLabel = ({ before, courses }: Result): MessageKey =>
  courses.best?.mortality ? 'label.stockBefore' : before.length > 0 ? 'label.windowStock' : 'label.startingStock'

/** Whether the fit is of many years with recruits, so that its account is not one season's. */
export const spansYears = (fitted: Pick<Result, 'courses' | 'periods' | 'monthly'>): boolean =>
  yearsOf(fitted).length > 0 && Boolean(fitted.courses.best?.arrivals.length)
