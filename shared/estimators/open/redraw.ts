import type { Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import type { Random } from '../../numerics/random'
import type { Season } from '../../season/season'
import { parameterCount } from './fit'

/** The bootstrap's source of new catches from an open stock: the fitted catch, with errors of the model's own kind and spread. */
export function openRedraw(season: Season, fitted: Fit, options: Options): (random: Random) => number[] {
  const spread = Math.sqrt((fitted.rss ?? 0) / (season.used.length - parameterCount(season, options)))
  const { mortality = 0, stockExponent = 1, stock = [] } = fitted.open ?? {}
  const half = Math.exp(-mortality / 2)
  return (random) => {
    // How far the redrawn stock has drifted from the fitted one through its different catches.
    let surplus = 0
    return season.periods.map((period, index) => {
      const observed = period.catch ?? 0
      const present = Math.max(stock[index] * 1e-6, stock[index] + surplus)
      const typical = (fitted.expected?.[index] ?? 0) * (period.effort ?? 0) * (present / stock[index]) ** stockExponent
      const drawn =
        options.errors === 'normal'
          ? Math.max(0, typical + spread * random.normal())
          : typical * Math.exp(spread * random.normal())
      const caught = period.used ? Math.min(drawn, present * half) : observed
      surplus = surplus * half ** 2 + (observed - caught) * half
      return caught
    })
  }
}
