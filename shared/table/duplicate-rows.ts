import type { Column } from './table'

/** The bits of a hash that sift the rows. The marks for all of them fit in the processor's cache, as a table of the rows would not. */
const SIFTED_BITS = 23

/** The places whose hash starts as another's does. Only these can hold a repeat. */
function sharingHashes(hashes: Int32Array): number[] {
  const bits = Math.min(SIFTED_BITS, 5 + Math.ceil(Math.log2(hashes.length + 1)))
  const [once, twice] = [new Int32Array(2 ** (bits - 5)), new Int32Array(2 ** (bits - 5))]
  for (let at = 0; at < hashes.length; at++) {
    const mark = hashes[at] >>> (32 - bits)
    twice[mark >> 5] |= once[mark >> 5] & (1 << mark)
    once[mark >> 5] |= 1 << mark
  }
  const places: number[] = []
  for (let at = 0; at < hashes.length; at++) {
    const mark = hashes[at] >>> (32 - bits)
    if (twice[mark >> 5] & (1 << mark)) places.push(at)
  }
  return places
}

function mixIn(hashes: Int32Array, codes: Uint32Array, rows: Uint32Array): void {
  for (let at = 0; at < rows.length; at++)
    hashes[at] = Math.imul(hashes[at] ^ (hashes[at] >>> 15) ^ codes[rows[at]], 0x9e3779b1)
}

/** Those of some rows that repeat an earlier one of them in every column. */
export function duplicateRows(columns: readonly Column[], rows: Uint32Array): Uint32Array {
  const hashes = new Int32Array(rows.length)
  for (const { codes } of columns) mixIn(hashes, codes, rows)
  const places = sharingHashes(hashes)
  // An open hash table of places among the rows, counted from 1 so that 0 is free.
  const bits = Math.max(1, Math.ceil(Math.log2(1.5 * places.length)))
  const slots = new Uint32Array(2 ** bits)
  const found: number[] = []
  for (const at of places) {
    let slot = hashes[at] >>> (32 - bits)
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1))
      if (hashes[slots[slot] - 1] === hashes[at] && areAlike(columns, rows[slots[slot] - 1], rows[at])) break
    if (slots[slot] > 0) found.push(rows[at])
    else slots[slot] = at + 1
  }
  return Uint32Array.from(found)
}

const areAlike = (columns: readonly Column[], one: number, other: number): boolean =>
  columns.every(({ codes }) => codes[one] === codes[other])
