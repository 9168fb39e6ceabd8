import * as z from 'zod'
import { toTwelveDigits } from '../maths/summaries'
import { message, Refusal, type Message } from '../words/message'
import { cellRefusal, isMissing, numberOf, placeOf } from './cells'
import { namesIn, parseFormula, renameIn, type Term } from './formula'
import { stockUnitIn } from './parse-quantity'
import { cellAt, columnNamed, findColumn, fold, type Column, type ColumnHead, type Table } from './table'

export const computedSchema = z.object({ name: z.string(), formula: z.string() })
export type Computed = z.infer<typeof computedSchema>

export const computedHead = ({ name }: Computed): ColumnHead => ({
  name,
  type: 'number',
  unit: stockUnitIn(name) ?? '',
})

/** The computed columns after a column that they may read is renamed. */
export const followRename = (computed: readonly Computed[], from: string, to: string): Computed[] =>
  computed.map(({ name, formula }) => ({
    name,
    formula: renameIn(formula, (read) => (from !== to && fold(read) === fold(from) ? to : undefined)),
  }))

/** The tree of a computed column that stands after these columns. A bad name, formula or reference is refused. */
export function checkComputed(heads: readonly ColumnHead[], { name, formula }: Computed): Term {
  if (name.trim() === '') throw new Refusal('computed.noName')
  // A leading colon marks the stand-ins for a column, such as `:rows`.
  if (name.startsWith(':')) throw new Refusal('computed.colon', { name })
  if (heads.some((head) => fold(head.name) === fold(name))) throw new Refusal('computed.nameTaken', { name })
  try {
    const term = parseFormula(formula)
    const unknown = namesIn(formula).find((read) => !findColumn(heads, read))
    if (unknown === undefined) return term
    throw new Refusal('input.noColumn', { name: unknown, columns: heads.map((head) => head.name) })
  } catch (error) {
    throw error instanceof Refusal ? new Refusal('computed.fault', { name, formula, cause: error.reason }) : error
  }
}

/** The rows of a computed column that have no result although no cell is missing. They are left empty. */
export interface Faults {
  column: string
  /** One for each row: 0 where all is well. */
  marks: Uint8Array
  refusal: (row: number) => Refusal
}

const [BAD_CELL, DIVISION_BY_ZERO, OVERFLOW] = [1, 2, 3]

/** A term's value by row: NaN where a cell is missing, or where a fault is marked. */
function readerOf(term: Term, table: Table, marks: Uint8Array): (row: number) => number {
  if (term.kind === 'number') return () => term.value
  if (term.kind === 'column') {
    const { values, codes } = columnNamed(table, term.name)
    const numbers = Float64Array.from(values, numberOf)
    const bad = Uint8Array.from(values, (cell, code) => Number(Number.isNaN(numbers[code]) && !isMissing(cell)))
    return (row) => {
      if (bad[codes[row]]) marks[row] = BAD_CELL
      return numbers[codes[row]]
    }
  }
  const [left, right] = [readerOf(term.left, table, marks), readerOf(term.right, table, marks)]
  const { operator } = term
  return (row) => {
    const a = left(row)
    const b = right(row)
    if (Number.isNaN(a) || Number.isNaN(b)) return NaN
    const value = operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b
    if (Number.isFinite(value)) return value
    marks[row] ||= operator === '/' && b === 0 ? DIVISION_BY_ZERO : OVERFLOW
    return NaN
  }
}

/** A result as a cell. Twelve digits make 0.1 × 3 read 0.3, in a group's name and against a filter's limit. */
const cellOf = (value: number): string =>
  Number.isNaN(value) ? '' : String(Number.isInteger(value) ? value : toTwelveDigits(value))

function computeColumn(table: Table, computed: Computed): { column: Column; faults: Faults } {
  const { name, formula } = computed
  const marks = new Uint8Array(table.lines.length)
  const read = readerOf(checkComputed(table.columns, computed), table, marks)
  const inputs = namesIn(formula).map((input) => columnNamed(table, input))
  // A constant must not turn the empty rows of a sheet into data.
  const isEmpty = (row: number): boolean => inputs.length === 0 && table.columns.every((one) => cellAt(one, row) === '')
  const known = new Map<string, number>()
  const codes = new Uint32Array(marks.length)
  for (let row = 0; row < codes.length; row++) {
    const cell = isEmpty(row) ? '' : cellOf(read(row))
    let code = known.get(cell)
    if (code === undefined) known.set(cell, (code = known.size))
    codes[row] = code
  }
  function cause(row: number): Message {
    const bad = inputs.find((input) => Number.isNaN(numberOf(cellAt(input, row))) && !isMissing(cellAt(input, row)))
    if (bad) return cellRefusal(table, bad, row, 'cell.notNumber').reason
    return message(marks[row] === OVERFLOW ? 'formula.overflow' : 'formula.byZero', { place: placeOf(table, row) })
  }
  return {
    column: { ...computedHead(computed), values: [...known.keys()], codes },
    faults: {
      column: name,
      marks,
      refusal: (row) => new Refusal('computed.fault', { name, formula, cause: cause(row) }),
    },
  }
}

export interface Extended {
  table: Table
  faults: Faults[]
}

const lastExtended = new WeakMap<Table, { key: string; extended: Extended }>()

/** A table with computed columns after its own. The last one made from each table is kept. */
export function extendTable(source: Table, list: readonly Computed[]): Extended {
  if (list.length === 0) return { table: source, faults: [] }
  const key = JSON.stringify(list)
  const known = lastExtended.get(source)
  if (known?.key === key) return known.extended
  const extended: Extended = { table: source, faults: [] }
  for (const computed of list) {
    const { column, faults } = computeColumn(extended.table, computed)
    extended.table = { ...extended.table, columns: [...extended.table.columns, column] }
    if (faults.marks.some(Boolean)) extended.faults.push(faults)
  }
  lastExtended.set(source, { key, extended })
  return extended
}
