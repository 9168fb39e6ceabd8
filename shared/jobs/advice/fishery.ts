import { shareOf, sumIndependent, type Interval } from '../../maths/interval'
import type { Progress } from '../../maths/progress'
import { largest, sumOf, toTwelveDigits } from '../../maths/summaries'
import { assess, plainOptions } from '../../models/assessment/assess'
import type { Options } from '../../models/fitting/options'
import { usableAccount, type Result } from '../../models/fitting/result'
import { doubtsRows } from '../../reading/finding'
import { holds } from '../../reading/recipe/roles'
import { areasOf, areaTitle, seasonBefore, seasonName, seasonNumber, yearColumn } from '../../reading/series/areas'
import type { Series, Stocks } from '../../reading/series/series'
import type { Message } from '../../words/message'
import { advise, type Advice } from './advise'
import { roundedQuota } from './advised-catch'
import { hasRule, settingWarnings } from './area-settings'
import { declineOf, type Decline } from './decline'
import type { AdviceSettings } from './settings'

/** One area's latest season, or the season that was asked for. */
export interface AreaOutcome {
  name: string
  series: Series
  advice: Advice
  /** The area's seasons up to this one, oldest first. */
  seasons: Result[]
  /** The opening stock of the year before, where that can be trusted. */
  stockBefore: number | null
  /** The advised catch, rounded. */
  quota: number | null
  /** The last quota is so far from the catch that it may be in another unit. */
  lastQuotaInDoubt: boolean
  decline: Decline | null
  /** The advised catch as a share of the stock that is left if the decline goes on. */
  shareIfDeclining: number | null
}

export interface FisheryTotal {
  opening: Interval
  arrivals: Interval
  stockBefore: number | null
  caught: number
  exploitation: Interval
  /** Null unless every area has an advised catch. */
  quota: number | null
  /** The quota over the estimate of the stock. */
  share: number | null
}

export interface Fishery {
  areas: AreaOutcome[]
  /** The areas of the latest season. Only those get an advised catch and count in the total. */
  current: AreaOutcome[]
  total: FisheryTotal | null
  /** The catch of the headline: the only area's, or the sum of the rounded ones, so that a table of them adds up. */
  quota: number | null
  /** Its change on the last catch. Null unless that is of a whole, named season. */
  changeOnCatch: number | null
  warnings: Message[]
}

/** Whether groups are separate stocks that may be summed. Groups by vessel or month fish one and the same stock. */
const areSeparateStocks = (areas: readonly Series[]): boolean =>
  Object.keys(areas[0].group)
    .filter((name) => name !== yearColumn(areas[0]))
    .every((name) => holds(areas[0], name, 'place', 'segment', 'species', 'unused'))

/** Whether a season's rows are in doubt. No change is measured from such a season unless this one shows a doubt too. */
const hasRowDoubt = ({ verdict }: Result): boolean => verdict.findings.some(doubtsRows)

/** A last quota that differs from the catch by more than this factor, either way, may be in another unit. */
const OTHER_UNIT = 100

function totalOf(areas: readonly AreaOutcome[]): FisheryTotal {
  const sumIfComplete = (pick: (area: AreaOutcome) => number | null | undefined): number | null =>
    areas.every((area) => typeof pick(area) === 'number') ? sumOf(areas, (area) => pick(area) ?? 0) : null
  const accounts = areas.map(({ advice }) => advice.account)
  const caught = sumOf(accounts, (account) => account.caught)
  const available = sumIndependent(accounts.map((account) => account.available))
  const quota = sumIfComplete(({ advice }) => advice.advised?.quota)
  return {
    opening: sumIndependent(accounts.map(({ opening }) => opening)),
    arrivals: sumIndependent(accounts.map(({ arrivals }) => arrivals)),
    stockBefore: sumIfComplete(({ stockBefore }) => stockBefore),
    caught,
    exploitation: shareOf(caught, available),
    quota,
    share: quota !== null && available.estimate ? quota / available.estimate : null,
  }
}

/** Advice on every area's latest season or, if `only` is given, on that group alone. */
export function fisheryOf(
  stocks: Stocks,
  options: Options,
  settings: AdviceSettings,
  only: Series | null,
  progress?: Progress,
): Fishery {
  const chosen = areasOf(stocks.groups).flatMap((seasons) =>
    only ? (seasons.includes(only) ? [seasons.slice(0, seasons.indexOf(only) + 1)] : []) : [seasons],
  )
  const latest = largest(chosen.map((seasons) => seasonNumber(seasons[seasons.length - 1])))
  const isOld = (series: Series): boolean => seasonNumber(series) < latest
  const areas = chosen.map((seasons, index): AreaOutcome => {
    const series = seasons[seasons.length - 1]
    progress?.(index / chosen.length)
    const own = advise(stocks, series, options, settings)
    const advice: Advice =
      isOld(series) && hasRule(own.settings) ? { ...own, advised: null, withheld: 'oldSeason' } : own
    const { result, advised, account } = advice
    const { lastQuota } = advice.settings
    const results = [...seasons.slice(0, -1).map((season) => assess(season, plainOptions(options))), result]
    const before = results.find(({ key }) => key === seasonBefore(seasons, series)?.key)
    const decline = declineOf(results)
    return {
      name: areaTitle(series),
      series,
      advice,
      seasons: results,
      stockBefore:
        before && (hasRowDoubt(result) || !hasRowDoubt(before)) ? usableAccount(before).opening.estimate : null,
      quota: advised && roundedQuota(stocks.units, advised.quota),
      lastQuotaInDoubt:
        !!lastQuota &&
        account.caught > 0 &&
        Math.max(lastQuota / account.caught, account.caught / lastQuota) > OTHER_UNIT,
      decline,
      shareIfDeclining: decline && advised?.share ? Math.min(1, advised.share / decline.kept) : null,
    }
  })
  const current = areas.filter(({ series }) => !isOld(series))
  const totalled =
    settings.total === 'yes' || (settings.total === 'auto' && areSeparateStocks(current.map(({ series }) => series)))
  const total = totalled && current.length > 1 ? totalOf(current) : null
  const summed = typeof total?.quota === 'number' ? sumOf(current, (area) => area.quota ?? 0) : null
  const quota = areas.length === 1 ? areas[0].quota : summed && toTwelveDigits(summed)
  const caught = sumOf(current, ({ advice }) => advice.account.caught)
  const comparable = caught > 0 && seasonName(current[0].series) && current.every(({ advice }) => !advice.unfinished)
  const changeOnCatch = quota && comparable ? quota / caught - 1 : null
  return { areas, current, total, quota, changeOnCatch, warnings: settingWarnings(stocks, settings) }
}
