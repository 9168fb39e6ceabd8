import type { Finding, Remedy } from '../findings/finding'
import { message, type Message, type MessageKey } from '../messages/message'
import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { rowReaders, type RowReaders } from '../series/row-readers'
import type { PeriodName } from '../series/series'
import type { Column, Table } from '../table/table'

/** A doubt about what the rows mean. It lowers the grade of the groups that it bears on until it is answered. */
export interface Doubt {
  finding: Finding
  /** The keys of those groups, or null for all. */
  groups: ReadonlySet<string> | null
}

/** A cell that looks mistyped. `at` is its place among the examined rows. */
export interface Suspect {
  at: number
  column: Column
  why: Message
  /** Excluding the row's period takes the harm away. */
  excludable?: boolean
  harmless?: boolean
}

/** Beyond this many rows, the checks look at an even sample of them. */
const MOST_EXAMINED = 100_000
const SAMPLED = 40_000

/** The rows that the checks look at, each with its group and period. */
export interface Examined {
  table: Table
  recipe: Recipe
  readers: RowReaders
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
  const stride = all.length > MOST_EXAMINED ? Math.ceil(all.length / SAMPLED) : 1
  const rows =
    stride === 1 ? all : Uint32Array.from({ length: Math.ceil(all.length / stride) }, (_, at) => all[at * stride])
  const readers = rowReaders(table, recipe, rows, unit)
  const groupOf = rows.map(readers.grouping.of)
  const periodOf = Array.from(rows, (row) => readers.periods?.of(row))
  const seen: Set<PeriodName | undefined>[] = []
  const shared = periodOf.some(
    (period, at) => (seen[groupOf[at]] ??= new Set()).size === seen[groupOf[at]].add(period).size,
  )
  return {
    table,
    recipe,
    readers,
    rows,
    groupOf,
    periodOf,
    shared,
    keyOf: (group) => groupKey(readers.grouping.labels[group]),
    whole: stride === 1,
  }
}

export const changeOf = (change: Partial<Recipe>, label: Message, usual = false): Remedy => ({
  kind: 'recipe',
  change,
  label,
  usual,
})

/** The remedy that says a doubt has been looked into. */
export const confirmation = ({ confirmed }: Recipe, id: string, label: MessageKey): Remedy =>
  changeOf({ confirmed: [...confirmed, id] }, message(label))
