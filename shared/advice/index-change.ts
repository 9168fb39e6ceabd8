import type { Options } from '../fitting/options'
import type { Interval } from '../numerics/interval'
import { largest, smallest, sumOf } from '../numerics/summaries'
import type { MarkedPeriod } from '../season/season'
import { windowPeriods } from '../season/window'
import { dayGaps, hasBadData, type Period, type Scale, type Series } from '../series/series'
import { fold } from '../table/table'
import { aroundEstimate, cpueIndex, indexPeriods, WHOLE_SEASON, type IndexPart } from './cpue-index'

/** A change in mean CPUE from one season to the next, over the periods that both fished. */
export interface IndexChange {
  ratio: Interval
  /** How many of this season's periods it covers. */
  periods: number
  /** This season began later by the calendar, so its fresh periods are set against fished-down ones. No rise is then advised. */
  openedLater: boolean
}

const YEAR_DAYS = 365.25
/** Fewer shared periods than this cannot tell a change from noise. */
const FEWEST_SHARED = 3
/** A season opened later if the one before had by then taken this share of its catch. */
const HEAD_START = 0.05

/** A season's periods with a catch rate that may be compared, inside the part that the index covers. */
function comparable(series: Series, options: Options, part: IndexPart): Period[] {
  const { before, periods, after } = windowPeriods(series, options)
  return indexPeriods([...before, ...periods, ...after], part).filter(
    (period: MarkedPeriod) => period.exclusion === undefined,
  )
}

/** The periods of two adjacent seasons that fall at the same time of year. */
function samePeriods(now: Period[], before: Period[], scale: Scale): [Period[], Period[]] {
  if (scale !== 'day') {
    const key = (period: Period): string | number => period.number ?? fold(period.label)
    const among = (periods: Period[], others: Period[]): Period[] =>
      periods.filter((period) => others.some((other) => key(other) === key(period)))
    const named: [Period[], Period[]] = [among(now, before), among(before, now)]
    // Labels such as "3 June" differ from year to year, and leave only their order to go by.
    const count = Math.min(now.length, before.length)
    return scale === 'file' && named[0].length < FEWEST_SHARED ? [now.slice(0, count), before.slice(0, count)] : named
  }
  // Boats seldom fish the same dates two years running, so days are matched by the stretch of the year that both cover.
  const days = [now.map(({ day }) => day ?? 0), before.map(({ day }) => (day ?? 0) + YEAR_DAYS)]
  const slack = Math.max(1, Math.min(smallest(dayGaps(now)), smallest(dayGaps(before)), 31)) / 2 + 0.25
  const [from, to] = [largest(days.map(smallest)) - slack, smallest(days.map(largest)) + slack]
  const inside = (side: number) => (_: Period, index: number) => days[side][index] >= from && days[side][index] <= to
  return [now.filter(inside(0)), before.filter(inside(1))]
}

/** Null where the seasons share too few periods, or either was cut in two. */
export function indexChange(
  series: Series,
  previous: Series | undefined,
  options: Options,
  part: IndexPart,
): IndexChange | null {
  if (!previous || [series, previous].some(hasBadData)) return null
  const [own, earlier] = [series, previous].map((one) => comparable(one, options, part))
  const shared = samePeriods(own, earlier, series.scale)
  const [now, before] = shared.map((periods) => cpueIndex(periods, WHOLE_SEASON, options.level))
  // A user who names the periods may name just two.
  const fewest = part.indexFrom === null && part.indexTo === null ? FEWEST_SHARED : 2
  if (!now || !before || shared.some(({ length }) => length < fewest)) return null
  const error =
    now.relativeError === null || before.relativeError === null
      ? null
      : Math.hypot(now.relativeError, before.relativeError)
  const caught = (periods: Period[]): number => sumOf(periods, (period) => period.catch ?? 0)
  const skipped = (periods: Period[], first: Period): number =>
    caught(periods.slice(0, periods.indexOf(first))) / caught(periods)
  return {
    ratio: aroundEstimate(now.estimate / before.estimate, error, now.degrees + before.degrees, options.level),
    periods: shared[0].length,
    openedLater: skipped(earlier, shared[1][0]) - skipped(own, shared[0][0]) > HEAD_START,
  }
}
