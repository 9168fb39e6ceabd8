import type { Interval } from '../../maths/interval'
import { spaced } from '../../maths/summaries'
import type { Profile } from './fit'

export interface FitDetails {
  /** How much worse each stock fits, as a share of the rise that marks the limits. */
  profile: { stock: number; rise: number }[]
  /** For the open model: the estimate at each assumed natural mortality, and where pulses seem to have come. */
  mortality: { mortality: number; estimate: number | null }[]
  suggestedPulses: string[]
}

export const NO_DETAILS: FitDetails = { profile: [], mortality: [], suggestedPulses: [] }

/**
 * Points of the profile for a plot, evenly spaced in log stock and running a little beyond its limits. `floor` is the
 * least stock that can be tried, or null if the method knows none.
 */
export function profileCurve(
  profile: Profile | undefined,
  n0: Interval,
  floor: number | null,
  points: number,
): FitDetails['profile'] {
  if (!profile || !(profile.threshold > 0)) return []
  const lower = Math.max(n0.lower, floor ?? 0)
  const upper = Math.max(lower * 1.02, Math.min(n0.upper ?? Infinity, 6 * Math.max(lower, n0.estimate ?? 0)))
  const from = Math.max(floor ?? 0.7 * lower, lower - 0.2 * (upper - lower))
  return spaced(Math.log(from), Math.log(upper + 0.3 * (upper - lower)), points)
    .map((logStock) => Math.max(from, Math.exp(logStock)))
    .map((stock) => ({ stock, rise: Math.max(0, profile.rise(stock) / profile.threshold) }))
    .filter((point) => point.rise < 3)
}
