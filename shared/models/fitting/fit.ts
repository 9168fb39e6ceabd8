import type { Line } from '../../maths/fit-line'
import type { Interval, Limits } from '../../maths/interval'
import { explainedShare, finiteOrNull } from '../../maths/summaries'
import type { Finding, Remedy } from '../../reading/finding'
import { message, type Message } from '../../words/message'
import type { Season } from '../season/season'
import type { Courses } from './course'
import type { Options } from './options'

/** `rise` says how much worse a starting stock fits than the best one. The limits lie where it reaches `threshold`. */
export interface Profile {
  rise: (stock: number) => number
  threshold: number
}

/** What a method makes of a season. A method declares any further fields of its own beside its code. */
export interface Fit {
  n0: Interval & { se: number | null }
  q: { estimate: number | null; se: number | null }
  r2: number | null
  /** Why there is no estimate. */
  reason?: Message
  /** The finding that the verdict reports when there is no estimate. */
  absence?: Finding
  /** Its method takes effort to be equal in every pass, and it was not. */
  unequalEffort?: boolean
  /** The fitted catch rate of every period. */
  expected?: (number | null)[]
  /** The regression line, in the plane in which it was fitted. */
  line?: Line
  /** Each period's x, where the line is not on cumulative catch. */
  cumulativeEffort?: number[]
  profile?: Profile
  /** How many standard errors the limits of a line lie from it. */
  multiplier?: number
  /** The limits from this sample's own errors alone, where those of `n0` add errors that other samples share. */
  ownLimits?: Limits
  /** The limits at the natural mortality that was given, where those of `n0` cover a range of it. */
  limitsAsGiven?: Limits
  /** The stock's courses at the estimate and the limits. Left out for a closed stock, where they follow from `n0`. */
  courses?: Courses
  rss?: number
  /** With several fleets: what a unit of each one's effort is worth in the first's. `expected` is per such unit. */
  powers?: number[]
  /** It rests on a prior as well as on the catch rates. */
  informed?: boolean
  notes?: Message[]
}

/** Why a method cannot be used on a season, with what to try. */
export interface Objection extends Message {
  remedies?: Remedy[]
}

export function noEstimate(lower: number, { remedies = [], ...reason }: Objection): Fit {
  return {
    n0: { estimate: null, se: null, lower, upper: null },
    q: { estimate: null, se: null },
    r2: null,
    reason,
    absence: { code: 'no-estimate', grade: 'unacceptable', params: { reason }, remedies },
  }
}

export const NO_DECLINE: Finding = { code: 'no-decline', grade: 'unacceptable' }

/** The fit of a season whose catch rate did not fall. */
export const noDecline = (lower: number): Fit => ({
  ...noEstimate(lower, message('reason.noDecline')),
  absence: NO_DECLINE,
})

/** Raises limits to a floor, such as the catch, which the stock cannot have been under. */
export const atLeast = (floor: number, { lower, upper }: Limits): Limits => ({
  lower: Math.max(floor, lower),
  upper: upper === null ? null : Math.max(floor, upper),
})

/** The estimate with the limits that were asked for: the method's own, or the symmetric textbook ones. */
export function withLimits(
  estimate: number,
  error: number,
  multiplier: number,
  options: Options,
  own: () => Limits,
): Fit['n0'] {
  const se = finiteOrNull(error)
  const symmetric = options.interval === 'wald' && se !== null
  return {
    estimate,
    se,
    ...(symmetric ? { lower: estimate - multiplier * se, upper: estimate + multiplier * se } : own()),
  }
}

/** R² of the fitted catch rates, about their mean. */
export function catchRateR2(season: Season, expected: readonly (number | null)[]): number {
  const fitted = expected.filter((_, index) => season.periods[index].used).map((rate) => rate ?? 0)
  return explainedShare(
    season.used.map(({ cpue }) => cpue),
    fitted,
  )
}
