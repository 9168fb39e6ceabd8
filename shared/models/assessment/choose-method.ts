import { slopeError } from '../../maths/fit-line'
import { groupBy } from '../../maths/group-by'
import { largest, smallest, sumOf } from '../../maths/summaries'
import type { Series, Stocks } from '../../reading/series/series'
import { message, type Message } from '../../words/message'
import { changePoint, falls, lesliePoints } from '../checks/line-shape'
import { CHANGE_POINT_LEVEL } from '../checks/straight-line-checks'
import { isEqualEffort } from '../estimators/passes/other-samples'
import { compareTerms, isWorthPooling } from '../estimators/pooled/compare-terms'
import { sameTerms } from '../estimators/pooled/design'
import { ESTIMATORS, objectionTo } from '../estimators/registry'
import { leslieLine } from '../fitting/leslie-line'
import { optionsSchema, type Options } from '../fitting/options'
import { isWholeNumbered, type Season } from '../season/season'
import { assess, prepareSeason } from './assess'

export interface MethodChoice {
  recommended: string
  why: Message
  /** The methods that cannot be used, by id, each with the reason. */
  unavailable: Record<string, Message>
  /** A species whose catch rate falls while this one's rises. */
  dominant: string | null
}

const MOST_PASSES = 12

export const USUAL_METHOD = 'leslie'
/** The method for a species that a dominant one keeps away from the gear. */
export const METHOD_WITH_DOMINANT = 'variable-q'

export const POOLED_METHOD = 'pooled'

/** The species with the largest catch among those whose catch rate falls, if this one's clearly rises. */
export function likelyDominant(stocks: Stocks, series: Series, options: Options): string | null {
  const seasonFor = (one: Series): Season => prepareSeason(one, { ...options, method: USUAL_METHOD }).season
  const own = seasonFor(series)
  if (own.used.length < 4 || !(leslieLine(own).slope > 2 * slopeError(leslieLine(own)))) return null
  const rivals = stocks.species.flatMap(({ name, groups }) =>
    groups.filter(({ key }) => key === series.key).map((rival) => ({ name, season: seasonFor(rival) })),
  )
  const falling = rivals.filter(({ season }) => season.used.length >= 4 && falls(leslieLine(season)))
  return falling.sort((a, b) => b.season.totalCatch - a.season.totalCatch)[0]?.name ?? null
}

/** Recommends a method from the data's shape, and says why others cannot be used. */
export function chooseMethod(stocks: Stocks, series: Series, options: Options): MethodChoice {
  const { season } = prepareSeason(series, { ...options, method: USUAL_METHOD })
  const efforts = season.used.map((period) => period.effort)
  const equalEffort = efforts.length === 0 || isEqualEffort(efforts)
  const unavailable: Record<string, Message> = {}
  let asPasses: Season | undefined
  for (const estimator of ESTIMATORS) {
    const unequal = estimator.equalEffort && !equalEffort ? message('reason.unequalEffort') : null
    const own = estimator.ofPasses
      ? (asPasses ??= prepareSeason(series, { ...options, method: estimator.id }).season)
      : season
    // Zero catches only rule out one of the open model's two kinds of error.
    const objection = unequal ?? objectionTo(estimator, own, { ...options, errors: 'normal' })
    if (objection) unavailable[estimator.id] = message(objection.key, objection.params)
  }
  const dominant = likelyDominant(stocks, series, options)
  const pick = (recommended: string, why: Message): MethodChoice => ({ recommended, why, unavailable, dominant })
  if (stocks.arePasses && season.periods.length <= MOST_PASSES && isWholeNumbered(season) && !season.weighed) {
    if (series.survey && isWorthPooling(season, options)) return pick(POOLED_METHOD, message('choose.pooled'))
    return equalEffort
      ? pick('carle-strub', message('choose.passes'))
      : pick('moran-effort', message('choose.passEffort'))
  }
  if (dominant !== null) return pick(METHOD_WITH_DOMINANT, message('choose.competing', { species: dominant }))
  if (season.fleets && !unavailable.open) return pick('open', message('choose.fleets'))
  const change = season.used.every((period) => period.catch > 0) ? changePoint(lesliePoints(season.used)) : null
  if (change && change.p < CHANGE_POINT_LEVEL && change.shape === 'jump' && !unavailable.open)
    return pick('open', message('choose.jump'))
  const sparse = isWholeNumbered(season) && sumOf(season.used, (period) => period.catch) < 15 * season.used.length
  if (sparse || season.used.some((period) => period.catch === 0)) return pick('ml', message('choose.smallCatches'))
  return largest(efforts) > 5 * smallest(efforts)
    ? pick('ml', message('choose.unevenEffort'))
    : pick(USUAL_METHOD, message('choose.plain'))
}

/** The pooled model with the terms that suit a survey best. */
function bestPooled({ groups, shape }: Stocks, options: Options): Pick<Options, 'method' | 'pBy' | 'laterPasses'> {
  const [{ pBy, laterPasses }] = compareTerms(prepareSeason(groups[0], options).season, options, shape)
  return { method: POOLED_METHOD, pBy: [...pBy], laterPasses }
}

/** A model whose score (`TermsFit.excess`) is this far above the best one's is clearly the wrong one. */
const CLEARLY_WORSE = 6

/** The best pooled model, if pooling is worthwhile and is unused or used with clearly worse terms. Else null. */
export function betterPooled(stocks: Stocks, options: Options): ReturnType<typeof bestPooled> | null {
  const { season } = prepareSeason(stocks.groups[0], options)
  if (!stocks.arePasses || !season.survey || !isWorthPooling(season, options)) return null
  if (options.method !== POOLED_METHOD) return bestPooled(stocks, options)
  const inUse = compareTerms(season, options, stocks.shape).find((fit) => sameTerms(fit, options))
  return inUse && inUse.excess > CLEARLY_WORSE ? bestPooled(stocks, options) : null
}

/**
 * The method that a new analysis starts with. Removal passes get the method that suits most samples when each is fitted
 * alone, as other programs would fit them. A survey starts pooled only if at least 5% of its samples have a catch from
 * a single pass, since those have no estimate of their own.
 */
export function firstMethod(stocks: Stocks): Partial<Options> & Pick<Options, 'method'> {
  if (!stocks.arePasses) return { method: USUAL_METHOD }
  const options = optionsSchema.parse({})
  const { groups } = stocks
  if (
    groups[0].survey &&
    groups.filter(({ periods }) => periods.length === 1 && periods[0].catch).length >= 0.05 * groups.length &&
    isWorthPooling(prepareSeason(groups[0], options).season, options)
  ) {
    const pooled = bestPooled(stocks, options)
    // Where the pooled model fails, the samples with several passes still have estimates of their own.
    const fished = groups.filter(({ periods }) => periods[0].catch).slice(0, 5)
    if (fished.some((series) => assess(series, { ...options, ...pooled }).n0.estimate !== null)) return pooled
  }
  const stride = Math.ceil(groups.length / 50)
  const picks = groups
    .filter((_, at) => at % stride === 0)
    .map((series) => chooseMethod({ ...stocks, species: [] }, { ...series, survey: undefined }, options).recommended)
  return {
    method: [...groupBy(picks, String).values()].reduce((most, alike) =>
      alike.length > most.length ? alike : most,
    )[0],
  }
}
