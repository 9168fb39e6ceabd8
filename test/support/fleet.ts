import { indices, sumOf } from '#shared/maths/summaries'

export const POWERS = { Marlin: 2, Petrel: 1, Skua: 0.5 }

/** Exact catches of a stock of 10,000. `fishes` says whether a vessel is out in a week. */
export function logbook(fishes, powers = POWERS) {
  let left = 10_000
  const rows = indices(12).flatMap((week) => {
    const out = Object.entries(powers).filter(([name]) => fishes(name, week))
    const pressure = 0.025 * sumOf(out, ([, power]) => power)
    const middle = left / (1 + pressure / 2)
    left -= pressure * middle
    return out.map(([name, power]) => `${week + 1},${name},${0.025 * power * middle},10`)
  })
  return ['Week,Vessel,Catch (kg),Hauls', ...rows].join('\n')
}

export const weakLeave = (name, week) => name === 'Marlin' || week < (name === 'Skua' ? 6 : 10)
