import { message } from '../messages/message'
import { studentMultiplier } from '../numerics/distributions'
import { findMinimum } from '../numerics/find-minimum'
import { fitLine, lineAt, lineR2, residualVariance, slopeError, type Line } from '../numerics/fit-line'
import { finiteOrNull, mean } from '../numerics/summaries'
import type { Season } from '../series/season'
import { atLeast, noEstimate, withLimits, type Estimator, type Limits } from './estimator'

/** Each period's effort. Where it is missing, it is the catch over the mean of the neighbouring catch rates. */
function efforts({ periods }: Season): number[] {
  return periods.map((period, index) => {
    if (period.effort !== null) return period.effort
    const neighbours = [
      periods.findLast((other, at) => at < index && other.used),
      periods.find((other, at) => at > index && other.used),
    ]
    return (period.catch ?? 0) / mean(neighbours.flatMap((other) => other?.cpue ?? []))
  })
}

/**
 * The stocks whose sum of squares is within the F threshold for some q. For one q they are those with
 * ln N = ȳ + qĒ − ln q ± √((t²s² − Sxx(q − q̂)²)/n), so the limits are the extremes of that over q. Searching over q
 * rather than N avoids the two minima that the sum can have.
 */
function limitsOf(line: Line, multiplier: number): Limits {
  const reach = multiplier * slopeError(line)
  const [least, most] = [-line.slope - reach, -line.slope + reach]
  if (most <= 0) return { lower: 0, upper: null }
  function logStock(q: number, side: number): number {
    const slack = Math.sqrt((Math.max(0, reach ** 2 - (q + line.slope) ** 2) * line.spreadX) / line.weight)
    return line.meanY + q * line.meanX - Math.log(q) + side * slack
  }
  const lower = Math.exp(findMinimum((q) => logStock(q, -1), Math.max(least, most * 1e-9), most).value)
  const upper =
    least > 0
      ? Math.exp(-findMinimum((logQ) => -logStock(Math.exp(logQ), 1), Math.log(least), Math.log(most)).value)
      : Infinity
  return { lower, upper: Number.isFinite(upper) ? upper : null }
}

/** DeLury (1947): the logarithm of catch rate falls in a line with cumulative effort. Checked against FSA. */
export const delury: Estimator = {
  id: 'delury',
  name: 'method.delury',
  use: 'method.delury.use',
  description: 'method.delury.text',
  family: 'closed',
  options: ['cumulative'],
  fewestPeriods: 3,
  objection({ used }) {
    const empty = used.find((period) => period.cpue === 0)
    return empty ? message('reason.zeroCatch', { period: empty.label }) : null
  },
  fit(season, options, pointOnly) {
    let total = 0
    const cumulativeEffort = efforts(season).map((effort) => (total += effort) - (1 - season.ownShare) * effort)
    const line = fitLine(
      cumulativeEffort.filter((_, index) => season.periods[index].used),
      season.used.map((period) => Math.log(period.cpue)),
    )
    if (!(line.spreadX > 0)) return noEstimate(season.totalCatch, 'reason.noDecline')
    const multiplier = studentMultiplier(options.level, line.degrees)
    const limits = (): Limits =>
      atLeast(season.totalCatch, pointOnly ? { lower: 0, upper: null } : limitsOf(line, multiplier))
    const guessed = season.periods.filter((period) => period.effort === null).map((period) => period.label)
    const shown = {
      r2: lineR2(line),
      line,
      cumulativeEffort,
      expected: cumulativeEffort.map((effort) => finiteOrNull(Math.exp(lineAt(line, effort)))),
      notes: guessed.length > 0 ? [message('note.effortGuessed', { periods: guessed })] : [],
    }
    const q = -line.slope
    if (q <= 0) return { ...noEstimate(limits().lower, 'reason.noDecline'), ...shown }
    const stock = Math.exp(lineAt(line, 0)) / q
    const error =
      stock * Math.sqrt(residualVariance(line) * (1 / line.weight + (line.meanX - 1 / q) ** 2 / line.spreadX))
    return {
      n0: withLimits(stock, error, multiplier, options, limits),
      q: { estimate: q, se: slopeError(line) },
      ...shown,
    }
  },
}
