import type { Column } from './table'

/** Those of some rows that repeat an earlier one of them in every column. */
export function duplicateRows(columns: readonly Column[], rows: Uint32Array): Uint32Array {
  const hashes = new Int32Array(rows.length)
  for (const { codes } of columns)
    for (let at = 0; at < rows.length; at++)
      hashes[at] = Math.imul(hashes[at] ^ (hashes[at] >>> 15) ^ codes[rows[at]], 0x9e3779b1)
  // An open hash table of places among the rows, counted from 1 so that 0 is free.
  const bits = Math.max(1, Math.ceil(Math.log2(1.5 * rows.length)))
  const slots = new Uint32Array(2 ** bits)
  const found: number[] = []
  for (let at = 0; at < rows.length; at++) {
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
