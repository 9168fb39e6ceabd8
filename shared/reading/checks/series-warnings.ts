import { message, type Message } from '../../words/message'
import type { Recipe } from '../recipe/recipe'
import type { GroupTallies, Tally } from '../series/tally'

/** What a user should know about the periods that their rows were summed into. */
export function seriesWarnings(recipe: Recipe, groups: GroupTallies[]): Message[] {
  const lists = groups.map((group) => [...group.periods.values()])
  const count = (test: (tally: Tally) => boolean): number =>
    lists.reduce((total, list) => total + list.filter(test).length, 0)
  const warnings: Message[] = []
  if (recipe.meanWeight !== null || recipe.meanWeightTable) {
    const borrowed = count((tally) => tally.counted === 0)
    if (borrowed > 0) warnings.push(message('series.borrowedWeight', { count: borrowed }))
  }
  if (recipe.removals !== null || recipe.removalsTable) {
    const lacking = count((tally) => tally.landings === null && tally.known)
    const short = count((tally) => tally.landings !== null && tally.landings < tally.removals * 0.999)
    if (lacking > 0) warnings.push(message('series.noLandings', { count: lacking }))
    if (short > 0) warnings.push(message('series.landingsBelowCatch', { count: short }))
  }
  return warnings
}
