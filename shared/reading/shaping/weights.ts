// Headers that differ only in their unit of weight, as where an office went from kilograms to tonnes.
import { PER } from '../../table/lexicon'
import { stockUnitIn } from '../../table/parse-quantity'
import { fold } from '../../table/table'
import { conversion, isWeight, type WeightUnit } from '../../table/units'
import { FOOTNOTE, isNumeric } from './cell-kinds'
import type { Draft } from './draft'
import { gridRow, type RawCell } from './grid'
import { aboutColumns, type RawColumn } from './raw-table'

/** The unit of weight of a header. A rate, such as kg/day, has none. */
function weightIn(header: RawCell): WeightUnit | null {
  const unit = stockUnitIn(String(header)) ?? ''
  return isWeight(unit) && !PER.test(String(header)) ? unit : null
}

/** A header's spelling with any unit of weight written as kg, so that "Catch (t)" matches "Catch (kg)". */
export const anyWeight = (header: RawCell): string =>
  weightIn(header)
    ? fold(String(header)).replace(/\p{L}+/gu, (word) => (weightIn(word) ? 'kg' : word))
    : fold(String(header))

/** A row's spelling, by which a header is known when it comes again. */
export const rowSpelling = (cells: readonly RawCell[]): string => cells.map(anyWeight).join()

/**
 * Converts cells from the unit of one header to that of another. Text is only given its unit, to be converted later,
 * since its decimal mark is not yet known.
 */
function reweigher(own: RawCell, other: RawCell): (cell: RawCell) => RawCell {
  const [from, to] = [weightIn(own), weightIn(other)]
  if (!from || !to || from === to) return (cell) => cell
  return (cell) => {
    if (typeof cell === 'number') return Number((cell * conversion(from, to)).toPrecision(15))
    const figure = cell.replace(FOOTNOTE, '')
    return isNumeric(figure) ? `${figure} ${from}${cell.slice(figure.length)}` : cell
  }
}

/** A column's cells in the unit of weight of another header. It is the same column if the units are the same. */
export function inUnitOf(header: string, column: RawColumn): RawColumn {
  if (weightIn(header) === weightIn(column.name)) return column
  return { ...column, values: column.values.map(reweigher(column.name, header)) }
}

/** Brings the rows under each repeated header to the units of the first.  */
export function inFirstUnits({ grid, header, names, left, warnings }: Draft): void {
  const changed = new Set<string>()
  for (const model of new Set([header.first, header.last].filter((row) => row !== null))) {
    const spelling = rowSpelling(gridRow(grid, model))
    const own = left.header.filter((row) => rowSpelling(gridRow(grid, row)) === spelling)
    grid.columns.forEach(({ values, codes }, column) => {
      const first = values[codes[model]]
      own.forEach((start, nth) => {
        const repeated = values[codes[start]]
        if (weightIn(repeated) === weightIn(first)) return
        changed.add(names[column])
        const reweigh = reweigher(repeated, first)
        for (let row = start + 1; row < (own[nth + 1] ?? codes.length); row++) {
          const cell = reweigh(values[codes[row]])
          if (cell !== values[codes[row]]) codes[row] = values.push(cell) - 1
        }
      })
    })
  }
  warnings.push(...aboutColumns('import.otherWeights', [...changed]))
}
