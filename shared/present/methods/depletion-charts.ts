import { lineAt, type Line } from '../../maths/fit-line'
import { largest, smallest } from '../../maths/summaries'
import type { Result } from '../../models/fitting/result'
import type { Words } from '../blocks/words'
import type { Chart } from '../charts/chart'
import { beltLayer, fittedLayer, observedLayers } from './fit-layers'

/** Bailey's Figure 1: the line and its belt carried down to the axis, where the estimate and its limits stand. */
export function leslieChart(words: Words, result: Result): Chart {
  const { t } = words
  const { n0, line, periods, totalCatch } = result
  const trusted = result.verdict.grade !== 'unacceptable'
  const farthestStock =
    n0.estimate === null
      ? totalCatch
      : Math.min(n0.upper ?? 1.3 * n0.estimate, 2.5 * n0.estimate, trusted ? Infinity : 6 * totalCatch)
  const max = 1.06 * Math.max(farthestStock, totalCatch) || 1
  const layers = observedLayers(words, result, (period) => ({ x: period.cumulativeCatch, y: period.cpue }))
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
      : fittedLayer(words, result, (period) => period.cumulativeCatch),
  )
  if (line) layers.push(beltLayer(words, line, result, max))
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
      ...(trusted && n0.estimate >= n0.lower
        ? [{ x: n0.estimate, label: t('chart.estimate', { value: n0.estimate }), strong: true }]
        : []),
    ]
    layers.push({ kind: 'flags', flags })
  }
  const top = largest([...periods.map((period) => period.cpue ?? 0), line ? lineAt(line, 0) : 0])
  return {
    x: { label: words.withUnit('label.cumulativeCatch'), min: 0, max },
    y: { ...words.rateAxis, min: 0, max: 1.12 * top || 1 },
    layers,
  }
}

/** DeLury's plot: the logarithm of catch rate against cumulative effort. */
export function deluryChart(words: Words, result: Result, line: Line, efforts: number[]): Chart {
  const max = 1.04 * largest(efforts) || 1
  const band = beltLayer(words, line, result, max)
  const logs = [
    ...result.periods.flatMap(({ cpue }) => (cpue ? [Math.log(cpue)] : [])),
    ...band.points.flatMap(({ low, high }) => [low, high]),
  ]
  return {
    x: { label: words.withEffort('label.cumulativeEffort'), min: 0, max },
    y: { label: words.t('label.logRate'), min: smallest(logs) - 0.1, max: largest(logs) + 0.1 },
    layers: [
      ...observedLayers(words, result, (period, index) => ({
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

/** Observed and fitted catch rate against cumulative catch, for a model that is no straight line. */
export const curveChart = (words: Words, result: Result): Chart => ({
  x: { label: words.withUnit('label.cumulativeCatch'), min: 0 },
  y: { ...words.rateAxis, min: 0 },
  layers: [
    ...observedLayers(words, result, (period) => ({ x: period.cumulativeCatch, y: period.cpue })),
    fittedLayer(words, result, (period) => period.cumulativeCatch),
  ],
})
