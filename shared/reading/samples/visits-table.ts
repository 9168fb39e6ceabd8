// A table of visits beside the table of animals. It has a row for each visit, or for each pass of each.
import { groupBy } from '../../maths/group-by'
import { amountReader, cellRefusal, placeOf } from '../../table/cells'
import { withDigits } from '../../table/ordinals'
import { cellAt, encodeColumn, findColumn, findColumns, type Column, type Table } from '../../table/table'
import { message, Refusal, type Message } from '../../words/message'
import { combinations, groupKey } from '../recipe/group-rows'
import { YEAR, type Recipe } from '../recipe/recipe'
import { acrossPasses, hasMark, holding, holds, type Role } from '../recipe/roles'
import type { OtherTables } from '../series/build-stocks'
import { MOST_PASSES } from '../series/empty-passes'
import { saysUnfished } from '../series/remarks'
import { selectRows } from '../series/select-rows'
import type { Sample } from '../series/series'
import { partsCatch, steadyColumns, traitsIn, valuesIn, type Stretch } from './visit-values'

export interface ListedVisit extends Stretch {
  /** Its places, dates and ids. */
  labels: Record<string, string>
  traits: Sample['traits']
  /** The passes fished, and the effort of each, where the table gives them. */
  passes: number | null
  efforts: (number | null)[]
}

export interface VisitsTable {
  table: Table
  givesPasses: boolean
  /** The visit of a row of animals. */
  of: (row: number) => ListedVisit | undefined
  /** The visits that pass the filters and were fished, but have no row of animals at all. */
  empty: ListedVisit[]
  warnings: Message[]
}

const namesVisit = (recipe: Recipe, { name, type }: Column): boolean =>
  type === 'date' ||
  holds(recipe, name, 'place', 'season', 'visit', 'trip') ||
  (hasMark(recipe, name, 'id') && !holds(recipe, name, 'species'))

const keyOf = (columns: readonly Column[], row: number): string =>
  groupKey(columns.map((column) => valuesIn(column, [row])[0] ?? ''))

interface PassReader {
  /** The table has a row for each pass. */
  byRow: boolean
  given: boolean
  read: (rows: number[]) => Pick<ListedVisit, 'passes' | 'efforts'>
}

/** Reads a visit's passes: from a column that counts them, a column of effort for each, or a row for each. */
function passReader(visits: Table, recipe: Recipe): PassReader {
  const columnOf = (role: Role): Column | undefined => holding(recipe, visits.columns, role).at(0)
  const [counted, numbered, effort] = [columnOf('passCount'), columnOf('pass'), columnOf('effort')]
  const across = acrossPasses(recipe, visits.columns, 'effort').map((column) => amountReader(visits, column))
  const [countOf, effortOf] = [counted, effort].map((column) => column && amountReader(visits, column))
  function read(rows: number[]): Pick<ListedVisit, 'passes' | 'efforts'> {
    const efforts = numbered ? [] : across.map((effortAt) => effortAt(rows[0]) || null)
    if (numbered)
      for (const row of rows) {
        const pass = Number(/\d+/.exec(withDigits(cellAt(numbered, row)))?.[0])
        if (!(pass >= 1 && pass <= MOST_PASSES)) throw cellRefusal(visits, numbered, row, 'cell.notNumber')
        efforts[pass - 1] = effortOf?.(row) || null
      }
    const last = numbered ? efforts.length : efforts.findLastIndex(Boolean) + 1
    return { passes: Math.min(MOST_PASSES, countOf?.(rows[0]) || last) || null, efforts }
  }
  return { byRow: numbered !== undefined, given: Boolean(counted ?? numbered) || across.length > 0, read }
}

/** The columns by which the tables are matched: first those of the visits, then those of the animals. */
function keyColumns(animals: Table, recipe: Recipe, visits: Table): Column[][] {
  const pairs = visits.columns.flatMap((own) => {
    const other = findColumn(animals.columns, own.name)
    if (!other || other.name === recipe.period || partsCatch(other.name, recipe)) return []
    if ([...recipe.area, recipe.reach].includes(own.name)) return []
    return namesVisit(recipe, own) || recipe.by.includes(other.name) ? [[own, other]] : []
  })
  if (pairs.length === 0) throw new Refusal('input.visitsNeedKey')
  return [0, 1].map((side) => pairs.map((pair) => pair[side]))
}

export function readVisits(animals: Table, recipe: Recipe, visits: Table): VisitsTable {
  const [ownKeys, otherKeys] = keyColumns(animals, recipe, visits)
  const keys = ownKeys.map(({ name }) => name)
  const plain = { ...recipe, period: null, species: null, length: null, fishWeight: null, position: null }
  const filters = recipe.filters.filter(({ column }) =>
    column === YEAR ? visits.columns.some(({ type }) => type === 'date') : findColumn(visits.columns, column),
  )
  const kept = new Set(selectRows(visits, { ...plain, filters }).rows)
  const sets = groupBy(selectRows(visits, { ...plain, filters: [] }).rows, (row) => keyOf(ownKeys, row))
  const passes = passReader(visits, recipe)
  const steady = steadyColumns(visits.columns, [...sets.values()])
  const naming = steady.filter(
    (column) => ownKeys.includes(column) || (namesVisit(recipe, column) && !recipe.area.includes(column.name)),
  )
  const listed = new Map(
    [...sets].map(([key, rows]): [string, ListedVisit] => {
      const own = passes.read(rows)
      if (rows.length > (passes.byRow ? (own.passes ?? 0) : 1))
        throw new Refusal('input.visitTwice', { place: placeOf(visits, rows[rows.length - 1]), columns: keys })
      const labels = Object.fromEntries(naming.map((column) => [column.name, valuesIn(column, rows)[0] ?? '']))
      return [key, { table: visits, rows, labels, traits: traitsIn(steady, rows), ...own }]
    }),
  )
  const ids = combinations(otherKeys)
  const firstRows = new Map(Array.from(animals.lines.keys(), (row) => [ids.of(row), row]))
  const matched = new Map([...firstRows].map(([id, row]) => [id, listed.get(keyOf(otherKeys, row))]))
  const fished = new Set(matched.values())
  if (![...fished].some(Boolean)) throw new Refusal('input.visitsNoMatch', { columns: keys })
  const spare = [...listed.values()].filter((visit) => !fished.has(visit) && visit.rows.some((row) => kept.has(row)))
  const passedOver = saysUnfished(visits)
  const wasFished = (visit: ListedVisit): boolean =>
    (!passes.given || visit.passes !== null) && !visit.rows.every(passedOver)
  const [empty, unfished] = [spare.filter(wasFished), spare.filter((visit) => !wasFished(visit))]
  const warnings = [message('survey.visitsMatched', { columns: keys, count: empty.length })]
  if (unfished.length > 0)
    warnings.unshift(
      message('survey.unfished', { count: unfished.length, place: placeOf(visits, unfished[0].rows[0]) }),
    )
  return { table: visits, givesPasses: passes.given, of: (row) => matched.get(ids.of(row)), empty, warnings }
}

/** The table of animals with those columns of its visits that the recipe filters or groups by. */
export function withVisitColumns(animals: Table, recipe: Recipe, others: OtherTables): Table {
  if (!recipe.visitsTable) return animals
  const visits = others(recipe.visitsTable.dataset)
  const named = [...recipe.by, ...recipe.filters.map(({ column }) => column)]
  const lacking = named.filter((name) => !findColumn(animals.columns, name))
  const wanted = [...new Set(findColumns(visits, lacking))]
  if (wanted.length === 0) return animals
  const { of } = readVisits(animals, recipe, visits)
  const rows = Array.from(animals.lines.keys(), (row) => of(row)?.rows[0])
  const cellsOf = (column: Column): string[] => rows.map((row) => (row === undefined ? '' : cellAt(column, row)))
  return { ...animals, columns: [...animals.columns, ...wanted.map((column) => encodeColumn(column, cellsOf(column)))] }
}
