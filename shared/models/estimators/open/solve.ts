import { cholesky, forwardSolve } from '../../../maths/cholesky'
import { findMinimum } from '../../../maths/find-minimum'
import type { Solution } from '../../../maths/least-squares'
import { dot } from '../../../maths/orthogonal'
import { sumOf } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { countLikelihood, ERROR_LAWS } from './error-laws'
import { openModel, type OpenModel, type OpenState } from './model'
import { placesOf, type Observed } from './observations'
import type { Moves } from './stock-path'

/** A model at its best fit. */
export interface Solved {
  model: OpenModel
  best: Solution
  state: OpenState
  degrees: number
  /** The variance of one residual. For counts it is never under what their law gives. */
  dispersion: number
  /** AIC, less a constant that is the same for all models of the same catches with the same kind of errors. */
  aic: number
}

export const movesOf = (season: Season, { pulses, exits }: Options): Moves => ({
  pulseAt: placesOf(season, pulses),
  exitAt: placesOf(season, exits),
})

const LOG_SIZES = [Math.log(0.01), Math.log(1e7)]

const likelihoodOf = ({ catches }: Observed, expected: readonly number[], size: number): number =>
  sumOf(catches, (caught, at) => countLikelihood(caught, expected[at], size))

/** Fits the model. Negative binomial sizes are fitted in turn with the rest, of which they are nearly independent. */
function fitWithSizes(
  season: Season,
  moves: Moves,
  options: Options,
  near?: Solution,
): { model: OpenModel; best: Solution } {
  let model = openModel(season, moves, options)
  if (options.errors === 'negbin') model = openModel(season, { ...moves, sizes: model.observed.map(() => 10) }, options)
  let best = model.solve(undefined, near)
  for (let turn = 0; model.shape.sizes && turn < 20; turn++) {
    const {
      observed,
      shape: { sizes: before },
    } = model
    const sizes = model
      .state(best.parameters)
      ?.fleets.map(({ expected }, at) =>
        Math.exp(
          findMinimum((log) => -likelihoodOf(observed[at], expected, Math.exp(log)), LOG_SIZES[0], LOG_SIZES[1]).at,
        ),
      )
    if (!sizes || sizes.every((size, at) => Math.abs(size / before[at] - 1) < 1e-3)) break
    model = openModel(season, { ...moves, sizes }, options)
    best = model.solve(undefined, best, false)
  }
  return { model, best }
}

/** Fits the open model. Null where no parameters give a stock. `near` is a similar model's solution to start from. */
export function solveOpen(season: Season, moves: Moves, options: Options, near?: Solution): Solved | null {
  const { model, best } = fitWithSizes(season, moves, options, near)
  const state = model.state(best.parameters)
  if (!state || !Number.isFinite(best.rss)) return null
  const {
    observed,
    parameterCount,
    shape: { sizes },
  } = model
  const count = state.residuals.length
  const degrees = count - parameterCount
  const law = ERROR_LAWS[options.errors]
  const overFleets = (value: (own: Observed, expected: number[], size: number) => number): number =>
    sumOf(observed, (own, at) => value(own, state.fleets[at].expected, sizes?.[at] ?? Infinity))
  const pearson = (): number =>
    overFleets(({ catches }, expected, size) =>
      sumOf(expected, (one, at) => ((catches[at] - one) / law.deviation(one, size)) ** 2),
    )
  const misfit = law.counts ? -2 * overFleets(likelihoodOf) : count * Math.log(Math.max(1e-300, best.rss) / count)
  return {
    model,
    best,
    state,
    degrees,
    dispersion: law.counts ? Math.max(1, pearson() / degrees) : best.rss / degrees,
    aic: misfit + 2 * (parameterCount + (options.errors === 'poisson' ? 0 : observed.length)),
  }
}

/** The standard errors of the logarithms of some quantities, by the delta method. Infinite where the fit is flat. */
export function logErrors({ model, best, dispersion }: Solved, quantities: (state: OpenState) => number[]): number[] {
  const slopes = model.slopes(best.parameters, model.residualsOf)
  const ridge = 1e-9 * best.rss + 1e-300
  const factor = cholesky(slopes.map((a, row) => slopes.map((b, column) => dot(a, b) + (row === column ? ridge : 0))))
  const gradients = model.slopes(best.parameters, (state) => quantities(state).map(Math.log))
  return gradients[0].map((_, at) => {
    const whitened = factor
      ? forwardSolve(
          factor,
          gradients.map((own) => own[at]),
        )
      : [Infinity]
    return Math.sqrt(dispersion * dot(whitened, whitened))
  })
}

/**
 * AIC, with a charge of 2·ln(periods) for each pulse. A pulse that may be put in any period gains about that much by
 * chance. Poisson's likelihood is first scaled by the `dispersion` of the counts.
 */
export function searchScore(
  { aic, model: { shape, parameterCount } }: Solved,
  season: Season,
  dispersion: number,
): number {
  return (
    (aic - 2 * parameterCount) / dispersion +
    2 * parameterCount +
    2 * Math.log(season.used.length) * shape.pulseAt.length
  )
}

/** What `searchScore` scales by. */
export const scoreScale = ({ dispersion }: Solved, { errors }: Options): number =>
  errors === 'poisson' ? dispersion : 1
