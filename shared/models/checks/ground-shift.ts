import { sumOf } from '../../maths/summaries'
import type { Period } from '../../reading/series/series'

export type Places = Map<string, [effort: number, rows: number]>

function pooledPlaces(periods: readonly Period[]): Places {
  const pooled: Places = new Map()
  for (const period of periods) {
    for (const [place, [effort, rows]] of Object.entries(period.places ?? {})) {
      const [earlierEffort, earlierRows] = pooled.get(place) ?? [0, 0]
      pooled.set(place, [earlierEffort + effort, earlierRows + rows])
    }
  }
  return pooled
}

export interface GroundShift {
  /** The share of effort on common ground: the sum over places of the smaller of their two shares. */
  common: number
  /** How far `common` falls below the overlap expected if the same trips were dealt to the two halves at random. */
  beyondChance: number
}

export function compareGrounds(first: Places, second: Places): GroundShift | null {
  const total = (places: Places, part: 0 | 1): number => sumOf([...places.values()], (sums) => sums[part])
  const [efforts, rows] = ([0, 1] as const).map((part) => [total(first, part), total(second, part)])
  if (efforts[0] <= 0 || efforts[1] <= 0) return null
  const shares = [...new Set([...first.keys(), ...second.keys()])].map((place) => [
    (first.get(place)?.[0] ?? 0) / efforts[0],
    (second.get(place)?.[0] ?? 0) / efforts[1],
  ])
  const common = sumOf(shares, ([a, b]) => Math.min(a, b))
  // Half the mean absolute difference of two sample shares, by the normal approximation.
  const byChance = sumOf(shares, ([a, b]) =>
    Math.sqrt((((a + b) / 2) * (1 - (a + b) / 2) * (1 / rows[0] + 1 / rows[1])) / (2 * Math.PI)),
  )
  return { common, beyondChance: Math.max(0, 1 - common - byChance) }
}

/** Compares where the fleet fished in the two halves of the season. Null if it fished fewer than two places. */
export function groundShift(periods: readonly Period[]): GroundShift | null {
  const placed = periods.filter((period) => period.places)
  const half = Math.ceil(placed.length / 2)
  const places = new Set(placed.flatMap((period) => Object.keys(period.places ?? {})))
  return places.size < 2 ? null : compareGrounds(pooledPlaces(placed.slice(0, half)), pooledPlaces(placed.slice(half)))
}
