import { normalMultiplier, studentMultiplier } from '../../../maths/distributions'
import { joinLimits, type Limits } from '../../../maths/interval'
import { dot } from '../../../maths/orthogonal'
import { largest, smallest, spaced, sumOf } from '../../../maths/summaries'
import { atLeast } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { ERROR_LAWS } from './error-laws'
import { statesAtAccountLimits, certainCatch, optimumOf, type Span } from './limits'
import { openModel, type OpenState } from './model'
import { coveredMortality } from './mortality-range'
import { priorMisses, priorOf, type Prior } from './prior'
import { solveOpen, type Solved } from './solve'
import { movesIn } from './stock-path'

/** Points in each grid, and how far below its peak, as a logarithm, the density is followed. */
const GRID = 48
const DEPTH = 14

interface Posterior {
  solved: Solved
  /** The states at the lower limit, the median and the upper limit of the starting stock. */
  states: OpenState[]
}

/** The quantiles of a density that is given by its logarithm on an even grid. */
function gridQuantiles(grid: readonly number[], logs: readonly number[], shares: readonly number[]): number[] {
  const top = largest(logs)
  const fine = spaced(0, grid.length - 1, 20 * grid.length)
  const heights = fine.map((place) => {
    const at = Math.min(grid.length - 2, Math.floor(place))
    return Math.exp(logs[at] + (place - at) * (logs[at + 1] - logs[at]) - top) || 0
  })
  let total = 0
  const below = heights.map((height, at) => (total += at === 0 ? 0 : (height + heights[at - 1]) / 2))
  return shares.map((share) => {
    const at = Math.max(
      1,
      below.findIndex((mass) => mass >= share * total),
    )
    const place =
      fine[at - 1] + ((fine[1] - fine[0]) * (share * total - below[at - 1])) / (below[at] - below[at - 1] || 1)
    return grid[0] + place * (grid[1] - grid[0])
  })
}

/**
 * The posterior of the starting stock, by quadrature over ln(n0 − floor). The other parameters are at their best for
 * each stock. Robust limits flatten the likelihood by the square of Student's multiplier over theirs.
 */
function posteriorOf(
  season: Season,
  options: Options,
  plain: Solved,
  prior: Prior,
  multiplier: number,
): Posterior | null {
  const {
    degrees,
    dispersion,
    model: { shape },
  } = plain
  const likelihoodPower = (studentMultiplier(options.level, degrees) / multiplier) ** 2
  const noise = options.errors === 'lognormal' ? dispersion / plain.model.observed[0].at.length / likelihoodPower : 0
  const misses = priorMisses(prior, season, noise)
  const weight = (Math.sqrt(dispersion + 1e-16) * multiplier) / normalMultiplier(options.level)
  const model = openModel(
    season,
    { ...shape, penalties: (state) => misses(state).map((miss) => weight * miss) },
    options,
  )
  const best = model.solve(undefined, plain.best, true)
  const state = model.state(best.parameters)
  if (!state) return null
  const stockAt = (place: number): number => model.floor + Math.exp(place)
  const stateAt = (place: number): OpenState | null =>
    model.state(model.solve(stockAt(place), best, false).parameters, stockAt(place))
  function logDensity(place: number): number {
    const held = stateAt(place)
    if (!held) return -Infinity
    const rss = dot(held.residuals, held.residuals)
    const misfit = ERROR_LAWS[options.errors].counts ? rss / dispersion : (degrees + 1) * Math.log(rss + 1e-300)
    return -(likelihoodPower * misfit + sumOf(misses(held), (miss) => miss ** 2)) / 2 + place - Math.log(stockAt(place))
  }
  const centre = Math.log(Math.max(state.start - model.floor, 1e-3 * season.totalCatch))
  let grid = spaced(centre - 12, centre + 12, GRID + 1)
  let logs = grid.map(logDensity)
  for (let round = 0; round < 4; round++) {
    const matters = (log: number): boolean => log > largest(logs) - DEPTH
    const [from, to] = [Math.max(0, logs.findIndex(matters) - 1), Math.min(GRID, logs.findLastIndex(matters) + 1)]
    if (to - from > 0.7 * GRID) break
    grid = spaced(grid[from], grid[to], GRID + 1)
    logs = grid.map(logDensity)
  }
  const states = gridQuantiles(grid, logs, [0.5 - options.level / 2, 0.5, 0.5 + options.level / 2]).map(stateAt)
  return states.every((one) => one !== null) ? { solved: { ...plain, model, best, state }, states } : null
}

/** The posterior median and limits. `conflict` is how many standard deviations the prior and the data lie apart. */
export function posteriorSpan(
  season: Season,
  options: Options,
  plain: Solved,
  prior: Prior,
  multiplier: number,
  pointOnly: boolean,
): (Span & { conflict: number }) | null {
  const given = posteriorOf(season, options, plain, prior, multiplier)
  if (!given) return null
  const {
    solved,
    states: [low, state, high],
  } = given
  const range = pointOnly ? null : coveredMortality(options)
  const others = (range ?? []).flatMap((mortality) => {
    const other = solveOpen(season, movesIn(state), { ...options, mortality }, plain.best)
    return (other && posteriorOf(season, { ...options, mortality }, other, prior, multiplier)?.states) ?? []
  })
  const ends = pointOnly
    ? []
    : statesAtAccountLimits(optimumOf(season, options, solved, multiplier, null), options.mortality === 'fit')
  const limitsOf = (states: OpenState[]): Limits => {
    const starts = states.map(({ start }) => start)
    return atLeast(certainCatch(season, state), { lower: smallest(starts), upper: largest(starts) })
  }
  const score = normalMultiplier(options.level)
  return {
    solved,
    state,
    endless: false,
    limits: limitsOf([low, high, ...others]),
    asGiven: limitsOf([low, high]),
    atLimits: [low, high, ...others, ...ends],
    hasLow: true,
    hasHigh: true,
    error: (state.start * Math.log(high.start / low.start)) / (2 * score),
    conflict:
      (Math.sqrt(Math.max(0, solved.best.rss - plain.best.rss) / (plain.dispersion + 1e-16)) * score) / multiplier,
  }
}

/**
 * The span of a fit with a prior. With robust limits, the estimate is still that of the published posterior, and the
 * limits cover both posteriors.
 */
export function informedSpan(...given: Parameters<typeof posteriorSpan>): ReturnType<typeof posteriorSpan> {
  const [season, options, plain, prior] = given
  const span = posteriorSpan(...given)
  if (!span || options.interval !== 'robust') return span
  const published: Options = { ...options, interval: 'default' }
  const multiplier = studentMultiplier(options.level, plain.degrees)
  const centre = posteriorSpan(season, published, plain, priorOf(season, published) ?? prior, multiplier, true)
  return (
    centre && {
      ...span,
      state: centre.state,
      limits: joinLimits([span.limits, centre.limits]),
      asGiven: joinLimits([span.asGiven, centre.asGiven]),
      atLimits: [...span.atLimits, ...centre.atLimits],
    }
  )
}
