import type { Language } from '../messages/message'
import { isNumber } from './cells'
import { parseDate } from './parse-date'
import { parseNumber } from './parse-number'
import type { ColumnType } from './table'

/** A typed or pasted cell as it is stored. What cannot be read in just one way is kept as typed, and shows as bad. */
export function storedCell(typed: string, type: ColumnType, language: Language): string {
  const text = typed.trim()
  // French has no point for thousands, and the numeric keypad often gives one for the decimal.
  if (type === 'number') return parseNumber(text, language === 'fr' && !text.includes('.') ? ',' : '.') ?? text
  if (type === 'text') return text
  const [dayFirst, monthFirst] = [parseDate(text, 'dmy'), parseDate(text, 'mdy')]
  if (language === 'fr' && dayFirst) return dayFirst
  return dayFirst && monthFirst && dayFirst !== monthFirst ? text : (dayFirst ?? monthFirst ?? text)
}

export const shownCell = (cell: string, type: ColumnType, language: Language): string =>
  language === 'fr' && type === 'number' && isNumber(cell) ? cell.replace('.', ',') : cell
