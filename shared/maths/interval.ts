import { clamp, finiteOrNull, largest, smallest, sumOf } from './summaries'

/** A null upper limit means that there is none. */
export interface Limits {
  lower: number
  upper: number | null
}

export interface Interval extends Limits {
  estimate: number | null
}

export const mapInterval = ({ estimate, lower, upper }: Interval, map: (value: number) => number): Interval => ({
  estimate: estimate === null ? null : map(estimate),
  lower: map(lower),
  upper: upper === null ? null : map(upper),
})

/** A catch as a share of a stock. The stock's upper limit gives the share's lower one, which is 0 if the stock has none. */
export const shareOf = (caught: number, { estimate, lower, upper }: Interval): Interval => ({
  estimate: estimate ? caught / estimate : null,
  lower: upper ? caught / upper : 0,
  upper: lower > 0 ? caught / lower : caught > 0 ? null : 1,
})

/** Adds estimates and their limits. Summed limits are wider than need be, and so err on the safe side. */
export function sumIntervals(parts: readonly Interval[]): Interval {
  const total = (pick: (part: Interval) => number | null): number | null =>
    parts.some((part) => pick(part) === null) ? null : sumOf(parts, (part) => pick(part) ?? 0)
  return {
    estimate: total((part) => part.estimate),
    lower: sumOf(parts, (part) => part.lower),
    upper: total((part) => part.upper),
  }
}

/**
 * The sum of independent estimates. Each limit lies as far from the sum as the root of the summed squares of the parts'
 * own distances (Zou and Donner's recovered variances). If a part has no estimate, only the lower limits are summed.
 */
export function sumIndependent(parts: readonly Interval[]): Interval {
  const { estimate, lower, upper } = sumIntervals(parts)
  if (estimate === null) return { estimate, lower, upper: null }
  const reach = (side: keyof Limits): number =>
    Math.sqrt(sumOf(parts, (part) => ((part[side] ?? 0) - (part.estimate ?? 0)) ** 2))
  return {
    estimate,
    lower: clamp(estimate - reach('lower'), lower, estimate),
    upper: upper === null ? null : estimate + reach('upper'),
  }
}

/** The narrowest limits that hold all of these. */
export const joinLimits = (parts: readonly Limits[]): Limits => ({
  lower: smallest(parts.map(({ lower }) => lower)),
  upper: finiteOrNull(largest(parts.map(({ upper }) => upper ?? Infinity))),
})
