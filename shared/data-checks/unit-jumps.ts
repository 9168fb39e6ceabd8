import { median } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import { areasOf, seasonName, yearColumn } from '../series/areas'
import type { Stocks } from '../series/series'
import { confirmation, type Doubt } from './doubt'

/** Minutes for hours is a factor of 60, and tonnes for kilograms one of 1,000. A stock seldom changes this much in a year. */
const JUMP = 30
const FEWEST_PERIODS = 3

/** Looks for a season whose catch rates are of another order than the last one's, as when a unit changed under one header. */
export function unitJumps({ groups, arePasses }: Stocks, recipe: Recipe): Doubt[] {
  if (arePasses || yearColumn(groups[0]) === undefined || recipe.confirmed.includes('units')) return []
  return areasOf(groups).flatMap((all) => {
    const seasons = all.flatMap((series) => {
      const rates = series.periods.flatMap(({ cpue }) => cpue || [])
      return rates.length < FEWEST_PERIODS ? [] : [{ name: seasonName(series), rate: median(rates) }]
    })
    const at = seasons.findIndex(
      ({ rate }, nth) => nth > 0 && Math.abs(Math.log(rate / seasons[nth - 1].rate)) > Math.log(JUMP),
    )
    if (at < 0) return []
    const [low, high] = [seasons[at - 1], seasons[at]].sort((a, b) => a.rate - b.rate)
    return [
      {
        // Either side of the jump may be the wrong one.
        groups: new Set(all.map(({ key }) => key)),
        finding: {
          code: 'suspect-value',
          wording: 'unit-jump',
          grade: 'marginal',
          params: { high: high.name, low: low.name, times: high.rate / low.rate },
          remedies: [confirmation(recipe, 'units', 'remedy.valueRight')],
        },
      },
    ]
  })
}
