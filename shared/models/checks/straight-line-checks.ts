import { fitLine } from '../../maths/fit-line'
import { largest } from '../../maths/summaries'
import type { Finding, Remedy } from '../../reading/finding'
import { message } from '../../words/message'
import { lineStock } from '../fitting/leslie-line'
import type { Season } from '../season/season'
import type { Check, CheckInput } from './check'
import {
  changePoint,
  curvature,
  falls,
  lesliePoints,
  partsDisagree,
  stocksWithoutEach,
  type Points,
} from './line-shape'

const CURVATURE_LEVEL = 0.04

export const CHANGE_POINT_LEVEL = 0.03

function shapeFindings({ used }: Season, points: Points, tryOpen: Remedy[]): Finding[] {
  const findings: Finding[] = []
  const change = changePoint(points)
  if (change && change.p < CHANGE_POINT_LEVEL && partsDisagree(points, change.at)) {
    const window = (from: number, to: number): Remedy[] => [
      { kind: 'window', from: used[from].label, to: used[to].label },
    ]
    const remedies = [
      ...(falls(change.after) ? window(change.at, used.length - 1) : []),
      ...(falls(change.before) ? window(0, change.at - 1) : []),
      ...(change.shape === 'jump' ? tryOpen : []),
    ]
    const params = {
      period: used[change.at].label,
      shape: message(`shape.${change.shape}`),
      push: message(change.shape === 'drop' ? 'push.low' : 'push.high'),
    }
    findings.push({ code: 'change-point', grade: 'marginal', params, remedies })
  }
  const bend = curvature(points)
  // A catch rate that does not fall has a worse fault than a bend.
  if (bend.p < CURVATURE_LEVEL && points.line.slope < 0 && partsDisagree(points, Math.floor(used.length / 2))) {
    const way = bend.flattens ? 'flattens' : 'steepens'
    findings.push({
      code: 'curvature',
      grade: 'marginal',
      params: { shape: message(`shape.${way}`), causes: message(`shape.${way}.causes`) },
      remedies: tryOpen,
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

/**
 * Looks for a bend, a break or one dominant period in a plot that the model makes straight: Leslie's, unless `pointsOf`
 * gives another. `tryOpen` offers a model with arrivals.
 */
export const straightLineCheck =
  (tryOpen: Remedy[], pointsOf = ({ season }: CheckInput): Points | null => lesliePoints(season.used)): Check =>
  (judged) => {
    const { season, present } = judged
    const points = season.used.length >= 4 && season.used.some((period) => period.cpue > 0) && pointsOf(judged)
    if (!points) return []
    return [...shapeFindings(season, points, tryOpen), ...(present === null ? [] : influenceFindings(season, points))]
  }
