import { groupBy } from '../../maths/group-by'
import { isNumber } from '../../table/cells'
import {
  isLength,
  isNil,
  isTime,
  lengthUnitIn,
  parseClock,
  parseQuantity,
  stockUnitIn,
  timeUnitIn,
  unitFactor,
} from '../../table/parse-quantity'
import type { StepOf } from '../../table/steps'
import type { Column } from '../../table/table'
import { isWeight } from '../../table/units'
import { message, type Message } from '../../words/message'
import { FOOTNOTE, isNumeric } from './cell-kinds'
import type { RawCell } from './grid'
import { namesAmount, namesDuration, namesLabel, namesRemark } from './header-hints'
import { stepRefusal } from './plan'
import { presentCells, type RawColumn } from './raw-table'

/** A column with the units taken out of its cells, and what each distinct cell must be multiplied by. */
interface Split {
  raw: RawColumn
  unit: string | null
  factors: number[]
  notes: Message[]
}

const singular = (word: string): string => word.replace(/(e?s|e|n|en)$/, '')
const isWorded = (cell: RawCell): cell is string => typeof cell === 'string' && /[:"″\p{L}]/u.test(cell)

/** What an amount in one unit is multiplied by to give the other; NaN if they are not of a kind. */
const factorOf = (from: string, to: string): number =>
  unitFactor(from, to) ?? (singular(from) === singular(to) ? 1 : NaN)

/** The unit of a cell: a weight, a time or a length, or under a header of catch or effort any word, such as "traps". */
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

/** The unit to bring a column to: its header's, or else the commonest of `units`. Null if its plain numbers may be in another. */
function likelyUnit({ name, values }: RawColumn, sample: RawCell[], units: string[], timed: boolean): string | null {
  // A lone "3 dead" among plain numbers is a remark in the wrong place, and no unit.
  const usual = sample.filter(isWorded).length > sample.length / 2
  const common = units.find((unit) => usual || isWeight(unit) || isTime(unit) || isLength(unit))
  if (!common) return null
  const inHeader = isTime(common) ? timeUnitIn(name) : isLength(common) ? lengthUnitIn(name) : stockUnitIn(name)
  if (inHeader && factorOf(common, inHeader) > 0) return inHeader
  const clocked = timed && values.some((cell) => parseClock(String(cell)) !== null)
  // Plain numbers with no stated unit are taken to be in kg or mm if a few cells say so. A stray "2 t" says nothing of them.
  if (!usual && !clocked && (inHeader || (common !== 'kg' && common !== 'mm'))) return null
  return isTime(common) && (clocked || units.includes('h')) ? 'h' : common
}

/** A column without the footnote marks after its figures, as in 22.6* or 22.6 kg*. */
function withoutFootnotes(raw: RawColumn): Split {
  const marked = raw.values.find((cell) => typeof cell === 'string' && FOOTNOTE.test(cell))
  if (marked === undefined) return { raw, unit: null, factors: [], notes: [] }
  const values = raw.values.map((cell) => (typeof cell === 'string' ? cell.replace(FOOTNOTE, '') : cell))
  const note = message('import.footnote', { column: raw.name, value: String(marked) })
  return { raw: { ...raw, values }, unit: null, factors: [], notes: [note] }
}

/**
 * Reads "620 kg", "6:30", "22.6*" and "nil" as numbers. A cell in an unlike unit stays as it is. The unit is guessed
 * unless one is `chosen`; with null, no unit is read.
 */
export function splitUnits(written: RawColumn, chosen?: string | null): Split {
  const plain = withoutFootnotes(written)
  const { raw } = plain
  const { name } = raw
  if (!raw.values.some(isWorded)) return plain
  const sample = presentCells(raw)
  const timed = namesDuration(name, sample) || isTime(chosen ?? '')
  if (!chosen && (namesRemark(name) || (namesLabel(name) && !timed))) return plain
  const quantities = raw.values.map((cell) => (isWorded(cell) ? quantityIn(cell, name, timed) : null))
  const byUnit = groupBy(
    quantities.filter((quantity) => quantity !== null),
    ({ unit }) => unit,
  )
  const units = [...byUnit].sort((a, b) => b[1].length - a[1].length).map(([unit]) => unit)
  const unit = chosen === undefined ? likelyUnit(raw, sample, units, timed) : chosen
  const factors = quantities.map((quantity) => (quantity && unit ? factorOf(quantity.unit, unit) : NaN))
  const nil = raw.values.find((cell) => isWorded(cell) && isNil(cell))
  const anyFigure = namesAmount(name) || sample.some(isNumeric) || unit !== null
  if ((nil === undefined || !anyFigure) && unit === null) return plain
  const values = raw.values.map((cell, code) =>
    factors[code] > 0 ? (quantities[code]?.number ?? cell) : isWorded(cell) && isNil(cell) ? 0 : cell,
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
  return { raw: { ...raw, values }, unit, factors, notes: [...notes, ...plain.notes] }
}

/** A column of numbers in a step's unit. `factors` are those of the cells that were typed with a unit of their own. */
export function inOneUnit(
  numbers: string[],
  factors: number[],
  step: StepOf<'units'>,
): Pick<Column, 'values' | 'unit'> {
  const { unit, from = unit } = step
  const conversion = factorOf(from, unit)
  if (Number.isNaN(conversion)) throw stepRefusal(step, message('step.why.unlikeUnits'))
  const values = numbers.map((cell, code) =>
    (factors[code] > 0 || conversion !== 1) && isNumber(cell)
      ? String(Number((Number(cell) * (factors[code] || 1) * conversion).toPrecision(15)))
      : cell,
  )
  return { values, unit: isTime(unit) ? unit : (stockUnitIn(unit) ?? unit) }
}
