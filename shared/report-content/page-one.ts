import type { Advice } from '../advice/advise'
import { yearColumn } from '../advice/seasons'
import { supported } from '../assessment/assess'
import { figure, paragraph, type Block } from '../blocks/blocks'
import { intervalChart } from '../charts/interval-chart'
import { isTrusted } from '../fitting/result'
import { REPORT } from '../project/report-settings'
import { describeScope } from '../recipe/describe-recipe'
import { RECIPE } from '../recipe/recipe'
import { groupName } from '../series/series'
import { adviceSentences } from '../views/advice-view'
import { gradeCounts } from '../views/compare-view'
import { mainFigure } from '../views/fit-view'
import { headline, keyFacts, verdictNotice } from '../views/summary'
import { isPersonal } from './privacy'
import type { ReportContext } from './report'

function titleBlock({ words, settings, provenance, stocks, featured, analysis }: ReportContext, title: string): Block {
  const { t } = words
  const series = stocks.groups[featured]
  const year = series && yearColumn(series)
  const last = (series ?? stocks.groups[0]).periods.at(-1)
  const latest = !series || stocks.groups.every(({ periods }) => (periods.at(-1)?.day ?? 0) <= (last?.day ?? 0))
  const details = [
    [t.pick(REPORT.stock.label), settings.stock || provenance.name],
    [t('label.group'), series && Object.keys(series.group).some((name) => name !== year) ? groupName(series) : ''],
    [t.pick(RECIPE.catch.label), analysis.recipe.speciesColumns.length > 0 ? analysis.recipe.catch.join(' + ') : ''],
    [t.pick(REPORT.area.label), settings.area],
    ...describeScope(t, analysis.recipe, (column) => !settings.showNames && isPersonal(analysis, column)),
    [
      t.pick(REPORT.season.label),
      settings.season || (year ? series.group[year] : (provenance.through?.slice(0, 4) ?? '')),
    ],
    [t.pick(REPORT.author.label), settings.author],
    [
      t('report.through'),
      (latest ? provenance.through : null) ??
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
    .map((result) => ({ name: groupName(result), stock: result.n0.estimate ?? 0 }))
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
  const rows = results.slice(0, 60).map((result, index) => ({
    name: results.length > 8 ? String(index + 1) : groupName(result),
    ...supported(result).n0,
    doubtful: !isTrusted(result),
  }))
  const chart = intervalChart(t, rows, {
    valueLabel: words.withUnit('label.startingStock'),
    across: t(results.length > 8 ? 'report.groupOrder' : 'label.group'),
  })
  return [
    paragraph([gradeCounts(words, results), spread, t('report.readEach')].join(' '), 'lead'),
    figure(t('figure.groups', { level: results[0].level }), chart),
  ]
}

/** The page that stands alone: plain sentences, key figures, the verdict and one figure. */
export function pageOne(context: ReportContext, title: string, advice: Advice | null): Block[] {
  const { words, results, featured, analysis, provenance } = context
  const { t, amount, range } = words
  const opening = [
    titleBlock(context, title),
    ...(provenance.dataset.simulated ? [paragraph(t('data.simulated'), 'quiet')] : []),
  ]
  if (!advice) return [...opening, ...manyGroups(context)]
  const result = results[featured]
  const { remaining } = advice
  const left =
    isTrusted(result) && remaining.estimate !== null
      ? t('report.left', { stock: amount(remaining.estimate), limits: range(remaining) })
      : null
  const sentences = [
    headline(words, result),
    left,
    ...adviceSentences(words, advice, analysis.advice),
    t(`report.trust.${result.verdict.grade}`),
  ]
  const main = mainFigure(words, result)
  return [
    ...opening,
    paragraph(sentences.filter(Boolean).join(' '), 'lead'),
    keyFacts(words, result, false),
    verdictNotice(t, result, 3),
    { ...main, chart: { ...main.chart, aspect: 0.44 } },
  ]
}
