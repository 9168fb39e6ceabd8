import type { ImportOptions, Question } from '#shared/commands/import-types'
import { roleScore } from '#shared/guessing/header-roles'
import { message, type Message } from '#shared/messages/message'
import { largest, smallest } from '#shared/numerics/summaries'
import { dayOf, isoDate } from '#shared/table/calendar'
import { isFormula, isIdle, isMissing } from '#shared/table/cells'
import { DATE_ORDERS, parseDate, type DateOrder } from '#shared/table/parse-date'
import { decimalEvidence, parseNumber, type DecimalMark } from '#shared/table/parse-number'
import { wordsOf, type Column } from '#shared/table/table'
import { stockUnitIn } from '#shared/table/units'
import type { RawCell } from './grid'
import { namesAmount } from './header-hints'
import { isNumeric } from './layout'
import { inOneUnit, splitUnits, withoutFootnotes } from './units-in-cells'

/** A column's cells before they are respelled, with the first line of each distinct one. */
export interface RawColumn {
  name: string
  values: RawCell[]
  codes: Uint32Array
  firstLines: number[]
}

interface Typed {
  column: Column
  question?: Question
  warning?: Message
  /** What was done with units, durations and words for zero. */
  notes?: Message[]
}

/** What the rest of the file says about how its numbers are spelled. */
interface FileHabits {
  mark: DecimalMark | null
  separator: string | null
  /** French never marks thousands with a comma. */
  french: boolean
}

const FRENCH_HEADER = /\b(prises?|debarquements?|poids|casiers?|jours?|semaine|peche|heures)\b/
const SAMPLE = 2000
const textCells = (raw: RawColumn): string[] =>
  raw.values.filter((cell): cell is string => typeof cell === 'string' && !isMissing(cell))

/** Cells from rows spread over the table. Rows are counted, not distinct cells, so that one typo cannot outvote a constant column. */
function presentCells({ values, codes }: RawColumn, count = SAMPLE): RawCell[] {
  const stride = Math.ceil(codes.length / count)
  const present = (cells: RawCell[]): RawCell[] => cells.filter((cell) => !isMissing(String(cell)))
  const spread = present(
    Array.from({ length: Math.ceil(codes.length / stride) }, (_, index) => values[codes[index * stride]]),
  )
  return spread.length > 0 ? spread : present(values.slice(0, count))
}
const isDateHeader = (name: string): boolean => /\bdates?\b|datetime/.test(wordsOf(name))
const pointAt = (raw: RawColumn, value: string): Pick<Question, 'column' | 'value' | 'line'> => ({
  column: raw.name,
  value,
  line: raw.firstLines[raw.values.indexOf(value)],
})

export function provenMark(cells: string[]): DecimalMark | null {
  let lead = 0
  for (const cell of cells) {
    const evidence = decimalEvidence(cell)
    lead += evidence === '.' ? 1 : evidence === ',' ? -1 : 0
  }
  return lead > 0 ? '.' : lead < 0 ? ',' : null
}

/** Chooses between 1,234 as a thousand and as a fraction where no cell proves either. Null where only the user can. */
function likelyMark(cells: string[], doubtful: string, { separator, french }: FileHabits): DecimalMark | null {
  const used = doubtful.includes(',') ? ',' : '.'
  const bare = cells.filter((cell) => /^\d+$/.test(cell))
  // 987 beside 1,234 is a column of whole numbers. 1987 beside it may show that thousands are not marked, or that they
  // are marked only now and then.
  if (bare.some((cell) => cell.length > 3))
    return used === '.' && separator === ',' && bare.length < cells.length / 2 ? '.' : null
  const wholeNumbers = bare.some((cell) => cell.length === 3)
  if (separator === ',')
    return used === '.' && wholeNumbers && cells.every((cell) => !/^\d{3}\./.test(cell)) ? null : '.'
  if (wholeNumbers) return used === ',' ? '.' : ','
  if (used === ',') return french ? ',' : null
  return separator === ';' ? null : '.'
}

function numberColumn(raw: RawColumn, options: ImportOptions, habits: FileHabits): Typed {
  const cells = textCells(raw)
  const doubtful = cells.find((cell) => decimalEvidence(cell) === 'either')
  const proven = provenMark(cells)
  const settled = options.decimal ?? proven ?? habits.mark
  const likely = settled ?? (doubtful === undefined ? '.' : likelyMark(cells, doubtful, habits))
  const mark = likely ?? '.'
  // A column that proves both marks cannot say what 1.234 is. Such a cell is flagged, so it will be pointed at.
  const mixed =
    options.decimal === undefined &&
    doubtful !== undefined &&
    proven !== null &&
    cells.some((cell) => decimalEvidence(cell) === (mark === '.' ? ',' : '.'))
  const values = raw.values.map((cell) => (typeof cell === 'number' ? String(cell) : (parseNumber(cell, mark) ?? cell)))
  const column: Column = { name: raw.name, type: 'number', unit: stockUnitIn(raw.name) ?? '', values, codes: raw.codes }
  if (doubtful === undefined) return { column }
  if (likely === null || mixed)
    return { column, question: { kind: 'decimal', ...pointAt(raw, doubtful), harmless: false } }
  const told = settled === null && (mark === ',' || doubtful.includes(','))
  return {
    column,
    warning: told
      ? message('import.numberRead', { column: raw.name, value: doubtful, number: Number(parseNumber(doubtful, mark)) })
      : undefined,
  }
}

/** Dates that a spreadsheet exported as day counts or as yyyymmdd, under a header that says they are dates. */
function numericDates(raw: RawColumn): string[] | null {
  const present = presentCells(raw).map(Number)
  if (!isDateHeader(raw.name) || present.length === 0) return null
  if (!present.every((serial) => serial > 20_000 && serial < 60_000)) return null
  return raw.values.map((cell) =>
    Number(cell) > 20_000 && Number(cell) < 60_000 ? isoDate(Math.floor(Number(cell)) - 25_569) : String(cell),
  )
}

function dateColumn(raw: RawColumn, options: ImportOptions): Typed | null {
  const made = (values: string[]): Column => ({ name: raw.name, type: 'date', unit: '', values, codes: raw.codes })
  const serials = numericDates(raw)
  if (serials)
    return {
      column: made(serials),
      warning: message('import.serialDates', {
        column: raw.name,
        value: String(presentCells(raw)[0]),
        date: serials.find((cell) => dayOf(cell) !== null) ?? '',
      }),
    }
  const sample = presentCells(raw, 200).map(String)
  const compactAllowed = roleScore(raw.name, 'period') > 0
  const isDate = (cell: string): boolean =>
    (compactAllowed || !/^\d+$/.test(cell)) && DATE_ORDERS.some((order) => parseDate(cell, order))
  if (sample.length === 0 || sample.filter(isDate).length <= sample.length / 2) return null

  const readings = (options.dateOrder ? [options.dateOrder] : DATE_ORDERS).map((order: DateOrder) => {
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
  if (rivals.length === 0) return { column: made(best.values) }
  const value = String(raw.values[best.values.findIndex((date, code) => date !== rivals[0].values[code])])
  const ranks = (days: (number | null)[]): string =>
    [...days.keys()]
      .filter((code) => days[code] !== null)
      .sort((a, b) => (days[a] ?? 0) - (days[b] ?? 0))
      .join()
  const inFileOrder = ranks(best.days) === [...best.days.keys()].filter((code) => best.days[code] !== null).join()
  const harmless = inFileOrder || rivals.every((rival) => ranks(rival.days) === ranks(best.days))
  return {
    column: made(best.values),
    question: { kind: 'dateOrder', ...pointAt(raw, value), harmless, guess: best.order },
  }
}

/** Decides each column's type and spelling from all of its cells, and respells it. Bad cells stay as they are. */
export function typeColumns(written: RawColumn[], options: ImportOptions, separator: string | null): Typed[] {
  const dates = written.map((raw) => dateColumn(raw, options))
  const footnotes = written.map(withoutFootnotes)
  const unmarked = written.map((raw, index) => footnotes[index]?.raw ?? raw)
  const splits = unmarked.map((raw, index) => (dates[index] ? null : splitUnits(raw, presentCells(raw))))
  const raws = unmarked.map((raw, index) => splits[index]?.raw ?? raw)
  const numeric = raws.map((raw, index) => {
    const cells = presentCells(raw)
    const numbers = cells.filter((cell) => isNumeric(cell) || isFormula(String(cell))).length
    // A column that holds nothing but "gale" or "closed" is one of remarks.
    const idle = numbers > 0 || namesAmount(raw.name) ? cells.filter((cell) => isIdle(String(cell))).length : 0
    return !dates[index] && numbers + idle > (cells.length === 0 ? -1 : cells.length / 2)
  })
  const french = raws.some(({ name }) => FRENCH_HEADER.test(wordsOf(name)))
  const mark = provenMark(raws.filter((_, index) => numeric[index]).flatMap((raw) => textCells(raw).slice(0, SAMPLE)))
  return written.map(({ name, values, codes }, index): Typed => {
    if (!numeric[index])
      return (
        dates[index] ?? {
          column: { name, type: 'text', unit: stockUnitIn(name) ?? '', values: values.map(String), codes },
        }
      )
    const bare = footnotes[index]
    const typed = numberColumn(raws[index], options, { mark, separator, french })
    const split = splits[index]
    const notes = [...(split?.notes ?? []), ...(bare ? [bare.note] : [])]
    return { ...typed, column: split ? inOneUnit(typed.column, split) : typed.column, notes }
  })
}
