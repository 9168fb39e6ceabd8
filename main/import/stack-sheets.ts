import type { ImportOptions } from '#shared/commands/import-types'
import { roleScore } from '#shared/guessing/header-roles'
import { message, Refusal, type Message } from '#shared/messages/message'
import { groupBy } from '#shared/numerics/group-by'
import { monthNumber } from '#shared/table/parse-date'
import { fold, freeName, wordsOf } from '#shared/table/table'
import { bodyRows } from './body-rows'
import { namesAmount } from './header-hints'
import { columnNames, findHeader } from './layout'
import { periodOfHeader, splitSeason } from './period-headers'
import { rawCell, rawColumn } from './raw-column'
import type { RawTable } from './raw-table'
import { shapedTable } from './shaped-table'
import type { Sheet } from './sheet-grid'

const SUMMARY =
  /\b(totals?|totaux|totales|totais|summary|overview|combined|pooled|resumen?|resumo|sommaire|synthese|bilan|recap\w*|gesamt\w*|summe|zusammenfassung|ubersicht|template|modele)\b|^(all|tous|toutes|tod[oa]s|alle)( (sites|years|data|areas|zones|les \w+|l?[oa]s \w+|jahre))?$/

export const holdsData = ({ hidden, name }: Sheet): boolean => !hidden && !SUMMARY.test(wordsOf(name))

/** A sheet called Effort holds another measure, however like the sheet of catches it looks. */
export const namesMeasure = ({ name }: Sheet): boolean => roleScore(name, 'effort') > 1 && !/\d/.test(name)

/** A sheet's header, whatever its order, and the sum of its first column of amounts. Null if it holds no table. */
function outline({ grid }: Sheet, headerLine?: number): { header: string; sum: number } | null {
  const header = findHeader(grid, headerLine)
  if (!header || header.first === null) return null
  const names = columnNames(grid, header)
  try {
    const { rows } = bodyRows(grid, header, names)
    if (rows.length === 0) return null
    const [first] = names.filter(namesAmount).sort()
    const amounts = first === undefined ? undefined : grid.columns[names.indexOf(first)]
    return {
      header: [
        ...new Set(names.filter(Boolean).map((name) => (periodOfHeader(name)?.kind === 'Date' ? 'date' : fold(name)))),
      ]
        .sort()
        .join(),
      sum: amounts ? rows.reduce((sum, row) => sum + (Number(amounts.values[amounts.codes[row]]) || 0), 0) : 0,
    }
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}

/** The sheets with the same header as the given one, but for hidden ones and summaries. Empty unless there are two. */
export function stackableSheets(sheets: Sheet[], model: Sheet, headerLine?: number): Sheet[] {
  const shown = sheets.filter((sheet) => holdsData(sheet) && !namesMeasure(sheet))
  if (shown.length < 2) return []
  const outlines = shown.map((sheet) => ({ sheet, ...outline(sheet, headerLine) }))
  const { header } = outlines.find(({ sheet }) => sheet === model) ?? outlines.find((one) => one.header) ?? {}
  const alike = outlines.filter((one) => header !== undefined && one.header === header)
  const all = alike.reduce((total, { sum = 0 }) => total + sum, 0)
  // A summary by any other name holds as much as the rest together.
  const parts = alike.filter(({ sum = 0 }) => alike.length < 3 || sum < 100 || Math.abs(all - 2 * sum) > sum * 1e-4)
  return parts.length > 1 ? parts.map(({ sheet }) => sheet) : []
}

/** The years in names such as "Season 2021" or "North 2021", and what is left of them where that differs. Months stay as they are. */
function namedParts(sheets: Sheet[], headers: string[]): { header: string; cells: string[] }[] {
  const years = sheets.map(({ name }) => splitSeason(name).season)
  const rests = sheets.map(({ name }) => splitSeason(name).rest)
  const kinds = new Set(rests.map(fold)).size
  if (years.includes('') || new Set(years).size < 2 || kinds === sheets.length || rests.some(monthNumber)) return []
  return [
    ...(headers.some((name) => roleScore(name, 'year') > 0) ? [] : [{ header: 'Year', cells: years }]),
    ...(kinds > 1 ? [{ header: 'Area', cells: rests }] : []),
  ]
}

/** What was said of each sheet. The same thing at the same lines of several is said once, with the first one's text. */
function sheetWarnings(sheets: Sheet[], tables: RawTable[]): Message[] {
  const said = sheets.flatMap(({ name, warnings }, at) =>
    [...warnings, ...tables[at].warnings].map((warning) => ({ name, warning })),
  )
  return [
    ...groupBy(said, ({ warning: { key, params } }) => JSON.stringify([key, { ...params, text: '' }])).values(),
  ].map((alike) =>
    alike.length === 1
      ? message('import.inSheet', { sheet: alike[0].name, warning: alike[0].warning })
      : message('import.inSheets', { sheets: alike.map(({ name }) => name), warning: alike[0].warning }),
  )
}

/** One table of the sheets' rows, with each sheet's name in a first column. */
export function stackSheets(sheets: Sheet[], options: ImportOptions): RawTable {
  const tables = sheets.map(({ name, grid }) => shapedTable(grid, options, `${name}!`))
  const places = tables.flatMap(({ lines }, sheet) => Array.from(lines, (_, row) => ({ sheet, row })))
  const lines = Uint32Array.from(places, ({ sheet, row }) => tables[sheet].lines[row])
  const names = [...groupedNames(tables).values()]
  const columns = names.map((name) => {
    const parts = tables.map((table) => table.columns.find((column) => fold(column.name) === fold(name)))
    return rawColumn(name, lines, (at) => {
      const part = parts[places[at].sheet]
      return part ? rawCell(part, places[at].row) : ''
    })
  })
  const years =
    sheets.every(({ name }) => /^(19|20)\d\d$/.test(name.trim())) && !names.some((name) => roleScore(name, 'year') > 0)
  const first = rawColumn(freeName(years ? 'Year' : 'Sheet', names), lines, (at) =>
    sheets[places[at].sheet].name.trim(),
  )
  const parted = years
    ? []
    : namedParts(sheets, names).map(({ header, cells }) =>
        rawColumn(freeName(header, names), lines, (at) => cells[places[at].sheet]),
      )
  return {
    columns: [first, ...parted, ...columns],
    lines,
    headerLine: tables[0].headerLine,
    title: tables[0].title,
    yearsAcross: tables.some(({ yearsAcross }) => yearsAcross),
    leftOut: tables.flatMap(({ leftOut }) => leftOut),
    warnings: [
      message('import.stacked', { sheets: sheets.map(({ name }) => name), column: first.name }),
      ...sheetWarnings(sheets, tables),
    ],
  }
}

/** Each column's name as it is first spelled. */
function groupedNames(tables: RawTable[]): Map<string, string> {
  const names = new Map<string, string>()
  for (const { name } of tables.flatMap(({ columns }) => columns))
    if (!names.has(fold(name))) names.set(fold(name), name)
  return names
}
