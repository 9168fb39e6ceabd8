import { extendTable } from '../../table/computed-columns'
import { namesIn } from '../../table/formula'
import { findColumn, type Table } from '../../table/table'
import { ROWS, type Recipe } from '../recipe/recipe'
import { selectRows } from './select-rows'

/**
 * A table with its recipe's computed columns. A bad cell or a division by zero is refused in any row that the recipe
 * uses, so a filter on another column can leave that row out.
 */
export function withComputed(source: Table, recipe: Recipe): Table {
  const { table, faults } = extendTable(source, recipe.computed)
  if (faults.length === 0) return table
  const nameOf = (name: string): string => findColumn(table.columns, name)?.name ?? name
  // A filter on a column with faults would take them for missing values, and so hide them.
  const unsound = new Set(faults.map(({ column }) => column))
  for (const { name, formula } of recipe.computed)
    if (namesIn(formula).some((input) => unsound.has(nameOf(input)))) unsound.add(name)
  const filters = recipe.filters.filter(({ column }) => !unsound.has(nameOf(column)))
  const { rows, fished } = selectRows(table, { ...recipe, filters })
  // The rows of other species still give their effort where a row is a fish, or one species of a trip.
  const used = recipe.trip.length > 0 || recipe.catch.includes(ROWS) ? fished : rows
  for (const { marks, refusal } of faults) {
    const row = used.find((one) => marks[one] > 0)
    if (row !== undefined) throw refusal(row)
  }
  return table
}
