import { chiSquareTail, normalMultiplier } from '../../../maths/distributions'
import { joinLimits, type Limits } from '../../../maths/interval'
import { finiteOrNull, sumOf } from '../../../maths/summaries'
import { message } from '../../../words/message'
import { atLeast, catchRateR2, noDecline, withLimits, type Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import { curvatureError, ENDLESS, profileLimits } from '../../fitting/profile-limits'
import type { Season } from '../../season/season'
import type { Estimator } from '../estimator'
import {
  captureChance,
  captureRate,
  effortLikelihood,
  likeliestStock,
  moranLikelihood,
  passesOf,
  removalLikelihood,
  type Passes,
} from './likelihood'
import { countedOf, isEqualEffort, passObjection, passVariation } from './other-samples'
import { PASS_PARTS, type ChiSquareTest } from './parts'
import { varyingLimits } from './varying-passes'

export interface PassMethod extends Pick<Estimator, 'id' | 'name' | 'use' | 'description' | 'usualFor'> {
  /** A formula, which gives null where it has no answer. Without one, the estimate is the likeliest stock. */
  stock?: (passes: Passes) => number | null
  chance?: (passes: Passes, stock: number) => number
  /** For a method that takes just this many passes. */
  passCount?: number
  /** How many of the first passes have a capture probability of their own. */
  ownPasses?: (passes: Passes, options: Options) => number
  /** Capture probability grows with each pass's effort. */
  usesEffort?: boolean
  /** Parts that differ from the other methods'. */
  parts?: Partial<Estimator>
  variance?: (passes: Passes) => number
  multiplier?: (level: number, stock: number) => number
}

const chiSquareTest = (statistic: number, degrees: number): ChiSquareTest => ({
  statistic,
  degrees,
  p: chiSquareTail(statistic, degrees),
})

/** Zippin's large-sample variances of the stock and of the capture probability. */
function variances(stock: number, chance: number, count: number): { stock: number; chance: number } {
  const escaping = (1 - chance) ** count
  const divisor = (1 - escaping) ** 2 - (count * chance) ** 2 * (1 - chance) ** (count - 1)
  return {
    stock: (stock * escaping * (1 - escaping)) / divisor,
    chance: (chance ** 2 * (1 - chance) * (1 - escaping)) / (stock * divisor),
  }
}

/** The capture probability of the passes that share one, the catches expected of all, and the variances. */
function expectation(
  method: PassMethod,
  passes: Passes,
  stock: number,
  own: number,
): { chance: number; means: number[]; variance: { stock: number; chance: number } } {
  const { catches, efforts, total } = passes
  const later = passesOf(catches.slice(own))
  let left = stock - (total - later.total)
  const chance = method.usesEffort
    ? -Math.expm1(-captureRate(passes, stock))
    : (method.chance?.(passes, stock) ?? (later.total > 0 ? captureChance(later, left) : 1))
  const variance = left > 0 ? variances(left, chance, later.count) : { stock: 0, chance: 0 }
  const means = catches.map((caught, pass) => {
    if (pass < own) return caught
    const taken = left * (method.usesEffort ? 1 - (1 - chance) ** efforts[pass] : chance)
    left -= taken
    return taken
  })
  return { chance, means, variance }
}

/** Limits that allow capture probability to vary between passes. The first `own` passes only add their catch. */
function robustLimits(
  method: PassMethod,
  { catches, efforts, total }: Passes,
  own: number,
  variation: number,
  level: number,
): Limits {
  const later = passesOf(catches.slice(own), method.usesEffort ? efforts : undefined)
  const { lower, upper } = later.total > 0 ? varyingLimits(later, variation, level) : { lower: 0, upper: 0 }
  return { lower: lower + total - later.total, upper: upper === null ? null : upper + total - later.total }
}

function fitPasses(method: PassMethod, season: Season, options: Options, pointOnly?: boolean): Fit {
  const { passes } = countedOf(season)
  const { catches, count, total } = passes
  const own = method.ownPasses?.(passes, options) ?? 0
  const likelihood = method.usesEffort ? effortLikelihood : removalLikelihood(own)
  const stock = method.stock ? method.stock(passes) : likeliestStock(likelihood, passes)
  const found = stock !== null && stock > 0 && stock < total * ENDLESS
  if (pointOnly)
    return found
      ? { n0: { estimate: stock, se: null, lower: total, upper: null }, q: { estimate: null, se: null }, r2: null }
      : noDecline(total)
  const best = method.stock || stock === null ? likeliestStock(likelihood, passes) : stock
  const peak = likelihood(passes, best)
  const profile = {
    rise: (trial: number) => 2 * (peak - likelihood(passes, trial)),
    threshold: normalMultiplier(options.level) ** 2,
  }
  const varying = options.interval === 'robust' ? passVariation(season, options) : undefined
  const wider = varying ? [robustLimits(method, passes, own, varying.variation, options.level)] : []
  const published = profileLimits(profile, best, total, total)
  if (!found) return { ...noDecline(joinLimits([published, ...wider]).lower), profile }

  // A formula's estimate can fall outside the likelihood's limits when the catches barely fall.
  const ownLimits = atLeast(total, joinLimits([published, { lower: stock, upper: stock }]))
  const { chance, means, variance } = expectation(method, passes, stock, own)
  const efforts = season.used.map((period) => period.effort)
  const expected = means.map((caught, pass) => caught / efforts[pass])
  const degrees = count - 2 - own
  const misfit = sumOf(means, (caught, pass) => (caught > 0 ? (catches[pass] - caught) ** 2 / caught : 0))
  const multiplier = method.multiplier?.(options.level, stock) ?? normalMultiplier(options.level)
  const error = method.usesEffort
    ? curvatureError(profile.rise, best, total, 1)
    : Math.sqrt(method.variance?.(passes) ?? variance.stock)
  const unequalEffort = !method.usesEffort && !isEqualEffort(efforts)
  return {
    n0: withLimits(stock, error, multiplier, options, () => joinLimits([ownLimits, ...wider])),
    q: { estimate: chance, se: method.usesEffort ? null : finiteOrNull(Math.sqrt(variance.chance)) },
    r2: degrees > 0 ? catchRateR2(season, expected) : null,
    expected,
    // The profile is the published likelihood's, and would not meet wider limits.
    ...(varying ? { ownLimits, passVariation: varying } : { profile }),
    probabilities: own + 1,
    goodnessOfFit: degrees > 0 ? chiSquareTest(Math.min(misfit, 1e300), degrees) : undefined,
    firstPassTest:
      own === 1
        ? chiSquareTest(Math.max(0, 2 * (peak - moranLikelihood(passes, likeliestStock(moranLikelihood, passes)))), 1)
        : undefined,
    unequalEffort,
    notes: unequalEffort ? [message('note.unequalEffort')] : [],
  }
}

/** Makes an estimator of a k-pass method. They share their limits, variances and test of fit. */
export const passEstimator = (method: PassMethod): Estimator => ({
  ...PASS_PARTS,
  id: method.id,
  name: method.name,
  use: method.use,
  usualFor: method.usualFor,
  description: method.description,
  equalEffort: !method.usesEffort,
  fewestPeriods: method.passCount ?? 2,
  objection: (season) =>
    passObjection(season) ??
    (method.passCount && season.periods.length !== method.passCount
      ? message('reason.passCount', { count: method.passCount })
      : null),
  fit: (season, options, pointOnly) => fitPasses(method, season, options, pointOnly),
  ...method.parts,
})
