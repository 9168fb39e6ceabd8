import type { Series } from '../../reading/series/series'
import { findEdge, findPeriods } from './find-period'
import type { MarkedPeriod } from './season'

/** The part of each series that is fitted. Periods are named by label or number. */
export interface WindowChoice {
  from: string | null
  to: string | null
  /** Windows of single groups, by group key, which take the place of `from` and `to`. */
  windows: { group: string; from: string | null; to: string | null }[]
  /** A null group means every group. */
  exclusions: { group: string | null; period: string; reason: string }[]
}

export const windowOf = (options: WindowChoice, group: string): Pick<WindowChoice, 'from' | 'to'> =>
  options.windows.find((window) => window.group === group) ?? options

/** A series' periods before, inside and after its window, with the exclusions marked. */
export function windowPeriods(
  series: Series,
  options: WindowChoice,
): Record<'before' | 'periods' | 'after', MarkedPeriod[]> {
  const all: MarkedPeriod[] = [...series.periods]
  for (const { group, period, reason } of options.exclusions)
    for (const index of group === null || group === series.key ? findPeriods(all, period) : [])
      all[index] = { ...all[index], exclusion: reason }
  const { from, to } = windowOf(options, series.key)
  const first = (from === null ? null : findEdge(all, from, 'from')) ?? 0
  const end = Math.max(first, ((to === null ? null : findEdge(all, to, 'to')) ?? all.length - 1) + 1)
  return { before: all.slice(0, first), periods: all.slice(first, end), after: all.slice(end) }
}
