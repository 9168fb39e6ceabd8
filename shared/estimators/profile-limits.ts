import { findRoot } from '../numerics/find-root'
import type { Limits, Profile } from './estimator'

/** A stock this many times the catch cannot be told from an endless one. */
export const ENDLESS = 1e7

/** Where a profile rises to its threshold on each side of the best stock. The search is on 1/N, so it needs no cap. */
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

/** The standard error from a profile's curvature, where one unit of `rise` is worth `dispersion`. NaN at the floor. */
export function curvatureError(rise: Profile['rise'], best: number, floor: number, dispersion: number): number {
  const step = 0.01 * (best - floor)
  return step > 1e-9 * best
    ? step * Math.sqrt((2 * dispersion) / (rise(best + step) + rise(best - step) - 2 * rise(best)))
    : NaN
}
