import { amountReader, cellRefusal } from '../../table/cells'
import { unitOfCell } from '../../table/parse-quantity'
import { cellReader, columnNamed, type Table } from '../../table/table'
import { conversion, isWeight } from '../../table/units'
import { combinations, type Combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { effortsInUse } from '../recipe/recipe-columns'
import { namePeriods, type PeriodNames } from './name-periods'
import { standsForNoFish } from './remarks'
import { groupColumns, periodColumn } from './season-columns'

/** A row's amount; NaN where it is missing. */
export type Reader = (row: number) => number

/** Reads a column in the given unit, or counts rows. */
export function readerOf(table: Table, name: string, unit = ''): Reader {
  if (name === ROWS) return () => 1
  const column = columnNamed(table, name)
  return amountReader(table, column, conversion(column.unit, unit))
}

/** Reads a catch column in the given unit. Where a column gives each row's own unit, it is converted row by row. */
function catchReader(table: Table, recipe: Recipe, name: string, unit: string): Reader {
  if (recipe.blankCatch === 'one') {
    const [count, isEmpty] = [readerOf(table, name), standsForNoFish(table, recipe)]
    return (row) => (count(row) >= 0 ? count(row) : Number(!isEmpty(row)))
  }
  if (name === ROWS && recipe.catchUnits === null) {
    const isEmpty = standsForNoFish(table, recipe)
    return (row) => Number(!isEmpty(row))
  }
  if (recipe.catchUnits === null) return readerOf(table, name, unit)
  const units = columnNamed(table, recipe.catchUnits)
  const factorOf = cellReader(units, (cell) => {
    const own = unitOfCell(cell) ?? ''
    return isWeight(own) ? conversion(own, unit) : NaN
  })
  const read = readerOf(table, name)
  return (row) => {
    const amount = read(row)
    if (amount > 0 && Number.isNaN(factorOf(row))) throw cellRefusal(table, units, row, 'cell.notUnit')
    return amount > 0 ? amount * factorOf(row) : amount
  }
}

/** Reads one or more effort columns as their sum, corrected for soak time if the recipe asks. A trap fills as 1 − 2^(−soak/half). */
export function effortReader(table: Table, recipe: Recipe): Reader {
  const names = recipe.effort === null ? [ROWS] : effortsInUse(recipe)
  const readers = names.map((name) => readerOf(table, name))
  const effort: Reader =
    readers.length === 1
      ? readers[0]
      : (row) => readers.reduce((total, read) => (read(row) >= 0 ? (total || 0) + read(row) : total), NaN)
  if (!recipe.soak) return effort
  const { column, half, standard } = recipe.soak
  const soak = readerOf(table, column)
  return (row) => (effort(row) * (1 - 2 ** (-soak(row) / half))) / (1 - 2 ** (-standard / half))
}

export interface RowReaders {
  grouping: Combinations
  periods: PeriodNames | null
  catches: Reader[]
  effortOf: Reader
}

/** Reads the four things that every row has: its group, its period, its catches and its effort. */
export function rowReaders(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): RowReaders {
  const { column, per, cyclic } = periodColumn(table, recipe)
  const catches = recipe.catch.map((name) => catchReader(table, recipe, name, unit))
  const effortOf = effortReader(table, recipe)
  const grouping = combinations(groupColumns(table, recipe))
  return { grouping, periods: namePeriods(table, column, per, rows, cyclic), catches, effortOf }
}
