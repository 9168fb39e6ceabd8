import * as xlsx from 'xlsx'
import * as codePages from 'xlsx/dist/cpexcel.full.mjs'
import { Refusal } from '#shared/messages/message'
import { isoDate } from '#shared/table/calendar'
import { cleanCell, gridOf, type Grid, type RawCell } from './grid'

xlsx.set_cptable(codePages)

export interface Sheet {
  name: string
  hidden: boolean
  grid: Grid
}

/** The serial number of 1970-01-01 in each of Excel's date systems. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 }

function dateText(serial: number, epoch: number): string {
  const minutes = Math.round(serial * 1440)
  const clock = new Date((minutes % 1440) * 60_000).toISOString().slice(11, 16)
  const date = isoDate(Math.floor(minutes / 1440) - epoch)
  return clock === '00:00' ? date : `${date} ${clock}`
}

/** Dates are made from their serial numbers, so that the computer's time zone plays no part. */
function cellOf(cell: xlsx.CellObject | undefined, epoch: number): RawCell {
  if (!cell) return ''
  // A formula that was never calculated is shown as it stands, to be pointed at rather than taken as empty or zero.
  if (cell.f && (cell.v === undefined || cell.t === 'z')) return `=${cell.f}`
  if (cell.t === 'e') return '#VALUE!'
  if (typeof cell.v !== 'number') return cleanCell(String(cell.v ?? ''))
  const format = String(cell.z ?? '')
  const isDate =
    xlsx.SSF.is_date(format) &&
    /[dy]|mmm/i.test(format.replace(/\[[^\]]*\]|"[^"]*"/g, '')) &&
    cell.v >= 1 &&
    cell.v < 200_000
  return isDate ? dateText(cell.v, epoch) : Number(cell.v.toPrecision(15))
}

function sheetGrid(sheet: xlsx.WorkSheet, epoch: number): Grid {
  const cells: (xlsx.CellObject[] | undefined)[] = sheet['!data'] ?? []
  const rows = Array.from(cells, (row) => Array.from(row ?? [], (cell) => cellOf(cell, epoch)))
  // A label merged down several rows belongs to each of them. A merged amount is one amount, and is not repeated.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const value = rows[first.r]?.[first.c]
    const isLabel = typeof value === 'string' || (first.c === 0 && value !== undefined)
    for (let row = first.r + 1; isLabel && row <= Math.min(last.r, rows.length - 1); row++) rows[row][first.c] = value
  }
  return gridOf(rows)
}

export function readWorkbook(bytes: Buffer): Sheet[] {
  let book: xlsx.WorkBook
  try {
    book = xlsx.read(bytes, {
      type: 'buffer',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
      raw: true,
      UTC: true,
    })
  } catch (error) {
    throw new Refusal(/password|encrypt/i.test(String(error)) ? 'input.password' : 'input.badWorkbook')
  }
  const epoch = EPOCHS[book.Workbook?.WBProps?.date1904 ? 1904 : 1900]
  return book.SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    grid: sheetGrid(book.Sheets[name], epoch),
  }))
}
