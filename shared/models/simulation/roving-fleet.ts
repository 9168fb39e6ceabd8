import type { Random } from '../../maths/random'
import { indices, sum } from '../../maths/summaries'

export interface RovingFleet {
  stock: number
  q: number
  periods: number
  vessels: number
  /** A multiple of three: equal numbers of poor, middling and rich patches. */
  patches: number
  /** How many times richer each kind of patch is than the one below. */
  contrast: number
  /** A vessel moves when its catch rate falls to this share of the others' mean. */
  leaveAt: number
}

/** The fleet's decisions are made this often in a period. */
const STEPS = 5

/** Each period's catch by Mohn and Elner's fleet, as Miller and Mohn describe it. Total effort is 1 a period. */
export function fleetCatches(fleet: RovingFleet, random: Random, variation: number): number[] {
  const richness = indices(fleet.patches).map((patch) => fleet.contrast ** (patch % 3))
  const patches = richness.map((share) => (fleet.stock * share) / sum(richness))
  const anyPatch = (): number => Math.floor(random.uniform() * fleet.patches)
  let places = indices(fleet.vessels).map(anyPatch)
  return indices(fleet.periods).map(() => {
    const pressure = (fleet.q * random.lognormal(variation) * fleet.patches) / (fleet.vessels * STEPS)
    let caught = 0
    for (let step = 0; step < STEPS; step++) {
      const crowds = patches.map(() => 0)
      for (const place of places) crowds[place]++
      const taken = patches.map((stock, patch) => -stock * Math.expm1(-pressure * crowds[patch]))
      taken.forEach((amount, patch) => (patches[patch] -= amount))
      const total = sum(taken)
      places = places.map((place) => {
        const own = taken[place] / crowds[place]
        return own <= (fleet.leaveAt * (total - own)) / (fleet.vessels - 1) ? anyPatch() : place
      })
      caught += total
    }
    return caught
  })
}
