import { halfWidth, parseNumber } from '#shared/table/parse-number'

/** A workbook's numbers are numbers already, so no decimal mark is guessed for them. */
export type RawCell = string | number

export interface GridColumn {
  /** Distinct cells; the first is always the empty one. */
  values: RawCell[]
  codes: Uint32Array
}

/** Every cell of a file or sheet, before anything is known of its header. */
export interface Grid {
  columns: GridColumn[]
  lines: Uint32Array
  /** In a text file, the number of cells in each of the first rows, empty ones included. */
  widths?: number[]
  /** In a workbook, the cells that are merged down several lines. */
  merges?: { column: number; firstLine: number; lastLine: number }[]
  /** In a workbook, the lines and the columns that are hidden. */
  hidden?: { lines: Set<number>; columns: number[] }
}

/** The marks of a footnote after a figure, as in 22.6* or 22.6 kg*. */
export const FOOTNOTE = /(?<=\d(?: ?\p{L}{1,6})?) ?[*†‡]+$/u

export const isNumeric = (cell: RawCell): boolean =>
  typeof cell === 'number' || (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== null

export const gridRow = (grid: Grid, row: number): RawCell[] =>
  grid.columns.map(({ values, codes }) => values[codes[row]])

/** The grid with every other column emptied, so that those that are kept keep their places. */
export function onlyColumns(grid: Grid, keeps: (column: number) => boolean): Grid {
  const empty = (): GridColumn => ({ values: [''], codes: new Uint32Array(grid.lines.length) })
  return { ...grid, columns: grid.columns.map((column, index) => (keeps(index) ? column : empty())) }
}

/** The same codes, with room for more. */
export function lengthened(codes: Uint32Array, length: number): Uint32Array {
  const longer = new Uint32Array(length)
  longer.set(codes)
  return longer
}

/** Removes what a reader does not see: spaces at the ends, control characters, zero-width marks, and the ="…" that keeps text from Excel. */
export function cleanCell(text: string): string {
  if (/^[\w.-]*$/.test(text)) return text
  return (/[\uff10-\uff19]/.test(text) ? halfWidth(text) : text)
    .replace(/[^\P{Cc}\t\n\r]/gu, ' ')
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-+=@\d])/, '')
    .normalize('NFC')
}

export const excerpt = (grid: Grid, row: number): string =>
  gridRow(grid, row)
    .filter((cell) => cell !== '')
    .join(' | ')
    .slice(0, 70)
