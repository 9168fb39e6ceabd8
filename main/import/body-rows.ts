import { message, Refusal, type Message } from '#shared/messages/message'
import { isMissing } from '#shared/table/cells'
import { parseNumber } from '#shared/table/parse-number'
import { fold } from '#shared/table/table'
import { gridRow, type Grid, type RawCell } from './grid'
import { isNumeric, isValue, type Header } from './layout'

const TOTAL =
  /^((grand|sub|sous)[- ]?)?(totals?|totaux|sum|somme|mean|average|moyenne)(?![\p{L}\d])|\stotals?:?$|^(all|ensemble|overall|Σ):?$/iu
const [EMPTY, WORD, VALUE, TOTAL_WORD] = [0, 1, 2, 3]

/** What each distinct cell is. Only the first few thousand are tried as dates, which is slow and matters little later. */
const kindsOf = (values: RawCell[]): Uint8Array =>
  Uint8Array.from(values, (cell, code) => {
    if (cell === '') return EMPTY
    if (typeof cell === 'number' || (/^\d/.test(cell) && code > 5000) || isValue(cell)) return VALUE
    return TOTAL.test(cell) ? TOTAL_WORD : WORD
  })

/** An unlabelled last row is a total if each of its numbers is the sum of the column above. */
function sumsTheRest(grid: Grid, rows: Uint32Array): boolean {
  if (rows.length < 4) return false
  const last = rows[rows.length - 1]
  // A word where the data have a value, such as "All days", labels the row no more than an empty cell does.
  const cells = gridRow(grid, last).map((cell, index) =>
    !isValue(cell) && isValue(gridRow(grid, rows[0])[index]) ? '' : cell,
  )
  if (grid.columns.every(({ codes }, index) => cells[index] !== '' || codes[rows[0]] === 0)) return false
  return (['.', ','] as const).some((mark) => {
    const amount = (cell: RawCell): number => (typeof cell === 'number' ? cell : Number(parseNumber(cell, mark) ?? 0))
    const filled = grid.columns.filter((_, index) => cells[index] !== '')
    return (
      filled.length > 0 &&
      filled.every(({ values, codes }) => {
        if (!isNumeric(values[codes[last]])) return false
        const amounts = values.map(amount)
        const total = rows.reduce((sum, row) => sum + amounts[codes[row]], 0) - amounts[codes[last]]
        return total > 0 && Math.abs(total - amounts[codes[last]]) <= 1e-3 * total
      })
    )
  })
}

/** The rows of data: not blank rows, totals, repeated headers or notes. All but the blank ones are reported. */
export function bodyRows(grid: Grid, header: Header, names: string[]): { rows: Uint32Array; warnings: Message[] } {
  const { columns, lines } = grid
  const kinds = columns.map(({ values }) => kindsOf(values))
  const headerCells =
    header.first === null
      ? null
      : gridRow(grid, header.first)
          .map((cell) => fold(String(cell)))
          .join()
  const named = header.first === null ? columns.length : names.findLastIndex(Boolean) + 1
  const left = { total: [] as number[], note: [] as number[], header: [] as number[] }
  const rows = new Uint32Array(lines.length)
  let count = 0
  let firstOverflow = -1
  let overflows = 0
  let lastBlank = -1
  for (let row = header.data; row < lines.length; row++) {
    let [words, values, totals, beyond] = [0, 0, 0, 0]
    let leading = -1
    for (let column = 0; column < columns.length; column++) {
      const kind = kinds[column][columns[column].codes[row]]
      if (kind === EMPTY) continue
      if (leading < 0) leading = column
      if (kind === VALUE) values++
      else words++
      // "Total loss of gear" in a remarks column after the figures is no total row.
      if (
        kind === TOTAL_WORD &&
        (values === 0 ||
          (values === 1 &&
            column <= 2 &&
            /^\S+( \S+)?$/.test(String(columns[column].values[columns[column].codes[row]]))))
      )
        totals++
      if (column >= named && kind === VALUE) beyond++
    }
    if (leading < 0) lastBlank = row
    if (leading < 0 || (values === 0 && gridRow(grid, row).every((cell) => isMissing(String(cell))))) continue
    const first = columns[leading].values[columns[leading].codes[row]]
    const remark =
      typeof first === 'string' &&
      kinds[leading][columns[leading].codes[row]] === WORD &&
      /^(#\s|\/\/|\*|†|(source|notes?|nb|remarques?|exported|generated|printed)\b.*[: ])/i.test(
        first + (words + values <= 2 ? ' ' : ''),
      ) &&
      (words + values < named || /^[#/]/.test(first))
    // Below a blank row, a short row with a word where the data have a value is a footer such as "Date, 30 June".
    const footer =
      count > 0 &&
      words + values < named &&
      kinds[leading][columns[leading].codes[row]] === WORD &&
      kinds[leading][columns[leading].codes[rows[0]]] === VALUE &&
      lastBlank > rows[count - 1]
    if (totals > 0 && values > 0) left.total.push(row)
    else if (
      values === 0 &&
      gridRow(grid, row)
        .map((cell) => fold(String(cell)))
        .join() === headerCells
    )
      left.header.push(row)
    else if (
      remark ||
      footer ||
      (values === 0 && isNote(grid, row, words, named, count > 0 ? rows[count - 1] : -1, kinds))
    )
      left.note.push(row)
    else {
      rows[count++] = row
      if (beyond > 0 && overflows++ === 0) firstOverflow = row
    }
  }
  // A number past the last heading means that a separator inside a value has shifted the others, unless it is in every
  // row and the header has an empty cell for it.
  const headerIsShort =
    header.first !== null && (grid.widths?.[header.first] ?? Infinity) < (grid.widths?.[firstOverflow] ?? 0)
  if (overflows > 0 && (overflows < count || headerIsShort))
    throw new Refusal('input.extraCells', { line: lines[firstOverflow], text: excerpt(grid, firstOverflow) })
  if (sumsTheRest(grid, rows.subarray(0, count))) left.total.push(rows[--count])
  const warnings = (['total', 'note', 'header'] as const).flatMap((kind) =>
    left[kind].length > 0
      ? [
          message(`import.left.${kind}`, {
            count: left[kind].length,
            lines: left[kind].slice(0, 6).map((row) => String(lines[row])),
            text: excerpt(grid, left[kind][0]),
          }),
        ]
      : [],
  )
  return { rows: rows.subarray(0, count), warnings }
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
  return words === 1
    ? sentence || (aboveHasValues && !/^\S+ ?\d+$/.test(cells.find(Boolean) ?? ''))
    : aboveHasValues && sentence && (overValue || words < width)
}

export const excerpt = (grid: Grid, row: number): string =>
  gridRow(grid, row)
    .filter((cell) => cell !== '')
    .join(' | ')
    .slice(0, 70)
