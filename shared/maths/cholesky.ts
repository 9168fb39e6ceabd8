import { dot } from './orthogonal'

/** The Cholesky factor: the lower triangle L for which L·L′ is the matrix. Null unless that is positive definite. */
export function cholesky(matrix: readonly (readonly number[])[]): number[][] | null {
  const lower: number[][] = []
  for (const row of matrix) {
    const offDiagonal = forwardSolve(lower, row)
    const diagonalSquared = row[lower.length] - dot(offDiagonal, offDiagonal)
    if (!(diagonalSquared > 0)) return null
    lower.push([...offDiagonal, Math.sqrt(diagonalSquared)])
  }
  return lower
}

/** Solves L·x = b for x, where b is `target`. The squared length of x is b′·(L·L′)⁻¹·b. */
export function forwardSolve(lower: readonly (readonly number[])[], target: readonly number[]): number[] {
  const solved: number[] = []
  for (const [at, row] of lower.entries()) solved.push((target[at] - dot(solved, row)) / row[at])
  return solved
}

/** Solves L·L′·x = b for x, where b is `target`. */
export function choleskySolve(lower: readonly (readonly number[])[], target: readonly number[]): number[] {
  const solved = forwardSolve(lower, target)
  for (let at = solved.length - 1; at >= 0; at--) {
    solved[at] /= lower[at][at]
    for (let before = 0; before < at; before++) solved[before] -= lower[at][before] * solved[at]
  }
  return solved
}
