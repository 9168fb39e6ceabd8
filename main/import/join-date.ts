import { message, type Message } from '#shared/messages/message'
import { combinations } from '#shared/recipe/group-rows'
import { dayFrom, isoDate } from '#shared/table/calendar'
import { isMissing } from '#shared/table/cells'
import { DATE_PARTS } from '#shared/table/lexicon'
import { monthNumber } from '#shared/table/parse-date'
import { freeName, wordsOf, type Column, type Table } from '#shared/table/table'
import { namesOf } from './raw-table'

/** A date split over columns for year, month and day gets a column of its own, since neither month nor day is the period. */
export function joinSplitDate(table: Table): { table: Table; warnings: Message[] } {
  const { columns, lines } = table
  const [year, month, day] = [DATE_PARTS.year, DATE_PARTS.month, DATE_PARTS.day].map((header) =>
    columns.find(({ name }) => header.test(wordsOf(name))),
  )
  if (!month || !day || columns.some(({ type }) => type === 'date')) return { table, warnings: [] }
  const parts = [month, day, ...(year ? [year] : [])]
  const dates = combinations(parts)
  const codes = lines.map((_, row) => dates.of(row))
  const values = dates.labels.map((cells) => {
    if (cells.some(isMissing)) return ''
    const whole = year && dayFrom(Number(cells[2]), Number(cells[0]) || monthNumber(cells[0]), Number(cells[1]))
    // With no year it is a label, which keeps the file's order. A date that does not exist stays as a bad cell.
    return typeof whole === 'number' ? isoDate(whole) : cells.join('/')
  })
  const joined: Column = {
    name: freeName('Date', namesOf(columns)),
    type: year ? 'date' : 'text',
    unit: '',
    values,
    codes,
  }
  return {
    table: { lines, columns: [...columns, joined] },
    warnings: [message('import.joinedDate', { columns: namesOf(parts), column: joined.name })],
  }
}
