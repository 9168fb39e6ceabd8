import { joinLimits, type Limits } from '../../../maths/interval'
import { sumOf } from '../../../maths/summaries'
import { message } from '../../../words/message'
import { usualChecks } from '../../checks/usual-checks'
import { fiellerLimits } from '../../fitting/fieller'
import { atLeast, catchRateR2, NO_DECLINE, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import { leslieLine, lineStock } from '../../fitting/leslie-line'
import { limitMultiplier } from '../../fitting/multiplier'
import type { Options } from '../../fitting/options'
import { isUsed, seasonOf, type Season } from '../../season/season'
import type { Estimator } from '../estimator'
import { CLOSED_PARTS } from './parts'
import { closedStock } from './stock'

const noOwnDecline = (lower: number): Fit => ({
  ...noEstimate(lower, message('reason.noOwnDecline')),
  absence: { ...NO_DECLINE, wording: 'no-depletion' },
})

/** The dominant species' own season: the same effort and exclusions, with its catches. */
function dominantSeason({ periods, ownShare }: Season): Season {
  const marked = periods.map((period) => {
    const caught = period.dominantCatch ?? null
    return { ...period, catch: caught, cpue: caught !== null && period.effort ? caught / period.effort : null }
  })
  return seasonOf(marked, ownShare)
}

function fitCurve(season: Season, options: Options): Fit {
  const dominant = dominantSeason(season)
  const points = season.periods.map((period, index) => ({
    ...period,
    rival: dominant.periods[index].cumulativeCatch,
  }))
  const used = points.filter((point) => point.used)
  // Measuring Ks from its Kd²-weighted mean makes the two regressors orthogonal.
  const rivalSquares = sumOf(used, ({ rival }) => rival ** 2)
  const centre = sumOf(used, ({ rival, cumulativeCatch }) => rival ** 2 * cumulativeCatch) / rivalSquares
  const product = (point: (typeof points)[number]): number => point.rival * (point.cumulativeCatch - centre)
  const productSquares = sumOf(used, (point) => product(point) ** 2)
  if (!(productSquares > 1e-20 * rivalSquares * centre ** 2)) return noOwnDecline(season.totalCatch)
  const height = sumOf(used, (point) => point.rival * (point.cpue ?? 0)) / rivalSquares
  const slope = sumOf(used, (point) => product(point) * (point.cpue ?? 0)) / productSquares
  const rateOf = (point: (typeof points)[number]): number => height * point.rival + slope * product(point)
  const variance = sumOf(used, (point) => ((point.cpue ?? 0) - rateOf(point)) ** 2) / (used.length - 2)
  const line = {
    height,
    slope,
    heightVariance: variance / rivalSquares,
    slopeVariance: variance / productSquares,
    covariance: 0,
  }
  const multiplier = limitMultiplier(season.used, options, used.length - 2, () => ({
    rates: used.map(rateOf),
    residuals: used.map((point) => (point.cpue ?? 0) - rateOf(point)),
    fullError: (rate) => rate,
    ofStock: [used.map(product)],
    ofOthers: [used.map(rateOf)],
  }))
  function limits(): Limits {
    const { lower, upper } = fiellerLimits(line, multiplier)
    return atLeast(season.totalCatch, { lower: centre + lower, upper: upper === null ? null : centre + upper })
  }
  const expected = points.map(rateOf)
  const diagnostics = { r2: catchRateR2(season, expected), expected }
  if (slope >= 0) return { ...noOwnDecline(limits().lower), ...diagnostics }
  const stock = centre - height / slope
  const error = Math.sqrt(line.heightVariance + (stock - centre) ** 2 * line.slopeVariance) / -slope
  const rivalStock = dominant.used.length >= 3 ? lineStock(leslieLine(dominant)) : Infinity
  const hasRivalStock = Number.isFinite(rivalStock)
  return {
    n0: withLimits(stock, error, multiplier, options, limits),
    q: hasRivalStock
      ? { estimate: -slope * rivalStock, se: Math.sqrt(line.slopeVariance) * rivalStock }
      : { estimate: null, se: null },
    notes: hasRivalStock ? [] : [message('note.noDominantEstimate')],
    ...diagnostics,
  }
}

/**
 * Fits the curve and, for robust limits, widens them for the model's approximation. The model takes a period's catch
 * from the stock at its middle, which errs by about 1% where one period takes a large share. So robust limits also
 * cover a second fit, to catch rates corrected for an exponential fall within each period.
 */
function robustFit(season: Season, options: Options): Fit {
  const fit = fitCurve(season, options)
  const stock = fit.n0.estimate ?? 0
  if (options.interval !== 'robust' || stock <= season.totalCatch) return fit
  const periods = season.periods.map((period) =>
    isUsed(period)
      ? {
          ...period,
          cpue:
            (-Math.log1p(-period.catch / (stock - period.before)) * (stock - period.cumulativeCatch)) / period.effort,
        }
      : period,
  )
  const exact = fitCurve({ ...season, periods, used: periods.filter(isUsed) }, options).n0
  return { ...fit, n0: { ...fit.n0, ...joinLimits([fit.n0, exact]) } }
}

/**
 * Polovina (1986): a species becomes easier to catch as a dominant one is removed. With u its catch rate, Ks its
 * cumulative catch and Kd the dominant species',
 *
 *     u = B1·Kd − B2·Kd·Ks        N = B1 / B2
 */
export const variableQ: Estimator = {
  ...CLOSED_PARTS,
  id: 'variable-q',
  name: 'method.variableQ',
  use: 'method.variableQ.use',
  description: 'method.variableQ.text',
  references: 'references.competing',
  options: ['cumulative'],
  needs: 'dominant',
  // Catchability has been rising, so only the latest periods say what it is now.
  stock: closedStock(3),
  proportional: false,
  checks: usualChecks({}),
  objection: ({ used }) => (used.some((period) => period.dominantCatch) ? null : message('reason.noDominant')),
  fit: robustFit,
}
