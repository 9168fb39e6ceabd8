import { isFormula, isIdle, isMissing } from '../../table/cells'
import { FRENCH_HEADER } from '../../table/lexicon'
import { decimalEvidence, parseNumber, provenMark, type DecimalMark } from '../../table/parse-number'
import { stockUnitIn } from '../../table/parse-quantity'
import { namesOf, wordsOf, type Column } from '../../table/table'
import { message, type Message } from '../../words/message'
import { isNumeric } from './cell-kinds'
import { namesAmount } from './header-hints'
import type { ImportOptions, Question } from './import-types'
import { requireColumns, type Plan } from './plan'
import { pointAt, presentCells, sameName, type RawColumn, type RawTable, type Respelled } from './raw-table'
import { dateColumn, withDatesSwapped } from './type-dates'
import { inOneUnit, splitUnits } from './units-in-cells'

/** What the rest of the file says about how its numbers are spelled. */
interface FileHabits {
  mark: DecimalMark | null
  separator: string | null
  /** French never marks thousands with a comma. */
  french: boolean
}

const SAMPLE = 2000
const textCells = (raw: RawColumn): string[] =>
  raw.values.filter((cell): cell is string => typeof cell === 'string' && !isMissing(cell))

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

function numberColumn(raw: RawColumn, lines: Uint32Array, options: ImportOptions, habits: FileHabits): Respelled {
  const cells = textCells(raw)
  const doubtful = cells.find((cell) => decimalEvidence(cell) === 'either')
  const proven = provenMark(cells)
  const settled = options.decimal ?? proven ?? habits.mark
  const likely = settled ?? (doubtful === undefined ? '.' : likelyMark(cells, doubtful, habits))
  const mark = likely ?? '.'
  // A column that proves both marks cannot say what 1.234 is. The user is asked about such a cell.
  const mixed =
    options.decimal === undefined &&
    doubtful !== undefined &&
    proven !== null &&
    cells.some((cell) => decimalEvidence(cell) === (mark === '.' ? ',' : '.'))
  const values = raw.values.map((cell) => (typeof cell === 'number' ? String(cell) : (parseNumber(cell, mark) ?? cell)))
  if (doubtful === undefined) return { values, warnings: [] }
  const cell = pointAt(raw, raw.values.indexOf(doubtful), lines)
  if (likely === null || mixed) return { values, warnings: [], question: { kind: 'decimal', ...cell, harmless: false } }
  const told = settled === null && (mark === ',' || doubtful.includes(','))
  const number = Number(parseNumber(doubtful, mark))
  return { values, warnings: told ? [message('import.numberRead', { column: raw.name, value: doubtful, number })] : [] }
}

function holdsNumbers(raw: RawColumn): boolean {
  const cells = presentCells(raw)
  const numbers = cells.filter((cell) => isNumeric(cell) || isFormula(String(cell))).length
  // A column that holds nothing but "gale" or "closed" is one of remarks.
  const idle = numbers > 0 || namesAmount(raw.name) ? cells.filter((cell) => isIdle(String(cell))).length : 0
  return cells.length === 0 || numbers + idle > cells.length / 2
}

/** Warns of a workbook's formulas that have no saved value, quoting the first in each column. */
const formulaWarnings = ({ columns, lines }: RawTable): Message[] =>
  columns.flatMap((raw) => {
    const code = raw.values.findIndex((cell) => typeof cell === 'string' && isFormula(cell))
    if (code < 0) return []
    const { column, line, value } = pointAt(raw, code, lines)
    return message('import.formula', { column, line, formula: value })
  })

/** Decides each column's type and spelling from all of its cells, and respells it. Bad cells stay as they are. */
export function typeColumns(
  table: RawTable,
  plan: Plan,
  separator: string | null,
): { columns: Column[]; questions: Question[]; warnings: Message[] } {
  const { columns: written, lines } = table
  for (const step of [...plan.steps('swapDates'), ...plan.steps('units')])
    requireColumns(step, [step.column], namesOf(written))
  const sorted = written.map((raw) => {
    const dates = dateColumn(raw, lines, plan.options.dateOrder)
    const step = plan.steps('units').findLast(({ column }) => sameName(column, raw.name))
    const split = dates ? null : splitUnits(raw, plan.guessing ? undefined : (step?.from ?? step?.unit ?? null))
    const figures = split && holdsNumbers(split.raw) ? split : null
    if (step && !figures) plan.failed(step, message('step.why.noNumbers'))
    for (const swap of plan.steps('swapDates'))
      if (!dates && sameName(swap.column, raw.name)) plan.failed(swap, message('step.why.noDates'))
    return { raw, dates, step, figures }
  })
  const french = written.some(({ name }) => FRENCH_HEADER.test(wordsOf(name)))
  const mark = provenMark(sorted.flatMap(({ figures }) => (figures ? textCells(figures.raw).slice(0, SAMPLE) : [])))
  const typed = sorted.map(({ raw, dates, step, figures }): Respelled & Pick<Column, 'type' | 'unit'> => {
    if (dates) return { ...withDatesSwapped(raw, lines, dates, plan), type: 'date', unit: '' }
    const unit = stockUnitIn(raw.name) ?? ''
    if (!figures) return { values: raw.values.map(String), warnings: [], type: 'text', unit }
    const numbers = numberColumn(figures.raw, lines, plan.options, { mark, separator, french })
    numbers.warnings.push(...figures.notes)
    const units = step ?? (figures.unit ? { kind: 'units', column: raw.name, unit: figures.unit } : null)
    if (units) plan.did(units)
    return { ...numbers, type: 'number', unit, ...(units && inOneUnit(numbers.values, figures.factors, units)) }
  })
  return {
    columns: typed.map(({ type, unit, values }, at) => ({ ...written[at], type, unit, values })),
    questions: typed.flatMap(({ question }) => question ?? []),
    warnings: [...(separator === null ? formulaWarnings(table) : []), ...typed.flatMap(({ warnings }) => warnings)],
  }
}
