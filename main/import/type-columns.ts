import type { ImportOptions } from '#shared/commands/import-types'
import { message } from '#shared/messages/message'
import { isFormula, isIdle, isMissing } from '#shared/table/cells'
import { FRENCH_HEADER } from '#shared/table/lexicon'
import { decimalEvidence, parseNumber, provenMark, type DecimalMark } from '#shared/table/parse-number'
import { stockUnitIn } from '#shared/table/parse-quantity'
import { wordsOf, type Column } from '#shared/table/table'
import { isNumeric } from './grid'
import { namesAmount } from './header-hints'
import type { Plan } from './plan'
import { namesOf, pointAt, presentCells, sameName, type RawColumn, type Typed } from './raw-table'
import { withDatesSwapped } from './swapped-dates'
import { dateColumn } from './type-dates'
import { inOneUnit, splitUnits, withoutFootnotes } from './units-in-cells'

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
  if (doubtful === undefined) return { column, warnings: [] }
  if (likely === null || mixed)
    return { column, warnings: [], question: { kind: 'decimal', ...pointAt(raw, doubtful), harmless: false } }
  const told = settled === null && (mark === ',' || doubtful.includes(','))
  const number = Number(parseNumber(doubtful, mark))
  return { column, warnings: told ? [message('import.numberRead', { column: raw.name, value: doubtful, number })] : [] }
}

function holdsNumbers(raw: RawColumn): boolean {
  const cells = presentCells(raw)
  const numbers = cells.filter((cell) => isNumeric(cell) || isFormula(String(cell))).length
  // A column that holds nothing but "gale" or "closed" is one of remarks.
  const idle = numbers > 0 || namesAmount(raw.name) ? cells.filter((cell) => isIdle(String(cell))).length : 0
  return cells.length === 0 || numbers + idle > cells.length / 2
}

/** Decides each column's type and spelling from all of its cells, and respells it. Bad cells stay as they are. */
export function typeColumns(
  written: RawColumn[],
  options: ImportOptions,
  plan: Plan,
  separator: string | null,
): Typed[] {
  for (const step of [...plan.steps('swapDates'), ...plan.steps('units')])
    plan.needs(step, [step.column], namesOf(written))
  const columns = written.map((raw) => {
    const dates = dateColumn(raw, options.dateOrder)
    const step = plan.steps('units').findLast(({ column }) => sameName(column, raw.name))
    const footnotes = withoutFootnotes(raw)
    const unmarked = footnotes?.raw ?? raw
    const split = dates ? null : splitUnits(unmarked, plan.guessing ? undefined : (step?.from ?? step?.unit ?? null))
    const figures = split?.raw ?? unmarked
    const notes = [...(split?.notes ?? []), ...(footnotes ? [footnotes.note] : [])]
    return { raw, dates, step, split, notes, figures: !dates && holdsNumbers(figures) ? figures : null }
  })
  const french = written.some(({ name }) => FRENCH_HEADER.test(wordsOf(name)))
  const mark = provenMark(columns.flatMap(({ figures }) => (figures ? textCells(figures).slice(0, SAMPLE) : [])))
  return columns.map(({ raw, dates, step, split, notes, figures }): Typed => {
    const { name, values, codes } = raw
    if (step && !figures) plan.failed(step, message('step.why.noNumbers'))
    for (const swap of plan.steps('swapDates'))
      if (!dates && sameName(swap.column, name)) plan.failed(swap, message('step.why.noDates'))
    if (dates) return withDatesSwapped(raw, dates, plan, options.swapDates)
    if (!figures)
      return {
        column: { name, type: 'text', unit: stockUnitIn(name) ?? '', values: values.map(String), codes },
        warnings: [],
      }
    const typed = numberColumn(figures, options, { mark, separator, french })
    const units = step ?? (split?.unit ? { kind: 'units', column: name, unit: split.unit } : null)
    if (units) plan.did(units)
    const column = units ? inOneUnit(typed.column, split?.factors ?? [], units) : typed.column
    return { ...typed, column, warnings: [...typed.warnings, ...notes] }
  })
}
