import type { Question } from '#shared/reading/shaping/import-types'
import { readBlock, type CellReading } from '#shared/reading/shaping/read-paste'
import { scaledCell } from '#shared/table/cells'
import { clipboardCells } from '#shared/table/delimited'
import type { Edit } from '#shared/table/edits'
import type { DateOrder } from '#shared/table/parse-date'
import { namesOf, type ColumnHead } from '#shared/table/table'
import { factorInto, inColumnOrder, placePaste, renamedBy, startsWithHeaders } from '#shared/table/wide-paste'
import { openDialog } from '../app/dialogs'
import { language, translate } from '../app/state'
import DateOrderDialog from './DateOrderDialog.vue'
import HeaderDialog from './HeaderDialog.vue'
import type { Area } from './selection'

/** Reads some cells, and again with the user's answer if their dates can be read two ways. Undefined if the user gives up. */
export async function askingDateOrder<Read extends { question?: Question }>(
  read: (how: CellReading) => Read | Promise<Read>,
): Promise<Read | undefined> {
  const first = await read({ language: language.value })
  if (!first.question) return first
  const dateOrder = await openDialog<DateOrder>(DateOrderDialog, { question: first.question })
  return dateOrder && read({ language: language.value, dateOrder })
}

/** The edits that paste some text into an area. One cell fills all of it. There are none if the user gives up at a question. */
export async function pasteEdits(text: string, present: readonly ColumnHead[], area: Area): Promise<Edit[]> {
  const { row, column } = area
  const block = inColumnOrder(present.slice(column), clipboardCells(text))
  const header = startsWithHeaders(present.slice(column), block)
    ? await openDialog<'rename' | 'drop' | 'data'>(HeaderDialog, {
        headers: block[0],
        present: namesOf(present.slice(column, column + block[0].length)),
      })
    : 'data'
  if (!header) return []
  const heads = header === 'rename' ? renamedBy(present, column, block[0]) : present
  const { cells, added } = placePaste(translate.value, heads, column, block, header !== 'data')
  const read = await askingDateOrder((how) => readBlock(cells, [...heads, ...added].slice(column), how))
  if (!read) return []
  const factors = heads.slice(column).map((head, at) => (header === 'data' ? 1 : factorInto(head, block[0][at])))
  const stored = read.cells.map((line) => line.map((cell, at) => scaledCell(cell, factors[at] ?? 1)))
  const isSingle = cells.length === 1 && cells[0].length === 1 && added.length === 0 && header === 'data'
  const filling = (): string[][] =>
    Array.from({ length: area.rows }, () => Array<string>(area.columns).fill(stored[0][0]))
  return [
    ...heads.flatMap((head, at): Edit[] => (head === present[at] ? [] : [{ kind: 'changeColumn', column: at, head }])),
    { kind: 'cells', row, column, cells: isSingle ? filling() : stored, ...(added.length > 0 && { added }) },
  ]
}
