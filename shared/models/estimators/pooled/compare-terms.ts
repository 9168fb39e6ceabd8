import { smallest } from '../../../maths/summaries'
import { hasMark } from '../../../reading/recipe/roles'
import type { SurveyShape } from '../../../reading/series/series'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { ofSurvey, type Counted } from '../passes/other-samples'
import { MOST_LEVELS, traitOf, type Terms } from './design'
import { fitPooled, pooledModel } from './model'

export interface TermsFit extends Terms {
  coefficients: number
  deviance: number
  /** How much worse it is than the best, by −2ℓ/φ + ln(visits)·coefficients. */
  excess: number
}

/** It takes this many samples with a catch and several passes, and this many animals in them, to share a probability. */
const ENOUGH = { samples: 8, animals: 100 }

export function isWorthPooling(season: Season, options: Options): boolean {
  const { fitted, animals } = pooledModel(season, options, { pBy: [], laterPasses: false })
  return fitted.length >= ENOUGH.samples && animals >= ENOUGH.animals
}

const MOST_COMPARED = 4

/**
 * The columns that capture probability might differ by: those in use, then species, classes, width and gear or crew.
 * One that is not yet in use must vary, and be known for every sample with a catch.
 */
function candidatesIn(samples: readonly Counted[], given: readonly string[], shape: SurveyShape | undefined): string[] {
  const caught = samples.filter(({ passes }) => passes.total > 0)
  const names = Object.keys(caught[0]?.sample?.traits ?? {})
  const likely = [
    shape?.species ?? [],
    shape?.classes ?? [],
    names.filter((name) => hasMark(shape ?? {}, name, 'width', 'gear')),
  ]
    .flat()
    .filter((name) => {
      const values = new Set(caught.map(({ sample }) => traitOf(sample, name)))
      return (
        values.size > 1 && !values.has(undefined) && (typeof [...values][0] === 'number' || values.size <= MOST_LEVELS)
      )
    })
  return [...new Set([...given, ...likely])].slice(0, Math.max(given.length, MOST_COMPARED))
}

/** Every combination of the likely terms, best first. The dispersion φ is that of the model with all of them. */
export function compareTerms(season: Season, options: Options, shape?: SurveyShape): TermsFit[] {
  return ofSurvey(season, options, `terms ${JSON.stringify([options.pBy, shape !== undefined])}`, (samples) => {
    const names = candidatesIn(samples, options.pBy, shape)
    // Models can be compared only on the same samples.
    const complete = samples.filter(({ sample }) => names.every((name) => traitOf(sample, name) !== undefined))
    const later = complete.some(({ passes }) => passes.count > 2 && passes.total > 0) ? [false, true] : [false]
    const sets =
      names.length > MOST_COMPARED
        ? [[], names]
        : names.reduce<string[][]>((all, name) => all.flatMap((set) => [set, [...set, name]]), [[]])
    const models = sets.flatMap((pBy) =>
      later.map((laterPasses) => ({ pBy, laterPasses, model: fitPooled(complete, { pBy, laterPasses }) })),
    )
    const { dispersion, fitted } = models[models.length - 1].model
    const penalty = Math.max(2, Math.log(new Set(fitted.map(({ sample }) => sample?.visit)).size))
    const scores = models.map(({ model }) => model.deviance / dispersion + penalty * model.design.size)
    return models
      .map(({ model, ...terms }, at) => ({
        ...terms,
        coefficients: model.design.size,
        deviance: model.deviance,
        excess: scores[at] - smallest(scores),
      }))
      .sort((a, b) => a.excess - b.excess)
  })
}
