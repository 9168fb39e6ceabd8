import { fitSimulated, millerMohnTable, type Performance } from '../../jobs/trust/performance'
import { estimatorOf } from '../../models/estimators/registry'
import type { SimulatedSeason } from '../../models/simulation/scenarios'
import type { Translator } from '../../words/translator'
import { figure, numeric, paragraph, table, type Block } from '../blocks/blocks'
import { plainWords } from '../blocks/words'
import type { Chart, Layer } from '../charts/chart'
import { leslieChart } from '../methods/depletion-charts'
import { gradeText } from './summary'

function overTime(t: Translator, label: string, lines: { name?: string; values: number[] }[]): Chart {
  const layers = lines.map(({ name, values }, index): Layer => ({
    kind: 'line',
    name,
    ink: index === 0 ? 'accent' : 'second',
    dashed: index > 0,
    points: values.map((y, x) => ({ x: x + 1, y })),
  }))
  return {
    x: { label: t('label.period'), min: 1, max: lines[0].values.length },
    y: { label, min: 0 },
    layers,
    aspect: 0.45,
  }
}

/** One simulated season, and what Leslie's method makes of it. */
export function simulatedBlocks(t: Translator, season: SimulatedSeason, stock: number): Block[] {
  const result = fitSimulated(season)
  const { estimate } = result.n0
  const { inshore, offshore } = season
  const bins = inshore &&
    offshore && [
      { name: t('simulator.inshore'), values: inshore },
      { name: t('simulator.offshore'), values: offshore },
    ]
  const params = {
    stock,
    estimate: estimate ?? 0,
    meanCpue: result.meanCpue ?? 0,
    grade: gradeText(t, result.verdict.grade),
  }
  const chart = leslieChart(plainWords(t), result)
  return [
    paragraph(t(estimate === null ? 'simulator.outcomeNone' : 'simulator.outcome', params)),
    figure(t('simulator.leslie'), { ...chart, y: { ...chart.y, label: t('label.rate') }, aspect: 0.55 }),
    ...(bins ? [figure(t('simulator.bins'), overTime(t, t('label.stock'), bins))] : []),
    figure(t('label.catch'), overTime(t, t('label.catch'), [{ values: season.catches }])),
    ...(bins ? [figure(t('label.effort'), overTime(t, t('label.effort'), [{ values: season.efforts }]))] : []),
  ]
}

export function performanceTable(t: Translator, rows: Performance[], replicates: number): Block {
  const columns = [
    t('label.method'),
    t('simulator.bias'),
    t('simulator.coverage'),
    t('simulator.noEstimate'),
    t('grade.acceptable'),
  ]
  const cells = rows.map(({ method, bias, coverage, noEstimate, acceptable }) => [
    t(estimatorOf(method).name),
    ...[bias, coverage, noEstimate, acceptable].map((share) => numeric(share, 'percent')),
  ])
  return table(t('table.performance', { replicates }), columns, cells)
}

export function millerMohnBlocks(t: Translator): Block[] {
  const rows = millerMohnTable()
  const printedAs = (label: string): string => t('simulator.printed', { label })
  const columns = [
    t('simulator.scenario'),
    t('method.leslie'),
    printedAs(t('method.leslie')),
    'q',
    printedAs('q'),
    t('label.meanCpue'),
    printedAs(t('label.meanCpue')),
  ]
  const cells = rows.map(({ id, printed, result }) => [
    t(`scenario.${id}`),
    numeric(result.n0.estimate && Math.round(result.n0.estimate), 'exact'),
    numeric(printed[0], 'exact'),
    numeric(result.q.estimate, 'fixed'),
    numeric(printed[1], 'fixed'),
    numeric(result.meanCpue, 'fixed'),
    numeric(printed[2]),
  ])
  return [
    table(
      t('table.millerMohn'),
      columns,
      cells,
      rows.map(({ id }) => id),
    ),
    paragraph(t('simulator.patchNote'), 'quiet'),
  ]
}
