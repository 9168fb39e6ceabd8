import { assess, plainOptions, supported } from '../assessment/assess'
import { compareSpecies } from '../assessment/details'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { mapInterval, shareOf, sumIntervals, type Interval } from '../numerics/interval'
import type { Progress } from '../numerics/progress'
import type { Series, Stocks } from '../series/series'
import { isWeight } from '../table/units'
import { chancesOf, type ChanceBelow } from './chances'
import { aroundEstimate, cpueIndex, type CpueIndex } from './cpue-index'
import { densityOf, type Density } from './density'
import { impliedQ, periodsToGoal, recentEffort } from './planning'
import { leftAtEnd, seasonsOf } from './seasons'
import type { AdviceSettings } from './settings'

export interface Threshold {
  kind: 'escapement' | 'target'
  /** The chance that it has been passed already. */
  chance: number
  catchLeft: Interval
  /** At recent effort; null where the catch rate gives no basis. */
  periodsLeft: Interval | null
}

export interface Advice {
  result: Result
  /** The whole season's catch, as a share of all that was available. */
  exploitation: Interval
  remaining: Interval
  status: 'unknown' | 'within' | 'close' | 'over'
  quotaByRate: Interval | null
  /** `base` is last season's quota, or its catch if none was given. */
  quotaByIndex: { base: number; ratio: Interval; quota: Interval } | null
  index: CpueIndex | null
  catchOptions: { catch: number; rate: Interval; chance: number | null }[]
  thresholds: Threshold[]
  precision: ReturnType<typeof periodsToGoal>
  density: (Density & { allSpecies: boolean; unsound: string[] }) | null
}

export const seasonCatch = (result: Result): number => result.earlierCatch + result.totalCatch + result.laterCatch

function quotaByIndex(
  now: CpueIndex | null,
  before: CpueIndex | null,
  base: number,
  level: number,
): Advice['quotaByIndex'] {
  if (!now || !before) return null
  const error =
    now.relativeError === null || before.relativeError === null
      ? null
      : Math.hypot(now.relativeError, before.relativeError)
  const ratio = aroundEstimate(now.estimate / before.estimate, error, now.degrees + before.degrees, level)
  return { base, ratio, quota: mapInterval(ratio, (value) => value * base) }
}

/** `keep` gives the stock that must be left, from the stock that is left now. */
function threshold(
  kind: Threshold['kind'],
  result: Result,
  chance: number,
  keep: (remaining: number) => number,
): Threshold {
  const remaining = leftAtEnd(result)
  const periods = (left: number): number =>
    left > keep(left)
      ? Math.log(left / keep(left)) / (impliedQ(result, left + result.laterCatch) * recentEffort(result))
      : 0
  const periodsLeft = remaining.estimate === null ? null : mapInterval(remaining, periods)
  const sound = periodsLeft && Object.values(periodsLeft).every((value) => value === null || Number.isFinite(value))
  return {
    kind,
    chance,
    catchLeft: mapInterval(remaining, (left) => Math.max(0, left - keep(left))),
    periodsLeft: sound ? periodsLeft : null,
  }
}

function thresholdsOf(
  result: Result,
  { escapement, targetRate }: AdviceSettings,
  chanceBelow: ChanceBelow,
): Threshold[] {
  const caught = seasonCatch(result)
  const unfished = (result.available.estimate ?? 0) - (leftAtEnd(result).estimate ?? 0)
  const list: Threshold[] = []
  if (escapement !== null)
    list.push(threshold('escapement', result, chanceBelow(leftAtEnd, escapement), () => escapement))
  if (targetRate !== null) {
    // What may still be caught is the target's share of all that was available, less the catch so far.
    const keep = (left: number): number =>
      Math.max(left * 1e-9, left - (targetRate * (left + Math.max(unfished, caught)) - caught))
    list.push(
      threshold(
        'target',
        result,
        chanceBelow((one) => one.available, caught / targetRate),
        keep,
      ),
    )
  }
  return list
}

/** Everything that a manager asks of one season. Next season's stock is taken to be like this one's. */
export function advise(
  stocks: Stocks,
  series: Series,
  options: Options,
  settings: AdviceSettings,
  progress?: Progress,
): Advice {
  const fitted = assess(series, plainOptions(options, { interval: 'default' }))
  const result = supported(fitted)
  const { targetRate, escapement } = settings
  const chanceBelow =
    result.n0.estimate === null || (targetRate === null && escapement === null) ? null : chancesOf(series, options)
  const thresholds = chanceBelow ? thresholdsOf(result, settings, chanceBelow) : []
  const worst = Math.max(...thresholds.map(({ chance }) => chance))
  const seasons = seasonsOf(stocks, series)
  const previous = seasons[seasons.indexOf(series) - 1] as Series | undefined
  const index = cpueIndex(series.periods, settings, options.level)
  const quotaByRate = targetRate === null ? null : mapInterval(result.available, (stock) => stock * targetRate)
  const centre = quotaByRate?.estimate ?? seasonCatch(result)
  const catches =
    settings.catchOptions.length > 0
      ? settings.catchOptions
      : [0.5, 0.75, 0.9, 1, 1.1, 1.25].map((share) => Number((share * centre).toPrecision(3)))
  const wantsDensity = [settings.area, settings.contour, settings.catchShare, settings.meanWeight].some(
    (value) => value !== null,
  )
  const species = wantsDensity ? compareSpecies(stocks, series, options)?.species : undefined
  const counted = { ...settings, meanWeight: isWeight(stocks.units.stock) ? null : settings.meanWeight }
  return {
    result: fitted,
    exploitation: shareOf(seasonCatch(result), result.available),
    remaining: leftAtEnd(result),
    status: thresholds.length === 0 ? 'unknown' : worst > 0.5 ? 'over' : worst > 0.1 ? 'close' : 'within',
    quotaByRate,
    quotaByIndex: quotaByIndex(
      index,
      previous ? cpueIndex(previous.periods, settings, options.level) : null,
      settings.lastQuota ?? seasonCatch(result),
      options.level,
    ),
    index,
    catchOptions: catches.map((caught) => ({
      catch: caught,
      rate: shareOf(caught, result.available),
      chance: chanceBelow && targetRate !== null ? chanceBelow((one) => one.available, caught / targetRate) : null,
    })),
    thresholds,
    precision: settings.widthGoal === null ? null : periodsToGoal(fitted, settings.widthGoal, options.seed, progress),
    density: wantsDensity
      ? {
          ...densityOf(species ? sumIntervals(species.map((one) => one.result.available)) : result.available, counted),
          allSpecies: species !== undefined,
          unsound: species?.filter((one) => one.result.verdict.grade === 'unacceptable').map(({ name }) => name) ?? [],
        }
      : null,
  }
}
