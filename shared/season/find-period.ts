import type { PeriodName } from '../series/series'
import { dayOf } from '../table/calendar'
import { numberOf } from '../table/cells'
import { fold } from '../table/table'

/** The index of the period that a label or number names, or −1. Where labels hold no number, a number counts from the first. */
export function findPeriod(periods: readonly PeriodName[], name: string): number {
  const folded = fold(name)
  const labelled = periods.findIndex(({ label }) => fold(label) === folded)
  const number = numberOf(folded)
  if (labelled >= 0 || Number.isNaN(number)) return labelled
  if (periods.some((period) => period.number !== null)) return periods.findIndex((period) => period.number === number)
  return Number.isInteger(number) && number >= 1 && number <= periods.length ? number - 1 : -1
}

/**
 * The index at which a window starts or ends. A number or date that was not fished stands for the nearest period
 * inside the window. Null if the name means nothing here.
 */
export function findEdge(periods: readonly PeriodName[], name: string, edge: 'from' | 'to'): number | null {
  const exact = findPeriod(periods, name)
  if (exact >= 0) return exact
  const day = dayOf(name)
  const wanted = day ?? numberOf(name)
  const places = periods.map((period, index) => (day === null ? (period.number ?? index + 1) : (period.day ?? NaN)))
  if (Number.isNaN(wanted) || places.some(Number.isNaN)) return null
  if (edge === 'to') return places.findLastIndex((place) => place <= wanted)
  const first = places.findIndex((place) => place >= wanted)
  return first < 0 ? periods.length : first
}
