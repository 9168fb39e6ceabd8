import { randomUUID } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { analysesFollowing } from '#shared/project/follow-edit'
import { editChange, type Change, type EditChange, type Step } from '#shared/project/history'
import { referencesOf, type Item, type ItemKind, type ItemOf } from '#shared/project/items'
import { applyEdit, type Edit } from '#shared/table/edits'
import type { Table } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { PastTables } from './past-tables'
import { writeBlock, writeItem, writeStep, type Contents } from './records'

export type Save = (change: (db: Database) => void) => void

export const added = (item: Item): Change => ({ type: 'item', before: null, after: item })

/**
 * A project's items, tables and history. A table is its stored block with the edits that are not undone, replayed in
 * order. Memory changes only after the disk has, so whatever a user is shown has been saved.
 */
export class Project {
  private readonly tables = new Map<string, { table: Table; revision: number }>()
  private readonly past = new Map<string, PastTables>()
  private static revisions = 0

  /** With no `save`, the project can only be read. */
  constructor(
    readonly contents: Contents,
    private readonly save: Save = () => {
      throw new Error('This project is read-only')
    },
  ) {}

  get items(): readonly Item[] {
    return this.contents.items
  }

  /** Refuses a project whose parts do not fit together. */
  verify(file: string): this {
    try {
      for (const item of this.items) {
        referencesOf(item).forEach((id) => this.anyItem(id))
        if (item.kind === 'dataset') this.table(item.id)
      }
    } catch {
      throw new Refusal('file.damaged', { file })
    }
    return this
  }

  anyItem(id: string): Item {
    const item = this.items.find((candidate) => candidate.id === id)
    if (!item) throw new Refusal('project.noItem')
    return item
  }

  item<Kind extends ItemKind>(id: string, kind: Kind): ItemOf<Kind> {
    const item = this.anyItem(id)
    if (item.kind !== kind) throw new Refusal('project.noItem')
    return item as ItemOf<Kind>
  }

  block(id: string): Table {
    const table = this.contents.blocks.get(id)
    if (!table) throw new Refusal('project.noItem')
    return table
  }

  editsOf(dataset: string): { at: string; reason: string; change: EditChange }[] {
    return this.contents.steps.flatMap(({ at, reason, undone, changes }) =>
      changes.flatMap((change) =>
        !undone && change.type === 'edit' && change.dataset === dataset
          ? [{ at, reason, ...change.origin, change }]
          : [],
      ),
    )
  }

  tableState(dataset: string): { table: Table; revision: number } {
    this.item(dataset, 'dataset')
    return this.tables.get(dataset) ?? this.renew(dataset)
  }

  /** Gives a dataset a new revision: the `latest` table if that is known, or else the one that its edits make. */
  private renew(dataset: string, latest?: Table): { table: Table; revision: number } {
    const past = this.past.get(dataset) ?? new PastTables()
    const table = past.after(
      this.editsOf(dataset).map(({ change }) => change),
      this.block(this.item(dataset, 'dataset').body.block),
      (edited, edit) => applyEdit(edited, edit, (id) => this.block(id)),
      latest,
    )
    const state = { table, revision: ++Project.revisions }
    this.past.set(dataset, past)
    this.tables.set(dataset, state)
    return state
  }

  table(dataset: string): Table {
    return this.tableState(dataset).table
  }

  /** Saves changes as one step, with any new stored tables that they refer to. Steps that were undone are dropped. */
  commit(changes: Change[], blocks: ReadonlyMap<string, Table> = new Map()): void {
    const kept = this.contents.steps.filter((step) => !step.undone)
    const step: Step = {
      seq: (this.contents.steps.at(-1)?.seq ?? 0) + 1,
      at: new Date().toISOString(),
      undone: false,
      reason: '',
      changes,
    }
    const fresh = [...blocks].filter(([id]) => !this.contents.blocks.has(id))
    this.play(step, (db) => {
      db.exec('DELETE FROM steps WHERE undone = 1')
      for (const [id, table] of fresh) writeBlock(db, id, table)
    })
    for (const [id, table] of fresh) this.contents.blocks.set(id, table)
    this.contents.steps = [...kept, step]
  }

  /** Edits a table, and in the same step any analyses that must follow it. */
  edit(dataset: string, edit: Edit, extra?: Table): void {
    const before = this.table(dataset)
    const after = applyEdit(before, edit, (id) => extra ?? this.block(id))
    const change = editChange(dataset, edit, before, after)
    const widened = after.columns.length > before.columns.length
    if (change.count === 0 && !widened && ['cells', 'clear', 'fillDown', 'deleteRows', 'dropRows'].includes(edit.kind))
      return
    this.commit(
      [change, ...analysesFollowing(this.items, change, before, after)],
      new Map(extra && 'block' in edit ? [[edit.block, extra]] : []),
    )
    this.renew(dataset, after)
  }

  /** A stored table's id, to commit with the item that uses it. */
  static newBlock(table: Table): { id: string; blocks: Map<string, Table> } {
    const id = randomUUID()
    return { id, blocks: new Map([[id, table]]) }
  }

  undo(): void {
    this.revise(
      this.contents.steps.findLast((step) => !step.undone),
      { undone: true },
    )
  }

  redo(): void {
    this.revise(
      this.contents.steps.find((step) => step.undone),
      { undone: false },
    )
  }

  explain(seq: number, reason: string): void {
    const step = this.contents.steps.find((candidate) => candidate.seq === seq)
    if (!step) return
    this.save((db) => writeStep(db, { ...step, reason }))
    step.reason = reason
  }

  private revise(step: Step | undefined, change: Pick<Step, 'undone'>): void {
    if (!step) return
    this.play({ ...step, ...change })
    Object.assign(step, change)
  }

  /** Writes a step, and sets its items to how they were after it or, if it is undone, before it. */
  private play(step: Step, first?: (db: Database) => void): void {
    const ordered = step.undone ? step.changes.toReversed() : step.changes
    const outcomes = ordered.flatMap((change) =>
      change.type === 'item'
        ? [{ id: (change.after ?? change.before)?.id, item: step.undone ? change.before : change.after }]
        : [],
    )
    this.save((db) => {
      first?.(db)
      writeStep(db, step)
      for (const { id, item } of outcomes) {
        if (item) writeItem(db, item)
        else db.prepare('DELETE FROM items WHERE id = ?').run(id)
      }
    })
    for (const { id, item } of outcomes) {
      const at = this.contents.items.findIndex((candidate) => candidate.id === id)
      this.contents.items = this.contents.items.toSpliced(at < 0 ? Infinity : at, 1, ...(item ? [item] : []))
    }
    for (const change of step.changes) if (change.type === 'edit') this.tables.delete(change.dataset)
  }
}
