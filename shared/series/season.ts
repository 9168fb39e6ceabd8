import { windowOf, type Options } from '../estimators/options'
import { sumOf } from '../numerics/summaries'
import { findEdge, findPeriod } from './find-period'
import type { Period, Series } from './series'

export interface SeasonPeriod extends Period {
  /** The catch before this period, since the window's start. */
  before: number
  /** The same, plus half of its own under the `mid` convention. */
  cumulativeCatch: number
  /** Whether its catch rate is fitted. Its catch is removed in any case. */
  used: boolean
  /** Why the user excluded it, if they did. */
  exclusion?: string
}

/** A period whose catch rate is fitted, and which therefore has all its numbers. */
export interface UsedPeriod extends SeasonPeriod {
  catch: number
  effort: number
  cpue: number
}

/** The part of a series that is fitted. */
export interface Season {
  periods: SeasonPeriod[]
  used: UsedPeriod[]
  totalCatch: number
  /** The share of its own catch that a period's cumulative catch holds. */
  ownShare: number
}

export type MarkedPeriod = Period & { exclusion?: string }

export const isUsed = (period: SeasonPeriod): period is UsedPeriod => period.used

export function seasonOf(marked: readonly MarkedPeriod[], ownShare: number): Season {
  let total = 0
  const periods = marked.map((period): SeasonPeriod => {
    const before = total
    total += period.catch ?? 0
    // Landings of zero beside a sampled catch rate leave nothing to fit.
    const used =
      period.exclusion === undefined && period.cpue !== null && period.catch !== null && (period.effort ?? 0) > 0
    return Object.assign({}, period, { before, cumulativeCatch: before + ownShare * (period.catch ?? 0), used })
  })
  return { periods, used: periods.filter(isUsed), totalCatch: total, ownShare }
}

/** A series' periods inside its window, with the exclusions marked, and the catch taken before and after the window. */
export function windowPeriods(
  series: Series,
  options: Options,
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

export const isWholeNumbered = (season: Season): boolean =>
  season.periods.every((period) => Number.isInteger(period.catch ?? 0))
