import type { Options } from '../../fitting/options'
import { ENDLESS } from '../../fitting/profile-limits'
import { leastSquares, slopesOf, type Problem, type Solution } from '../../numerics/least-squares'
import { largest, mean, sumOf } from '../../numerics/summaries'
import type { Season } from '../../season/season'
import { mortalityBounds, type MortalityRange } from './mortality-range'

export interface OpenState {
  start: number
  pulses: number[]
  mortality: number
  effortExponent: number
  stockExponent: number
  /** The stock at the start of each period, and what is left after the last. */
  stock: number[]
  remaining: number
  q: number
  /** Expected catches and residuals of the used periods. */
  expected: number[]
  residuals: number[]
}

export interface OpenModel {
  parameterCount: number
  /** The slopes of the residuals in each parameter. */
  slopes: (parameters: readonly number[]) => number[][]
  /** The least starting stock that can yield the catches before the first pulse. */
  floor: number
  /** The best fit, or the best with the starting stock held. `near` is an earlier solution to start from as well. */
  solve: (held?: number, near?: Solution, thorough?: boolean) => Solution
  /** The best fit when a derived quantity is drawn towards a target. Whatever value it reaches, the fit is the best for it. */
  pull: (miss: (state: OpenState) => number, near: Solution) => OpenState | null
  state: (parameters: readonly number[], held?: number) => OpenState | null
}

const EXPONENT_RANGE = [0.01, 10]

/**
 * Roa-Ureta's generalized depletion model, set up so that no parameter can make a stock negative: the start and each
 * pulse are what the catches up to the next pulse need, plus a surplus e^θ·T. q has a closed form and is not searched.
 * The parameters are θ for the start, θ for each pulse, then M·n and the two log exponents where they are fitted.
 * With a `range`, M is fitted within it.
 */
export function openModel(season: Season, pulseAt: number[], options: Options, range?: MortalityRange): OpenModel {
  const { periods, used, totalCatch } = season
  const count = periods.length
  const catches = periods.map((period) => period.catch ?? 0)
  const usedAt = periods.flatMap((period, index) => (period.used ? [index] : []))
  const logCatches = used.map((period) => Math.log(period.catch))
  const logEfforts = used.map((period) => Math.log(period.effort))
  const fitsMortality = options.mortality === 'fit' || range !== undefined
  const [leastMortality, mostMortality] = range ?? mortalityBounds(options)
  const fitsExponents = options.exponents === 'fit'
  const mortalityAt = 1 + pulseAt.length

  /** The stock needed at one period's start to stay positive until the next pulse. */
  function needed(from: number, mortality: number): number {
    const until = pulseAt.find((index) => index > from) ?? count
    let need = 0
    for (let at = until - 2; at >= from; at--)
      need = (need + catches[at] * Math.exp(-mortality / 2)) * Math.exp(mortality)
    return need
  }

  function state(parameters: readonly number[], held?: number): OpenState | null {
    const mortality = fitsMortality ? parameters[mortalityAt] / count : leastMortality
    const [effortExponent, stockExponent] = fitsExponents ? parameters.slice(-2).map(Math.exp) : [1, 1]
    const survival = Math.exp(-mortality)
    const halfSurvival = Math.exp(-mortality / 2)
    const start = held ?? needed(0, mortality) / survival + totalCatch * Math.exp(parameters[0])
    const stock: number[] = []
    const pulses: number[] = []
    let present = start * survival
    for (let at = 0; at < count; at++) {
      if (at === pulseAt[pulses.length]) {
        pulses.push(Math.max(0, needed(at, mortality) - present) + totalCatch * Math.exp(parameters[1 + pulses.length]))
        present += pulses[pulses.length - 1]
      }
      if (!(present > 0 && present < Infinity)) return null
      stock.push(present)
      present = present * survival - catches[at] * halfSurvival
    }
    const logShapes = usedAt.map(
      (at, index) => effortExponent * logEfforts[index] + stockExponent * Math.log(stock[at]),
    )
    let logScale = mean(logShapes.map((shape, index) => logCatches[index] - shape))
    if (options.errors === 'normal') {
      const top = largest(logShapes)
      const shapes = logShapes.map((shape) => Math.exp(shape - top))
      logScale =
        Math.log(sumOf(shapes, (shape, index) => shape * used[index].catch) / sumOf(shapes, (shape) => shape * shape)) -
        top
    }
    const expected = logShapes.map((shape) => Math.exp(shape + logScale))
    const residuals =
      options.errors === 'normal'
        ? expected.map((caught, index) => used[index].catch - caught)
        : logShapes.map((shape, index) => logCatches[index] - shape - logScale)
    const q = Math.exp(logScale) / halfSurvival
    return {
      start,
      pulses,
      mortality,
      effortExponent,
      stockExponent,
      stock,
      remaining: Math.max(0, present),
      q,
      expected,
      residuals,
    }
  }

  const pack = (start: number, pulse: number, mortality: number, exponent: number): number[] => [
    start,
    ...pulseAt.map(() => pulse),
    ...(fitsMortality ? [mortality] : []),
    ...(fitsExponents ? [exponent, exponent] : []),
  ]
  const lower = pack(-16, -16, leastMortality * count, Math.log(EXPONENT_RANGE[0]))
  const upper = pack(Math.log(ENDLESS), Math.log(ENDLESS) + 3, mostMortality * count, Math.log(EXPONENT_RANGE[1]))

  function solve(held?: number, near?: Solution, thorough = true): Solution {
    const problem: Problem = { residuals: (parameters) => state(parameters, held)?.residuals ?? null, lower, upper }
    const sizes = held === undefined ? [-2, 0, 2, 6] : [Math.log(held / totalCatch)]
    const mortalities = fitsMortality ? [0, 0.3, 2] : [0]
    const starts = thorough
      ? sizes.flatMap((size) => mortalities.map((mortality) => pack(size, size - 1, mortality, 0)))
      : []
    if (near) starts.push(near.parameters)
    return starts
      .map((start) => leastSquares(problem, start))
      .reduce((best, next) => (next.rss < best.rss ? next : best))
  }

  function pull(miss: (state: OpenState) => number, near: Solution): OpenState | null {
    function residuals(parameters: readonly number[]): number[] | null {
      const trial = state(parameters)
      return trial && [...trial.residuals, 30 * Math.sqrt(near.rss) * miss(trial)]
    }
    return state(leastSquares({ residuals, lower, upper }, near.parameters).parameters)
  }

  return {
    parameterCount: lower.length + 1,
    slopes: (parameters) =>
      slopesOf({ residuals: (trial) => state(trial)?.residuals ?? null, lower, upper }, parameters),
    floor: needed(0, leastMortality) * Math.exp(leastMortality),
    solve,
    pull,
    state,
  }
}
