import { finiteOrNull, indices, sum, sumOf } from '../../../maths/summaries'
import type { Course } from '../../fitting/course'
import type { Season } from '../../season/season'
import type { OpenState } from './model'
import type { Observed } from './observations'

/** A fit of any number of fleets, as if they were one. */
export interface StandardFit {
  /** What a unit of each fleet's effort is worth in the first fleet's. Left out if the season has no fleets. */
  powers?: number[]
  /** The fitted catch rate of each period, per unit of the first fleet's effort. */
  expected: (number | null)[]
  catching: Course['catching']
}

/** With several fleets, the catchability for projections is taken from this many of the last fitted periods. */
const RECENT = 3

export function standardFit({ periods, fleets }: Season, observed: readonly Observed[], state: OpenState): StandardFit {
  const catchabilities = observed.map(
    ({ at, efforts }, order) =>
      sum(state.fleets[order].expected) / sumOf(at, (place, row) => efforts[row] * state.stock[place]),
  )
  const [catches, efforts] = [periods.map(() => 0), periods.map(() => 0)]
  for (const [order, own] of observed.entries())
    for (const [row, place] of own.at.entries()) {
      catches[place] += state.fleets[order].expected[row]
      efforts[place] += own.efforts[row] * (order === 0 ? 1 : catchabilities[order] / catchabilities[0])
    }
  const expected = catches.map((caught, at) => (efforts[at] > 0 ? caught / efforts[at] : null))
  const powers = fleets?.map(
    (_, index) => (catchabilities[observed.findIndex((own) => own.index === index)] ?? 0) / catchabilities[0],
  )
  const [{ q, effortExponent, stockExponent: own }] = state.fleets
  if (observed.length === 1)
    return { powers, expected, catching: { q: finiteOrNull(q) ?? 0, effortExponent, stockExponent: own } }
  const stockExponent = sumOf(state.fleets, (fleet) => fleet.stockExponent * sum(fleet.expected)) / sum(catches)
  const recent = indices(periods.length)
    .filter((at) => efforts[at] > 0)
    .slice(-RECENT)
  const shapes = sumOf(recent, (at) => efforts[at] * state.stock[at] ** stockExponent * Math.exp(-state.mortality / 2))
  return {
    powers,
    expected,
    catching: { q: finiteOrNull(sumOf(recent, (at) => catches[at]) / shapes) ?? 0, effortExponent: 1, stockExponent },
  }
}
