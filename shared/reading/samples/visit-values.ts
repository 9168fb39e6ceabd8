// What the rows of one visit say of it: its size, and every column that has one value there.
import { distinctBy } from '../../maths/group-by'
import { mean, median, sumOf } from '../../maths/summaries'
import { amountReader, isMissing, isNumber } from '../../table/cells'
import { columnNamed, findColumn, fold, type Column, type Table } from '../../table/table'
import { factorTo } from '../../table/units'
import { message, Refusal, type Parameters } from '../../words/message'
import type { Recipe } from '../recipe/recipe'
import { hasMark, holds, meaningOf } from '../recipe/roles'
import { suspectCell } from '../series/row-findings'
import type { Sample } from '../series/series'

/** Whether a grouping column parts one visit's catch, as species and life stage do. */
export const partsCatch = (name: string, recipe: Recipe): boolean =>
  name === recipe.species || holds(recipe, name, 'species', 'class', 'length')

const textOf = ({ type }: Column, cell: string): string => (type === 'date' ? cell.slice(0, 10) : cell.trim())

/** The distinct values that a column has in some rows. */
export function valuesIn(column: Column, rows: readonly number[]): string[] {
  const cells = [...new Set(rows.map((row) => column.codes[row]))].map((code) => textOf(column, column.values[code]))
  const filled = cells.filter((cell) => !isMissing(cell))
  return filled.length < 2 ? filled : distinctBy(filled, fold)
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
  /** A cell that is far from the rest of its visit, and was passed over. */
  stray?: Parameters
}

/** Rows of one table that describe one stretch of water. */
export interface Stretch {
  table: Table
  rows: readonly number[]
}

/** An area's columns: one of square metres, or a length and one or more widths, of which the mean is taken. */
function sidesOf(recipe: Recipe): { length?: string; widths: string[] } {
  const isAcross = (name: string): boolean => hasMark(recipe, name, 'width')
  const [length, ...widths] = recipe.area.toSorted((a, b) => Number(isAcross(a)) - Number(isAcross(b)))
  if (widths.length > 1 && (isAcross(length) || !widths.every(isAcross))) throw new Refusal('input.areaColumns')
  return { length, widths }
}

/** The size of one stretch. Each column is read from the first table that has it. */
export function extentOf(recipe: Recipe, sources: readonly Stretch[]): Extent {
  const notes: Pick<Extent, 'uneven' | 'stray'> = {}
  function read(name: string, wanted: 'metres' | 'squareMetres'): number | null {
    const source = sources.find(({ table }) => findColumn(table.columns, name))
    if (!source) return null
    const { table, rows } = source
    const column = columnNamed(table, name)
    const sizeAt = amountReader(table, column)
    const filled = rows.filter((row) => sizeAt(row) > 0)
    if (filled.length === 0) return null
    const usual = median(filled.map(sizeAt))
    const isNear = (row: number): boolean => Math.abs(Math.log(sizeAt(row) / usual)) <= Math.log(2)
    const values = valuesIn(column, filled.filter(isNear)).map(Number)
    if (values.length > 1) notes.uneven = column.name
    const stray = filled.find((row) => !isNear(row))
    if (stray !== undefined)
      notes.stray = suspectCell(table, recipe, column, stray, message('suspect.extent', { usual })).params
    return mean(values) * factorTo(wanted, meaningOf(recipe, column.name).unit)
  }
  const { length, widths } = sidesOf(recipe)
  const first = length === undefined ? null : read(length, widths.length > 0 ? 'metres' : 'squareMetres')
  const across = widths.flatMap((name) => read(name, 'metres') ?? [])
  const area = widths.length === 0 ? first : first && across.length > 0 ? first * mean(across) : null
  const reach = recipe.reach !== null ? read(recipe.reach, 'metres') : widths.length > 0 ? first : null
  return { area, reach, ...notes }
}

/** The size of several stretches that are one sample. */
export function summedExtent(parts: readonly Extent[]): Extent {
  const total = (side: 'area' | 'reach'): number | null =>
    parts.length > 0 && parts.every((part) => part[side]) ? sumOf(parts, (part) => part[side] ?? 0) : null
  return {
    area: total('area'),
    reach: total('reach'),
    uneven: parts.find(({ uneven }) => uneven)?.uneven,
    stray: parts.find(({ stray }) => stray)?.stray,
  }
}
