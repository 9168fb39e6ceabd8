import type { ImportOptions, LeftOutRow } from '#shared/commands/import-types'
import { message, Refusal, type Message } from '#shared/messages/message'
import { indices } from '#shared/numerics/summaries'
import { fold, freeName } from '#shared/table/table'
import { bodyRows, type Body } from './body-rows'
import { fillDittos, fillDown, fillMerged } from './fill-down'
import { excerpt, type Grid, type GridColumn } from './grid'
import { columnNames, findHeader } from './layout'
import { layoutWarnings } from './other-tables'
import { inFirstUnits } from './reweigh'
import { tablesBelow } from './tables-below'
import type { RawColumn } from './type-columns'

/** The rows of data under their names, with the cells as they were written. */
export interface RawTable {
  columns: RawColumn[]
  lines: Uint32Array
  warnings: Message[]
  leftOut: LeftOutRow[]
  headerLine: number
  /** The text above the header. */
  title: string
  /** Each year had columns of its own. */
  yearsAcross?: boolean
}

const LISTED_ROWS = 2000
const KINDS = ['total', 'note', 'header', 'table'] as const

/** One column's cells in the rows that are kept, with only the values that those rows use. */
function keptCells(name: string, { values, codes }: GridColumn, rows: Uint32Array, lines: Uint32Array): RawColumn {
  const renumbered = new Int32Array(values.length).fill(-1)
  const raw: RawColumn = { name, values: [], codes: codes.subarray(0, rows.length), firstLines: [] }
  // In place: a kept row never lies before its new position.
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]]
    if (renumbered[code] < 0) {
      renumbered[code] = raw.values.push(values[code]) - 1
      raw.firstLines.push(lines[rows[at]])
    }
    codes[at] = renumbered[code]
  }
  return raw
}

/** The rows of data with those that the user put back, and the account of the rest. */
function withPutBack(
  grid: Grid,
  { rows, left }: Body,
  asked: string[],
  prefix: string,
): Pick<RawTable, 'warnings' | 'leftOut'> & { rows: Uint32Array } {
  const wanted = new Set(asked.map(fold))
  const isBack = (row: number): boolean =>
    wanted.size > 0 && (wanted.has(String(grid.lines[row])) || wanted.has(fold(prefix + grid.lines[row])))
  const all = KINDS.flatMap((kind) => left[kind].map((row) => ({ row, kind }))).sort((a, b) => a.row - b.row)
  const back = all.map(({ row }) => row).filter(isBack)
  const told = (key: Message['key'], some: number[]): Message[] =>
    some.slice(0, 1).map((first) =>
      message(key, {
        count: some.length,
        lines: [...some.slice(0, 6).map((row) => String(grid.lines[row])), ...(some.length > 6 ? ['…'] : [])],
        text: excerpt(grid, first),
      }),
    )
  const stillOut = (kind: LeftOutRow['kind']): number[] => left[kind].filter((row) => !isBack(row))
  return {
    rows: back.length > 0 ? Uint32Array.from([...rows, ...back]).sort() : rows,
    warnings: [
      ...KINDS.flatMap((kind) => told(`import.left.${kind}`, stillOut(kind))),
      ...told('import.wasPutBack', back),
    ],
    leftOut: all.slice(0, LISTED_ROWS).map(({ row, kind }) => ({
      id: prefix + grid.lines[row],
      line: grid.lines[row],
      kind,
      text: excerpt(grid, row),
      putBack: isBack(row),
    })),
  }
}

/** Finds the table in a grid, which is used up. `prefix` tells its lines from those of other sheets. */
export function rawTable(grid: Grid, options: ImportOptions, prefix = ''): RawTable {
  const header = findHeader(grid, options.headerLine)
  if (!header)
    throw new Refusal(
      grid.columns.length === 0
        ? 'input.empty'
        : grid.lines.length === 1 && grid.columns.length > 1
          ? 'input.noRows'
          : 'input.notTable',
    )
  const names = columnNames(grid, header)
  const merged = fillMerged(grid, header, names)
  const body = bodyRows(grid, header, names)
  const { rows, warnings, leftOut } = withPutBack(grid, body, options.putBack ?? [], prefix)
  if (rows.length === 0) throw new Refusal('input.noRows')
  const titles = indices(header.first ?? header.data).filter((row) => excerpt(grid, row))
  if (titles.length > 0)
    warnings.unshift(message('import.left.title', { count: titles.length, text: excerpt(grid, titles[0]) }))
  const title = titles.map((row) => excerpt(grid, row)).join(' ')
  const below = tablesBelow(grid, header, names, { rows, left: body.left })
  warnings.push(...layoutWarnings(grid, header, names, rows), ...below.warnings)
  const nameAt = (index: number): string => names[index] || freeName(`column ${index + 1}`, names)
  const reweighed = inFirstUnits(grid, [...new Set([header.first ?? [], header.last ?? []].flat())], body.left.header)
  if (reweighed.length > 0) warnings.push(message('import.otherWeights', { columns: reweighed.map(nameAt) }))
  const filled = [...new Set([...merged, ...fillDittos(grid, body), ...fillDown(grid, names, body, merged)])].sort(
    (a, b) => a - b,
  )
  if (filled.length > 0) warnings.push(message('import.filledDown', { columns: filled.map(nameAt) }))
  const columns = grid.columns
    .map((column, index) => keptCells(nameAt(index), column, rows, grid.lines))
    .filter((raw, index) => names[index] || raw.values.some((cell) => cell !== ''))
  const lines = new Uint32Array(rows.length)
  for (let at = 0; at < rows.length; at++) lines[at] = grid.lines[rows[at]]
  return {
    columns: [...below.columns, ...columns],
    lines,
    warnings,
    leftOut,
    title,
    headerLine: header.first === null ? 0 : grid.lines[header.first],
  }
}
