import type { Interval } from '../../maths/interval'
import { assess, plainOptions } from '../../models/assessment/assess'
import { compareEfforts, type NamedResult } from '../../models/assessment/details'
import type { Options } from '../../models/fitting/options'
import { usableAccount, type Result } from '../../models/fitting/result'
import { seasonBefore, seasonName, seasonsOf } from '../../reading/series/areas'
import type { Series, Stocks } from '../../reading/series/series'
import { cpueIndex, type CpueIndex } from './cpue-index'
import { indexChange, type IndexChange } from './index-change'
import type { AdviceSettings } from './settings'

/** A season with under this share of the usual periods is short, and may still be open. */
export const SHORT_SEASON = 0.75

export interface SeasonRow {
  year: string
  result: Result
  index: CpueIndex | null
  /** Mean CPUE against the year before, over the same periods. */
  change: IndexChange | null
  efforts: NamedResult[]
  /** The next season's stock less what this one left. Null unless both fits can be used and the years are adjacent. */
  production: { estimate: number; lower: number | null; upper: number | null } | null
}

/** The limits of a difference of two independent estimates, from their own limits (Zou and Donner's recovered variances). */
function difference(next: Interval, left: Interval): SeasonRow['production'] {
  if (next.estimate === null || left.estimate === null) return null
  const estimate = next.estimate - left.estimate
  return {
    estimate,
    lower: left.upper === null ? null : estimate - Math.hypot(next.estimate - next.lower, left.upper - left.estimate),
    upper: next.upper === null ? null : estimate + Math.hypot(next.upper - next.estimate, left.estimate - left.lower),
  }
}

export function seasonRows(stocks: Stocks, series: Series, options: Options, settings: AdviceSettings): SeasonRow[] {
  const seasons = seasonsOf(stocks, series)
  const results = new Map(seasons.map((season) => [season, assess(season, plainOptions(options))]))
  return [...results].map(([season, result]) => {
    const next = [...results].find(([other]) => seasonBefore(seasons, other) === season)?.[1]
    return {
      year: seasonName(season),
      result,
      index: cpueIndex(season.periods, settings, options.level),
      change: indexChange(season, seasonBefore(seasons, season), options, settings),
      efforts: compareEfforts(stocks, season, options),
      production: next ? difference(usableAccount(next).available, usableAccount(result).left) : null,
    }
  })
}
