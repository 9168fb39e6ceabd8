import { seasonCatch } from '../advice/advise'
import { leftAtEnd, type SeasonRow } from '../advice/seasons'
import { supported } from '../assessment/assess'
import { figure, heading, numeric, paragraph, table, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { intervalChart } from '../charts/interval-chart'
import { isTrusted } from '../fitting/result'
import { shareOf } from '../numerics/interval'
import { effortName, gradeCounts } from './compare-view'
import { mainFigure } from './fit-view'
import { gradeText } from './summary'

function stockTables(words: Words, rows: SeasonRow[]): Block[] {
  const { t, range, cells, withUnit, intervalColumns } = words
  const ids = rows.map(({ result }) => result.key)
  const limits = t('label.limits', { level: rows[0].result.level })
  const stocks = rows.map(({ year, result }) => {
    const trusted = isTrusted(result)
    const rate = shareOf(seasonCatch(result), result.available)
    const exploitation = trusted
      ? [numeric(Math.min(1, rate.estimate ?? 0), 'percent'), range(rate, 'percent')]
      : [null, null]
    return [
      year,
      ...cells(supported(result).available),
      numeric(seasonCatch(result)),
      ...exploitation,
      gradeText(t, result.verdict.grade),
    ]
  })
  const between = rows.map(({ year, result, index, production }) => [
    year,
    ...(isTrusted(result) ? [numeric(leftAtEnd(result).estimate), range(leftAtEnd(result))] : [null, null]),
    numeric(production?.estimate),
    production && production.lower !== null ? range({ lower: production.lower, upper: production.upper }) : null,
    numeric(index?.estimate),
    index && range(index),
  ])
  return [
    table(
      t('table.seasons'),
      [
        t('label.year'),
        ...intervalColumns(withUnit('label.startingStock')),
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
        t('label.meanCpue'),
        limits,
      ],
      between,
      ids,
    ),
  ]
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
    numeric(isTrusted(result) ? result.n0.estimate : null),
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
    ...supported(result).available,
    doubtful: !isTrusted(result),
  }))
  const rates = rows.map(({ year, index, result }) => ({
    name: year,
    id: result.key,
    ...(index ?? { estimate: null, lower: 0, upper: 0 }),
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
    figure(t('figure.seasonIndex'), intervalChart(t, rates, { valueLabel: t('label.meanCpue'), across }), {
      small: true,
      picks: 'group',
    }),
    ...stockTables(words, rows),
    paragraph(t('seasons.explained'), 'quiet'),
    ...overview(words, rows),
    ...(withPlots ? [heading(t('seasons.plots')), ...plots] : []),
  ]
}
