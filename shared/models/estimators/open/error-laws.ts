// How a catch scatters about its expected value μ. `size` is the negative binomial's ψ, infinite for Poisson's law.
import { logFallingFactorial } from '../../../maths/distributions'
import { dot } from '../../../maths/orthogonal'
import { clamp, largest, sum, sumOf } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'

export interface ErrorLaw {
  /** The law is one of counts, whose variance follows from the mean and `size` and is not a free parameter. */
  counts: boolean
  /** The log of the factor that best scales the shapes to the catches. A shape is an expected catch without its q. */
  logScale: (logShapes: readonly number[], catches: readonly number[], size: number) => number
  /** The signed residual whose square is this catch's part of the misfit. For counts it is the deviance residual. */
  residual: (caught: number, expected: number, size: number) => number
  /** The catch's standard deviation, but for a factor common to all. */
  deviation: (expected: number, size: number) => number
}

/** The log of the factor that `factor` finds. It is given the shapes divided by the largest, so none overflows. */
function logFactorOf(logShapes: readonly number[], factor: (shapes: number[]) => number): number {
  const top = largest(logShapes)
  return Math.log(factor(logShapes.map((shape) => Math.exp(shape - top)))) - top
}

/** The best factor for counts, by Newton's method on the score Σ (c − μ)/(1 + μ/ψ), starting from Poisson's answer. */
function countFactor(shapes: readonly number[], catches: readonly number[], size: number): number {
  let factor = sum(catches) / sum(shapes)
  for (let step = 0; size < Infinity && step < 50; step++) {
    let [score, slope] = [0, 0]
    for (let at = 0; at < shapes.length; at++) {
      const expected = factor * shapes[at]
      const spread = 1 + expected / size
      score += (catches[at] - expected) / spread
      slope += (expected * (1 + catches[at] / size)) / (spread * spread)
    }
    factor *= Math.exp(clamp(score / slope, -1, 1))
    if (!(Math.abs(score / slope) > 1e-9)) break
  }
  return factor
}

const COUNTS: ErrorLaw = {
  counts: true,
  logScale: (logShapes, catches, size) => logFactorOf(logShapes, (shapes) => countFactor(shapes, catches, size)),
  residual(caught, expected, size) {
    const miss = caught - expected
    const own = caught > 0 ? caught * Math.log1p(miss / expected) : 0
    const rest = size === Infinity ? miss : (caught + size) * Math.log1p(miss / (expected + size))
    return Math.sign(miss) * Math.sqrt(Math.max(0, 2 * (own - rest)))
  },
  deviation: (expected, size) => Math.sqrt(expected + expected ** 2 / size),
}

export const ERROR_LAWS: Record<Options['errors'], ErrorLaw> = {
  lognormal: {
    counts: false,
    logScale: (logShapes, catches) => sumOf(logShapes, (shape, at) => Math.log(catches[at]) - shape) / catches.length,
    residual: (caught, expected) => Math.log(caught / expected),
    deviation: (expected) => expected,
  },
  normal: {
    counts: false,
    logScale: (logShapes, catches) => logFactorOf(logShapes, (shapes) => dot(shapes, catches) / dot(shapes, shapes)),
    residual: (caught, expected) => caught - expected,
    deviation: () => 1,
  },
  poisson: COUNTS,
  negbin: COUNTS,
}

/** The logarithm of a count's chance, less ln c!, which no parameter changes. */
export function countLikelihood(caught: number, expected: number, size: number): number {
  const own = caught > 0 ? caught * Math.log(expected) : 0
  return size === Infinity
    ? own - expected
    : own +
        logFallingFactorial(caught + size - 1, caught) -
        caught * Math.log(size + expected) -
        size * Math.log1p(expected / size)
}
