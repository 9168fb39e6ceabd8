import * as z from 'zod'
import { Refusal } from '../words/message'
import { isMissing, numberOf } from './cells'
import { continued, seriesSchema } from './fill-series'
import { sourceSchema } from './source'
import { allRows, cellAt, COLUMN_TYPES, findColumn, fold, type Column, type Table } from './table'

export const MOST_ROWS = 20_000_000
const MOST_PASTED_COLUMNS = 1000
const index = z.number().int().min(0).max(MOST_ROWS)
const size = z.number().int().min(1).max(MOST_ROWS)
export const headSchema = z.object({
  name: z.string().trim().min(1).max(1000),
  type: z.enum(COLUMN_TYPES),
  unit: z.string().max(200),
})
const area = { row: index, column: index, rows: size, columns: size }

/** A file's header, and the dataset's column that it stands for. With none, it is a column of its own. */
export const matchSchema = z.object({ from: z.string(), to: z.string().nullable() })
/** A name as a file has it, and as the dataset's column does. */
export const spellingSchema = z.object({ column: z.string(), from: z.string(), to: z.string() })
export type ColumnMatch = z.infer<typeof matchSchema>
export type Spelling = z.infer<typeof spellingSchema>

export const editSchema = z.discriminatedUnion('kind', [
  /** Writes a block of cells, adding rows as needed. The `added` columns are first put after the last. */
  z.object({
    kind: z.literal('cells'),
    row: index,
    column: index,
    cells: z.array(z.array(z.string())).min(1),
    added: z.array(headSchema).optional(),
  }),
  z.object({ kind: z.literal('clear'), ...area }),
  /** Copies the top row. With a `series` for each column it continues them instead, adding rows as needed. */
  z.object({ kind: z.literal('fillDown'), ...area, series: z.array(seriesSchema).optional() }),
  /** Rewrites every cell of a column that holds `from`, whatever its case and spaces. */
  z.object({ kind: z.literal('replace'), column: index, from: z.string(), to: z.string() }),
  z.object({ kind: z.literal('insertRows'), row: index, rows: size }),
  z.object({ kind: z.literal('deleteRows'), row: index, rows: size }),
  /** Deletes rows that stand apart. */
  z.object({ kind: z.literal('dropRows'), rows: z.array(index).min(1) }),
  z.object({ kind: z.literal('insertColumn'), column: index, head: headSchema }),
  z.object({ kind: z.literal('deleteColumn'), column: index }),
  /** `respelt` pairs each cell that a new type reads anew with its stored form. */
  z.object({
    kind: z.literal('changeColumn'),
    column: index,
    head: headSchema,
    respelt: z.array(z.tuple([z.string(), z.string()])).optional(),
  }),
  z.object({ kind: z.literal('sort'), column: index, descending: z.boolean() }),
  /**
   * Adds the rows of a stored table, matching columns by name. Its first rows are instead written over those that it
   * `replaces`. `columns` and `spellings` record how its file was matched, for later files to follow.
   */
  z.object({
    kind: z.literal('append'),
    block: z.string(),
    source: sourceSchema,
    replaces: z.array(index).optional(),
    columns: z.array(matchSchema).optional(),
    spellings: z.array(spellingSchema).optional(),
  }),
  /** Goes back to a stored table. */
  z.object({ kind: z.literal('restore'), block: z.string() }),
])

export type Edit = z.infer<typeof editSchema>
type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>

/** Drops the cells that no row holds any more, since a column's unit and roles are judged from its list of cells. */
function withoutUnused(column: Column): Column {
  const { values, codes } = column
  const used = new Uint8Array(values.length)
  for (let row = 0; row < codes.length; row++) used[codes[row]] = 1
  if (!used.includes(0)) return column
  let count = 0
  const renumbered = Uint32Array.from(used, (one) => (one ? count++ : 0))
  return { ...column, values: values.filter((_, code) => used[code]), codes: codes.map((code) => renumbered[code]) }
}

/** A copy of a column with some rows rewritten. */
function rewritten(column: Column, from: number, count: number, cell: (offset: number) => string | undefined): Column {
  const values = [...column.values]
  const codes = column.codes.slice()
  const known = count > 8 ? new Map(values.map((value, code) => [value, code])) : null
  for (let offset = 0; offset < count && from + offset < codes.length; offset++) {
    const value = cell(offset)
    if (value === undefined) continue
    let code = known ? (known.get(value) ?? -1) : values.indexOf(value)
    if (code < 0) code = values.push(value) - 1
    known?.set(value, code)
    codes[from + offset] = code
  }
  return withoutUnused({ ...column, values, codes })
}

/** Takes rows out at a place and puts empty ones in. */
function spliced({ columns, lines }: Table, at: number, removed: number, added: number): Table {
  const start = Math.min(at, lines.length)
  const end = Math.min(start + removed, lines.length)
  if (lines.length + added > MOST_ROWS) throw new Refusal('edit.tooManyRows', { most: MOST_ROWS })
  function splice(codes: Uint32Array, filler: number): Uint32Array {
    const result = new Uint32Array(codes.length - (end - start) + added).fill(filler, start, start + added)
    result.set(codes.subarray(0, start))
    result.set(codes.subarray(end), start + added)
    return result
  }
  return {
    lines: splice(lines, 0),
    columns: columns.map((column) => {
      const values = added === 0 || column.values.includes('') ? column.values : [...column.values, '']
      const changed = { ...column, values, codes: splice(column.codes, values.indexOf('')) }
      return removed > 0 ? withoutUnused(changed) : changed
    }),
  }
}

export const pickRows = ({ columns, lines }: Table, rows: Uint32Array): Table => ({
  lines: rows.map((row) => lines[row]),
  columns: columns.map((column) => ({ ...column, codes: rows.map((row) => column.codes[row]) })),
})

function withoutRows(table: Table, rows: ReadonlySet<number>): Table {
  const { lines, columns } = pickRows(
    table,
    allRows(table).filter((row) => !rows.has(row)),
  )
  return { lines, columns: columns.map(withoutUnused) }
}

/** Numbers by size, then text, and missing cells last either way. Equal rows keep their order. */
function sorted(table: Table, { column, descending }: EditOf<'sort'>): Table {
  const { values, codes } = table.columns[column]
  const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' })
  const numbers = values.map(numberOf)
  const compare = (a: number, b: number): number =>
    Number(isMissing(values[a])) - Number(isMissing(values[b])) ||
    (descending ? -1 : 1) *
      (Number(Number.isNaN(numbers[a])) - Number(Number.isNaN(numbers[b])) ||
        (Number.isNaN(numbers[a]) ? collator.compare(values[a], values[b]) : numbers[a] - numbers[b]))
  const ranks = new Uint32Array(values.length)
  const order = [...values.keys()].sort(compare)
  order.forEach((code, at) => (ranks[code] = at > 0 && compare(order[at - 1], code) === 0 ? ranks[order[at - 1]] : at))
  return pickRows(
    table,
    Uint32Array.from(codes.keys()).sort((a, b) => ranks[codes[a]] - ranks[codes[b]] || a - b),
  )
}

function written(
  table: Table,
  row: number,
  column: number,
  rows: number,
  columns: number,
  cell: (down: number, across: number) => string | undefined,
): Table {
  if (column + columns > table.columns.length)
    throw new Refusal('edit.tooWide', { count: column + columns - table.columns.length })
  const inside = (at: number): boolean => at >= column && at < column + columns
  return {
    ...table,
    columns: table.columns.map((one, at) =>
      inside(at) ? rewritten(one, row, rows, (down) => cell(down, at - column)) : one,
    ),
  }
}

const emptyColumn = (head: z.infer<typeof headSchema>, rows: number): Column => ({
  ...head,
  values: [''],
  codes: new Uint32Array(rows),
})

/** A table with empty rows added, if it has fewer than these. */
const lengthened = (table: Table, rows: number): Table =>
  rows > table.lines.length ? spliced(table, table.lines.length, 0, rows - table.lines.length) : table

/** A table with empty columns after its last. */
function widened(table: Table, heads: readonly z.infer<typeof headSchema>[]): Table {
  if (heads.length > MOST_PASTED_COLUMNS) throw new Refusal('edit.tooWide', { count: heads.length })
  const columns = [...table.columns]
  for (const head of heads) {
    if (columns.some(({ name }) => fold(name) === fold(head.name)))
      throw new Refusal('edit.nameTaken', { name: head.name })
    columns.push(emptyColumn(head, table.lines.length))
  }
  return { ...table, columns }
}

/** A table with each column of an area continued by its series. */
function filled(table: Table, { row, column, rows, columns, series = [] }: EditOf<'fillDown'>): Table {
  const grown = lengthened(table, row + rows)
  return written(grown, row, column, rows, columns, (down, across) => {
    const own = series[across]
    if (!own || down < own.kept) return undefined
    return continued(cellAt(grown.columns[column + across], row + own.kept - 1), own, down - own.kept + 1)
  })
}

function appended(table: Table, extra: Table, replaces: readonly number[] = []): Table {
  const start = table.lines.length
  const added = extra.columns
    .filter(({ name }) => !findColumn(table.columns, name))
    .map((column) => emptyColumn(column, start))
  const grown = spliced(
    { ...table, columns: [...table.columns, ...added] },
    start,
    0,
    extra.lines.length - replaces.length,
  )
  const sources = new Map(extra.columns.map((column) => [findColumn(grown.columns, column.name), column]))
  const replacing = new Map(replaces.map((row, at) => [row, at]))
  const first = replaces.reduce((least, row) => Math.min(least, row), start)
  const columns = grown.columns.map((column) => {
    const source = sources.get(column)
    if (!source) return column
    return rewritten(column, first, grown.lines.length - first, (offset) => {
      const row = first + offset
      const from = row < start ? replacing.get(row) : replaces.length + row - start
      return from === undefined ? undefined : cellAt(source, from)
    })
  })
  return { ...grown, columns }
}

/** The table after an edit. The table given is never changed. */
export function applyEdit(table: Table, edit: Edit, blockOf: (id: string) => Table): Table {
  const { columns, lines } = table
  if ('column' in edit && edit.column >= columns.length + (edit.kind === 'insertColumn' ? 1 : 0))
    throw new Refusal('edit.noColumn')
  if (
    'head' in edit &&
    columns.some(
      ({ name }, at) => fold(name) === fold(edit.head.name) && (edit.kind === 'insertColumn' || at !== edit.column),
    )
  ) {
    throw new Refusal('edit.nameTaken', { name: edit.head.name })
  }
  switch (edit.kind) {
    case 'cells': {
      const width = edit.cells.reduce((widest, cells) => Math.max(widest, cells.length), 0)
      return written(
        lengthened(widened(table, edit.added ?? []), edit.row + edit.cells.length),
        edit.row,
        edit.column,
        edit.cells.length,
        width,
        (down, across) => edit.cells[down][across],
      )
    }
    case 'clear':
      return written(table, edit.row, edit.column, edit.rows, edit.columns, () => '')
    case 'fillDown':
      if (edit.series) return filled(table, edit)
      return written(
        table,
        edit.row,
        edit.column,
        edit.rows,
        edit.columns,
        (_, across) => columns[edit.column + across].values[columns[edit.column + across].codes[edit.row]],
      )
    case 'replace': {
      const { values, codes } = columns[edit.column]
      const matches = values.map((cell) => fold(cell) === fold(edit.from))
      return written(table, 0, edit.column, lines.length, 1, (row) => (matches[codes[row]] ? edit.to : undefined))
    }
    case 'insertRows':
      return spliced(table, edit.row, 0, edit.rows)
    case 'deleteRows':
      return spliced(table, edit.row, edit.rows, 0)
    case 'dropRows':
      return withoutRows(table, new Set(edit.rows))
    case 'insertColumn':
      return { lines, columns: columns.toSpliced(edit.column, 0, emptyColumn(edit.head, lines.length)) }
    case 'deleteColumn':
      if (columns.length === 1) throw new Refusal('edit.lastColumn')
      return { lines, columns: columns.toSpliced(edit.column, 1) }
    case 'changeColumn': {
      const [column, respelt] = [{ ...columns[edit.column], ...edit.head }, new Map(edit.respelt)]
      const read =
        respelt.size > 0 ? rewritten(column, 0, lines.length, (row) => respelt.get(cellAt(column, row))) : column
      return { lines, columns: columns.with(edit.column, read) }
    }
    case 'sort':
      return sorted(table, edit)
    case 'append':
      return appended(table, blockOf(edit.block), edit.replaces)
    case 'restore':
      return blockOf(edit.block)
  }
}
