import { clamp } from '#shared/maths/summaries'

export interface Place {
  row: number
  column: number
}

export interface Area extends Place {
  rows: number
  columns: number
}

/** `active` is where typing goes, and `corner` is the far end of the range. */
export interface Selection {
  active: Place
  corner: Place
  /** The column where a run of Tabs began, which Enter returns to. */
  home: number
}

export interface Extent {
  /** Rows that hold data. The one after them can be reached too, to type a new row. */
  rows: number
  columns: number
  pageRows: number
}

/** A range may reach so far into the empty rows, for a fill-down or a paste to go on into them. */
export const SPARE_ROWS = 1000

export const selectionAt = (place: Place, home = place.column): Selection => ({ active: place, corner: place, home })

export const wholeSheet = (rows: number, columns: number): Selection => ({
  ...selectionAt({ row: 0, column: 0 }),
  corner: { row: Math.max(0, rows - 1), column: columns - 1 },
})

export const areaOf = ({ active, corner }: Selection): Area => ({
  row: Math.min(active.row, corner.row),
  column: Math.min(active.column, corner.column),
  rows: Math.abs(active.row - corner.row) + 1,
  columns: Math.abs(active.column - corner.column) + 1,
})

export const contains = (area: Area, row: number, column: number): boolean =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns

/** The selection after a key, as in Excel, or null for a key that moves nothing. */
export function afterKey(
  selection: Selection,
  key: string,
  { shift, jump }: { shift: boolean; jump: boolean },
  { rows, columns, pageRows }: Extent,
): Selection | null {
  const { active, home } = selection
  const inside = (row: number, column: number): Place => ({
    row: clamp(row, 0, rows + (shift && key !== 'Enter' && key !== 'Tab' ? SPARE_ROWS : 0)),
    column: clamp(column, 0, columns - 1),
  })
  const last = Math.max(0, rows - 1)
  if (key === 'Enter') return selectionAt(shift ? inside(active.row - 1, active.column) : inside(active.row + 1, home))
  if (key === 'Tab') {
    const next = Math.max(0, active.row * columns + active.column + (shift ? -1 : 1))
    const place = inside(Math.floor(next / columns), next % columns)
    return selectionAt(place, Math.min(home, place.column))
  }
  const { row, column } = shift ? selection.corner : active
  const moves: Record<string, Place | undefined> = {
    ArrowUp: inside(jump ? 0 : row - 1, column),
    ArrowDown: inside(jump ? last : row + 1, column),
    ArrowLeft: inside(row, jump ? 0 : column - 1),
    ArrowRight: inside(row, jump ? columns : column + 1),
    PageUp: inside(row - pageRows, column),
    PageDown: inside(row + pageRows, column),
    Home: inside(jump ? 0 : row, 0),
    End: inside(jump ? last : row, columns),
  }
  const place = moves[key]
  return !place ? null : shift ? { ...selection, corner: place } : selectionAt(place)
}
