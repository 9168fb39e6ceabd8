import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holding, holds } from '../recipe/roles'
import { findColumn, type Column, type Table } from '../table/table'

/**
 * Where one haul's catch is split over rows by species or size, each row repeats its effort. This finds the columns that
 * identify a haul and those that split it, if the rows of one haul do carry the same effort.
 */
export function guessHaul(table: Table, recipe: Recipe): Pick<Recipe, 'trip' | 'splitBy'> {
  const none = { trip: [], splitBy: [] }
  if (recipe.effort === null || recipe.catch.includes(ROWS)) return none
  const [species, effort, period] = [recipe.species, recipe.effort, recipe.period].map((name) =>
    name === null ? undefined : findColumn(table.columns, name),
  )
  const columns = table.columns.filter((column) => column !== effort && !recipe.catch.includes(column.name))
  const classes = columns.filter((column) => column !== species && holds(recipe, column.name, 'class', 'length'))
  const splitters = [...(species ? [species] : []), ...classes]
  if (splitters.length === 0) return none
  const id = holding(recipe, columns, 'trip').at(0)
  const dates = periodsArePasses(recipe) ? columns.filter(({ type }) => type === 'date').slice(0, 1) : []
  const keys = id
    ? [id]
    : [
        period,
        ...dates,
        ...(['vessel', 'place', 'season'] as const).map((role) => holding(recipe, columns, role).at(0)),
      ].filter((column) => column !== undefined)
  if (keys.length === 0) return none
  const [hauls, parts] = [combinations(id && period ? [id, period] : keys), combinations(splitters)]
  const firstRows = new Map<number, number>()
  let pairs = 0
  let repeats = 0
  for (let row = 0; row < Math.min(table.lines.length, 50_000); row++) {
    const first = firstRows.get(hauls.of(row))
    if (first === undefined) firstRows.set(hauls.of(row), row)
    else if (parts.of(first) !== parts.of(row)) {
      pairs++
      if (!effort || effort.codes[first] === effort.codes[row] || effort.values[effort.codes[row]] === '') repeats++
    }
  }
  const names = (list: Column[]): string[] => list.map(({ name }) => name)
  return pairs > 0 && repeats >= (id ? 0.3 : 0.8) * pairs ? { trip: names(keys), splitBy: names(classes) } : none
}
