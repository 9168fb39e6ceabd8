// Which rows the checks look at closely. In a large logbook every row is screened, and only some become observations.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { amountsOf } from '../../table/cells'
import { findColumns, type Column, type Table } from '../../table/table'
import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { holds } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { rowReaders, type RowReaders } from '../series/row-readers'
import type { Stocks } from '../series/series'
import { isPlaceholder, observe, type Observation } from './observations'

/** A table of more rows than this is thinned to about `SAMPLED`, unless it has few rows in each period. */
const MOST_EXAMINED = 100_000
const SAMPLED = 20_000
const START = 5000
export const MANY_ROWS_A_PERIOD = 4
/** So many rows of each label show whether it is rare, and so many of the largest amounts are judged. */
const FIRST_ROWS = 3
const MOST_LARGE = 100

/** The rows that the checks look at. */
export interface Examined {
  table: Table
  recipe: Recipe
  readers: RowReaders
  observations: Observation[]
  /** The observations of each group, by its number. */
  byGroup: Observation[][]
  keyOf: (group: number) => string
  /** False where the observations are a sample of the rows. */
  whole: boolean
  /** Some period of some group has several rows. */
  shared: boolean
}

/** For each of a column's cells, how many of its rows must be looked at. */
type Quota = [Column, Uint8Array]

function largeAmounts(column: Column): Quota {
  const amounts = amountsOf(column.values)
  const least = amounts.toSorted().at(-MOST_LARGE) ?? 0
  const isLarge = (code: number): boolean => amounts[code] >= least || isPlaceholder(column.values[code])
  return [column, Uint8Array.from(amounts, (_, code) => Number(isLarge(code)))]
}

function rarerSign(column: Column): Quota {
  const negative = column.values.map((cell) => /^-|^[SWO]|[SWO]$/i.test(cell))
  const usual = 2 * negative.filter(Boolean).length > negative.length
  return [column, Uint8Array.from(negative, (sign) => Number(sign !== usual))]
}

/** The rows in which a slip could stand: the first of each label and period, the largest amounts, and positions of the rarer sign. */
function screenedRows(table: Table, recipe: Recipe, rows: Uint32Array): Set<number> {
  const { by, period, position, effort } = recipe
  const labels = table.columns.filter(
    ({ name }) => by.includes(name) || name === period || holds(recipe, name, 'season'),
  )
  const quotas = [
    ...labels.map((column): Quota => [column, new Uint8Array(column.values.length).fill(FIRST_ROWS)]),
    ...findColumns(table, [...recipe.catch, effort]).map(largeAmounts),
    ...findColumns(table, position ? [position.latitude, position.longitude] : []).map(rarerSign),
  ]
  const found = new Set<number>()
  for (const [{ codes }, quota] of quotas.filter(([, own]) => own.some(Boolean)))
    for (let at = 0; at < rows.length; at++)
      if (quota[codes[rows[at]]] > 0) {
        quota[codes[rows[at]]]--
        found.add(rows[at])
      }
  return found
}

/** An even sample of some rows, or all of them if they are few. */
export function thinned(rows: Uint32Array): Uint32Array {
  const stride = rows.length <= MOST_EXAMINED ? 1 : Math.ceil(rows.length / SAMPLED)
  return stride === 1
    ? rows
    : Uint32Array.from({ length: Math.ceil(rows.length / stride) }, (_, at) => rows[at * stride])
}

export const periodCount = ({ groups }: Stocks): number => sumOf(groups, ({ periods }) => periods.length)

export function examine({ table, recipe, rows: all, unit, stocks }: Built): Examined {
  const sample = all.length < MANY_ROWS_A_PERIOD * periodCount(stocks) ? all : thinned(all)
  const whole = sample === all
  const screened = whole ? new Set<number>() : screenedRows(table, recipe, all)
  const rows = whole ? all : Uint32Array.from(new Set([...sample, ...screened])).sort()
  const readers = rowReaders(table, recipe, rows, unit)
  const observations = observe(readers, rows, (row) => (screened.has(row) ? 1 : all.length / sample.length))
  const byGroup = [...groupBy(observations, ({ group }) => group).values()]
  const shared = !whole || byGroup.some((own) => new Set(own.map(({ period }) => period)).size < own.length)
  const keyOf = (group: number): string => groupKey(readers.grouping.labels[group])
  return { table, recipe, readers, observations, byGroup, keyOf, whole, shared }
}

/** The first rows of a large table. A check that compares the rows of one haul needs these, since a sample parts them. */
export const examineStart = (built: Built): Examined => examine({ ...built, rows: built.rows.subarray(0, START) })
