import { columnsAbout, type Finding } from '../findings/finding'
import { withSettled } from '../recipe/assign-role'
import type { Recipe } from '../recipe/recipe'
import { findColumn, type Table } from '../table/table'

/**
 * The recipe once the user has said that the reading is right. A column stays a guess while a question is open on it, and
 * so does one with a single value, since a later file may show what it tells apart.
 */
export function withRolesConfirmed(table: Table, recipe: Recipe, doubts: readonly Finding[]): Recipe {
  const doubted = doubts.flatMap(columnsAbout)
  const asksOfCatch = doubts.some(({ wording }) => wording === 'many-rows')
  const isSettled = (name: string): boolean =>
    !doubted.includes(name) &&
    !(asksOfCatch && recipe.catch.includes(name)) &&
    (findColumn(table.columns, name)?.values.length ?? 0) > 1
  return withSettled(recipe, 'set', ({ column }) => isSettled(column))
}
