// Which rows of a file the dataset has already, which correct one of its rows, and which are new.
import { groupBy } from '../../maths/group-by'
import { countOfCombinations } from '../../reading/recipe/group-rows'
import { isMissing, isNumber } from '../../table/cells'
import { cellReader, fold, namesOf, type Column, type Table } from '../../table/table'

export interface RowMatches {
  same: number[]
  /** Rows that were imported before, and have since been corrected or deleted. */
  outdated: number[]
  /** Rows that have the key of the dataset's row `old`, and differ from it in some `columns`. */
  changed: { row: number; old: number; columns: string[] }[]
  added: number[]
  /** Where the key tells rows apart, the added rows that have the key of another in the file. */
  clashing: number[]
  /** Where the file repeats nearly all of the dataset, the dataset's rows that it lacks. */
  absent: number[]
  /** Whether the key tells the dataset's rows apart, and each changed row is the file's only one with its key. */
  certain: boolean
}

/** How the cells of a file and of a dataset are compared. */
export interface Comparing {
  key: readonly string[]
  /** The columns of names, in which 01 and 1 differ. */
  named: readonly string[]
  /** How far the figures of each converted column may differ through rounding. */
  slack: ReadonlyMap<string, number>
}

/** The share of a dataset's rows that must have a key of their own for the key to tell rows apart. */
const MOSTLY = 0.95
/** A file that has this share of a dataset's rows is meant to have them all. */
const CUMULATIVE = 0.75
/** Rounding explains no difference of more than this share. */
const MOST_ROUNDING = 0.01
/** The most rows of one key that a changed row is compared with. */
const MOST_RIVALS = 50

const columnIn = ({ columns }: Table, name: string): Column | undefined =>
  columns.find((column) => column.name === name)

function comparable({ named }: Comparing, name: string, cell: string): string {
  if (isMissing(cell)) return ''
  return isNumber(cell) && !named.includes(name) ? String(Number(cell)) : fold(cell)
}

/** Reads a column's cells as they are compared. One that the table lacks is empty. */
function readerOf(how: Comparing, table: Table, name: string): (row: number) => string {
  const column = columnIn(table, name)
  return column ? cellReader(column, (cell) => comparable(how, name, cell)) : () => ''
}

/** Gives each row of a table a text that is equal just where the cells of some columns are. */
function spellerOf(how: Comparing, table: Table, names: readonly string[]): (row: number) => string {
  const readers = names.map((name) => readerOf(how, table, name))
  return (row) => readers.map((read) => read(row)).join('\u001f')
}

/** The rows of a table whose cells in the key all occur in the file. It spares a large dataset most of the search. */
function rowsNear(how: Comparing, table: Table, file: Table): number[] {
  const tests = how.key.map((name) => {
    const wanted = new Set(columnIn(file, name)?.values.map((cell) => comparable(how, name, cell)))
    const read = readerOf(how, table, name)
    return (row: number) => wanted.has(read(row))
  })
  return [...table.lines.keys()].filter((row) => tests.every((test) => test(row)))
}

/** Makes the function that names the columns in which a row of the file differs from an `old` one of the dataset. */
function differencesOf(how: Comparing, dataset: Table, file: Table): (row: number, old: number) => string[] {
  const readers = file.columns.map(({ name }) => ({
    name,
    now: readerOf(how, file, name),
    before: readerOf(how, dataset, name),
  }))
  function differs(name: string, now: string, before: string): boolean {
    const slack = Math.min(how.slack.get(name) ?? -1, MOST_ROUNDING * Math.abs(Number(before)))
    return now !== before && (now === '' || before === '' || !(Math.abs(Number(now) - Number(before)) <= slack))
  }
  return (row, old) => readers.flatMap(({ name, now, before }) => (differs(name, now(row), before(old)) ? name : []))
}

/**
 * Compares a file, whose columns have the dataset's names and units, with the dataset and with the `imports` that made it.
 * Identical rows are paired first, and one that stands twice matches twice. The rest are paired by their key.
 */
export function matchRows(dataset: Table, file: Table, imports: readonly Table[], how: Comparing): RowMatches {
  const { key } = how
  const shared = namesOf(file.columns).filter((name) => columnIn(dataset, name))
  const nearIn = (table: Table): number[] => (shared.length > 0 ? rowsNear(how, table, file) : [])
  const near = nearIn(dataset)
  const present = groupBy(near.toReversed(), spellerOf(how, dataset, shared))
  const imported = groupBy(
    imports.flatMap((table) => nearIn(table).map(spellerOf(how, table, shared))),
    String,
  )
  const keyColumns = key.flatMap((name) => columnIn(dataset, name) ?? [])
  const tellsApart = key.length > 0 && countOfCombinations(dataset, keyColumns) >= MOSTLY * dataset.lines.length
  const found: RowMatches = {
    same: [],
    outdated: [],
    changed: [],
    added: [],
    clashing: [],
    absent: [],
    certain: tellsApart,
  }
  const differences = differencesOf(how, dataset, file)
  // A row that agrees in the columns that both have may still bring a cell in a new one.
  function pair(match: RowMatches['changed'][number]): void {
    if (match.columns.length > 0 && key.length > 0) found.changed.push(match)
    else found.same.push(match.row)
  }

  const [spell, identical, rest] = [spellerOf(how, file, shared), new Set<number>(), [] as number[]]
  for (const row of file.lines.keys()) {
    const text = spell(row)
    const [old, wasImported] = [present.get(text)?.pop(), imported.get(text)?.pop() !== undefined]
    if (old !== undefined) {
      identical.add(old)
      pair({ row, old, columns: differences(row, old) })
    } else (wasImported ? found.outdated : rest).push(row)
  }

  const oldByKey = groupBy(key.length > 0 ? near : [], spellerOf(how, dataset, key))
  const replaced = new Set(found.changed.map(({ old }) => old))
  for (const [own, rows] of groupBy(rest, spellerOf(how, file, key)))
    for (const row of rows) {
      const olds = (oldByKey.get(own) ?? []).filter((old) => !replaced.has(old))
      const unmatched = olds.filter((old) => !identical.has(old))
      // A file may hold both a row and, further down, its correction.
      const closest = (unmatched.length > 0 || !tellsApart ? unmatched : olds)
        .slice(0, MOST_RIVALS)
        .map((old) => ({ row, old, columns: differences(row, old) }))
        .sort((a, b) => a.columns.length - b.columns.length)
        .at(0)
      if (closest) {
        replaced.add(closest.old)
        pair(closest)
        if (closest.columns.length > 0 && (rows.length > 1 || identical.has(closest.old))) found.certain = false
      } else {
        found.added.push(row)
        if (tellsApart && dataset.lines.length > 0 && rows.length > 1) found.clashing.push(row)
      }
    }
  found.added.sort((a, b) => a - b)
  const matched = new Set([...identical, ...replaced])
  if (matched.size >= CUMULATIVE * dataset.lines.length)
    found.absent = [...dataset.lines.keys()].filter((row) => !matched.has(row))
  return found
}
