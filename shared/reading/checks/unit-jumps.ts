import { differences, median } from '../../maths/summaries'
import type { Finding } from '../finding'
import type { Recipe } from '../recipe/recipe'
import { areasOf, seasonName, yearColumn } from '../series/areas'
import { confirmation } from '../series/row-findings'
import type { Stocks } from '../series/series'
import type { Doubt } from './doubt'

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
    const jumps = differences(seasons.map(({ rate }) => Math.log(rate)))
    const at = jumps.findIndex((jump) => Math.abs(jump) > Math.log(JUMP))
    if (at < 0) return []
    const [low, high] = seasons.slice(at, at + 2).sort((a, b) => a.rate - b.rate)
    const params = { high: high.name, low: low.name, times: high.rate / low.rate }
    const remedies = [confirmation(recipe, 'units', 'remedy.valueRight')]
    const finding: Finding = { code: 'suspect-value', wording: 'unit-jump', grade: 'marginal', params, remedies }
    // Either side of the jump may be the wrong one.
    return { groups: new Set(all.map(({ key }) => key)), finding }
  })
}
