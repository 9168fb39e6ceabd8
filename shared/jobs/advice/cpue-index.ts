import { studentMultiplier } from '../../maths/distributions'
import { fitLine, lineAt } from '../../maths/fit-line'
import type { Interval } from '../../maths/interval'
import { sum, sumOf } from '../../maths/summaries'
import { meanCpue, type Period } from '../../reading/series/series'
import type { AdviceSettings } from './settings'

export interface CpueIndex extends Interval {
  estimate: number
  /** The standard error over the estimate; null with under three periods. */
  relativeError: number | null
  degrees: number
}

export type IndexPart = Pick<AdviceSettings, 'indexFrom' | 'indexTo'>
export const WHOLE_SEASON: IndexPart = { indexFrom: null, indexTo: null }

/** The periods with a catch rate in the index's range. With dates, a range such as 48 to 6 wraps round New Year. */
export function indexPeriods(periods: readonly Period[], { indexFrom, indexTo }: IndexPart): Period[] {
  const [from, to] = [indexFrom ?? -Infinity, indexTo ?? Infinity]
  return periods.filter((period, index) => {
    const place = period.number ?? index + 1
    const inside = from > to && period.day !== null ? place >= from || place <= to : place >= from && place <= to
    return period.cpue !== null && period.effort && inside
  })
}

/** Log-normal limits about an estimate; none without an error. */
export function logNormalLimits(
  estimate: number,
  relativeError: number | null,
  degrees: number,
  level: number,
): Interval {
  const factor = relativeError === null ? Infinity : Math.exp(studentMultiplier(level, degrees) * relativeError)
  return { estimate, lower: estimate / factor, upper: Number.isFinite(factor) ? estimate * factor : null }
}

/**
 * Miller and Mohn's index: mean catch rate, weighted by effort. Its error comes from the scatter about the season's
 * trend, since the fall itself is real and not noise.
 */
export function cpueIndex(periods: readonly Period[], covered: IndexPart, level: number): CpueIndex | null {
  const part = indexPeriods(periods, covered)
  const estimate = meanCpue(part)
  if (!estimate) return null
  const efforts = part.map((period) => period.effort ?? 0)
  const trend = fitLine(
    part.map((_, index) => index),
    part.map((period) => period.cpue ?? 0),
    efforts,
  )
  const squares = sumOf(part, (period, index) => (efforts[index] * ((period.cpue ?? 0) - lineAt(trend, index))) ** 2)
  const relativeError =
    trend.degrees < 1 ? null : Math.sqrt((squares * part.length) / trend.degrees) / sum(efforts) / estimate
  return {
    ...logNormalLimits(estimate, relativeError, trend.degrees, level),
    estimate,
    relativeError,
    degrees: trend.degrees,
  }
}
