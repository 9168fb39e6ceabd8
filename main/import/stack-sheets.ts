import type { ImportOptions } from '#shared/commands/import-types'
import { roleScore } from '#shared/guessing/header-roles'
import { message, Refusal, type Message } from '#shared/messages/message'
import { groupBy } from '#shared/numerics/group-by'
import { SUMMARY_SHEET } from '#shared/table/lexicon'
import { fold, freeName, wordsOf } from '#shared/table/table'
import { bodyRows } from './body-rows'
import { onlyColumns } from './grid'
import { namesAmount } from './header-hints'
import { headerOutline } from './header-step'
import { columnNames, findHeader } from './layout'
import { titleParts } from './period-headers'
import type { Plan } from './plan'
import { namesOf, rawCell, rawColumn, type RawTable } from './raw-table'
import { shapeTable } from './shape-table'
import type { Sheet } from './sheet-grid'
import { sideColumns } from './side-tables'
import { anyWeight, reweigher, weightIn } from './weights'

export const holdsData = ({ hidden, name }: Sheet): boolean => !hidden && !SUMMARY_SHEET.test(wordsOf(name))

/** A sheet called Effort holds another measure, however like the sheet of catches it looks. */
export const namesMeasure = ({ name }: Sheet): boolean => roleScore(name, 'effort') > 1 && !/\d/.test(name)

/** A sheet's header, whatever its order, and the sum of its first column of amounts. Null if it holds no table. */
function outline(sheet: Sheet, headerLine?: number): { header: string; sum: number } | null {
  const side = sideColumns(sheet.grid)
  const grid = onlyColumns(sheet.grid, (column) => !side.includes(column))
  const header = findHeader(grid, headerLine)
  if (!header || header.first === null) return null
  const names = columnNames(grid, header)
  try {
    const { rows } = bodyRows(grid, header, names)
    if (rows.length === 0) return null
    const [first] = names.filter(namesAmount).sort()
    const amounts = first === undefined ? undefined : grid.columns[names.indexOf(first)]
    return {
      header: [...headerOutline(names)].sort().join(),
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
      : message('import.inSheets', {
          sheet: alike[0].name,
          others: namesOf(alike.slice(1)),
          warning: alike[0].warning,
        }),
  )
}

/** One table of the sheets' rows, with each sheet's name in a first column. */
export function stackSheets(sheets: Sheet[], options: ImportOptions, plan: Plan): RawTable {
  const tables = sheets.map(({ name, grid }) => shapeTable(grid, options, plan, `${name}!`))
  const places = tables.flatMap(({ lines }, sheet) => Array.from(lines, (_, row) => ({ sheet, row })))
  const lines = Uint32Array.from(places, ({ sheet, row }) => tables[sheet].lines[row])
  const keyed = groupedNames(tables)
  const names = [...keyed.values()]
  const reweighed: string[] = []
  const columns = [...keyed].map(([key, name]) => {
    const parts = tables.map((table) => table.columns.find((column) => keyIn(table, column.name) === key))
    if (parts.some((part) => part && weightIn(part.name) !== weightIn(name))) reweighed.push(name)
    const reweighers = parts.map((part) => reweigher(part?.name ?? name, name))
    return rawColumn(name, lines, (at) => {
      const { sheet, row } = places[at]
      const part = parts[sheet]
      return part ? reweighers[sheet](rawCell(part, row)) : ''
    })
  })
  const years =
    sheets.every(({ name }) => /^(19|20)\d\d$/.test(name.trim())) && !names.some((name) => roleScore(name, 'year') > 0)
  const first = rawColumn(freeName(years ? 'Year' : 'Sheet', names), lines, (at) =>
    sheets[places[at].sheet].name.trim(),
  )
  const parted = years
    ? []
    : titleParts(namesOf(sheets), names).map(({ name, cells }) =>
        rawColumn(freeName(name, names), lines, (at) => cells[places[at].sheet]),
      )
  return {
    columns: [first, ...parted, ...columns],
    lines,
    headerLine: tables[0].headerLine,
    yearsAcross: tables.some(({ yearsAcross }) => yearsAcross),
    leftOut: tables.flatMap(({ leftOut }) => leftOut),
    warnings: [
      message('import.stacked', { sheets: namesOf(sheets), column: first.name }),
      ...(reweighed.length > 0 ? [message('import.otherWeights', { columns: reweighed })] : []),
      ...sheetWarnings(sheets, tables),
    ],
  }
}

/** What matches a column across sheets. Its unit of weight does not count, unless the sheet has it in two. */
const keyIn = ({ columns }: RawTable, name: string): string =>
  columns.filter((column) => anyWeight(column.name) === anyWeight(name)).length > 1 ? fold(name) : anyWeight(name)

/** Each column's name as it is first spelled. */
function groupedNames(tables: RawTable[]): Map<string, string> {
  const names = new Map<string, string>()
  for (const table of tables)
    for (const { name } of table.columns) if (!names.has(keyIn(table, name))) names.set(keyIn(table, name), name)
  return names
}
