import { mapInterval, shareOf, sumIntervals, type Interval } from '../../maths/interval'
import type { Progress } from '../../maths/progress'
import { indices, largest, roundDown } from '../../maths/summaries'
import { assess, plainOptions } from '../../models/assessment/assess'
import { compareSpecies } from '../../models/assessment/details'
import type { Account } from '../../models/fitting/account'
import { acrossCourses } from '../../models/fitting/course'
import type { Options } from '../../models/fitting/options'
import { isTrusted, spansYears, usableAccount, type Result } from '../../models/fitting/result'
import { seasonBefore, seasonsOf } from '../../reading/series/areas'
import { hasBadData, hasOpenQuestion, type Series, type Stocks } from '../../reading/series/series'
import { isWeight } from '../../table/units'
import { advisedCatch, type Advised, type Withheld } from './advised-catch'
import { hasRule, settingsOfArea } from './area-settings'
import { chancesOf } from './chances'
import { cpueIndex, type CpueIndex } from './cpue-index'
import { densityOf, type Density } from './density'
import { indexChange, type IndexChange } from './index-change'
import { periodsToGoal } from './planning'
import { projectionOf, type Projection } from './projection'
import {
  availableIn,
  chanceOfPassing,
  referencePoints,
  statusAt,
  thresholdOf,
  type Reference,
  type Status,
  type Threshold,
} from './references'
import { SHORT_SEASON } from './seasons'
import type { AdviceSettings } from './settings'

/** The season as it would stand if fishing stopped after some further periods. */
export interface Outlook {
  periods: number
  /** The catch that those periods would add. */
  more: Interval
  left: Interval
  /** The greatest chance of having passed a reference point by then. Null with none set. */
  chance: number | null
  /** The reference point that the chance is of. */
  passing: Reference['kind'] | null
}

export interface Advice {
  result: Result
  /** The settings that hold for this group's area. */
  settings: AdviceSettings
  /** The account that may be acted on: an unacceptable fit gives only its catch. */
  account: Account
  status: Status
  thresholds: Threshold[]
  advised: Advised | null
  withheld: Withheld | null
  /** The target rate times the stock, before any caution. */
  quotaByRate: Interval | null
  /** The last quota, `base`, times the change in mean CPUE, before any limit on its rise. */
  quotaByIndex: (IndexChange & { base: number; quota: Interval }) | null
  index: CpueIndex | null
  /** `chance` is that of passing the target, and `chanceBelow` that of leaving less than the threshold. */
  catchOptions: { catch: number; rate: Interval; chance: number | null; chanceBelow: number | null }[]
  /** The periods fished so far and last season, where this one looks unfinished. */
  unfinished: { periods: number; before: number } | null
  /** The effort of each further period. */
  effort: number
  outlook: Outlook[]
  /** How many further periods stay within the accepted risk, up to `MOST_SAFE_PERIODS`. Null with no status. */
  safePeriods: number | null
  precision: ReturnType<typeof periodsToGoal>
  density: (Density & { allSpecies: boolean; unsound: string[] }) | null
}

export const MOST_SAFE_PERIODS = 60

/** Whether a season has far fewer periods than the last and also spans less time, so that a pause does not count. */
function looksUnfinished(series: Series, previous: Series): boolean {
  const [span, spanBefore] = [series, previous].map(
    ({ periods }) => (periods.at(-1)?.step ?? NaN) - (periods.at(0)?.step ?? NaN),
  )
  const ranAsLong = span >= SHORT_SEASON * spanBefore
  return series.periods.length < SHORT_SEASON * previous.periods.length && !ranAsLong
}

function densityFor(
  stocks: Stocks,
  series: Series,
  options: Options,
  settings: AdviceSettings,
  account: Account,
): Advice['density'] {
  if ([settings.area, settings.contour, settings.catchShare, settings.meanWeight].every((value) => value === null))
    return null
  const species = compareSpecies(stocks, series, options)?.species
  const counted = { ...settings, meanWeight: isWeight(stocks.units.stock) ? null : settings.meanWeight }
  return {
    ...densityOf(
      species ? sumIntervals(species.map((one) => one.result.account.available)) : account.available,
      counted,
    ),
    allSpecies: species !== undefined,
    unsound: species?.filter((one) => !isTrusted(one.result)).map(({ name }) => name) ?? [],
  }
}

/** How many further periods stay within the risk, and the outlook from now until two periods beyond them. */
function outlookOf(
  result: Result,
  projection: Projection,
  risk: number,
  chanceAfter: ((periods: number) => Pick<Threshold, 'kind' | 'chance'>) | null,
): Pick<Advice, 'outlook' | 'safePeriods'> {
  if (!isTrusted(result)) return { outlook: [], safePeriods: null }
  const firstUnsafe =
    chanceAfter &&
    indices(MOST_SAFE_PERIODS + 1).find((periods) => statusAt(chanceAfter(periods).chance, risk) !== 'within')
  const safePeriods = chanceAfter && Math.max(0, (firstUnsafe ?? MOST_SAFE_PERIODS + 1) - 1)
  const across = acrossCourses(result)
  const outlook = indices(Math.max(4, Math.min(MOST_SAFE_PERIODS + 1, (safePeriods ?? 0) + 3))).map((periods) => {
    const worst = chanceAfter?.(periods)
    return {
      periods,
      more: across((trajectory) => projection.after(trajectory, periods).more, periods === 0 ? 0 : Infinity),
      left: across((trajectory) => projection.after(trajectory, periods).left),
      chance: worst?.chance ?? null,
      passing: worst?.kind ?? null,
    }
  })
  return { outlook, safePeriods }
}

/** Everything that a manager asks of one season. Chances and the advised catch never rest on symmetric limits. */
export function advise(
  stocks: Stocks,
  series: Series,
  options: Options,
  allSettings: AdviceSettings,
  progress?: Progress,
): Advice {
  const result = assess(series, plainOptions(options))
  const given = settingsOfArea(allSettings, series)
  // Over many years, a share of all recruits means nothing, so only an escapement given as an amount is kept.
  const settings = spansYears(result)
    ? { ...given, targetRate: null, escapement: typeof given.escapement === 'number' ? given.escapement : null }
    : given
  const { targetRate, lastQuota, risk, widthGoal } = settings
  const account = usableAccount(result)
  const references = referencePoints(result, settings)
  const inQuestion = hasOpenQuestion(series)
  const chances = isTrusted(result) && references.length > 0 && !inQuestion ? chancesOf(series, options, risk) : null
  const projection = projectionOf(result, settings.plannedEffort)
  const thresholds = chances ? references.map((one) => thresholdOf(one, result, chances, projection)) : []
  const previous = seasonBefore(seasonsOf(stocks, series), series)
  const change = lastQuota === null ? null : indexChange(series, previous, options, settings)
  const accountByOwnLimits =
    options.interval === 'wald'
      ? usableAccount(assess(series, plainOptions(options, { interval: 'default' })))
      : account
  const least = Math.min(account.available.lower, accountByOwnLimits.available.lower)
  const outcome =
    hasRule(settings) && hasBadData(series) && !spansYears(result)
      ? 'badData'
      : hasRule(settings) && inQuestion
        ? 'openQuestion'
        : advisedCatch({ result, references, chances, change, least }, given)
  const advised = typeof outcome === 'string' ? null : outcome
  const threshold = references.find(({ kind }) => kind === 'escapement')
  const centre = advised?.quota || account.caught
  const catches =
    settings.catchOptions.length > 0
      ? settings.catchOptions
      : [0.5, 0.75, 0.9, 1, 1.1, 1.25].map((share) => roundDown(share * centre))
  return {
    result,
    settings,
    account,
    status: chances ? statusAt(largest(thresholds.map(({ chance }) => chance)), risk) : 'unknown',
    thresholds,
    advised,
    withheld: typeof outcome === 'string' ? outcome : null,
    quotaByRate:
      targetRate === null || inQuestion ? null : mapInterval(account.available, (stock) => stock * targetRate),
    quotaByIndex:
      change && lastQuota !== null && !inQuestion
        ? { ...change, base: lastQuota, quota: mapInterval(change.ratio, (ratio) => ratio * lastQuota) }
        : null,
    index: cpueIndex(series.periods, settings, options.level),
    catchOptions: (spansYears(result) ? [] : catches).map((caught) => ({
      catch: caught,
      rate: shareOf(caught, account.available),
      chance:
        chances && targetRate !== null
          ? chances.negative((trajectory) => targetRate * availableIn(trajectory) - caught)
          : null,
      chanceBelow:
        chances && threshold ? chances.negative((trajectory) => threshold.allows(trajectory) - caught) : null,
    })),
    unfinished:
      previous && !stocks.arePasses && looksUnfinished(series, previous)
        ? { periods: series.periods.length, before: previous.periods.length }
        : null,
    effort: projection.effort,
    ...outlookOf(
      result,
      projection,
      risk,
      chances &&
        ((periods) =>
          references
            .map((one) => ({ kind: one.kind, chance: chanceOfPassing(one, chances, projection, periods) }))
            .reduce((worst, one) => (one.chance > worst.chance ? one : worst))),
    ),
    precision:
      widthGoal === null || hasBadData(series)
        ? null
        : periodsToGoal(result, widthGoal, projection.effort, options.seed, progress),
    density: densityFor(stocks, series, options, settings, account),
  }
}
