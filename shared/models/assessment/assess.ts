import type { Interval } from '../../maths/interval'
import type { Progress } from '../../maths/progress'
import type { Verdict } from '../../reading/finding'
import { inStandardEffort } from '../../reading/series/fleets'
import { groupName, meanCpue, type Period, type Series } from '../../reading/series/series'
import { fold } from '../../table/table'
import { message } from '../../words/message'
import type { CheckInput } from '../checks/check'
import { estimatorOf, fitSeason } from '../estimators/registry'
import { accountOf } from '../fitting/account'
import { acrossCourses, type WholeSeason } from '../fitting/course'
import { noEstimate, type Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { fillGaps, onWindowAxis, withUsualEffort } from '../season/fill-gaps'
import { inStandardSeason, seasonOf, type Season } from '../season/season'
import { windowPeriods } from '../season/window'
import { bootstrap } from './bootstrap'
import { once } from './kept'
import { withTriedRemedies } from './remedies'
import { assessTags } from './tags'
import { verdictOf } from './verdict'

export interface Prepared {
  season: Season
  before: Period[]
  after: Period[]
  /** False where a method that counts time would need too many empty periods. */
  evenlySpaced: boolean
}

/** Whether the options give a pre-season survey estimate (`prior`) that belongs to this group. */
export const isSurveyed = (series: Series, { prior, priorGroup }: Options): boolean =>
  prior !== null &&
  (priorGroup === null
    ? Object.keys(series.group).length === 0
    : priorGroup === series.key || fold(priorGroup) === fold(groupName(series)))

export function prepareSeason(series: Series, options: Options): Prepared {
  const { evenTime, ofPasses } = estimatorOf(options.method)
  const { before, periods, after } = windowPeriods(ofPasses ? withUsualEffort(series) : series, options)
  const filled = evenTime ? fillGaps(periods, series.scale) : periods
  const earlier = evenTime && filled ? onWindowAxis(before, filled, 'before') : before
  return {
    season: {
      ...seasonOf(filled ?? periods, options.cumulative === 'mid' ? 0.5 : 0),
      weighed: series.weighed,
      sample: series.sample,
      survey: series.survey,
      fleets: series.fleets,
      monthly: series.monthly,
      sinceSurvey: isSurveyed(series, options) ? earlier.map((period) => period.catch ?? 0) : undefined,
      past: options.priorSeasons ? series.past?.map((past) => prepareSeason(past, options).season) : undefined,
    },
    before: earlier,
    after: evenTime && filled ? onWindowAxis(after, filled, 'after') : after,
    evenlySpaced: filled !== null,
  }
}

export interface Extras {
  progress?: Progress
  /** The catch is a weight, so tags cannot be counted against it. */
  byWeight?: boolean
  /** Try the remedies that refit the season, which can take far longer than the fit. Otherwise they are left out. */
  tryRemedies?: boolean
}

interface Fitting {
  season: Season
  fit: Fit
  whole: WholeSeason
}

/**
 * Fits a series and finds the stock's courses, without a verdict. If the method fits several fleets apart, the periods
 * come back with their effort converted to the first fleet's unit.
 */
export const fitWhole = (series: Series, options: Options): Fitting =>
  once(series, options, 'fit', () => fittingOf(series, options))

function fittingOf(series: Series, options: Options): Fitting {
  const estimator = estimatorOf(options.method)
  const { season: given, evenlySpaced, ...outside } = prepareSeason(series, options)
  const fit = evenlySpaced
    ? fitSeason(estimator, given, options)
    : noEstimate(given.totalCatch, message('reason.unevenPeriods'))
  const { powers } = fit
  const season = powers ? inStandardSeason(given, powers) : given
  const [before, after] = [outside.before, outside.after].map((periods) =>
    powers ? periods.map((period) => inStandardEffort(period, powers)) : periods,
  )
  return {
    season,
    fit,
    whole: { before, periods: season.periods, after, courses: estimator.stock.courses(fit, season) },
  }
}

/**
 * The options with symmetric (Wald) limits replaced by the method's own. Verdicts and probabilities use these, because
 * symmetric limits hide a missing upper limit.
 */
export const ownLimits = (options: Options): Options =>
  options.interval === 'wald' ? { ...options, interval: 'default' } : options

/** Gathers the checks' input. A fit with robust limits is refitted to get the published limits too. */
function checkInputOf(
  series: Series,
  options: Options,
  fitting = fitWhole(series, options),
): Omit<CheckInput, 'present'> {
  const estimator = estimatorOf(options.method)
  const { fit, season } = fitting
  const plain =
    options.interval === 'robust' && fit.n0.estimate !== null
      ? fitSeason(estimator, season, {
          ...options,
          interval: 'default',
          ...(fit.limitsAsGiven && { mortalityRange: [] }),
        })
      : fit
  return { ...fitting, options, published: plain.limitsAsGiven ?? plain.n0 }
}

function judge(series: Series, options: Options, fitting: Fitting, tryRemedies: boolean): Verdict {
  const own = ownLimits(options)
  const verdict = once(series, own, 'verdict', () => {
    const judged = checkInputOf(series, own, own === options ? fitting : undefined)
    return verdictOf(estimatorOf(options.method), { ...judged, fleet: series.fleet }, series.findings)
  })
  if (!verdict.findings.some(({ remedies }) => remedies?.length)) return verdict
  return withTriedRemedies(
    verdict,
    own,
    series.key,
    tryRemedies && {
      verdict(change) {
        // The published limits are quicker to compute than robust ones, and decide whether a fit is usable.
        const tried: Options = { ...own, ...change, interval: 'default' }
        return verdictOf(estimatorOf(tried.method), checkInputOf(series, tried))
      },
      pulses(change) {
        const tried = { ...own, ...change }
        return estimatorOf(tried.method).suggestPulses?.(prepareSeason(series, tried).season, tried)
      },
    },
  )
}

/** One group's fit, its account of the season and its verdict, with any bootstrap and tags that the options ask for. */
export function assess(series: Series, options: Options, extras: Extras = {}): Result {
  const question = [options.bootstrap, options.tagsReleased, extras.byWeight, extras.tryRemedies]
  return once(series, options, question, () => resultOf(series, options, extras))
}

function resultOf(
  series: Series,
  options: Options,
  { progress, byWeight = false, tryRemedies = false }: Extras,
): Result {
  const estimator = estimatorOf(options.method)
  const fitting = fitWhole(series, options)
  const { season, fit, whole } = fitting
  const { totalCatch, periods } = season
  const account = accountOf(whole)
  const firstArrival = (whole.courses.best ?? whole.courses.atLimits[0]).arrivals[0]
  return Object.assign({}, fit, whole, {
    // A profile holds a function, which cannot leave a worker.
    profile: undefined,
    key: series.key,
    group: series.group,
    labels: series.labels,
    sample: series.sample,
    monthly: series.monthly,
    method: estimator.id,
    level: options.level,
    interval: options.interval,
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
    verdict: judge(series, options, fitting, tryRemedies),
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

/**
 * The stock in each period of the window. An open stock is given at the period's start. A closed one is given at the
 * point to which cumulative catch is counted: the middle or the start.
 */
export function stockByPeriod(result: Result): Interval[] {
  const across = acrossCourses(result)
  const { closed } = estimatorOf(result.method).stock
  return result.periods.map(({ cumulativeCatch, before }, index) =>
    across(({ starts }) => Math.max(0, starts[result.before.length + index] - (closed ? cumulativeCatch - before : 0))),
  )
}
