import * as z from 'zod'
import { toTwelveDigits } from '../maths/summaries'
import { calendarPeriod, dayOf, isoDate, newYearsDay, spanOf } from './calendar'
import { isNumber } from './cells'
import { TIME_LABEL } from './lexicon'
import { wordsOf } from './table'

/**
 * How a fill-down continues one column: its first `kept` cells stay, and the last of them goes on by `step` units.
 * Saved edits are replayed through `continued`, so what a unit means must never change.
 */
export const seriesSchema = z.object({
  kept: z.number().int().min(1),
  unit: z.enum(['copy', 'number', 'day', 'month', 'monthEnd', 'week', 'label']),
  step: z.number(),
})

export type FillSeries = z.infer<typeof seriesSchema>
type Unit = Exclude<FillSeries['unit'], 'copy'>

/** A label's words, its last number and what follows: "Week 3". */
const LABEL = /^(.*\D|)(\d{1,9})(\D*)$/s
const [FIRST_DAY, LAST_DAY] = [newYearsDay(1000), newYearsDay(10_000) - 1]

const tidy = (value: number): number => (Number.isInteger(value) ? value : toTwelveDigits(value))
const monthOf = (cell: string): number => 12 * Number(cell.slice(0, 4)) + Number(cell.slice(5, 7)) - 1
const monthStart = (month: number): number => Date.UTC(Math.floor(month / 12), month % 12, 1) / 86_400_000
const inCalendar = (day: number): boolean => day >= FIRST_DAY && day <= LAST_DAY
const decimalsOf = (cell: string): number => cell.split('.')[1]?.length ?? 0

/** The cell that lies a number of places after the last one kept. */
export function continued(last: string, { unit, step }: FillSeries, places: number): string {
  const distance = step * places
  const dated = (day: number): string => (inCalendar(day) ? isoDate(day) + last.slice(10) : '')
  switch (unit) {
    case 'copy':
      return last
    case 'number': {
      const value = Number(last) + distance
      const decimals = Math.min(20, Math.max(decimalsOf(last), decimalsOf(String(step))))
      return String(/e/i.test(last + step) ? tidy(value) : Number(value.toFixed(decimals)))
    }
    case 'day':
      return dated((dayOf(last) ?? NaN) + distance)
    case 'month':
    case 'monthEnd': {
      const month = monthOf(last) + distance
      const end = monthStart(month + 1) - 1
      if (last.length === 7) return dated(end).slice(0, 7)
      return dated(unit === 'monthEnd' ? end : Math.min(end, monthStart(month) + Number(last.slice(8, 10)) - 1))
    }
    case 'week': {
      const day = (spanOf(last)?.day ?? NaN) + 7 * distance
      return inCalendar(day) ? calendarPeriod(day, 'week').label : ''
    }
    case 'label': {
      const [, before = last, digits = '', after = ''] = LABEL.exec(last) ?? []
      const number = Number(digits) + distance
      return number < 0 ? '' : before + String(number).padStart(digits[0] === '0' ? digits.length : 0, '0') + after
    }
  }
}

/** The units in which some cells can all be counted, likeliest first, each with a cell's place in that unit. */
function scalesOf(cells: readonly string[]): [Unit, (cell: string) => number][] {
  if (cells.every(isNumber)) return [['number', Number]]
  if (cells.every((cell) => dayOf(cell) !== null)) {
    const day = (cell: string): number => dayOf(cell) ?? NaN
    if (cells.length === 1) return [['day', day]]
    const atEnd = cells.every((cell) => day(cell) + 1 === monthStart(monthOf(cell) + 1))
    const sameDay = cells.every((cell) => cell.slice(8, 10) === cells[0].slice(8, 10))
    return [atEnd || sameDay ? [atEnd ? 'monthEnd' : 'month', monthOf] : ['day', day], ['day', day]]
  }
  if (cells.every((cell) => /^\d{4}-\d\d$/.test(cell) && spanOf(cell))) return [['month', monthOf]]
  if (cells.every((cell) => /^\d{4}-W\d\d$/.test(cell) && spanOf(cell)))
    return [['week', (cell) => ((spanOf(cell)?.day ?? NaN) + 3) / 7]]
  const frame = (cell: string): string => cell.replace(LABEL, '$1\n$3')
  const alike = cells.every((cell) => LABEL.test(cell) && frame(cell) === frame(cells[0]))
  return alike ? [['label', (cell) => Number(LABEL.exec(cell)?.[2])]] : []
}

/**
 * The series that some cells begin. Evenly spaced ones go on by their step. Otherwise the last goes on by one if it
 * tells the time, as a date, "Week 3" or a cell of the period column does, and is copied if not.
 */
function seriesFrom(cells: readonly string[], isPeriod: boolean): FillSeries {
  const kept = cells.length
  for (const [unit, placeOf] of kept > 1 ? scalesOf(cells) : []) {
    const places = cells.map(placeOf)
    const step = Number((places[1] - places[0]).toPrecision(10))
    const even = places.every((place, at) => Math.abs(place - places[0] - at * step) <= 1e-6 * Math.abs(step))
    if (even) return { kept, unit: step === 0 ? 'copy' : unit, step }
  }
  const last = cells[kept - 1]
  const unit = scalesOf([last])[0]?.[0]
  const tellsTime =
    isPeriod || (unit === 'label' ? TIME_LABEL.test(wordsOf(last.replace(/\d+/, ''))) : unit !== 'number')
  return unit && tellsTime ? { kept, unit, step: 1 } : { kept, unit: 'copy', step: 0 }
}

/** The series for a selected column, begun by the cells above its first gap. With no gap, the top cell alone begins it. */
export function seriesFor(selected: readonly string[], isPeriod: boolean): FillSeries {
  return seriesFrom(selected.slice(0, Math.max(1, selected.indexOf(''))), isPeriod)
}

/** The cell that follows the one or two above it. Only time goes on by their step: a catch is no series. */
export function nextCell(above: readonly string[], isPeriod: boolean): string {
  const last = above[above.length - 1]
  const [alone, paired] = [seriesFrom([last], isPeriod), seriesFrom(above, isPeriod)]
  return continued(last, alone.unit === 'copy' || paired.step < 0 ? alone : paired, 1)
}
