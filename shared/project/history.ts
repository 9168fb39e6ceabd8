import * as z from 'zod'
import { editSchema, type Edit } from '../table/edits'
import { cellAt, rowAt, type Table } from '../table/table'
import { itemSchema } from './items'

const cellChange = z.object({ row: z.number().int().min(0), column: z.string(), from: z.string(), to: z.string() })

const changeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('item'), before: itemSchema.nullable(), after: itemSchema.nullable() }),
  /** `column` is the column's name before the edit. `cells` are the first of the `count` cells that changed. */
  z.object({
    type: z.literal('edit'),
    dataset: z.string(),
    edit: editSchema,
    column: z.string(),
    cells: z.array(cellChange),
    count: z.number(),
  }),
])

/** One thing that the user did, which is undone as one. */
export const stepSchema = z.object({
  seq: z.number().int(),
  at: z.iso.datetime(),
  undone: z.boolean(),
  reason: z.string(),
  changes: z.array(changeSchema).min(1),
})

export type Change = z.infer<typeof changeSchema>
export type EditChange = Extract<Change, { type: 'edit' }>
export type Step = z.infer<typeof stepSchema>

const MOST_CELLS = 20

/** Records what an edit overwrote, for the history and the report. Undoing it does not depend on this record. */
export function editChange(dataset: string, edit: Edit, before: Table, after: Table): EditChange {
  const change: EditChange = {
    type: 'edit',
    dataset,
    edit,
    column: 'column' in edit ? (before.columns[edit.column]?.name ?? '') : '',
    cells: [],
    count: 0,
  }
  function note(row: number, column: string, from: string, to: string): void {
    if (from !== to && change.count++ < MOST_CELLS) change.cells.push({ row, column, from, to })
  }
  if (edit.kind === 'deleteRows') {
    change.count = Math.max(0, Math.min(edit.rows, before.lines.length - edit.row))
    for (let row = edit.row; row < edit.row + Math.min(3, change.count); row++)
      rowAt(before, row).forEach((from, at) =>
        change.cells.push({ row, column: before.columns[at].name, from, to: '' }),
      )
  }
  if (edit.kind === 'replace') {
    const [old, now] = [before, after].map(({ columns }) => columns[edit.column])
    change.count = now.codes.filter((_, row) => cellAt(now, row) !== cellAt(old, row)).length
  }
  if (edit.kind === 'cells' || edit.kind === 'clear' || edit.kind === 'fillDown') {
    const end = Math.min(after.lines.length, edit.row + (edit.kind === 'cells' ? edit.cells.length : edit.rows))
    for (let row = edit.row; row < end; row++)
      after.columns.forEach((column, at) =>
        note(row, column.name, (before.columns[at] && cellAt(before.columns[at], row)) ?? '', cellAt(column, row)),
      )
  }
  return change
}
