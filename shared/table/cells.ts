import { toTwelveDigits } from '../maths/summaries'
import { message, Refusal, type Message, type MessageKey } from '../words/message'
import { dayOf } from './calendar'
import { IDLE, MISSING } from './lexicon'
import { cellAt, wordsOf, type Column, type ColumnType, type Table } from './table'

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i

/** Beyond these sizes squares overflow or vanish, and no catch or effort comes near them. */
const LARGEST = 1e15
const SMALLEST = 1e-15

export const isMissing = (cell: string): boolean => MISSING.test(cell)
/** A word for "not fished", in place of an amount. It is no zero, which would be fitted as a catch rate. */
export const isIdle = (cell: string): boolean => cell.length < 20 && /^\p{L}/u.test(cell) && IDLE.test(wordsOf(cell))
export const isNumber = (cell: string): boolean => NUMBER.test(cell)

/** A workbook's formula that was never calculated is stored as its text. */
export const isFormula = (cell: string): boolean => /^=[^=\s]/.test(cell)
const notNumber = (cell: string): MessageKey => (isFormula(cell) ? 'cell.formula' : 'cell.notNumber')

/** A stored cell's number, or NaN. */
export const numberOf = (cell: string): number => (isNumber(cell) ? Number(cell) : NaN)

/** Why a cell does not suit its column's type, or null. */
export function typeFault(cell: string, type: ColumnType): MessageKey | null {
  if (type === 'text' || isMissing(cell)) return null
  if (type === 'date') return dayOf(cell) === null ? 'cell.notDate' : null
  return isNumber(cell) || isIdle(cell) ? null : notNumber(cell)
}

/** Why a cell cannot be a catch, an effort or a weight, or null. */
export function amountFault(cell: string): MessageKey | null {
  if (!isNumber(cell)) return isMissing(cell) || isIdle(cell) ? null : notNumber(cell)
  const value = Number(cell)
  if (value < 0) return 'cell.negative'
  return value > LARGEST || (value > 0 && value < SMALLEST) ? 'cell.outOfRange' : null
}

/** Where a row is: its line in the file, or its place in a typed table. */
export function placeOf({ lines, columns: [first] }: Table, row: number): Message {
  const line = lines[row]
  if (!(line > 0)) return message('place.row', { row: row + 1 })
  // Stacked sheets and years have their names in the first column, and line numbers that come again.
  const stacked = /^(Sheet|Year)\b/.test(first.name) && lines.indexOf(line) !== lines.lastIndexOf(line)
  if (!stacked) return message('place.line', { line })
  return message(first.name.startsWith('Year') ? 'place.lineOfYear' : 'place.lineOfSheet', {
    line,
    sheet: cellAt(first, row),
  })
}

export const cellRefusal = (table: Table, column: Column, row: number, fault: MessageKey): Refusal =>
  new Refusal('input.badCell', {
    place: placeOf(table, row),
    column: column.name,
    value: cellAt(column, row),
    fault: message(fault),
    row,
  })

const parsed = new WeakMap<readonly string[], Float64Array>()

/** Each distinct cell's amount, or −1 for a bad one. A column is read many times over, and an edit makes a new list of cells. */
export function amountsOf(cells: readonly string[]): Float64Array {
  const amounts = parsed.get(cells) ?? new Float64Array(cells.map((cell) => (amountFault(cell) ? -1 : numberOf(cell))))
  parsed.set(cells, amounts)
  return amounts
}

/** Reads a column of amounts by row. A missing cell is NaN; a bad one is refused when its row is asked for. */
export function amountReader(table: Table, column: Column, factor = 1): (row: number) => number {
  const amounts = amountsOf(column.values)
  const { codes } = column
  return (row) => {
    const amount = amounts[codes[row]]
    if (amount < 0) throw cellRefusal(table, column, row, amountFault(cellAt(column, row)) ?? 'cell.notNumber')
    return amount * factor
  }
}

/** A number times a factor, and any other cell as it is. */
export const scaledCell = (cell: string, factor: number): string =>
  factor !== 1 && isNumber(cell) ? String(toTwelveDigits(Number(cell) * factor)) : cell
