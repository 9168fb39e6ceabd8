import type { Progress } from '../../maths/progress'
import { seededRandom } from '../../maths/random'
import { finiteOrNull, quantiles, standardDeviation } from '../../maths/summaries'
import type { Estimator, Redrawn } from '../estimators/estimator'
import { fitSeason } from '../estimators/registry'
import type { Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Bootstrap } from '../fitting/result'
import { isUsed, type Season } from '../season/season'

/** Writes new catches into a season in place, as a bootstrap makes many thousands. */
function setCatches(season: Season, catches: Redrawn): void {
  season.totalCatch = 0
  season.periods.forEach((period, index) => {
    period.catch = catches[index]
    if (catches.byFleet) period.byFleet = catches.byFleet[index]
    if (period.used) period.cpue = catches[index] / (period.effort ?? 1)
    period.before = season.totalCatch
    period.cumulativeCatch = season.totalCatch + season.ownShare * catches[index]
    season.totalCatch += catches[index]
  })
}

/**
 * A parametric bootstrap: redraws the season from the fit, refits it, and takes percentiles. Null if the fit has no
 * estimate, or uses a prior, which cannot be redrawn.
 */
export function bootstrap(
  estimator: Estimator,
  season: Season,
  fit: Fit,
  options: Options,
  progress?: Progress,
): Bootstrap | null {
  if (fit.n0.estimate === null || fit.informed) return null
  const random = seededRandom(options.seed)
  const redraw = estimator.redraw(season, fit, options)
  const periods = season.periods.map((period) => ({ ...period }))
  const replicate = { ...season, periods, used: periods.filter(isUsed) }
  const estimates = Array.from({ length: options.bootstrap }, (_, index) => {
    progress?.(index / options.bootstrap)
    setCatches(replicate, redraw(random))
    return fitSeason(estimator, replicate, options, true).n0.estimate ?? Infinity
  })
  const finite = estimates.filter(Number.isFinite)
  // Where arrivals supplied some of the catch, the starting stock can be under it.
  const floor = estimator.stock.courses(fit, season).best?.arrivals.length ? 0 : season.totalCatch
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
