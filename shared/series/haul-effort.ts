import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { findColumn, type Column, type Table } from '../table/table'

/**
 * A haul's or a pass's effort may be written on its first row alone. This gives it to the haul's other rows, so that their
 * catch has a catch rate. A species or class that comes again starts another haul, whose effort stays unknown.
 */
export function withHaulEffort(table: Table, recipe: Recipe): Table {
  const effort = recipe.effort === null ? undefined : findColumn(table.columns, recipe.effort)
  const rowPerFish = recipe.catch.includes(ROWS)
  if (!effort || (recipe.trip.length === 0 && !rowPerFish) || !effort.values.includes('')) return table
  const named = (names: (string | null)[]): Column[] =>
    names.flatMap((name) => (name === null ? [] : (findColumn(table.columns, name) ?? [])))
  const splitters = named([recipe.species, ...recipe.splitBy])
  const hauls = combinations(
    named([...recipe.trip, recipe.period, ...recipe.by]).filter((column) => !splitters.includes(column)),
  )
  const parts = rowPerFish || periodsArePasses(recipe) ? null : combinations(splitters)
  const open = new Map<number, { code: number; seen: Set<number> }>()
  const codes = effort.codes.map((code, row) => {
    const [haul, part] = [hauls.of(row), parts?.of(row) ?? row]
    const last = open.get(haul)
    if (effort.values[code] !== '') open.set(haul, { code, seen: new Set([part]) })
    else if (last?.seen.has(part)) open.delete(haul)
    else if (last) return (last.seen.add(part), last.code)
    return code
  })
  return { ...table, columns: table.columns.map((column) => (column === effort ? { ...effort, codes } : column)) }
}
