import type { Language } from '../words/message'
import { isNumber, scaledCell } from './cells'
import { parseDate } from './parse-date'
import { parseNumber } from './parse-number'
import { parseQuantity } from './parse-quantity'
import type { ColumnType } from './table'
import { conversion, isWeight } from './units'

/** A number, or a weight with its unit in a column of weights. */
function typedNumber(text: string, unit: string, language: Language): string | null {
  // French has no point for thousands, and the numeric keypad often gives one for the decimal.
  const mark = language === 'fr' && !text.includes('.') ? ',' : '.'
  const quantity = isWeight(unit) ? parseQuantity(text) : null
  if (!quantity?.unit || !isWeight(quantity.unit)) return parseNumber(text, mark)
  const amount = parseNumber(quantity.number, mark)
  return amount && scaledCell(String(Number(amount)), conversion(quantity.unit, unit))
}

/** A typed or pasted cell as it is stored. What cannot be read in just one way is kept as typed, and shows as bad. */
export function storedCell(typed: string, type: ColumnType, language: Language, unit = ''): string {
  const text = typed.trim()
  if (type === 'number') return typedNumber(text, unit, language) ?? text
  if (type === 'text') return text
  const [dayFirst, monthFirst] = [parseDate(text, 'dmy'), parseDate(text, 'mdy')]
  if (language === 'fr' && dayFirst) return dayFirst
  return dayFirst && monthFirst && dayFirst !== monthFirst ? text : (dayFirst ?? monthFirst ?? text)
}

export const shownCell = (cell: string, type: ColumnType, language: Language): string =>
  language === 'fr' && type === 'number' && isNumber(cell) ? cell.replace('.', ',') : cell
