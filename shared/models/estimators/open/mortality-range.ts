import { normalMultiplier } from '../../../maths/distributions'
import type { Options } from '../../fitting/options'

export type MortalityRange = [least: number, most: number]

const MOST_FITTED_MORTALITY = 1
/** With no range given, natural mortality is taken to be known to within this factor. */
const USUAL_FACTOR = 2

/** The bounds within which natural mortality is fitted. Both are the given value if it is fixed. */
export function mortalityBounds({ mortality, mortalityRange: given }: Options): MortalityRange {
  if (mortality !== 'fit') return [mortality, mortality]
  return given.length > 0 ? [Math.min(...given), Math.max(...given)] : [0, MOST_FITTED_MORTALITY]
}

/** The plausible range around a natural mortality that was given. Null if it is fitted, or the range has no width. */
export function plausibleMortality({ mortality, mortalityRange: given }: Options): MortalityRange | null {
  if (mortality === 'fit') return null
  const ends = [mortality, ...(given.length > 0 ? given : [mortality / USUAL_FACTOR, mortality * USUAL_FACTOR])]
  return Math.min(...ends) < Math.max(...ends) ? [Math.min(...ends), Math.max(...ends)] : null
}

/**
 * The range of natural mortality that the limits cover: the user's or, for robust limits, the usual one. Else null.
 * Below the 95% level it shrinks with the normal score, so that probabilities can be read from limits at any level.
 */
export function coveredMortality(options: Options): MortalityRange | null {
  const { mortality, mortalityRange, interval, level } = options
  const range = plausibleMortality(options)
  if (!range || mortality === 'fit' || (interval !== 'robust' && mortalityRange.length === 0)) return null
  const reach = Math.min(1, normalMultiplier(level) / normalMultiplier(0.95))
  return [mortality + reach * (range[0] - mortality), mortality + reach * (range[1] - mortality)]
}

export const liesOutsideRange = ({ mortality, mortalityRange: given }: Options): boolean =>
  mortality !== 'fit' && given.length > 1 && (mortality < Math.min(...given) || mortality > Math.max(...given))
