import type { Interval } from '../numerics/interval'
import type { SeasonPeriod } from '../season/season'
import type { Series } from '../series/series'
import type { Verdict } from './finding'
import type { Fit } from './fit'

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
export interface Result extends Omit<Fit, 'profile'>, Pick<Series, 'key' | 'group'> {
  method: string
  level: number
  periods: SeasonPeriod[]
  totalCatch: number
  /** The catch before and after the window. */
  earlierCatch: number
  laterCatch: number
  meanCpue: number | null
  /** The catch that certainly came from the starting stock: all of it, unless pulses arrived. */
  leastStock: number
  /** The stock left at the window's end. */
  remaining: Interval
  /** The stock plus the earlier catch and any pulses. */
  available: Interval
  exploitation: Interval
  verdict: Verdict
  bootstrap?: Bootstrap | null
  tags?: Tags
}

export const isTrusted = (result: Result): boolean => result.verdict.grade !== 'unacceptable'
