import { logFallingFactorial } from '../../../maths/distributions'
import { findMinimum } from '../../../maths/find-minimum'
import { findRoot } from '../../../maths/find-root'
import { dot } from '../../../maths/orthogonal'
import { mean, sum, sumOf } from '../../../maths/summaries'
import { ENDLESS } from '../../fitting/profile-limits'

/** The catches of k passes, their total T, and X = Σ(k − i)·cᵢ. */
export interface Passes {
  catches: number[]
  /** Relative to their mean. */
  efforts: number[]
  count: number
  total: number
  weighted: number
}

export const passesOf = (catches: number[], efforts = catches.map(() => 1)): Passes => ({
  catches,
  efforts: efforts.map((effort) => effort / mean(efforts)),
  count: catches.length,
  total: sum(catches),
  weighted: sumOf(catches, (caught, index) => (catches.length - 1 - index) * caught),
})

/** The best capture probability for a stock: T/(kN − X). */
export const captureChance = ({ count, total, weighted }: Passes, stock: number): number =>
  total > 0 ? Math.min(1, total / (count * stock - weighted)) : 0

/** ln[pˢ(1 − p)^(n − s)] at its best p. */
function binomialKernel(successes: number, trials: number): number {
  if (successes <= 0 || trials <= successes) return 0
  return successes * Math.log(successes / trials) + (trials - successes) * Math.log1p(-successes / trials)
}

export type LogLikelihood = (passes: Passes, stock: number) => number

/** Otis and others (1978): each of the first `own` passes has a capture probability of its own, and the rest share one. */
export const removalLikelihood =
  (own: number): LogLikelihood =>
  ({ catches, count, total }, stock) => {
    let [likelihood, left, caught, exposed] = [logFallingFactorial(stock, total), stock, 0, 0]
    for (let pass = 0; pass < count; left -= catches[pass++]) {
      if (pass < own) likelihood += binomialKernel(catches[pass], left)
      else [caught, exposed] = [caught + catches[pass], exposed + left]
    }
    return likelihood + binomialKernel(caught, exposed)
  }

/** Moran (1951): one capture probability for all passes. */
export const moranLikelihood = removalLikelihood(0)

/** The animals there before each pass. */
export function exposedIn({ catches }: Passes, stock: number): number[] {
  let left = stock
  return catches.map((caught) => (left -= caught) + caught)
}

/** The best rate λ for a stock, where a pass of relative effort f takes 1 − e^(−λf) of what is there. */
export function captureRate(passes: Passes, stock: number): number {
  const { catches, efforts, total } = passes
  const survivors = exposedIn(passes, stock).map((exposed, at) => Math.max(1e-9, exposed - catches[at]))
  const score = (rate: number): number =>
    sumOf(efforts, (effort, at) => effort * (catches[at] / Math.expm1(rate * effort) - survivors[at]))
  const ceiling = total / dot(efforts, survivors)
  return findRoot(score, 1e-12 * Math.min(1, ceiling), ceiling) ?? ceiling
}

/** Moran's likelihood with a capture probability that grows with each pass's effort. */
export const effortLikelihood: LogLikelihood = (passes, stock) => {
  const { catches, efforts, total } = passes
  const rate = captureRate(passes, stock)
  return (
    logFallingFactorial(stock, total) +
    sumOf(exposedIn(passes, stock), (exposed, at) => {
      const hazard = rate * efforts[at]
      return (catches[at] > 0 ? catches[at] * Math.log(-Math.expm1(-hazard)) : 0) - hazard * (exposed - catches[at])
    })
  )
}

/** The real stock that maximises a likelihood; `ENDLESS` times the catch where it only rises. */
export function likeliestStock(likelihood: LogLikelihood, passes: Passes): number {
  const { total } = passes
  // The search runs over the logarithm of the animals left, to resolve both a fraction of one and millions.
  const stockAt = (logLeft: number): number => total + Math.expm1(logLeft)
  const { at, value } = findMinimum((logLeft) => -likelihood(passes, stockAt(logLeft)), 0, Math.log(total * ENDLESS))
  const levelled = -value - likelihood(passes, total * ENDLESS) <= 1e-13 * Math.abs(value) + 1e-9
  return levelled && at > 0 ? total * ENDLESS : stockAt(at)
}
