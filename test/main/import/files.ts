import * as xlsx from 'xlsx'
import { importTable } from '#main/import/import-table'
import { rowAt } from '#shared/table/table'
import { english } from '../../support/fits'

/** A file as the importer reads it, with its header and each row as a line of text. */
export async function read(content, options = {}) {
  const imported = await importTable(Buffer.from(Array.isArray(content) ? content.join('\n') : content), options)
  const { table } = imported
  return {
    ...imported,
    header: table.columns.map(({ name }) => name).join(),
    rows: Array.from(table.lines, (_, row) => rowAt(table, row).join()),
    said: imported.warnings.map(english.say).join('\n'),
    column: (name) => {
      const { values, codes, unit } = table.columns.find((column) => column.name === name)
      return { unit, cells: Array.from(codes, (code) => values[code]) }
    },
  }
}

/** A workbook of named sheets. `extra` holds more of each sheet's properties, such as its merges. */
export function workbook(sheets, extra = {}, bookType: xlsx.BookType = 'xlsx') {
  const book = xlsx.utils.book_new()
  for (const [name, rows] of Object.entries<unknown[][]>(sheets))
    xlsx.utils.book_append_sheet(book, Object.assign(xlsx.utils.aoa_to_sheet(rows), extra), name)
  return xlsx.write(book, { type: 'buffer', bookType, cellStyles: true })
}
