import type { FitDetails } from '../../models/fitting/fit-details'
import { fittedStockLabel, type Result } from '../../models/fitting/result'
import type { Series } from '../../reading/series/series'
import type { Words } from '../blocks/words'
import type { Chart } from '../charts/chart'
import { fittedLayer, observedLayers } from './fit-layers'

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
    y: { ...words.rateAxis, min: 0 },
    layers: [
      ...observedLayers(words, result, (period, index) => ({ x: first + index, y: period.cpue })),
      { kind: 'points', name: words.t('chart.outside'), ink: 'muted', hollow: true, points },
      fittedLayer(words, result, (_, index) => first + index),
    ],
  }
}

export function residualChart(words: Words, result: Result): Chart {
  const { periods, expected } = result
  return {
    x: { label: words.periodAxis, categories: periods.map(({ label }) => label) },
    y: { label: words.t('label.residual'), scale: words.rateAxis.scale },
    layers: [
      ...observedLayers(words, result, ({ cpue }, x) => ({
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
    x: { label: words.withUnit(fittedStockLabel(result)), min, max },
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
