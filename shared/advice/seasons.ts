import { assess, plainOptions } from '../assessment/assess'
import { compareEfforts, type NamedResult } from '../assessment/details'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { roleScore } from '../guessing/header-roles'
import { mapInterval, type Interval } from '../numerics/interval'
import type { Series, Stocks } from '../series/series'
import { cpueIndex, type CpueIndex } from './cpue-index'
import type { AdviceSettings } from './settings'

export interface SeasonRow {
  year: string
  result: Result
  index: CpueIndex | null
  efforts: NamedResult[]
  /** The next season's stock less what this one left. Null unless both fits can be used and the years are adjacent. */
  production: { estimate: number; lower: number | null; upper: number | null } | null
}

export const yearColumn = (series: Series): string | undefined =>
  Object.keys(series.group).find((name) => roleScore(name, 'year') > 0)

/** The groups that differ from this one only in their year, oldest first. */
export function seasonsOf(stocks: Stocks, series: Series): Series[] {
  const year = yearColumn(series)
  if (year === undefined) return []
  const alike = stocks.groups.filter(({ group }) =>
    Object.keys(group).every((name) => name === year || group[name].toLowerCase() === series.group[name].toLowerCase()),
  )
  return alike.sort((a, b) => a.group[year].localeCompare(b.group[year], 'en', { numeric: true }))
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

/** What was left when fishing stopped, which is after any catch beyond the window. */
export const leftAtEnd = ({ remaining, laterCatch }: Result): Interval =>
  mapInterval(remaining, (stock) => Math.max(0, stock - laterCatch))

export function seasonRows(stocks: Stocks, series: Series, options: Options, settings: AdviceSettings): SeasonRow[] {
  const rows = seasonsOf(stocks, series).map((season) => ({
    year: season.group[yearColumn(season) ?? ''],
    result: assess(season, plainOptions(options)),
    index: cpueIndex(season.periods, settings, options.level),
    efforts: compareEfforts(stocks, season, options),
  }))
  return rows.map((row, at) => {
    const next = rows[at + 1]
    const usable =
      next &&
      !(parseInt(next.year) - parseInt(row.year) > 1) &&
      [row, next].every(({ result }) => result.verdict.grade !== 'unacceptable')
    return { ...row, production: usable ? difference(next.result.available, leftAtEnd(row.result)) : null }
  })
}
