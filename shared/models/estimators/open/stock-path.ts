import type { Season } from '../../season/season'

/** The places of the periods in which animals come, and of those in which they go. */
export interface Moves {
  pulseAt: number[]
  exitAt: number[]
}

export interface StockPath extends Moves {
  /** The stock one period before the first, so that `stock[0]` is this less one period of natural deaths. */
  start: number
  pulses: number[]
  exits: number[]
  mortality: number
  /** The stock at the start of each period, and what is left after the last. */
  stock: number[]
  remaining: number
}

export interface PathModel {
  /** The least starting stock that can yield the catches before the first pulse. */
  floor: (mortality: number) => number
  /** The parameters begin with θ for the start, for each pulse, and for each exit. `held` replaces the start. */
  path: (parameters: readonly number[], mortality: number, held?: number) => StockPath | null
}

/**
 * The stock through time, set up so that no parameter can make it negative. The start and each pulse are what the
 * catches up to the next pulse need, plus a surplus e^θ times the whole catch. An exit takes 1/(1 + e^−θ) of the surplus.
 */
export function pathModel({ periods, totalCatch }: Season, { pulseAt, exitAt }: Moves): PathModel {
  const catches = periods.map((period) => period.catch ?? 0)

  /** The stock needed at one period's start to stay positive until the next pulse. */
  function needed(from: number, mortality: number): number {
    const until = pulseAt.find((index) => index > from) ?? periods.length
    const [halfSurvival, growth] = [Math.exp(-mortality / 2), Math.exp(mortality)]
    let need = 0
    for (let at = until - 2; at >= from; at--) need = (need + catches[at] * halfSurvival) * growth
    return need
  }

  return {
    floor: (mortality) => needed(0, mortality) * Math.exp(mortality),
    path(parameters, mortality, held) {
      const [survival, halfSurvival] = [Math.exp(-mortality), Math.exp(-mortality / 2)]
      const start = held ?? needed(0, mortality) / survival + totalCatch * Math.exp(parameters[0])
      const [stock, pulses, exits]: number[][] = [[], [], []]
      let present = start * survival
      for (let at = 0; at < periods.length; at++) {
        if (at === pulseAt[pulses.length]) {
          pulses.push(
            Math.max(0, needed(at, mortality) - present) + totalCatch * Math.exp(parameters[1 + pulses.length]),
          )
          present += pulses[pulses.length - 1]
        }
        if (at === exitAt[exits.length]) {
          const surplus = Math.max(0, present - needed(at, mortality))
          exits.push(surplus / (1 + Math.exp(-parameters[1 + pulseAt.length + exits.length])))
          present -= exits[exits.length - 1]
        }
        if (!(present > 0 && present < Infinity)) return null
        stock.push(present)
        present = present * survival - catches[at] * halfSurvival
      }
      return { pulseAt, exitAt, start, pulses, exits, mortality, stock, remaining: Math.max(0, present) }
    },
  }
}

export const movesIn = ({ pulseAt, exitAt }: Moves): Moves => ({ pulseAt, exitAt })
