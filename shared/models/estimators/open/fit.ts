import { studentMultiplier } from '../../../maths/distributions'
import { joinLimits, type Interval, type Limits } from '../../../maths/interval'
import { dot } from '../../../maths/orthogonal'
import { finiteOrNull, largest, smallest } from '../../../maths/summaries'
import { UNNAMED } from '../../../reading/series/fleets'
import { message, type Message } from '../../../words/message'
import type { Course, Courses } from '../../fitting/course'
import { atLeast, catchRateR2, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import { inStandardSeason, type Season } from '../../season/season'
import { byYear, type Year } from './by-year'
import { availableOf, certainCatch, likelihoodSpan, remainingOf, type Span } from './limits'
import { openMultiplier } from './linearised'
import type { OpenState } from './model'
import { coveredMortality, liesOutsideRange, type MortalityRange } from './mortality-range'
import { informedSpan, posteriorSpan } from './posterior'
import { FEWEST_PAST, priorOf, type Prior } from './prior'
import { standingRivals } from './rivals'
import { movesOf, solveOpen, type Solved } from './solve'
import { standardFit } from './standard-fit'

export interface FleetFit {
  name: string
  q: number | null
  effortExponent: number
  stockExponent: number
  /** The root mean square of its residuals, and the negative binomial's size. */
  scatter: number
  size?: number
  /** Its observed and fitted catch rates, by the place of the period. */
  rates: { at: number; observed: number; expected: number }[]
}

/** What only the open model gives. */
export interface OpenFit {
  mortality: number
  /** Those of the first fleet. */
  effortExponent: number
  stockExponent: number
  fleets: FleetFit[]
  pulses: { period: string; estimate: number }[]
  exits: { period: string; estimate: number }[]
  converged: boolean
  aic: number
  /** The natural mortalities that the limits cover, if more than one. */
  mortalityRange: MortalityRange | null
  /** The stock at the start of each period. */
  stock: number[]
  remaining: Interval
  /** The starting stock plus the pulses. */
  available: Interval
  years: Year[]
  /** The other sets of pulses that the limits cover. An estimate is null where no stock is large enough. */
  rivals: { pulses: string[]; aic: number; available: number | null; remaining: number | null }[]
  /** `without` is `n0` from the catch rates alone. */
  prior: (Prior & { conflict: number; without: Interval }) | null
}

declare module '../../fitting/fit' {
  interface Fit {
    open?: OpenFit
  }
}

/** The best course of the first span, which is the analysis' own model, and the courses at every span's limits. */
function coursesOf(season: Season, spans: readonly Span[]): Courses {
  const [{ solved, state, endless }] = spans
  const courseOf = (one: OpenState): Course => ({
    start: one.stock[0],
    arrivals: one.pulseAt.map((at, order) => ({ at, amount: one.pulses[order] })),
    ...(one.exitAt.length > 0 && { exits: one.exitAt.map((at, order) => ({ at, amount: one.exits[order] })) }),
    mortality: one.mortality,
    catching: standardFit(season, solved.model.observed, one).catching,
  })
  // Where a model has no state at its lower limit, the catch is all that is known to have been there.
  const least = ({ state: one }: Span): Course => ({
    ...courseOf(one),
    start: certainCatch(season, one),
    arrivals: one.pulseAt.slice(0, 1).map((at) => ({ at, amount: season.totalCatch - certainCatch(season, one) })),
  })
  return {
    best: endless ? null : courseOf(state),
    atLimits: spans.flatMap((span) => [...span.atLimits.map(courseOf), ...(span.hasLow ? [] : [least(span)])]),
    bounded: spans.every((span) => span.hasHigh && !span.endless),
  }
}

const fleetsOf = ({ solved: { model }, state }: Span): FleetFit[] =>
  state.fleets.map(({ q, effortExponent, stockExponent, expected, residuals }, order) => {
    const { name, at, catches, efforts } = model.observed[order]
    return {
      name,
      q: finiteOrNull(q),
      effortExponent,
      stockExponent,
      scatter: Math.sqrt(dot(residuals, residuals) / residuals.length),
      size: model.shape.sizes?.[order],
      rates: at.map((place, row) => ({
        at: place,
        observed: catches[row] / efforts[row],
        expected: expected[row] / efforts[row],
      })),
    }
  })

function notesOf(season: Season, options: Options, { state }: Span, prior: Prior | null): Message[] {
  return [
    ...(options.pulses.length > state.pulses.length ? [message('note.pulseIgnored')] : []),
    ...(options.exits.length > state.exits.length ? [message('note.exitIgnored')] : []),
    ...(liesOutsideRange(options) ? [message('note.mortalityOutside', { mortality: state.mortality })] : []),
    ...(options.priorSeasons && !prior?.catchability ? [message('note.noPastSeasons', { needed: FEWEST_PAST })] : []),
    ...(prior && options.bootstrap > 0 ? [message('note.priorBootstrap')] : []),
    ...(season.fleets?.includes(UNNAMED) ? [message('note.unnamedFleet')] : []),
    ...(season.fleets && season.fleets.length > state.fleets.length ? [message('note.idleFleet')] : []),
  ]
}

export function fitOpen(season: Season, options: Options, pointOnly = false): Fit {
  const { totalCatch, periods } = season
  const moves = movesOf(season, options)
  const certain = certainCatch(season, moves)
  const solved = solveOpen(season, moves, options)
  if (!solved) return noEstimate(certain, message('reason.notConverged'))

  const prior = priorOf(season, options)
  const multiplierOf = (one: Solved): number =>
    pointOnly && !prior ? studentMultiplier(options.level, one.degrees) : openMultiplier(season, options, one)
  const multiplier = multiplierOf(solved)
  const withoutPrior = likelihoodSpan(season, options, solved, pointOnly ? null : multiplier)
  const informed = prior && informedSpan(season, options, solved, prior, multiplier, pointOnly)
  if (prior && !informed) return noEstimate(certain, message('reason.notConverged'))
  const span = informed ?? withoutPrior
  const rivals = (pointOnly ? [] : standingRivals(season, options, solved)).map(
    (one) =>
      (prior && posteriorSpan(season, options, one, prior, multiplierOf(one), false)) ??
      likelihoodSpan(season, options, one, multiplierOf(one)),
  )
  const spans = [span, ...rivals]
  const { state, endless } = span
  const limits = joinLimits(spans.map((one) => one.limits))
  const courses = coursesOf(season, spans)
  function intervalOf(value: (state: OpenState) => number, least: number): Interval {
    const values = [state, ...spans.flatMap(({ atLimits }) => atLimits)].map(value)
    const lower = spans.every(({ hasLow }) => hasLow) ? smallest(values) : least
    return {
      estimate: endless ? null : Math.max(least, values[0]),
      ...atLeast(least, { lower, upper: courses.bounded ? largest(values) : null }),
    }
  }
  const { powers, expected } = standardFit(season, solved.model.observed, state)
  const named = (places: number[], amounts: number[]): OpenFit['pulses'] =>
    places.map((at, order) => ({ period: periods[at].label, estimate: amounts[order] }))
  const range = pointOnly ? null : coveredMortality(options)
  const {
    mortality,
    stock,
    fleets: [{ q, effortExponent, stockExponent }],
  } = state
  const details: Partial<Fit> = {
    r2: catchRateR2(powers ? inStandardSeason(season, powers) : season, expected),
    expected,
    rss: dot(state.residuals, state.residuals),
    profile: span.profile,
    ...(powers && { powers }),
    ...(informed && { informed: true }),
    ...(range && { limitsAsGiven: joinLimits(spans.map(({ asGiven }) => asGiven)) }),
    courses,
    open: {
      mortality,
      effortExponent,
      stockExponent,
      stock,
      fleets: fleetsOf(span),
      pulses: named(state.pulseAt, state.pulses),
      exits: named(state.exitAt, state.exits),
      converged: span.solved.best.converged,
      aic: solved.aic,
      mortalityRange: range,
      remaining: intervalOf(remainingOf, 0),
      available: intervalOf(availableOf, totalCatch),
      years: pointOnly || endless ? [] : byYear(season, options, span, multiplier),
      rivals: rivals.map((one) => ({
        pulses: one.state.pulseAt.map((at) => periods[at].label),
        aic: one.solved.aic,
        available: one.endless ? null : availableOf(one.state),
        remaining: one.endless ? null : one.state.remaining,
      })),
      prior: prior &&
        informed && {
          ...prior,
          conflict: informed.conflict,
          without: {
            estimate: withoutPrior.endless ? null : Math.max(certain, withoutPrior.state.start),
            ...withoutPrior.limits,
          },
        },
    },
    notes: notesOf(season, options, span, prior),
  }
  if (endless)
    return { ...noEstimate(Math.min(limits.lower, 1e4 * totalCatch), message('reason.noDepletion')), ...details }
  return {
    // The last catch can exceed the model's stock, but the starting stock cannot have been under the catch.
    n0: withLimits(Math.max(certain, state.start), span.error, multiplier, options, (): Limits => limits),
    q: { estimate: finiteOrNull(q), se: null },
    r2: null,
    ...details,
  }
}
