import type { Translator } from '../words/translator'
import { isMissing, isNumber } from './cells'
import { parseDate } from './parse-date'
import { stockUnitIn } from './parse-quantity'
import { fold, freeName, type ColumnHead, type ColumnType } from './table'
import { storedCell } from './typed-cell'

const SAMPLE = 2000

/** The type of most of some pasted cells. */
function typeOf(t: Translator, texts: string[]): ColumnType {
  const cells = texts.map((text) => text.trim()).filter((cell) => !isMissing(cell))
  const sample = cells.slice(0, SAMPLE)
  const most = (test: (cell: string) => unknown): boolean => sample.filter(test).length > sample.length / 2
  if (sample.length === 0 || most((cell) => isNumber(storedCell(cell, 'number', t.language)))) return 'number'
  return most((cell) => parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) ? 'date' : 'text'
}

/**
 * A block pasted at a column: its data, and the columns to add for what lies beyond the table's last. A first row that
 * repeats the table's headers is not data, and names the new columns.
 */
export function placePaste(
  t: Translator,
  heads: readonly ColumnHead[],
  column: number,
  block: string[][],
): { cells: string[][]; added: ColumnHead[] } {
  const room = heads.length - column
  const headed =
    block.length > 1 && block[0].slice(0, room).every((cell, at) => fold(cell) === fold(heads[column + at].name))
  const width = block.reduce((most, line) => Math.max(most, line.findLastIndex((cell) => cell.trim() !== '') + 1), room)
  const cells = block.slice(Number(headed)).map((line) => line.slice(0, width))
  const added: ColumnHead[] = []
  for (let at = room; at < width; at++) {
    const header = headed ? (block[0][at] ?? '').trim().replace(/\s+/g, ' ').slice(0, 200) : ''
    const name = freeName(
      header || t('paste.column', { number: column + at + 1 }),
      [...heads, ...added].map((head) => head.name),
    )
    const type = typeOf(
      t,
      cells.map((line) => line[at] ?? ''),
    )
    added.push({ name, type, unit: type === 'number' ? (stockUnitIn(header) ?? '') : '' })
  }
  return { cells, added }
}
