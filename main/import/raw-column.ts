import type { RawCell } from './grid'
import type { RawColumn } from './type-columns'

export const rawCell = ({ values, codes }: RawColumn, row: number): RawCell => values[codes[row]]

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
