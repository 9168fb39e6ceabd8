import { indices, largest, smallest, sumOf } from './summaries'

/** The values of the least-squares polynomial at each x. Powers are orthogonalised one by one, so no matrix is inverted. */
export function polynomialTrend(
  x: readonly number[],
  y: readonly number[],
  order: number,
  weights?: readonly number[],
): number[] {
  const low = smallest(x)
  const width = largest(x) - low || 1
  const scaled = x.map((value) => (2 * (value - low)) / width - 1)
  const dot = (a: readonly number[], b: readonly number[]): number =>
    sumOf(a, (value, i) => value * b[i] * (weights ? weights[i] : 1))
  const basis: number[][] = []
  let fitted = x.map(() => 0)
  for (const power of indices(order + 1)) {
    let vector = power === 0 ? x.map(() => 1) : basis[power - 1].map((value, i) => value * scaled[i])
    const before = dot(vector, vector)
    for (const earlier of basis) {
      const overlap = dot(vector, earlier)
      vector = vector.map((value, i) => value - overlap * earlier[i])
    }
    const size = dot(vector, vector)
    if (!(size > 1e-16 * before)) break
    const length = Math.sqrt(size)
    const unit = vector.map((value) => value / length)
    const coefficient = dot(y, unit)
    fitted = fitted.map((value, i) => value + coefficient * unit[i])
    basis.push(unit)
  }
  return fitted
}
