import type { Translator } from '../words/translator'
import { isIdle, isMissing, isNumber } from './cells'
import { parseDate } from './parse-date'
import { isNil, stockUnitIn } from './parse-quantity'
import { fold, freeName, namesOf, type ColumnHead, type ColumnType } from './table'
import { storedCell } from './typed-cell'
import { conversion } from './units'

const SAMPLE = 2000

const isDate = (cell: string): boolean => (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) !== null
const tidyHeader = (cell = ''): string => cell.trim().replace(/\s+/g, ' ').slice(0, 200)

/** The type of most of some pasted cells. */
function typeOf(t: Translator, texts: string[]): ColumnType {
  const cells = texts.map((text) => text.trim()).filter((cell) => !isMissing(cell))
  const sample = cells.slice(0, SAMPLE)
  const most = (test: (cell: string) => unknown): boolean => sample.filter(test).length > sample.length / 2
  if (sample.length === 0 || most((cell) => isNumber(storedCell(cell, 'number', t.language)))) return 'number'
  return most(isDate) ? 'date' : 'text'
}

const repeatsHeads = (heads: readonly ColumnHead[], block: readonly string[][]): boolean =>
  block.length > 1 && block[0].slice(0, heads.length).every((cell, at) => fold(cell) === fold(heads[at].name))

/** A block whose first line names the columns that it falls under, in another order, with its columns put in theirs. */
export function inColumnOrder(heads: readonly ColumnHead[], block: string[][]): string[][] {
  const names = block[0].map(fold)
  const places = heads.slice(0, names.length).map(({ name }) => names.indexOf(fold(name)))
  if (block.length < 2 || places.length < names.length || places.includes(-1)) return block
  return block.map((line) => places.map((at) => line[at] ?? ''))
}

/** Whether a block's first line seems to be other headers than those that it falls under: words, over numbers or dates. */
export function startsWithHeaders(heads: readonly ColumnHead[], block: readonly string[][]): boolean {
  if (block.length < 2 || repeatsHeads(heads, block)) return false
  const isValue = (cell = ''): boolean => /^[-+]?\d/.test(cell.trim()) || isDate(cell.trim())
  const isWord = (cell: string): boolean => !isValue(cell) && !isMissing(cell) && !isIdle(cell) && !isNil(cell)
  const overValues = block[0].filter((_, at) => heads[at]?.type !== 'text' && isValue(block[1][at]))
  return overValues.length > 0 && overValues.every((cell) => isWord(cell.trim()))
}

/** What figures under a pasted header are multiplied by to be in their column's unit. */
export const factorInto = ({ unit }: ColumnHead, header = ''): number => conversion(stockUnitIn(header) ?? '', unit)

/** A table's columns, with those from `column` on named by some headers. A column that has another unit of weight keeps it, and its name. */
export function renamedBy(heads: readonly ColumnHead[], column: number, headers: readonly string[]): ColumnHead[] {
  const renamed = [...heads]
  heads.forEach((head, at) => {
    const header = tidyHeader(headers[at - column])
    if (header === '' || header === head.name || factorInto(head, header) !== 1) return
    const name = freeName(header, namesOf(renamed.toSpliced(at, 1)))
    renamed[at] = { ...head, name, unit: (head.type === 'number' && stockUnitIn(header)) || head.unit }
  })
  return renamed
}

/**
 * A block pasted at a column: its data, and the columns to add for what lies beyond the table's last. A first row that
 * repeats the table's headers, or is said to be `headers`, is not data, and names the new columns.
 */
export function placePaste(
  t: Translator,
  heads: readonly ColumnHead[],
  column: number,
  block: string[][],
  headers = false,
): { cells: string[][]; added: ColumnHead[] } {
  const room = heads.length - column
  const headed = headers || repeatsHeads(heads.slice(column), block)
  const width = block.reduce((most, line) => Math.max(most, line.findLastIndex((cell) => cell.trim() !== '') + 1), room)
  const cells = block.slice(Number(headed)).map((line) => line.slice(0, width))
  const added: ColumnHead[] = []
  for (let at = room; at < width; at++) {
    const header = headed ? tidyHeader(block[0][at]) : ''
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
