import { assess, plainOptions } from '../assessment/assess'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { normalMultiplier, normalProbability } from '../numerics/distributions'
import type { Interval } from '../numerics/interval'
import type { Series } from '../series/series'

const LEVELS = [0.01, 0.2, 0.4, 0.6, 0.8, 0.9, 0.95, 0.99, 0.999]

/** The chance that a quantity is below a value. */
export type ChanceBelow = (quantity: (result: Result) => Interval, value: number) => number

/**
 * Chances are read from the method's own limits: if the lower 80% limit is x, the chance of being below x is 10%. The
 * fit is repeated at nine levels, and the normal score is interpolated between them on the scale of 1/(x + T), on
 * which the limits are nearly symmetric and "no upper limit" is zero.
 */
export function chancesOf(series: Series, options: Options): ChanceBelow {
  const results = LEVELS.map((level) => assess(series, plainOptions(options, { level, interval: 'default' })))
  const scaled = (value: number | null): number => (value === null ? 0 : -1 / (value + results[0].totalCatch))
  return (quantity, value) => {
    const points = [
      ...results
        .map((result) => ({ at: scaled(quantity(result).lower), score: -normalMultiplier(result.level) }))
        .reverse(),
      ...results.map((result) => ({ at: scaled(quantity(result).upper), score: normalMultiplier(result.level) })),
    ]
    const above = points.findIndex(({ at }) => at >= scaled(value))
    if (above <= 0) return above === 0 ? 0 : 1
    const [low, high] = [points[above - 1], points[above]]
    return normalProbability(low.score + ((high.score - low.score) * (scaled(value) - low.at)) / (high.at - low.at))
  }
}
