import type { Table } from './table'

/** A test of whether a row repeats an earlier one in every column. */
export function duplicateTest({ columns }: Table): (row: number) => boolean {
  const seen = new Map<number, number>()
  return (row) => {
    const hash = columns.reduce((mixed, { codes }) => (mixed * 1_000_003 + codes[row]) % 8_999_999_993, 0)
    const earlier = seen.get(hash)
    seen.set(hash, row)
    return earlier !== undefined && columns.every(({ codes }) => codes[earlier] === codes[row])
  }
}
