// Works out what merging a file into a dataset would do, for the user to see before anything changes.
import { groupBy } from '../../maths/group-by'
import type { Recipe } from '../../reading/recipe/recipe'
import { hasMark, holds, type Role, type WithRoles } from '../../reading/recipe/roles'
import { pickRows, type Edit } from '../../table/edits'
import { cellAt, findColumn, freeName, namesOf, type Column, type Table } from '../../table/table'
import type { ChangedAction, MergeChoices } from './choices'
import { converted, matchColumns, roundingOf, type Pairing } from './match-columns'
import { namesIn, respelt, unseenNames, type UnseenName } from './match-names'
import { matchRows, type RowMatches } from './match-rows'
import type { PastNames } from './past-names'

export interface Merging {
  dataset: Table
  /** The reading of the dataset, with a role for each column. */
  recipe: Recipe
  past: PastNames
  blockOf: (id: string) => Table
  file: Table
  fileRoles: WithRoles
}

export interface MergePlan {
  /** The file under the dataset's headers, units and spellings. */
  file: Table
  columns: Pairing[]
  /** The dataset's columns that the file lacks. */
  missing: string[]
  names: UnseenName[]
  key: string[]
  rows: RowMatches
  /** What becomes of the changed rows. Null where they may as well be further rows, and the user must say. */
  action: ChangedAction | null
  /** Some question must be answered before the file is merged. */
  open: boolean
}

const NAMES: Role[] = ['place', 'segment', 'vessel', 'fleet', 'species', 'class']
const TIMES: Role[] = ['period', 'pass', 'season', 'visit', 'trip']

const holdsNames = (recipe: Recipe, { name }: Column): boolean =>
  holds(recipe, name, ...NAMES) || (recipe.by.includes(name) && !holds(recipe, name, ...TIMES))

const labelsRows = (recipe: Recipe, column: Column): boolean =>
  holdsNames(recipe, column) ||
  column.name === recipe.period ||
  holds(recipe, column.name, ...TIMES) ||
  hasMark(recipe, column.name, 'id')

/** A table that was imported earlier, under today's headers and spellings. */
function asOfToday(table: Table, { dataset, past }: Merging, names: readonly UnseenName[]): Table {
  const columns = table.columns.map((column) => {
    const isPresent = dataset.columns.some(({ name }) => name === column.name)
    const name = isPresent
      ? column.name
      : (past.columns.findLast(({ from }) => from === column.name)?.to ?? column.name)
    return respelt({ ...column, name }, names)
  })
  return { ...table, columns }
}

/** A name for a new column that cannot be taken for one of the dataset's, as "Catch" would be for "Catch (kg)". */
const nameApart = ({ columns }: Table, name: string): string =>
  findColumn(columns, name) ? freeName(name, [name, ...namesOf(columns)]) : name

export function planMerge(merging: Merging, choices: MergeChoices): MergePlan {
  const { dataset, recipe, past, file: given } = merging
  const columns = matchColumns(
    { columns: dataset.columns, known: recipe },
    { columns: given.columns, known: merging.fileRoles },
    choices.columns,
    past.columns,
  )
  const twins = columns.map(({ to }) => dataset.columns.find(({ name }) => name === to))
  const names = twins.flatMap((twin, at) =>
    twin && holdsNames(recipe, twin) ? unseenNames(given.columns[at], twin, past, choices.names) : [],
  )
  const mended = names.filter(({ from, to }) => from !== to)
  const aligned = given.columns.map((column, at) => {
    const name = twins[at]?.name ?? nameApart(dataset, column.name)
    return respelt(converted({ ...column, name }, columns[at].factor), mended)
  })
  const file = { ...given, columns: aligned }
  const shared = dataset.columns.filter((column) => twins.includes(column))
  const missing = dataset.columns.filter((column) => !twins.includes(column))
  const key = shared.filter((column) => choices.key?.includes(column.name) ?? labelsRows(recipe, column))
  const slack = twins.flatMap((twin, at): [string, number][] =>
    twin && columns[at].factor !== 1 ? [[twin.name, columns[at].factor * roundingOf(given.columns[at])]] : [],
  )
  const imports = choices.takeOutdated ? [] : past.blocks.map((id) => asOfToday(merging.blockOf(id), merging, mended))
  const named = namesOf(shared.filter((column) => holdsNames(recipe, column)))
  const rows = matchRows(dataset, file, imports, { key: namesOf(key), named, slack: new Map(slack) })
  // Without a date or a season in the key, a file of which most rows differ may be another year's.
  const isDated = key.some(({ name, type }) => type === 'date' || holds(recipe, name, 'season'))
  // A column that only one side has may be the one that tells their rows apart.
  const isAlike = twins.every(Boolean) && !missing.some((column) => labelsRows(recipe, column))
  const corrects = rows.certain && isAlike && (isDated || rows.changed.length <= rows.same.length)
  const action = choices.changed ?? (corrects || rows.changed.length === 0 ? 'replace' : null)
  const open = action === null || [...columns, ...names].some((one) => one.open)
  return { file, columns, missing: namesOf(missing), names, key: namesOf(key), rows, action, open }
}

/** The rows that a merge stores, and the part of its edit that says what they replace and what later files should follow. */
export function mergedRows(
  { file, columns, names, rows, action }: MergePlan,
  choices: MergeChoices,
): { table: Table } & Pick<Extract<Edit, { kind: 'append' }>, 'replaces' | 'columns' | 'spellings'> {
  const leftOut = new Set(choices.leftOut)
  const changed = action === 'keep' ? [] : rows.changed.filter(({ row }) => !leftOut.has(row))
  const [replacing, further] = action === 'replace' ? [changed, []] : [[], changed]
  const added = [...rows.added, ...further.map(({ row }) => row), ...(choices.takeSame ? rows.same : [])]
  return {
    table: pickRows(file, Uint32Array.from([...replacing.map(({ row }) => row), ...added.sort((a, b) => a - b)])),
    replaces: replacing.map(({ old }) => old),
    columns: columns.flatMap(({ from, to, by }) => (to === null || by === 'name' ? [] : { from, to })),
    // An answer that a name is its own is recorded too, since it ends an earlier spelling.
    spellings: names.flatMap(({ column, from, to }) =>
      from === to && !choices.names.some((one) => one.from === from) ? [] : { column, from, to },
    ),
  }
}

/** A plan as the window shows it. Long lists are cut short, and counted. */
export interface MergePreview extends Pick<MergePlan, 'columns' | 'missing' | 'names' | 'key' | 'action' | 'open'> {
  counts: Record<'same' | 'outdated' | 'changed' | 'added' | 'clashing' | 'absent' | 'names', number>
  /** For each column with unseen names, those that the dataset has. */
  known: { column: string; names: string[] }[]
  headers: string[]
  /** The changed rows and then the new ones. A cell has `before` if it differs from the dataset's. */
  shown: { row: number; line: number; isNew: boolean; cells: { now: string; before?: string }[] }[]
  clashingLines: number[]
  /** The first of the dataset's rows that the file lacks, counted from 1. */
  absentRows: number[]
}

const MOST_SHOWN = { changed: 200, added: 50, names: 40, known: 2000, lines: 8 }

export function previewOf(dataset: Table, { file, rows, names, ...plan }: MergePlan): MergePreview {
  const shownRow = (row: number, old?: number, differing: string[] = []): MergePreview['shown'][number] => ({
    row,
    line: file.lines[row],
    isNew: old === undefined,
    cells: file.columns.map((column) => {
      const twin = dataset.columns.find(({ name }) => name === column.name)
      const before = twin ? cellAt(twin, old ?? 0) : ''
      return { now: cellAt(column, row), ...(differing.includes(column.name) && { before }) }
    }),
  })
  const { same, outdated, changed, added, clashing, absent } = rows
  const named = groupBy(names, ({ column }) => column)
  return {
    ...plan,
    names: names.toSorted((a, b) => Number(b.open) - Number(a.open)).slice(0, MOST_SHOWN.names),
    counts: {
      same: same.length,
      outdated: outdated.length,
      changed: changed.length,
      added: added.length,
      clashing: clashing.length,
      absent: absent.length,
      names: names.length,
    },
    known: dataset.columns
      .filter(({ name }) => named.has(name))
      .map((column) => ({
        column: column.name,
        names: namesIn(column)
          .map(({ name }) => name)
          .slice(0, MOST_SHOWN.known),
      })),
    headers: namesOf(file.columns),
    shown: [
      ...changed.slice(0, MOST_SHOWN.changed).map(({ row, old, columns }) => shownRow(row, old, columns)),
      ...added.slice(0, MOST_SHOWN.added).map((row) => shownRow(row)),
    ],
    absentRows: absent.slice(0, MOST_SHOWN.lines).map((row) => row + 1),
    clashingLines: clashing.slice(0, MOST_SHOWN.lines).map((row) => file.lines[row]),
  }
}
