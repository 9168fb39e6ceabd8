import type { Limits } from '../../maths/interval'

/** A line, height + slope·x, with the variances and covariance of its two coefficients. */
export interface UncertainLine {
  height: number
  slope: number
  heightVariance: number
  slopeVariance: number
  covariance: number
}

/**
 * Fieller's limits (DeLury 1951): the two x at which a line's confidence belt meets zero. With t the multiplier, they solve
 *
 *     (height + slope·x)² = t²·(heightVariance + 2·covariance·x + slopeVariance·x²)
 *
 * If the slope is not significantly negative there is no upper limit, and the lower one is the larger root, or −∞ if
 * there is no root.
 */
export function fiellerLimits(line: UncertainLine, multiplier: number): Limits {
  const squared = multiplier ** 2
  const a = line.slope ** 2 - squared * line.slopeVariance
  const b = line.height * line.slope - squared * line.covariance
  const c = line.height ** 2 - squared * line.heightVariance
  const discriminant = b * b - a * c
  if (a > 0 && line.slope < 0) {
    const half = Math.sqrt(Math.max(0, discriminant))
    return { lower: (-b - half) / a, upper: (-b + half) / a }
  }
  return { lower: a < 0 && discriminant >= 0 ? (-b - Math.sqrt(discriminant)) / a : -Infinity, upper: null }
}
