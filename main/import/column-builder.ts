import { cleanCell } from './grid'

/** A cell of up to this many bytes is its own key, so that a look-up never goes back to the file. */
const SHORT = 12
/** What keeps the first 0 to 4 bytes of a word. */
const KEEP = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1)

const slotOf = (a: number, b: number, c: number, mask: number): number =>
  (Math.imul(Math.imul(Math.imul(a ^ (a >>> 16), 0x85ebca6b) ^ b ^ (b >>> 13), 0xc2b2ae35) ^ c, 0x9e3779b1) >>> 4) &
  mask

/** One column of a text file, as its distinct cells and a code for each row. */
export class ColumnBuilder {
  values: string[] = ['']
  codes: Uint32Array
  /** An open hash table of three words and a code. The words are a short cell's bytes, or a long one's hash, start and length. */
  private short: Int32Array = new Int32Array(4 * 64)
  private long: Int32Array = new Int32Array(4 * 64)

  constructor(
    private readonly bytes: Buffer,
    private readonly view: DataView,
    rows: number,
  ) {
    this.codes = new Uint32Array(rows)
  }

  codeOf(start: number, end: number, quoted: boolean): number {
    const size = end - start
    if (size > SHORT || start + SHORT > this.bytes.length) return this.longCode(start, end, quoted)
    const { short: slots, view } = this
    const a = view.getInt32(start, true) & KEEP[size < 4 ? size : 4]
    const b = size > 4 ? view.getInt32(start + 4, true) & KEEP[size < 8 ? size - 4 : 4] : 0
    const c = size > 8 ? view.getInt32(start + 8, true) & KEEP[size - 8] : 0
    return this.shortCode(slots, a, b, c, start, end, quoted)
  }

  private shortCode(
    slots: Int32Array,
    a: number,
    b: number,
    c: number,
    start: number,
    end: number,
    quoted: boolean,
  ): number {
    const mask = slots.length - 4
    let slot = slotOf(a, b, c, mask)
    for (; slots[slot + 3] !== 0; slot = (slot + 4) & mask)
      if (slots[slot] === a && slots[slot + 1] === b && slots[slot + 2] === c) return slots[slot + 3]
    slots.set([a, b, c, this.add(start, end, quoted)], slot)
    if (this.values.length * 8 > slots.length) this.short = grown(slots, this.values.length, true)
    return this.values.length - 1
  }

  private longCode(start: number, end: number, quoted: boolean): number {
    const { long: slots, bytes } = this
    if (end - start <= SHORT) {
      // Too near the end of the file to be read a word at a time.
      const padded = Buffer.concat([bytes.subarray(start, end)], SHORT)
      return this.shortCode(
        this.short,
        padded.readInt32LE(0),
        padded.readInt32LE(4),
        padded.readInt32LE(8),
        start,
        end,
        quoted,
      )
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
    slots.set([hash, start, end - start, this.add(start, end, quoted)], slot)
    if (this.values.length * 8 > slots.length) this.long = grown(slots, this.values.length, false)
    return this.values.length - 1
  }

  private add(start: number, end: number, quoted: boolean): number {
    const text = this.bytes.toString('utf8', start, end)
    return this.values.push(cleanCell(quoted ? text.replace(/["\\]"/g, '"') : text)) - 1
  }
}

/** The same table with room for several times so many cells. */
function grown(old: Int32Array, cells: number, short: boolean): Int32Array {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(16 * cells)))
  const mask = slots.length - 4
  for (let from = 0; from < old.length; from += 4) {
    if (old[from + 3] === 0) continue
    let slot = short ? slotOf(old[from], old[from + 1], old[from + 2], mask) : slotOf(old[from], 0, 0, mask)
    while (slots[slot + 3] !== 0) slot = (slot + 4) & mask
    for (let part = 0; part < 4; part++) slots[slot + part] = old[from + part]
  }
  return slots
}
