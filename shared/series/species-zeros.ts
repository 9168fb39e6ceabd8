import { message, type Message, type MessageKey } from '../messages/message'
import { indices, largest, mean } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { columnNamed, type Table } from '../table/table'
import type { PeriodName } from './series'
import { tallyOf, type GroupTallies } from './tally'
import { tallyRows } from './tally-rows'

const namesSample = (table: Table, recipe: Recipe, name: string): boolean =>
  name === YEAR || holds(recipe, name, 'place', 'season', 'visit') || columnNamed(table, name).type === 'date'

/** Where the species stands among the grouping columns, or −1. In a file of fish it is taken to be the last of several. */
function speciesPlace(table: Table, recipe: Recipe): number {
  if (recipe.species === null)
    return recipe.catch.includes(ROWS) &&
      recipe.by.length > 1 &&
      !namesSample(table, recipe, recipe.by[recipe.by.length - 1])
      ? recipe.by.length - 1
      : -1
  return recipe.by.indexOf(columnNamed(table, recipe.species).name)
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
  for (const group of groups) {
    const own = new Map([...group.periods.keys()].map((name) => [name.step ?? groupKey([name.label]), name]))
    const periods = [...(parents.get(groupKey(others(group.labels)))?.periods.values() ?? [])].map((whole) => {
      const name = own.get(whole.name.step ?? groupKey([whole.name.label]))
      const tally = tallyOf(group, name ?? whole.name)
      // A species whose own catch is missing stays missing.
      if (!name || tally.known)
        Object.assign(tally, {
          known: true,
          sampledEffort: whole.sampledEffort,
          zeroEffort: whole.zeroEffort,
          vessels:
            whole.vessels &&
            new Map(
              [...whole.vessels].map(([id, sums]) => [id, { ...sums, caught: tally.vessels?.get(id)?.caught ?? 0 }]),
            ),
        })
      return [tally.name, tally] as const
    })
    group.periods = new Map(periods)
  }
}

export const MOST_PASSES = 30

/**
 * In a file of fish, a pass that has no row although a later one does was fished and caught nothing. A last pass with
 * no row cannot be told from one that was not fished, so it counts only if the number of passes is given.
 */
export function addEmptyPasses(groups: GroupTallies[], { passCount, effort }: Recipe): Message[] {
  const lasts = groups.map((group) =>
    Math.max(group.passCount ?? passCount ?? 0, largest([...group.periods.keys()].map(({ number }) => number ?? 0))),
  )
  const filled = groups.filter((group, index) => {
    const names = [...group.periods.keys()]
    // A pass that left no row left no effort either, and is taken to have had the usual.
    const usualEffort = mean([...group.periods.values()].map(({ sampledEffort }) => sampledEffort))
    const absent = indices(Math.min(lasts[index], MOST_PASSES))
      .map((pass) => pass + 1)
      .filter((number) => names.every((name) => name.number !== null && name.number !== number))
    for (const number of absent) {
      const name: PeriodName = {
        label: names[0].label.replace(/\d+|^\D+$/, String(number)),
        number,
        step: number,
        day: null,
      }
      Object.assign(tallyOf(group, name), { known: true, sampledEffort: effort === null ? 1 : usualEffort })
    }
    return absent.length > 0
  })
  const most = largest(lasts)
  const short = groups.filter(
    (group, index) => lasts[index] < most && group.passCount === undefined && passCount === null,
  )
  const named = (key: MessageKey, list: GroupTallies[]): Message[] =>
    list.length > 0 ? [message(key, { groups: list.slice(0, 8).map(({ labels }) => labels.join(' · ') || '—') })] : []
  return [...named('series.emptyPasses', filled), ...named('series.fewerPasses', short)]
}
