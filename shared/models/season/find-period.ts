import type { PeriodName } from '../../reading/series/series'
import { dayOf, spanOf } from '../../table/calendar'
import { numberOf } from '../../table/cells'
import { fold } from '../../table/table'

/** The middle and length of each period, in days. Empty unless all are dated. */
function middlesOf(periods: readonly PeriodName[]): { middle: number; days: number }[] {
  const spans = periods.flatMap(({ label, day }) => (day === null ? [] : (spanOf(label) ?? [])))
  return spans.length === periods.length ? spans.map(({ day, days }) => ({ middle: day + days / 2, days })) : []
}

/**
 * The indices of the periods that a label or number names. Where labels hold no number, a number counts from the first.
 * A label from another calendar names the periods that lie mostly inside it: an ISO week names the nearest standard week,
 * or its seven days, but no month.
 */
export function findPeriods(periods: readonly PeriodName[], name: string): number[] {
  const found = (index: number): number[] => (index < 0 ? [] : [index])
  const folded = fold(name)
  const labelled = periods.findIndex(({ label }) => fold(label) === folded)
  if (labelled >= 0) return [labelled]
  const span = spanOf(folded)
  if (span)
    return middlesOf(periods).flatMap(({ middle, days }, index) =>
      days <= span.days && middle >= span.day && middle < span.day + span.days ? [index] : [],
    )
  const number = numberOf(folded)
  if (periods.some((period) => period.number !== null))
    return found(periods.findIndex((period) => period.number === number))
  return Number.isInteger(number) && number >= 1 && number <= periods.length ? [number - 1] : []
}

/** The index of the first period that a name means, or −1. */
export const findPeriod = (periods: readonly PeriodName[], name: string): number => findPeriods(periods, name)[0] ?? -1

/** A week or month further than this many days from a season belongs to another year's. */
const OTHER_SEASON_DAYS = 100

/** The index at which a week or month starts or ends a window. A period is inside if its middle is. */
function calendarEdge(
  periods: readonly PeriodName[],
  span: { day: number; days: number },
  edge: 'from' | 'to',
): number | null {
  const middles = middlesOf(periods).map(({ middle }) => middle)
  if (!middles.some((middle) => Math.abs(middle - span.day) < OTHER_SEASON_DAYS)) return null
  return edge === 'to'
    ? middles.findLastIndex((middle) => middle < span.day + span.days)
    : middles.filter((middle) => middle < span.day).length
}

/**
 * The index at which a window starts or ends. A number or date that was not fished stands for the nearest period
 * inside the window. Null if the name means nothing here.
 */
export function findEdge(periods: readonly PeriodName[], name: string, edge: 'from' | 'to'): number | null {
  const named = findPeriods(periods, name).at(edge === 'from' ? 0 : -1)
  if (named !== undefined) return named
  const span = spanOf(name)
  if (span && span.days > 1) return calendarEdge(periods, span, edge)
  const day = dayOf(name)
  const wanted = day ?? numberOf(name)
  const places = periods.map((period, index) => (day === null ? (period.number ?? index + 1) : (period.day ?? NaN)))
  if (Number.isNaN(wanted) || places.some(Number.isNaN)) return null
  // Week numbers that run through New Year are not in order, so only those that were fished can be edges.
  if (places.some((place, at) => place < places[at - 1]) && day === null) return null
  if (edge === 'to') return places.findLastIndex((place) => place <= wanted)
  const first = places.findIndex((place) => place >= wanted)
  return first < 0 ? periods.length : first
}
