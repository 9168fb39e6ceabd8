import type { LeftOutRow, Question } from '#shared/commands/import-types'
import type { Message } from '#shared/messages/message'
import { isMissing } from '#shared/table/cells'
import { fold, type Column } from '#shared/table/table'
import type { RawCell } from './grid'

/** A column's cells before they are respelled, with the first line of each distinct one. */
export interface RawColumn {
  name: string
  values: RawCell[]
  codes: Uint32Array
  firstLines: number[]
}

/** The rows of data under their names, with the cells as they were written. */
export interface RawTable {
  columns: RawColumn[]
  lines: Uint32Array
  warnings: Message[]
  leftOut: LeftOutRow[]
  headerLine: number
  /** Each year has, or had, columns of its own. */
  yearsAcross: boolean
}

/** A column once it is respelled, with what must be said or asked about that. */
export interface Typed {
  column: Column
  warnings: Message[]
  question?: Question
}

export const rawCell = ({ values, codes }: RawColumn, row: number): RawCell => values[codes[row]]
export const namesOf = (columns: readonly { name: string }[]): string[] => columns.map(({ name }) => name)
export const sameName = (one: string, other: string): boolean => fold(one) === fold(other)

/** A column with a cell for each of the lines. */
export function rawColumn(name: string, lines: Uint32Array, cellOf: (row: number) => RawCell): RawColumn {
  const known = new Map<RawCell, number>()
  const firstLines: number[] = []
  const codes = lines.map((line, row) => {
    const cell = cellOf(row)
    if (!known.has(cell)) known.set(cell, firstLines.push(line) - 1)
    return known.get(cell) ?? 0
  })
  return { name, values: [...known.keys()], codes, firstLines }
}

/** Cells from rows spread over the table. Rows are counted, not distinct cells, so that one typo cannot outvote a constant column. */
export function presentCells({ values, codes }: RawColumn, count = 2000): RawCell[] {
  const stride = Math.ceil(codes.length / count)
  const present = (cells: RawCell[]): RawCell[] => cells.filter((cell) => !isMissing(String(cell)))
  const spread = present(
    Array.from({ length: Math.ceil(codes.length / stride) }, (_, index) => values[codes[index * stride]]),
  )
  return spread.length > 0 ? spread : present(values.slice(0, count))
}

/** A cell with its column and first line, for a message to quote. */
export const pointAt = (raw: RawColumn, value: string): Pick<Question, 'column' | 'value' | 'line'> => ({
  column: raw.name,
  value,
  line: raw.firstLines[raw.values.indexOf(value)],
})
