import { dayOf, yearOf } from '../../table/calendar'
import { cellRefusal, isMissing, numberOf } from '../../table/cells'
import { parseDate } from '../../table/parse-date'
import { decimalEvidence, parseNumber } from '../../table/parse-number'
import type { Column, Table } from '../../table/table'
import { message, Refusal, type Message } from '../../words/message'
import type { Comparison } from '../recipe/filter'

const HOLDS: Record<Comparison, (value: number, limit: number) => boolean> = {
  '>=': (value, limit) => value >= limit,
  '>': (value, limit) => value > limit,
  '<=': (value, limit) => value <= limit,
  '<': (value, limit) => value < limit,
}

/** A limit as a number, and how a cell is measured against it. A cell that cannot be measured gives NaN. */
interface Scale {
  limit: number
  measure: (cell: string) => number
}

/** Dates are compared by their day, or by their year where the limit is a year alone. */
function dateScale(column: string, value: string): Scale {
  if (/^\d{4}$/.test(value)) return { limit: Number(value), measure: (cell) => yearOf(dayOf(cell) ?? NaN) }
  const days = new Set((['dmy', 'mdy'] as const).flatMap((order) => dayOf(parseDate(value, order) ?? value) ?? []))
  if (days.size !== 1) throw new Refusal('compare.needsDate', { column, value })
  return { limit: [...days][0], measure: (cell) => dayOf(cell) ?? NaN }
}

function numberScale(column: string, value: string): Scale {
  const doubtful = value.includes(',') && decimalEvidence(value) === 'either'
  const limit = doubtful ? null : (parseNumber(value, '.') ?? parseNumber(value, ','))
  if (limit === null) throw new Refusal('compare.needsNumber', { column, value })
  return { limit: Number(limit), measure: numberOf }
}

/** The rows that pass a filter on numbers or dates. A missing value meets no condition, and a bad one is refused. */
export function compareRows(
  table: Table,
  column: Column,
  rows: Uint32Array,
  { compare, value, keep }: { compare: Comparison; value: string; keep: boolean },
): { kept: Uint32Array; notes: Message[] } {
  const dated = column.type === 'date'
  const { limit, measure } = (dated ? dateScale : numberScale)(column.name, value.trim())
  const measures = Float64Array.from(column.values, measure)
  const missing = column.values.map((cell, code) => Number.isNaN(measures[code]) && isMissing(cell))
  const holds = HOLDS[compare]
  let count = 0
  const kept = rows.filter((row) => {
    const code = column.codes[row]
    if (missing[code]) count++
    else if (Number.isNaN(measures[code]))
      throw cellRefusal(table, column, row, dated ? 'cell.notDate' : 'cell.notNumber')
    return holds(measures[code], limit) === keep
  })
  const note = message(keep ? 'compare.missingLeftOut' : 'compare.missingKept', { count, column: column.name })
  return { kept, notes: count > 0 ? [note] : [] }
}
