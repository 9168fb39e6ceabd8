import { indices } from '../../maths/summaries'
import { fold } from '../../table/table'
import { message, type Message } from '../../words/message'
import { isBlank } from './cell-kinds'
import { codeOf, rawCell, type CodedColumn, type RawCell } from './grid'
import type { Imported, Question } from './import-types'

/** A column of the table, with its cells as they were written. It holds only the values that its rows use. */
export interface RawColumn extends CodedColumn {
  name: string
}

/** The rows of data under their names, before the columns have types. */
export interface RawTable extends Pick<Imported, 'warnings' | 'leftOut' | 'headerLine' | 'yearsAcross'> {
  columns: RawColumn[]
  lines: Uint32Array
  /** The names that the file's columns had before any reshaping, by which a fill-down step knows them. */
  names: string[]
}

export const sameName = (one: string, other: string): boolean => fold(one) === fold(other)
export const isListed = (name: string, names: string[] = []): boolean => names.some((other) => sameName(name, other))

/** A warning that names some columns, or no warning if there are none. */
export const aboutColumns = (key: Message['key'], columns: string[]): Message[] =>
  columns.length > 0 ? [message(key, { count: columns.length, columns })] : []

export function rawColumn(name: string, rowCount: number, cellOf: (row: number) => RawCell): RawColumn {
  const known = new Map<RawCell, number>()
  const codes = new Uint32Array(rowCount).map((_, row) => codeOf(known, cellOf(row)))
  return { name, values: [...known.keys()], codes }
}

/** Some rows of a grid's column, in rising order. Its codes are overwritten, so that a large file needs no second copy. */
export function takeRows(name: string, { values, codes }: CodedColumn, rows: Uint32Array): RawColumn {
  const renumbered = new Int32Array(values.length).fill(-1)
  const used: RawCell[] = []
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]]
    if (renumbered[code] < 0) renumbered[code] = used.push(values[code]) - 1
    codes[at] = renumbered[code]
  }
  return { name, values: used, codes: codes.subarray(0, rows.length) }
}

/** Cells from rows spread over the table. Rows are counted, not distinct cells, so that one typo cannot outvote a constant column. */
export function presentCells(column: RawColumn, count = 2000): RawCell[] {
  const stride = Math.ceil(column.codes.length / count)
  const present = (cells: RawCell[]): RawCell[] => cells.filter((cell) => !isBlank(cell))
  const spread = present(indices(Math.ceil(column.codes.length / stride)).map((nth) => rawCell(column, nth * stride)))
  return spread.length > 0 ? spread : present(column.values.slice(0, count))
}

/** A column's respelled values, with what must be said or asked about them. */
export interface Respelled {
  values: string[]
  warnings: Message[]
  question?: Question
}

/** One of a column's distinct cells with its first line, for a message or a question to quote. */
export const pointAt = (
  raw: RawColumn,
  code: number,
  lines: Uint32Array,
): Pick<Question, 'column' | 'value' | 'line'> => ({
  column: raw.name,
  value: String(raw.values[code]),
  line: lines[raw.codes.indexOf(code)],
})
