import { groupBy } from '../../maths/group-by'
import type { Period } from '../../reading/series/series'
import { yearOf } from '../../table/calendar'

/** A series of more months than this is of several seasons. */
const LONGEST_SEASON = 18

/**
 * The years of a long monthly series, each with the indices of its first and last months. Undated months are counted in
 * twelves. Empty for a single season.
 */
export function yearsOf({
  periods,
  monthly,
}: {
  periods: readonly Period[]
  monthly?: boolean
}): { year: number; from: number; to: number }[] {
  if (!monthly || periods.length <= LONGEST_SEASON) return []
  const yearAt = (at: number): number => {
    const { day, number } = periods[at]
    return day === null ? Math.ceil((number ?? at + 1) / 12) : yearOf(day)
  }
  return [...groupBy(periods.keys(), yearAt)].map(([year, own]) => ({ year, from: own[0], to: own[own.length - 1] }))
}
