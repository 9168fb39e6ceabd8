import { SHORT_SEASON, type SeasonRow } from '../../jobs/advice/seasons'
import { mapInterval, type Interval } from '../../maths/interval'
import { quantiles } from '../../maths/summaries'
import { allPeriods } from '../../models/fitting/course'
import { isTrusted, usableAccount } from '../../models/fitting/result'
import type { NumberFormat } from '../../words/number-format'
import {
  figure,
  heading,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type TableCell,
} from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { intervalChart } from '../charts/interval-chart'
import { effortName, gradeCounts } from './compare-view'
import { mainFigure } from './fit-view'
import { gradeText } from './summary'

const asRate = ({ rateAxis }: Words, index: Interval): Interval => mapInterval(index, (rate) => rate * rateAxis.scale)
const meanRate = ({ t, rateAxis }: Words): string => `${t('label.meanCpue')} (${rateAxis.unit})`

function stockTables(words: Words, rows: SeasonRow[]): Block[] {
  const { t, range, cells, withUnit, intervalColumns } = words
  const ids = rows.map(({ result }) => result.key)
  const limits = t('label.limits', { level: rows[0].result.level })
  const accounts = rows.map(({ result }) => usableAccount(result))
  const withRange = (interval: Interval, format?: NumberFormat): TableCell[] =>
    interval.estimate === null ? [null, null] : [numeric(interval.estimate, format), range(interval, format)]
  const stocks = rows.map(({ year, result }, at) => [
    year,
    ...cells(accounts[at].opening),
    numeric(accounts[at].arrivals.estimate || null),
    numeric(accounts[at].caught),
    ...withRange(accounts[at].exploitation, 'percent'),
    gradeText(t, result.verdict.grade),
  ])
  const productionRows = rows.map(({ year, index, change, production }, at) => [
    year,
    ...withRange(accounts[at].left),
    numeric(production?.estimate),
    production && production.lower !== null ? range({ lower: production.lower, upper: production.upper }) : null,
    numeric(index && asRate(words, index).estimate),
    index && range(asRate(words, index)),
    numeric(change?.ratio.estimate && change.ratio.estimate - 1, 'change'),
  ])
  return [
    table(
      t('table.seasons'),
      [
        t('label.year'),
        ...intervalColumns(withUnit('label.startingStock')),
        withUnit('account.arrivals'),
        withUnit('label.catch'),
        t('label.exploitation'),
        limits,
        t('label.verdict'),
      ],
      stocks,
      ids,
    ),
    table(
      t('table.production'),
      [
        t('label.year'),
        withUnit('label.remaining'),
        limits,
        withUnit('label.production'),
        limits,
        meanRate(words),
        limits,
        t('label.indexChange'),
      ],
      productionRows,
      ids,
    ),
  ].map((block) => withoutEmptyColumns(block))
}

/** Rago's overview: every year by every measure of effort. */
function overview(words: Words, rows: SeasonRow[]): Block[] {
  const { t } = words
  const entries = rows.flatMap(({ year, result, efforts }) =>
    (efforts.length > 0 ? efforts : [{ name: words.effortUnit, result }]).map((effort) => ({ year, ...effort })),
  )
  const columns = [
    t('label.year'),
    t('label.effort'),
    t('label.slope'),
    t('label.r2'),
    words.withUnit('label.startingStock'),
    t('label.verdict'),
  ]
  const cells = entries.map(({ year, name, result }) => [
    year,
    effortName(words, name),
    numeric(result.line?.slope),
    numeric(result.r2, 'fixed'),
    numeric(usableAccount(result).opening.estimate),
    gradeText(t, result.verdict.grade),
  ])
  const counts = [...Map.groupBy(entries, ({ name }) => name)].map(
    ([name, own]) =>
      `${effortName(words, name)} — ${gradeCounts(
        words,
        own.map(({ result }) => result),
      )}`,
  )
  return [
    table(
      t('table.overview'),
      columns,
      cells,
      entries.map(({ result }) => result.key),
    ),
    ...(counts.length > 1 ? [{ kind: 'list' as const, items: counts }] : []),
  ]
}

export function seasonBlocks(words: Words, rows: SeasonRow[], withPlots: boolean): Block[] {
  const { t } = words
  const across = t('label.year')
  const stocks = rows.map(({ year, result }) => ({
    name: year,
    id: result.key,
    ...usableAccount(result).opening,
    doubtful: !isTrusted(result),
  }))
  // The catch rate falls through a season, so the mean of a short one is too high to set beside the others.
  const lengths = rows.map(({ result }) => allPeriods(result).length)
  const rates = rows.map(({ year, index, result }, at) => ({
    name: year,
    doubtful: lengths[at] < SHORT_SEASON * quantiles(lengths, [0.75])[0],
    id: result.key,
    ...(index ? asRate(words, index) : { estimate: null, lower: 0, upper: 0 }),
  }))
  const plots = rows.map(({ year, result }) => {
    const { chart } = mainFigure(words, result)
    const layers = chart.layers.flatMap((layer) => (layer.kind === 'flags' ? [] : [{ ...layer, name: undefined }]))
    return figure(
      `${year}: ${gradeText(t, result.verdict.grade)}`,
      { ...chart, y: { ...chart.y, label: t('label.rate') }, layers, aspect: 0.5 },
      { small: true },
    )
  })
  return [
    paragraph(
      gradeCounts(
        words,
        rows.map(({ result }) => result),
      ),
      'lead',
    ),
    figure(
      t('figure.seasonStock'),
      intervalChart(t, stocks, { valueLabel: words.withUnit('label.startingStock'), across }),
      { small: true, picks: 'group' },
    ),
    figure(
      t('figure.seasonIndex'),
      intervalChart(t, rates, { valueLabel: meanRate(words), across, doubtfulName: t('chart.shortSeason') }),
      {
        small: true,
        picks: 'group',
      },
    ),
    ...stockTables(words, rows),
    paragraph(t('seasons.explained'), 'quiet'),
    ...overview(words, rows),
    ...(withPlots ? [heading(t('seasons.plots')), ...plots] : []),
  ]
}
