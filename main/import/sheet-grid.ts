import * as xlsx from 'xlsx'
import { indices } from '#shared/maths/summaries'
import {
  cleanCell,
  codeOf,
  lengthened,
  MOST_COLUMNS,
  type CodedColumn,
  type Grid,
  type RawCell,
  type Sheet,
} from '#shared/reading/shaping/grid'
import { isoDate } from '#shared/table/calendar'
import { message, Refusal } from '#shared/words/message'
import type { CellVisitor } from './large-sheets'

/** A few cells beyond this many empty rows or columns were typed by accident. */
const STRAY = { cells: 3, rows: 1000, columns: 100 }

function dateText(serial: number, epoch: number): string {
  const minutes = Math.round(serial * 1440)
  const clock = new Date((minutes % 1440) * 60_000).toISOString().slice(11, 16)
  const date = isoDate(Math.floor(minutes / 1440) - epoch)
  return clock === '00:00' ? date : `${date} ${clock}`
}

/** A time cell holds days, so that 6:30 is 0.27. It is spelled in full, lest it be taken for minutes and seconds. */
function timeText(days: number): string {
  const seconds = Math.round(days * 86_400)
  return Math.floor(seconds / 3600) + new Date(seconds * 1000).toISOString().slice(13, 19)
}

/** Dates are made from their serial numbers, so that the computer's time zone plays no part. */
function cellOf(cell: xlsx.CellObject | undefined, epoch: number): RawCell {
  if (!cell) return ''
  // A formula that was never calculated is shown as it stands, to be pointed at rather than taken as empty or zero.
  if (cell.f && (cell.v === undefined || cell.t === 'z')) return `=${cell.f}`
  if (cell.t === 'e') return '#VALUE!'
  if (typeof cell.v !== 'number') return cleanCell(String(cell.v ?? ''))
  const format = String(cell.z ?? '')
  const letters = xlsx.SSF.is_date(format) ? format.replace(/\[(?![hms]+\])[^\]]*\]|"[^"]*"|\\./gi, '') : ''
  const dated = /[dy]|mmm/i.test(letters)
  // A date that is shown as its time alone is still a date.
  const timed = /[hs]|\[m/i.test(letters) && !dated
  if (timed && cell.v >= 0 && cell.v < 400) return timeText(cell.v)
  const isDate = (dated || timed) && cell.v >= 1 && cell.v < 200_000
  return isDate ? dateText(cell.v, epoch) : Number(cell.v.toPrecision(15))
}

/** The cells of a sheet that hold something, each distinct one stored once for its column. */
class SheetCells {
  /** The place of each row in a column's codes. Rows are placed as they are met, so that empty ones take no room. */
  readonly rows = new Map<number, number>()
  readonly columns = new Map<number, { known: Map<RawCell, number>; codes: Uint32Array }>()

  add(row: number, column: number, cell: RawCell): void {
    const place = codeOf(this.rows, row)
    let held = this.columns.get(column)
    if (!held) this.columns.set(column, (held = { known: new Map([['', 0]]), codes: new Uint32Array() }))
    if (place >= held.codes.length) held.codes = lengthened(held.codes, 2 * place + 16)
    held.codes[place] = codeOf(held.known, cell)
  }

  /** A column's cells in some rows. */
  column(column: number, rows: readonly number[]): CodedColumn {
    const held = this.columns.get(column)
    const codes = new Uint32Array(rows.length)
    if (held) rows.forEach((row, at) => (codes[at] = held.codes[this.rows.get(row) ?? -1] ?? 0))
    return { values: held ? [...held.known.keys()] : [''], codes }
  }

  /** The address and text of each of a column's cells in some rows, for a message to list. */
  listed(column: number, rows: readonly number[]): string[] {
    const { values, codes } = this.column(column, rows)
    const address = (row: number): string => xlsx.utils.encode_cell({ r: row, c: column })
    return rows.flatMap((row, at) => (codes[at] ? `${address(row)} (${String(values[codes[at]]).slice(0, 30)})` : []))
  }
}

/** The first of the last few rows or columns in use that lie far beyond the rest, or Infinity. `cellsIn` lists the cells of one. */
function strayFrom(used: number[], gap: number, cellsIn: (index: number) => string[]): number {
  const last = used.toSorted((a, b) => a - b).slice(-STRAY.cells - 1)
  const isFew = (from: number): boolean => last.slice(from).flatMap(cellsIn).length <= STRAY.cells
  return last.find((index, at) => index - last[at - 1] > gap && isFew(at)) ?? Infinity
}

/** The rows or columns in use, with the first of each empty stretch between them. */
function withGaps(used: number[]): number[] {
  const kept: number[] = []
  let next = 0
  for (const index of Uint32Array.from(used).sort()) {
    if (index > next) kept.push(next)
    kept.push(index)
    next = index + 1
  }
  return kept
}

const hiddenIn = (parts: ({ hidden?: boolean } | undefined)[] = []): number[] =>
  Object.keys(parts)
    .map(Number)
    .filter((index) => parts[index]?.hidden)

/** A sheet's cells. The work follows the cells that hold something, however far its formats reach. */
export function sheetGrid(
  sheet: xlsx.WorkSheet,
  epoch: number,
  visit: (visitor: CellVisitor) => void,
): Pick<Sheet, 'grid' | 'warnings'> {
  const cells = new SheetCells()
  // Cells repeat, and turning one into text is slow.
  const known = new Map<unknown, Map<unknown, RawCell>>()
  function read(object: xlsx.CellObject | undefined): RawCell {
    if (!object || object.f || object.t === 'e') return cellOf(object, epoch)
    let alike = known.get(object.z)
    if (!alike) known.set(object.z, (alike = new Map()))
    let cell = alike.get(object.v)
    if (cell === undefined) alike.set(object.v, (cell = cellOf(object, epoch)))
    return cell
  }
  visit((row, column, object) => {
    const cell = read(object)
    if (cell !== '') cells.add(row, column, cell)
  })
  const [rows, allColumns] = [[...cells.rows.keys()], [...cells.columns.keys()]]
  const rowLimit = strayFrom(rows, STRAY.rows, (row) => allColumns.flatMap((column) => cells.listed(column, [row])))
  const columnLimit = strayFrom(allColumns, STRAY.columns, (column) => cells.listed(column, rows))
  const strayRows = rows.filter((row) => row >= rowLimit)
  const strays = allColumns.flatMap((column) => cells.listed(column, column >= columnLimit ? rows : strayRows))
  const keptRows = withGaps(rows.filter((row) => row < rowLimit))
  const used = allColumns.filter((column) => column < columnLimit)
  if (used.length > MOST_COLUMNS) throw new Refusal('input.sheetTooWide', { count: used.length, most: MOST_COLUMNS })
  const last = Math.max(-1, ...used)
  // Columns keep their places where they can, since one without a header is named by its place.
  const columns = last < MOST_COLUMNS ? indices(last + 1) : withGaps(used)
  const grid: Grid = {
    columns: columns.map((column) => cells.column(column, keptRows)),
    lines: Uint32Array.from(keptRows, (row) => row + 1),
    merges: (sheet['!merges'] ?? [])
      .map(({ s, e }) => ({ column: columns.indexOf(s.c), firstLine: s.r + 1, lastLine: e.r + 1 }))
      .filter(({ column, firstLine, lastLine }) => column >= 0 && lastLine > firstLine),
    hidden: {
      lines: new Set(hiddenIn(sheet['!rows']).map((row) => row + 1)),
      columns: hiddenIn(sheet['!cols']).map((column) => columns.indexOf(column)),
    },
  }
  const warnings = strays.length > 0 ? [message('import.strayCells', { count: strays.length, cells: strays })] : []
  return { grid, warnings }
}
