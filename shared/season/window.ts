import { sumOf } from '../numerics/summaries'
import type { Period, Series } from '../series/series'
import { findEdge, findPeriod } from './find-period'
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

/** A series' periods inside its window, with the exclusions marked, and the catch taken before and after the window. */
export function windowPeriods(
  series: Series,
  options: WindowChoice,
): { periods: MarkedPeriod[]; earlierCatch: number; laterCatch: number } {
  const all: MarkedPeriod[] = [...series.periods]
  for (const { group, period, reason } of options.exclusions) {
    const index = group === null || group === series.key ? findPeriod(all, period) : -1
    if (index >= 0) all[index] = { ...all[index], exclusion: reason }
  }
  const { from, to } = windowOf(options, series.key)
  const first = (from === null ? null : findEdge(all, from, 'from')) ?? 0
  const end = Math.max(first, ((to === null ? null : findEdge(all, to, 'to')) ?? all.length - 1) + 1)
  const caught = (periods: Period[]): number => sumOf(periods, (period) => period.catch ?? 0)
  return {
    periods: all.slice(first, end),
    earlierCatch: caught(all.slice(0, first)),
    laterCatch: caught(all.slice(end)),
  }
}
