import { seededRandom, type Random } from '../numerics/random'
import { clamp, finiteOrNull, quantiles, standardDeviation, sumOf } from '../numerics/summaries'
import { isUsed, isWholeNumbered, type Season } from '../series/season'
import type { Estimator, Fit } from './estimator'
import type { Options } from './options'
import { fitSeason } from './registry'

export interface Bootstrap {
  replicates: number
  /** Replicates with no estimate. They count as unbounded in the limits, and are left out of `se`. */
  failed: number
  seed: number
  se: number | null
  lower: number | null
  upper: number | null
}

/** Reports the share of the work that is done. */
export type Progress = (done: number) => void

/**
 * Redraws a closed stock: each used period takes its fitted share of what is then left, with the scatter that was
 * seen. Counts are beta-binomial and weights are beta shares. The pass methods assume plain binomial catches.
 */
function closedRedraw(season: Season, fit: Fit, binomial: boolean): (random: Random) => number[] {
  const whole = isWholeNumbered(season)
  const fitted = Math.max(fit.n0.estimate ?? 0, season.totalCatch)
  const stock = whole ? Math.round(fitted) : fitted
  const shares = season.periods.map(({ effort, before }, index) =>
    clamp(((fit.expected?.[index] ?? 0) * (effort ?? 0)) / (fitted - before) || 0, 1e-9, 1 - 1e-9),
  )
  const pearson = sumOf(season.periods, ({ used, before, catch: caught }, index) => {
    const mean = shares[index] * (fitted - before)
    return used && shares[index] > 1e-9 && shares[index] < 1 - 1e-9
      ? ((caught ?? 0) - mean) ** 2 / (mean * (1 - shares[index]))
      : 0
  })
  const dispersion = binomial ? 1 : pearson / (season.used.length - 2)
  return (random) => {
    let present = stock
    return season.periods.map((period, index) => {
      // The correlation between animals that gives the dispersion.
      const clumping = Math.min(0.9, whole ? (dispersion - 1) / Math.max(1, present - 1) : dispersion / present)
      const size = 1 / clumping - 1
      const share =
        period.used && clumping > 1e-12
          ? random.beta(shares[index] * size, (1 - shares[index]) * size) || 0
          : shares[index]
      const caught = !period.used
        ? Math.min(present, period.catch ?? 0)
        : whole
          ? random.binomial(present, share)
          : present * share
      present -= caught
      return caught
    })
  }
}

/** Writes new catches into a season in place, as a bootstrap makes many thousands. */
function setCatches(season: Season, catches: number[]): void {
  season.totalCatch = 0
  season.periods.forEach((period, index) => {
    period.catch = catches[index]
    if (period.used) period.cpue = catches[index] / (period.effort ?? 1)
    period.before = season.totalCatch
    period.cumulativeCatch = season.totalCatch + season.ownShare * catches[index]
    season.totalCatch += catches[index]
  })
}

/** A parametric bootstrap: redraws the season from the fit, refits it, and takes percentiles. Null with no estimate. */
export function bootstrap(
  estimator: Estimator,
  season: Season,
  fit: Fit,
  options: Options,
  progress?: Progress,
): Bootstrap | null {
  if (fit.n0.estimate === null) return null
  const random = seededRandom(options.seed)
  const redraw = estimator.redraw?.(season, fit, options) ?? closedRedraw(season, fit, estimator.family === 'passes')
  const periods = season.periods.map((period) => ({ ...period }))
  const replicate = { ...season, periods, used: periods.filter(isUsed) }
  const estimates = Array.from({ length: options.bootstrap }, (_, index) => {
    progress?.(index / options.bootstrap)
    setCatches(replicate, redraw(random))
    return fitSeason(estimator, replicate, options, true).n0.estimate ?? Infinity
  })
  const finite = estimates.filter(Number.isFinite)
  const floor = fit.open?.pulses.length ? 0 : season.totalCatch
  const [lower, upper] = quantiles(estimates, [0.5 - options.level / 2, 0.5 + options.level / 2]).map((limit) =>
    finiteOrNull(Math.max(floor, limit)),
  )
  const se = finite.length > 1 ? finiteOrNull(standardDeviation(finite)) : null
  return {
    replicates: options.bootstrap,
    failed: estimates.length - finite.length,
    seed: options.seed,
    se,
    lower,
    upper,
  }
}
