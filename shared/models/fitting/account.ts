import { shareOf, type Interval } from '../../maths/interval'
import { sumOf } from '../../maths/summaries'
import type { Period } from '../../reading/series/series'
import { acrossCourses, allPeriods, type Course, type WholeSeason } from './course'

/** The one account of a season, which every screen and report reads. `opening + arrivals − exits − deaths − caught = left`. */
export interface Account {
  /** The stock at the start of the first period fished. */
  opening: Interval
  arrivals: Interval
  /** Present only where the model has animals leave. */
  exits?: Interval
  deaths: Interval
  catchBefore: number
  catchInWindow: number
  catchAfter: number
  /** The whole season's catch. */
  caught: number
  /** The stock at the end of the last period fished. */
  left: Interval
  /** The opening stock plus the arrivals. */
  available: Interval
  /** The catch as a share of what was available. */
  exploitation: Interval
  meanStock: Interval
}

const catchOf = (periods: readonly Period[]): number => sumOf(periods, (period) => period.catch ?? 0)

export function accountOf(season: WholeSeason): Account {
  const across = acrossCourses(season)
  const { best, atLimits } = season.courses
  const courses = best ? [best, ...atLimits] : atLimits
  // A stock that nothing enters or leaves has no arrivals or deaths, however large it may be.
  const most = (happens: (course: Course) => boolean): number => (courses.some(happens) ? Infinity : 0)
  const [catchBefore, catchInWindow, catchAfter] = [season.before, season.periods, season.after].map(catchOf)
  const caught = catchOf(allPeriods(season))
  const available = across(({ opening, arrivals }) => Math.max(caught, opening + arrivals))
  return {
    opening: across(({ opening }) => opening),
    arrivals: across(
      ({ arrivals }) => arrivals,
      most(({ arrivals }) => arrivals.length > 0),
    ),
    ...(courses.some(({ exits }) => exits?.length) && { exits: across(({ exits }) => exits) }),
    deaths: across(
      ({ deaths }) => deaths,
      most(({ mortality }) => mortality > 0),
    ),
    catchBefore,
    catchInWindow,
    catchAfter,
    caught,
    left: across(({ left }) => left),
    available,
    exploitation: shareOf(caught, available),
    meanStock: across(({ mean }) => mean),
  }
}

/** The account of a fit that cannot be trusted. It keeps only what is certain: that the catch was there. */
export function certainAccount(account: Account, leastOpening: number): Account {
  const from = (lower: number): Interval => ({ estimate: null, lower, upper: null })
  return {
    ...account,
    opening: from(leastOpening),
    arrivals: from(0),
    ...(account.exits && { exits: from(0) }),
    deaths: from(0),
    left: from(0),
    available: from(account.caught),
    exploitation: { estimate: null, lower: 0, upper: 1 },
    meanStock: from(0),
  }
}
