import { dot } from './orthogonal'

/** The lower triangle L of a symmetric matrix L·L′. Null unless it is positive definite. */
export function cholesky(matrix: readonly (readonly number[])[]): number[][] | null {
  const lower: number[][] = []
  for (const row of matrix) {
    const own = forwardSolve(lower, row)
    const rest = row[lower.length] - dot(own, own)
    if (!(rest > 0)) return null
    lower.push([...own, Math.sqrt(rest)])
  }
  return lower
}

/** L⁻¹·b. Its squared length is b′·(L·L′)⁻¹·b. */
export function forwardSolve(lower: readonly (readonly number[])[], target: readonly number[]): number[] {
  const solved: number[] = []
  for (const [at, row] of lower.entries()) solved.push((target[at] - dot(solved, row)) / row[at])
  return solved
}

/** (L·L′)⁻¹·b. */
export function choleskySolve(lower: readonly (readonly number[])[], target: readonly number[]): number[] {
  const solved = forwardSolve(lower, target)
  for (let at = solved.length - 1; at >= 0; at--) {
    solved[at] /= lower[at][at]
    for (let before = 0; before < at; before++) solved[before] -= lower[at][before] * solved[at]
  }
  return solved
}
