// What the pooled model makes of a survey's capture probability, and which terms it needs.
import type { CaptureModels } from '../../../jobs/survey/capture-models'
import { POOLED_METHOD } from '../../../models/assessment/choose-method'
import type { TermsFit } from '../../../models/estimators/pooled/compare-terms'
import { sameTerms, traitOf, type Terms } from '../../../models/estimators/pooled/design'
import { figure, numeric, paragraph, table, type Block, type TableBlock } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import type { Point } from '../../charts/chart'
import { intervalChart } from '../../charts/interval-chart'
import { labelHeading } from './cells'

const MOST_MODELS = 8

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

function classFigure({ t }: Words, { classes }: CaptureModels, level: number): Block {
  const rows = classes.map(({ label, passes, chance }) => ({
    name: [label || t('terms.all'), ...(passes ? [t(`terms.${passes}`)] : [])].join(', '),
    ...chance,
  }))
  const chart = intervalChart(t, rows, { valueLabel: t('survey.chance') })
  return figure(t('figure.chances', { level }), { ...chart, x: { ...chart.x, max: 1 } })
}

/** Each sample's own capture probability beside the model's, against the covariate `slope` or else the catch. */
function scatterFigure({ t }: Words, { samples }: CaptureModels, slope: string | null): Block {
  const layer = (field: 'own' | 'shared'): Point[] =>
    samples.map(({ sample, caught, [field]: y }) => ({
      x: slope === null ? caught : Number(traitOf(sample, slope)),
      y,
      label: Object.values(sample?.labels ?? {})
        .filter(Boolean)
        .join(' · '),
    }))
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
  const { fits, inUse, model, worthPooling, slopes } = models
  const terms = inUse ?? fits[0]
  const sentences = [
    t(inUse ? 'terms.using' : 'terms.notUsing', { terms: termsText(words, terms) }),
    t('remark.pooled', { count: model.fitted.length, animals: model.animals }),
    t(model.dispersion > 1.5 ? 'terms.scattered' : 'terms.fits', { dispersion: model.dispersion }),
    ...(worthPooling ? [] : [t('terms.tooFew')]),
  ]
  return [
    paragraph(sentences.join(' ')),
    termsTable(words, fits, inUse),
    classFigure(words, models, level),
    ...(slopes.length > 0 ? slopes : [null]).map((slope) => scatterFigure(words, models, slope)),
  ]
}
