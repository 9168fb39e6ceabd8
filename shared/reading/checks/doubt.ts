import { groupBy } from '../../maths/group-by'
import type { Column, Table } from '../../table/table'
import type { Message } from '../../words/message'
import type { Finding } from '../finding'
import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { rowReaders, type RowReaders } from '../series/row-readers'
import type { PeriodName } from '../series/series'
import { observe, type Observation } from './observations'

export { changeOf, confirmation } from '../series/row-findings'

/** A doubt about what the rows mean. It lowers the grade of the groups that it bears on until it is answered. */
export interface Doubt {
  finding: Finding
  /** The keys of those groups, or null for all. */
  groups: ReadonlySet<string> | null
}

/** A cell that looks mistyped. */
export interface Suspect {
  of: Observation
  column: Column
  why: Message
  /** Excluding the row's period takes the harm away. */
  excludable?: boolean
  harmless?: boolean
}

/** Rows that are left out or wrong bias the estimate once they hold this share of the fishing. */
export const MATERIAL = 0.02

/** Beyond this many rows, the checks look at an even sample of them. */
const MOST_EXAMINED = 100_000
const SAMPLED = 40_000

/** The rows that the checks look at. */
export interface Examined {
  table: Table
  recipe: Recipe
  readers: RowReaders
  observations: Observation[]
  /** The observations of each group, by its number. */
  byGroup: Observation[][]
  /** The row, group and period of each observation. */
  rows: Uint32Array
  groupOf: Uint32Array
  periodOf: (PeriodName | undefined)[]
  keyOf: (group: number) => string
  /** False where `rows` is a sample. */
  whole: boolean
  /** Some period of some group has several rows. */
  shared: boolean
}

export function examine(table: Table, recipe: Recipe, all: Uint32Array, unit: string): Examined {
  const whole = all.length <= MOST_EXAMINED
  const stride = Math.ceil(all.length / SAMPLED)
  const rows = whole ? all : Uint32Array.from({ length: Math.ceil(all.length / stride) }, (_, at) => all[at * stride])
  const readers = rowReaders(table, recipe, rows, unit)
  const observations = observe(readers, rows)
  const byGroup = [...groupBy(observations, ({ group }) => group).values()]
  const groupOf = rows.map((_, at) => observations[at].group)
  const periodOf = observations.map(({ period }) => period)
  const shared = byGroup.some((own) => new Set(own.map(({ period }) => period)).size < own.length)
  const keyOf = (group: number): string => groupKey(readers.grouping.labels[group])
  return { table, recipe, readers, observations, byGroup, rows, groupOf, periodOf, keyOf, whole, shared }
}
