import type { Imported, ImportOptions } from '#shared/commands/import-types'
import { passNumber, roleScore } from '#shared/guessing/header-roles'
import { message, Refusal, type Message } from '#shared/messages/message'
import { indices } from '#shared/numerics/summaries'
import { freeName } from '#shared/table/table'
import { bodyRows, excerpt } from './body-rows'
import { decode } from './decode'
import type { Grid, GridColumn } from './grid'
import { joinSplitDate } from './join-date'
import { columnNames, findHeader } from './layout'
import { readText } from './read-text'
import type { Sheet } from './read-workbook'
import { typeColumns, type RawColumn } from './type-columns'

/** Workbooks are known by their first bytes, since names mislead: zip, the old compound file, or markup saved as .xls. */
const isWorkbook = (bytes: Buffer): boolean =>
  ['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4)) ||
  /^\s*<(\?xml|html|table|!doctype html)/i.test(bytes.toString('utf8', 0, 100))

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

function tableFrom(
  grid: Grid,
  options: ImportOptions,
  separator: string | null,
): Pick<Imported, 'table' | 'questions' | 'warnings' | 'headerLine'> {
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
  const { rows, warnings } = bodyRows(grid, header, names)
  if (rows.length === 0) throw new Refusal('input.noRows')
  const titles = indices(header.first ?? header.data).filter((row) => excerpt(grid, row))
  if (titles.length > 0)
    warnings.unshift(message('import.left.title', { count: titles.length, text: excerpt(grid, titles[0]) }))
  const raws = grid.columns
    .map((column, index) => keptCells(names[index] || freeName(`column ${index + 1}`, names), column, rows, grid.lines))
    .filter((raw, index) => names[index] || raw.values.some((cell) => cell !== ''))
  const typed = typeColumns(raws, options, separator)
  const dated = joinSplitDate({ columns: typed.map(({ column }) => column), lines: rows.map((row) => grid.lines[row]) })
  return {
    table: dated.table,
    questions: typed.flatMap(({ question }) => question ?? []),
    warnings: [...warnings, ...typed.flatMap(({ warning }) => warning ?? []), ...dated.warnings],
    headerLine: header.first === null ? 0 : grid.lines[header.first],
  }
}

/** How much a sheet looks like catch data: its header's words first, then its size. */
function sheetScore({ grid, hidden }: Sheet): number {
  const header = findHeader(grid)
  if (!header) return 0
  const names = columnNames(grid, header)
  const roles = (['catch', 'effort', 'period'] as const).filter((role) =>
    names.some((name) => roleScore(name, role) > 0),
  ).length
  const passes = names.filter((name) => passNumber(name) !== null).length >= 2 ? 3 : 0
  return (hidden ? 0.1 : 1) * (1 + Math.max(roles, passes) + (grid.lines.length - header.data >= 3 ? 1.5 : 0))
}

async function importWorkbook(bytes: Buffer, options: ImportOptions): Promise<Imported> {
  const sheets = (await import('./read-workbook')).readWorkbook(bytes)
  const names = sheets.map(({ name }) => name)
  const scores = sheets.map(sheetScore)
  const best = Math.max(...scores)
  const sheet =
    options.sheet === undefined
      ? sheets[scores.indexOf(best)]
      : sheets.find(({ name }) => name.toLowerCase() === options.sheet?.toLowerCase())
  if (!sheet)
    throw options.sheet === undefined
      ? new Refusal('input.empty')
      : new Refusal('input.noSheet', { sheet: options.sheet, sheets: names })
  const others = names.filter((name, index) => name !== sheet.name && scores[index] >= best - 1 && scores[index] > 0)
  const read = tableFrom(sheet.grid, options, null)
  const told: Message[] =
    options.sheet === undefined && others.length > 0
      ? [message('import.otherSheets', { sheet: sheet.name, others })]
      : []
  return {
    ...read,
    warnings: [...told, ...read.warnings],
    sheets: names,
    sheet: sheet.name,
    encoding: null,
    separator: null,
  }
}

/** Reads any supported file into a table. What was guessed or left out is in its warnings and questions. */
export async function importTable(source: Uint8Array, options: ImportOptions = {}): Promise<Imported> {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength)
  if (isWorkbook(bytes)) return importWorkbook(bytes, options)
  const text = await decode(bytes, options.encoding)
  const { grid, separator } = readText(text.bytes, options.separator)
  const read = tableFrom(grid, options, separator)
  return {
    ...read,
    warnings: [...text.warnings, ...read.warnings],
    sheets: [],
    sheet: null,
    encoding: text.encoding,
    separator,
  }
}
