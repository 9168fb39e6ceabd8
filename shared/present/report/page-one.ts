import { hasRule } from '../../jobs/advice/area-settings'
import { isTrusted, usableAccount } from '../../models/fitting/result'
import { REPORT } from '../../project/report-settings'
import { describeScope } from '../../reading/recipe/describe-recipe'
import { RECIPE } from '../../reading/recipe/recipe'
import { areaTitle, nextSeasonName, seasonName, yearColumn } from '../../reading/series/areas'
import { groupName } from '../../reading/series/series'
import { dayOf } from '../../table/calendar'
import { figure, paragraph, type Block } from '../blocks/blocks'
import { intervalChart } from '../charts/interval-chart'
import { fisheryBlocks } from '../views/advice-view'
import { gradeCounts } from '../views/compare-view'
import { isPersonal } from './privacy'
import type { ReportContext } from './report'

function titleBlock(
  { words, settings, provenance, stocks, featured, analysis, fishery }: ReportContext,
  title: string,
): Block {
  const { t } = words
  const series = stocks.groups[featured]
  const year = series && yearColumn(series)
  const lastPeriods = fishery.current.flatMap(
    (area) => area.series.periods.findLast((period) => period.catch !== null) ?? [],
  )
  const last = lastPeriods.toSorted((a, b) => (a.step ?? 0) - (b.step ?? 0)).at(-1)
  const isLatestSeason =
    !series ||
    stocks.groups.every(
      ({ periods }) => (periods.findLast((period) => period.catch !== null)?.day ?? 0) <= (last?.day ?? 0),
    )
  const details = [
    [t.pick(REPORT.stock.label), settings.stock || provenance.name],
    [t('label.group'), series && Object.keys(series.group).some((name) => name !== year) ? areaTitle(series) : ''],
    [t.pick(RECIPE.catch.label), analysis.recipe.speciesColumns.length > 0 ? analysis.recipe.catch.join(' + ') : ''],
    [t.pick(REPORT.area.label), settings.area],
    ...describeScope(t, analysis.recipe, (column) => !settings.showNames && isPersonal(analysis, column)),
    [
      t.pick(REPORT.season.label),
      settings.season || seasonName(fishery.current[0].series) || (provenance.through?.slice(0, 4) ?? ''),
    ],
    [t.pick(REPORT.author.label), settings.author],
    [
      t('report.through'),
      (isLatestSeason && provenance.through ? t.date(dayOf(provenance.through) ?? 0, true) : null) ??
        (/^\d+$/.test(last?.label ?? '')
          ? `${analysis.recipe.period ?? words.periodLabel} ${last?.label}`
          : (last?.label ?? '')),
    ],
  ]
  return {
    kind: 'title',
    text: title,
    logo: settings.logo ?? undefined,
    details: details.filter(([, value]) => value).map(([label, value]) => t('report.detail', { label, value })),
  }
}

function manyGroups({ words, results }: ReportContext): Block[] {
  const { t, amount } = words
  const usable = results
    .filter(isTrusted)
    .map((result) => ({ name: groupName(result), stock: result.account.opening.estimate ?? 0 }))
    .sort((a, b) => a.stock - b.stock)
  const [least, most] = [usable[0], usable[usable.length - 1]]
  const spread =
    usable.length > 1
      ? t('report.spread', {
          low: amount(least.stock),
          lowName: least.name,
          high: amount(most.stock),
          highName: most.name,
        })
      : usable.length === 1
        ? t('report.onlyOne', { name: least.name, stock: amount(least.stock) })
        : t('report.noneUsable')
  const all = results.map((result) => ({
    name: groupName(result),
    ...usableAccount(result).opening,
    doubtful: !isTrusted(result),
  }))
  const rows =
    all.length > MOST_PLOTTED
      ? all.toSorted((a, b) => (b.estimate ?? 0) - (a.estimate ?? 0)).slice(0, MOST_PLOTTED)
      : all
  const chart = intervalChart(t, rows, { valueLabel: words.withUnit('label.startingStock') })
  const caption = [
    t('figure.groups', { level: results[0].level }),
    ...(rows.length < all.length ? [t('report.largestGroups', { count: rows.length, total: all.length })] : []),
  ]
  return [
    paragraph([gradeCounts(words, results), spread, t('report.readEach')].join(' '), 'lead'),
    figure(caption.join(' '), chart),
  ]
}

/** The most groups whose names fit beside a chart on page one. */
const MOST_PLOTTED = 14

/** With more areas than this, page one lists only those worst off. */
const MOST_AREAS = 8

/** Whether page one compares many groups in place of giving advice. It does so only if no area has a rule. */
const comparesGroups = ({ fishery: { areas }, stocks }: Pick<ReportContext, 'fishery' | 'stocks'>): boolean =>
  areas.length > (stocks.arePasses ? 1 : MOST_AREAS) && areas.every(({ advice }) => !hasRule(advice.settings))

/** The title that the user gave, or else one that says what the advice is for. */
export function titleOf({ words: { t }, settings, fishery }: ReportContext): string {
  if (settings.title || !fishery.areas.some(({ advice }) => advice.advised))
    return settings.title || t('report.defaultTitle')
  const season = nextSeasonName(fishery.current[0].series)
  return season === null ? t('report.adviceTitle') : t('report.adviceTitleFor', { season })
}

/** A season that was fished within this many days of the report may still be open. */
const UNDER_WAY_DAYS = 14

/** The page that stands alone: the advice, each area's state, the trend, and what could make it wrong. */
export function pageOne(context: ReportContext): Block[] {
  const { words, outcome, fishery, provenance } = context
  const count = fishery.areas.length
  const daysSinceData = (dayOf(provenance.today) ?? NaN) - (dayOf(provenance.through ?? '') ?? NaN)
  return [
    titleBlock(context, titleOf(context)),
    ...(provenance.dataset.simulated ? [paragraph(words.t('data.simulated'), 'quiet')] : []),
    ...(comparesGroups(context)
      ? manyGroups(context)
      : fisheryBlocks(
          words,
          outcome,
          fishery,
          { areas: MOST_AREAS, caveats: count <= 2 ? 4 : 2 },
          daysSinceData <= UNDER_WAY_DAYS,
        )),
  ]
}
