import { estimatorOf, fitSeason } from '../estimators/registry'
import { noEstimate, type Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { mapInterval, shareOf, type Interval } from '../numerics/interval'
import type { Progress } from '../numerics/progress'
import { fillGaps } from '../season/fill-gaps'
import { seasonOf, type Season } from '../season/season'
import { windowPeriods } from '../season/window'
import { meanCpue, type Series } from '../series/series'
import { bootstrap } from './bootstrap'
import { assessTags } from './tags'
import { verdictOf } from './verdict'

export interface Prepared {
  season: Season
  earlierCatch: number
  laterCatch: number
  /** False where a method that counts time would need too many empty periods. */
  evenlySpaced: boolean
}

export function prepareSeason(series: Series, options: Options): Prepared {
  const { periods, earlierCatch, laterCatch } = windowPeriods(series, options)
  const filled = estimatorOf(options.method).evenTime ? fillGaps(periods, series.scale) : periods
  return {
    season: seasonOf(filled ?? periods, options.cumulative === 'mid' ? 0.5 : 0),
    earlierCatch,
    laterCatch,
    evenlySpaced: filled !== null,
  }
}

export interface Extras {
  progress?: Progress
  /** The catch is a weight, so tags cannot be counted against it. */
  byWeight?: boolean
}

export function assess(series: Series, options: Options, { progress, byWeight = false }: Extras = {}): Result {
  const estimator = estimatorOf(options.method)
  const { season, earlierCatch, laterCatch, evenlySpaced } = prepareSeason(series, options)
  const { totalCatch, periods } = season
  const fitWith = (chosen: Options): Fit =>
    evenlySpaced ? fitSeason(estimator, season, chosen) : noEstimate(totalCatch, 'reason.unevenPeriods')
  const fit = fitWith(options)
  const own = options.interval === 'wald' ? fitWith({ ...options, interval: 'default' }) : fit
  const { present, remaining, least } = estimator.stock.totals(fit, season)
  delete fit.profile
  return Object.assign(fit, {
    key: series.key,
    group: series.group,
    method: estimator.id,
    level: options.level,
    periods,
    totalCatch,
    earlierCatch,
    laterCatch,
    meanCpue: meanCpue(periods),
    leastStock: least,
    remaining,
    available: mapInterval(present, (stock) => stock + earlierCatch),
    exploitation: shareOf(totalCatch, present),
    verdict: verdictOf(estimator, season, own),
    bootstrap: options.bootstrap > 0 ? bootstrap(estimator, season, fit, options, progress) : undefined,
    tags: assessTags(season, options, byWeight),
  })
}

/**
 * The result with only the figures that may be acted on. An unacceptable fit keeps one: that its catch was there. Even
 * its lower limit is dropped, since that rests on the same assumptions and can be a hundred times the truth.
 */
export function supported(result: Result): Result {
  if (result.verdict.grade !== 'unacceptable') return result
  const from = (lower: number): Interval => ({ estimate: null, lower, upper: null })
  const { leastStock, earlierCatch, totalCatch, laterCatch } = result
  return {
    ...result,
    n0: { ...from(leastStock), se: null },
    remaining: from(0),
    available: from(earlierCatch + totalCatch + laterCatch),
    exploitation: { estimate: null, lower: 0, upper: 1 },
  }
}

/** The same options with the bootstrap and tags turned off, for the many refits of a comparison or plot. */
export const plainOptions = (options: Options, change: Partial<Options> = {}): Options => ({
  ...options,
  bootstrap: 0,
  tagsReleased: null,
  ...change,
})
