import { groupBy } from '../../maths/group-by'
import { fold, freeName, namesOf } from '../../table/table'
import { message, type Message } from '../../words/message'
import { hasRole } from '../guessing/header-roles'
import type { SheetLayout } from './choose-sheets'
import { rawCell, type RawCell, type Sheet } from './grid'
import { titleParts } from './header-hints'
import type { Plan } from './plan'
import { aboutColumns, rawColumn, type RawColumn, type RawTable } from './raw-table'
import { shapeTable } from './shape-table'
import { anyWeight, inUnitOf } from './weights'

/** The warnings of all the sheets. One that several give for the same lines is said once, quoting the first sheet. */
function sheetWarnings(sheets: Sheet[], tables: RawTable[]): Message[] {
  const said = sheets.flatMap(({ name, warnings }, at) =>
    [...warnings, ...tables[at].warnings].map((warning) => ({ name, warning })),
  )
  const alike = groupBy(said, ({ warning: { key, params } }) => JSON.stringify([key, { ...params, text: '' }]))
  return [...alike.values()].map(([{ name, warning }, ...others]) =>
    message(others.length > 0 ? 'import.inSheets' : 'import.inSheet', {
      sheet: name,
      others: namesOf(others),
      warning,
    }),
  )
}

/** The key by which a column is matched across sheets. It ignores the unit of weight, unless the sheet has the column in two units. */
const keyIn = ({ columns }: RawTable, name: string): string =>
  columns.filter((column) => anyWeight(column.name) === anyWeight(name)).length > 1 ? fold(name) : anyWeight(name)

/** One table of the sheets' rows, with each sheet's name in a first column. A column is named as it is first spelled. */
export function stackSheets(sheets: SheetLayout[], plan: Plan): RawTable {
  const tables = sheets.map((sheet) => shapeTable(sheet, plan, `${sheet.name}!`))
  const places = tables.flatMap(({ lines }, sheet) => Array.from(lines, (_, row) => ({ sheet, row })))
  const stacked = (name: string, cellOf: (sheet: number, row: number) => RawCell): RawColumn =>
    rawColumn(name, places.length, (at) => cellOf(places[at].sheet, places[at].row))
  const parts = tables.flatMap((table, sheet) =>
    table.columns.map((column) => ({ sheet, column, key: keyIn(table, column.name) })),
  )
  const reweighed = new Set<string>()
  const columns = [...groupBy(parts, ({ key }) => key).values()].map((alike) => {
    const { name } = alike[0].column
    const bySheet: (RawColumn | undefined)[] = []
    for (const { sheet, column } of alike) {
      bySheet[sheet] ??= inUnitOf(name, column)
      if (bySheet[sheet] !== column) reweighed.add(name)
    }
    return stacked(name, (sheet, row) => (bySheet[sheet] ? rawCell(bySheet[sheet], row) : ''))
  })
  const [titles, names] = [namesOf(sheets), namesOf(columns)]
  const areYears =
    titles.every((title) => /^(19|20)\d\d$/.test(title.trim())) && !names.some((name) => hasRole(name, 'year'))
  const labels = [
    { name: areYears ? 'Year' : 'Sheet', cells: titles.map((title) => title.trim()) },
    ...(areYears ? [] : titleParts(titles, names)),
  ].map(({ name, cells }) => stacked(freeName(name, names), (sheet) => cells[sheet]))
  return {
    columns: [...labels, ...columns],
    lines: Uint32Array.from(places, ({ sheet, row }) => tables[sheet].lines[row]),
    names: tables.flatMap((table) => table.names),
    headerLine: tables[0].headerLine,
    yearsAcross: tables.some(({ yearsAcross }) => yearsAcross),
    leftOut: tables.flatMap(({ leftOut }) => leftOut),
    warnings: [
      message('import.stacked', { sheets: titles, column: labels[0].name }),
      ...aboutColumns('import.otherWeights', [...reweighed]),
      ...sheetWarnings(sheets, tables),
    ],
  }
}
