import { clamp, indices, largest, mean, smallest, toTwelveDigits } from '../../maths/summaries'
import type { Period, PeriodName, Scale, Series } from '../../reading/series/series'
import { calendarPeriod } from '../../table/calendar'

const MOST_PERIODS = 2000

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b))
const unfished = (name: PeriodName): Period => ({ ...name, catch: 0, effort: 0, cpue: null })

function nameAfter(period: PeriodName, steps: number, scale: Scale): PeriodName {
  if (scale === 'number' || scale === 'file') {
    const number = toTwelveDigits((period.number ?? 0) + steps)
    return {
      label: period.label.replace(/\d+(\.\d+)?(?=\D*$)/, String(number)),
      number,
      step: (period.step ?? 0) + steps,
      day: null,
    }
  }
  let day = period.day ?? 0
  while (calendarPeriod(day, scale).step < (period.step ?? 0) + steps) day++
  return calendarPeriod(day, scale)
}

/** The periods on an even time axis, with unfished ones put in. Null if that would make too many. */
export function fillGaps(periods: readonly Period[], scale: Scale): Period[] | null {
  if (scale === 'file' || periods.length < 2) return [...periods]
  // One date a month is evenly spaced although months differ in length.
  const monthly =
    scale === 'day' &&
    periods.every((period, index) => index === 0 || (period.day ?? 0) - (periods[index - 1].day ?? 0) >= 28) &&
    periods.some((period) => ((period.day ?? 0) - (periods[0].day ?? 0)) % 7 !== 0)
  const names = periods.map((period) => (monthly ? calendarPeriod(period.day ?? 0, 'month') : period))
  const gaps = names.slice(1).map((name, index) => (name.step ?? 0) - (names[index].step ?? 0))
  const spacing =
    (scale !== 'day' && scale !== 'number') || monthly
      ? 1
      : gaps.every(Number.isInteger)
        ? gaps.reduce(commonDivisor)
        : smallest(gaps)
  const counts = gaps.map((gap) => Math.max(1, Math.round(gap / spacing)))
  if (!(counts.reduce((a, b) => a + b) < MOST_PERIODS)) return null
  return periods.flatMap((period, index) => [
    period,
    ...Array.from({ length: (counts[index] ?? 1) - 1 }, (_, step) =>
      unfished(nameAfter(names[index], (step + 1) * spacing, monthly ? 'month' : scale)),
    ),
  ])
}

/**
 * The periods outside a window, put on the window's own even time axis so that deaths can be counted through them.
 * Unfished steps are filled in, and periods that share a step are added together.
 */
export function onWindowAxis(
  outside: readonly Period[],
  window: readonly Period[],
  side: 'before' | 'after',
): Period[] {
  const place = (period: Period): number => period.day ?? period.step ?? NaN
  if (outside.length === 0 || window.length < 2) return [...outside]
  const [first, last] = [window[0], window[window.length - 1]]
  const spacing = (place(last) - place(first)) / (window.length - 1)
  if (!(spacing > 0)) return [...outside]
  const distance = (period: Period): number =>
    clamp(Math.round(Math.abs(place(period) - place(side === 'before' ? first : last)) / spacing), 1, MOST_PERIODS)
  const steps = indices(largest(outside.map(distance))).map(() =>
    unfished({ label: '', number: null, step: null, day: null }),
  )
  for (const period of outside) {
    const held = steps[distance(period) - 1]
    steps[distance(period) - 1] =
      held.label === ''
        ? period
        : { ...held, catch: (held.catch ?? 0) + (period.catch ?? 0), effort: (held.effort ?? 0) + (period.effort ?? 0) }
  }
  return side === 'before' ? steps.reverse() : steps
}

/** Gives each catch that has no effort the mean effort of the other periods, or 1 if none has any. */
export function withUsualEffort(series: Series): Series {
  const known = series.periods.flatMap(({ effort }) => effort || [])
  if (known.length === series.periods.length) return series
  const effort = known.length > 0 ? mean(known) : 1
  // A zero catch with no effort, among periods that have some, was not fished.
  const periods = series.periods.map((period) =>
    period.effort || period.catch === null || (period.catch === 0 && known.length > 0)
      ? period
      : { ...period, effort, cpue: period.catch / effort },
  )
  return { ...series, periods }
}
