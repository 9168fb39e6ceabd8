// A haul may take several rows, one for each fish or species. Its effort belongs to all of them, and counts once.
import { columnNamed, findColumns, type Column, type Table } from '../../table/table'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'

/** Whether a recipe has effort, and hauls that take several rows. */
export const sharesEffort = ({ effort, trip, catch: catches }: Recipe): boolean =>
  effort !== null && (trip.length > 0 || catches.includes(ROWS))

/** Whether a species or class that comes again in a trip starts another haul. A pass is fished once, and fish repeat freely. */
const repeatStartsHaul = (recipe: Recipe): boolean => !recipe.catch.includes(ROWS) && !periodsArePasses(recipe)

/**
 * A haul's or a pass's effort may be written on its first row alone. This gives it to the haul's other rows, so that their
 * catch has a catch rate. A species or class that comes again starts another haul, whose effort stays unknown.
 */
export function withHaulEffort(table: Table, recipe: Recipe): Table {
  const [effort] = findColumns(table, [recipe.effort])
  if (!effort || !sharesEffort(recipe) || !effort.values.includes('')) return table
  const splitters = findColumns(table, [recipe.species, ...recipe.splitBy])
  const naming = findColumns(table, [...recipe.trip, recipe.period, ...recipe.by])
  const hauls = combinations(naming.filter((column) => !splitters.includes(column)))
  const parts = repeatStartsHaul(recipe) ? combinations(splitters) : null
  const open = new Map<number, { code: number; seen: Set<number> }>()
  const codes = effort.codes.map((code, row) => {
    const [haul, part] = [hauls.of(row), parts?.of(row) ?? row]
    if (effort.values[code] !== '') open.set(haul, { code, seen: new Set() })
    else if (open.get(haul)?.seen.has(part)) open.delete(haul)
    open.get(haul)?.seen.add(part)
    return open.get(haul)?.code ?? code
  })
  return { ...table, columns: table.columns.map((column) => (column === effort ? { ...effort, codes } : column)) }
}

/**
 * Makes a test of whether a row brings new effort, or repeats the effort of a row of its trip that it has already seen.
 * A species and class met twice with the same effort in one trip marks a second haul. Null where effort is never repeated.
 */
export function newEffortTest(table: Table, recipe: Recipe): ((row: number, group: number) => boolean) | null {
  if (!sharesEffort(recipe)) return null
  const named = (names: (string | null)[]): Column[] =>
    names.flatMap((name) => (name === null || name === ROWS ? [] : columnNamed(table, name)))
  const trips = combinations(named([...recipe.trip, recipe.period, recipe.effort]))
  const splitters = repeatStartsHaul(recipe) ? named([recipe.species, ...recipe.splitBy]) : []
  const parts = combinations(splitters)
  const known = new Map<number, { hauls: number; timesSeen: Map<number, number> }>()
  return (row, group) => {
    const key = group * table.lines.length + trips.of(row)
    const trip = known.get(key) ?? { hauls: 0, timesSeen: new Map<number, number>() }
    known.set(key, trip)
    const part = parts.of(row)
    const haul = splitters.length > 0 ? (trip.timesSeen.get(part) ?? 0) + 1 : 1
    trip.timesSeen.set(part, haul)
    if (haul <= trip.hauls) return false
    trip.hauls = haul
    return true
  }
}
