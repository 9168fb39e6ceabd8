// A spreadsheet that expects the month first turns 01/06/2024 into 6 January, and leaves 13/06/2024 as text. The cells
// that it converted reach the importer spelled as 2024-01-06, which tells them from the rest.
import type { ImportOptions } from '#shared/commands/import-types'
import { message } from '#shared/messages/message'
import { sumOf } from '#shared/numerics/summaries'
import { dayForMonth, dayOf } from '#shared/table/calendar'
import { parseDate } from '#shared/table/parse-date'
import { stepRefusal, type Plan } from './plan'
import { pointAt, sameName, type RawColumn, type Typed } from './raw-table'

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
export function withDatesSwapped(raw: RawColumn, typed: Typed, plan: Plan, answer: ImportOptions['swapDates']): Typed {
  const { column } = typed
  const given = plan.steps('swapDates').find((step) => sameName(step.column, raw.name))
  const converted = raw.values.map((cell) => dayOf(String(cell)) !== null)
  const impossible = column.values.find((date, code) => converted[code] && Number(date.slice(8, 10)) > 12)
  if (impossible && given) throw stepRefusal(given, message('step.why.noSwap', { date: impossible }))
  if (impossible) return typed
  const values = column.values.map((date, code) => (converted[code] ? dayForMonth(date) : date))
  const changed = values.findIndex((date, code) => date !== column.values[code])
  if (changed < 0) return typed
  const found = evidence(raw, column.values, values)
  const cell = pointAt(raw, String(raw.values[changed]))
  if (!given && (!found || answer === 'no')) return typed
  if (!given && !answer && !(plan.guessing && found === 'clear'))
    return { ...typed, question: typed.question ?? { kind: 'swapDates', ...cell, harmless: false } }
  plan.did(given ?? { kind: 'swapDates', column: raw.name })
  return {
    ...typed,
    column: { ...column, values },
    warnings: [...typed.warnings, message('import.datesSwapped', { ...cell, date: values[changed] })],
  }
}
