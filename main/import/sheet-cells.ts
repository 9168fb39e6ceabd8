import { codeOf, lengthened, type CodedColumn, type RawCell } from './grid'

interface HeldColumn {
  known: Map<RawCell, number>
  /** The rows are in the order in which they were first met, so that empty ones take no room. */
  codes: Uint32Array
}

/** The cells of a sheet that hold something, each distinct one stored once for its column. */
export class SheetCells {
  /** How many cells each row and column in use has. */
  readonly inRows = new Map<number, number>()
  readonly inColumns = new Map<number, number>()
  private readonly slots = new Map<number, number>()
  private readonly columns = new Map<number, HeldColumn>()

  add(row: number, column: number, cell: RawCell): void {
    const { slots, columns, inRows, inColumns } = this
    const slot = codeOf(slots, row)
    let held = columns.get(column)
    if (!held) columns.set(column, (held = { known: new Map([['', 0]]), codes: new Uint32Array() }))
    if (slot >= held.codes.length) held.codes = lengthened(held.codes, 2 * slot + 16)
    held.codes[slot] = codeOf(held.known, cell)
    inRows.set(row, (inRows.get(row) ?? 0) + 1)
    inColumns.set(column, (inColumns.get(column) ?? 0) + 1)
  }

  /** A column's cells in some rows. */
  column(column: number, rows: readonly number[]): CodedColumn {
    const held = this.columns.get(column)
    const codes = new Uint32Array(rows.length)
    if (!held) return { values: [''], codes }
    rows.forEach((row, at) => (codes[at] = held.codes[this.slots.get(row) ?? -1] ?? 0))
    return { values: [...held.known.keys()], codes }
  }
}
