// A spreadsheet that expects the month first turns 01/06/2024 into 6 January, and leaves 13/06/2024 as text. The cells
// that it converted reach the importer spelled as 2024-01-06, which tells them from the rest.
import { message } from '#shared/messages/message'
import { sumOf } from '#shared/numerics/summaries'
import { dayForMonth, dayOf } from '#shared/table/calendar'
import { parseDate } from '#shared/table/parse-date'
import { Plan, stepRefusal } from './plan'
import { pointAt, sameName, type RawColumn, type Respelled } from './raw-table'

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

/** A column of dates, with day and month put back where a step or an answer says so, or with a question where that may be needed. */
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
