import { stockIn, type Result } from '../analysis/assess'
import type { FitDetails } from '../analysis/details'
import { mainChart, mortalityChart, profileChart, residualChart, timeChart } from '../charts/fit-charts'
import type { Series } from '../series/series'
import {
  figure,
  heading,
  list,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type FigureBlock,
  type TableBlock,
} from './blocks'
import { isTrusted } from './summary'
import type { Words } from './words'

export function mainFigure(words: Words, result: Result): FigureBlock {
  const { kind, chart } = mainChart(words, result)
  return figure(
    words.t(kind === 'leslie' && result.n0.estimate === null ? 'figure.leslieFlat' : `figure.${kind}`),
    chart,
    { picks: 'period' },
  )
}

export function sideFigures(words: Words, result: Result, series: Series, details: FitDetails | null): Block[] {
  const { t } = words
  const small = { small: true, picks: 'period' } as const
  const repeatsMain = mainChart(words, result).kind === 'time' && series.periods.length <= result.periods.length
  return [
    ...(repeatsMain ? [] : [figure(t('figure.time'), timeChart(words, result, series), small)]),
    ...(result.expected ? [figure(t('figure.residuals'), residualChart(words, result), small)] : []),
    ...(details && details.profile.length > 2
      ? [figure(t('figure.profile'), profileChart(words, result, details.profile), { small: true })]
      : []),
    ...(details?.mortality.some(({ estimate }) => estimate !== null)
      ? [figure(t('figure.mortality'), mortalityChart(words, details.mortality), { small: true })]
      : []),
  ]
}

/** Sentences on what the key figures leave out. */
export function fitRemarks({ t, amount, range }: Words, result: Result): Block[] {
  const { n0, open, goodnessOfFit, firstPassTest, bootstrap, available, level } = result
  const items = [
    t('remark.basis', {
      count: result.periods.filter(({ used }) => used).length,
      caught: amount(result.totalCatch, 'exact'),
    }),
  ]
  if (result.r2 !== null) items.push(t('remark.r2', { r2: result.r2 }))
  if (!isTrusted(result) && n0.estimate !== null)
    items.push(t('remark.untrusted', { stock: amount(n0.estimate), limits: range(n0) }))
  if (n0.estimate === null && n0.lower > result.leastStock)
    items.push(t('remark.lowerOnly', { stock: amount(n0.lower) }))
  if (isTrusted(result) && available.estimate !== null && (result.earlierCatch > 0 || open?.pulses.length))
    items.push(t('remark.available', { stock: amount(available.estimate), limits: range(available) }))
  if (open)
    items.push(t('remark.open', { mortality: open.mortality, effort: open.effortExponent, stock: open.stockExponent }))
  for (const pulse of n0.estimate === null ? [] : (open?.pulses ?? []))
    items.push(t('remark.pulse', { period: pulse.period, stock: amount(pulse.estimate) }))
  if (goodnessOfFit) items.push(t('remark.goodness', { ...goodnessOfFit }))
  if (firstPassTest) items.push(t('remark.firstPass', { ...firstPassTest }))
  if (bootstrap) {
    const { replicates, failed, seed, lower, upper } = bootstrap
    items.push(
      t('remark.bootstrap', {
        replicates,
        failed,
        seed,
        level,
        limits: lower === null ? t('limits.noUpper') : range({ lower, upper }),
      }),
    )
  }
  return list([...items, ...(result.notes ?? []).map(t.say)])
}

export function tagBlocks(words: Words, result: Result): Block[] {
  const { t, cells } = words
  const { tags } = result
  if (!tags) return []
  const rows = [
    [t('tags.fishery'), ...cells(result.n0), numeric(result.q.estimate)],
    ...(tags.petersen ? [[t('tags.petersen'), ...cells(tags.petersen), null]] : []),
    [t('tags.leslie', { released: tags.released }), ...cells(tags.leslie.tags), numeric(tags.leslie.q)],
  ]
  return [
    heading(t('tags.title')),
    table(
      t('tags.caption', { released: tags.released, recaptured: tags.recaptured }),
      [t('label.method'), ...words.intervalColumns(t('label.estimate')), t('label.catchability')],
      rows,
    ),
    paragraph(t(tags.petersen ? 'tags.caution' : 'tags.impossible'), 'quiet'),
  ]
}

/** The series by period, with Bailey's two measures of the stock in each. */
export function periodTable(words: Words, result: Result): TableBlock {
  const { t, withUnit } = words
  const trusted = isTrusted(result)
  const proportional = result.line !== undefined || result.method === 'ml'
  const columns = [
    words.periodLabel,
    withUnit('label.catch'),
    words.withEffort('label.effort'),
    t('label.rate'),
    withUnit('label.cumulativeCatch'),
    t('label.meanWeight'),
    withUnit('label.stock'),
    t('label.lower'),
    t('label.upper'),
    t('label.stockFromRate'),
    t('label.note'),
  ]
  const rows = result.periods.map((period, index) => {
    const stock = trusted ? stockIn(result, index) : null
    const limits = stock && !result.open ? words.cells(stock).slice(1) : [null, null]
    const fromRate =
      trusted && proportional && period.cpue !== null && result.q.estimate ? period.cpue / result.q.estimate : null
    const unused =
      period.catch === null
        ? 'period.noCatch'
        : period.catch === 0 && !period.effort
          ? 'period.notFished'
          : 'period.noEffort'
    const notes = [
      ...(period.exclusion !== undefined
        ? [period.exclusion ? t('period.excludedFor', { reason: period.exclusion }) : t('period.excluded')]
        : period.used
          ? []
          : [t(unused)]),
      ...(period.meanWeightBorrowed ? [t('period.borrowed')] : []),
    ]
    return [
      period.label,
      numeric(period.catch, 'exact'),
      numeric(period.effort, 'exact'),
      numeric(period.cpue),
      numeric(period.cumulativeCatch, 'exact'),
      numeric(period.meanWeight),
      numeric(stock?.estimate),
      ...limits,
      numeric(fromRate),
      notes.join('; '),
    ]
  })
  return withoutEmptyColumns(
    table(
      t('table.periods'),
      columns,
      rows,
      result.periods.map(({ label }) => label),
    ),
  )
}
