// What one cell seems to be, before its column has a type or a decimal mark.
import { isFormula, isMissing } from '../../table/cells'
import { DOUBTFUL_TOTAL, PLAIN_TOTAL, QUALIFIED_TOTAL, TOTAL_STEM } from '../../table/lexicon'
import { parseDate } from '../../table/parse-date'
import { parseNumber, type DecimalMark } from '../../table/parse-number'
import { baseAmount, isNil, isQuantity, parseClock, parseQuantity } from '../../table/parse-quantity'
import { wordsOf } from '../../table/table'
import type { RawCell } from './grid'

/** The marks of a footnote after a figure, as in 22.6* or 22.6 kg*. */
export const FOOTNOTE = /(?<=\d(?: ?\p{L}{1,6})?) ?[*†‡]+$/u

/** Whether a cell is empty or holds a mark for a missing value, such as NA. */
export const isBlank = (cell: RawCell): boolean => isMissing(String(cell))
export const isNumeric = (cell: RawCell): boolean =>
  typeof cell === 'number' || (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== null
/** Whether a cell is a number, with or without a unit. */
export const isFigure = (cell: RawCell): boolean => isNumeric(cell) || isQuantity(String(cell))
export const isDate = (cell: RawCell): boolean =>
  (parseDate(String(cell), 'dmy') ?? parseDate(String(cell), 'mdy')) !== null
export const isValue = (cell: RawCell): boolean => isFigure(cell) || isFormula(String(cell)) || isDate(cell)
export const isWord = (cell: RawCell): boolean => !isBlank(cell) && !isValue(cell)

/** A cell's amount for adding up, in the base unit of its kind, or NaN. */
export function amountOf(cell: RawCell, mark: DecimalMark): number {
  if (typeof cell === 'number') return cell
  const number = parseNumber(cell, mark)
  if (number !== null) return Number(number)
  const quantity = parseQuantity(cell)
  if (!quantity) return isNil(cell) ? 0 : (parseClock(cell) ?? NaN)
  return Number(parseNumber(quantity.number, mark) ?? NaN) * (quantity.unit ? baseAmount(quantity.unit) : 1)
}

/**
 * What a label says of its row. `plain` is a total or a mean whatever its figures. `qualified`, such as "North total", is
 * one unless its figures deny it. `doubtful`, such as "Somme" or "All Saints", may well be a name.
 */
export function totalWord(cell: RawCell): 'plain' | 'qualified' | 'doubtful' | null {
  // A code such as SUM-02 or TOTAL_3 is a name.
  if (typeof cell === 'number' || /^\p{L}+[-_]\d{1,3}$/u.test(cell)) return null
  if (/^=(SUM|SUBTOTAL|AVERAGE)\((\d+,)?\$?([A-Z]+)\$?\d+:\$?\3\$?\d+\)$/i.test(cell)) return 'plain'
  if (/^[\d=]/.test(cell) && cell.search(TOTAL_STEM) < 0) return null
  const words = wordsOf(cell)
  if (PLAIN_TOTAL.test(words)) return 'plain'
  return QUALIFIED_TOTAL.test(words) ? 'qualified' : DOUBTFUL_TOTAL.test(words) ? 'doubtful' : null
}

/** Whether a cell is a word of total that is unlikely to be a name. */
export const isTotalWord = (cell: RawCell): boolean => (totalWord(cell) ?? 'doubtful') !== 'doubtful'
