import type { Period } from './series'

/**
 * Turns catches by weight into numbers. A period with no mean weight borrows from the next that has one (Rago), and at
 * the season's end from the last. With no mean weight at all the catches are missing.
 */
export function weightToNumbers(periods: readonly Period[]): Period[] {
  let next = periods.findLast((period) => period.meanWeight !== undefined)?.meanWeight
  return periods
    .toReversed()
    .map((period): Period => {
      const meanWeight = (next = period.meanWeight ?? next)
      if (meanWeight === undefined) return { ...period, catch: null, cpue: null }
      const counted = (weight: number | null): number | null => (weight === null ? null : weight / meanWeight)
      return {
        ...period,
        catch: counted(period.catch),
        cpue: counted(period.cpue),
        meanWeight,
        meanWeightBorrowed: period.meanWeight === undefined,
      }
    })
    .reverse()
}
