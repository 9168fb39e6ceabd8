import { stockByPeriod } from '../../models/assessment/assess'
import { estimatorOf } from '../../models/estimators/registry'
import type { FitDetails } from '../../models/fitting/fit-details'
import { fittedStockLabel, hasWindow, isTrusted, type Result } from '../../models/fitting/result'
import { stockInTonnes } from '../../models/fitting/weights'
import type { Series } from '../../reading/series/series'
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
} from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { profileChart, residualChart, timeChart } from '../methods/fit-charts'
import { lookOf } from '../methods/looks'
import { passTable } from './survey/sample-view'

export function mainFigure(words: Words, result: Result): FigureBlock {
  const { caption, chart } = lookOf(result.method).plot(words, result)
  return figure(
    [
      words.t(words.survey && caption === 'figure.time' ? 'figure.passes' : caption),
      ...(hasWindow(result) ? [words.t('figure.windowOnly')] : []),
    ].join(' '),
    chart,
    {
      picks: 'period',
    },
  )
}

/** What a method shows beneath its main figure. */
export const methodPanels = (words: Words, result: Result): Block[] =>
  lookOf(result.method).panels?.(words, result) ?? []

export function sideFigures(words: Words, result: Result, series: Series, details: FitDetails | null): Block[] {
  const { t } = words
  const small = { small: true, picks: 'period' } as const
  if (words.survey) return []
  const { plot, figures } = lookOf(result.method)
  // Periods outside the window have no standard effort in the series.
  const repeatsMain =
    result.powers !== undefined ||
    (plot(words, result).caption === 'figure.time' && series.periods.length <= result.periods.length)
  return [
    ...(repeatsMain ? [] : [figure(t('figure.time'), timeChart(words, result, series), small)]),
    ...(result.expected ? [figure(t('figure.residuals'), residualChart(words, result), small)] : []),
    ...(details && details.profile.length > 2
      ? [figure(t('figure.profile'), profileChart(words, result, details.profile), { small: true })]
      : []),
    ...((details && figures?.(words, details)) ?? []),
  ]
}

/** Sentences on what the key figures leave out. */
export function fitRemarks(words: Words, result: Result): Block[] {
  const { t, amount, range } = words
  const { n0, q, bootstrap, account, level, periods } = result
  const basis = t(hasWindow(result) ? 'remark.windowBasis' : 'remark.basis', {
    count: result.periods.filter(({ used }) => used).length,
    caught: amount(result.totalCatch, 'measured'),
  })
  const items = words.survey ? [] : [basis, ...(result.r2 === null ? [] : [t('remark.r2', { r2: result.r2 })])]
  if (isTrusted(result) && q.estimate !== null && !words.survey)
    items.push(
      t('remark.catchability', {
        q: q.estimate,
        error: q.se === null ? '' : ` ${t('remark.catchabilityError', { se: q.se })}`,
      }),
    )
  if (n0.estimate !== null && !result.passVariation)
    items.push(
      t(
        estimatorOf(result.method).ofPasses && result.interval === 'default'
          ? 'survey.publishedLimits'
          : `remark.limits.${result.interval}`,
      ),
    )
  if (!isTrusted(result) && n0.estimate !== null)
    items.push(t('remark.untrusted', { stock: amount(n0.estimate), limits: range(n0) }))
  if (n0.estimate === null && n0.lower > result.leastStock)
    items.push(t('remark.lowerOnly', { stock: amount(n0.lower) }))
  if (isTrusted(result) && n0.estimate !== null && !words.survey) {
    const label = fittedStockLabel(result)
    const params = { stock: amount(n0.estimate), limits: range(n0), period: periods[0].label }
    if (label !== 'label.startingStock')
      items.push(t(label === 'label.windowStock' ? 'remark.windowStock' : 'remark.stockBefore', params))
    if (n0.estimate !== result.totalCatch && result.verdict.findings.some(({ code }) => code === 'below-catch'))
      items.push(t('remark.raised', params))
    if (account.arrivals.estimate && account.available.estimate !== null)
      items.push(t('remark.available', { stock: amount(account.available.estimate), limits: range(account.available) }))
  }
  const weighed = isTrusted(result) && words.weighing && stockInTonnes(result, words.weighing.tonnes)
  if (weighed) {
    const { opening, left } = weighed
    items.push(
      t('remark.tonnes', {
        opening: opening.estimate ?? 0,
        openingLimits: range(opening),
        left: left.estimate ?? 0,
        leftLimits: range(left),
      }),
    )
  }
  items.push(...(lookOf(result.method).remarks?.(words, result) ?? []))
  if (bootstrap) {
    const { replicates, failed, seed, lower, upper } = bootstrap
    items.push(
      t(fittedStockLabel(result) === 'label.startingStock' ? 'remark.bootstrap' : 'remark.bootstrapOfFit', {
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
    [
      t(result.before.length > 0 ? 'label.windowStock' : 'tags.fishery'),
      ...cells(result.n0),
      numeric(result.q.estimate),
    ],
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
  if (words.survey) return passTable(words, result)
  const { t, withUnit } = words
  const trusted = isTrusted(result)
  const { proportional } = estimatorOf(result.method)
  const stocks = trusted ? stockByPeriod(result) : []
  const columns = [
    words.periodAxis,
    withUnit('label.catch'),
    words.withEffort('label.effort'),
    words.rateAxis.scale === 1 ? t('label.rate') : words.rateAxis.label,
    withUnit('label.cumulativeCatch'),
    t('label.meanWeight'),
    withUnit('label.stock'),
    t('label.lower'),
    t('label.upper'),
    t('label.stockFromRate'),
    t('label.note'),
  ]
  const rows = result.periods.map((period, index) => {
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
      t.period(period.label),
      numeric(period.catch, 'measured'),
      numeric(period.effort, 'measured'),
      numeric(period.cpue && period.cpue * words.rateAxis.scale),
      numeric(period.cumulativeCatch, 'measured'),
      numeric(period.meanWeight),
      ...(stocks[index] ? words.cells(stocks[index]) : [null, null, null]),
      numeric(fromRate),
      notes.join('; '),
    ]
  })
  return withoutEmptyColumns(
    table(
      t(hasWindow(result) ? 'table.windowPeriods' : 'table.periods'),
      columns,
      rows,
      result.periods.map(({ label }) => label),
    ),
  )
}
