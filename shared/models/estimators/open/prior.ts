// What is known before the season: the stock from a survey, and catchability from past seasons. Each is lognormal.
import { normalMultiplier, studentMultiplier } from '../../../maths/distributions'
import { dot } from '../../../maths/orthogonal'
import { sum, sumOf } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import type { OpenState } from './model'
import { modelObjection } from './objection'
import { observationsOf } from './observations'
import { logErrors, movesOf, solveOpen } from './solve'
import { suggestPulses } from './suggest-pulses'

export interface Lognormal {
  median: number
  /** The standard deviation of the logarithm. */
  spread: number
}

export interface Prior {
  survey: Lognormal | null
  catchability: (Lognormal & { seasons: number }) | null
}

export const FEWEST_PAST = 3
/** A past season whose ln q has a larger standard error says too little. */
const LARGEST_ERROR = 0.5

function surveyPrior({ sinceSurvey }: Season, { prior, priorCv, priorShare, priorShareCv }: Options): Lognormal | null {
  if (prior === null || priorCv === null || !sinceSurvey) return null
  return {
    median: prior / (priorShare ?? 1),
    spread: Math.sqrt(Math.log1p(priorCv ** 2) + Math.log1p((priorShareCv ?? 0) ** 2)),
  }
}

/** A fleet's ln q in a past season, and its variance. Empty if it is ill determined or a pulse seems to be missing. */
function pastCatchability(past: Season, options: Options, fleet: number): { value: number; variance: number }[] {
  const solved =
    past.used.length >= 5 &&
    past.totalCatch > 0 &&
    !modelObjection(past, options) &&
    solveOpen(past, movesOf(past, options), options)
  const at = solved ? solved.model.observed.findIndex(({ index }) => index === fleet) : -1
  if (!solved || at < 0) return []
  const [error] = logErrors(solved, ({ fleets }) => [fleets[at].q])
  const sound =
    error < LARGEST_ERROR && solved.state.start < 100 * past.totalCatch && suggestPulses(past, options).length === 0
  return sound ? [{ value: Math.log(solved.state.fleets[at].q), variance: error ** 2 + 1e-12 }] : []
}

/**
 * The prior for q: a random-effects mean of past seasons' ln q, with DerSimonian and Laird's τ². Robust limits widen
 * it, because τ² is known from few seasons.
 */
function catchabilityPrior(season: Season, options: Options): Prior['catchability'] {
  if (!options.priorSeasons || options.exponents === 'fit') return null
  const fleet = observationsOf(season)[0]?.index ?? 0
  const seasons = (season.past ?? []).flatMap((past) => pastCatchability(past, options, fleet))
  if (seasons.length < FEWEST_PAST) return null
  const weightsAt = (between: number): number[] => seasons.map(({ variance }) => 1 / (variance + between))
  const centreOf = (weights: number[]): number => sumOf(seasons, ({ value }, at) => weights[at] * value) / sum(weights)
  const plain = weightsAt(0)
  const scatter = sumOf(seasons, ({ value }, at) => plain[at] * (value - centreOf(plain)) ** 2)
  const between = Math.max(0, (scatter - seasons.length + 1) / (sum(plain) - dot(plain, plain) / sum(plain)))
  const weights = weightsAt(between)
  const widening =
    options.interval === 'robust' ? studentMultiplier(0.95, seasons.length - 1) / normalMultiplier(0.95) : 1
  return {
    median: Math.exp(centreOf(weights)),
    spread: widening * Math.sqrt(between + 1 / sum(weights)),
    seasons: seasons.length,
  }
}

export function priorOf(season: Season, options: Options): Prior | null {
  const prior = { survey: surveyPrior(season, options), catchability: catchabilityPrior(season, options) }
  return (prior.survey ?? prior.catchability) ? prior : null
}

/** How many standard deviations a state lies from each prior. `noise` is the variance of this season's own ln q. */
export const priorMisses =
  ({ survey, catchability }: Prior, { sinceSurvey = [] }: Season, noise: number) =>
  ({ start, mortality, fleets }: OpenState): number[] => {
    // The survey came before any catch that the window leaves out.
    const surveyed = sinceSurvey.reduceRight(
      (stock, caught) => (stock + caught * Math.exp(mortality / 2)) * Math.exp(mortality),
      start,
    )
    return [
      ...(survey ? [Math.log(surveyed / survey.median) / survey.spread] : []),
      ...(catchability
        ? [Math.log(fleets[0].q / catchability.median) / Math.sqrt(catchability.spread ** 2 + noise)]
        : []),
    ]
  }
