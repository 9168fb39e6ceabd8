// The chances of capture that a pooled model gives, for each class and for each sample.
import { normalMultiplier } from '../../maths/distributions'
import { groupBy } from '../../maths/group-by'
import { mean } from '../../maths/summaries'
import { captureChance, likeliestStock, moranLikelihood } from '../../models/estimators/passes/likelihood'
import { traitOf, type Terms } from '../../models/estimators/pooled/design'
import { logistic, logitsOf, varianceOf, type PooledModel } from '../../models/estimators/pooled/model'

export interface ClassChance {
  /** Empty where the model has no classes. */
  label: string
  /** Null where all passes share one chance. */
  passes: 'first' | 'later' | null
  chance: Record<'estimate' | 'lower' | 'upper', number>
}

export interface SampleChance {
  sample: PooledModel['fitted'][number]['sample']
  caught: number
  /** From the sample's passes alone, and from the model. */
  own: number
  shared: number
}

const MOST_CLASSES = 30
const MOST_SAMPLES = 1000
/** A smaller catch says too little of its own chance. */
const LEAST_CATCH = 10

/** Those of a model's terms that are numbers rather than classes. */
export const numericTerms = (model: PooledModel, { pBy }: Terms): string[] =>
  pBy.filter((name) => model.fitted.every(({ sample }) => typeof traitOf(sample, name) === 'number'))

/** The chance in each class, with each numeric term held at its mean. */
export function classChances(model: PooledModel, terms: Terms, level: number): ClassChance[] {
  const numeric = numericTerms(model, terms)
  const classes = terms.pBy.filter((name) => !numeric.includes(name))
  const alike = groupBy(model.fitted, ({ sample }) =>
    classes
      .map((name) => traitOf(sample, name))
      .filter(Boolean)
      .join(' · '),
  )
  const means = Object.fromEntries(
    numeric.map((name) => [name, mean(model.fitted.map(({ sample }) => Number(traitOf(sample, name))))]),
  )
  return [...alike].slice(0, MOST_CLASSES).flatMap(([label, [{ sample }]]) => {
    const row = model.design.rowOf(sample && { ...sample, traits: { ...sample.traits, ...means } })
    if (typeof row === 'string') return []
    return logitsOf(model, row)
      .slice(0, terms.laterPasses ? 2 : 1)
      .map((logit, later): ClassChance => {
        const variance = varianceOf(model, later ? [...row, [model.design.size - 1, 1]] : row)
        const halfWidth = normalMultiplier(level) * Math.sqrt(variance)
        return {
          label,
          passes: terms.laterPasses ? (later ? 'later' : 'first') : null,
          chance: { estimate: logistic(logit), lower: logistic(logit - halfWidth), upper: logistic(logit + halfWidth) },
        }
      })
  })
}

export const sampleChances = (model: PooledModel): SampleChance[] =>
  model.fitted
    .filter(({ passes }) => passes.total >= LEAST_CATCH)
    .slice(0, MOST_SAMPLES)
    .map(({ passes, sample, row }) => ({
      sample,
      caught: passes.total,
      own: captureChance(passes, likeliestStock(moranLikelihood, passes)),
      shared: logistic(logitsOf(model, row)[0]),
    }))
