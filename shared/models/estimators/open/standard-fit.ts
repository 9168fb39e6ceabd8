import { finiteOrNull, indices, sum, sumOf } from '../../../maths/summaries'
import type { Course } from '../../fitting/course'
import type { Season } from '../../season/season'
import type { OpenState } from './model'
import type { Observed } from './observations'

/** A fit of any number of fleets, as if they were one. */
export interface StandardFit {
  /** Left out for one fleet. */
  powers?: number[]
  /** The fitted catch rate of each period, per unit of the first fleet's effort. */
  expected: (number | null)[]
  catching: Course['catching']
}

/** The catch of further periods is scaled to that of the last few. */
const RECENT = 3

export function standardFit({ periods, fleets }: Season, observed: readonly Observed[], state: OpenState): StandardFit {
  const worth = observed.map(
    ({ at, efforts }, order) =>
      sum(state.fleets[order].expected) / sumOf(at, (place, row) => efforts[row] * state.stock[place]),
  )
  const [catches, efforts] = [periods.map(() => 0), periods.map(() => 0)]
  for (const [order, own] of observed.entries())
    for (const [row, place] of own.at.entries()) {
      catches[place] += state.fleets[order].expected[row]
      efforts[place] += own.efforts[row] * (order === 0 ? 1 : worth[order] / worth[0])
    }
  const expected = catches.map((caught, at) => (efforts[at] > 0 ? caught / efforts[at] : null))
  const powers = fleets?.map((_, index) => (worth[observed.findIndex((own) => own.index === index)] ?? 0) / worth[0])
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
