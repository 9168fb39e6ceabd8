// Headers that differ only in their unit of weight, as where an office went from kilograms to tonnes.
import { PER } from '#shared/table/lexicon'
import { stockUnitIn } from '#shared/table/parse-quantity'
import { fold } from '#shared/table/table'
import { conversion, isWeight, type WeightUnit } from '#shared/table/units'
import { FOOTNOTE, gridRow, isNumeric, type Grid, type RawCell } from './grid'
import type { Header } from './layout'

/** The unit of weight of a header. A rate, such as kg/day, has none. */
export function weightIn(header: RawCell): WeightUnit | null {
  const unit = stockUnitIn(String(header)) ?? ''
  return isWeight(unit) && !PER.test(String(header)) ? unit : null
}

/** A header's spelling with any unit of weight made alike. */
export const anyWeight = (header: RawCell): string =>
  weightIn(header)
    ? fold(String(header)).replace(/\p{L}+/gu, (word) => (weightIn(word) ? 'kg' : word))
    : fold(String(header))

/** A row's spelling, by which a header is known when it comes again. */
export const rowSpelling = (cells: readonly RawCell[]): string => cells.map(anyWeight).join()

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
export function inFirstUnits(grid: Grid, { first: top, last }: Header, repeats: readonly number[]): number[] {
  const changed = new Set<number>()
  for (const model of new Set([top, last].filter((row) => row !== null))) {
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
