// What the pooled model makes of a survey's capture probability, and which terms it needs.
import type { CaptureModels } from '../../../jobs/survey/capture-models'
import { normalMultiplier } from '../../../maths/distributions'
import { groupBy } from '../../../maths/group-by'
import { mean } from '../../../maths/summaries'
import { POOLED_METHOD } from '../../../models/assessment/choose-method'
import { captureChance, likeliestStock, moranLikelihood } from '../../../models/estimators/passes/likelihood'
import type { TermsFit } from '../../../models/estimators/pooled/compare-terms'
import { sameTerms, traitOf, type Terms } from '../../../models/estimators/pooled/design'
import { logistic, logitsOf, varianceOf, type PooledModel } from '../../../models/estimators/pooled/model'
import { figure, numeric, paragraph, table, type Block, type TableBlock } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import type { Point } from '../../charts/chart'
import { intervalChart } from '../../charts/interval-chart'
import { labelHeading } from './cells'

const MOST_MODELS = 8
const MOST_CLASSES = 30

function termsText(words: Words, { pBy, laterPasses }: Terms): string {
  const names = [...pBy.map((name) => labelHeading(words, name)), ...(laterPasses ? [words.t('terms.later')] : [])]
  return names.length > 0 ? names.join(' + ') : words.t('terms.none')
}

/** The candidate models, best first. Each row's id is the JSON of the options that select its model. */
function termsTable(words: Words, fits: readonly TermsFit[], inUse: Terms | null): TableBlock {
  const { t } = words
  const used = (fit: Terms): boolean => inUse !== null && sameTerms(fit, inUse)
  const shown = fits.filter((fit, at) => at < MOST_MODELS || used(fit))
  return table(
    t('table.terms'),
    [t('terms.model'), t('terms.coefficients'), t('terms.deviance'), t('terms.excess'), t('label.note')],
    shown.map((fit, at) => [
      termsText(words, fit),
      numeric(fit.coefficients),
      numeric(fit.deviance),
      numeric(fit.excess, 'fixed'),
      [at === 0 ? t('terms.best') : '', used(fit) ? t('terms.inUse') : ''].filter(Boolean).join(', '),
    ]),
    shown.map(({ pBy, laterPasses }) => JSON.stringify({ method: POOLED_METHOD, pBy, laterPasses })),
  )
}

const isNumericTerm = (model: PooledModel, name: string): boolean =>
  model.fitted.every(({ sample }) => typeof traitOf(sample, name) === 'number')

/** A chart of the capture probability in each class, with each numeric covariate held at its mean. */
function classFigure({ t }: Words, model: PooledModel, { pBy, laterPasses }: Terms, level: number): Block {
  const classes = pBy.filter((name) => !isNumericTerm(model, name))
  const alike = [
    ...groupBy(model.fitted, ({ sample }) =>
      classes
        .map((name) => traitOf(sample, name))
        .filter(Boolean)
        .join(' · '),
    ),
  ]
  const means = Object.fromEntries(
    pBy
      .filter((name) => isNumericTerm(model, name))
      .map((name) => [name, mean(model.fitted.map(({ sample }) => Number(traitOf(sample, name))))]),
  )
  const rows = alike.slice(0, MOST_CLASSES).flatMap(([label, [{ sample }]]) => {
    const row = model.design.rowOf(sample && { ...sample, traits: { ...sample.traits, ...means } })
    if (typeof row === 'string') return []
    const name = label || t('terms.all')
    return logitsOf(model, row)
      .slice(0, laterPasses ? 2 : 1)
      .map((logit, later) => {
        const halfWidth =
          normalMultiplier(level) * Math.sqrt(varianceOf(model, later ? [...row, [model.design.size - 1, 1]] : row))
        const passes = t(later ? 'terms.later' : 'terms.first')
        return {
          name: laterPasses ? `${name}, ${passes}` : name,
          estimate: logistic(logit),
          lower: logistic(logit - halfWidth),
          upper: logistic(logit + halfWidth),
        }
      })
  })
  const chart = intervalChart(t, rows, { valueLabel: t('survey.chance') })
  return figure(t('figure.chances', { level }), { ...chart, x: { ...chart.x, max: 1 } })
}

/** Each sample's own capture probability beside the model's, against the covariate `slope` or else the catch. */
function scatterFigure({ t }: Words, model: PooledModel, slope: string | null): Block {
  const points = model.fitted
    .filter(({ passes }) => passes.total >= 10)
    .slice(0, 1000)
    .map(({ passes, sample, row }) => ({
      x: slope === null ? passes.total : Number(traitOf(sample, slope)),
      own: captureChance(passes, likeliestStock(moranLikelihood, passes)),
      shared: logistic(logitsOf(model, row)[0]),
      label: Object.values(sample?.labels ?? {})
        .filter(Boolean)
        .join(' · '),
    }))
  const layer = (field: 'own' | 'shared'): Point[] =>
    points.map((point) => ({ x: point.x, y: point[field], label: point.label }))
  return figure(t('figure.ownChances'), {
    x: { label: slope ?? t('survey.caught') },
    y: { label: t('survey.chance'), min: 0, max: 1 },
    aspect: 0.42,
    layers: [
      { kind: 'points', name: t('terms.shared'), ink: 'accent', points: layer('shared') },
      { kind: 'points', name: t('terms.own'), ink: 'second', shape: 'triangle', hollow: true, points: layer('own') },
    ],
  })
}

/** The pooled model in use or, under another method, the best one. Empty where too few samples can be pooled. */
export function probabilityBlocks(words: Words, models: CaptureModels | null, level: number): Block[] {
  if (!models) return []
  const { t } = words
  const { fits, inUse, model, worthPooling } = models
  const terms = inUse ?? fits[0]
  const slopes = terms.pBy.filter((name) => isNumericTerm(model, name))
  const sentences = [
    t(inUse ? 'terms.using' : 'terms.notUsing', { terms: termsText(words, terms) }),
    t('remark.pooled', { count: model.fitted.length, animals: model.animals }),
    t(model.dispersion > 1.5 ? 'terms.scattered' : 'terms.fits', { dispersion: model.dispersion }),
    ...(worthPooling ? [] : [t('terms.tooFew')]),
  ]
  return [
    paragraph(sentences.join(' ')),
    termsTable(words, fits, inUse),
    classFigure(words, model, terms, level),
    ...(slopes.length > 0 ? slopes : [null]).map((slope) => scatterFigure(words, model, slope)),
  ]
}
