import { dayFrom, isoDate } from './calendar'
import { MONTHS, OTHER_WEEKDAY, WEEKDAY } from './lexicon'
import { halfWidth } from './parse-number'
import { wordsOf } from './table'

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

const SHORT_TUESDAY = /^mar\.?,? (?=\d+(?:\.? ?\p{L}{3}| de |[-/.]\d+[-/.]))/iu
const TIME =
  /(?:T|,? +(?:at |à |a las |às |um )?)(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap])?(?:\.? ?m\.?)? ?(?:Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i

/** The month that a name or abbreviation in English, French, Spanish, Portuguese or German stands for, from 1; else 0. */
export function monthNumber(word: string): number {
  const start = wordsOf(word)
  const matches = MONTHS.flatMap((names, index) => (names.some((name) => name.startsWith(start)) ? [index + 1] : []))
  return start.length >= 3 && matches.length === 1 ? matches[0] : 0
}

/** Two-digit years run from 1950 to 2049. */
function fullYear(digits: string): number {
  if (digits.length === 2) return Number(digits) + (Number(digits) < 50 ? 2000 : 1900)
  return /^(1[89]|2[01])\d\d$/.test(digits) ? Number(digits) : NaN
}

function yearMonthDay(text: string, order: DateOrder): [string, number, string] | null {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)
  if (compact) return [compact[1], Number(compact[2]), compact[3]]
  if (/[^\p{L}\d ,./\u00a0-]/u.test(text)) return null
  const parts = text
    .replace(/(?<=\d)(?:(?:st|nd|rd|th|er)\b|\.?º)/i, '')
    .replace(/ (?:del?|of)(?= )/gi, '')
    .match(/\d+|\p{L}+/gu)
  if (parts?.length !== 3) return null
  const named = parts.findIndex((part) => !/^\d/.test(part))
  if (named >= 0) {
    const [first, second] = parts.filter((_, index) => index !== named)
    return first.length === 4 ? [first, monthNumber(parts[named]), second] : [second, monthNumber(parts[named]), first]
  }
  if (!/^\d+([-/.]) ?\d+\1 ?\d+\.?$/.test(text)) return null
  const [first, second, third] = parts
  if (first.length === 4 || order === 'ymd') return [first, Number(second), third]
  return order === 'dmy' ? [third, Number(second), first] : [third, Number(first), second]
}

function clockTime([, hours, minutes, seconds, half]: RegExpExecArray): string | null {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours)
  if (hour > 24 || Number(minutes) > 59) return null
  const time = ` ${String(hour).padStart(2, '0')}:${minutes}${seconds && seconds !== '00' ? `:${seconds}` : ''}`
  return time === ' 00:00' ? '' : time
}

/** Respells a date as it is stored, or gives null. A time is kept as written, and its zone is ignored. */
export function parseDate(text: string, order: DateOrder): string | null {
  if (text.length < 6 || text.length > 60) return null
  const plain = halfWidth(text).replace(/^(\d{4})年(\d\d?)月(\d\d?)日/, '$1-$2-$3')
  const time = TIME.exec(plain)
  const date = plain.slice(0, time?.index).replace(WEEKDAY, '').replace(OTHER_WEEKDAY, '').replace(SHORT_TUESDAY, '')
  const parts = yearMonthDay(date, order)
  const day = parts && parts[2].length <= 2 ? dayFrom(fullYear(parts[0]), parts[1], Number(parts[2])) : null
  const clock = time ? clockTime(time) : ''
  return day === null || clock === null ? null : isoDate(day) + clock
}

/** The first day of a month that is given by its name and year, as jun81, Jun-81 and juin 1981 are, or null. */
export function parseMonth(text: string): string | null {
  const [, month, year] = /^(\p{L}{3,})\.?(?: de |[-/ ,'’]{0,2})(\d\d|\d{4})$/u.exec(text) ?? []
  const day = month ? dayFrom(fullYear(year), monthNumber(month), 1) : null
  return day === null ? null : isoDate(day)
}
