import type { Interval } from '../../maths/interval'
import { median, smallest, sumOf } from '../../maths/summaries'
import type { Options } from '../../models/fitting/options'
import type { MarkedPeriod } from '../../models/season/season'
import { windowPeriods } from '../../models/season/window'
import { dayGaps, hasBadData, type Period, type Scale, type Series } from '../../reading/series/series'
import { fold } from '../../table/table'
import { logNormalLimits, cpueIndex, indexPeriods, WHOLE_SEASON, type IndexPart } from './cpue-index'

/** A change in mean CPUE from one season to the next, over the periods that both fished. */
export interface IndexChange {
  ratio: Interval
  /** How many of this season's periods it covers. */
  periods: number
  /** This season opened later, so its fresh periods are compared with fished-down ones. No rise is then advised. */
  openedLater: boolean
  /** This season paused while the last fished on, so it was less fished down afterwards. No rise is then advised. */
  paused: boolean
}

/** Why the change makes this season look better than it was, or null if nothing does. */
export const flatteredBy = (change: IndexChange | null): 'openedLater' | 'paused' | null =>
  change?.openedLater ? 'openedLater' : change?.paused ? 'paused' : null

const YEAR_DAYS = 365.25
/** Fewer shared periods than this cannot tell a change from noise. */
const FEWEST_SHARED = 3
/** A season opened later, or paused, if the one before took this share of its catch meanwhile. */
const HEAD_START = 0.05
/** A gap is a pause if it exceeds both `days` and a multiple of the median gap, which is larger for irregular trips. */
const PAUSE = { days: 7, regularSteps: 1.5, irregularSteps: 6 }

function allPeriods(series: Series, options: Options): MarkedPeriod[] {
  const { before, periods, after } = windowPeriods(series, options)
  return [...before, ...periods, ...after]
}

/** A season's periods with a catch rate that may be compared, inside the part that the index covers. */
const comparable = (periods: MarkedPeriod[], part: IndexPart): Period[] =>
  indexPeriods(periods, part).filter((period: MarkedPeriod) => period.exclusion === undefined)

/** Makes a test of whether a day is within `slack` days of a period, or between two with no pause between them. */
function coverage(periods: Period[], slack: number): (day: number) => boolean {
  const gaps = dayGaps(periods)
  const step = median(gaps)
  const regular = gaps.filter((gap) => Math.abs(gap - step) <= 0.15 * step).length >= 0.6 * gaps.length
  const longest = Math.max(PAUSE.days, step * (regular ? PAUSE.regularSteps : PAUSE.irregularSteps))
  const days = periods.map(({ day }) => day ?? 0)
  return (day) =>
    days.some((own, at) => Math.abs(day - own) <= slack || (gaps[at] <= longest && own < day && day < days[at + 1]))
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
  // Boats seldom fish the same dates two years running, so days are matched by the stretches of the year that both cover.
  const slack = Math.max(1, Math.min(smallest(dayGaps(now)), smallest(dayGaps(before)), 31)) / 2 + 0.25
  const [coversNow, coversBefore] = [now, before].map((periods) => coverage(periods, slack))
  return [
    now.filter(({ day }) => coversBefore((day ?? 0) - YEAR_DAYS)),
    before.filter(({ day }) => coversNow((day ?? 0) + YEAR_DAYS)),
  ]
}

const caught = (periods: Period[]): number => sumOf(periods, (period) => period.catch ?? 0)

/**
 * How far fishing in unshared periods had depleted the stock, as a share of the season's catch. For each shared period
 * it counts the unshared catch since the first shared one, and it averages those counts, weighted by effort.
 */
function takenBetween(all: Period[], shared: Period[]): number {
  const isShared = new Set(shared)
  let [taken, weightedTaken] = [0, 0]
  for (const period of all.slice(all.indexOf(shared[0])))
    if (isShared.has(period)) weightedTaken += (period.effort ?? 0) * taken
    else taken += period.catch ?? 0
  return weightedTaken / sumOf(shared, (period) => period.effort ?? 0) / caught(all)
}

/** The change in mean CPUE since `previous`. Null if the seasons share too few periods, or either has bad data. */
export function indexChange(
  series: Series,
  previous: Series | undefined,
  options: Options,
  part: IndexPart,
): IndexChange | null {
  if (!previous || [series, previous].some(hasBadData)) return null
  const whole = [series, previous].map((one) => allPeriods(one, options))
  const [own, earlier] = whole.map((periods) => comparable(periods, part))
  const shared = samePeriods(own, earlier, series.scale)
  const [now, before] = shared.map((periods) => cpueIndex(periods, WHOLE_SEASON, options.level))
  // A user who names the periods may name just two.
  const fewest = part.indexFrom === null && part.indexTo === null ? FEWEST_SHARED : 2
  if (!now || !before || shared.some(({ length }) => length < fewest)) return null
  const error =
    now.relativeError === null || before.relativeError === null
      ? null
      : Math.hypot(now.relativeError, before.relativeError)
  const shareBefore = (periods: Period[], first: Period): number =>
    caught(periods.slice(0, periods.indexOf(first))) / caught(periods)
  return {
    ratio: logNormalLimits(now.estimate / before.estimate, error, now.degrees + before.degrees, options.level),
    periods: shared[0].length,
    openedLater: shareBefore(earlier, shared[1][0]) - shareBefore(own, shared[0][0]) > HEAD_START,
    paused: takenBetween(whole[1], shared[1]) - takenBetween(whole[0], shared[0]) > HEAD_START,
  }
}
