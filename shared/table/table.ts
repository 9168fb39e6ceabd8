import { Refusal } from '../words/message'

export const COLUMN_TYPES = ['number', 'date', 'text'] as const
export type ColumnType = (typeof COLUMN_TYPES)[number]

export interface ColumnHead {
  name: string
  type: ColumnType
  /** One of the stock units, or free text such as "trap hauls"; empty if unknown. */
  unit: string
}

/**
 * Row r holds `values[codes[r]]`. Logbooks repeat themselves, so each distinct cell is stored and parsed once.
 * A number is spelled 1234.5 and a date 2024-04-10, whatever the file used. Any other cell stays as it was typed.
 */
export interface Column extends ColumnHead {
  values: string[]
  codes: Uint32Array
}

export interface Table {
  columns: Column[]
  /** Each row's line in the source file, or 0 for a row that was typed in. */
  lines: Uint32Array
}

export const cellAt = (column: Column, row: number): string => column.values[column.codes[row]]
export const rowAt = (table: Table, row: number): string[] => table.columns.map((column) => cellAt(column, row))
export function allRows({ lines }: Table): Uint32Array {
  const rows = new Uint32Array(lines.length)
  for (let row = 0; row < rows.length; row++) rows[row] = row
  return rows
}

export const namesOf = (columns: readonly { name: string }[]): string[] => columns.map(({ name }) => name)
export const holdsNumbers = ({ type }: ColumnHead): boolean => type === 'number'
export const headOf = ({ name, type, unit }: ColumnHead): ColumnHead => ({ name, type, unit })

/** Text for comparison: no case, no stray spaces. */
export const fold = (text: string): string => text.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()

export const unaccented = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '')

/** The words of a header or label: no case, accents or punctuation. */
export const wordsOf = (text: string): string =>
  unaccented(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

/** Finds a column by its name, forgiving case, accents and a unit in brackets where that leaves one match. */
export function findColumn<Head extends ColumnHead>(columns: readonly Head[], name: string): Head | undefined {
  const bare = (text: string): string => wordsOf(text.replace(/[([].*[)\]]/, ''))
  for (const form of [(text: string): string => text, fold, wordsOf]) {
    const matches = columns.filter((column) => form(column.name) === form(name))
    if (matches.length === 1) return matches[0]
  }
  const matches = columns.filter((column) => bare(column.name) === wordsOf(name))
  return matches.length === 1 ? matches[0] : undefined
}

export function columnNamed(table: Table, name: string): Column {
  const column = findColumn(table.columns, name)
  if (!column) throw new Refusal('input.noColumn', { name, columns: table.columns.map((other) => other.name) })
  return column
}

/** Those of the named columns that a table has. */
export const findColumns = ({ columns }: Table, names: readonly (string | null)[]): Column[] =>
  names.flatMap((name) => (name === null ? [] : (findColumn(columns, name) ?? [])))

/** Reads a column by row. `read` is called at most once for each distinct cell. */
export function cellReader<Value>({ values, codes }: Column, read: (cell: string) => Value): (row: number) => Value {
  const known = new Array<Value | undefined>(values.length)
  return (row) => {
    const value = known[codes[row]]
    return value === undefined ? (known[codes[row]] = read(values[codes[row]])) : value
  }
}

export function encodeColumn(head: ColumnHead, cells: readonly string[]): Column {
  const known = new Map<string, number>()
  const codes = new Uint32Array(cells.length)
  cells.forEach((cell, row) => {
    if (!known.has(cell)) known.set(cell, known.size)
    codes[row] = known.get(cell) ?? 0
  })
  return { ...headOf(head), values: [...known.keys()], codes }
}

/** A table that comes from no file. */
export function tableOf(heads: readonly ColumnHead[], rows: readonly (readonly (string | number)[])[]): Table {
  return {
    columns: heads.map((head, index) =>
      encodeColumn(
        head,
        rows.map((row) => String(row[index] ?? '')),
      ),
    ),
    lines: new Uint32Array(rows.length),
  }
}

/** The first of "name", "name (2)", "name (3)"… that is not taken. */
export function freeName(name: string, taken: readonly string[]): string {
  const used = new Set(taken.map(fold))
  let candidate = name
  for (let copy = 2; used.has(fold(candidate)); copy++) candidate = `${name} (${copy})`
  return candidate
}
