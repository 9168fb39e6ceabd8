import { CONTAINERS, LENGTH_UNIT_WORDS, NIL, STOCK_UNIT_WORDS, TIME_UNIT_WORDS } from './lexicon'
import { wordsOf } from './table'
import { conversion, isWeight, MEASURE_UNITS, type StockUnit, type WeightUnit } from './units'

export const HOURS = { h: 1, min: 1 / 60, s: 1 / 3600 }
export type TimeUnit = keyof typeof HOURS

export const MILLIMETRES = MEASURE_UNITS.millimetres
export type LengthUnit = keyof typeof MILLIMETRES
type Unit = WeightUnit | TimeUnit | LengthUnit

const CLOCK = /^(\d{1,4})(?::| ?h ?)([0-5]\d)(?::([0-5]\d)| ?m(?:in|n)?)?(?: ?(?:h|hrs?|uhr))?(?: ?([ap])\.? ?m\.?)?$/i
const WITH_WORD = /^(\d(?:[\d.,'’\s]*\d)?|[.,]\d+)\s?(\p{L}[\p{L} -]*)\.?$/u

export const isNil = (cell: string): boolean => NIL.test(cell)

export const isTime = (unit: string): unit is TimeUnit => Object.hasOwn(HOURS, unit)
export const isLength = (unit: string): unit is LengthUnit => Object.hasOwn(MILLIMETRES, unit)

/** One of a unit in kilograms, hours or millimetres. */
export const baseAmount = (unit: Unit): number =>
  isTime(unit) ? HOURS[unit] : isLength(unit) ? MILLIMETRES[unit] : conversion(unit, 'kg')

/** What an amount in one unit is multiplied by to give the other. Null unless both are weights, times or lengths. */
export const unitFactor = (from: string, to: string): number | null =>
  [isWeight, isTime, isLength].some((isKind) => isKind(from) && isKind(to))
    ? baseAmount(from as Unit) / baseAmount(to as Unit)
    : null

/** The stock unit that a header names, if any. */
export function stockUnitIn(header: string): StockUnit | undefined {
  const words = wordsOf(header)
  return STOCK_UNIT_WORDS.find(([, spelling]) => spelling.test(words))?.[0]
}

const LETTERS: Record<string, WeightUnit | undefined> = { k: 'kg', p: 'lb', l: 'lb', t: 't' }

/** The stock unit in a cell of a column of units, where logbooks also write K, P or L (pounds), and T. */
export const unitOfCell = (cell: string): StockUnit | undefined =>
  (wordsOf(cell).length === 1 ? LETTERS[wordsOf(cell)] : undefined) ?? stockUnitIn(cell)

/** A measure such as baskets or boxes that a header names, which is neither a weight nor a count of animals. */
export const containerIn = (header: string): string | undefined =>
  CONTAINERS.exec(header.replace(/(\/|\b(per|par|por|pro)\b).*/i, '').replaceAll('_', ' '))?.[0].toLowerCase()

/** The unit of length that a header or a word names, if any. */
export const lengthUnitIn = (text: string): LengthUnit | undefined =>
  LENGTH_UNIT_WORDS.find(([, spelling]) => spelling.test(wordsOf(text)))?.[0]

/** The unit of time that a header or a word names, if any. */
export function timeUnitIn(text: string): TimeUnit | undefined {
  const words = wordsOf(text)
  return /\bhh? (mm|min)\b/.test(words) ? 'h' : TIME_UNIT_WORDS.find(([, spelling]) => spelling.test(words))?.[0]
}

/** The hours in 6:30, 6:30:15, 6h30 or 6:30 pm, or null. */
export function parseClock(cell: string): number | null {
  const match = CLOCK.exec(cell)
  if (!match) return null
  const [, hours, minutes, seconds = '0', half] = match
  const whole = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours)
  return whole + Number(minutes) / 60 + Number(seconds) / 3600
}

/** A number and the word after it, as in "620 kg" or "50 traps". `unit` is set if the word is a weight, a time or a length. */
export function parseQuantity(cell: string): { number: string; word: string; unit?: Unit } | null {
  const match = WITH_WORD.exec(cell.replace(/["″]$/, 'in'))
  if (!match) return null
  const word = match[2].trim().toLowerCase()
  if (/[ -]/.test(word)) return { number: match[1], word }
  const weight = stockUnitIn(word) ?? ''
  return { number: match[1], word, unit: isWeight(weight) ? weight : (timeUnitIn(word) ?? lengthUnitIn(word)) }
}

/** A time, or a number with a unit of weight, time or length. */
export const isQuantity = (cell: string): boolean =>
  /^\d/.test(cell) && (CLOCK.test(cell) || parseQuantity(cell)?.unit !== undefined)
