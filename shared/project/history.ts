import * as z from 'zod'
import { indices } from '../maths/summaries'
import { editSchema, type Edit } from '../table/edits'
import { cellAt, rowAt, type Table } from '../table/table'
import { renamingsBy } from './follow-names'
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
    /** The names that were typed or pasted over in all their rows. */
    renamed: z.array(z.object({ from: z.string(), to: z.string() })).optional(),
    /** When and why the edit was first made, if it came with a copy of its dataset. */
    origin: z.object({ at: z.iso.datetime(), reason: z.string() }).optional(),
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
const MOST_DELETED = 3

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
  function noteDeleted(rows: readonly number[]): void {
    for (const row of rows)
      rowAt(before, row).forEach((from, at) =>
        change.cells.push({ row, column: before.columns[at].name, from, to: '' }),
      )
  }
  const noteRow = (row: number): void =>
    after.columns.forEach((column, at) =>
      note(row, column.name, (before.columns[at] && cellAt(before.columns[at], row)) ?? '', cellAt(column, row)),
    )
  if (edit.kind === 'deleteRows' || edit.kind === 'dropRows') {
    change.count = before.lines.length - after.lines.length
    const shown = Math.min(MOST_DELETED, change.count)
    noteDeleted(
      edit.kind === 'dropRows'
        ? edit.rows.filter((row) => row < before.lines.length).slice(0, shown)
        : indices(shown).map((down) => edit.row + down),
    )
  }
  if (edit.kind === 'append') edit.replaces?.forEach(noteRow)
  if (edit.kind === 'replace') {
    const [old, now] = [before, after].map(({ columns }) => columns[edit.column])
    change.count = now.codes.filter((_, row) => cellAt(now, row) !== cellAt(old, row)).length
  }
  if (edit.kind === 'cells' || edit.kind === 'clear' || edit.kind === 'fillDown') {
    const end = Math.min(after.lines.length, edit.row + (edit.kind === 'cells' ? edit.cells.length : edit.rows))
    for (let row = edit.row; row < end; row++) noteRow(row)
  }
  const ofText = edit.kind !== 'replace' && 'column' in edit && before.columns[edit.column]?.type === 'text'
  const renamed = ofText ? renamingsBy(edit, before, after).map(({ from, to }) => ({ from, to })) : []
  return renamed.length > 0 ? { ...change, renamed } : change
}
