import { catchRateR2, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import { ENDLESS, profileLimits } from '../../fitting/profile-limits'
import { message, type Message } from '../../messages/message'
import { chiSquareTail, normalMultiplier } from '../../numerics/distributions'
import type { Limits } from '../../numerics/interval'
import { finiteOrNull, largest, smallest, sumOf } from '../../numerics/summaries'
import { isWholeNumbered, type Season } from '../../season/season'
import type { Estimator } from '../estimator'
import { captureChance, likeliestStock, moranLikelihood, passesOf, type LogLikelihood, type Passes } from './likelihood'
import { passParts, type ChiSquareTest } from './parts'

export interface PassMethod extends Pick<Estimator, 'id' | 'name' | 'use' | 'description'> {
  /** Null where the method has no answer. */
  stock: (passes: Passes) => number | null
  chance?: (passes: Passes, stock: number) => number
  /** For a method that takes just this many passes. */
  passCount?: number
  /** The first pass has its own capture probability, with this likelihood. */
  ownFirstPass?: LogLikelihood
  variance?: (passes: Passes) => number
  multiplier?: (level: number, stock: number) => number
}

const chiSquareTest = (statistic: number, degrees: number): ChiSquareTest => ({
  statistic,
  degrees,
  p: chiSquareTail(statistic, degrees),
})

function objection(method: PassMethod, season: Season): Message | null {
  const { periods } = season
  const unused = periods.find((period) => !period.used)
  if (unused)
    return message(unused.exclusion === undefined ? 'reason.passMissing' : 'reason.passExcluded', {
      period: unused.label,
    })
  const skipped = periods.find(
    (period, index) => index > 0 && period.day === null && (period.number ?? 0) - (periods[index - 1].number ?? 0) > 1,
  )
  if (skipped) return message('reason.passSkipped', { period: skipped.label })
  if (season.weighed || !isWholeNumbered(season)) return message('reason.notCounts')
  return method.passCount && periods.length !== method.passCount
    ? message('reason.passCount', { count: method.passCount })
    : null
}

/** Zippin's large-sample variances of the stock and of the capture probability. */
function variances(stock: number, chance: number, count: number): { stock: number; chance: number } {
  const escaping = (1 - chance) ** count
  const divisor = (1 - escaping) ** 2 - (count * chance) ** 2 * (1 - chance) ** (count - 1)
  return {
    stock: (stock * escaping * (1 - escaping)) / divisor,
    chance: (chance ** 2 * (1 - chance) * (1 - escaping)) / (stock * divisor),
  }
}

/** Makes an estimator of a k-pass formula. They share their limits, variances and test of fit. */
export function passEstimator(method: PassMethod): Estimator {
  const likelihood = method.ownFirstPass ?? moranLikelihood
  const separate = method.ownFirstPass ? 1 : 0
  return {
    ...passParts(method.id),
    id: method.id,
    name: method.name,
    use: method.use,
    description: method.description,

    fewestPeriods: method.passCount ?? 2 + separate,
    objection: (season) => objection(method, season),
    fit(season, options, pointOnly): Fit {
      const passes = passesOf(season.used.map((period) => period.catch))
      const { catches, count, total } = passes
      const stock = method.stock(passes)
      const found = stock !== null && stock > 0 && stock < total * ENDLESS
      if (pointOnly)
        return found
          ? { n0: { estimate: stock, se: null, lower: total, upper: null }, q: { estimate: null, se: null }, r2: null }
          : noEstimate(total, 'reason.noDecline')
      const best = likeliestStock(likelihood, passes)
      const peak = likelihood(passes, best)
      const profile = {
        rise: (trial: number) => 2 * (peak - likelihood(passes, trial)),
        threshold: normalMultiplier(options.level) ** 2,
      }
      const { lower, upper } = profileLimits(profile, best, total, total)
      if (!found) return { ...noEstimate(lower, 'reason.noDecline'), profile }

      // A formula's estimate can fall outside the likelihood's limits when the catches barely fall.
      const limits = (): Limits => ({
        lower: Math.max(total, Math.min(lower, stock)),
        upper: upper === null ? null : Math.max(upper, stock),
      })
      const later = passesOf(catches.slice(separate))
      const laterStock = stock - (total - later.total)
      const chance = method.chance?.(passes, stock) ?? (later.total > 0 ? captureChance(later, laterStock) : 1)
      const variance = laterStock > 0 ? variances(laterStock, chance, later.count) : { stock: 0, chance: 0 }
      const means = catches.map((caught, pass) =>
        pass < separate ? caught : laterStock * chance * (1 - chance) ** (pass - separate),
      )
      const efforts = season.used.map((period) => period.effort)
      const expected = means.map((caught, pass) => caught / efforts[pass])
      const degrees = count - 2 - separate
      const misfit = sumOf(means, (caught, pass) => (caught > 0 ? (catches[pass] - caught) ** 2 / caught : 0))
      const multiplier = method.multiplier?.(options.level, stock) ?? normalMultiplier(options.level)
      return {
        n0: withLimits(stock, Math.sqrt(method.variance?.(passes) ?? variance.stock), multiplier, options, limits),
        q: { estimate: chance, se: finiteOrNull(Math.sqrt(variance.chance)) },
        r2: degrees > 0 ? catchRateR2(season, expected) : null,
        expected,
        profile,
        goodnessOfFit: degrees > 0 ? chiSquareTest(Math.min(misfit, 1e300), degrees) : undefined,
        firstPassTest: separate
          ? chiSquareTest(Math.max(0, 2 * (peak - moranLikelihood(passes, likeliestStock(moranLikelihood, passes)))), 1)
          : undefined,
        notes: largest(efforts) > 1.1 * smallest(efforts) ? [message('note.unequalEffort')] : [],
      }
    },
  }
}
