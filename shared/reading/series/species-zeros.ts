import { columnNamed, fold, type Table } from '../../table/table'
import { groupKey } from '../recipe/group-rows'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import type { PeriodName } from './series'
import { Tally, type GroupTallies } from './tally'
import { tallyRows } from './tally-rows'

/** Where the species stands among the grouping columns, or −1. In a file of fish it is taken to be the last of several. */
function speciesPlace(table: Table, recipe: Recipe): number {
  const { species, by } = recipe
  if (species !== null) return by.indexOf(columnNamed(table, species).name)
  if (!recipe.catch.includes(ROWS) || by.length < 2) return -1
  const last = by[by.length - 1]
  const namesVisit =
    last === YEAR || holds(recipe, last, 'place', 'season', 'visit') || columnNamed(table, last).type === 'date'
  return namesVisit ? -1 : by.length - 1
}

/**
 * A file with a row per fish, or per species of each trip, has no row where a species was not caught. That fishing
 * still happened, so each species takes the periods and the effort of all the fishing in its group.
 */
export function addSpeciesZeros(table: Table, recipe: Recipe, groups: GroupTallies[], fished: Uint32Array): void {
  if (recipe.period === null || (!recipe.catch.includes(ROWS) && recipe.trip.length === 0 && !periodsArePasses(recipe)))
    return
  const place = speciesPlace(table, recipe)
  if (place < 0 && !recipe.filters.some((filter) => filter.column === recipe.species)) return
  const others = <Item>(items: Item[]): Item[] => items.filter((_, index) => index !== place)
  const all = tallyRows(table, { ...recipe, by: others(recipe.by) }, fished, '').groups
  const parents = new Map(all.map((group) => [groupKey(group.labels), group]))
  const keyOf = ({ step, label }: PeriodName): number | string => step ?? fold(label)
  for (const group of groups) {
    const own = new Map([...group.periods].map(([name, tally]) => [keyOf(name), tally]))
    group.periods = new Map()
    for (const whole of parents.get(groupKey(others(group.labels)))?.periods.values() ?? []) {
      const found = own.get(keyOf(whole.name))
      const tally = found ?? new Tally(whole.name)
      // A species whose own catch is missing stays missing.
      if (!found || found.known) tally.takeEffortOf(whole)
      group.periods.set(tally.name, tally)
    }
  }
}
