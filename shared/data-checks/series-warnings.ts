import { message, type Message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import type { GroupTallies, Tally } from '../series/tally'

/** A pause this long, in days, is more likely to lie between seasons than inside one. */
const OFF_SEASON = 150

function spansSeasons(tallies: Tally[]): boolean {
  const days = tallies.flatMap(({ name }) => (name.day === null ? [] : [name.day])).sort((a, b) => a - b)
  return days.some((day, index) => index > 0 && day - days[index - 1] > OFF_SEASON)
}

/** Whether week or month numbers start again at 1 part-way, as in a winter season. Sorting them would then put January first. */
function crossesNewYear(tallies: Tally[]): boolean {
  const numbers = tallies.map(({ name }) => (name.day === null ? (name.number ?? NaN) : NaN))
  const falls = numbers.flatMap((number, index) => (number < numbers[index - 1] ? [index] : []))
  return (
    falls.length === 1 &&
    [12, 51, 52, 53].includes(numbers[falls[0] - 1]) &&
    numbers[falls[0]] === 1 &&
    numbers[numbers.length - 1] < numbers[0] - 1
  )
}

/** What a user should know about the periods that their rows were summed into. */
export function seriesWarnings(recipe: Recipe, groups: GroupTallies[]): Message[] {
  const lists = groups.map((group) => [...group.periods.values()])
  const count = (test: (tally: Tally) => boolean): number =>
    lists.reduce((total, list) => total + list.filter(test).length, 0)
  const warnings: Message[] = []
  if (lists.some(spansSeasons)) warnings.push(message('series.severalSeasons'))
  if (lists.some(crossesNewYear)) warnings.push(message('series.newYear'))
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
