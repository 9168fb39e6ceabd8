import type { Period } from './series'

/**
 * Turns catches by weight into numbers. A period with no mean weight borrows from the next that has one (Rago), and at
 * the season's end from the last. With no mean weight at all the catches are missing.
 */
export function weightToNumbers(periods: readonly Period[]): Period[] {
  const weights = periods.flatMap(({ meanWeight }) => meanWeight ?? [])
  let passed = 0
  return periods.map((period): Period => {
    if (weights.length === 0) return { ...period, catch: null, cpue: null }
    const meanWeight = weights[Math.min(passed, weights.length - 1)]
    const meanWeightBorrowed = period.meanWeight === undefined
    if (!meanWeightBorrowed) passed++
    const counted = (weight: number | null): number | null => (weight === null ? null : weight / meanWeight)
    return { ...period, catch: counted(period.catch), cpue: counted(period.cpue), meanWeight, meanWeightBorrowed }
  })
}
