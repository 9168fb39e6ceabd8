import type { Result } from '../analysis/assess'
import type { FitDetails } from '../analysis/details'
import { estimatorOf } from '../estimators/registry'
import { studentMultiplier } from '../numerics/distributions'
import { heightError, lineAt, type Line } from '../numerics/fit-line'
import { largest, smallest, spaced } from '../numerics/summaries'
import type { SeasonPeriod } from '../series/season'
import type { Series } from '../series/series'
import type { Words } from '../views/words'
import type { Chart, Layer, Point } from './chart'

type Place = (period: SeasonPeriod, index: number) => { x: number; y: number | null }

/** The fitted and the excluded periods, each of which can be clicked. */
function observed({ t }: Words, { periods }: Result, place: Place): Layer[] {
  const points = (used: boolean): Point[] =>
    periods.flatMap((period, index) => {
      const { x, y } = place(period, index)
      return period.used === used && y !== null && Number.isFinite(y)
        ? [{ x, y, id: period.label, label: period.label }]
        : []
    })
  return [
    { kind: 'points', name: t('chart.observed'), ink: 'accent', points: points(true) },
    { kind: 'points', name: t('chart.excluded'), ink: 'second', shape: 'crossRot', points: points(false) },
  ]
}

function fitted(
  { t }: Words,
  { periods, expected }: Result,
  x: (period: SeasonPeriod, index: number) => number,
): Layer {
  const points = periods.flatMap((period, index) =>
    typeof expected?.[index] === 'number' && period.effort !== 0 ? [{ x: x(period, index), y: expected[index] }] : [],
  )
  return { kind: 'line', name: t('chart.fitted'), ink: 'text', points }
}

function belt({ t }: Words, line: Line, level: number, to: number): Extract<Layer, { kind: 'band' }> {
  const multiplier = studentMultiplier(level, line.degrees)
  const points = spaced(0, to, 80).map((x) => ({
    x,
    low: lineAt(line, x) - multiplier * heightError(line, x),
    high: lineAt(line, x) + multiplier * heightError(line, x),
  }))
  return { kind: 'band', name: t('chart.belt', { level }), ink: 'accent', points }
}

/** Bailey's Figure 1: the line and its belt carried down to the axis, where the estimate and its limits stand. */
export function leslieChart(words: Words, result: Result): Chart {
  const { t } = words
  const { n0, line, periods, totalCatch } = result
  const trusted = result.verdict.grade !== 'unacceptable'
  const reach =
    n0.estimate === null
      ? totalCatch
      : Math.min(n0.upper ?? 1.3 * n0.estimate, 2.5 * n0.estimate, trusted ? Infinity : 6 * totalCatch)
  const max = 1.06 * Math.max(reach, totalCatch) || 1
  const layers = observed(words, result, (period) => ({ x: period.cumulativeCatch, y: period.cpue }))
  const lastX = periods.at(-1)?.cumulativeCatch ?? 0
  const lastY = line ? lineAt(line, lastX) : (result.expected?.at(-1) ?? null)
  layers.push(
    line
      ? {
          kind: 'line',
          name: t('chart.fitted'),
          ink: 'text',
          points: [
            { x: 0, y: lineAt(line, 0) },
            { x: lastX, y: lineAt(line, lastX) },
          ],
        }
      : fitted(words, result, (period) => period.cumulativeCatch),
  )
  if (line) layers.push(belt(words, line, result.level, max))
  if (n0.estimate !== null && lastY !== null) {
    layers.push({
      kind: 'line',
      ink: 'text',
      dashed: true,
      points: [
        { x: lastX, y: lastY },
        { x: n0.estimate, y: 0 },
      ],
    })
    const flags = [
      ...(trusted && n0.lower > 0 ? [{ x: n0.lower, label: t('chart.lower', { value: n0.lower }) }] : []),
      ...(!trusted || n0.upper === null ? [] : [{ x: n0.upper, label: t('chart.upper', { value: n0.upper }) }]),
      ...(trusted ? [{ x: n0.estimate, label: t('chart.estimate', { value: n0.estimate }), strong: true }] : []),
    ]
    layers.push({ kind: 'flags', flags })
  }
  const top = largest([...periods.map((period) => period.cpue ?? 0), line ? lineAt(line, 0) : 0])
  return {
    x: { label: words.withUnit('label.cumulativeCatch'), min: 0, max },
    y: { label: words.rateLabel, min: 0, max: 1.12 * top || 1 },
    layers,
  }
}

function deluryChart(words: Words, result: Result, line: Line, efforts: number[]): Chart {
  const max = 1.04 * largest(efforts) || 1
  const band = belt(words, line, result.level, max)
  const logs = [
    ...result.periods.flatMap(({ cpue }) => (cpue ? [Math.log(cpue)] : [])),
    ...band.points.flatMap(({ low, high }) => [low, high]),
  ]
  return {
    x: { label: words.withEffort('label.cumulativeEffort'), min: 0, max },
    y: { label: words.t('label.logRate'), min: smallest(logs) - 0.1, max: largest(logs) + 0.1 },
    layers: [
      ...observed(words, result, (period, index) => ({
        x: efforts[index],
        y: period.cpue ? Math.log(period.cpue) : null,
      })),
      {
        kind: 'line',
        name: words.t('chart.fitted'),
        ink: 'text',
        points: [0, max].map((x) => ({ x, y: lineAt(line, x) })),
      },
      band,
    ],
  }
}

/** Catch rate in each period. Given the whole series, it also shows the periods outside the window. */
export function timeChart(words: Words, result: Result, series?: Series): Chart {
  const inside = result.periods.map(({ label }) => label)
  const first = Math.max(0, series?.periods.findIndex(({ label }) => label === inside[0]) ?? 0)
  const end = series?.periods.findIndex(({ label }) => label === inside.at(-1)) ?? -1
  const [before, after] = [series?.periods.slice(0, first) ?? [], series?.periods.slice(end + 1) ?? []]
  const outside = [
    ...before.map((period, x) => ({ period, x })),
    ...after.map((period, index) => ({ period, x: first + inside.length + index })),
  ]
  const points = outside.flatMap(({ period: { cpue, label }, x }) =>
    cpue === null ? [] : [{ x, y: cpue, id: label, label }],
  )
  return {
    x: {
      label: words.periodLabel,
      categories: [...before.map(({ label }) => label), ...inside, ...after.map(({ label }) => label)],
    },
    y: { label: words.rateLabel, min: 0 },
    layers: [
      ...observed(words, result, (period, index) => ({ x: first + index, y: period.cpue })),
      { kind: 'points', name: words.t('chart.outside'), ink: 'muted', hollow: true, points },
      fitted(words, result, (_, index) => first + index),
    ],
  }
}

/** The plot that suits the method, and the name of its kind. */
export function mainChart(
  words: Words,
  result: Result,
): { kind: 'leslie' | 'delury' | 'competing' | 'time'; chart: Chart } {
  const { family } = estimatorOf(result.method)
  if (result.cumulativeEffort && result.line)
    return { kind: 'delury', chart: deluryChart(words, result, result.line, result.cumulativeEffort) }
  if (family === 'closed') return { kind: 'leslie', chart: leslieChart(words, result) }
  if (family !== 'competing') return { kind: 'time', chart: timeChart(words, result) }
  const layers = [
    ...observed(words, result, (period) => ({ x: period.cumulativeCatch, y: period.cpue })),
    fitted(words, result, (period) => period.cumulativeCatch),
  ]
  return {
    kind: 'competing',
    chart: {
      x: { label: words.withUnit('label.cumulativeCatch'), min: 0 },
      y: { label: words.rateLabel, min: 0 },
      layers,
    },
  }
}

export function residualChart(words: Words, result: Result): Chart {
  const { periods, expected } = result
  return {
    x: { label: words.periodLabel, categories: periods.map(({ label }) => label) },
    y: { label: words.t('label.residual') },
    layers: [
      ...observed(words, result, ({ cpue }, x) => ({
        x,
        y: cpue === null || typeof expected?.[x] !== 'number' ? null : cpue - expected[x],
      })),
      { kind: 'line', ink: 'muted', points: [-0.5, periods.length - 0.5].map((x) => ({ x, y: 0 })) },
    ],
  }
}

export function profileChart(words: Words, result: Result, profile: FitDetails['profile']): Chart {
  const [min, max] = [profile[0].stock, profile[profile.length - 1].stock]
  return {
    x: { label: words.withUnit('label.startingStock'), min, max },
    y: { label: words.t('label.misfit'), min: 0, max: 2.5 },
    layers: [
      { kind: 'line', ink: 'accent', points: profile.map(({ stock, rise }) => ({ x: stock, y: rise })) },
      {
        kind: 'line',
        name: words.t('label.limits', { level: result.level }),
        ink: 'second',
        dashed: true,
        points: [min, max].map((x) => ({ x, y: 1 })),
      },
    ],
  }
}

export function mortalityChart(words: Words, curve: FitDetails['mortality']): Chart {
  const points = curve.flatMap(({ mortality, estimate }) => (estimate === null ? [] : [{ x: mortality, y: estimate }]))
  return {
    x: { label: words.t('option.mortality'), min: 0 },
    y: { label: words.withUnit('label.startingStock'), min: 0 },
    layers: [
      { kind: 'line', ink: 'accent', points },
      { kind: 'points', ink: 'accent', points },
    ],
  }
}
