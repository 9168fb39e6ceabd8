import { studentMultiplier } from '../../../maths/distributions'
import { dot } from '../../../maths/orthogonal'
import { clamp } from '../../../maths/summaries'
import { limitMultiplier, type Linearised } from '../../fitting/multiplier'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { ERROR_LAWS } from './error-laws'
import type { Solved } from './solve'
import { standardFit } from './standard-fit'

/**
 * The fit as a linear model with one row for each used period. Several fleets' rows are added, each weighted by what it
 * says of the stock, so that weather which they share counts once.
 */
export function linearisedOpen(season: Season, options: Options, { model, best, state }: Solved): Linearised {
  const law = ERROR_LAWS[options.errors]
  const rowOf = new Map(season.periods.flatMap(({ used }, at) => (used ? [at] : [])).map((at, row) => [at, row]))
  const cells = model.observed.flatMap(({ at }, fleet) => {
    const { expected, weight } = state.fleets[fleet]
    const size = model.shape.sizes?.[fleet] ?? Infinity
    return at.map((place, own) => ({
      fleet,
      row: rowOf.get(place) ?? 0,
      signal: (weight * expected[own]) / law.deviation(expected[own], size),
    }))
  })
  function byPeriod(value: (cell: (typeof cells)[number], at: number) => number): number[] {
    const sums = season.used.map(() => 0)
    for (const [at, cell] of cells.entries()) sums[cell.row] += value(cell, at)
    return sums
  }
  const signals = byPeriod(({ signal }) => signal ** 2).map((squares) => Math.sqrt(squares) || 1e-12)
  const added = (column: readonly number[]): number[] =>
    byPeriod(({ signal, row }, at) => (column[at] * signal) / signals[row])
  const rates = standardFit(season, model.observed, state)
    .expected.filter((_, at) => season.periods[at].used)
    .map((rate) => rate || 1e-300)
  const slopes = model.slopes(best.parameters, ({ residuals }) => residuals).map(added)
  const stockParameterCount = 1 + state.pulses.length + state.exits.length
  const scales = model.observed.map((_, own) => added(cells.map(({ fleet, signal }) => (fleet === own ? signal : 0))))
  return {
    rates,
    residuals: added(state.residuals),
    // Where errors grow with the catch, as lognormal ones do, the size of the rate makes no difference.
    fullError: (rate, at) => signals[at] * (options.errors === 'lognormal' ? 1 : rate / rates[at]),
    ofStock: slopes.slice(0, stockParameterCount),
    ofOthers: [...scales, ...slopes.slice(stockParameterCount)],
  }
}

/** How many standard errors the limits lie from the estimate. */
export function openMultiplier(season: Season, options: Options, solved: Solved): number {
  const { model, degrees, dispersion } = solved
  if (options.interval !== 'robust') return studentMultiplier(options.level, degrees)
  const linear = linearisedOpen(season, options, solved)
  if (model.observed.length === 1) return limitMultiplier(season.used, options, degrees, () => linear)
  const byPeriod = clamp(
    season.used.length - model.parameterCount + model.observed.length - 1,
    Math.min(3, degrees),
    degrees,
  )
  const sharedErrorRatio = dot(linear.residuals, linear.residuals) / byPeriod / dispersion
  return limitMultiplier(season.used, options, byPeriod, () => linear) * Math.sqrt(Math.max(1, sharedErrorRatio || 0))
}
