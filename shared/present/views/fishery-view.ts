// What a manager reads first: the advice, the state of each area, the trend, and where the advice comes from.
import { hasReference } from '../../jobs/advice/area-settings'
import type { AreaOutcome, Fishery } from '../../jobs/advice/fishery'
import { largest } from '../../maths/summaries'
import type { Account } from '../../models/fitting/account'
import { isTrusted, usableAccount } from '../../models/fitting/result'
import { hasMark } from '../../reading/recipe/roles'
import { nextSeasonName, seasonName, seasonNumber, yearColumn } from '../../reading/series/areas'
import { EACH } from '../../reading/series/build-stocks'
import {
  figure,
  heading,
  numeric,
  paragraph,
  STATE_MARKS,
  table,
  withoutEmptyColumns,
  type Block,
  type FigureBlock,
  type TableBlock,
  type TableCell,
} from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart, Layer } from '../charts/chart'
import { intervalChart, type IntervalRow } from '../charts/interval-chart'
import { timeChart } from '../methods/fit-charts'
import { stockChart } from './account-view'
import { basisClause, byArea, MOST_NAMED, statusClause, thresholdText } from './advice-words'

/** With more areas than this, one chart compares them in place of a chart for each. */
const MOST_PANELS = 4
const MOST_PLOTTED = 12
const WORST_FIRST = ['over', 'close', 'unknown', 'within']

function adviceTitle(words: Words, fishery: Fishery): string {
  const { t, amount } = words
  const advised = fishery.areas.filter(({ advice }) => advice.advised)
  const next = nextSeasonName(fishery.current[0].series)
  const when = next === null ? t('advice.nextSeason') : t('advice.inSeason', { season: next })
  if (advised.length === 0)
    return t(fishery.areas.some(({ advice }) => advice.withheld !== 'noRule') ? 'advice.none' : 'advice.noRule')
  const total = fishery.quota
  const parts = t.list(
    advised.map((area) =>
      t(area.quota === 0 ? 'advice.partNone' : 'advice.part', {
        quota: amount(area.quota ?? 0, 'exact'),
        area: area.name,
      }),
    ),
  )
  const named = fishery.areas.length > 1 && advised.length <= MOST_NAMED
  if (total === null) return named ? t('advice.catchParts', { when, parts }) : t('advice.catchTable', { when })
  if (total === 0) return t('advice.noFishing', { when })
  return t(named ? 'advice.catchTotal' : 'advice.catch', { quota: amount(total, 'exact'), when, parts })
}

function statusSentences(words: Words, { areas }: Fishery): string[] {
  const { t } = words
  if (areas.length <= MOST_NAMED) return byArea(t, areas, ({ advice }) => statusClause(words, advice))
  const ordered = areas.toSorted((a, b) => WORST_FIRST.indexOf(a.advice.status) - WORST_FIRST.indexOf(b.advice.status))
  return byArea(t, ordered, ({ advice }) =>
    !hasReference(advice.settings)
      ? ''
      : advice.status === 'unknown'
        ? t('status.untrusted')
        : t(`status.brief.${advice.status}`),
  )
}

const quotaUnitSentences = ({ t, amount }: Words, { areas }: Fishery): string[] =>
  byArea(t, areas, ({ lastQuotaInDoubt, advice: { settings, account } }) =>
    lastQuotaInDoubt
      ? t('advice.quotaUnit', { last: amount(settings.lastQuota ?? 0, 'exact'), caught: amount(account.caught) })
      : '',
  )

/** Names the areas whose stock keeps falling. */
const declineSentences = ({ t }: Words, { areas }: Fishery): string[] =>
  byArea(t, areas, ({ decline }) =>
    decline ? t(areas.length > MOST_NAMED ? 'advice.declineBrief' : 'advice.decline', { ...decline }) : '',
  )

function againstLastCatch({ t }: Words, { changeOnCatch: change, current }: Fishery): string[] {
  if (change === null) return []
  const params = { share: Math.abs(change), season: seasonName(current[0].series) }
  return [t(change > 0 ? 'advice.moreThanLast' : 'advice.lessThanLast', params)]
}

/** The advised catch, or why there is none, and the state of the stock. */
export function adviceAnswer(words: Words, fishery: Fishery): Block {
  const { t } = words
  const { areas, total } = fishery
  const anyAreaHasRule = areas.some(({ advice }) => advice.withheld !== 'noRule')
  const share = areas.length === 1 ? areas[0].advice.advised?.share : total?.share
  const sentences = [
    ...quotaUnitSentences(words, fishery),
    ...(share
      ? [
          t(
            areas.some(({ advice }) => advice.account.arrivals.estimate) ? 'advice.shareWithArrivals' : 'advice.share',
            { share },
          ),
        ]
      : []),
    ...againstLastCatch(words, fishery),
    ...(anyAreaHasRule ? [] : [t('advice.setRule')]),
    ...declineSentences(words, fishery),
    ...byArea(t, areas, ({ advice: { advised } }) =>
      advised && advised.share === null ? t('advice.shareUnknown') : '',
    ),
    ...statusSentences(words, fishery),
    ...byArea(t, areas, ({ advice: { unfinished, safePeriods } }) =>
      unfinished
        ? t(safePeriods === 0 ? 'advice.unfinishedStop' : 'advice.unfinished', {
            periods: words.periods(unfinished.periods),
            before: unfinished.before,
          })
        : '',
    ),
    ...(anyAreaHasRule
      ? byArea(t, areas, ({ advice, series }) =>
          advice.withheld ? t(`withheld.${advice.withheld}`, { season: seasonName(series) }) : '',
        )
      : []),
  ]
  return { kind: 'answer', title: adviceTitle(words, fishery), text: sentences.join(' ') }
}

/** The reference points, where every area has the same. */
function referenceText(words: Words, areas: readonly AreaOutcome[]): string[] {
  const { t } = words
  const texts = areas.map(
    ({
      advice: {
        settings: { targetRate, escapement },
      },
    }) =>
      t.list([
        ...(targetRate === null ? [] : [t('areas.target', { target: targetRate })]),
        ...(escapement === null ? [] : [t('areas.threshold', { threshold: thresholdText(words, escapement) })]),
      ]),
  )
  return texts[0] && new Set(texts).size === 1 ? [t('areas.against', { references: texts[0] })] : []
}

/** A row for each area: its stock, change, catch, status and advised catch. With more than `most`, the worst off are shown. */
export function areaTable(words: Words, fishery: Fishery, most = Infinity): TableBlock {
  const { t, withUnit, range } = words
  const { areas, current, total } = fishery
  const shown =
    areas.length <= most
      ? areas
      : areas
          .toSorted((a, b) => WORST_FIRST.indexOf(a.advice.status) - WORST_FIRST.indexOf(b.advice.status))
          .slice(0, most)
  const stockCells = (
    { opening, arrivals, caught, exploitation }: Pick<Account, 'opening' | 'arrivals' | 'caught' | 'exploitation'>,
    before: number | null,
  ): TableCell[] => [
    opening.estimate === null ? t('limits.atLeast', { value: opening.lower }) : words.cell(opening.estimate),
    opening.estimate === null ? null : range(opening),
    numeric(opening.estimate && before && opening.estimate / before - 1, 'change'),
    numeric(arrivals.estimate || null),
    numeric(caught),
    numeric(exploitation.estimate, 'percent'),
  ]
  const rows = shown.map((area): TableCell[] => {
    const { account, status, settings, advised, result } = area.advice
    return [
      area.name,
      current.length < areas.length ? seasonName(area.series) : null,
      ...stockCells(account, area.stockBefore),
      status !== 'unknown'
        ? `${STATE_MARKS[status]}\u00a0${t(`state.${status}`)}`
        : hasReference(settings)
          ? t('status.unknown')
          : null,
      numeric(area.quota, 'exact'),
      numeric(areas.length > 1 ? advised?.share : null, 'percent'),
      t(`reliability.${result.verdict.grade}`),
    ]
  })
  const season = seasonName(current[0].series)
  if (total)
    rows.push([
      t(current.length === 2 ? 'areas.both' : 'areas.all'),
      current.length < areas.length ? season : null,
      ...stockCells(total, total.stockBefore),
      '',
      numeric(fishery.quota, 'exact'),
      numeric(total.share, 'percent'),
      '',
    ])
  const names = Object.keys(areas[0].series.labels ?? areas[0].series.group).filter(
    // The names that Fishdown gives to catch columns, sheets and tables say nothing of what they are.
    (name) => ![yearColumn(areas[0].series), EACH].includes(name) && !hasMark(areas[0].series, name, 'sheet'),
  )
  const columns = [
    names.join(' · ') || (areas.length > 1 ? t('label.group') : ''),
    t('label.year'),
    withUnit('label.startingStock'),
    t('label.limits', { level: areas[0].advice.result.level }),
    t('areas.change'),
    withUnit('account.arrivals'),
    withUnit('label.catch'),
    t('areas.shareCaught'),
    t('areas.status'),
    withUnit('areas.advised'),
    t('areas.advisedShare'),
    t('label.reliability'),
  ]
  const caption = [
    season ? t('table.areasIn', { season }) : t('table.areas'),
    ...referenceText(words, areas),
    ...(shown.some(({ advice }) => advice.status === 'close') ? [t('areas.closeMeans')] : []),
    ...(shown.length < areas.length ? [t('areas.worst', { count: shown.length, total: areas.length })] : []),
  ]
  return withoutEmptyColumns({
    ...table(caption.join(' '), columns, rows),
    states: shown.flatMap(({ advice: { status } }, row) =>
      status === 'unknown' ? [] : [{ row, column: 8, state: status }],
    ),
    strong: [0, 2, 9],
  })
}

/** An area's stock and catch by year. A year that was not fished leaves a gap. */
function trendChart(words: Words, { seasons }: AreaOutcome): Chart {
  const { t } = words
  const rows = seasons.flatMap((result, index): (IntervalRow & { caught: number })[] => {
    const gap = index > 0 && seasonNumber(result) - seasonNumber(seasons[index - 1]) > 1
    const { opening, caught } = usableAccount(result)
    const row = { name: seasonName(result), ...opening, doubtful: !isTrusted(result), caught }
    return gap ? [{ name: '…', estimate: null, lower: 0, upper: 0, blank: true, caught: 0 }, row] : [row]
  })
  const chart = intervalChart(t, rows, { valueLabel: words.unit, across: '' })
  const bars: Layer = { kind: 'bars', ink: 'muted', points: rows.map(({ caught }, x) => ({ x, y: caught })) }
  return {
    ...chart,
    y: { ...chart.y, max: Math.max(chart.y.max ?? 0, 1.1 * largest(rows.map(({ caught }) => caught))) },
    layers: [bars, ...chart.layers],
  }
}

/** One area's chart. `captionsUsed` collects the captions, and one that would repeat is cut to the area's name. */
function areaFigure(
  words: Words,
  area: AreaOutcome,
  alone: boolean,
  aspect: number,
  captionsUsed: Set<string>,
): FigureBlock {
  const { t } = words
  const { result } = area.advice
  const [caption, chart] =
    area.seasons.length > 1
      ? [
          t(area.seasons.every(isTrusted) ? 'figure.trend' : 'figure.trendDoubtful', { level: result.level }),
          trendChart(words, area),
        ]
      : isTrusted(result)
        ? [t('figure.stockThrough'), stockChart(words, area.advice, 0)]
        : [t('figure.rateThrough'), timeChart(words, { ...result, expected: undefined }, area.series)]
  const repeated = captionsUsed.has(caption)
  captionsUsed.add(caption)
  return figure(
    repeated
      ? `${area.name}.`
      : alone
        ? caption
        : t('report.detail', { label: area.name, value: caption[0].toLowerCase() + caption.slice(1) }),
    { ...chart, aspect },
    { small: !alone },
  )
}

/** Each area's trend over the years, or its stock through a single season. Many areas are set side by side. */
export function trendFigures(words: Words, { areas }: Fishery): Block[] {
  const { t } = words
  const captionsUsed = new Set<string>()
  if (areas.length <= MOST_PANELS)
    return areas.map((area) =>
      areaFigure(
        words,
        area,
        areas.length === 1,
        areas.length === 1 ? 0.34 : areas.length === 2 ? 0.56 : 0.36,
        captionsUsed,
      ),
    )
  const rows = areas
    .slice(0, MOST_PLOTTED)
    .map(({ name, advice }) => ({ name, ...advice.account.opening, doubtful: !isTrusted(advice.result) }))
  const chart = intervalChart(t, rows, {
    valueLabel: words.withUnit('label.startingStock'),
  })
  return [
    figure(
      [
        t('figure.areas', { level: areas[0].advice.result.level }),
        ...(rows.length < areas.length ? [t('groups.onlyFirst', { count: rows.length })] : []),
      ].join(' '),
      { ...chart, aspect: (70 + 15 * rows.length) / 720 },
    ),
  ]
}

/** Which rule set each area's catch. Empty where no catch is advised. */
export function basisBlocks(words: Words, { areas }: Fishery): Block[] {
  const { t } = words
  const clauseOf = ({ advice }: AreaOutcome): string => {
    if (!advice.advised) return ''
    const { basis } = advice.advised
    return areas.length > MOST_NAMED && basis !== 'target' && basis !== 'escapement'
      ? t(`basis.brief.${basis}`, { rise: advice.settings.maxRise })
      : t('basis.is', { basis: basisClause(words, advice, basis) })
  }
  const sentences = byArea(t, areas, clauseOf)
  return sentences.length === 0
    ? []
    : [heading(t('advice.basisTitle')), paragraph([...sentences, t('quota.assumes')].join(' '))]
}
