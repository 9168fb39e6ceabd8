import { message, type Message, type MessageKey, type Parameters } from '../messages/message'
import type { Line } from '../numerics/fit-line'
import type { Random } from '../numerics/random'
import { explainedShare, finiteOrNull } from '../numerics/summaries'
import type { Season } from '../series/season'
import type { Options } from './options'

/** A null upper limit means that there is none. */
export interface Limits {
  lower: number
  upper: number | null
}

export interface Interval extends Limits {
  estimate: number | null
}

export interface ChiSquareTest {
  statistic: number
  degrees: number
  p: number
}

/** How much worse each starting stock fits than the best. The limits lie where `rise` reaches `threshold`. */
export interface Profile {
  rise: (stock: number) => number
  threshold: number
}

/** What only the open model gives. */
export interface OpenFit {
  mortality: number
  effortExponent: number
  stockExponent: number
  pulses: { period: string; estimate: number }[]
  converged: boolean
  /** The stock at the start of each period. */
  stock: number[]
  remaining: Interval
  /** The starting stock plus the pulses. */
  available: Interval
}

export interface Fit {
  n0: Interval & { se: number | null }
  q: { estimate: number | null; se: number | null }
  r2: number | null
  /** Why there is no estimate. */
  reason?: Message
  /** The fitted catch rate of every period. */
  expected?: (number | null)[]
  /** The regression line, in the plane in which it was fitted. */
  line?: Line
  cumulativeEffort?: number[]
  profile?: Profile
  rss?: number
  open?: OpenFit
  goodnessOfFit?: ChiSquareTest
  firstPassTest?: ChiSquareTest
  notes?: Message[]
}

export interface Estimator {
  id: string
  name: MessageKey
  /** One line on when to use it. */
  use: MessageKey
  /** The method in words, and its source. */
  description: MessageKey
  /** Decides which findings apply and which plot suits. */
  family: 'closed' | 'passes' | 'competing' | 'open'
  /** The options that it reads, beyond the window, exclusions and limits. */
  options: readonly (keyof Options)[]
  fewestPeriods: number
  /** Why it cannot be used on this season, if it cannot. */
  objection?: (season: Season, options: Options) => Message | null
  /** `pointOnly` lets a method skip its limits, as in a bootstrap replicate. */
  fit: (season: Season, options: Options, pointOnly?: boolean) => Fit
  /** Makes a source of new catches under the fitted model. The default suits a closed stock. */
  redraw?: (season: Season, fit: Fit, options: Options) => (random: Random) => number[]
}

export function noEstimate(lower: number, key: MessageKey, params?: Parameters): Fit {
  return {
    n0: { estimate: null, se: null, lower, upper: null },
    q: { estimate: null, se: null },
    r2: null,
    reason: message(key, params),
  }
}

/** Default limits are never below what is known to have been there. */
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
