import { studentMultiplier } from '../../../maths/distributions'
import { findRoot } from '../../../maths/find-root'
import { joinLimits, type Limits } from '../../../maths/interval'
import type { Solution } from '../../../maths/least-squares'
import { clamp, sum, sumOf } from '../../../maths/summaries'
import { atLeast, type Profile } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import { curvatureError, ENDLESS, profileLimits } from '../../fitting/profile-limits'
import type { Season } from '../../season/season'
import { openModel, type OpenModel, type OpenState } from './model'
import { coveredMortality, type MortalityRange } from './mortality-range'
import type { Solved } from './solve'
import type { Moves } from './stock-path'

/** The first and the largest shift, on the log scale, that `statesAtAccountLimits` tries in search of a quantity's limits. */
const FIRST_PULL = 0.02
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

const floorOf = ({ model, totalCatch }: Optimum): number => Math.max(model.floor * (1 + 1e-9), totalCatch * 1e-9)

const profileOf = ({ model, best, threshold }: Optimum): Profile => ({
  rise: (stock) => model.solve(stock, best).rss - best.rss,
  threshold,
})

/** The profile limits of the starting stock. They hold the estimate even where the search met a ridge. */
function startLimits(optimum: Optimum): Limits {
  const { state, totalCatch, certain } = optimum
  const { lower, upper } = profileLimits(profileOf(optimum), state.start, floorOf(optimum), totalCatch, 1e-6)
  return atLeast(certain, { lower: Math.min(lower, state.start), upper: upper && Math.max(upper, state.start) })
}

/** The best fit with the starting stock held. */
function stateAt(optimum: Optimum, stock: number): OpenState | null {
  const held = Math.max(floorOf(optimum), stock)
  return optimum.model.state(optimum.model.solve(held, optimum.best).parameters, held)
}

/**
 * Finds the fitted states at the limits of each quantity in the account, such as what is left or what arrived. With
 * pulses or an uncertain mortality these can vary while the starting stock does not, so each has its own profile.
 */
export function statesAtAccountLimits(
  { model, best, state, threshold, totalCatch }: Optimum,
  fitsMortality: boolean,
): OpenState[] {
  const [hasPulses, hasExits] = [state.pulses.length > 0, state.exits.length > 0]
  if (!hasPulses && !hasExits && !fitsMortality) return []
  const quantities = [
    remainingOf,
    availableOf,
    ...(hasPulses ? [(one: OpenState) => sum(one.pulses)] : []),
    ...(hasExits ? [(one: OpenState) => sum(one.exits)] : []),
    ...(fitsMortality ? [(one: OpenState) => Math.max(0, availableOf(one) - one.remaining)] : []),
  ]
  return quantities.flatMap((value) => {
    const size = (one: OpenState): number => Math.log(value(one) + totalCatch)
    return [-1, 1].map((side) => {
      let inner = best.parameters
      let last = { shift: 0, state, reach: 0 }
      /** Refits with the quantity pulled by `shift`. `reach` is 1 at the limit, and nearly proportional to `shift`. */
      function pulled(shift: number): typeof last {
        const parameters = model.pull((trial) => size(trial) - size(state) - side * shift, best.rss, inner)
        const one = model.state(parameters) ?? state
        const rise = sumOf(model.residualsOf(one), (residual) => residual ** 2) - best.rss
        last = { shift, state: one, reach: Math.sqrt(Math.max(0, rise) / threshold) }
        if (last.reach < 1) inner = parameters
        return last
      }
      let within = last
      while (
        pulled(Math.min(FARTHEST_PULL, within.shift * clamp(1.2 / within.reach, 1.5, 6) || FIRST_PULL)).reach < 1
      ) {
        if (last.shift === FARTHEST_PULL) return last.state
        within = last
      }
      const ends = [within, last]
      const excess = (shift: number): number => (ends.find((end) => end.shift === shift) ?? pulled(shift)).reach - 1
      const root = findRoot(excess, within.shift, last.shift, 1e-4) ?? within.shift
      return ([last, ...ends].find((end) => end.shift === root) ?? pulled(root)).state
    })
  })
}

/** The catch that was certainly in the starting stock. Pulses may supply the later catches. */
export const certainCatch = ({ periods, totalCatch }: Season, { pulseAt }: Moves): number =>
  pulseAt.length > 0 ? periods[pulseAt[0]].before : totalCatch

/** Prepares a solved model for profiling. With a `range`, mortality becomes a free parameter within that range. */
export function optimumOf(
  season: Season,
  options: Options,
  { model, best, state, dispersion }: Solved,
  multiplier: number,
  range: MortalityRange | null,
): Optimum {
  const mortalityAt = 1 + state.pulses.length + state.exits.length
  return {
    model: range ? openModel(season, { ...model.shape, range }, options) : model,
    best: range
      ? { ...best, parameters: best.parameters.toSpliced(mortalityAt, 0, state.mortality * season.periods.length) }
      : best,
    state,
    totalCatch: season.totalCatch,
    certain: certainCatch(season, state),
    threshold: dispersion * multiplier ** 2,
  }
}

/** What one model says of the stock: its best state, and those at the limits. */
export interface Span {
  solved: Solved
  state: OpenState
  /** An infinite stock fits as well as any, so there is no estimate. */
  endless: boolean
  limits: Limits
  /** The limits at the natural mortality that was given, where `limits` may cover a range of it. */
  asGiven: Limits
  atLimits: OpenState[]
  /** Whether there is a state at the lower limit, and at the upper. */
  hasLow: boolean
  hasHigh: boolean
  /** The starting stock's standard error. */
  error: number
  profile?: Profile
}

/** The estimate and its profile likelihood limits, without any prior. A null `multiplier` skips the limits. */
export function likelihoodSpan(season: Season, options: Options, solved: Solved, multiplier: number | null): Span {
  const { model, best, state, dispersion } = solved
  const { totalCatch } = season
  const endless =
    state.start > 1e4 * totalCatch && model.solve(totalCatch * ENDLESS, best, true).rss <= best.rss * (1 + 1e-6)
  const given = optimumOf(season, options, solved, multiplier ?? studentMultiplier(options.level, solved.degrees), null)
  if (multiplier === null) {
    const limits = { lower: given.certain, upper: null }
    return {
      solved,
      state,
      endless,
      limits,
      asGiven: limits,
      atLimits: [],
      hasLow: false,
      hasHigh: false,
      error: NaN,
      profile: profileOf(given),
    }
  }
  const range = coveredMortality(options)
  const optimum = optimumOf(season, options, solved, multiplier, range)
  const asGiven = startLimits(given)
  const limits = range ? joinLimits([asGiven, startLimits(optimum)]) : asGiven
  const [low, high] = [limits.lower, limits.upper].map((stock) => (stock === null ? null : stateAt(optimum, stock)))
  const ends = endless ? [] : statesAtAccountLimits(optimum, options.mortality === 'fit' || range !== null)
  return {
    solved,
    state,
    endless,
    limits,
    asGiven,
    atLimits: [low, high, ...ends].filter((one) => one !== null),
    hasLow: low !== null,
    hasHigh: high !== null,
    error: endless ? NaN : curvatureError(profileOf(given).rise, state.start, floorOf(given), dispersion),
    profile: profileOf(optimum),
  }
}
