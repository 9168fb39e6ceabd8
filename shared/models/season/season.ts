import { inStandardEffort } from '../../reading/series/fleets'
import type { Period, Sample, Survey } from '../../reading/series/series'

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
  /** How much of a period's own catch its cumulative catch includes: a half for `mid`, none for `start`. */
  ownShare: number
  /** The catch is a weight. */
  weighed?: boolean
  sample?: Sample
  survey?: Survey
  fleets?: string[]
  monthly?: boolean
  /** The catches between the pre-season survey (`prior`) and the window. Left out unless this group was surveyed. */
  sinceSurvey?: number[]
  /** The same area's earlier seasons, where the analysis learns from them. */
  past?: Season[]
}

export type MarkedPeriod = Period & { exclusion?: string }

export const isUsed = (period: SeasonPeriod): period is UsedPeriod => period.used

export function seasonOf(marked: readonly MarkedPeriod[], ownShare: number): Season {
  let total = 0
  const periods = marked.map((period): SeasonPeriod => {
    const before = total
    total += period.catch ?? 0
    // A period can have a sampled catch rate but no effort, if its landings were given as zero.
    const used =
      period.exclusion === undefined && period.cpue !== null && period.catch !== null && (period.effort ?? 0) > 0
    return Object.assign({}, period, { before, cumulativeCatch: before + ownShare * (period.catch ?? 0), used })
  })
  return { periods, used: periods.filter(isUsed), totalCatch: total, ownShare }
}

export const isWholeNumbered = (season: Season): boolean =>
  season.periods.every((period) => Number.isInteger(period.catch ?? 0))

/** A season of several fleets, with its efforts in the unit of one. */
export function inStandardSeason(season: Season, powers: readonly number[]): Season {
  const periods = season.periods.map((period) => inStandardEffort(period, powers))
  return { ...season, periods, used: periods.filter(isUsed) }
}
