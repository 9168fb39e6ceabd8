import { spaced } from './summaries'

const GOLDEN = (Math.sqrt(5) - 1) / 2

/** The lowest point of a function on a range. A grid picks the valley, as there may be two; golden sections refine it. */
export function findMinimum(
  fn: (x: number) => number,
  from: number,
  to: number,
  gridSize = 24,
): { at: number; value: number } {
  const grid = spaced(from, to, gridSize)
  const values = grid.map(fn)
  const best = values.reduce((lowest, value, index) => (value < values[lowest] ? index : lowest), 0)
  let low = grid[Math.max(0, best - 1)]
  let high = grid[Math.min(gridSize - 1, best + 1)]
  let left = high - GOLDEN * (high - low)
  let right = low + GOLDEN * (high - low)
  let atLeft = fn(left)
  let atRight = fn(right)
  for (let step = 0; step < 40; step++) {
    if (atLeft < atRight) {
      high = right
      right = left
      atRight = atLeft
      left = high - GOLDEN * (high - low)
      atLeft = fn(left)
    } else {
      low = left
      left = right
      atLeft = atRight
      right = low + GOLDEN * (high - low)
      atRight = fn(right)
    }
  }
  return atLeft < values[best] ? { at: left, value: atLeft } : { at: grid[best], value: values[best] }
}
