import { cellAt, findColumns, namesOf, type Column, type Table } from '../../table/table'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holding, holds, type Role } from '../recipe/roles'

const SAMPLED_ROWS = 50_000

/**
 * Where one haul's catch is split over rows by species or size, each row repeats its effort. This finds the columns that
 * identify a haul and those that split it, if the rows of one haul do carry the same effort.
 */
export function guessHaul(table: Table, recipe: Recipe): Pick<Recipe, 'trip' | 'splitBy'> {
  const none = { trip: [], splitBy: [] }
  if (recipe.effort === null || recipe.catch.includes(ROWS)) return none
  const [effort] = findColumns(table, [recipe.effort])
  const [species, period] = [recipe.species, recipe.period].map((name) => findColumns(table, [name]))
  const columns = table.columns.filter((column) => column !== effort && !recipe.catch.includes(column.name))
  const first = (...roles: Role[]): Column[] => roles.flatMap((role) => holding(recipe, columns, role).slice(0, 1))
  const classes = columns.filter((column) => column !== species[0] && holds(recipe, column.name, 'class', 'length'))
  const dates = periodsArePasses(recipe) ? columns.filter(({ type }) => type === 'date').slice(0, 1) : []
  const hasId = first('trip').length > 0
  const keys = hasId ? first('trip') : [...period, ...dates, ...first('vessel', 'place', 'season')]
  if (keys.length === 0 || species.length + classes.length === 0) return none
  const [hauls, parts] = [combinations([...keys, ...period]), combinations([...species, ...classes])]
  const firstRows = new Map<number, number>()
  let [pairs, repeats] = [0, 0]
  for (let row = 0; row < Math.min(table.lines.length, SAMPLED_ROWS); row++) {
    const top = firstRows.get(hauls.of(row))
    if (top === undefined) firstRows.set(hauls.of(row), row)
    else if (parts.of(top) !== parts.of(row)) {
      pairs++
      if (!effort || [cellAt(effort, top), ''].includes(cellAt(effort, row))) repeats++
    }
  }
  return pairs > 0 && repeats >= (hasId ? 0.3 : 0.8) * pairs ? { trip: namesOf(keys), splitBy: namesOf(classes) } : none
}
