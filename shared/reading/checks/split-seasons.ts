import { indices, largest, median, sumOf } from '../../maths/summaries'
import { isoDate, newYearsDay, yearOf } from '../../table/calendar'
import { message } from '../../words/message'
import type { Finding } from '../finding'
import type { Recipe } from '../recipe/recipe'
import { areasOf, seasonName, seasonNumber, yearColumn } from '../series/areas'
import { changeOf } from '../series/row-findings'
import { dayOfNumbered } from '../series/season-columns'
import { dayGaps, type Series, type Stocks, type Units } from '../series/series'
import type { Doubt } from './doubt'

/** A pause up to this many days, such as one for Christmas, does not end a season. */
const SHORT_PAUSE = 24
/** Fishing goes on across a boundary if the month on each side holds this share of a season's catch. */
const REAL_FISHING = 0.01
/** A pause of this many days in every year is a closed season. */
const CLOSED_SEASON = 45

interface Fished {
  day: number
  caught: number
}

/** The periods of a season that caught anything. Numbered weeks and months are dated by the season's year. */
function fishedDays(series: Series, word: Units['period']): Fished[] {
  return series.periods.flatMap(({ day, number, catch: caught }) => {
    const dated =
      day ??
      (word && /^\d{4}$/.test(seasonName(series)) ? dayOfNumbered(seasonNumber(series), number ?? NaN, word) : null)
    return dated !== null && caught ? [{ day: dated, caught }] : []
  })
}

/** The first of a month in the middle of the year's longest pause, as MM-DD. Null if fishing goes on all year. */
function closedSeason(days: readonly Fished[], word: Units['period']): string | null {
  const inYear = [...new Set(days.map(({ day }) => day - newYearsDay(yearOf(day))))].sort((a, b) => a - b)
  const pauses = inYear.map((day, index) => (inYear[index + 1] ?? inYear[0] + 365) - day)
  const longest = largest(pauses)
  if (longest < CLOSED_SEASON + (word === 'month' ? 10 : 0)) return null
  const middle = inYear[pauses.indexOf(longest)] + longest / 2
  return `${isoDate(newYearsDay(2001) + Math.round(middle) + 15).slice(5, 7)}-01`
}

/** Whether fishing goes on from the end of one season into the start of the next. */
function runsOn(earlier: Fished[], later: Fished[]): boolean {
  const [end, start] = [earlier.at(-1)?.day, later[0]?.day]
  if (end === undefined || start === undefined || start < end) return false
  const spacing = earlier.length + later.length > 2 ? median([...dayGaps(earlier), ...dayGaps(later)]) : 0
  const near = (days: Fished[], edge: number): number =>
    sumOf(days, ({ day, caught }) => (Math.abs(day - edge) <= 31 ? caught : 0))
  const usual = sumOf([...earlier, ...later], ({ caught }) => caught) / 2
  return (
    start - end <= Math.max(SHORT_PAUSE, 1.5 * Math.min(31, spacing)) &&
    Math.min(near(earlier, end), near(later, start)) >= REAL_FISHING * usual
  )
}

/**
 * Looks for seasons that were cut in the middle of fishing. A start that the user chose stands unless
 * the fishery has a closed season somewhere else.
 */
export function splitSeasons({ groups, units }: Stocks, { seasonStart }: Recipe): Doubt[] {
  const found: Doubt[] = []
  if (yearColumn(groups[0]) === undefined) return found
  for (const seasons of areasOf(groups)) {
    const days = seasons.map((series) => fishedDays(series, units.period))
    const cuts = indices(seasons.length - 1).filter((at) => runsOn(days[at], days[at + 1]))
    const better = cuts.length > 0 ? closedSeason(days.flat(), units.period) : null
    if (better === null && seasonStart !== null) continue
    const start = better ?? '01-01'
    const label = better ? message('remedy.seasonStart', { start }) : message('remedy.calendarYear')
    const keys = cuts.flatMap((at) => [seasons[at].key, seasons[at + 1].key])
    const finding: Finding = {
      code: 'split-season',
      grade: 'unacceptable',
      params: { cut: seasonStart ?? message('split.newYear'), start },
      remedies: [changeOf({ seasonStart: start }, label, better !== null)],
    }
    if (keys.length > 0) found.push({ groups: new Set(keys), finding })
  }
  return found
}
