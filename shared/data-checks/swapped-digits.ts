import { message } from '../messages/message'
import { fitLine, lineAt, residualVariance } from '../numerics/fit-line'
import { indices, largest } from '../numerics/summaries'
import { periodsArePasses } from '../recipe/recipe-columns'
import { numberOf } from '../table/cells'
import { cellAt, findColumn } from '../table/table'
import type { Examined, Suspect } from './doubt'

/** A row with a catch rate. `at` is its place among the examined rows. */
export interface Rated {
  at: number
  catch: number
  effort: number
}

const ROWS = { fewest: 8, most: 200 }
/** In deviations from the trend of the other rows: how far out the catch must be, and how near the swap must bring it. */
const OUT = 4.5
const NEAR = 2
const LEAST_MISS = Math.log(1.25)

/** Looks for one catch that is far off a steady trend, and would lie on it with its first two digits swapped, as 3241 for 2341. */
export function swappedDigits({ table, recipe, rows }: Examined, points: readonly Rated[]): Suspect[] {
  if (points.length < ROWS.fewest || points.length > ROWS.most || recipe.catch.length > 1) return []
  const [turns, rates] = [indices(points.length), points.map((point) => Math.log(point.catch / point.effort))]
  const whole = fitLine(turns, rates)
  const misses = rates.map((rate, turn) => Math.abs(rate - lineAt(whole, turn)))
  const worst = misses.indexOf(largest(misses))
  if (misses[worst] < LEAST_MISS / 2) return []
  const rest = fitLine(turns.toSpliced(worst, 1), rates.toSpliced(worst, 1))
  const [miss, deviation] = [rates[worst] - lineAt(rest, worst), Math.sqrt(residualVariance(rest))]
  if (Math.abs(miss) < Math.max(LEAST_MISS, OUT * deviation) || periodsArePasses(recipe)) return []
  const { at } = points[worst]
  const column = findColumn(table.columns, recipe.catch[0])
  if (!column) return []
  const cell = cellAt(column, rows[at])
  const meant = numberOf(cell.replace(/^(\d)([1-9])/, '$2$1'))
  return Math.abs(miss + Math.log(meant / numberOf(cell))) < NEAR * deviation
    ? [{ at, column, why: message('suspect.swapped', { meant }) }]
    : []
}
