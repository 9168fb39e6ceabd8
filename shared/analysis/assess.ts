import { bootstrap, type Bootstrap, type Progress } from '../estimators/bootstrap'
import { noEstimate, type Fit, type Interval } from '../estimators/estimator'
import type { Options } from '../estimators/options'
import { estimatorOf, fitSeason } from '../estimators/registry'
import { assessTags, type Tags } from '../estimators/tags'
import { sumOf } from '../numerics/summaries'
import { fillGaps } from '../series/fill-gaps'
import { seasonOf, windowPeriods, type Season, type SeasonPeriod } from '../series/season'
import type { Period, Series } from '../series/series'
import type { Verdict } from '../trust/finding'
import { verdictOf } from '../trust/verdict'

/** One group's fit by one method, with all that follows from it. It is plain data, so it can cross any transport. */
export interface Result extends Omit<Fit, 'profile'>, Pick<Series, 'key' | 'group'> {
  method: string
  level: number
  periods: SeasonPeriod[]
  totalCatch: number
  /** The catch before and after the window. */
  earlierCatch: number
  laterCatch: number
  meanCpue: number | null
  /** The catch that certainly came from the starting stock: all of it, unless pulses arrived. */
  leastStock: number
  /** The stock left at the window's end. */
  remaining: Interval
  /** The stock plus the earlier catch and any pulses. */
  available: Interval
  exploitation: Interval
  verdict: Verdict
  bootstrap?: Bootstrap | null
  tags?: Tags
}

export interface Prepared {
  season: Season
  earlierCatch: number
  laterCatch: number
  /** False where the open model would need too many empty periods. */
  evenlySpaced: boolean
}

export function prepareSeason(series: Series, options: Options): Prepared {
  const { periods, earlierCatch, laterCatch } = windowPeriods(series, options)
  const filled = estimatorOf(options.method).family === 'open' ? fillGaps(periods, series.scale) : periods
  return {
    season: seasonOf(filled ?? periods, options.cumulative === 'mid' ? 0.5 : 0),
    earlierCatch,
    laterCatch,
    evenlySpaced: filled !== null,
  }
}

export const mapInterval = ({ estimate, lower, upper }: Interval, map: (value: number) => number): Interval => ({
  estimate: estimate === null ? null : map(estimate),
  lower: map(lower),
  upper: upper === null ? null : map(upper),
})

/** A catch as a share of a stock. The limits change places, and no upper limit on the stock is a lower limit of 0. */
export function shareOf(caught: number, { estimate, lower, upper }: Interval): Interval {
  return {
    estimate: estimate ? caught / estimate : null,
    lower: upper ? Math.min(1, caught / upper) : 0,
    upper: lower > caught ? caught / lower : 1,
  }
}

/** Total catch over total effort, among the periods that have both. */
export function meanCpue(periods: readonly Period[]): number | null {
  const rated = periods.filter((period) => period.cpue !== null && period.effort)
  return rated.length > 0
    ? sumOf(rated, (period) => (period.cpue ?? 0) * (period.effort ?? 0)) / sumOf(rated, (period) => period.effort ?? 0)
    : null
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
  const present = fit.open?.available ?? mapInterval(fit.n0, (stock) => Math.max(0, stock))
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
    leastStock: periods.find(({ label }) => label === fit.open?.pulses[0]?.period)?.before ?? totalCatch,
    remaining: fit.open?.remaining ?? mapInterval(fit.n0, (stock) => Math.max(0, stock - totalCatch)),
    available: mapInterval(present, (stock) => stock + earlierCatch),
    exploitation: shareOf(totalCatch, present),
    verdict: verdictOf(estimator, season, own),
    bootstrap: options.bootstrap > 0 ? bootstrap(estimator, season, fit, options, progress) : undefined,
    tags: assessTags(season, options, byWeight),
  })
}

/**
 * What may be acted on. Even a lower limit rests on the assumptions, and with a rising catch rate it can be a hundred
 * times the truth. So an unacceptable fit supports only what is certain: that the catch was there.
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

/** The options for a fit made on the side, which needs no bootstrap or tags. */
export const plainOptions = (options: Options, change: Partial<Options> = {}): Options => ({
  ...options,
  bootstrap: 0,
  tagsReleased: null,
  ...change,
})

/** The stock present in a period, at its middle or start as the convention says. */
export function stockIn(result: Result, index: number): Interval | null {
  if (result.n0.estimate === null) return null
  if (result.open) return { estimate: result.open.stock[index], lower: 0, upper: null }
  return mapInterval(result.n0, (stock) => Math.max(0, stock - result.periods[index].cumulativeCatch))
}
