import { findRoot } from '../../maths/find-root'
import type { Limits } from '../../maths/interval'
import type { Profile } from './fit'

/** The largest stock searched, as a multiple of the catch. A stock this large fits as an infinite one would. */
export const ENDLESS = 1e7

/** The two stocks at which the profile reaches its threshold. The search runs over 1/N, so it reaches any size. */
export function profileLimits(
  { rise, threshold }: Profile,
  best: number,
  floor: number,
  totalCatch: number,
  tolerance?: number,
): Limits {
  const excess = (inverse: number): number => rise(Math.max(floor, 1 / inverse)) - threshold
  const endless = totalCatch * ENDLESS
  if (excess(1 / best) >= 0) return { lower: best, upper: best >= endless ? null : best }
  const lower = findRoot(excess, 1 / best, 1 / floor, tolerance)
  const upper = best >= endless ? null : findRoot(excess, 1 / endless, 1 / best, tolerance)
  return { lower: lower === null ? floor : Math.max(floor, 1 / lower), upper: upper === null ? null : 1 / upper }
}

/**
 * The standard error of the stock, from the curvature of its profile. NaN where the best stock is at the floor.
 *
 *     se = √(2·dispersion / rise″(best))
 */
export function curvatureError(rise: Profile['rise'], best: number, floor: number, dispersion: number): number {
  const step = 0.01 * (best - floor)
  return step > 1e-9 * best
    ? step * Math.sqrt((2 * dispersion) / (rise(best + step) + rise(best - step) - 2 * rise(best)))
    : NaN
}
