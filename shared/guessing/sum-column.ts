import { indices, sum } from '../numerics/summaries'
import { numberOf } from '../table/cells'
import { cellAt, findColumn, type Table } from '../table/table'

const SAMPLE = 500
const FEWEST_ROWS = 3

/** The one of some columns that is the sum of the rest in nearly every row, to within rounding, whatever its header says. */
export function sumColumn(table: Table, names: readonly string[]): string | undefined {
  const columns = names.flatMap((name) => findColumn(table.columns, name) ?? [])
  if (columns.length < 3) return undefined
  const rows = indices(Math.min(SAMPLE, table.lines.length))
    .map((row) => columns.map((column) => numberOf(cellAt(column, row)) || 0))
    .filter((amounts) => amounts.filter(Boolean).length >= 3)
  const sums = (at: number): number =>
    rows.filter((amounts) => Math.abs(sum(amounts) - 2 * amounts[at]) <= 0.01 * amounts[at]).length
  return rows.length < FEWEST_ROWS ? undefined : columns.find((_, at) => sums(at) >= 0.9 * rows.length)?.name
}
