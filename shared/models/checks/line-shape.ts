import { fisherTail } from '../../maths/distributions'
import { fitLine, lineAt, slopeError, type Line } from '../../maths/fit-line'
import { sumOf } from '../../maths/summaries'
import { lineStock } from '../fitting/leslie-line'
import type { UsedPeriod } from '../season/season'
import { movesEstimate } from './check'

/** The Leslie plot's points. Scatter grows with the catch rate and shrinks with effort, and the weights allow for that. */
export interface Points {
  x: number[]
  y: number[]
  weights: number[]
  line: Line
}

export function lesliePoints(used: readonly UsedPeriod[], x = used.map((period) => period.cumulativeCatch)): Points {
  const y = used.map((period) => period.cpue)
  const plain = fitLine(x, y)
  const weights = used.map(
    (period, index) => Math.sqrt(period.effort) / Math.max(lineAt(plain, x[index]), plain.meanY / 3),
  )
  return { x, y, weights, line: fitLine(x, y, weights) }
}

/** Tests of shape are skipped if residuals are under this share of the catch rate, as no bend could then matter. */
const NEGLIGIBLE = 0.005
const fitsClosely = (line: Line): boolean => line.rss <= line.weight * (NEGLIGIBLE * line.meanY) ** 2

/** Tests for a bend by an F test of a squared term, and says whether the line flattens or steepens. */
export function curvature({ x, weights, y, line }: Points): { p: number; flattens: boolean } {
  const squares = x.map((value) => (value - line.meanX) ** 2)
  const trend = fitLine(x, squares, weights)
  const cross = sumOf(x, (value, i) => weights[i] * (squares[i] - lineAt(trend, value)) * (y[i] - lineAt(line, value)))
  const explained = cross ** 2 / trend.rss
  const degrees = x.length - 3
  const testable = degrees >= 1 && trend.rss > 0 && !fitsClosely(line)
  return {
    p: testable ? fisherTail(explained / (Math.max(line.rss - explained, 1e-12 * line.rss) / degrees), 1, degrees) : 1,
    flattens: cross > 0,
  }
}

export interface ChangePoint {
  /** The index, among the used periods, of the first after the change. */
  at: number
  /** Corrected for the number of places tried. */
  p: number
  shape: 'plateau' | 'jump' | 'drop'
  before: Line
  after: Line
}

export const falls = (line: Line): boolean => line.slope < 0 && -line.slope > 2 * slopeError(line)

/** Whether the points before index `at`, or the rest, give a materially different stock from all the points. */
export function partsDisagree({ x, y, weights, line }: Points, at: number): boolean {
  const stockOf = (from: number, to: number): number =>
    lineStock(fitLine(x.slice(from, to), y.slice(from, to), weights.slice(from, to)))
  return [stockOf(0, at), stockOf(at, x.length)].some((stock) => movesEstimate(lineStock(line), stock))
}

/** The best split into two lines of at least three periods each. */
export function changePoint({ x, y, weights, line }: Points): ChangePoint | null {
  const count = x.length
  if (count < 7 || fitsClosely(line)) return null
  const part = (from: number, to: number): Line =>
    fitLine(x.slice(from, to), y.slice(from, to), weights.slice(from, to))
  let best = { at: 0, before: line, after: line }
  let tried = 0
  for (let at = 3; at <= count - 3; at += Math.ceil(count / 100)) {
    const split = { at, before: part(0, at), after: part(at, count) }
    if (tried++ === 0 || split.before.rss + split.after.rss < best.before.rss + best.after.rss) best = split
  }
  const { at, before, after } = best
  const rss = Math.max(before.rss + after.rss, 1e-12 * line.rss)
  const p = Math.min(1, tried * fisherTail((line.rss - rss) / 2 / (rss / (count - 4)), 2, count - 4))
  const rose = lineAt(after, x[at]) > lineAt(before, x[at])
  const startsFlat = !falls(before) && after.slope < Math.min(0, before.slope)
  return { at, p, before, after, shape: startsFlat ? 'plateau' : rose ? 'jump' : 'drop' }
}

/** Leslie's estimate with each point left out in turn, found by updating the line's sums. Infinite with no decline. */
export function stocksWithoutEach({ x, y }: Points, line: Line): number[] {
  const rest = x.length - 1
  return x.map((_, i) => {
    const dx = x[i] - line.meanX
    const dy = y[i] - line.meanY
    const slope =
      (line.slope * line.spreadX - (dx * dy * x.length) / rest) / (line.spreadX - (dx * dx * x.length) / rest)
    return slope < 0 ? line.meanX - dx / rest - (line.meanY - dy / rest) / slope : Infinity
  })
}
