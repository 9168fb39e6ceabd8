import type { Estimator, Fit } from '../estimators/estimator'
import { lineStock } from '../estimators/leslie'
import { message } from '../messages/message'
import { studentMultiplier } from '../numerics/distributions'
import { fitLine, lineAt, slopeError } from '../numerics/fit-line'
import { largest, sumOf } from '../numerics/summaries'
import type { Season } from '../series/season'
import type { Finding, Remedy } from './finding'
import { groundShift } from './ground-shift'
import { changePoint, curvature, falls, lesliePoints, stocksWithoutEach, type Points } from './line-shape'

const CURVATURE_LEVEL = 0.04
export const CHANGE_POINT_LEVEL = 0.03

function shapeFindings({ used }: Season, points: Points): Finding[] {
  const findings: Finding[] = []
  const change = changePoint(points)
  const tryOpen: Remedy = { kind: 'method', method: 'open' }
  if (change && change.p < CHANGE_POINT_LEVEL) {
    const window = (from: number, to: number): Remedy[] => [
      { kind: 'window', from: used[from].label, to: used[to].label },
    ]
    const remedies = [
      ...(falls(change.after) ? window(change.at, used.length - 1) : []),
      ...(falls(change.before) ? window(0, change.at - 1) : []),
      ...(change.shape === 'jump' ? [tryOpen] : []),
    ]
    const params = {
      period: used[change.at].label,
      shape: message(`shape.${change.shape}`),
      push: message(change.shape === 'drop' ? 'push.low' : 'push.high'),
    }
    findings.push({ code: 'change-point', grade: 'marginal', params, remedies })
  }
  const bend = curvature(points)
  if (bend.p < CURVATURE_LEVEL) {
    const way = bend.flattens ? 'flattens' : 'steepens'
    findings.push({
      code: 'curvature',
      grade: 'marginal',
      params: { shape: message(`shape.${way}`), causes: message(`shape.${way}.causes`) },
      remedies: [tryOpen],
    })
  }
  return findings
}

function influenceFindings({ used }: Season, points: Points): Finding[] {
  const line = fitLine(points.x, points.y)
  if (used.length < 5 || line.slope >= 0) return []
  const changes = stocksWithoutEach(points, line).map((stock) => stock / lineStock(line) - 1)
  const sizes = changes.map(Math.abs)
  const worst = sizes.indexOf(largest(sizes))
  if (!(sizes[worst] > 0.2)) return []
  const period = used[worst].label
  const change =
    sizes[worst] > 10
      ? message('change.vanishes')
      : message(changes[worst] > 0 ? 'change.rises' : 'change.falls', { share: sizes[worst] })
  return [
    {
      code: 'influential-period',
      grade: sizes[worst] > 0.3 ? 'marginal' : 'acceptable',
      params: { period, change },
      remedies: [{ kind: 'exclude', period }],
    },
  ]
}

function serialFindings(season: Season, fit: Fit): Finding[] {
  const residuals = season.periods.flatMap((period, index) =>
    period.used && fit.expected ? [(period.cpue ?? 0) - (fit.expected[index] ?? 0)] : [],
  )
  const squares = sumOf(residuals, (residual) => residual ** 2)
  if (residuals.length < 8 || squares <= 1e-4 * sumOf(season.used, (period) => period.cpue ** 2)) return []
  const correlation = sumOf(residuals, (residual, index) => residual * (residuals[index - 1] ?? 0)) / squares
  const chance = 1.645 / Math.sqrt(residuals.length) - 1 / residuals.length
  return correlation > chance ? [{ code: 'serial-pattern', grade: correlation > 0.5 ? 'marginal' : 'acceptable' }] : []
}

function groundFindings({ periods }: Season): Finding[] {
  const shift = groundShift(periods)
  if (!shift || shift.beyondChance < 0.15) return []
  const grade = shift.beyondChance > 0.6 ? 'unacceptable' : shift.beyondChance > 0.25 ? 'marginal' : 'acceptable'
  return [{ code: 'grounds-shifted', grade, params: { common: shift.common } }]
}

function sizeFindings({ periods }: Season): Finding[] {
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

/** Signs in the data that an assumption failed. The shape of the Leslie plot matters only where the model makes it straight. */
export function patternFindings(estimator: Estimator, season: Season, fit: Fit): Finding[] {
  const straight =
    estimator.family === 'closed' && season.used.length >= 4 && season.used.some((period) => period.cpue > 0)
  const points = straight ? lesliePoints(season.used) : null
  return [
    ...(points ? shapeFindings(season, points) : []),
    ...(points && fit.n0.estimate !== null ? influenceFindings(season, points) : []),
    ...(fit.n0.estimate !== null ? serialFindings(season, fit) : []),
    ...groundFindings(season),
    ...sizeFindings(season),
  ]
}
