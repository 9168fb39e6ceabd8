// What a survey reports of each sample: its number, density and biomass.
import { normalMultiplier } from '../../maths/distributions'
import { mapInterval, type Interval } from '../../maths/interval'
import { sumOf } from '../../maths/summaries'
import { isTrusted, usableAccount, type Result } from '../../models/fitting/result'
import type { Sample } from '../../reading/series/series'

export interface Measures {
  number: Interval
  /** Per 100 m². */
  density: Interval | null
  perKm: Interval | null
  /** Grams in the reach, and grams per m². */
  weight: Interval | null
  biomass: Interval | null
}

/**
 * The total weight B = N·w̄, for N animals of which m were weighed, with mean w̄ and variance s². The variance of w̄,
 * s²/m·(1 − m/N), widens each limit in quadrature.
 */
function weightOf({ estimate, lower, upper }: Interval, weight: Sample['weight'], level: number): Interval | null {
  if (!weight) return null
  const { mean: each, deviation, count, borrowed } = weight
  if (estimate === null) return { estimate, lower: lower * each, upper: null }
  // A mean weight borrowed from another site is given the error of a single animal's weight.
  const error = borrowed ? deviation : deviation * Math.sqrt(Math.max(0, 1 - count / estimate) / count)
  const distanceTo = (limit: number): number =>
    Math.hypot((limit - estimate) * each, normalMultiplier(level) * error * estimate)
  return {
    estimate: estimate * each,
    lower: Math.max(borrowed ? 0 : Math.min(count, lower) * each, estimate * each - distanceTo(lower)),
    upper: upper === null ? null : estimate * each + distanceTo(upper),
  }
}

export function measuresOf(
  number: Interval,
  { area, reach }: Pick<Sample, 'area' | 'reach'>,
  weight: Interval | null,
): Measures {
  const per = (amount: Interval | null, size: number | null, unit: number): Interval | null =>
    amount && size ? mapInterval(amount, (value) => (unit * value) / size) : null
  return {
    number,
    density: per(number, area, 100),
    perKm: per(number, reach, 1000),
    weight,
    biomass: per(weight, area, 1),
  }
}

const NONE: Interval = { estimate: 0, lower: 0, upper: 0 }

/** Whether every pass was fished and caught nothing. */
export const isEmpty = ({ periods, account }: Result): boolean =>
  account.caught === 0 && periods.length > 0 && periods.every((period) => period.catch === 0)

/** Whether no pass has a count, so that nothing is known of the sample. */
export const isUncounted = ({ periods }: Result): boolean => periods.every((period) => period.catch === null)

/** Whether it caught nothing, and may not have been fished. */
export const mayBeUnfished = ({ verdict }: Result): boolean =>
  verdict.findings.some(({ wording }) => wording === 'empty-visit')

/** The number of animals that may be acted on. A sample with no catch and no trusted fit counts as zero. */
export const usableNumber = (result: Result): Interval =>
  isEmpty(result) && !isTrusted(result) ? NONE : usableAccount(result).opening

/** A sample's measures, from its usable number unless another is given. */
export function sampleMeasures(result: Result, number = usableNumber(result)): Measures {
  const { sample, level } = result
  const weight = weightOf(number, sample?.weight ?? null, level) ?? (isEmpty(result) ? NONE : null)
  return measuresOf(number, sample ?? { area: null, reach: null }, weight)
}

export function meanLength({ lengths }: Sample): number | null {
  return lengths.length > 0
    ? sumOf(lengths, ([length, count]) => length * count) / sumOf(lengths, ([, count]) => count)
    : null
}
