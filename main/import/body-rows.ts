import type { LeftOutRow } from '#shared/commands/import-types'
import { Refusal } from '#shared/messages/message'
import { isIdle, isMissing } from '#shared/table/cells'
import { NOTE_START } from '#shared/table/lexicon'
import { isNil } from '#shared/table/parse-quantity'
import { excerpt, gridRow, type Grid, type RawCell } from './grid'
import { isValue, type Header } from './layout'
import { startsOtherTable } from './other-tables'
import { isSeason } from './period-headers'
import { totalRows } from './totals/total-rows'
import { rowSpelling } from './weights'

const [EMPTY, WORD, VALUE] = [0, 1, 2]

/** The rows of a grid that hold data, and those that were left out, by kind. */
export interface Body {
  rows: Uint32Array
  left: Record<LeftOutRow['kind'], number[]>
}

/** What each distinct cell is. Only the first few thousand are tried as dates, which is slow and matters little later. */
const kindsOf = (values: RawCell[]): Uint8Array =>
  Uint8Array.from(values, (cell, code) => {
    if (cell === '') return EMPTY
    return typeof cell === 'number' || (/^\d/.test(cell) && code > 5000) || isValue(cell) || isNil(cell) || isIdle(cell)
      ? VALUE
      : WORD
  })

/** Whether a row is a year alone, just above a header. */
function isYearTitle(grid: Grid, row: number, header: number): boolean {
  const cells = gridRow(grid, row).filter((cell) => cell !== '')
  return header - row <= 2 && cells.length === 1 && isSeason(cells[0])
}

/** The rows of data: not blank rows, totals, repeated headers, notes, a different table below or those `skipped`. */
export function bodyRows(grid: Grid, header: Header, names: string[], skipped = new Set<number>()): Body {
  const { columns, lines } = grid
  const kinds = columns.map(({ values }) => kindsOf(values))
  const codes = columns.map((column) => column.codes)
  const headerRows = [header.first, header.last].filter((row) => row !== null)
  const headerCells = headerRows.map((row) => rowSpelling(gridRow(grid, row)))
  const headerValues = headerRows.map((row) => kinds.filter((own, column) => own[codes[column][row]] === VALUE).length)
  const named = header.first === null ? columns.length : names.findLastIndex(Boolean) + 1
  const left: Body['left'] = { total: [], note: [], header: [], table: [] }
  const rows = new Uint32Array(lines.length)
  let count = 0
  const overflowing: number[] = []
  let lastBlank = -1
  let inOtherTable = false
  for (let row = header.data; row < lines.length; row++) {
    if (skipped.size > 0 && skipped.has(row)) continue
    let words = 0
    let values = 0
    let beyond = 0
    let leading = -1
    for (let column = 0; column < columns.length; column++) {
      const kind = kinds[column][codes[column][row]]
      if (kind === EMPTY) continue
      if (leading < 0) leading = column
      if (kind === VALUE) values++
      else words++
      if (column >= named && kind === VALUE) beyond++
    }
    if (leading < 0) lastBlank = row
    if (leading < 0 || (values === 0 && gridRow(grid, row).every((cell) => isMissing(String(cell))))) continue
    const top = headerValues.indexOf(values)
    const mayRepeat =
      top >= 0 &&
      (values === 0 ||
        columns[leading].values[columns[leading].codes[row]] ===
          columns[leading].values[columns[leading].codes[headerRows[top]]])
    if (mayRepeat && headerCells.includes(rowSpelling(gridRow(grid, row)))) {
      if (count > 0 && named > 1 && isYearTitle(grid, rows[count - 1], row)) left.note.push(rows[--count])
      left.header.push(row)
      inOtherTable = false
      continue
    }
    if (count > 0 && values === 0 && words > 1) inOtherTable ||= startsOtherTable(grid, row, rows[count - 1], names)
    const first = columns[leading].values[columns[leading].codes[row]]
    const remark =
      typeof first === 'string' &&
      kinds[leading][columns[leading].codes[row]] === WORD &&
      NOTE_START.test(first + (words + values <= 2 ? ' ' : '')) &&
      (words + values < named || /^[#/]/.test(first))
    // Below a blank row, a short row with a word where the data have a value is a footer such as "Date, 30 June".
    const footer =
      count > 0 &&
      words + values < named &&
      kinds[leading][columns[leading].codes[row]] === WORD &&
      kinds[leading][columns[leading].codes[rows[0]]] === VALUE &&
      lastBlank > rows[count - 1]
    if (inOtherTable) left.table.push(row)
    else if (
      remark ||
      footer ||
      (values === 0 && isNote(grid, row, words, named, count > 0 ? rows[count - 1] : -1, kinds))
    )
      left.note.push(row)
    else {
      rows[count++] = row
      if (beyond > 0) overflowing.push(row)
    }
  }
  const { kept, totals } = totalRows(grid, names, rows.subarray(0, count))
  const isTotal = new Set(totals)
  const shifted = overflowing.filter((row) => !isTotal.has(row))
  // A number past the last heading means that a separator inside a value has shifted the others, unless it is in every
  // row and the header has an empty cell for it.
  const headerIsShort =
    header.first !== null && (grid.widths?.[header.first] ?? Infinity) < (grid.widths?.[shifted[0]] ?? 0)
  if (shifted.length > 0 && (shifted.length < kept.length || headerIsShort))
    throw new Refusal('input.extraCells', { line: lines[shifted[0]], text: excerpt(grid, shifted[0]) })
  return { rows: kept, left: { ...left, total: totals } }
}

/**
 * A row with no value is a note if it is a lone cell or a sentence split at its commas, where the row above had values.
 * A row of labels and missing marks is data.
 */
function isNote(grid: Grid, row: number, words: number, width: number, above: number, kinds: Uint8Array[]): boolean {
  const cells = gridRow(grid, row).map(String)
  const sentence = cells.some((cell) => cell.split(' ').length >= 3 || cell.includes(':'))
  if (width === 1) return sentence
  const aboveHasValues = above < 0 || grid.columns.some(({ codes }, column) => kinds[column][codes[above]] === VALUE)
  const overValue =
    above >= 0 &&
    grid.columns.some(
      ({ codes }, column) => kinds[column][codes[above]] === VALUE && cells[column].split(' ').length >= 2,
    )
  // "Site 2" alone is a row with no figures in a column of sites, but a heading in a column of days.
  const heading = grid.columns.some(
    ({ codes }, column) => cells[column] !== '' && kinds[column][codes[row + 1]] === VALUE && !isMissing(cells[column]),
  )
  return words === 1
    ? sentence || heading || (aboveHasValues && !/^\S+ ?\d+$/.test(cells.find(Boolean) ?? ''))
    : aboveHasValues && sentence && (overValue || words < width)
}
