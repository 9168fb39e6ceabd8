// Which of a dataset's columns each column of a file belongs in.
import { holds, meaningOf, type WithRoles } from '../../reading/recipe/roles'
import { scaledCell } from '../../table/cells'
import type { ColumnMatch } from '../../table/edits'
import { timeUnitIn, unitFactor } from '../../table/parse-quantity'
import { findColumn, fold, type Column } from '../../table/table'

export interface Side {
  columns: readonly Column[]
  known: WithRoles
}

/** Where one of the file's columns goes. It becomes a new column if `to` is null. */
export interface Pairing extends ColumnMatch {
  by: 'name' | 'role' | 'choice' | null
  /** The file's unit and the dataset's, where the figures are converted or the two may differ. */
  units: [string, string] | null
  /** What the file's figures are multiplied by. */
  factor: number
  /** The figures may be in another unit that cannot be converted, so the user must agree to the match. */
  open: boolean
}

/** A column's unit, as it was set or as its header names it. Empty for a count, or if none is known. */
function unitOf({ known }: Side, { name, type, unit }: Column): string {
  if (type !== 'number') return ''
  const own = ['', 'unknown', 'number', 'fish'].includes(unit)
    ? (timeUnitIn(name) ?? meaningOf(known, name).unit)
    : unit
  return fold(own ?? '')
}

function pairing([dataset, file]: Side[], column: Column, twin: Column | undefined, by: Pairing['by']): Pairing {
  const plain = { from: column.name, to: twin?.name ?? null, by, units: null, factor: 1, open: false }
  if (!twin) return plain
  const units: [string, string] = [unitOf(file, column), unitOf(dataset, twin)]
  // Under another header, a catch or an effort with no unit may be anything: hooks, say, where the dataset has traps.
  const isUnknown = by === 'role' && units[0] === '' && holds(dataset.known, twin.name, 'catch', 'effort', 'removals')
  if (units[0] === units[1]) return { ...plain, open: isUnknown }
  const factor = unitFactor(...units)
  return factor === null ? { ...plain, units, open: by !== 'choice' } : { ...plain, units, factor }
}

/** Columns can stand for each other if they have one type, role and pass and, `withPart`, belong to one part of the catch. */
function kindOf({ known }: Side, { name, type }: Column, withPart: boolean): string | null {
  const { role, pass, part = '' } = meaningOf(known, name)
  return role === 'unused' ? null : JSON.stringify([role, type, pass, withPart && fold(part)])
}

/**
 * Matches the file's columns to the dataset's: first as the user has `chosen`, then by name, then as they were `earlier`,
 * and last by role, where just one on each side is left with it.
 */
export function matchColumns(
  dataset: Side,
  file: Side,
  chosen: readonly ColumnMatch[],
  earlier: readonly ColumnMatch[],
): Pairing[] {
  const found = new Map<Column, Pairing>()
  const free = (): Column[] => dataset.columns.filter(({ name }) => ![...found.values()].some(({ to }) => to === name))
  const left = (): Column[] => file.columns.filter((column) => !found.has(column))
  function match(by: Pairing['by'], twinOf: (column: Column) => Column | null | undefined): void {
    for (const column of left()) {
      const twin = twinOf(column)
      if (twin === null || (twin && free().includes(twin)))
        found.set(column, pairing([dataset, file], column, twin ?? undefined, by))
    }
  }
  const listedIn = (matches: readonly ColumnMatch[]) => (column: Column) => {
    const to = matches.findLast(({ from }) => fold(from) === fold(column.name))?.to
    return to === null ? null : dataset.columns.find(({ name }) => name === to)
  }
  match('choice', listedIn(chosen))
  match('name', ({ name }) => dataset.columns.find((twin) => twin.name === name))
  match('name', ({ name }) => findColumn(dataset.columns, name))
  match('choice', (column) => listedIn(earlier)(column) ?? undefined)
  match('name', (column) => free().find(({ name }) => findColumn(left(), name) === column))
  for (const withPart of [true, false])
    match('role', (column) => {
      const kind = kindOf(file, column, withPart)
      const twins = free().filter((twin) => kind !== null && kindOf(dataset, twin, withPart) === kind)
      const rivals = left().filter((other) => kindOf(file, other, withPart) === kind)
      // Beside other species' columns, the one that is left is likelier to be another species than the same.
      const isAlone = withPart || dataset.columns.filter((twin) => kindOf(dataset, twin, false) === kind).length === 1
      return twins.length === 1 && rivals.length === 1 && isAlone ? twins[0] : undefined
    })
  return file.columns.map((column) => found.get(column) ?? pairing([dataset, file], column, undefined, null))
}

export const converted = (column: Column, factor: number): Column =>
  factor === 1 ? column : { ...column, values: column.values.map((cell) => scaledCell(cell, factor)) }

/** How far a column's figures may be from the true ones through rounding: half a unit in the last place that any has. */
export const roundingOf = ({ values }: Column): number =>
  0.5 * 10 ** -values.reduce((most, cell) => Math.max(most, /^-?\d+\.(\d+)$/.exec(cell)?.[1].length ?? 0), 0)
