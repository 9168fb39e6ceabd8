import { normalMultiplier } from '../../../maths/distributions'
import { findRoot } from '../../../maths/find-root'
import type { Limits } from '../../../maths/interval'
import { finiteOrNull, sumOf } from '../../../maths/summaries'
import { usualChecks } from '../../checks/usual-checks'
import { catchRateR2, noDecline, withLimits } from '../../fitting/fit'
import { limitMultiplier, type Linearised } from '../../fitting/multiplier'
import { curvatureError, ENDLESS, profileLimits } from '../../fitting/profile-limits'
import { isWholeNumbered, type UsedPeriod } from '../../season/season'
import type { Estimator } from '../estimator'
import { CLOSED_PARTS, STRAIGHT_LINE } from './parts'
import { impliedQ } from './stock'

// In the formulas, c is a period's catch, f its effort, R the stock at its start and N the stock at the season's.

/**
 * The score: the slope of the log likelihood in q. It falls as q rises.
 *
 *     Σ f·(c / (e^(q·f) − 1) − (R − c))
 */
function score(used: UsedPeriod[], stock: number, q: number): number {
  let total = 0
  for (const { catch: caught, effort, before } of used)
    total += effort * (caught / Math.expm1(q * effort) - (stock - before - caught))
  return total
}

/** The best q for a stock. It lies below Σc / Σ(f·survivors), which is the root when e^x − 1 is taken as x. */
function bestQ(used: UsedPeriod[], stock: number): number {
  const ceiling =
    sumOf(used, (period) => period.catch) /
    sumOf(used, (period) => period.effort * (stock - period.before - period.catch))
  return findRoot((q) => score(used, stock, q), ceiling * 1e-15, ceiling) ?? ceiling
}

/**
 * The binomial deviance of a stock at its best q, where m is the expected catch.
 *
 *     2·Σ [c·ln(c / m) + (R − c)·ln((R − c) / (R − m))]
 */
function deviance(used: UsedPeriod[], stock: number): number {
  const q = bestQ(used, stock)
  return (
    2 *
    sumOf(used, ({ catch: caught, effort, before }) => {
      const present = stock - before
      const taken = caught > 0 ? caught * Math.log(caught / (-present * Math.expm1(-q * effort))) : 0
      return taken + (present - caught) * (Math.log1p(-caught / present) + q * effort)
    })
  )
}

/** The fit as a linear model on the scale of Pearson's residuals, which are taken to share one variance. */
function linearised(used: UsedPeriod[], stock: number): Linearised {
  const q = bestQ(used, stock)
  const means = used.map(({ effort, before }) => -(stock - before) * Math.expm1(-q * effort))
  const errors = used.map(({ effort }, at) => Math.sqrt(means[at] * Math.exp(-q * effort)))
  return {
    rates: used.map(({ effort }, at) => means[at] / effort),
    residuals: used.map((period, at) => (period.catch - means[at]) / errors[at]),
    fullError: (rate, at) => (rate * used[at].effort) / errors[at],
    ofStock: [used.map(({ before }, at) => (means[at] * before) / (stock - before) / errors[at])],
    ofOthers: [means.map((caught, at) => caught / errors[at])],
  }
}

/** Gould and Pollock (1997): each catch is a binomial share of what is left. The estimate agrees with fishmethods. */
export const ml: Estimator = {
  ...CLOSED_PARTS,
  id: 'ml',
  usualFor: 'fishery',
  name: 'method.ml',
  use: 'method.ml.use',
  description: 'method.ml.text',
  checks: usualChecks({ ofShape: STRAIGHT_LINE }),
  fit(season, options, pointOnly) {
    const { used, totalCatch } = season
    // The least stock tried is just above the catch, so that every period has survivors and every logarithm is finite.
    const floor = totalCatch * (1 + 1e-10)
    const endless = totalCatch * ENDLESS
    // At the best stock the likelihood is level in both N and q, which is one equation in 1/N.
    const imbalance = (inverse: number): number => score(used, 1 / inverse, impliedQ(used, 1 / inverse)) * inverse
    const declines = imbalance(100 / endless) > 0
    const best = declines ? 1 / (findRoot(imbalance, 100 / endless, 1 / floor, 1e-10) ?? 1 / floor) : endless
    const stock = best < floor * (1 + 1e-9) ? totalCatch : best
    if (pointOnly)
      return {
        ...noDecline(totalCatch),
        ...(declines && { reason: undefined, n0: { estimate: stock, se: null, lower: totalCatch, upper: null } }),
      }

    const leastDeviance = Math.max(0, deviance(used, best))
    const degrees = used.length - 2
    const multiplier = limitMultiplier(used, options, degrees, () => linearised(used, best))
    const countingFloor = isWholeNumbered(season) ? normalMultiplier(options.level) ** 2 : 0
    const threshold = Math.max((leastDeviance / degrees) * multiplier ** 2, countingFloor)
    const profile = { rise: (trial: number) => deviance(used, Math.max(floor, trial)) - leastDeviance, threshold }
    function limits(): Limits {
      const { lower, upper } = profileLimits(profile, best, floor, totalCatch)
      return { lower: lower <= floor * (1 + 1e-9) ? totalCatch : lower, upper }
    }
    if (!declines)
      return {
        ...noDecline(threshold > 1e-9 * totalCatch ? Math.min(limits().lower, endless / 100) : totalCatch),
        profile,
      }

    const q = bestQ(used, best)
    const dispersion = Math.max(leastDeviance / degrees, isWholeNumbered(season) ? 1 : 0)
    const error = curvatureError(profile.rise, best, floor, dispersion)
    // The variance of q at a known stock, plus what the stock's own error carries over.
    const information = sumOf(used, ({ effort, before }) => ((best - before) * effort ** 2) / Math.expm1(q * effort))
    const errorFromStock = ((bestQ(used, best * 1.0001) - q) / (best * 0.0001)) * error
    const expected = season.periods.map(
      ({ effort, before }) => (best - before) * (effort ? -Math.expm1(-q * effort) / effort : q),
    )
    return {
      n0: withLimits(stock, error, multiplier, options, limits),
      q: { estimate: q, se: finiteOrNull(Math.sqrt(dispersion / information + errorFromStock ** 2)) },
      r2: catchRateR2(season, expected),
      expected,
      profile,
    }
  },
}
