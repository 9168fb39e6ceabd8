// What the rows of one visit say of it: its size, and every column that has one value there.
import { inMetres, inSquareMetres, isWidth } from '../guessing/guess-measures'
import { hasRole } from '../guessing/header-roles'
import { groupBy } from '../numerics/group-by'
import { mean, sumOf } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import type { Sample } from '../series/series'
import { amountFault, cellRefusal, isMissing, isNumber } from '../table/cells'
import { cellAt, columnNamed, findColumn, fold, type Column, type ColumnHead, type Table } from '../table/table'

/** Whether a grouping column parts one visit's catch, as species and life stage do. */
export const partsCatch = (name: string, { species }: Recipe): boolean =>
  name === species || hasRole(name, 'species') || (hasRole(name, 'class') && !hasRole(name, 'site', 'visit'))

const textOf = ({ type }: Column, cell: string): string => (type === 'date' ? cell.slice(0, 10) : cell.trim())

/** The distinct values that a column has in some rows. */
export function valuesIn(column: Column, rows: readonly number[]): string[] {
  const cells = [...new Set(rows.map((row) => column.codes[row]))].map((code) => textOf(column, column.values[code]))
  return [
    ...groupBy(
      cells.filter((cell) => !isMissing(cell)),
      fold,
    ).values(),
  ].map(([first]) => first)
}

/** The columns that have at most one value in each set of rows, and a value in some. */
export const steadyColumns = (columns: readonly Column[], sets: readonly (readonly number[])[]): Column[] =>
  columns.filter(
    (column) =>
      sets.every((rows) => valuesIn(column, rows).length <= 1) && column.values.some((cell) => !isMissing(cell)),
  )

export const traitsIn = (columns: readonly Column[], rows: readonly number[]): Sample['traits'] =>
  Object.fromEntries(
    columns.flatMap((column): [string, string | number][] => {
      const [value] = valuesIn(column, rows)
      if (value === undefined) return []
      return column.type !== 'number' ? [[column.name, value]] : isNumber(value) ? [[column.name, Number(value)]] : []
    }),
  )

export interface Extent {
  area: number | null
  reach: number | null
  /** A column that gave several values, of which the mean was taken. */
  uneven?: string
}

/** Rows of one table that describe one stretch of water. */
export interface Stretch {
  table: Table
  rows: readonly number[]
}

/** The size of one stretch. Each column is read from the first table that has it. */
export function extentOf(recipe: Recipe, sources: readonly Stretch[]): Extent {
  let uneven: string | undefined
  function read(name: string, factor: (head: ColumnHead) => number): number | null {
    const source = sources.find(({ table }) => findColumn(table.columns, name))
    if (!source) return null
    const column = columnNamed(source.table, name)
    const bad = source.rows.find((row) => amountFault(cellAt(column, row)))
    if (bad !== undefined)
      throw cellRefusal(source.table, column, bad, amountFault(cellAt(column, bad)) ?? 'cell.notNumber')
    const values = valuesIn(column, source.rows)
      .map(Number)
      .filter((value) => value > 0)
    if (values.length > 1) uneven = column.name
    return values.length > 0 ? mean(values) * factor(column) : null
  }
  const names = recipe.area.toSorted(
    (a, b) =>
      Number(isWidth({ name: a, type: 'number', unit: '' })) - Number(isWidth({ name: b, type: 'number', unit: '' })),
  )
  const [first, second] = names.map((name) => read(name, names.length === 1 ? inSquareMetres : inMetres))
  return {
    area: names.length === 2 ? first && second && first * second : (first ?? null),
    reach: recipe.reach !== null ? read(recipe.reach, inMetres) : names.length === 2 ? first : null,
    uneven,
  }
}

/** The size of several stretches that are one sample. */
export function summedExtent(parts: readonly Extent[]): Extent {
  const total = (side: 'area' | 'reach'): number | null =>
    parts.length > 0 && parts.every((part) => part[side]) ? sumOf(parts, (part) => part[side] ?? 0) : null
  return { area: total('area'), reach: total('reach'), uneven: parts.find(({ uneven }) => uneven)?.uneven }
}
