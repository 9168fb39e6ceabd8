// How many standard errors the limits lie from the estimate. Robust limits raise it for correlated or uneven errors.
import { studentMultiplier, studentTail } from '../../maths/distributions'
import { findRoot } from '../../maths/find-root'
import { columnSpan, dot, residualOn } from '../../maths/orthogonal'
import { largest, mean, median, sumOf } from '../../maths/summaries'
import type { UsedPeriod } from '../season/season'
import type { Options } from './options'

/** A fit as a linear model, scaled so that its method takes all errors as alike. Lists run over the fitted periods. */
export interface Linearised {
  residuals: number[]
  /** The fitted catch rates. */
  rates: number[]
  /** The residual that an error as large as the catch rate would leave, given that rate and the period's place. */
  fullError: (rate: number, index: number) => number
  /** The slopes of the fitted values in the parameters that set the stock, and in the others. */
  ofStock: number[][]
  ofOthers: number[][]
}

/** The candidate correlations between the errors of successive periods. */
const CORRELATIONS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
/** The prior weight of a correlation: independence is seven times as likely as each of the others. */
const priorWeight = (correlation: number): number => (correlation === 0 ? 7 : 1)

/** The time since each period's predecessor, in units of the median gap. It is infinite for the first period. */
function lagsOf(used: readonly UsedPeriod[]): number[] {
  const gaps = used.slice(1).map(({ step }, at) => (step ?? NaN) - (used[at].step ?? NaN))
  const usual = gaps.every((gap) => gap > 0) ? median(gaps) : null
  return [Infinity, ...gaps.map((gap) => (usual ? gap / usual : 1))]
}

/** Each period's relative error size under two laws: proportional to catch rate, as from weather, and a count's. */
function errorSizes(used: readonly UsedPeriod[], { rates, fullError }: Linearised): number[][] {
  const least = mean(used.map(({ cpue }) => cpue)) / 5
  const flooredRates = rates.map((rate) => Math.max(least, rate))
  const shares = flooredRates.map(fullError)
  return [shares, shares.map((size, at) => size / Math.sqrt(flooredRates[at] * used[at].effort))]
}

/** The variance of Σ aₜ·eₜ, for errors of variance 1 in which each has the correlation `links[t]` with the one before. */
function sumVariance(factors: readonly number[], links: readonly number[]): number {
  let carried = 0
  return sumOf(factors, (factor, at) => {
    carried = at === 0 ? 0 : links[at] * (carried + factors[at - 1])
    return factor * (factor + 2 * carried)
  })
}

interface ErrorModel {
  logWeight: number
  /** The estimate's standard error under this model, over the published one. */
  inflation: number
}

/** Each law of size with each correlation, weighted by its restricted likelihood and its prior. */
function errorModels(used: readonly UsedPeriod[], fit: Linearised, degrees: number): ErrorModel[] {
  const { residuals, ofStock, ofOthers } = fit
  const lags = lagsOf(used)
  const contrasts = ofStock
    .map((column) => residualOn(columnSpan([...ofOthers, ...ofStock.filter((other) => other !== column)]), column))
    .filter((contrast) => dot(contrast, contrast) > 0)
  const publishedRss = dot(residuals, residuals)
  return errorSizes(used, fit).flatMap((sizes) => {
    const logSizes = sumOf(sizes, Math.log)
    const scaled = contrasts.map((contrast) => contrast.map((value, at) => value * sizes[at]))
    return CORRELATIONS.map((correlation): ErrorModel => {
      const links = lags.map((lag) => correlation ** lag)
      const innovationSizes = links.map((link) => Math.sqrt(1 - link * link))
      const whitened = (column: readonly number[]): number[] =>
        column.map(
          (value, at) =>
            (value / sizes[at] - (at && (links[at] * column[at - 1]) / sizes[at - 1])) / innovationSizes[at],
        )
      const span = columnSpan([...ofOthers, ...ofStock].map(whitened))
      const rest = residualOn(span, whitened(residuals))
      const rss = dot(rest, rest)
      const spread = largest(
        scaled.map((factors, at) => sumVariance(factors, links) / dot(contrasts[at], contrasts[at])),
      )
      return {
        logWeight:
          Math.log(priorWeight(correlation)) -
          logSizes -
          sumOf(innovationSizes, Math.log) -
          span.logVolume -
          (degrees / 2) * Math.log(rss),
        inflation: Math.sqrt((spread * rss) / publishedRss),
      }
    })
  })
}

/**
 * How many standard errors the limits lie from the estimate. It is Student's t, except for robust limits. For those it
 * is the m at which Student's tail beyond m / inflation, averaged over the weighted error models, is 1 − level. It is
 * never below Student's t.
 */
export function limitMultiplier(
  used: readonly UsedPeriod[],
  { level, interval }: Pick<Options, 'level' | 'interval'>,
  degrees: number,
  linearised: () => Linearised,
): number {
  const student = studentMultiplier(level, degrees)
  if (interval !== 'robust') return student
  const all = errorModels(used, linearised(), degrees).filter(({ logWeight, inflation }) =>
    Number.isFinite(logWeight + inflation),
  )
  const top = largest(all.map(({ logWeight }) => logWeight))
  const models = all
    .map(({ logWeight, inflation }) => ({ weight: Math.exp(logWeight - top), inflation }))
    .filter(({ weight }) => weight > 1e-3 * (1 - level))
  const widest = student * largest(models.map(({ inflation }) => inflation))
  const excess = (multiplier: number): number =>
    sumOf(models, ({ weight, inflation }) => weight * (studentTail(multiplier / inflation, degrees) - (1 - level)))
  return widest > student && excess(student) > 0 ? (findRoot(excess, student, widest, 1e-6) ?? widest) : student
}
