/** A least-squares line, with what is needed for its confidence belt. */
export interface Line {
  slope: number
  meanX: number
  meanY: number
  /** The sum of the weights: the number of points, when unweighted. */
  weight: number
  /** Sums of squares: of x and y about their means, and of the residuals. */
  spreadX: number
  spreadY: number
  rss: number
  degrees: number
}

/** Fits y on x. Sums are taken about the means, since cumulative catches can be huge and close together. */
export function fitLine(x: readonly number[], y: readonly number[], weights?: readonly number[]): Line {
  let weight = 0
  let meanX = 0
  let meanY = 0
  for (let i = 0; i < x.length; i++) {
    const w = weights ? weights[i] : 1
    weight += w
    meanX += w * x[i]
    meanY += w * y[i]
  }
  meanX /= weight
  meanY /= weight
  let spreadX = 0
  let spreadY = 0
  let cross = 0
  for (let i = 0; i < x.length; i++) {
    const w = weights ? weights[i] : 1
    spreadX += w * (x[i] - meanX) ** 2
    spreadY += w * (y[i] - meanY) ** 2
    cross += w * (x[i] - meanX) * (y[i] - meanY)
  }
  // Equal catch rates differ in their last bits, and that must not pass for a decline.
  const flat = !(spreadX > 0) || Math.abs(cross) <= 1e-11 * Math.abs(meanY) * Math.sqrt(spreadX * weight)
  const slope = flat ? 0 : cross / spreadX
  let rss = 0
  for (let i = 0; i < x.length; i++) rss += (weights ? weights[i] : 1) * (y[i] - meanY - slope * (x[i] - meanX)) ** 2
  return { slope, meanX, meanY, weight, spreadX, spreadY, rss, degrees: x.length - 2 }
}

export const lineAt = (line: Line, x: number): number => line.meanY + line.slope * (x - line.meanX)
export const residualVariance = (line: Line): number => line.rss / line.degrees
export const slopeError = (line: Line): number => Math.sqrt(residualVariance(line) / line.spreadX)
export const lineR2 = (line: Line): number => (line.slope === 0 ? 0 : Math.max(0, 1 - line.rss / line.spreadY))

/** The standard error of the line's height at x. */
export const heightError = (line: Line, x: number): number =>
  Math.sqrt(residualVariance(line) * (1 / line.weight + (x - line.meanX) ** 2 / line.spreadX))
