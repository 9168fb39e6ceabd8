import type { EditChange } from '#shared/project/history'
import type { Edit } from '#shared/table/edits'
import type { Table } from '#shared/table/table'

/** The cells that the past tables of one dataset may hold together, counting those that they share. */
const MOST_CELLS = 50_000_000

/**
 * Whether the table after so many edits is worth keeping when there are `latest` of them. All the last few are, and
 * earlier ones at ever longer gaps, so that memory grows with the logarithm of the history and few edits are replayed.
 */
const isWorthKeeping = (count: number, latest: number): boolean => latest - count <= 8 * (count & -count)

/** Some of the states that a dataset has been in, so that an undo need not replay its whole history. */
export class PastTables {
  private readonly kept = new Map<EditChange, Table>()

  /** The table after the `edits`, each of which `apply` can make. `latest` is that table, if it is known. */
  after(edits: readonly EditChange[], first: Table, apply: (table: Table, edit: Edit) => Table, latest?: Table): Table {
    if (latest) this.kept.set(edits[edits.length - 1], latest)
    const from = edits.findLastIndex((change) => this.kept.has(change))
    let table = this.kept.get(edits[from]) ?? first
    const room = Math.max(1, Math.floor(MOST_CELLS / (1 + table.lines.length * table.columns.length)))
    const wanted = new Set(edits.filter((_, at) => isWorthKeeping(at + 1, edits.length)).slice(-room))
    for (const change of this.kept.keys()) if (!wanted.has(change)) this.kept.delete(change)
    for (const change of edits.slice(from + 1)) {
      table = apply(table, change.edit)
      if (wanted.has(change)) this.kept.set(change, table)
    }
    return table
  }
}
