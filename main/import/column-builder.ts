import { clamp } from '#shared/maths/summaries'
import { cleanCell } from '#shared/reading/shaping/grid'

/** A cell of up to this many bytes is its own key, so that a look-up never goes back to the file. */
const SHORT = 12
/** A short cell is read as three words. These masks clear the bytes past its end, for each word and each size from 0 to 12. */
const KEEP = Int32Array.from(
  { length: 3 * (SHORT + 1) },
  (_, at) => 256 ** clamp((at % (SHORT + 1)) - 4 * Math.floor(at / (SHORT + 1)), 0, 4) - 1,
)
/** The rows that are coded at a time, a power of two. */
export const BLOCK = 4096
export const QUOTE = 34

const slotOf = (a: number, b: number, c: number, mask: number): number =>
  (Math.imul(Math.imul(a, 0x85ebca6b) ^ Math.imul(b, 0xc2b2ae35) ^ c, 0x9e3779b1) >>> Math.clz32(mask)) & mask

/** One column of a text file, as its distinct cells and a code for each row. */
export class ColumnBuilder {
  values: string[] = ['']
  codes: Uint32Array
  /** An open hash table of three words and a code. The words are a short cell's bytes, or a long one's hash, start and length. */
  private short: Int32Array = new Int32Array(4 * 64)
  private long: Int32Array = new Int32Array(4 * 64)

  /** Where each cell of the present block of rows lies. An empty one ends at 0. */
  private readonly starts: Uint32Array
  private readonly ends: Uint32Array

  constructor(
    private readonly bytes: Buffer,
    private readonly view: DataView,
    rows: number,
  ) {
    this.codes = new Uint32Array(rows)
    this.starts = new Uint32Array(BLOCK)
    this.ends = new Uint32Array(BLOCK)
  }

  /** A quoted cell is given without its quotes. */
  note(row: number, start: number, end: number): void {
    this.starts[row & (BLOCK - 1)] = start
    this.ends[row & (BLOCK - 1)] = end
  }

  /** Codes the cells noted since a block's first row. Taking one column at a time keeps its table in the processor's cache. */
  codeBlock(first: number, count: number): void {
    const { starts, ends, codes, view } = this
    const last = this.bytes.length - SHORT
    for (let at = 0; at < count; at++) {
      const start = starts[at]
      const size = ends[at] - start
      if (size <= 0) continue
      if (size > SHORT || start > last) codes[first + at] = this.longCode(start, start + size)
      else {
        const a = view.getInt32(start, true) & KEEP[size]
        const b = view.getInt32(start + 4, true) & KEEP[SHORT + 1 + size]
        const c = view.getInt32(start + 8, true) & KEEP[2 * (SHORT + 1) + size]
        codes[first + at] = this.shortCode(a, b, c, start, start + size)
      }
    }
    ends.fill(0, 0, count)
  }

  private shortCode(a: number, b: number, c: number, start: number, end: number): number {
    const slots = this.short
    const mask = slots.length - 4
    let slot = slotOf(a, b, c, mask)
    for (; slots[slot + 3] !== 0; slot = (slot + 4) & mask)
      if (slots[slot] === a && slots[slot + 1] === b && slots[slot + 2] === c) return slots[slot + 3]
    slots[slot] = a
    slots[slot + 1] = b
    slots[slot + 2] = c
    slots[slot + 3] = this.add(start, end)
    if (isCrowded(slots, this.values.length)) this.short = grown(slots, this.values.length, true)
    return this.values.length - 1
  }

  private longCode(start: number, end: number): number {
    const { long: slots, bytes } = this
    if (end - start <= SHORT) {
      // Too near the end of the file to be read a word at a time.
      const padded = Buffer.concat([bytes.subarray(start, end)], SHORT)
      return this.shortCode(padded.readInt32LE(0), padded.readInt32LE(4), padded.readInt32LE(8), start, end)
    }
    let hash = 0
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193)
    const mask = slots.length - 4
    let slot = slotOf(hash, 0, 0, mask)
    for (; slots[slot + 3] !== 0; slot = (slot + 4) & mask) {
      if (slots[slot] !== hash || slots[slot + 2] !== end - start) continue
      const other = slots[slot + 1] >>> 0
      let same = 0
      while (start + same < end && bytes[start + same] === bytes[other + same]) same++
      if (start + same === end) return slots[slot + 3]
    }
    slots.set([hash, start, end - start, this.add(start, end)], slot)
    if (isCrowded(slots, this.values.length)) this.long = grown(slots, this.values.length, false)
    return this.values.length - 1
  }

  private add(start: number, end: number): number {
    const quoted = this.bytes[start - 1] === QUOTE
    const text = this.bytes.toString('utf8', start, end)
    return this.values.push(cleanCell(quoted ? text.replace(/["\\]"/g, '"') : text)) - 1
  }
}

/**
 * The length that a hash table should have for so many cells. A small one is kept sparse, since a second probe costs
 * more than its size does.
 */
const roomFor = (cells: number): number => (cells < 4096 ? 32 * cells : Math.max(32 * 4096, 8 * cells))
const isCrowded = (slots: Int32Array, cells: number): boolean => roomFor(cells) > slots.length

/** The same table with room for several times so many cells. */
function grown(old: Int32Array, cells: number, short: boolean): Int32Array {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * roomFor(cells))))
  const mask = slots.length - 4
  for (let from = 0; from < old.length; from += 4) {
    if (old[from + 3] === 0) continue
    let slot = short ? slotOf(old[from], old[from + 1], old[from + 2], mask) : slotOf(old[from], 0, 0, mask)
    while (slots[slot + 3] !== 0) slot = (slot + 4) & mask
    for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part]
  }
  return slots
}
