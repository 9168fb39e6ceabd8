import { halfWidth } from '../../table/parse-number'
import type { Message } from '../../words/message'

/** A workbook's numbers are numbers already, so no decimal mark is guessed for them. */
export type RawCell = string | number

/** Row r holds `values[codes[r]]`. In a grid, code 0 is always the empty cell. */
export interface CodedColumn {
  values: RawCell[]
  codes: Uint32Array
}

/** Every cell of a file or sheet, before anything is known of its header. */
export interface Grid {
  columns: CodedColumn[]
  lines: Uint32Array
  /** In a text file, the number of cells in each of the first rows, empty ones included. */
  widths?: number[]
  /** In a workbook, the cells that are merged down several lines. */
  merges?: { column: number; firstLine: number; lastLine: number }[]
  /** In a workbook, the lines and the columns that are hidden. */
  hidden?: { lines: Set<number>; columns: number[] }
}

/** Rows of a grid. `first` and `last` are null where the table has no header, and `data` is the first row under it. */
export interface Header {
  first: number | null
  last: number | null
  data: number
}

export const MOST_COLUMNS = 1000

export const rawCell = ({ values, codes }: CodedColumn, row: number): RawCell => values[codes[row]]
export interface Sheet {
  name: string
  hidden: boolean
  grid: Grid
  warnings: Message[]
}

export const gridRow = (grid: Grid, row: number): RawCell[] => grid.columns.map((column) => rawCell(column, row))
export const nonEmpty = (cells: RawCell[]): RawCell[] => cells.filter((cell) => cell !== '')
export const isUsed = ({ values }: CodedColumn): boolean => values.length > 1

/** The grid with all other columns emptied, so that those that are kept keep their places. */
export function onlyColumns(grid: Grid, keeps: (column: number) => boolean): Grid {
  const empty = (): CodedColumn => ({ values: [''], codes: new Uint32Array(grid.lines.length) })
  return { ...grid, columns: grid.columns.map((column, index) => (keeps(index) ? column : empty())) }
}

/** A cell's code among those that are known. A new cell is given the next one. */
export const codeOf = (known: Map<RawCell, number>, cell: RawCell): number =>
  known.get(cell) ?? known.set(cell, known.size).size - 1

/** The same codes, with room for more. */
export function lengthened(codes: Uint32Array, length: number): Uint32Array {
  const longer = new Uint32Array(length)
  longer.set(codes)
  return longer
}

/**
 * Removes what a reader does not see: spaces at the ends, control characters, zero-width marks, and the ="…" that keeps
 * text from Excel.
 */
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

/** The start of a row's text, for a message to quote. It is empty for a blank row. */
export const excerpt = (grid: Grid, row: number): string => nonEmpty(gridRow(grid, row)).join(' | ').slice(0, 70)

/** The line numbers of the first few of some rows, for a message to list. */
export const firstLines = (grid: Grid, rows: number[]): string[] =>
  rows.slice(0, 6).map((row) => String(grid.lines[row]))
