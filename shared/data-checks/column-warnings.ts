import { passNumber, roleScore } from '../guessing/header-roles'
import { message, type Message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { columnNamed, fold, type Column, type Table } from '../table/table'
import { isWeight } from '../table/units'

function distinctIn({ values, codes }: Column, rows: Uint32Array): number {
  const seen = new Uint8Array(values.length)
  for (let at = 0; at < rows.length; at++) seen[codes[rows[at]]] = 1
  return new Set(values.filter((cell, code) => seen[code] && cell !== '').map(fold)).size
}

/** What a user should know about the columns that were converted, pooled or passed over. */
export function columnWarnings(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): Message[] {
  const amounts = amountColumns(recipe).map((name) => columnNamed(table, name))
  const warnings = amounts
    .filter((column) => isWeight(column.unit) && isWeight(unit) && column.unit !== unit)
    .map((column) => message('series.converted', { column: column.name, from: column.unit, to: unit }))
  if (recipe.catchUnits !== null) warnings.push(message('series.rowUnits', { column: recipe.catchUnits, to: unit }))
  const unused = table.columns.filter(
    (column) => !amounts.includes(column) && ![...recipe.by, recipe.period, recipe.segment].includes(column.name),
  )
  const dated = recipe.period !== null && columnNamed(table, recipe.period).type === 'date'
  for (const column of unused) {
    if (recipe.passes.length > 0 && passNumber(column.name) !== null)
      warnings.push(message('series.unusedPass', { column: column.name }))
    const namesStocks =
      recipe.passes.length === 0 &&
      (column.name === recipe.species ||
        roleScore(column.name, 'site') > 0 ||
        (!dated && roleScore(column.name, 'year') > 0))
    const count = namesStocks && column.values.length < 5000 ? distinctIn(column, rows) : 0
    if (count > 1) warnings.push(message('series.pooled', { count, column: column.name }))
  }
  return warnings
}
