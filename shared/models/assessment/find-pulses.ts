import type { Progress } from '../../maths/progress'
import type { Series } from '../../reading/series/series'
import type { PulseModel } from '../estimators/estimator'
import { placesOf } from '../estimators/open/observations'
import { NEAR_EQUAL, rivalText } from '../estimators/open/rivals'
import { estimatorOf } from '../estimators/registry'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { yearsOf } from '../season/years'
import { assess, plainOptions, prepareSeason } from './assess'

export interface FoundModel extends PulseModel {
  /** The change of options that adopts this model, with the other near-equal models as its rivals. */
  change: Pick<Options, 'pulses' | 'guessedPulses' | 'rivalPulses'>
}

/** Searches for the best few sets of pulses. Any pulse that the user has not confirmed is marked as guessed. */
export function findPulses(series: Series, options: Options, progress?: Progress): FoundModel[] {
  const { season, evenlySpaced } = prepareSeason(series, options)
  const models = (evenlySpaced && estimatorOf(options.method).searchPulses?.(season, options, progress)) || []
  const known = placesOf(
    season,
    options.pulses.filter((name) => !options.guessedPulses.includes(name)),
  ).map((at) => season.periods[at].label)
  const guessedExits = options.exits.filter((name) => options.guessedPulses.includes(name))
  // Over many years, moving one pulse by a month changes little, and each rival takes as long as the fit.
  const rivals = yearsOf(season).length > 0 ? [] : models.filter(({ behind }) => behind <= NEAR_EQUAL)
  return models.map((model) => ({
    ...model,
    change: {
      pulses: model.pulses,
      guessedPulses: [...model.pulses.filter((name) => !known.includes(name)), ...guessedExits],
      rivalPulses: rivals.filter((other) => other !== model).map(({ pulses }) => rivalText(pulses)),
    },
  }))
}

/** Assesses each model without its rivals. It uses the published limits, which are quicker and decide usability. */
export const assessModels = (
  series: Series,
  options: Options,
  models: readonly FoundModel[],
  progress?: Progress,
): (FoundModel & { result: Result })[] =>
  models.map((model, at) => {
    progress?.(at / models.length)
    return {
      ...model,
      result: assess(series, plainOptions(options, { ...model.change, rivalPulses: [], interval: 'default' })),
    }
  })
