import { sumOf } from '../../maths/summaries'
import type { RowReaders } from '../series/row-readers'
import type { PeriodName } from '../series/series'

/** One row in Fishdown's own terms. The data checks read these, and go back to the table only to point at a cell. */
export interface Observation {
  row: number
  /** Its place among the observations. */
  at: number
  group: number
  period: PeriodName | undefined
  /** The sum of the catch columns, or NaN if any of them is blank. */
  catch: number
  /** The same with blanks taken as zero. */
  knownCatch: number
  /** NaN where it is missing. */
  effort: number
  /** How many rows it stands for, where only a sample is observed. */
  weight: number
}

export function observe(
  { grouping, periods, catches, effortOf }: RowReaders,
  rows: Uint32Array,
  weightOf: (row: number) => number = () => 1,
): Observation[] {
  return Array.from(rows, (row, at) => {
    const caught = sumOf(catches, (read) => read(row))
    const knownCatch = caught >= 0 ? caught : sumOf(catches, (read) => read(row) || 0)
    const period = periods?.of(row)
    return {
      row,
      at,
      group: grouping.of(row),
      period,
      catch: caught,
      knownCatch,
      // The effort of a row with no period is never used, so a bad cell there is not refused.
      effort: periods && !period ? NaN : effortOf(row),
      weight: weightOf(row),
    }
  })
}

export const hasRate = (one: Observation): boolean => one.catch > 0 && one.effort > 0

export const logRate = (one: Observation): number => Math.log(one.catch / one.effort)

export const totalCatch = (some: readonly Observation[]): number => sumOf(some, (one) => one.weight * one.knownCatch)

export const inOwnPeriods = (some: readonly Observation[]): boolean =>
  new Set(some.map(({ period, at }) => period ?? at)).size === some.length

export const isPlaceholder = (cell: string): boolean => /^9{3,}(\.9+)?$/.test(cell)
