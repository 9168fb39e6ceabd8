import type { Course } from '../../fitting/course'
import { atLeast, catchRateR2, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import { curvatureError, ENDLESS, profileLimits } from '../../fitting/profile-limits'
import { message, type Message } from '../../messages/message'
import { studentMultiplier } from '../../numerics/distributions'
import { findRoot } from '../../numerics/find-root'
import type { Interval, Limits } from '../../numerics/interval'
import { finiteOrNull, sum, sumOf } from '../../numerics/summaries'
import { findPeriod } from '../../season/find-period'
import type { Season } from '../../season/season'
import { openModel, type OpenState } from './model'

/** What only the open model gives. */
export interface OpenFit {
  mortality: number
  effortExponent: number
  stockExponent: number
  pulses: { period: string; estimate: number }[]
  converged: boolean
  /** The stock at the start of each period. */
  stock: number[]
  remaining: Interval
  /** The starting stock plus the pulses. */
  available: Interval
}

declare module '../../fitting/fit' {
  interface Fit {
    open?: OpenFit
  }
}

/** How far, as a logarithm, a derived quantity is drawn in search of its limits. */
const FARTHEST_PULL = 8

/** The periods in which pulses arrive. One in the first period is part of the starting stock. */
const pulseIndices = (season: Season, options: Options): number[] =>
  [...new Set(options.pulses.map((name) => findPeriod(season.periods, name)))]
    .filter((index) => index > 0)
    .sort((a, b) => a - b)

export const parameterCount = (season: Season, options: Options): number =>
  openModel(season, pulseIndices(season, options), options).parameterCount

export function fitOpen(season: Season, options: Options, pointOnly?: boolean): Fit {
  const { totalCatch, periods } = season
  const pulseAt = pulseIndices(season, options)
  const model = openModel(season, pulseAt, options)
  const best = model.solve()
  const state = model.state(best.parameters)
  // Pulses may supply the later catches, so only those before the first were certainly in the starting stock.
  const certain = pulseAt.length > 0 ? periods[pulseAt[0]].before : totalCatch
  if (!state || !Number.isFinite(best.rss)) return noEstimate(certain, 'reason.notConverged')

  const degrees = season.used.length - model.parameterCount
  const multiplier = studentMultiplier(options.level, degrees)
  const floor = Math.max(model.floor * (1 + 1e-9), totalCatch * 1e-9)
  const profile = {
    rise: (stock: number) => model.solve(stock, best).rss - best.rss,
    threshold: (best.rss * multiplier ** 2) / degrees,
  }
  const endless = state.start > 1e4 * totalCatch && model.solve(totalCatch * ENDLESS, best).rss <= best.rss * (1 + 1e-6)
  const own = pointOnly
    ? { lower: certain, upper: null }
    : atLeast(certain, profileLimits(profile, state.start, floor, totalCatch, 1e-6))
  const stateAt = (stock: number): OpenState | null => model.state(model.solve(stock, best).parameters, stock)
  const [low, high] = pointOnly
    ? [null, null]
    : [stateAt(Math.max(floor, own.lower)), own.upper === null ? null : stateAt(own.upper)]
  // With pulses or a fitted mortality, what is left can vary while the starting stock does not, so it gets its own profile.
  const loose = !pointOnly && !endless && (pulseAt.length > 0 || options.mortality === 'fit')
  const endsOf = (value: (state: OpenState) => number): OpenState[] => {
    const size = (one: OpenState): number => Math.log(value(one) + totalCatch)
    const pulled = (shift: number): OpenState => model.pull((trial) => size(trial) - size(state) - shift, best) ?? state
    const excess = (shift: number): number =>
      sumOf(pulled(shift).residuals, (residual) => residual ** 2) - best.rss - profile.threshold
    return loose
      ? [-FARTHEST_PULL, FARTHEST_PULL].map((reach) => pulled(findRoot(excess, 0, reach, 1e-4) ?? reach))
      : []
  }
  const remainingOf = (one: OpenState): number => one.remaining
  const availableOf = (one: OpenState): number => one.start + sum(one.pulses)
  // Each line of the account is profiled in its own right.
  const lines = [
    remainingOf,
    availableOf,
    ...(pulseAt.length > 0 ? [(one: OpenState) => sum(one.pulses)] : []),
    ...(options.mortality === 'fit' ? [(one: OpenState) => Math.max(0, availableOf(one) - one.remaining)] : []),
  ]
  const atLimits = [low, high, ...lines.flatMap(endsOf)].filter((one) => one !== null)
  const carried = (value: (state: OpenState) => number, least: number): Interval => {
    const values = [state, ...atLimits].map(value)
    return {
      estimate: endless ? null : values[0],
      ...atLeast(least, { lower: low ? Math.min(...values) : least, upper: high ? Math.max(...values) : null }),
    }
  }
  const courseOf = (one: OpenState): Course => ({
    start: one.stock[0],
    arrivals: pulseAt.map((at, order) => ({ at, amount: one.pulses[order] })),
    mortality: one.mortality,
    catching: { q: finiteOrNull(one.q) ?? 0, effortExponent: one.effortExponent, stockExponent: one.stockExponent },
  })
  // Where the model has no state at its lower limit, the catch is all that is known to have been there.
  const least = low
    ? []
    : [
        {
          ...courseOf(state),
          start: certain,
          arrivals: pulseAt.slice(0, 1).map((at) => ({ at, amount: totalCatch - certain })),
        },
      ]
  let next = 0
  const expected = periods.map((period) => (period.used ? state.expected[next++] / (period.effort ?? 1) : null))
  const { mortality, effortExponent, stockExponent, stock } = state
  const shown: Partial<Fit> = {
    r2: catchRateR2(season, expected),
    expected,
    rss: best.rss,
    profile,
    courses: {
      best: endless ? null : courseOf(state),
      atLimits: [...atLimits.map(courseOf), ...least],
      bounded: high !== null && !endless,
    },
    open: {
      mortality,
      effortExponent,
      stockExponent,
      stock,
      pulses: pulseAt.map((index, order) => ({ period: periods[index].label, estimate: state.pulses[order] })),
      converged: best.converged,
      remaining: carried(remainingOf, 0),
      available: carried(availableOf, totalCatch),
    },
    notes: options.pulses.length > pulseAt.length ? [message('note.pulseIgnored')] : [],
  }
  if (endless) return { ...noEstimate(Math.min(own.lower, 1e4 * totalCatch), 'reason.noDepletion'), ...shown }
  const error = pointOnly ? NaN : curvatureError(profile.rise, state.start, floor, best.rss / degrees)
  return {
    n0: withLimits(state.start, error, multiplier, options, (): Limits => own),
    q: { estimate: finiteOrNull(state.q), se: null },
    r2: null,
    ...shown,
  }
}

export function openObjection(season: Season, options: Options): Message | null {
  const empty = options.errors === 'lognormal' ? season.used.find((period) => period.catch === 0) : undefined
  if (empty) return message('reason.zeroCatchOpen', { period: empty.label })
  const needed = parameterCount(season, options) + 1
  return season.used.length < needed ? message('reason.tooFewPeriods', { count: season.used.length, needed }) : null
}
