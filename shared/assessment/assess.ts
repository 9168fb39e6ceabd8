import { estimatorOf, fitSeason } from '../estimators/registry'
import { accountOf } from '../fitting/account'
import { acrossCourses, type WholeSeason } from '../fitting/course'
import { noEstimate, type Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import type { Interval } from '../numerics/interval'
import type { Progress } from '../numerics/progress'
import { fillGaps, onWindowAxis, withUsualEffort } from '../season/fill-gaps'
import { seasonOf, type Season } from '../season/season'
import { windowPeriods } from '../season/window'
import { meanCpue, type Period, type Series } from '../series/series'
import { bootstrap } from './bootstrap'
import { assessTags } from './tags'
import { verdictOf } from './verdict'

export interface Prepared {
  season: Season
  before: Period[]
  after: Period[]
  /** False where a method that counts time would need too many empty periods. */
  evenlySpaced: boolean
}

export function prepareSeason(series: Series, options: Options): Prepared {
  const { evenTime, equalEffort } = estimatorOf(options.method)
  const { before, periods, after } = windowPeriods(equalEffort ? withUsualEffort(series) : series, options)
  const filled = evenTime ? fillGaps(periods, series.scale) : periods
  return {
    season: { ...seasonOf(filled ?? periods, options.cumulative === 'mid' ? 0.5 : 0), weighed: series.weighed },
    before: evenTime && filled ? onWindowAxis(before, filled, 'before') : before,
    after: evenTime && filled ? onWindowAxis(after, filled, 'after') : after,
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
  const { season, before, after, evenlySpaced } = prepareSeason(series, options)
  const { totalCatch, periods } = season
  const fitWith = (chosen: Options): Fit =>
    evenlySpaced ? fitSeason(estimator, season, chosen) : noEstimate(totalCatch, 'reason.unevenPeriods')
  const fit = fitWith(options)
  const own = options.interval === 'wald' ? fitWith({ ...options, interval: 'default' }) : fit
  const whole: WholeSeason = { before, periods, after, courses: estimator.stock.courses(fit, season) }
  const judged = own === fit ? whole : { ...whole, courses: estimator.stock.courses(own, season) }
  const account = accountOf(whole)
  const firstArrival = (whole.courses.best ?? whole.courses.atLimits[0]).arrivals[0]
  delete fit.profile
  return Object.assign(fit, whole, {
    key: series.key,
    group: series.group,
    labels: series.labels,
    method: estimator.id,
    level: options.level,
    periods,
    totalCatch,
    meanCpue: meanCpue(periods),
    account,
    leastStock: firstArrival ? account.catchBefore + periods[firstArrival.at].before : account.caught,
    earlierCatch: account.catchBefore,
    laterCatch: account.catchAfter,
    remaining: account.left,
    available: account.available,
    exploitation: account.exploitation,
    verdict: verdictOf(estimator, { season, fit: own, whole: judged, options }, series.findings),
    bootstrap: options.bootstrap > 0 ? bootstrap(estimator, season, fit, options, progress) : undefined,
    tags: assessTags(season, options, byWeight),
  })
}

/** The same options with the bootstrap and tags turned off, for the many refits of a comparison or plot. */
export const plainOptions = (options: Options, change: Partial<Options> = {}): Options => ({
  ...options,
  bootstrap: 0,
  tagsReleased: null,
  ...change,
})

/** The stock in each period of the window. A closed stock is given where its cumulative catch is counted to, and an open one at the start. */
export function stockByPeriod(result: Result): Interval[] {
  const across = acrossCourses(result)
  const { closed } = estimatorOf(result.method).stock
  return result.periods.map(({ cumulativeCatch, before }, index) =>
    across(({ starts }) => Math.max(0, starts[result.before.length + index] - (closed ? cumulativeCatch - before : 0))),
  )
}
