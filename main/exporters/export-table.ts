import writeExcelFile, { type Cell } from 'write-excel-file/node'
import { numericColumns, type TableBlock } from '#shared/present/blocks/blocks'
import { dayOf } from '#shared/table/calendar'
import { isNumber } from '#shared/table/cells'
import { delimitedText } from '#shared/table/delimited'
import { stockUnitIn } from '#shared/table/parse-quantity'
import { rowAt, tableOf, type ColumnHead, type Table } from '#shared/table/table'
import { shownCell } from '#shared/table/typed-cell'
import { isWeight } from '#shared/table/units'
import { Refusal, type Language } from '#shared/words/message'
import { headerCell, renderSheets, textCell } from './excel'

const EXCEL_ROWS = 1_048_575

/** A weight's unit goes into its header, where an import will find it again. */
const titleOf = ({ name, unit }: ColumnHead): string =>
  isWeight(unit) && stockUnitIn(name) === undefined ? `${name} (${unit})` : name

function typedCell(cell: string, { type }: ColumnHead): Cell {
  if (cell === '') return null
  // Codes with leading zeros, or with more digits than Excel keeps, stay text.
  if (type === 'number' && isNumber(cell) && Number.isFinite(Number(cell)) && !/^0\d|^\d{16}/.test(cell))
    return { type: Number, value: Number(cell) }
  if (type !== 'date' || dayOf(cell) === null) return textCell(cell)
  const timed = cell.length > 10
  return {
    type: Date,
    value: new Date(`${cell.replace(' ', 'T')}${timed ? 'Z' : ''}`),
    format: timed ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd',
  }
}

/** A dataset as a workbook, or as the CSV that Excel expects in the user's language. */
export async function exportTable(table: Table, format: 'csv' | 'xlsx', language: Language): Promise<Uint8Array> {
  const { columns, lines } = table
  const rowsAs = <Value>(convert: (cell: string, column: ColumnHead) => Value): Value[][] =>
    Array.from(lines, (_, row) => rowAt(table, row).map((cell, at) => convert(cell, columns[at])))
  if (format === 'csv')
    return Buffer.from(
      `\ufeff${delimitedText([columns.map(titleOf), ...rowsAs((cell, { type }) => shownCell(cell, type, language))], language === 'fr' ? ';' : ',')}`,
    )
  if (lines.length > EXCEL_ROWS) throw new Refusal('export.tooLong', { most: EXCEL_ROWS })
  return writeExcelFile([columns.map(titleOf).map(headerCell), ...rowsAs(typedCell)], {
    stickyRowsCount: 1,
    columns: columns.map(() => ({ width: 16 })),
  }).toBuffer()
}

/** Tables of results as a workbook, or the first of them as CSV. */
export function exportSheets(
  given: readonly TableBlock[],
  format: 'csv' | 'xlsx',
  language: Language,
): Promise<Uint8Array> {
  // A header is looked up by its name, so its spaces are plain ones.
  const tables = given.map((one) => ({ ...one, columns: one.columns.map((name) => name.replace(/\s/g, ' ')) }))
  if (format === 'xlsx') return renderSheets(tables)
  const [{ columns, rows }] = tables
  const numbers = numericColumns(tables[0])
  const heads = columns.map((name, at): ColumnHead => ({ name, type: numbers[at] ? 'number' : 'text', unit: '' }))
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell : cell ? Number(cell.value.toPrecision(10)) : '')),
  )
  return exportTable(tableOf(heads, cells), format, language)
}
