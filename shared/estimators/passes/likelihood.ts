import { ENDLESS } from '../../fitting/profile-limits'
import { logFallingFactorial } from '../../numerics/distributions'
import { findMinimum } from '../../numerics/find-minimum'
import { sum, sumOf } from '../../numerics/summaries'

/** The catches of k passes, their total T, and X = Σ(k − i)·cᵢ. */
export interface Passes {
  catches: number[]
  count: number
  total: number
  weighted: number
}

export const passesOf = (catches: number[]): Passes => ({
  catches,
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

/** Moran (1951): one capture probability for all passes. */
export const moranLikelihood: LogLikelihood = ({ count, total, weighted }, stock) =>
  logFallingFactorial(stock, total) + binomialKernel(total, count * stock - weighted)

/** Schnute (1983): the first pass has its own. */
export const schnuteLikelihood: LogLikelihood = ({ catches: [first], count, total, weighted }, stock) =>
  logFallingFactorial(stock, total) +
  binomialKernel(first, stock) +
  binomialKernel(total - first, (count - 1) * stock - weighted)

/** The real stock that maximises a likelihood; `ENDLESS` times the catch where it only rises. */
export function likeliestStock(likelihood: LogLikelihood, passes: Passes): number {
  const { total } = passes
  // The search runs over the logarithm of the animals left, to resolve both a fraction of one and millions.
  const stockAt = (logLeft: number): number => total + Math.expm1(logLeft)
  const { at, value } = findMinimum((logLeft) => -likelihood(passes, stockAt(logLeft)), 0, Math.log(total * ENDLESS))
  const levelled = -value - likelihood(passes, total * ENDLESS) <= 1e-13 * Math.abs(value) + 1e-9
  return levelled && at > 0 ? total * ENDLESS : stockAt(at)
}
