// What the open model shows beneath its plot.
import { normalMultiplier } from '../../maths/distributions'
import type { OpenFit } from '../../models/estimators/open/fit'
import { isTrusted, type Result } from '../../models/fitting/result'
import { figure, numeric, table, withoutEmptyColumns, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart, Layer } from '../charts/chart'
import { timePlot, type Plot } from './plot'

const overPeriods = (words: Words, { periods }: Result, label: string, layers: Layer[]): Chart => ({
  x: { label: words.periodAxis, categories: periods.map((period) => period.label) },
  y: { label, min: 0 },
  layers,
})

/** With more pulses than this, their flags would hide the plot. */
const MOST_FLAGS = 6

function pulseAndExitFlags({ t }: Words, { periods, open: fitted }: Result): Layer[] {
  const flags = (['pulses', 'exits'] as const).flatMap((moves) =>
    (fitted?.[moves] ?? []).map(({ period }) => ({
      x: periods.findIndex(({ label }) => label === period),
      label: t(moves === 'pulses' ? 'chart.pulse' : 'chart.exit'),
    })),
  )
  return flags.length > 0 && flags.length <= MOST_FLAGS ? [{ kind: 'flags', flags }] : []
}

export function openPlot(words: Words, result: Result): Plot {
  const { caption, chart } = timePlot(words, result)
  return {
    caption: result.powers ? 'figure.fleets' : caption,
    chart: { ...chart, layers: [...chart.layers, ...pulseAndExitFlags(words, result)] },
  }
}

function weightFigure(words: Words, result: Result): Block[] {
  const { t, weighing } = words
  const points = result.periods.flatMap(({ meanWeight, meanWeightBorrowed, label }, x) =>
    meanWeight && !meanWeightBorrowed ? [{ x, y: meanWeight * (weighing?.grams ?? 1), id: label, label }] : [],
  )
  if (points.length < 3) return []
  const chart = overPeriods(words, result, t('label.meanWeight') + (weighing ? ` (${t('unit.g')})` : ''), [
    { kind: 'points', ink: 'third', shape: 'rect', points },
  ])
  return [figure(t('figure.meanWeight'), { ...chart, y: { label: chart.y.label }, aspect: 0.26 }, { picks: 'period' })]
}

function fleetPanels(words: Words, result: Result, { fleets }: OpenFit): Block[] {
  const { t } = words
  if (!result.powers) return []
  const panels = fleets.map(({ name, rates }) => {
    const layers: Layer[] = [
      { kind: 'points', ink: 'accent', points: rates.map(({ at, observed }) => ({ x: at, y: observed })) },
      { kind: 'line', ink: 'text', points: rates.map(({ at, expected }) => ({ x: at, y: expected })) },
    ]
    return figure(t('figure.fleet', { name }), overPeriods(words, result, t('label.rate'), layers), { small: true })
  })
  const columns = (
    [
      'fleets.name',
      'fleets.periods',
      'label.catchability',
      'fleets.effortExponent',
      'fleets.stockExponent',
      'fleets.scatter',
    ] as const
  ).map((key) => t(key))
  const rows = fleets.map(({ name, rates, q, effortExponent, stockExponent, scatter }) => [
    name,
    ...[rates.length, q, effortExponent, stockExponent, rates.length > 1 ? scatter : null].map((value) =>
      numeric(value),
    ),
  ])
  return [...panels, table(t('table.fleets', { name: fleets[0].name }), columns, rows)]
}

function priorTable(words: Words, result: Result, { prior }: OpenFit): Block[] {
  if (!prior) return []
  const { t, cells } = words
  const { survey } = prior
  const limitFactor = Math.exp(normalMultiplier(result.level) * (survey?.spread ?? 0))
  const rows = [
    ...(survey
      ? [
          [
            t('prior.survey'),
            ...cells({
              estimate: survey.median,
              lower: survey.median / limitFactor,
              upper: survey.median * limitFactor,
            }),
          ],
        ]
      : []),
    [t('prior.without'), ...cells(prior.without)],
    [t('prior.with'), ...cells(result.n0)],
  ]
  const caption = t(result.before.length > 0 && survey ? 'table.priorWindow' : 'table.prior', { level: result.level })
  return [table(caption, [t('prior.source'), ...words.intervalColumns(words.withUnit('label.estimate'))], rows)]
}

function rivalTable(words: Words, fitted: OpenFit): Block[] {
  if (fitted.rivals.length === 0) return []
  const { t, cell, withUnit } = words
  const own = {
    pulses: fitted.pulses.map(({ period }) => period),
    aic: fitted.aic,
    available: fitted.available.estimate,
    remaining: fitted.remaining.estimate,
  }
  const rows = [own, ...fitted.rivals].map(({ pulses, aic, available, remaining }) => [
    pulses.join(', ') || t('search.none'),
    numeric(aic - fitted.aic, 'fixed'),
    cell(available),
    cell(remaining),
  ])
  return [
    table(
      t('table.rivals'),
      [t('search.pulses'), t('search.aicChange'), withUnit('search.available'), withUnit('label.remaining')],
      rows,
    ),
  ]
}

function yearTable(words: Words, result: Result, { years }: OpenFit): Block[] {
  if (years.length === 0 || !isTrusted(result)) return []
  const { t, cell, range, withUnit, weighing } = words
  const limits = t('label.limitsPlain')
  const rows = years.map(({ year, months, recruitment, meanStock, meanWeight, exploitation, catch: caught }) => [
    months < 12 ? t('years.part', { year: String(year), months }) : String(year),
    cell(caught),
    cell(recruitment?.estimate ?? null),
    recruitment && range(recruitment),
    cell(meanStock.estimate),
    range(meanStock),
    numeric(weighing && meanWeight ? (meanStock.estimate ?? 0) * meanWeight * weighing.tonnes : null),
    numeric(exploitation.estimate, 'percent'),
    range(exploitation, 'percent'),
  ])
  const columns = [
    t('years.year'),
    withUnit('label.catch'),
    t('years.recruits'),
    limits,
    t('years.meanStock'),
    limits,
    t('years.tonnes'),
    t('label.exploitation'),
    limits,
  ]
  return [withoutEmptyColumns(table(t('table.byYear', { level: result.level }), columns, rows))]
}

export function openPanels(words: Words, result: Result): Block[] {
  const { open: fitted } = result
  return fitted
    ? [
        ...weightFigure(words, result),
        ...priorTable(words, result, fitted),
        ...rivalTable(words, fitted),
        ...yearTable(words, result, fitted),
        ...fleetPanels(words, result, fitted),
      ]
    : []
}
