import { largest, smallest } from '../maths/summaries'
import { dayOf, isoDate } from '../table/calendar'
import { isMissing, numberOf } from '../table/cells'
import { fold, type Column, type Table } from '../table/table'
import { message, type Message } from '../words/message'
import { profileOf } from './guessing/profile'

/** What a column's cells show, in a few words to stand under its header. */
export function describeColumn(table: Table, column: Column): Message {
  const { type, values } = column
  const { counts, derived } = profileOf(table, column)
  if (derived) return message(`profile.${derived.as}`, { column: derived.from[0], other: derived.from[1] ?? '' })
  if (counts) return message('profile.counts')
  if (type === 'text')
    return message('profile.names', { count: new Set(values.filter((cell) => !isMissing(cell)).map(fold)).size })
  if (type === 'date') {
    const days = values.flatMap((cell) => dayOf(cell) ?? [])
    return days.length === 0
      ? message('profile.empty')
      : message('profile.dates', { from: isoDate(smallest(days)), to: isoDate(largest(days)) })
  }
  const figures = values.map(numberOf)
  const known = figures.filter(Number.isFinite)
  if (known.length === 0) return message('profile.empty')
  if (smallest(known) === largest(known)) return message('profile.constant', { value: known[0] })
  return message('profile.figures', {
    from: Number(smallest(known).toPrecision(6)),
    to: Number(largest(known).toPrecision(6)),
  })
}
