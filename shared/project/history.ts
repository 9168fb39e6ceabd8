import * as z from 'zod'
import { catalogue } from '../messages/catalogue'
import type { MessageKey } from '../messages/message'
import type { Translator } from '../messages/translator'
import { editSchema, type Edit } from '../table/edits'
import { cellAt, rowAt, type Table } from '../table/table'
import { itemSchema, type Item } from './items'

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
  if (edit.kind === 'cells' || edit.kind === 'clear' || edit.kind === 'fillDown') {
    const end = Math.min(after.lines.length, edit.row + (edit.kind === 'cells' ? edit.cells.length : edit.rows))
    for (let row = edit.row; row < end; row++)
      after.columns.forEach((column, at) =>
        note(row, column.name, cellAt(before.columns[at], row) ?? '', cellAt(column, row)),
      )
  }
  return change
}

/** `hidden` columns have their values left out. */
export function describeEdit(
  t: Translator,
  { edit, column, cells, count }: EditChange,
  hidden: (column: string) => boolean = () => false,
): string {
  const shown = (name: string, value: string): string =>
    value === '' ? t('history.empty') : hidden(name) ? '…' : value
  switch (edit.kind) {
    case 'cells':
    case 'clear':
    case 'fillDown': {
      const parts = cells.map((cell) =>
        t('history.cell', {
          row: cell.row + 1,
          column: cell.column,
          from: shown(cell.column, cell.from),
          to: shown(cell.column, cell.to),
        }),
      )
      return [...parts, ...(count > cells.length ? [t('history.more', { count: count - cells.length })] : [])].join(
        '; ',
      )
    }
    case 'deleteRows':
      return t('history.deleteRows', {
        count,
        row: edit.row + 1,
        values: cells.map((cell) => shown(cell.column, cell.from)),
      })
    case 'insertRows':
      return t('history.insertRows', { count: edit.rows, row: edit.row + 1 })
    case 'insertColumn':
    case 'changeColumn':
      return t(`history.${edit.kind}`, {
        column,
        name: edit.head.name,
        type: [t(`type.${edit.head.type}`), edit.head.unit].filter(Boolean),
      })
    case 'append':
      return t('history.append', { ...edit.source, sheet: '' })
    default:
      return t(`history.${edit.kind}`, { column })
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const flat = (value: unknown): string[] =>
  typeof value === 'object'
    ? Object.values(value ?? {}).flatMap(flat)
    : value === undefined || value === ''
      ? []
      : [String(value)]

function differences(t: Translator, before: unknown, after: unknown, key = ''): string[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return []
  const label = (['option', 'condition', 'size'] as const)
    .map((group) => `${group}.${key}`)
    .find((name) => name in catalogue) as MessageKey | undefined
  if (isRecord(after) && (!label || (isRecord(before) && !key.match(/Table$/) && !label.startsWith('condition')))) {
    return Object.keys(after).flatMap((name) =>
      differences(t, isRecord(before) ? before[name] : undefined, after[name], name),
    )
  }
  const shown = (value: unknown): string => flat(value).join(', ').slice(0, 80) || t('history.empty')
  return [`${label ? t(label) : key}: ${key === 'logo' ? '…' : `${shown(before)} → ${shown(after)}`}`]
}

export function describeChange(t: Translator, change: Change, items: readonly Item[]): string {
  if (change.type === 'edit')
    return `${items.find(({ id }) => id === change.dataset)?.name ?? '…'} — ${describeEdit(t, change)}`
  const { before, after } = change
  if (!before || !after)
    return t(after ? 'history.created' : 'history.deleted', {
      name: (after ?? before)?.name ?? '',
      kind: t(`kind.${(after ?? before)?.kind ?? 'dataset'}`),
    })
  return `${after.name} — ${differences(t, before, after).join('; ')}`
}
