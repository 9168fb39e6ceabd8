import { message } from '../messages/message'
import { largest, median, sum } from '../numerics/summaries'
import { YEAR, type Recipe } from '../recipe/recipe'
import { isSeasonColumn, periodsArePasses } from '../recipe/recipe-columns'
import { holding, periodUnitOf } from '../recipe/roles'
import { dayGaps, type Stocks } from '../series/series'
import { dayOf } from '../table/calendar'
import { fishedDays, type Fished } from './closed-season'
import { changeOf, confirmation, type Doubt, type Examined } from './doubt'

/** A pause this long, in days, lies between seasons. So does a shorter one, in a series that spans more than a year. */
const OFF_SEASON = 150
const SHORT_OFF_SEASON = 60
const OVER_A_YEAR = 400
/** Fewer periods than this beyond a pause are stray dates, and not a season. */
const FEWEST_IN_SEASON = 2

function spansSeasons(days: Fished[]): boolean {
  const gaps = dayGaps(days)
  if (gaps.length === 0) return false
  const long = sum(gaps) > OVER_A_YEAR
  // Yearly or quarterly periods are evenly far apart, and have no closed season.
  const pause = Math.max(long ? SHORT_OFF_SEASON : OFF_SEASON, 2.5 * median(gaps))
  const between = (gap: number, at: number): boolean =>
    gap > pause && at + 1 >= FEWEST_IN_SEASON && gaps.length - at >= FEWEST_IN_SEASON
  return gaps.some(between) || (largest(gaps) <= 31 && sum(gaps) > 1.5 * OVER_A_YEAR)
}

/** Numbered weeks or days whose rows are dated in different seasons. */
function repeatedInYears({ table, recipe, rows, groupOf, periodOf, keyOf, readers }: Examined): Set<string> {
  const dates = table.columns.find(({ type }) => type === 'date')
  const groups = new Set<string>()
  if (
    !dates ||
    readers.periods?.scale !== 'number' ||
    periodsArePasses(recipe) ||
    periodUnitOf(recipe, recipe.period) === undefined
  )
    return groups
  const days = dates.values.map(dayOf)
  const firstSeen = new Map<string, number>()
  rows.forEach((row, at) => {
    const [key, day] = [`${groupOf[at]} ${periodOf[at]?.step}`, days[dates.codes[row]]]
    if (day === null) return
    if (Math.abs(day - (firstSeen.get(key) ?? day)) > OFF_SEASON) groups.add(keyOf(groupOf[at]))
    if (!firstSeen.has(key)) firstSeen.set(key, day)
  })
  return groups
}

/** Looks for several seasons chained into one series. */
export function chainedSeasons(examined: Examined, stocks: Stocks): Doubt[] {
  const { table, recipe } = examined
  if (recipe.confirmed.includes('seasons')) return []
  const isYearColumn = (name: string): boolean => isSeasonColumn(recipe, name)
  const dated = stocks.groups.filter(({ periods }) => periods[0]?.day !== null)
  const chained = dated.filter((series) => spansSeasons(fishedDays(series, undefined)))
  const numbered =
    recipe.pooled.some(isYearColumn) ||
    table.columns.some(({ name }) => isYearColumn(name) && !recipe.by.includes(name))
      ? []
      : repeatedInYears(examined)
  const groups = new Set([...chained.map(({ key }) => key), ...numbered])
  if (groups.size === 0) return []
  const year = holding(recipe, table.columns, 'season').at(0)?.name ?? YEAR
  const byYear: Partial<Recipe> = {
    by: [...recipe.by, year],
    ...(chained.length === 0 &&
      year === YEAR && {
        period: table.columns.find(({ type }) => type === 'date')?.name,
        per: periodUnitOf(recipe, recipe.period),
      }),
  }
  // A fishery that never closes has no seasons to part.
  const closes = chained.length === 0 || chained.some((series) => largest(dayGaps(fishedDays(series, undefined))) > 31)
  const remedies = [
    ...(recipe.by.some(isYearColumn) ? [] : [changeOf(byYear, message('remedy.bySeason'), closes)]),
    confirmation(recipe, 'seasons', 'remedy.oneSeason'),
  ]
  return [
    {
      groups,
      finding: { code: 'mixed-samples', wording: 'mixed-seasons', grade: 'unacceptable', unlessPulses: true, remedies },
    },
  ]
}
