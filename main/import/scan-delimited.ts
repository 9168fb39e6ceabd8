// CSV libraries make a string of every cell and do not report line numbers. This scanner hashes each cell where it lies
// in the buffer and decodes only the distinct ones, which is what lets ten million rows fit in memory.
import { lengthened, MOST_COLUMNS, type Grid } from '#shared/reading/shaping/grid'
import { Refusal } from '#shared/words/message'
import { BLOCK, ColumnBuilder, QUOTE } from './column-builder'

const LF = 10
const CR = 13
const SPACE = 32
const BACKSLASH = 92
const MEASURED_ROWS = 100

function countOf(bytes: Buffer, byte: number): number {
  let count = 0
  for (let at = bytes.indexOf(byte); at >= 0; at = bytes.indexOf(byte, at + 1)) count++
  return count
}

/** The index of the quote that closes a cell, or −1. A quote closes only where the cell can end. */
function closingQuote(bytes: Buffer, from: number, separator: number): number {
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] !== QUOTE) continue
    let next = at + 1
    while (bytes[next] === SPACE && separator !== SPACE) next++
    if (next >= bytes.length || bytes[next] === separator || bytes[next] === LF || bytes[next] === CR) return at
    if (bytes[at + 1] === QUOTE && bytes[at - 1] !== BACKSLASH) at++
    else if (bytes[at - 1] !== BACKSLASH) return -1
  }
  return -1
}

/** A few more rows than the text would have if it went on as it starts. */
function likelyRows(bytes: Buffer): number {
  const head = bytes.subarray(0, 1 << 18)
  return Math.ceil((Math.max(countOf(head, LF), countOf(head, CR)) * 1.05 * bytes.length) / (head.length || 1)) + 2
}

/** The place of the first separator or control character up to CR, found four bytes at a time, or of the last few bytes. */
function nextStop(view: DataView, from: number, last: number, separators: number): number {
  let at = from
  for (; at <= last; at += 4) {
    const word = view.getInt32(at, true)
    const other = word ^ separators
    // The top bit is set in the first byte that is under 14 or equals the separator.
    const stops = ((((word - 0x0e0e0e0e) | 0) & ~word) | (((other - 0x01010101) | 0) & ~other)) & -0x7f7f7f80
    if (stops !== 0) return at + ((31 - Math.clz32(stops & -stops)) >> 3)
  }
  return at
}

/** Splits UTF-8 text into cells. Rows may differ in length and end in LF, CR or both. A run of spaces is one separator. */
export function scanDelimited(bytes: Buffer, separatorText: string, firstLine = 1): Grid {
  const separator = separatorText.charCodeAt(0)
  const { length } = bytes
  const view = new DataView(bytes.buffer, bytes.byteOffset, length)
  const separators = Math.imul(separator, 0x01010101)
  let capacity = likelyRows(bytes)
  const columns: ColumnBuilder[] = []
  let lines: Uint32Array = new Uint32Array(capacity)
  const widths: number[] = []
  let rows = 0
  let line = firstLine
  let at = 0
  while (at < length) {
    if (rows === capacity) {
      capacity *= 2
      lines = lengthened(lines, capacity)
      for (const builder of columns) builder.codes = lengthened(builder.codes, capacity)
    }
    lines[rows] = line
    for (let column = 0; ; column++) {
      while (bytes[at] === SPACE) at++
      let start = at
      let end: number

      const close = bytes[at] === QUOTE ? closingQuote(bytes, at + 1, separator) : -1
      if (close >= 0) {
        for (start = ++at; at < close; at++) {
          if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++
        }
        end = at++
        while (bytes[at] === SPACE && separator !== SPACE) at++
      } else {
        for (at = nextStop(view, at, length - 4, separators); at < length; at++) {
          const byte = bytes[at]
          if (byte === separator || (byte <= CR && (byte === LF || byte === CR))) break
        }
        end = at
        if (bytes[start] === QUOTE && countOf(bytes.subarray(start, end), QUOTE) === 1 && end > start + 1)
          throw new Refusal('input.openQuote', { line })
      }
      if (end > start) {
        if (column >= MOST_COLUMNS) throw new Refusal('input.tooWide', { line, most: MOST_COLUMNS })
        while (columns.length <= column) columns.push(new ColumnBuilder(bytes, view, capacity))
        columns[column].note(rows, start, end)
      }
      if (rows < MEASURED_ROWS) widths[rows] = column + 1
      if (bytes[at] !== separator) break
      at++
    }
    while (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++
    at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1
    line++
    if (++rows % BLOCK === 0) for (const builder of columns) builder.codeBlock(rows - BLOCK, BLOCK)
  }
  for (const builder of columns) builder.codeBlock(rows - (rows % BLOCK), rows % BLOCK)
  return {
    columns: columns.map(({ values, codes }) => ({ values, codes: codes.subarray(0, rows) })),
    lines: lines.subarray(0, rows),
    widths,
  }
}
