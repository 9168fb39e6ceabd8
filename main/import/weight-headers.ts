// Headers that differ only in their unit of weight, as where an office went from kilograms to tonnes.
import { fold } from '#shared/table/table'
import { conversion, isWeight, stockUnitIn, type WeightUnit } from '#shared/table/units'
import { gridRow, type Grid, type RawCell } from './grid'
import { isNumeric } from './layout'
import { FOOTNOTE } from './units-in-cells'

/** The unit of weight of a header. A rate, such as kg/day, has none. */
export function weightIn(header: RawCell): WeightUnit | null {
  const unit = stockUnitIn(String(header)) ?? ''
  return isWeight(unit) && !/\/|\b(per|par)\b/i.test(String(header)) ? unit : null
}

/** A header's spelling with any unit of weight made alike. */
export const anyWeight = (header: RawCell): string =>
  weightIn(header)
    ? fold(String(header)).replace(/\p{L}+/gu, (word) => (weightIn(word) ? 'kg' : word))
    : fold(String(header))

/** A cell from under one header, for a column under another. Text takes its unit along, since its decimal mark is not yet known. */
export function underHeader(cell: RawCell, own: RawCell, other: RawCell): RawCell {
  const [from, to] = [weightIn(own), weightIn(other)]
  if (!from || !to || from === to) return cell
  if (typeof cell === 'number') return Number((cell * conversion(from, to)).toPrecision(15))
  const figure = cell.replace(FOOTNOTE, '')
  return isNumeric(figure) ? `${figure} ${from}${cell.slice(figure.length)}` : cell
}

/** Brings the rows under each repeated header to the units of the first. Returns the columns that changed. */
export function inFirstUnits(grid: Grid, headerRows: readonly number[], repeats: readonly number[]): number[] {
  const changed = new Set<number>()
  const spelling = (row: number): string => gridRow(grid, row).map(anyWeight).join()
  for (const model of headerRows) {
    const own = repeats.filter((row) => spelling(row) === spelling(model))
    grid.columns.forEach(({ values, codes }, column) => {
      const first = values[codes[model]]
      own.forEach((start, nth) => {
        const header = values[codes[start]]
        if (weightIn(header) === weightIn(first)) return
        changed.add(column)
        for (let row = start + 1; row < (own[nth + 1] ?? codes.length); row++) {
          const cell = underHeader(values[codes[row]], header, first)
          if (cell !== values[codes[row]]) codes[row] = values.push(cell) - 1
        }
      })
    })
  }
  return [...changed]
}
