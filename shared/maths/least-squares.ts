import { dot } from './orthogonal'
import { clamp } from './summaries'

export interface Problem {
  /** Null where the parameters are impossible. */
  residuals: (parameters: readonly number[]) => number[] | null
  lower: readonly number[]
  upper: readonly number[]
}

export interface Solution {
  parameters: number[]
  rss: number
  converged: boolean
}

function sumOfSquares(residuals: readonly number[] | null): number {
  const total = residuals ? dot(residuals, residuals) : Infinity
  return Number.isNaN(total) ? Infinity : total
}

/** Gaussian elimination. The damped normal equations are positive definite, so they need no pivoting. */
function solve(matrix: number[][], target: number[]): number[] {
  const size = target.length
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < size; row++) {
      const factor = matrix[row][pivot] / matrix[pivot][pivot]
      for (let column = pivot; column < size; column++) matrix[row][column] -= factor * matrix[pivot][column]
      target[row] -= factor * target[pivot]
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let column = row + 1; column < size; column++) target[row] -= matrix[row][column] * target[column]
    target[row] /= matrix[row][row]
  }
  return target
}

/** The Jacobian by finite differences: for each parameter, the derivative of every residual. */
export function jacobian(
  problem: Problem,
  parameters: readonly number[],
  residuals = problem.residuals(parameters) ?? [],
): number[][] {
  return parameters.map((value, index) => {
    const step = value + 1e-6 > problem.upper[index] ? -1e-6 : 1e-6
    const moved = problem.residuals(parameters.with(index, value + step)) ?? residuals
    return moved.map((residual, i) => (residual - residuals[i]) / step)
  })
}

/** The Jacobian, with zeros for a parameter that is pressed against its bound, so that a step leaves it there. */
function freeSlopes(problem: Problem, parameters: number[], residuals: number[]): number[][] {
  return jacobian(problem, parameters, residuals).map((slopes, index) => {
    const gradient = dot(slopes, residuals)
    const pressed = gradient > 0 ? parameters[index] <= problem.lower[index] : parameters[index] >= problem.upper[index]
    return pressed || !Number.isFinite(gradient) ? slopes.fill(0) : slopes
  })
}

/** Levenberg and Marquardt's method within bounds. Parameters should be scaled so that a step of 1 is large. */
export function leastSquares(problem: Problem, start: readonly number[], maximumSteps = 300): Solution {
  const bounded = (values: readonly number[]): number[] =>
    values.map((value, i) => clamp(value, problem.lower[i], problem.upper[i]))
  let parameters = bounded(start)
  let residuals = problem.residuals(parameters)
  let rss = sumOfSquares(residuals)
  let damping = 1e-2
  for (let step = 0; step < maximumSteps && residuals && rss < Infinity; step++) {
    const current: number[] = residuals
    const slopes = freeSlopes(problem, parameters, current)
    const normal = slopes.map((a) => slopes.map((b) => dot(a, b)))
    const before = rss
    while (rss === before && damping < 1e10) {
      const damped = normal.map((row, i) => row.with(i, row[i] + damping * (row[i] + 1e-6 * rss) + 1e-300))
      const move = solve(
        damped,
        slopes.map((column) => -dot(column, current)),
      )
      const trial = bounded(parameters.map((value, i) => value + clamp(move[i], -2, 2)))
      const trialResiduals = problem.residuals(trial)
      const trialRss = sumOfSquares(trialResiduals)
      if (trialRss < rss) [parameters, residuals, rss] = [trial, trialResiduals, trialRss]
      damping = rss < before ? Math.max(damping / 5, 1e-12) : damping * 6
    }
    if (before - rss <= 1e-10 * before || rss < 1e-20) return { parameters, rss, converged: true }
  }
  return { parameters, rss, converged: false }
}
