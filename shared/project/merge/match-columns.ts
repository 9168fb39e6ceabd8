// Which of a dataset's columns each column of a file belongs in.
import { meaningOf, type WithRoles } from '../../reading/recipe/roles'
import { isNumber } from '../../table/cells'
import type { ColumnMatch } from '../../table/edits'
import { unitFactor } from '../../table/parse-quantity'
import { findColumn, fold, type Column, type ColumnHead } from '../../table/table'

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

const unitOf = ({ unit }: ColumnHead): string => (['unknown', 'number', 'fish'].includes(unit) ? '' : fold(unit))
const isMeasure = (unit: string): boolean => unitFactor(unit, unit) !== null

function pairing(column: Column, twin: Column | undefined, by: Pairing['by']): Pairing {
  const plain = { from: column.name, to: twin?.name ?? null, by, units: null, factor: 1, open: false }
  if (!twin || unitOf(column) === unitOf(twin)) return plain
  const units: [string, string] = [column.unit, twin.unit]
  const factor = unitFactor(...units)
  if (factor !== null) return { ...plain, units, factor }
  // The same header with its unit left off is the same column. Under another header, a missing unit may hide a real change.
  const doubtful = by === 'role' ? units.some(isMeasure) || units.every(Boolean) : units.every(Boolean)
  return { ...plain, units, open: by !== 'choice' && doubtful }
}

/** Columns can stand for each other if they have one type and role, and belong to the same pass and part of the catch. */
function kindOf({ known }: Side, { name, type }: Column): string | null {
  const { role, pass, part = '' } = meaningOf(known, name)
  return role === 'unused' ? null : JSON.stringify([role, type, pass, fold(part)])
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
      if (twin === null || (twin && free().includes(twin))) found.set(column, pairing(column, twin ?? undefined, by))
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
  match('role', (column) => {
    const kind = kindOf(file, column)
    const twins = free().filter((twin) => kind !== null && kindOf(dataset, twin) === kind)
    return twins.length === 1 && left().filter((other) => kindOf(file, other) === kind).length === 1
      ? twins[0]
      : undefined
  })
  return file.columns.map((column) => found.get(column) ?? pairing(column, undefined, null))
}

/** A column's figures times a factor. Twelve digits leave out the dust of binary fractions. */
export const converted = (column: Column, factor: number): Column =>
  factor === 1
    ? column
    : {
        ...column,
        values: column.values.map((cell) =>
          isNumber(cell) ? String(Number((Number(cell) * factor).toPrecision(12))) : cell,
        ),
      }

/** How far a column's figures may be from the true ones through rounding: half a unit in the last place that any has. */
export const roundingOf = ({ values }: Column): number =>
  0.5 * 10 ** -values.reduce((most, cell) => Math.max(most, /^-?\d+\.(\d+)$/.exec(cell)?.[1].length ?? 0), 0)
