import { message, type Message } from '#shared/messages/message'
import { groupBy } from '#shared/numerics/group-by'
import { isNumber } from '#shared/table/cells'
import { HOURS, isNil, parseClock, parseQuantity, timeUnitIn, type TimeUnit } from '#shared/table/parse-quantity'
import type { Column } from '#shared/table/table'
import { conversion, isWeight, stockUnitIn } from '#shared/table/units'
import { namesDuration } from './clock-times'
import type { RawCell } from './grid'
import { namesAmount, namesLabel, namesRemark } from './header-hints'
import { isNumeric } from './layout'
import type { RawColumn } from './type-columns'

/** A column with the units taken out of its cells, and what each distinct cell must be multiplied by. */
export interface Split {
  raw: RawColumn
  unit: string | null
  factors: number[]
  notes: Message[]
}

const isTime = (unit: string): unit is TimeUnit => Object.hasOwn(HOURS, unit)
const singular = (word: string): string => word.replace(/(e?s|e|n|en)$/, '')

/** What an amount in one unit is multiplied by to give the other; NaN if they are not of a kind. */
function factorOf(from: string, to: string): number {
  if (isWeight(from) && isWeight(to)) return conversion(from, to)
  if (isTime(from) && isTime(to)) return HOURS[from] / HOURS[to]
  return singular(from) === singular(to) ? 1 : NaN
}

/** The unit of a cell: a weight or a time, or under a header of catch or effort any word, such as "traps". */
function quantityIn(cell: RawCell, name: string, timed: boolean): { number: RawCell; unit: string } | null {
  if (typeof cell === 'number') return null
  const hours = timed ? parseClock(cell) : null
  // Under a header of minutes or seconds, 12:30 is twelve and a half minutes.
  if (hours !== null)
    return { number: hours, unit: /^\d+:\d\d$/.test(cell) && (timeUnitIn(name) ?? 'h') !== 'h' ? 'min' : 'h' }
  const quantity = parseQuantity(cell)
  if (!quantity || !isNumeric(quantity.number)) return null
  const { number, unit, word } = quantity
  if (unit && (namesAmount(name) || timed || word.length > 1 || cell.includes(' '))) return { number, unit }
  const counted = ['fish', 'number'].includes(stockUnitIn(word) ?? '')
  return namesAmount(name) && word.length > 2 && (counted || stockUnitIn(word) === undefined)
    ? { number, unit: word }
    : null
}

/** Reads "620 kg", "6:30" and "nil" as numbers. Null if the column has none of these. A cell in an unlike unit stays as it is. */
export function splitUnits(raw: RawColumn, sample: RawCell[]): Split | null {
  const { name } = raw
  const timed = namesDuration(name, sample)
  if (namesRemark(name) || (namesLabel(name) && !timed)) return null
  const worded = (cell: RawCell): cell is string => typeof cell === 'string' && /[:\p{L}]/u.test(cell)
  if (!raw.values.some(worded)) return null
  const quantities = raw.values.map((cell) => (worded(cell) ? quantityIn(cell, name, timed) : null))
  const byUnit = groupBy(
    quantities.filter((quantity) => quantity !== null),
    ({ unit }) => unit,
  )
  const units = [...byUnit].sort((a, b) => b[1].length - a[1].length).map(([unit]) => unit)
  // A lone "3 dead" among plain numbers is a remark in the wrong place, and no unit.
  const usual = sample.filter(worded).length > sample.length / 2
  const common = units.find((unit) => usual || isWeight(unit) || isTime(unit))
  const inHeader = common && (isTime(common) ? timeUnitIn(name) : stockUnitIn(name))
  // Among plain numbers whose unit nothing gives, "2 t" cannot be made like them.
  const known = inHeader && factorOf(common, inHeader) > 0 ? inHeader : undefined
  const clocked = timed && raw.values.some((cell) => parseClock(String(cell)) !== null)
  const unit =
    known ??
    (common && (usual || clocked || (common === 'kg' && !inHeader))
      ? isTime(common) && (clocked || units.includes('h'))
        ? 'h'
        : common
      : null)
  const factors = quantities.map((quantity) => (quantity && unit ? factorOf(quantity.unit, unit) : NaN))
  const nil = raw.values.find((cell) => worded(cell) && isNil(cell))
  const anyFigure = namesAmount(name) || sample.some(isNumeric) || unit !== null
  if ((nil === undefined || !anyFigure) && unit === null) return null
  const values = raw.values.map((cell, code) =>
    factors[code] > 0 ? (quantities[code]?.number ?? cell) : worded(cell) && isNil(cell) ? 0 : cell,
  )
  const converted =
    unit === null ? [] : units.filter((other) => factorOf(other, unit) > 0 && factorOf(other, unit) !== 1)
  const clock = raw.values.findIndex((cell, code) => factors[code] > 0 && parseClock(String(cell)) !== null)
  const notes: Message[] = []
  if (unit !== null && clock >= 0) {
    const number = Number((Number(values[clock]) * factors[clock]).toPrecision(4))
    notes.push(message('import.durations', { column: name, value: String(raw.values[clock]), number, unit }))
  }
  if (unit !== null && converted.length > 0 && clock < 0)
    notes.push(message('import.unitsConverted', { column: name, units: converted, unit }))
  if (nil !== undefined) notes.push(message('import.nil', { column: name, value: String(nil) }))
  return { raw: { ...raw, values }, unit, factors, notes }
}

export const FOOTNOTE = /(?<=\d(?: ?\p{L}{1,6})?) ?[*†‡]+$/u

/** A column without the footnote marks after its figures, as in 22.6* or 22.6 kg*. Null if it has none. */
export function withoutFootnotes(raw: RawColumn): { raw: RawColumn; note: Message } | null {
  const marked = raw.values.find((cell) => typeof cell === 'string' && FOOTNOTE.test(cell))
  if (marked === undefined) return null
  const values = raw.values.map((cell) => (typeof cell === 'string' ? cell.replace(FOOTNOTE, '') : cell))
  return { raw: { ...raw, values }, note: message('import.footnote', { column: raw.name, value: String(marked) }) }
}

/** The column of numbers in the unit that its cells were brought to. */
export const inOneUnit = (column: Column, { unit, factors }: Split): Column => ({
  ...column,
  unit: unit === null ? column.unit : isTime(unit) ? unit : (stockUnitIn(unit) ?? unit),
  values: column.values.map((cell, code) =>
    factors[code] > 0 && isNumber(cell) ? String(Number((Number(cell) * factors[code]).toPrecision(15))) : cell,
  ),
})
