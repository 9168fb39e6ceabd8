import { findMinimum } from '../../../maths/find-minimum'
import { fitLine, lineAt, lineR2, residualVariance, slopeError, type Line } from '../../../maths/fit-line'
import type { Limits } from '../../../maths/interval'
import { finiteOrNull, mean } from '../../../maths/summaries'
import { message } from '../../../words/message'
import { atLeast, noDecline, withLimits } from '../../fitting/fit'
import { limitMultiplier } from '../../fitting/multiplier'
import type { Season } from '../../season/season'
import type { Estimator } from '../estimator'
import { CLOSED_PARTS, TRY_LIKELIHOOD } from './parts'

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
 * DeLury's limits: the range of stocks whose sum of squares is within the F threshold for some q. For one q, that is
 *
 *     ln N = ȳ + q·Ē − ln q ± √((t²·s² − Sxx·(q − q̂)²) / n)
 *
 * where ȳ and Ē are the means of log catch rate and cumulative effort, Sxx is the sum of squares of that effort, s² the
 * residual variance and t the multiplier. The limits are the extremes over q. Searching over N instead can meet two minima.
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
  ...CLOSED_PARTS,
  id: 'delury',
  usualFor: 'fishery',
  name: 'method.delury',
  use: 'method.delury.use',
  description: 'method.delury.text',
  options: ['cumulative'],
  objection({ used }) {
    const empty = used.find((period) => period.cpue === 0)
    return empty ? { ...message('reason.zeroCatch', { period: empty.label }), remedies: TRY_LIKELIHOOD } : null
  },
  fit(season, options, pointOnly) {
    let total = 0
    const cumulativeEffort = efforts(season).map((effort) => (total += effort) - (1 - season.ownShare) * effort)
    const x = cumulativeEffort.filter((_, index) => season.periods[index].used)
    const y = season.used.map((period) => Math.log(period.cpue))
    const line = fitLine(x, y)
    if (!(line.spreadX > 0)) return noDecline(season.totalCatch)
    const multiplier = limitMultiplier(season.used, options, line.degrees, () => ({
      rates: x.map((effort) => Math.exp(lineAt(line, effort))),
      residuals: x.map((effort, at) => y[at] - lineAt(line, effort)),
      fullError: () => 1,
      ofStock: [x.map((effort) => effort - line.meanX)],
      ofOthers: [x.map((effort) => 1 + Math.min(0, line.slope) * effort)],
    }))
    const limits = (): Limits =>
      atLeast(season.totalCatch, pointOnly ? { lower: 0, upper: null } : limitsOf(line, multiplier))
    const guessed = season.periods.filter((period) => period.effort === null).map((period) => period.label)
    const diagnostics = {
      r2: lineR2(line),
      line,
      multiplier,
      cumulativeEffort,
      expected: cumulativeEffort.map((effort) => finiteOrNull(Math.exp(lineAt(line, effort)))),
      notes: guessed.length > 0 ? [message('note.effortGuessed', { periods: guessed })] : [],
    }
    const q = -line.slope
    if (q <= 0) return { ...noDecline(limits().lower), ...diagnostics }
    const stock = Math.exp(lineAt(line, 0)) / q
    const error =
      stock * Math.sqrt(residualVariance(line) * (1 / line.weight + (line.meanX - 1 / q) ** 2 / line.spreadX))
    return {
      n0: withLimits(stock, error, multiplier, options, limits),
      q: { estimate: q, se: slopeError(line) },
      ...diagnostics,
    }
  },
}
