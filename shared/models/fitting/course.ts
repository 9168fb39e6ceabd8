import type { Interval } from '../../maths/interval'
import { clamp, finiteOrNull, largest, smallest, sum, sumOf } from '../../maths/summaries'
import type { Period } from '../../reading/series/series'

/** One possible history of the stock through the window, such as the best fit or the fit at a limit. */
export interface Course {
  /** The stock at the start of the window's first period. */
  start: number
  /** Animals that came at the start of a period, by its place in the window. */
  arrivals: { at: number; amount: number }[]
  /** Animals that left at the start of a period. */
  exits?: { at: number; amount: number }[]
  /** Natural mortality a period. */
  mortality: number
  /** What the method needs to work out a further period's catch. */
  catching: { q: number; effortExponent: number; stockExponent: number }
}

/** The courses that a fit allows. The limits of any quantity are its least and greatest values among them. */
export interface Courses {
  /** Null where there is no estimate. */
  best: Course | null
  atLimits: Course[]
  /** False where the stock has no upper limit. */
  bounded: boolean
}

/** A season's periods, before, in and after the window, and the courses fitted to the window. */
export interface WholeSeason {
  before: Period[]
  periods: Period[]
  after: Period[]
  courses: Courses
}

/** A course carried through the whole season. `opening + arrivals − exits − deaths − catch = left`. */
export interface Trajectory {
  course: Course
  /** The stock at the start of every period, once its arrivals have come. */
  starts: number[]
  /** The stock at the end of every period. */
  ends: number[]
  opening: number
  arrivals: number
  exits: number
  deaths: number
  left: number
  /** The mean stock from the first period fished to the last. */
  mean: number
  /** What the course leaves before any floor. It is negative where the catch was more than the course could give. */
  balance: number
}

/** Working back through many periods of a high mortality would overflow. */
const LARGEST_STOCK = 1e100

export const allPeriods = ({ before, periods, after }: WholeSeason): Period[] => [...before, ...periods, ...after]

/** The places of the first and last periods fished. Empty rows at either end are no part of the season. */
export function fishedSpan(periods: readonly Period[]): [first: number, last: number] {
  const fished = (period: Period): boolean => (period.catch ?? 0) > 0 || (period.effort ?? 0) > 0
  return periods.some(fished) ? [periods.findIndex(fished), periods.findLastIndex(fished)] : [0, periods.length - 1]
}

/**
 * The stock after a period. Its catch is taken at mid-period.
 *
 *     N(t+1) = N(t)·e^(−M) − c·e^(−M/2)
 */
export const stockAfter = (stock: number, caught: number, mortality: number): number =>
  stock * Math.exp(-mortality) - caught * Math.exp(-mortality / 2)

/**
 * Carries a course back to the first period and on to the last, with the real catches. No stock can be under its
 * catch: where a course cannot give that much, nothing is left, fewer died, and if need be the opening stock is raised.
 */
export function trajectoryOf(course: Course, periods: readonly Period[], windowAt: number): Trajectory {
  const { mortality } = course
  const [survival, halfSurvival] = [Math.exp(-mortality), Math.exp(-mortality / 2)]
  const catches = periods.map((period) => period.catch ?? 0)
  const [first, last] = fishedSpan(periods)
  const starts = catches.slice()
  const ends = catches.slice()
  const hasMoves = course.arrivals.length > 0 || course.exits !== undefined
  let stock = course.start
  for (let at = windowAt - 1; at >= 0; at--) {
    ends[at] = stock
    starts[at] = stock = Math.min(LARGEST_STOCK, stock * Math.exp(mortality) + catches[at] * Math.exp(mortality / 2))
  }
  stock = course.start
  for (let at = windowAt; at < periods.length; at++) {
    if (hasMoves) {
      for (const arrival of course.arrivals) if (windowAt + arrival.at === at) stock += arrival.amount
      for (const exit of course.exits ?? []) if (windowAt + exit.at === at) stock -= exit.amount
    }
    starts[at] = stock
    ends[at] = stock = stock * survival - catches[at] * halfSurvival
  }
  const inSeason = ({ at, amount }: Course['arrivals'][number]): number =>
    windowAt + at > first && windowAt + at <= last ? amount : 0
  const arrivals = hasMoves ? sumOf(course.arrivals, inSeason) : 0
  const gone = course.exits ? sumOf(course.exits, inSeason) : 0
  const caught = sum(catches)
  const fitted = starts[first] ?? course.start
  const opening = Math.max(0, fitted, caught - arrivals)
  const balance = ends[last] ?? course.start
  const exits = clamp(opening + arrivals - caught, 0, gone)
  const spare = Math.max(0, opening + arrivals - caught - exits)
  const left = mortality === 0 ? spare : clamp(balance, 0, spare)
  for (let at = 0; at < periods.length; at++) {
    const raised = opening === fitted ? 0 : (opening - fitted) * Math.exp(-mortality * Math.max(0, at - first))
    starts[at] = Math.max(0, starts[at] + raised)
    ends[at] = at === last ? left : Math.max(0, ends[at] + raised * survival)
  }
  let midStockSum = 0
  for (let at = first; at <= last; at++) midStockSum += (starts[at] + ends[at]) / 2
  return {
    course,
    starts,
    ends,
    opening,
    arrivals,
    exits,
    deaths: spare - left,
    left,
    mean: last >= first ? midStockSum / (last - first + 1) : opening,
    balance,
  }
}

/** Gives the estimate and limits of any quantity that grows with the stock. `most` is its value for an endless stock. */
export type Across = (quantity: (trajectory: Trajectory) => number, most?: number) => Interval

export function acrossCourses(season: WholeSeason): Across {
  const { best, atLimits, bounded } = season.courses
  const periods = allPeriods(season)
  const trajectories = [...(best ? [best] : []), ...atLimits].map((course) =>
    trajectoryOf(course, periods, season.before.length),
  )
  return (quantity, most = Infinity) => {
    const values = trajectories.map(quantity)
    return {
      estimate: best ? finiteOrNull(values[0]) : null,
      lower: Math.min(smallest(values), LARGEST_STOCK),
      upper: finiteOrNull(bounded ? largest(values) : Math.max(most, largest(values))),
    }
  }
}

/** The window's first stock plus all that arrived. */
export const presentIn = ({ start, arrivals }: Course): number => start + sumOf(arrivals, ({ amount }) => amount)
