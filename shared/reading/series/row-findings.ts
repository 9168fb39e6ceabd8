// The parts from which findings about a table's rows are made.
import { placeOf } from '../../table/cells'
import { cellAt, type Column, type Table } from '../../table/table'
import { message, type Message, type MessageKey } from '../../words/message'
import type { Finding, Remedy } from '../finding'
import type { Recipe } from '../recipe/recipe'

/** A remedy that changes the recipe. The app's own reading applies a `usual` one without asking. */
export const changeOf = (change: Partial<Recipe>, label: Message, usual = false): Remedy => ({
  kind: 'recipe',
  change,
  label,
  usual,
})

/** The remedy that says a doubt has been looked into. */
export const confirmation = ({ confirmed }: Recipe, id: string, label: MessageKey): Remedy =>
  changeOf({ confirmed: [...confirmed, id] }, message(label))

/** The id under which a recipe records that one value of a column is right. */
export const valueId = ({ name }: Column, value: string): string => `${name}=${value}`

export const isConfirmed = ({ confirmed }: Recipe, column: Column, value: string): boolean =>
  confirmed.includes(valueId(column, value)) || confirmed.includes('values')

/** The finding that a cell looks mistyped. Its remedies are to go to the cell, or to say that it is right. */
export function suspectCell(table: Table, recipe: Recipe, column: Column, row: number, why: Message): Finding {
  const value = cellAt(column, row)
  return {
    code: 'suspect-value',
    grade: 'marginal',
    params: { place: placeOf(table, row), column: column.name, value, why },
    remedies: [
      { kind: 'row', row, column: column.name },
      confirmation(recipe, valueId(column, value), 'remedy.valueRight'),
    ],
  }
}
