// CSV libraries make a string of every cell and do not report line numbers. This scanner hashes each cell where it lies
// in the buffer and decodes only the distinct ones, which is what lets ten million rows fit in memory.
import { Refusal } from '#shared/messages/message'
import { cleanCell, type Grid } from './grid'

const [LF, CR, SPACE, QUOTE, BACKSLASH] = [10, 13, 32, 34, 92]
const MOST_COLUMNS = 1000
const MEASURED_ROWS = 100

class ColumnBuilder {
  values: string[] = ['']
  codes: Uint32Array
  /** An open hash table of hash, start, end and code. */
  private slots = new Uint32Array(4 * 64)

  constructor(
    private readonly bytes: Buffer,
    rows: number,
  ) {
    this.codes = new Uint32Array(rows)
  }

  codeOf(start: number, end: number, hash: number, quoted: boolean): number {
    const { slots, bytes } = this
    const mask = slots.length - 4
    let slot = ((hash ^ (hash >>> 15)) << 2) & mask
    for (; slots[slot + 3] !== 0; slot = (slot + 4) & mask) {
      if (slots[slot] !== hash >>> 0 || slots[slot + 2] - slots[slot + 1] !== end - start) continue
      let same = 0
      const other = slots[slot + 1]
      while (start + same < end && bytes[start + same] === bytes[other + same]) same++
      if (start + same === end) return slots[slot + 3]
    }
    const text = bytes.toString('utf8', start, end)
    const code = this.values.push(cleanCell(quoted ? text.replace(/["\\]"/g, '"') : text)) - 1
    slots.set([hash, start, end, code], slot)
    if (code * 8 > slots.length) this.grow()
    return code
  }

  private grow(): void {
    const old = this.slots
    const slots = (this.slots = new Uint32Array(old.length * 4))
    const mask = slots.length - 4
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 3] === 0) continue
      let slot = ((old[from] ^ (old[from] >>> 15)) << 2) & mask
      while (slots[slot + 3] !== 0) slot = (slot + 4) & mask
      for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part]
    }
  }
}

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

/** Splits UTF-8 text into cells. Rows may differ in length and end in LF, CR or both. A run of spaces is one separator. */
export function scanDelimited(bytes: Buffer, separatorText: string, firstLine = 1): Grid {
  const separator = separatorText.charCodeAt(0)
  const { length } = bytes
  const capacity = countOf(bytes, LF) + countOf(bytes, CR) + 1
  const columns: ColumnBuilder[] = []
  const lines = new Uint32Array(capacity)
  const widths: number[] = []
  let rows = 0
  let line = firstLine
  let at = 0
  while (at < length) {
    lines[rows] = line
    for (let column = 0; ; column++) {
      while (bytes[at] === SPACE) at++
      let start = at
      let end: number
      let hash = 0
      const close = bytes[at] === QUOTE ? closingQuote(bytes, at + 1, separator) : -1
      if (close >= 0) {
        for (start = ++at; at < close; at++) {
          hash = Math.imul(hash ^ bytes[at], 0x01000193)
          if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++
        }
        end = at++
        while (bytes[at] === SPACE && separator !== SPACE) at++
      } else {
        for (; at < length; at++) {
          const byte = bytes[at]
          if (byte === separator || byte === LF || byte === CR) break
          hash = Math.imul(hash ^ byte, 0x01000193)
        }
        end = at
        if (bytes[start] === QUOTE && countOf(bytes.subarray(start, end), QUOTE) === 1 && end > start + 1)
          throw new Refusal('input.openQuote', { line })
      }
      if (end > start) {
        if (column >= MOST_COLUMNS) throw new Refusal('input.tooWide', { line, most: MOST_COLUMNS })
        while (columns.length <= column) columns.push(new ColumnBuilder(bytes, capacity))
        columns[column].codes[rows] = columns[column].codeOf(start, end, hash, close >= 0)
      }
      if (rows < MEASURED_ROWS) widths[rows] = column + 1
      if (bytes[at] !== separator) break
      at++
    }
    while (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++
    at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1
    line++
    rows++
  }
  return {
    columns: columns.map(({ values, codes }) => ({ values, codes: codes.subarray(0, rows) })),
    lines: lines.subarray(0, rows),
    widths,
  }
}
