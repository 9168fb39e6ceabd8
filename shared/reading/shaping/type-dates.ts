import { largest, smallest, sumOf } from '../../maths/summaries'
import { dayForMonth, dayOf, isoDate } from '../../table/calendar'
import { DATE_HEADER, PERIOD_WORDS } from '../../table/lexicon'
import { DATE_ORDERS, parseDate, parseMonth, type DateOrder } from '../../table/parse-date'
import { wordsOf } from '../../table/table'
import { message } from '../../words/message'
import { hasRole } from '../guessing/header-roles'
import type { Question } from './import-types'
import { stepRefusal, type Plan } from './plan'
import { pointAt, presentCells, sameName, type RawColumn, type Respelled } from './raw-table'

/** Reads a column by a rule that the user should hear of, and quotes its first date as an example. */
function readAs(
  key: 'import.serialDates' | 'import.monthDates',
  raw: RawColumn,
  read: (cell: string) => string | null,
): Respelled {
  const values = raw.values.map((cell) => read(String(cell)) ?? String(cell))
  const code = values.findIndex((cell) => dayOf(cell) !== null)
  const told = message(key, { column: raw.name, value: String(raw.values[code]), date: values[code] })
  return { values, warnings: [told] }
}

/** A date that a spreadsheet exported as a count of days. */
const serialDate = (cell: string): string | null =>
  Number(cell) > 20_000 && Number(cell) < 60_000 ? isoDate(Math.floor(Number(cell)) - 25_569) : null

/**
 * Whether the cells are months with their years. "Jun 23" may be a day and "MAR81" a code, so one number must be too
 * large for a day, unless the header says months; and the months must differ, unless the header says dates.
 */
function holdsMonths(name: string, sample: string[]): boolean {
  const months = sample.filter((cell) => parseMonth(cell) !== null)
  if (months.length < 0.9 * sample.length) return false
  const words = wordsOf(name)
  const saysMonths = PERIOD_WORDS.Month.test(words)
  const saysDates = saysMonths || DATE_HEADER.test(words) || hasRole(name, 'visit')
  if (!saysDates && hasRole(name, 'site', 'segment', 'vessel', 'trip', 'species')) return false
  const areYears = saysMonths || months.some((cell) => Number(/\d+/.exec(cell)?.[0]) >= 50)
  return areYears && (saysDates || new Set(months.map((cell) => parseMonth(cell)?.slice(5))).size > 1)
}

/** The column as dates, in the order of day and month that reads the most cells. Null if it holds none. */
export function dateColumn(raw: RawColumn, lines: Uint32Array, chosenOrder?: DateOrder): Respelled | null {
  const sample = presentCells(raw, 200).map(String)
  if (sample.length === 0) return null
  if (DATE_HEADER.test(wordsOf(raw.name)) && presentCells(raw).every((cell) => serialDate(String(cell))))
    return readAs('import.serialDates', raw, serialDate)
  if (holdsMonths(raw.name, sample)) return readAs('import.monthDates', raw, parseMonth)
  const compactAllowed = hasRole(raw.name, 'period')
  const readsAsDate = (cell: string): boolean =>
    (compactAllowed || !/^\d+$/.test(cell)) && DATE_ORDERS.some((order) => parseDate(cell, order))
  if (sample.filter(readsAsDate).length <= sample.length / 2) return null

  const readings = (chosenOrder ? [chosenOrder] : DATE_ORDERS).map((order: DateOrder) => {
    const values = raw.values.map((cell) => parseDate(String(cell), order) ?? String(cell))
    const days = values.map(dayOf)
    const read = days.filter((day) => day !== null)
    return { values, days, read: read.length, span: largest(read) - smallest(read), order }
  })
  const most = largest(readings.map(({ read }) => read))
  const fitting = readings.filter(({ read }) => read === most).sort((a, b) => a.span - b.span)
  const [best] = fitting
  // Nearly any dd/mm/yy can be read as yy/mm/dd, but then a season's days become decades.
  const rivals = fitting.filter(
    (other) =>
      other.values.some((value, code) => value !== best.values[code]) &&
      !(other.span > 700 && other.span > 2 * best.span),
  )
  if (rivals.length === 0) return { values: best.values, warnings: [] }
  const differing = best.values.findIndex((date, code) => date !== rivals[0].values[code])
  const ranks = (days: (number | null)[]): string =>
    [...days.keys()]
      .filter((code) => days[code] !== null)
      .sort((a, b) => (days[a] ?? 0) - (days[b] ?? 0))
      .join()
  const inFileOrder = ranks(best.days) === [...best.days.keys()].filter((code) => best.days[code] !== null).join()
  const harmless = inFileOrder || rivals.every((rival) => ranks(rival.days) === ranks(best.days))
  const question: Question = { kind: 'dateOrder', ...pointAt(raw, differing, lines), harmless, guess: best.order }
  return { values: best.values, warnings: [], question }
}

/** How many times tighter one reading must be than the other to be clearly the right one. */
const CLEARLY = 1.5

/** How scattered some dates are: the months that they touch, and the days travelled from each to the next. */
function scatter(dates: string[]): number[] {
  const days = dates.flatMap((date) => dayOf(date) ?? [])
  const months = new Set(dates.filter((date) => dayOf(date) !== null).map((date) => date.slice(0, 7)))
  return [months.size, 1 + sumOf(days, (day, at) => Math.abs(day - (days[at - 1] ?? day)))]
}

/** Whether day and month were exchanged: `clear` if the text cells show how, and the dates are much tighter when put back. */
function evidence(raw: RawColumn, dates: string[], swapped: string[]): 'clear' | 'plausible' | null {
  const texts = raw.values.map(String).filter((cell) => /^\d\d?[-/.] ?\d\d?[-/.]/.test(cell))
  if (texts.length === 0) return null
  // A spreadsheet would have converted any text that can be read both ways.
  const readsOneWay = texts.every((cell) => !parseDate(cell, 'dmy') || !parseDate(cell, 'mdy'))
  const [before, after] = [scatter(dates), scatter(swapped)]
  const gains = before.map((measure, at) => measure / after[at])
  const [least, most] = [Math.min(...gains), Math.max(...gains)]
  if (most >= CLEARLY && least >= 1) return readsOneWay ? 'clear' : 'plausible'
  return readsOneWay && least > 1 / CLEARLY ? 'plausible' : null
}

/**
 * A spreadsheet that expects the month first turns 01/06/2024 into 6 January, and leaves 13/06/2024 as text. The cells
 * that it converted arrive spelled as 2024-01-06, which tells them from the rest. This puts their day and month back
 * where a step, an answer or clear evidence says so, and asks where that may be needed.
 */
export function withDatesSwapped(raw: RawColumn, lines: Uint32Array, dates: Respelled, plan: Plan): Respelled {
  const answer = plan.options.swapDates
  const given = plan.steps('swapDates').find((step) => sameName(step.column, raw.name))
  const converted = raw.values.map((cell) => dayOf(String(cell)) !== null)
  const impossible = dates.values.find((date, code) => converted[code] && Number(date.slice(8, 10)) > 12)
  if (impossible && given) throw stepRefusal(given, message('step.why.noSwap', { date: impossible }))
  if (impossible) return dates
  const values = dates.values.map((date, code) => (converted[code] ? dayForMonth(date) : date))
  const changed = values.findIndex((date, code) => date !== dates.values[code])
  if (changed < 0) return dates
  const found = evidence(raw, dates.values, values)
  const cell = pointAt(raw, changed, lines)
  if (!given && (!found || answer === 'no')) return dates
  if (!given && !answer && !(plan.guessing && found === 'clear'))
    return { ...dates, question: dates.question ?? { kind: 'swapDates', ...cell, harmless: false } }
  plan.did(given ?? { kind: 'swapDates', column: raw.name })
  const told = message('import.datesSwapped', { ...cell, date: values[changed] })
  return { ...dates, values, warnings: [...dates.warnings, told] }
}
