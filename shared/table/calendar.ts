// A day is a whole number, counted from 1970-01-01. Only UTC is used, so no result depends on the time zone.
const DAY = 86_400_000

export const PERIOD_UNITS = ['day', 'week', 'standard-week', 'month'] as const
export type PeriodUnit = (typeof PERIOD_UNITS)[number]

/** Null for a date that does not exist, such as 30 February. */
export function dayFrom(year: number, month: number, dayOfMonth: number): number | null {
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth))
  const real = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth
  return real ? date.getTime() / DAY : null
}

export const isoDate = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10)
export const yearOf = (day: number): number => new Date(day * DAY).getUTCFullYear()
export const newYearsDay = (year: number): number => Date.UTC(year, 0, 1) / DAY

/** The day of a stored date cell, which may carry a time. */
export function dayOf(cell: string): number | null {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?: \d\d:\d\d(?::\d\d)?)?$/.exec(cell)
  return match ? dayFrom(Number(match[1]), Number(match[2]), Number(match[3])) : null
}

export interface CalendarPeriod {
  label: string
  /** The number of the week or month in its year. */
  number: number | null
  /** Rises by one from each period to the next. */
  step: number
  /** The period's first day. */
  day: number
}

const twoDigits = (value: number): string => String(value).padStart(2, '0')

export function calendarPeriod(day: number, unit: PeriodUnit): CalendarPeriod {
  const year = yearOf(day)
  switch (unit) {
    case 'day':
      return { label: isoDate(day), number: null, step: day, day }
    case 'week': {
      // Day 0 was a Thursday, and an ISO week belongs to the year of its Thursday.
      const step = Math.floor((day + 3) / 7)
      const weekYear = yearOf(step * 7)
      const number = Math.floor((step * 7 - newYearsDay(weekYear)) / 7) + 1
      return { label: `${weekYear}-W${twoDigits(number)}`, number, step, day: step * 7 - 3 }
    }
    case 'standard-week': {
      const number = Math.floor((day - newYearsDay(year)) / 7) + 1
      return {
        label: `${year}-SW${twoDigits(number)}`,
        number,
        step: year * 53 + number,
        day: newYearsDay(year) + (number - 1) * 7,
      }
    }
    case 'month': {
      const date = new Date(day * DAY)
      const number = date.getUTCMonth() + 1
      return {
        label: `${year}-${twoDigits(number)}`,
        number,
        step: year * 12 + number,
        day: day - date.getUTCDate() + 1,
      }
    }
  }
}

/** The Monday of an ISO week. 4 January is always in week 1. */
export const isoWeekStart = (year: number, week: number): number =>
  calendarPeriod(newYearsDay(year) + 3, 'week').day + 7 * (week - 1)

/** The first day and the length of the period that a label such as 2024-W18, 2024-SW18 or 2024-05 names, or null. */
export function spanOf(label: string): { day: number; days: number } | null {
  const day = dayOf(label)
  if (day !== null) return { day, days: 1 }
  const [, yearText, kind, numberText] = /^(\d{4})-(W|SW|)(\d\d)$/i.exec(label) ?? []
  const [year, number] = [Number(yearText), Number(numberText)]
  if (kind === undefined || number < 1 || number > (kind ? 53 : 12)) return null
  if (kind)
    return { day: kind.length === 1 ? isoWeekStart(year, number) : newYearsDay(year) + 7 * (number - 1), days: 7 }
  const first = Date.UTC(year, number - 1, 1) / DAY
  return { day: first, days: Date.UTC(year, number, 1) / DAY - first }
}

/** The season that a day is in, for seasons that start on a day given as MM-DD: 2023/24, or 2023 if they start at New Year. */
export function seasonLabel(day: number, start: string): string {
  const year = yearOf(day) - Number(isoDate(day).slice(5) < start)
  return start === '01-01' ? String(year) : `${year}/${twoDigits((year + 1) % 100)}`
}

/** An ISO date with its day and month exchanged. */
export const dayForMonth = (date: string): string =>
  `${date.slice(0, 5)}${date.slice(8, 10)}-${date.slice(5, 7)}${date.slice(10)}`
