import { message, type Message } from '../messages/message'
import { columnNamed, type Table } from '../table/table'
import { groupKey } from './group-rows'
import { ROWS, type Recipe } from './recipe'
import type { PeriodName } from './series'
import { tallyOf, type GroupTallies } from './tally'
import { tallyRows } from './tally-rows'

/** Where the species stands among the grouping columns, or −1. In a file of fish it is taken to be the last of several. */
export function speciesPlace(table: Table, recipe: Recipe): number {
  if (recipe.species === null) return recipe.catch.includes(ROWS) && recipe.by.length > 1 ? recipe.by.length - 1 : -1
  return recipe.by.indexOf(columnNamed(table, recipe.species).name)
}

/**
 * A file with a row per fish, or per species of each trip, has no row where a species was not caught. That fishing
 * still happened, so each species takes the periods and the effort of all the fishing in its group.
 */
export function addSpeciesZeros(table: Table, recipe: Recipe, groups: GroupTallies[], fished: Uint32Array): void {
  if (recipe.period === null || (!recipe.catch.includes(ROWS) && recipe.trip.length === 0)) return
  const place = speciesPlace(table, recipe)
  if (place < 0 && !recipe.filters.some((filter) => filter.column === recipe.species)) return
  const others = <Item>(items: Item[]): Item[] => items.filter((_, index) => index !== place)
  const all = tallyRows(table, { ...recipe, by: others(recipe.by) }, fished, '').groups
  const parents = new Map(all.map((group) => [groupKey(group.labels), group]))
  for (const group of groups) {
    const own = new Map([...group.periods.keys()].map((name) => [name.step ?? groupKey([name.label]), name]))
    const periods = [...(parents.get(groupKey(others(group.labels)))?.periods.values() ?? [])].map((whole) => {
      const name = own.get(whole.name.step ?? groupKey([whole.name.label]))
      const tally = tallyOf(group, name ?? whole.name)
      // A species whose own catch is missing stays missing.
      if (!name || tally.known) Object.assign(tally, { known: true, sampledEffort: whole.sampledEffort })
      return [tally.name, tally] as const
    })
    group.periods = new Map(periods)
  }
}

/** In a file of fish, a pass that has no row although a later one does was fished and caught nothing. */
export function addEmptyPasses(groups: GroupTallies[]): Message[] {
  let added = 0
  for (const group of groups) {
    const names = [...group.periods.keys()]
    const last = names.reduce((highest, name) => Math.max(highest, name.number ?? 0), 0)
    for (let number = 1; number < Math.min(last, 30); number++) {
      if (names.some((name) => name.number === number)) continue
      const name: PeriodName = {
        label: names[0].label.replace(/\d+|^\D+$/, String(number)),
        number,
        step: number,
        day: null,
      }
      Object.assign(tallyOf(group, name), { known: true, sampledEffort: 1 })
      added++
    }
  }
  return added > 0 ? [message('series.emptyPasses', { count: added })] : []
}
