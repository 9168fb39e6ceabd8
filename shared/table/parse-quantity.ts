import { wordsOf } from './table'
import { conversion, isWeight, MEASURE_UNITS, stockUnitIn, type WeightUnit } from './units'

export const HOURS = { h: 1, min: 1 / 60, s: 1 / 3600 }
export type TimeUnit = keyof typeof HOURS

export const MILLIMETRES = MEASURE_UNITS.millimetres
export type LengthUnit = keyof typeof MILLIMETRES
type Unit = WeightUnit | TimeUnit | LengthUnit

const LENGTH_UNITS: [LengthUnit, RegExp][] = [
  ['mm', /\b(mm|mill?imet(er|re|ro)s?)\b/],
  ['cm', /\b(cms?|[cz]entimet(er|re|ro)s?)\b/],
  ['in', /\b(ins?$|inch(es)?|po$|pouces?|pulgadas?|polegadas?|zoll)\b/],
]
const TIME_UNITS: [TimeUnit, RegExp][] = [
  ['min', /\b(mins?|mn|minutes?|minutos?|minuten|mm ss)\b/],
  ['s', /\b(s|secs?|seconds?|secondes?|seg|segundos?|sek|sekunden?)\b/],
  ['h', /\b(h|hs|hrs?|hours?|heures?|horas?|std|stunden?)\b/],
]
const NIL =
  /^(nil|nill|zero|zéro|cero|nought|nothing|no (catch|fish)|n[ée]ant|rien|aucune?|aucune (prise|capture)|bredouille|nul|nada|ningun[oa]|sin capturas?|nenhuma?|sem capturas?|keine?|keiner|kein fang|nichts)\.?$/i
const CLOCK = /^(\d{1,4})(?::| ?h ?)([0-5]\d)(?::([0-5]\d)| ?m(?:in|n)?)?(?: ?(?:h|hrs?|uhr))?(?: ?([ap])\.? ?m\.?)?$/i
const WITH_WORD = /^(\d(?:[\d.,'’\s]*\d)?|[.,]\d+)\s?(\p{L}[\p{L} -]*)\.?$/u

/** A word for "none caught". "None" and "null" are not among them, since programs write those for a missing value. */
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

/** The unit of length that a header or a word names, if any. */
export const lengthUnitIn = (text: string): LengthUnit | undefined =>
  LENGTH_UNITS.find(([, spelling]) => spelling.test(wordsOf(text)))?.[0]

/** The unit of time that a header or a word names, if any. */
export function timeUnitIn(text: string): TimeUnit | undefined {
  const words = wordsOf(text)
  return /\bhh? (mm|min)\b/.test(words) ? 'h' : TIME_UNITS.find(([, spelling]) => spelling.test(words))?.[0]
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
