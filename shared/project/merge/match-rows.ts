// Which rows of a file the dataset has already, which correct one of its rows, and which are new.
import { groupBy } from '../../maths/group-by'
import { countOfCombinations } from '../../reading/recipe/group-rows'
import { isMissing, isNumber } from '../../table/cells'
import { cellAt, cellReader, fold, type Column, type Table } from '../../table/table'

export interface RowMatches {
  same: number[]
  /** Rows that were imported before, and have since been corrected or deleted. */
  outdated: number[]
  /** Rows that have the key of the dataset's row `old`, and differ from it in some `columns`. */
  changed: { row: number; old: number; columns: string[] }[]
  added: number[]
  /** Where the key tells rows apart, the added rows that have the key of another in the file. */
  clashing: number[]
  /** Whether the key tells the dataset's rows apart, and each changed row is the file's only one with its key. */
  certain: boolean
}

/** The share of a dataset's rows that must have a key of their own for the key to tell rows apart. */
const MOSTLY = 0.95
/** The most rows of one key that a changed row is compared with. */
const MOST_RIVALS = 50

const comparable = (cell: string): string => (isMissing(cell) ? '' : isNumber(cell) ? String(Number(cell)) : fold(cell))
const named = ({ columns }: Table, name: string): Column | undefined => columns.find((column) => column.name === name)

/** Gives each row of a table a text that is equal just where the cells of some columns are. */
function spellerOf(table: Table, names: readonly string[]): (row: number) => string {
  const readers = names.map((name) => named(table, name)).map((column) => column && cellReader(column, comparable))
  return (row) => readers.map((read) => read?.(row) ?? '').join('\u001f')
}

/** The rows of a table whose cells in the key all occur in the file. It spares a large dataset most of the search. */
function rowsNear(table: Table, file: Table, key: readonly string[]): number[] {
  const tests = key.flatMap((name) => {
    const [column, wanted] = [named(table, name), new Set(named(file, name)?.values.map(comparable))]
    return column ? cellReader(column, (cell) => wanted.has(comparable(cell))) : []
  })
  return [...table.lines.keys()].filter((row) => tests.every((test) => test(row)))
}

/**
 * Compares a file, whose columns have the dataset's names and units, with the dataset and with the `imports` that made it.
 * A row that stands twice matches twice. `slack` is how far the figures of a converted column may differ through rounding.
 */
export function matchRows(
  dataset: Table,
  file: Table,
  imports: readonly Table[],
  key: readonly string[],
  slack: ReadonlyMap<string, number>,
): RowMatches {
  const pairs = file.columns.flatMap((column) =>
    [named(dataset, column.name) ?? []].flat().map((twin) => [column, twin]),
  )
  const shared = pairs.map(([{ name }]) => name)
  const [spell, keyOf] = [shared, key].map((names) => spellerOf(file, names))
  const near = shared.length > 0 ? rowsNear(dataset, file, key) : []
  const present = groupBy(near.toReversed(), spellerOf(dataset, shared))
  const imported = groupBy(
    imports.flatMap((table) => (shared.length > 0 ? rowsNear(table, file, key).map(spellerOf(table, shared)) : [])),
    String,
  )
  const keyColumns = key.flatMap((name) => named(dataset, name) ?? [])
  const tellsApart = key.length > 0 && countOfCombinations(dataset, keyColumns) >= MOSTLY * dataset.lines.length
  const found: RowMatches = { same: [], outdated: [], changed: [], added: [], clashing: [], certain: tellsApart }

  const [taken, seen, rest] = [new Set<number>(), new Set<string>(), [] as number[]]
  for (const row of file.lines.keys()) {
    const text = spell(row)
    const [old, wasImported] = [present.get(text)?.pop(), imported.get(text)?.pop() !== undefined]
    if (old !== undefined) taken.add(old)
    if (old !== undefined || (tellsApart && near.length > 0 && seen.has(text))) found.same.push(row)
    else (wasImported ? found.outdated : rest).push(row)
    seen.add(text)
  }

  const differences = (row: number, old: number): string[] =>
    pairs.flatMap(([column, twin]) => {
      const [now, before] = [comparable(cellAt(column, row)), comparable(cellAt(twin, old))]
      const isNear =
        now !== '' && before !== '' && Math.abs(Number(now) - Number(before)) <= (slack.get(twin.name) ?? -1)
      return now === before || isNear ? [] : twin.name
    })
  const oldByKey = groupBy(key.length > 0 ? near : [], spellerOf(dataset, key))
  const replaced = new Set<number>()
  for (const [own, rows] of groupBy(rest, keyOf)) {
    const olds = oldByKey.get(own) ?? []
    for (const row of rows) {
      const unmatched = olds.filter((old) => !taken.has(old) && !replaced.has(old))
      // A file may hold both a row and, further down, its correction.
      const rivals = unmatched.length > 0 || !tellsApart ? unmatched : olds.filter((old) => !replaced.has(old))
      const [closest] = rivals
        .slice(0, MOST_RIVALS)
        .map((old) => ({ row, old, columns: differences(row, old) }))
        .sort((a, b) => a.columns.length - b.columns.length)
      if (closest) replaced.add(closest.old)
      if (!closest) found.added.push(row)
      else if (closest.columns.length === 0) found.same.push(row)
      else found.changed.push(closest)
      if (!closest && tellsApart && dataset.lines.length > 0 && rows.length > 1) found.clashing.push(row)
      if (closest?.columns.length && (rows.length > 1 || taken.has(closest.old))) found.certain = false
    }
  }
  found.added.sort((a, b) => a - b)
  return found
}
