import { atLeast, type Profile } from '../../fitting/fit'
import type { Linearised } from '../../fitting/multiplier'
import type { Options } from '../../fitting/options'
import { profileLimits } from '../../fitting/profile-limits'
import { findRoot } from '../../numerics/find-root'
import type { Limits } from '../../numerics/interval'
import type { Solution } from '../../numerics/least-squares'
import { sum, sumOf } from '../../numerics/summaries'
import type { Season } from '../../season/season'
import type { OpenModel, OpenState } from './model'

/** How far, as a logarithm, a derived quantity is drawn in search of its limits. */
const FARTHEST_PULL = 8

export const remainingOf = (state: OpenState): number => state.remaining
export const availableOf = (state: OpenState): number => state.start + sum(state.pulses)

/** The best fit, and how much worse a fit within the limits may be. */
export interface Optimum {
  model: OpenModel
  best: Solution
  state: OpenState
  threshold: number
  totalCatch: number
  /** The catch that was certainly in the starting stock. */
  certain: number
}

export const floorOf = ({ model, totalCatch }: Optimum): number => Math.max(model.floor * (1 + 1e-9), totalCatch * 1e-9)

export const profileOf = ({ model, best, threshold }: Optimum): Profile => ({
  rise: (stock) => model.solve(stock, best).rss - best.rss,
  threshold,
})

/** The profile limits of the starting stock. They hold the estimate even where the search met a ridge. */
export function startLimits(optimum: Optimum): Limits {
  const { state, totalCatch, certain } = optimum
  const { lower, upper } = profileLimits(profileOf(optimum), state.start, floorOf(optimum), totalCatch, 1e-6)
  return atLeast(certain, { lower: Math.min(lower, state.start), upper: upper && Math.max(upper, state.start) })
}

/** The best fit with the starting stock held. */
export function stateAt(optimum: Optimum, stock: number): OpenState | null {
  const held = Math.max(floorOf(optimum), stock)
  return optimum.model.state(optimum.model.solve(held, optimum.best).parameters, held)
}

/**
 * The fits at the limits of each line of the account. With pulses or an uncertain mortality, what is left can vary
 * while the starting stock does not, so each line is profiled in its own right.
 */
export function accountEnds(
  { model, best, state, threshold, totalCatch }: Optimum,
  fitsMortality: boolean,
): OpenState[] {
  const hasPulses = state.pulses.length > 0
  if (!hasPulses && !fitsMortality) return []
  const lines = [
    remainingOf,
    availableOf,
    ...(hasPulses ? [(one: OpenState) => sum(one.pulses)] : []),
    ...(fitsMortality ? [(one: OpenState) => Math.max(0, availableOf(one) - one.remaining)] : []),
  ]
  return lines.flatMap((value) => {
    const size = (one: OpenState): number => Math.log(value(one) + totalCatch)
    const pulled = (shift: number): OpenState => model.pull((trial) => size(trial) - size(state) - shift, best) ?? state
    const excess = (shift: number): number =>
      sumOf(pulled(shift).residuals, (residual) => residual ** 2) - best.rss - threshold
    return [-FARTHEST_PULL, FARTHEST_PULL].map((reach) => pulled(findRoot(excess, 0, reach, 1e-4) ?? reach))
  })
}

/** The fit as a linear model. Its first parameters are the starting stock and the pulses. */
export function linearisedOpen(
  season: Season,
  options: Options,
  model: OpenModel,
  best: Solution,
  state: OpenState,
): Linearised {
  const rates = state.expected.map((caught, at) => caught / season.used[at].effort)
  const fullError = (rate: number, at: number): number =>
    options.errors === 'normal' ? rate * season.used[at].effort : 1
  const slopes = model.slopes(best.parameters)
  const stocks = 1 + state.pulses.length
  return {
    rates,
    residuals: state.residuals,
    fullError,
    ofStock: slopes.slice(0, stocks),
    ofOthers: [rates.map(fullError), ...slopes.slice(stocks)],
  }
}
