// Columns that are made from others: a date from its parts, and a duration from a start and an end.
import { dayFrom, dayOf, isoDate } from '../../table/calendar'
import { isMissing } from '../../table/cells'
import { DATE_PARTS, EITHER_END, END, JOINED_TIME, START, SURE_END, TIME_OF_DAY } from '../../table/lexicon'
import { monthNumber } from '../../table/parse-date'
import { parseClock } from '../../table/parse-quantity'
import { cellAt, freeName, namesOf, wordsOf, type Column, type Table } from '../../table/table'
import { message, type Message } from '../../words/message'
import { combinations } from '../recipe/group-rows'
import { namesStartOrEnd } from './header-hints'
import { rawColumn } from './raw-table'

/** A date split over columns for year, month and day gets a column of its own, since neither month nor day is the period. */
export function addJoinedDate({ columns, lines }: Table): Message[] {
  const [year, month, day] = [DATE_PARTS.year, DATE_PARTS.month, DATE_PARTS.day].map((header) =>
    columns.find(({ name }) => header.test(wordsOf(name))),
  )
  if (!month || !day || columns.some(({ type }) => type === 'date')) return []
  const parts = [month, day, ...(year ? [year] : [])]
  const dates = combinations(parts)
  const codes = lines.map((_, row) => dates.of(row))
  const values = dates.labels.map((cells) => {
    if (cells.some(isMissing)) return ''
    const whole = year && dayFrom(Number(cells[2]), Number(cells[0]) || monthNumber(cells[0]), Number(cells[1]))
    // With no year it is a label, which keeps the file's order. A date that does not exist stays as a bad cell.
    return typeof whole === 'number' ? isoDate(whole) : cells.join('/')
  })
  const name = freeName('Date', namesOf(columns))
  columns.push({ name, type: year ? 'date' : 'text', unit: '', values, codes })
  return [message('import.joinedDate', { columns: namesOf(parts), column: name })]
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
export function addDuration({ columns, lines }: Table): Message[] {
  const edges = columns.filter(({ name }) => namesStartOrEnd(name.replace(JOINED_TIME, ' $&')))
  const pair = pairOf(edges.filter((column) => hoursOf(column) !== null))
  const [from, to] = pair.map(hoursOf)
  if (!from || !to || (pair[0].type === 'date') !== (pair[1].type === 'date')) return []
  const [start, end] = pair
  const days = start.type === 'date' ? [] : pairOf(edges.filter(({ type }) => type === 'date'))
  const name = freeName('Duration (h)', namesOf(columns))
  const { values, codes } = rawColumn(name, lines.length, (row) => {
    const [first, last] = days.map((column) => dayOf(cellAt(column, row)) ?? NaN)
    const between = to[end.codes[row]] - from[start.codes[row]] + (days.length > 0 ? 24 * (last - first) : 0)
    const hours = between < 0 && start.type !== 'date' && days.length === 0 ? between + 24 : between
    return Number.isNaN(hours) ? '' : Number((Math.round(hours * 3600) / 3600).toPrecision(15))
  })
  columns.push({ name, type: 'number', unit: 'h', values: values.map(String), codes })
  return [message('import.addedDuration', { column: name, start: start.name, end: end.name })]
}
