import { isNumber } from './cells'
import { findColumn, fold, type Column, type Table } from './table'

export interface Overlap {
  /** Rows of the new table that the old one has already. */
  repeated: number[]
  /** Dates that both have, in rows that are not repeats. */
  sharedDates: string[]
  newColumns: string[]
  missingColumns: string[]
}

const comparable = (column: Column): string[] =>
  column.values.map((cell) => (isNumber(cell) ? String(Number(cell)) : fold(cell)))

/** How a table to be appended meets the one that is there. A row that stands twice in the old table matches twice. */
export function overlapOf(old: Table, next: Table): Overlap {
  const pairs = next.columns.flatMap((column) => {
    const twin = findColumn(old.columns, column.name)
    return twin ? [[twin, column]] : []
  })
  const keyMaker = (side: 0 | 1): ((row: number) => string) => {
    const cells = pairs.map((pair) => comparable(pair[side]))
    return (row) => pairs.map((pair, at) => cells[at][pair[side].codes[row]]).join('\u001f')
  }
  const [oldKey, newKey] = [keyMaker(0), keyMaker(1)]
  const counts = new Map<string, number>()
  if (pairs.length > 0) for (const row of old.lines.keys()) counts.set(oldKey(row), (counts.get(oldKey(row)) ?? 0) + 1)
  const dates = pairs.find(([twin]) => twin.type === 'date')
  const oldDates = new Set(dates ? Array.from(dates[0].codes, (code) => dates[0].values[code]) : [])
  const repeated: number[] = []
  const sharedDates = new Set<string>()
  for (const row of next.lines.keys()) {
    const left = counts.get(newKey(row)) ?? 0
    const date = dates?.[1].values[dates[1].codes[row]] ?? ''
    if (left > 0) {
      counts.set(newKey(row), left - 1)
      repeated.push(row)
    } else if (date && oldDates.has(date)) sharedDates.add(date)
  }
  const unmatched = (table: Table, side: 0 | 1): string[] =>
    table.columns.filter((column) => !pairs.some((pair) => pair[side] === column)).map(({ name }) => name)
  return {
    repeated,
    sharedDates: [...sharedDates].sort(),
    newColumns: unmatched(next, 1),
    missingColumns: unmatched(old, 0),
  }
}
