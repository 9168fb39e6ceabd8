/**
 * A root between two points, by Chandrupatla's method: inverse quadratic steps where they are safe, else bisection.
 * Null where the function has the same sign at both ends. Infinite values are allowed.
 */
export function findRoot(fn: (x: number) => number, from: number, to: number, tolerance = 1e-11): number | null {
  let newest = from
  let opposite = to
  let atNewest = fn(from)
  let atOpposite = fn(to)
  if (atNewest === 0) return from
  if (atOpposite === 0) return to
  if (!(Math.sign(atNewest) * Math.sign(atOpposite) < 0)) return null
  let fraction = 0.5
  for (let step = 0; step < 200; step++) {
    const trial = newest + fraction * (opposite - newest)
    const atTrial = fn(trial)
    const sameSide = Math.sign(atTrial) === Math.sign(atNewest)
    const dropped = sameSide ? newest : opposite
    const atDropped = sameSide ? atNewest : atOpposite
    if (!sameSide) {
      opposite = newest
      atOpposite = atNewest
    }
    newest = trial
    atNewest = atTrial
    const margin = (tolerance * Math.abs(newest) + 1e-300) / Math.abs(opposite - newest)
    if (atNewest === 0 || margin > 0.5) break
    const place = (newest - opposite) / (dropped - opposite)
    const height = (atNewest - atOpposite) / (atDropped - atOpposite)
    fraction =
      height * height < place && (1 - height) ** 2 < 1 - place
        ? ((atNewest / (atOpposite - atNewest)) * atDropped) / (atOpposite - atDropped) +
          ((((dropped - newest) / (opposite - newest)) * atNewest) / (atDropped - atNewest)) *
            (atOpposite / (atDropped - atOpposite))
        : 0.5
    fraction = Math.min(1 - margin, Math.max(margin, fraction))
  }
  return Math.abs(atNewest) <= Math.abs(atOpposite) ? newest : opposite
}

/** The least whole number from `start` on that passes a test which, once passed, stays passed. Null beyond 10¹⁵. */
export function leastWhole(start: number, passes: (value: number) => boolean): number | null {
  if (!(start < 1e15)) return null
  let failing = start - 1
  let passing = start
  for (let stride = 1; !passes(passing); stride *= 2) {
    failing = passing
    passing += stride
    if (passing > 1e15) return null
  }
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2)
    if (passes(middle)) passing = middle
    else failing = middle
  }
  return passing
}
