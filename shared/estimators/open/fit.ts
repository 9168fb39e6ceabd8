import type { Course } from '../../fitting/course'
import { atLeast, catchRateR2, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import { limitMultiplier } from '../../fitting/multiplier'
import type { Options } from '../../fitting/options'
import { curvatureError, ENDLESS } from '../../fitting/profile-limits'
import { message, type Message } from '../../messages/message'
import { studentMultiplier } from '../../numerics/distributions'
import { joinLimits, type Interval, type Limits } from '../../numerics/interval'
import { finiteOrNull } from '../../numerics/summaries'
import { findPeriod } from '../../season/find-period'
import type { Season } from '../../season/season'
import {
  accountEnds,
  availableOf,
  floorOf,
  linearisedOpen,
  profileOf,
  remainingOf,
  startLimits,
  stateAt,
  type Optimum,
} from './limits'
import { openModel, type OpenState } from './model'
import { coveredMortality, liesOutsideRange, type MortalityRange } from './mortality-range'

/** What only the open model gives. */
export interface OpenFit {
  mortality: number
  effortExponent: number
  stockExponent: number
  pulses: { period: string; estimate: number }[]
  converged: boolean
  /** The natural mortalities that the limits cover, if more than one. */
  mortalityRange: MortalityRange | null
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

/** The periods in which pulses arrive. One in the first period is part of the starting stock. */
export const pulseIndices = (season: Season, options: Options): number[] =>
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
  const multiplier = pointOnly
    ? studentMultiplier(options.level, degrees)
    : limitMultiplier(season.used, options, degrees, () => linearisedOpen(season, options, model, best, state))
  const asGiven: Optimum = {
    model,
    best,
    state,
    totalCatch,
    certain,
    threshold: (best.rss * multiplier ** 2) / degrees,
  }
  const range = pointOnly ? null : coveredMortality(options)
  // The same fit, as a point of the model whose mortality is free within its range.
  const optimum: Optimum = range
    ? {
        ...asGiven,
        model: openModel(season, pulseAt, options, range),
        best: {
          ...best,
          parameters: best.parameters.toSpliced(1 + pulseAt.length, 0, state.mortality * periods.length),
        },
      }
    : asGiven
  const endless = state.start > 1e4 * totalCatch && model.solve(totalCatch * ENDLESS, best).rss <= best.rss * (1 + 1e-6)
  const limitsAsGiven = pointOnly ? { lower: certain, upper: null } : startLimits(asGiven)
  const own = range ? joinLimits([limitsAsGiven, startLimits(optimum)]) : limitsAsGiven
  const [low, high] = [own.lower, own.upper].map((stock) =>
    pointOnly || stock === null ? null : stateAt(optimum, stock),
  )
  const ends = pointOnly || endless ? [] : accountEnds(optimum, options.mortality === 'fit' || range !== null)
  const atLimits = [low, high, ...ends].filter((one) => one !== null)
  const carried = (value: (state: OpenState) => number, least: number): Interval => {
    const values = [state, ...atLimits].map(value)
    return {
      estimate: endless ? null : Math.max(least, values[0]),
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
    profile: profileOf(optimum),
    ...(range && { limitsAsGiven }),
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
      mortalityRange: range,
      remaining: carried(remainingOf, 0),
      available: carried(availableOf, totalCatch),
    },
    notes: [
      ...(options.pulses.length > pulseAt.length ? [message('note.pulseIgnored')] : []),
      ...(liesOutsideRange(options) ? [message('note.mortalityOutside', { mortality })] : []),
    ],
  }
  if (endless) return { ...noEstimate(Math.min(own.lower, 1e4 * totalCatch), 'reason.noDepletion'), ...shown }
  const error = pointOnly
    ? NaN
    : curvatureError(profileOf(asGiven).rise, state.start, floorOf(asGiven), best.rss / degrees)
  return {
    // The last catch can exceed the model's stock, but the starting stock cannot have been under the catch.
    n0: withLimits(Math.max(certain, state.start), error, multiplier, options, (): Limits => own),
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
