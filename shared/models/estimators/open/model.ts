import { groupBy } from '../../../maths/group-by'
import { leastSquares, jacobian, type Problem, type Solution } from '../../../maths/least-squares'
import { dot } from '../../../maths/orthogonal'
import { largest, mean, sum, sumOf } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'
import { ENDLESS } from '../../fitting/profile-limits'
import type { Season } from '../../season/season'
import { ERROR_LAWS } from './error-laws'
import { mortalityBounds, type MortalityRange } from './mortality-range'
import { fixedExponents, observationsOf, type Observed } from './observations'
import { pathModel, type Moves, type StockPath } from './stock-path'

export interface FleetState {
  q: number
  effortExponent: number
  stockExponent: number
  expected: number[]
  /** The residuals on the error law's scale. They are multiplied by `weight` to balance this fleet with the others. */
  residuals: number[]
  weight: number
}

export interface OpenState extends StockPath {
  fleets: FleetState[]
  /** The weighted residuals of every fleet. */
  residuals: number[]
}

export interface ModelShape extends Moves {
  /** With a range, natural mortality is fitted within it. */
  range?: MortalityRange | null
  /** Each fleet's negative binomial size. */
  sizes?: number[]
  /** Extra residuals that pull the fit towards a prior. */
  penalties?: (state: OpenState) => number[]
}

export interface OpenModel {
  shape: ModelShape
  observed: Observed[]
  /** The number of searched parameters, plus one catchability for each fleet. */
  parameterCount: number
  /** The residuals of the data, then those of any prior. */
  residualsOf: (state: OpenState) => number[]
  /** The slopes of some quantities in each parameter. */
  slopes: (parameters: readonly number[], quantities: (state: OpenState) => number[]) => number[][]
  /** The least starting stock that can yield the catches before the first pulse. */
  floor: number
  /** The best fit, or the best with the starting stock held. `near` is an earlier solution to start from as well. */
  solve: (held?: number, near?: Solution, thorough?: boolean) => Solution
  /**
   * Refits with a penalty on `miss`, a quantity's distance from a target. The parameters returned are the best for
   * whatever value the quantity reaches, so they lie on its profile even if they miss the target.
   */
  pull: (miss: (state: OpenState) => number, leastRss: number, start: readonly number[]) => number[]
  state: (parameters: readonly number[], held?: number) => OpenState | null
}

const EXPONENT_RANGE = [0.01, 10]
/** A fleet with fewer periods could be fitted exactly, so it shares the scatter of the fleet with the most. */
const FEWEST_FOR_SCATTER = 8
/** With more pulses than this, a fit that has a good start tries no others. */
const MANY_PULSES = 4

/**
 * Weights that give each fleet its own scatter. They make the sum of squares n·Π(RSSf/nf)^(nf/n), whose least is that of
 * the objective Σ (nf/2)·ln(RSSf/nf). `scales` put the residuals of fleets that share a scatter on one footing.
 */
function fleetWeights(residuals: readonly number[][], scales: readonly number[]): number[] {
  const counts = residuals.map((own) => own.length)
  const sets = groupBy(counts.keys(), (at) => (counts[at] < FEWEST_FOR_SCATTER ? counts.indexOf(largest(counts)) : at))
  const variances = [...scales]
  for (const own of sets.values()) {
    const shared =
      sumOf(own, (at) => dot(residuals[at], residuals[at]) / scales[at] ** 2) / sumOf(own, (at) => counts[at])
    for (const at of own) variances[at] = Math.max(1e-14, shared) * scales[at] ** 2
  }
  const common = Math.exp(dot(counts, variances.map(Math.log)) / sum(counts))
  return variances.map((variance) => Math.sqrt(common / variance))
}

/**
 * Roa-Ureta's generalized depletion model. Each fleet's q follows from the rest, and is not searched. The parameters are
 * those of the stock's path, then M·n and each fleet's two log exponents where they are fitted.
 */
export function openModel(season: Season, shape: ModelShape, options: Options): OpenModel {
  const { pulseAt, exitAt, range, sizes, penalties } = shape
  const count = season.periods.length
  const observed = observationsOf(season)
  const law = ERROR_LAWS[options.errors]
  const { path, floor } = pathModel(season, shape)
  const logEfforts = observed.map(({ efforts }) => efforts.map(Math.log))
  const scales = observed.map(({ catches }) => mean(catches) / law.deviation(mean(catches), Infinity))
  const fitsMortality = options.mortality === 'fit' || Boolean(range)
  const [leastMortality, mostMortality] = range ?? mortalityBounds(options)
  const fixed = fixedExponents(options)
  const mortalityAt = 1 + pulseAt.length + exitAt.length
  const exponentsAt = mortalityAt + Number(fitsMortality)

  function state(parameters: readonly number[], held?: number): OpenState | null {
    const own = path(parameters, fitsMortality ? parameters[mortalityAt] / count : leastMortality, held)
    if (!own) return null
    const fleets = observed.map(({ index, at, catches }, order): FleetState => {
      const from = exponentsAt + 2 * order
      const [effortExponent, stockExponent] = fixed[index] ?? fixed[0] ?? parameters.slice(from, from + 2).map(Math.exp)
      const size = sizes?.[order] ?? Infinity
      const logShapes = at.map(
        (place, row) => effortExponent * logEfforts[order][row] + stockExponent * Math.log(own.stock[place]),
      )
      const logScale = law.logScale(logShapes, catches, size)
      const expected = logShapes.map((one) => Math.exp(one + logScale))
      const residuals = expected.map((one, row) => law.residual(catches[row], one, size))
      return {
        q: Math.exp(logScale + own.mortality / 2),
        effortExponent,
        stockExponent,
        expected,
        residuals,
        weight: 1,
      }
    })
    if (fleets.length === 1) return Object.assign(own, { fleets, residuals: fleets[0].residuals })
    const weights = law.counts
      ? []
      : fleetWeights(
          fleets.map(({ residuals }) => residuals),
          scales,
        )
    const residuals: number[] = []
    for (const [order, fleet] of fleets.entries()) {
      fleet.weight = weights[order] ?? 1
      for (const residual of fleet.residuals) residuals.push(residual * fleet.weight)
    }
    return Object.assign(own, { fleets, residuals })
  }

  const pack = (start: number, pulse: number, exit: number, mortality: number, exponent: number): number[] => [
    start,
    ...pulseAt.map(() => pulse),
    ...exitAt.map(() => exit),
    ...(fitsMortality ? [mortality] : []),
    ...(fixed.length > 0 ? [] : observed.flatMap(() => [exponent, exponent])),
  ]
  const lower = pack(-16, -16, -16, leastMortality * count, Math.log(EXPONENT_RANGE[0]))
  const upper = pack(Math.log(ENDLESS), Math.log(ENDLESS) + 3, 16, mostMortality * count, Math.log(EXPONENT_RANGE[1]))
  const residualsOf = (one: OpenState): number[] => (penalties ? [...one.residuals, ...penalties(one)] : one.residuals)
  const problemOf = (quantities: (state: OpenState) => number[], held?: number): Problem => ({
    residuals(parameters) {
      const trial = state(parameters, held)
      return trial && quantities(trial)
    },
    lower,
    upper,
  })

  function solve(held?: number, near?: Solution, thorough = !near || pulseAt.length <= MANY_PULSES): Solution {
    const many = pulseAt.length > MANY_PULSES
    const shift = many ? Math.log(pulseAt.length) : 0
    const surpluses =
      held === undefined ? [-2, 0, 2, 6].map((size) => size - shift) : [Math.log(held / season.totalCatch)]
    const mortalities = fitsMortality ? [0, 0.3, 2].map((total) => total * (many ? pulseAt.length : 1)) : [0]
    const starts = thorough
      ? surpluses.flatMap((size) => mortalities.map((mortality) => pack(size, size - 1, -1, mortality, 0)))
      : []
    if (near) starts.push(near.parameters)
    return starts
      .map((start) => leastSquares(problemOf(residualsOf, held), start))
      .reduce((best, next) => (next.rss < best.rss ? next : best))
  }

  return {
    shape,
    observed,
    parameterCount: lower.length + observed.length,
    residualsOf,
    slopes: (parameters, quantities) => jacobian(problemOf(quantities), parameters),
    floor: floor(leastMortality),
    solve,
    pull(miss, leastRss, start) {
      const penalised = problemOf((trial) => [...residualsOf(trial), 30 * Math.sqrt(leastRss) * miss(trial)])
      return leastSquares(penalised, start).parameters
    },
    state,
  }
}
