import { sumOf } from './summaries'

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

/** A catch as a share of a stock. The upper limit of the stock gives the lower limit of the share, which is 0 if the stock has none. */
export function shareOf(caught: number, { estimate, lower, upper }: Interval): Interval {
  return {
    estimate: estimate ? caught / estimate : null,
    lower: upper ? Math.min(1, caught / upper) : 0,
    upper: lower > caught ? caught / lower : 1,
  }
}

/** A sum of separate estimates. Its limits are the sums of theirs, which is wider than need be and so errs on the safe side. */
export function sumIntervals(parts: readonly Interval[]): Interval {
  const total = (pick: (part: Interval) => number | null): number | null =>
    parts.some((part) => pick(part) === null) ? null : sumOf(parts, (part) => pick(part) ?? 0)
  return {
    estimate: total((part) => part.estimate),
    lower: sumOf(parts, (part) => part.lower),
    upper: total((part) => part.upper),
  }
}
