// Weights under a header in one unit, brought to that of another.
import { conversion } from '#shared/table/units'
import { gridRow, type Grid, type RawCell } from './grid'
import { isNumeric } from './layout'
import { FOOTNOTE } from './units-in-cells'
import { rowSpelling, weightIn } from './weight-headers'

/** Makes cells from under one header fit a column under another. Text takes its unit along, since its decimal mark is not yet known. */
export function reweigher(own: RawCell, other: RawCell): (cell: RawCell) => RawCell {
  const [from, to] = [weightIn(own), weightIn(other)]
  if (!from || !to || from === to) return (cell) => cell
  return (cell) => {
    if (typeof cell === 'number') return Number((cell * conversion(from, to)).toPrecision(15))
    const figure = cell.replace(FOOTNOTE, '')
    return isNumeric(figure) ? `${figure} ${from}${cell.slice(figure.length)}` : cell
  }
}

/** Brings the rows under each repeated header to the units of the first. Returns the columns that changed. */
export function inFirstUnits(grid: Grid, headerRows: readonly number[], repeats: readonly number[]): number[] {
  const changed = new Set<number>()
  for (const model of headerRows) {
    const spelling = rowSpelling(gridRow(grid, model))
    const own = repeats.filter((row) => rowSpelling(gridRow(grid, row)) === spelling)
    grid.columns.forEach(({ values, codes }, column) => {
      const first = values[codes[model]]
      own.forEach((start, nth) => {
        const header = values[codes[start]]
        if (weightIn(header) === weightIn(first)) return
        changed.add(column)
        const reweigh = reweigher(header, first)
        for (let row = start + 1; row < (own[nth + 1] ?? codes.length); row++) {
          const cell = reweigh(values[codes[row]])
          if (cell !== values[codes[row]]) codes[row] = values.push(cell) - 1
        }
      })
    })
  }
  return [...changed]
}
