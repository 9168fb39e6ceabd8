import { largest } from '../numerics/summaries'
import { seasonName, seasonNumber } from '../series/areas'
import { dayOfNumbered } from '../series/season-columns'
import type { Series, Units } from '../series/series'
import { isoDate, newYearsDay, yearOf } from '../table/calendar'

/** A pause of this many days in every year is a closed season. */
const CLOSED_SEASON = 45

export interface Fished {
  day: number
  caught: number
}

/** The periods of a season that caught anything. Numbered weeks and months are dated by the season's year. */
export function fishedDays(series: Series, word: Units['period']): Fished[] {
  return series.periods.flatMap(({ day, number, catch: caught }) => {
    const dated =
      day ??
      (word && /^\d{4}$/.test(seasonName(series)) ? dayOfNumbered(seasonNumber(series), number ?? NaN, word) : null)
    return dated !== null && caught ? [{ day: dated, caught }] : []
  })
}

/** The first of a month in the middle of the year's longest pause, as MM-DD. Null if fishing goes on all year. */
export function closedSeason(days: readonly Fished[], word: Units['period']): string | null {
  const inYear = [...new Set(days.map(({ day }) => day - newYearsDay(yearOf(day))))].sort((a, b) => a - b)
  const pauses = inYear.map((day, index) => (inYear[index + 1] ?? inYear[0] + 365) - day)
  const longest = largest(pauses)
  if (longest < CLOSED_SEASON + (word === 'month' ? 10 : 0)) return null
  const middle = inYear[pauses.indexOf(longest)] + longest / 2
  return `${isoDate(newYearsDay(2001) + Math.round(middle) + 15).slice(5, 7)}-01`
}
