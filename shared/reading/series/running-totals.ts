import { largest, toTwelveDigits } from '../../maths/summaries'
import { numberOf } from '../../table/cells'
import { cellAt, encodeColumn, findColumns, type Column, type Table } from '../../table/table'
import { combinations } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { effortsInUse } from '../recipe/recipe-columns'

/** A first total of effort that is this many times the largest rise is taken for a meter's starting reading, not for effort. */
const METER = 5

/** Each row's rise on the last row of its series. A total that falls has started again. Cells that are no numbers stay. */
function rises(column: Column, seriesOf: (row: number) => number, mayBeMeter: boolean): Column {
  const last = new Map<number, number>()
  const starts = new Set<number>()
  const amounts = Float64Array.from(column.codes, (_, row) => {
    const total = numberOf(cellAt(column, row))
    if (Number.isNaN(total)) return NaN
    const before = last.get(seriesOf(row)) ?? Infinity
    last.set(seriesOf(row), total)
    if (total < before) starts.add(row)
    return total < before ? total : toTwelveDigits(total - before)
  })
  const steepest = largest([...amounts].filter((amount, row) => amount >= 0 && !starts.has(row)))
  const cells = Array.from(amounts, (amount, row) => {
    const unknown = mayBeMeter && starts.has(row) && amount > METER * steepest
    return Number.isNaN(amount) ? cellAt(column, row) : unknown ? '' : String(amount)
  })
  return encodeColumn(column, cells)
}

/** The table with each row's own catch and effort, where the recipe says that they are written as running totals. */
export function withoutRunningTotals(table: Table, recipe: Recipe): Table {
  if (!recipe.runningCatch && !recipe.runningEffort) return table
  const labels = [...recipe.by, recipe.vessel, recipe.species, recipe.fleet, recipe.segment]
  const series = combinations(findColumns(table, labels))
  const columns = table.columns.map((column) => {
    const isEffort = recipe.runningEffort && effortsInUse(recipe).includes(column.name)
    const isCatch = recipe.runningCatch && recipe.catch.includes(column.name)
    return isEffort || isCatch ? rises(column, series.of, isEffort) : column
  })
  return { ...table, columns }
}
