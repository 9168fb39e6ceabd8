export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0
  for (let at = 0; at < a.length; at++) total += a[at] * b[at]
  return total
}

/** The space that some columns span. */
export interface Span {
  /** Orthonormal columns. One that the earlier ones already span is left out. */
  basis: number[][]
  /** ½·ln|X′X| of the columns that were kept. */
  logVolume: number
}

/** What is left of a column after least squares on a span. */
export function residualOn({ basis }: Span, column: readonly number[]): number[] {
  const rest = [...column]
  for (const unit of basis) {
    const along = dot(unit, rest)
    for (let at = 0; at < rest.length; at++) rest[at] -= along * unit[at]
  }
  return rest
}

/** Finds an orthonormal basis of the columns, by the modified Gram–Schmidt process. */
export function columnSpan(columns: readonly (readonly number[])[]): Span {
  const span: Span = { basis: [], logVolume: 0 }
  for (const column of columns) {
    const rest = residualOn(span, column)
    const length = Math.sqrt(dot(rest, rest))
    if (!(length > 1e-7 * Math.sqrt(dot(column, column)))) continue
    span.basis.push(rest.map((value) => value / length))
    span.logVolume += Math.log(length)
  }
  return span
}
