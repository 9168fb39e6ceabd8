import type { Random } from '../../maths/random'
import { sum } from '../../maths/summaries'

/** Departures from a closed stock with one constant catchability. */
export interface Violations {
  /** A factor on catchability in each period. */
  catchability?: readonly number[]
  /** The share of the whole stock that arrives at the start of each period. */
  recruits?: readonly number[]
  /** The stock is in equal parts, with these factors on catchability. */
  parts?: readonly number[]
  /** The parts are patches that the fleet fishes one after another, for equal times. */
  inTurn?: boolean
  /** Natural mortality per period. */
  mortality?: number
  unreported?: number
  /** The catch rate follows this power of the stock. Under 1, animals gather as they thin out. */
  hyperstability?: number
}

export interface Noise {
  random: Random
  /** The coefficient of variation of catchability from period to period. */
  variation: number
  /** Catches are whole animals, drawn binomially. */
  counts: boolean
}

/** The share of a stock that fishing pressure p takes, where dn/dp = −n^β and n is the stock over its full size. */
function shareTaken(pressure: number, relative: number, exponent: number): number {
  if (exponent === 1) return -Math.expm1(-pressure)
  const used = ((1 - exponent) * pressure) / relative ** (1 - exponent)
  return used < 1 ? -Math.expm1(Math.log1p(-used) / (1 - exponent)) : 1
}

/** The reported catch of each period, which takes 1 − e^(−qf) of what is there. `stock` includes any recruits. */
export function deplete(
  stock: number,
  q: number,
  efforts: readonly number[],
  violations: Violations = {},
  noise?: Noise,
): number[] {
  const { catchability, recruits, parts = [1], inTurn, mortality = 0, unreported = 0, hyperstability = 1 } = violations
  const whole = (amount: number): number => (noise?.counts ? Math.round(amount) : amount)
  const present = parts.map(() => whole((stock * (1 - sum(recruits ?? []))) / parts.length))
  const survival = Math.exp(-mortality / 2)
  return efforts.map((effort, period) => {
    const pressure = q * effort * (catchability?.[period] ?? 1) * (noise?.random.lognormal(noise.variation) ?? 1)
    const [from, to] = [period, period + 1].map((time) => (time * parts.length) / efforts.length)
    let caught = 0
    parts.forEach((factor, part) => {
      const exposure = inTurn ? Math.max(0, Math.min(to, part + 1) - Math.max(from, part)) * efforts.length : 1
      const available = whole((present[part] + (stock * (recruits?.[period] ?? 0)) / parts.length) * survival)
      const share = shareTaken(pressure * factor * exposure, (available * parts.length) / stock, hyperstability)
      const taken = noise?.counts ? noise.random.binomial(available, share) : available * share
      present[part] = (available - taken) * survival
      caught += taken
    })
    return whole(caught * (1 - unreported))
  })
}
