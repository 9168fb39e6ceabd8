import { lineAt } from '../../maths/fit-line'
import { sumIntervals } from '../../maths/interval'
import { polynomialTrend } from '../../maths/polynomial-trend'
import { mean } from '../../maths/summaries'
import type { NamedResult, SpeciesTable } from '../../models/assessment/details'
import { estimatorOf } from '../../models/estimators/registry'
import { isTrusted, usableAccount, type Result } from '../../models/fitting/result'
import { isUsed, type UsedPeriod } from '../../models/season/season'
import { ROWS } from '../../reading/recipe/recipe'
import { groupName } from '../../reading/series/series'
import type { MessageKey } from '../../words/message'
import {
  figure,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type FigureBlock,
  type TableBlock,
} from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { SERIES_STYLES, type Chart, type Layer } from '../charts/chart'
import { intervalChart } from '../charts/interval-chart'
import { gradeText } from './summary'

/** An interval plot with more rows than this cannot be read. */
const MOST_PLOTTED = 60
const ROWS_PER_PLOT = 30

const stockLabel = ({ survey }: Words): MessageKey => (survey ? 'label.estimate' : 'label.startingStock')

interface Entry extends NamedResult {
  id: string
}

export function resultTable(words: Words, caption: string, first: string, entries: Entry[]): TableBlock {
  const { t } = words
  const columns = [
    first,
    ...words.intervalColumns(words.withUnit(stockLabel(words))),
    t('label.catch'),
    t('label.exploitation'),
    t('label.r2'),
    t('label.verdict'),
    t('label.mainFinding'),
  ]
  const rows = entries.map(({ name, result }) => {
    const { opening, caught, exploitation } = usableAccount(result)
    const [worst] = result.verdict.findings
    return [
      name,
      ...words.cells(opening),
      numeric(caught),
      numeric(words.survey ? null : exploitation.estimate, 'percent'),
      numeric(words.survey ? null : result.r2, 'fixed'),
      gradeText(t, result.verdict.grade),
      worst ? t(`finding.${worst.code}.short`, worst.params) : '',
    ]
  })
  return withoutEmptyColumns(
    table(
      caption,
      columns,
      rows,
      entries.map(({ id }) => id),
    ),
  )
}

function intervalFigures(words: Words, caption: string, entries: Entry[], picks?: FigureBlock['picks']): Block[] {
  const rows = entries
    .slice(0, MOST_PLOTTED)
    .map(({ name, id, result }) => ({ name, id, ...usableAccount(result).opening, doubtful: !isTrusted(result) }))
  const parts = Math.ceil(rows.length / ROWS_PER_PLOT)
  const size = Math.ceil(rows.length / parts)
  const figures = Array.from({ length: parts }, (_, part) =>
    figure(
      caption,
      intervalChart(words.t, rows.slice(part * size, (part + 1) * size), {
        valueLabel: words.withUnit(stockLabel(words)),
      }),
      { picks },
    ),
  )
  return entries.length > MOST_PLOTTED
    ? [...figures, paragraph(words.t('groups.onlyFirst', { count: MOST_PLOTTED }), 'quiet')]
    : figures
}

export function gradeCounts({ t }: Words, results: readonly Result[]): string {
  const count = (grade: string): number => results.filter(({ verdict }) => verdict.grade === grade).length
  return t('groups.counts', {
    total: results.length,
    acceptable: count('acceptable'),
    marginal: count('marginal'),
    unacceptable: count('unacceptable'),
  })
}

export function groupBlocks(words: Words, results: Result[]): Block[] {
  const entries = results.map((result) => ({ name: groupName(result), id: result.key, result }))
  return [
    paragraph(gradeCounts(words, results), 'lead'),
    resultTable(
      words,
      words.t('table.groups'),
      Object.keys(results[0].labels ?? results[0].group).join(' · '),
      entries,
    ),
    ...intervalFigures(words, words.t('figure.groups', { level: results[0].level }), entries, 'group'),
  ]
}

export function methodBlocks(words: Words, results: Result[]): Block[] {
  const { t } = words
  const entries = results.map((result) => ({ name: t(estimatorOf(result.method).name), id: result.method, result }))
  return [
    ...intervalFigures(words, t('figure.methods', { level: results[0].level }), entries, 'method'),
    resultTable(words, t('table.methods'), t('label.method'), entries),
    paragraph(t('compare.caution'), 'quiet'),
  ]
}

/** Polovina's Table 5. It shows every estimate beside its grade, since their sum is the point of it. */
export function speciesBlocks(words: Words, { species, pooled }: SpeciesTable): Block[] {
  const { t, cells } = words
  const row = (name: string, result: Result): TableBlock['rows'][number] => [
    name,
    t(estimatorOf(result.method).name),
    numeric(result.r2, 'fixed'),
    numeric(result.q.estimate),
    numeric(result.q.se),
    ...cells(result.account.opening),
    gradeText(t, result.verdict.grade),
  ]
  const total = sumIntervals(species.map(({ result }) => result.account.opening))
  const columns = [
    t('label.species'),
    t('label.method'),
    t('label.r2'),
    t('label.catchability'),
    t('label.se'),
    ...words.intervalColumns(words.withUnit('label.startingStock')),
    t('label.verdict'),
  ]
  const rows = [
    ...species.map(({ name, result }) => row(name, result)),
    [t('species.sum'), '', null, null, null, ...cells(total), ''],
    row(t('species.pooled'), pooled),
  ]
  const ratio =
    total.estimate && pooled.account.opening.estimate
      ? [paragraph(t('species.ratio', { share: pooled.account.opening.estimate / total.estimate }), 'quiet')]
      : []
  return [table(t('table.species'), columns, rows), ...ratio]
}

export const effortName = ({ t }: Words, name: string): string => (name === ROWS ? t('efforts.rows') : name)

/** Measures of effort differ in scale, so each catch rate is shown relative to its own mean. */
function effortPanel(
  words: Words,
  efforts: NamedResult[],
  yLabel: string,
  value: (period: UsedPeriod) => number,
  overTime: boolean,
): Chart {
  const labels = efforts[0].result.periods.map(({ label }) => label)
  const layers = efforts.flatMap(({ name, result }, index): Layer[] => {
    const { ink, shape } = SERIES_STYLES[index % SERIES_STYLES.length]
    const used = result.periods.filter(isUsed)
    const scale = mean(used.map(value)) || 1
    const points = used.map((period) => ({
      x: overTime ? labels.indexOf(period.label) : period.cumulativeCatch,
      y: value(period) / scale,
      label: period.label,
    }))
    const { line } = result
    const trend =
      overTime || !line || result.cumulativeEffort
        ? polynomialTrend(
            points.map(({ x }) => x),
            points.map(({ y }) => y),
            overTime ? Math.min(4, used.length - 2) : 1,
          )
        : points.map(({ x }) => lineAt(line, x) / scale)
    return [
      { kind: 'points', name: effortName(words, name), ink, shape, points },
      { kind: 'line', ink, points: points.map(({ x }, at) => ({ x, y: trend[at] })) },
    ]
  })
  return {
    x: overTime
      ? { label: words.periodAxis, categories: labels }
      : { label: words.withUnit('label.cumulativeCatch'), min: 0 },
    y: { label: yLabel, min: 0 },
    layers,
    aspect: 0.36,
  }
}

/** Rago's three panels, and each measure's result. */
export function effortBlocks(words: Words, efforts: NamedResult[]): Block[] {
  const { t } = words
  const weighed = efforts[0].result.periods.some((period) => period.meanWeight !== undefined)
  const relative = t('label.relativeRate')
  return [
    resultTable(
      words,
      t('table.efforts'),
      t('label.effort'),
      efforts.map(({ name, result }) => ({ name: effortName(words, name), id: name, result })),
    ),
    figure(
      t('figure.effortTime', { unit: words.unit }),
      effortPanel(words, efforts, relative, (period) => period.cpue, true),
    ),
    weighed
      ? figure(
          t('figure.effortWeight'),
          effortPanel(words, efforts, relative, (period) => period.cpue * (period.meanWeight ?? 0), true),
        )
      : paragraph(t('efforts.noWeights'), 'quiet'),
    figure(
      t('figure.effortLeslie'),
      effortPanel(words, efforts, relative, (period) => period.cpue, false),
    ),
  ]
}
