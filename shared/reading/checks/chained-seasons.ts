import { groupBy } from '../../maths/group-by'
import { largest, median, sum } from '../../maths/summaries'
import { dayOf } from '../../table/calendar'
import { cellReader, type Column } from '../../table/table'
import { message } from '../../words/message'
import type { Finding } from '../finding'
import { YEAR } from '../recipe/recipe'
import { isSeasonColumn, periodsArePasses } from '../recipe/recipe-columns'
import { holding, periodUnitOf } from '../recipe/roles'
import { changeOf, confirmation } from '../series/row-findings'
import { dayGaps, type Series, type Stocks } from '../series/series'
import type { Doubt } from './doubt'
import type { Examined } from './examine'
import type { Observation } from './observations'

/** A pause this long, in days, lies between seasons. So does a shorter one, in a series that spans more than a year. */
const OFF_SEASON = 150
const SHORT_OFF_SEASON = 60
const OVER_A_YEAR = 400
/** Fewer periods than this beyond a pause are stray dates, and not a season. */
const FEWEST_IN_SEASON = 2

/** The days between those periods of a dated series that caught anything. */
const pausesOf = ({ periods }: Series): number[] =>
  dayGaps(periods.filter((period) => period.day !== null && period.catch))

function spansSeasons(gaps: number[]): boolean {
  // Yearly or quarterly periods are evenly far apart, and have no closed season.
  const pause = Math.max(sum(gaps) > OVER_A_YEAR ? SHORT_OFF_SEASON : OFF_SEASON, 2.5 * median(gaps))
  const between = (gap: number, at: number): boolean =>
    gap > pause && at + 1 >= FEWEST_IN_SEASON && gaps.length - at >= FEWEST_IN_SEASON
  return gaps.some(between) || (largest(gaps) <= 31 && sum(gaps) > 1.5 * OVER_A_YEAR)
}

/** The keys of the groups in which one numbered week or day has rows that are dated in different seasons. */
function repeatedInYears({ recipe, byGroup, keyOf, readers }: Examined, dates: Column): string[] {
  if (readers.periods?.scale !== 'number' || periodsArePasses(recipe) || !periodUnitOf(recipe, recipe.period)) return []
  const dayAt = cellReader(dates, dayOf)
  function spansYears(alike: Observation[]): boolean {
    const days = alike.flatMap(({ row }) => dayAt(row) ?? [])
    return days.some((day) => Math.abs(day - days[0]) > OFF_SEASON)
  }
  return byGroup.flatMap((own, group) =>
    [...groupBy(own, ({ period }) => period).values()].some(spansYears) ? keyOf(group) : [],
  )
}

/** Looks for several seasons chained into one series. */
export function chainedSeasons(examined: Examined, stocks: Stocks): Doubt[] {
  const { table, recipe } = examined
  if (recipe.confirmed.includes('seasons')) return []
  const isYear = (name: string): boolean => isSeasonColumn(recipe, name)
  const chained = stocks.groups.filter((series) => series.periods[0]?.day !== null && spansSeasons(pausesOf(series)))
  const dates = table.columns.find(({ type }) => type === 'date')
  const addsYears =
    recipe.pooled.some(isYear) || table.columns.some(({ name }) => isYear(name) && !recipe.by.includes(name))
  const groups = new Set([
    ...chained.map(({ key }) => key),
    ...(dates && !addsYears ? repeatedInYears(examined, dates) : []),
  ])
  if (groups.size === 0) return []
  const year = holding(recipe, table.columns, 'season').at(0)?.name ?? YEAR
  const byDate = chained.length === 0 &&
    year === YEAR && { period: dates?.name, per: periodUnitOf(recipe, recipe.period) }
  // A fishery that never closes has no seasons to part.
  const closes = chained.length === 0 || chained.some((series) => largest(pausesOf(series)) > 31)
  const bySeason = changeOf({ by: [...recipe.by, year], ...byDate }, message('remedy.bySeason'), closes)
  const remedies = [...(recipe.by.some(isYear) ? [] : [bySeason]), confirmation(recipe, 'seasons', 'remedy.oneSeason')]
  const finding: Finding = { code: 'mixed-samples', wording: 'mixed-seasons', grade: 'unacceptable', remedies }
  return [{ groups, finding: { ...finding, unlessPulses: true } }]
}
