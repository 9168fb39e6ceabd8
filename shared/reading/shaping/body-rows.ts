import { indices } from '../../maths/summaries'
import { isIdle } from '../../table/cells'
import { NOTE_START } from '../../table/lexicon'
import { isNil } from '../../table/parse-quantity'
import { Refusal } from '../../words/message'
import { isBlank, isValue } from './cell-kinds'
import type { Body, HeadedGrid } from './draft'
import { excerpt, gridRow, nonEmpty, rawCell, type Grid, type RawCell } from './grid'
import { isSeason, namesAmount, namesLabel } from './header-hints'
import { sameName } from './raw-table'
import { totalRows } from './totals/total-rows'
import { rowSpelling } from './weights'

const [EMPTY, WORD, VALUE] = [0, 1, 2]

/** What each distinct cell is. Only the first few thousand are tried as dates, which is slow and matters little later. */
const kindsOf = (values: RawCell[]): Uint8Array =>
  Uint8Array.from(values, (cell, code) => {
    if (cell === '') return EMPTY
    return typeof cell === 'number' || (/^\d/.test(cell) && code > 5000) || isValue(cell) || isNil(cell) || isIdle(cell)
      ? VALUE
      : WORD
  })

/** How many cells of each row are filled, and how many of those are values. */
function countCells({ columns, lines }: Grid, kinds: Uint8Array[]): Record<'filled' | 'values', Uint16Array> {
  const [filled, values] = [new Uint16Array(lines.length), new Uint16Array(lines.length)]
  columns.forEach(({ codes }, column) => {
    const own = kinds[column]
    for (let row = 0; row < filled.length; row++) {
      filled[row] += own[codes[row]] === EMPTY ? 0 : 1
      values[row] += own[codes[row]] === VALUE ? 1 : 0
    }
  })
  return { filled, values }
}

/** Whether a row is a year alone, just above a header. */
function isYearTitle(grid: Grid, row: number, headerRow: number): boolean {
  const cells = nonEmpty(gridRow(grid, row))
  return headerRow - row <= 2 && cells.length === 1 && isSeason(cells[0])
}

/** Whether a row of words heads a different table: it stands over values, and is set apart or names columns itself. */
function startsOtherTable({ grid, headers }: HeadedGrid, row: number, lastData: number): boolean {
  if (row + 1 >= grid.lines.length) return false
  const [cells, next, above] = [row, row + 1, lastData].map((at) => gridRow(grid, at))
  const words = cells.map((cell) => (isBlank(cell) ? '' : String(cell)))
  const heads = words.filter((word, column) => word && word.length < 40 && isValue(next[column]))
  if (heads.length === 0 || new Set(heads).size < heads.length || !above.some(isValue)) return false
  if (next.some((cell, column) => isValue(cell) && !words[column])) return false
  // The same header with another measure or order is another table, but one cut short on a later page is not.
  if (words.every((word, column) => !word || sameName(word, headers[column]))) return false
  const named = words.filter((word) => word && (namesAmount(word) || namesLabel(word))).length
  const apart = indices(Math.min(4, row - lastData - 1)).some((back) => !excerpt(grid, row - 1 - back))
  if (!apart) return named > 1 && heads.some(namesAmount)
  const endsValues = words.some((word, column) => word && isValue(above[column]) && !isValue(next[column]))
  return named > 0 || heads.length > 1 || endsValues
}

/**
 * Whether a row with no value is a note: a lone cell, or a sentence split at its commas, where the row above had values.
 * A row of labels and missing marks is data. `above` and `below` say which cells of its neighbours are values.
 */
function isNote(cells: string[], width: number, above: boolean[] | null, below: boolean[]): boolean {
  const words = cells.filter(Boolean)
  const sentence = words.some((cell) => cell.split(' ').length >= 3 || cell.includes(':'))
  if (width === 1) return sentence
  const followsValues = above?.includes(true) ?? true
  const underValue = cells.some((cell, column) => above?.[column] && cell.includes(' '))
  if (words.length > 1) return followsValues && sentence && (underValue || words.length < width)
  // "Site 2" alone is a row with no figures in a column of sites, but a heading in a column of days.
  return sentence || below[cells.indexOf(words[0])] || (followsValues && !/^\S+ ?\d+$/.test(words[0]))
}

/**
 * Sorts the rows under a header into data, totals, repeated headers, notes and another table. Blank and `skipped` rows
 * are in none.
 */
export function bodyRows(table: HeadedGrid, skipped = new Set<number>()): Body {
  const { grid, header, headers } = table
  const { columns, lines } = grid
  const kinds = columns.map(({ values }) => kindsOf(values))
  const codes = columns.map((column) => column.codes)
  const valuesIn = (row: number): boolean[] => kinds.map((own, column) => own[codes[column][row]] === VALUE)
  const headerRows = [header.first, header.last].filter((row) => row !== null)
  const spellings = headerRows.map((row) => rowSpelling(gridRow(grid, row)))
  const headerValues = headerRows.map((row) => valuesIn(row).filter(Boolean).length)
  const width = header.first === null ? columns.length : headers.findLastIndex(Boolean) + 1
  const left: Body['left'] = { total: [], note: [], header: [], table: [] }
  const rows = new Uint32Array(lines.length)
  const overflowing: number[] = []
  const counts = countCells(grid, kinds)
  let [count, lastBlank, inOtherTable] = [0, -1, false]
  for (let row = header.data; row < lines.length; row++) {
    if (skipped.size > 0 && skipped.has(row)) continue
    const filled = counts.filled[row]
    const values = counts.values[row]
    if (filled === 0) lastBlank = row
    if (filled === 0 || (values === 0 && gridRow(grid, row).every(isBlank))) continue
    let leading = 0
    while (kinds[leading][codes[leading][row]] === EMPTY) leading++
    const first = rawCell(columns[leading], row)
    const lastData = count > 0 ? rows[count - 1] : -1
    // Spelling a row is slow, so it is done only for one that has as many values as the header and starts as it does.
    const like = headerValues.indexOf(values)
    const mayRepeat = like >= 0 && (values === 0 || first === rawCell(columns[leading], headerRows[like]))
    if (mayRepeat && spellings.includes(rowSpelling(gridRow(grid, row)))) {
      if (count > 0 && width > 1 && isYearTitle(grid, lastData, row)) left.note.push(rows[--count])
      left.header.push(row)
      inOtherTable = false
      continue
    }
    if (count > 0 && values === 0 && filled > 1) inOtherTable ||= startsOtherTable(table, row, lastData)
    const word = kinds[leading][codes[leading][row]] === WORD ? String(first) : ''
    const isShort = filled < width
    const remark = (isShort || /^[#/]/.test(word)) && word !== '' && NOTE_START.test(filled <= 2 ? `${word} ` : word)
    // Below a blank row, a short row with a word where the data have a value is a footer such as "Date, 30 June".
    const footer = isShort && word !== '' && count > 0 && lastBlank > lastData && valuesIn(rows[0])[leading]
    const note =
      values === 0 &&
      isNote(gridRow(grid, row).map(String), width, count > 0 ? valuesIn(lastData) : null, valuesIn(row + 1))
    if (inOtherTable) left.table.push(row)
    else if (remark || footer || note) left.note.push(row)
    else {
      rows[count++] = row
      if (width < columns.length && valuesIn(row).includes(true, width)) overflowing.push(row)
    }
  }
  const { kept, totals } = totalRows(grid, headers, rows.subarray(0, count))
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
