import { roleScore } from '#shared/guessing/header-roles'
import { message, type Message } from '#shared/messages/message'
import { dayOf } from '#shared/table/calendar'
import { isMissing } from '#shared/table/cells'
import {
  DURATION,
  EITHER_END,
  END,
  JOINED_TIME,
  START,
  SURE_END,
  SURE_MOMENT,
  TIME_OF_DAY,
} from '#shared/table/lexicon'
import { parseClock } from '#shared/table/parse-quantity'
import { cellAt, freeName, wordsOf, type Column, type Table } from '#shared/table/table'
import type { RawCell } from './grid'
import { namesOf, rawColumn } from './raw-table'

const namesStartOrEnd = (name: string): boolean => [START, END, EITHER_END].some((words) => words.test(wordsOf(name)))

/** Whether h:mm under this header is a length of time. A bare "Time" or "Heure" is a time of day, unless it passes 24:00. */
export function namesDuration(name: string, sample: RawCell[]): boolean {
  const words = wordsOf(name)
  if (sample.some((cell) => (parseClock(String(cell)) ?? 0) > 24)) return true
  if (sample.some((cell) => /\d ?[ap]\.? ?m\.?$/i.test(String(cell)))) return false
  const outside = name.replace(/[([].*[)\]]/, '')
  if (SURE_MOMENT.test(words)) return false
  return (
    DURATION.test(namesStartOrEnd(outside) ? wordsOf(outside) : words) ||
    (roleScore(name, 'effort') > 0 && !namesStartOrEnd(outside) && !TIME_OF_DAY.test(words))
  )
}

/** The hours since midnight of each distinct cell, or since 1970 for dates with times. Null if the column holds no times. */
function hoursOf({ name, type, values }: Column): number[] | null {
  const packed = TIME_OF_DAY.test(wordsOf(name))
  function hours(cell: string): number {
    if (type === 'date') return (dayOf(cell) ?? NaN) * 24 + (parseClock(cell.slice(11)) ?? 0)
    const clock = parseClock(packed ? cell.replace(/^([01]?\d|2[0-4])([0-5]\d)$/, '$1:$2') : cell) ?? NaN
    return clock <= 24 ? clock : NaN
  }
  const present = values.slice(0, 500).filter((cell) => !isMissing(cell))
  const times = present.filter((cell) => (type === 'date' ? cell.length > 10 : !Number.isNaN(hours(cell))))
  return times.length > present.length * (type === 'number' ? 0.95 : 0.5) ? values.map(hours) : null
}

/** The start and the end among some columns, if they hold just one pair. */
function pairOf(columns: Column[]): Column[] {
  const says = (words: RegExp): Column[] => columns.filter(({ name }) => words.test(wordsOf(name)))
  // In "Haul start" and "Set end", the last word decides.
  const starts = says(START).filter((column) => !says(SURE_END).includes(column))
  const ends = says(END).filter((column) => !starts.includes(column))
  if (starts.length === 1 && ends.length === 1) return [starts[0], ends[0]]
  return columns.length === 2 && says(EITHER_END).length === 2 ? columns : []
}

/** A start time and an end time get a column of the hours between them. An end before its start is on the next day. */
export function addDuration(table: Table): { table: Table; warnings: Message[] } {
  const { columns, lines } = table
  const edges = columns.filter(({ name }) => namesStartOrEnd(name.replace(JOINED_TIME, ' $&')))
  const pair = pairOf(edges.filter((column) => hoursOf(column) !== null))
  const [from, to] = pair.map(hoursOf)
  if (!from || !to || (pair[0].type === 'date') !== (pair[1].type === 'date')) return { table, warnings: [] }
  const [start, end] = pair
  const days = start.type === 'date' ? [] : pairOf(edges.filter(({ type }) => type === 'date'))
  const name = freeName('Duration (h)', namesOf(columns))
  const { values, codes } = rawColumn(name, lines, (row) => {
    const [first, last] = days.map((column) => dayOf(cellAt(column, row)) ?? NaN)
    const between = to[end.codes[row]] - from[start.codes[row]] + (days.length > 0 ? 24 * (last - first) : 0)
    const hours = between < 0 && start.type !== 'date' && days.length === 0 ? between + 24 : between
    return Number.isNaN(hours) ? '' : Number((Math.round(hours * 3600) / 3600).toPrecision(15))
  })
  return {
    table: { lines, columns: [...columns, { name, type: 'number', unit: 'h', values: values.map(String), codes }] },
    warnings: [message('import.addedDuration', { column: name, start: start.name, end: end.name })],
  }
}
