import { studentMultiplier } from '../../maths/distributions'
import { fitLine, lineAt, slopeError } from '../../maths/fit-line'
import { sumOf } from '../../maths/summaries'
import type { Finding } from '../../reading/finding'
import { message } from '../../words/message'
import { MATERIAL, type CheckInput } from './check'
import { groundShift } from './ground-shift'

/**
 * Looks for runs of residuals on one side: their lag-1 correlation r, against its one-sided 5% level. Runs widen the
 * true limits by about √((1 + r)/(1 − r)). Robust limits allow for that, and narrow limits can bear it.
 */
export function serialCheck({ season, fit, present, options }: CheckInput): Finding[] {
  if (present === null) return []
  const residuals = season.periods.flatMap((period, index) =>
    period.used && fit.expected ? [(period.cpue ?? 0) - (fit.expected[index] ?? 0)] : [],
  )
  const squares = sumOf(residuals, (residual) => residual ** 2)
  if (residuals.length < 8 || squares <= 1e-4 * sumOf(season.used, (period) => period.cpue ** 2)) return []
  const correlation = sumOf(residuals, (residual, index) => residual * (residuals[index - 1] ?? 0)) / squares
  if (correlation <= 1.645 / Math.sqrt(residuals.length) - 1 / residuals.length) return []
  const robust = options.interval === 'robust'
  const { lower, upper } = fit.limitsAsGiven ?? fit.n0
  const halfWidth =
    (((upper ?? Infinity) - lower) / 2) * (robust ? 1 : Math.sqrt((1 + correlation) / (1 - correlation)))
  if (halfWidth <= MATERIAL * present) return []
  return robust
    ? [{ code: 'serial-pattern', wording: 'allowed-runs', grade: 'acceptable' }]
    : [{ code: 'serial-pattern', grade: correlation > 0.5 ? 'marginal' : 'acceptable', remedies: [{ kind: 'robust' }] }]
}

/** Looks for a fleet that fished other ground late in the season. */
export function groundsCheck({ season: { periods } }: CheckInput): Finding[] {
  const shift = groundShift(periods)
  if (!shift || shift.beyondChance < 0.15) return []
  const grade = shift.beyondChance > 0.6 ? 'unacceptable' : shift.beyondChance > 0.25 ? 'marginal' : 'acceptable'
  return [{ code: 'grounds-shifted', grade, params: { common: shift.common } }]
}

/** Looks for a trend in mean length, a sign of recruits or of selective fishing. */
export function sizeCheck({ season: { periods } }: CheckInput): Finding[] {
  const lengths = periods.flatMap((period) => period.meanLength ?? [])
  if (lengths.length < 4) return []
  const line = fitLine(
    lengths.map((_, index) => index),
    lengths,
  )
  const change = lineAt(line, lengths.length - 1) / lineAt(line, 0) - 1
  if (!(Math.abs(change) > 0.05 && Math.abs(line.slope) > studentMultiplier(0.95, line.degrees) * slopeError(line)))
    return []
  const params = { change: message(change > 0 ? 'change.rises' : 'change.falls', { share: Math.abs(change) }) }
  return [{ code: 'size-trend', grade: Math.abs(change) > 0.1 ? 'marginal' : 'acceptable', params }]
}
