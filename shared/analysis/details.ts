import type { Profile } from '../estimators/estimator'
import { suggestPulses } from '../estimators/open/open'
import type { Options } from '../estimators/options'
import { estimatorOf, ESTIMATORS, fitSeason } from '../estimators/registry'
import { spaced } from '../numerics/summaries'
import type { Series, Stocks } from '../series/series'
import { assess, plainOptions, prepareSeason, type Result } from './assess'
import { chooseMethod, likelyDominant } from './choose-method'

export interface FitDetails {
  /** How much worse each stock fits, as a share of the rise that marks the limits. */
  profile: { stock: number; rise: number }[]
  /** For the open model: the estimate at each assumed natural mortality, and where pulses seem to have come. */
  mortality: { mortality: number; estimate: number | null }[]
  suggestedPulses: string[]
}

function profileCurve(
  { rise, threshold }: Profile,
  { n0, totalCatch, open }: Result,
  points: number,
): FitDetails['profile'] {
  const lower = Math.max(n0.lower, open ? 0 : totalCatch)
  const upper = Math.max(lower * 1.02, Math.min(n0.upper ?? Infinity, 6 * Math.max(lower, n0.estimate ?? 0)))
  const from = Math.max(open ? 0.7 * lower : totalCatch, lower - 0.2 * (upper - lower))
  return spaced(Math.log(from), Math.log(upper + 0.3 * (upper - lower)), points)
    .map((logStock) => Math.max(from, Math.exp(logStock)))
    .map((stock) => ({ stock, rise: Math.max(0, rise(stock) / threshold) }))
    .filter((point) => point.rise < 3)
}

/** The side plots of a fit, which take longer than the fit itself. */
export function fitDetails(series: Series, options: Options, result: Result): FitDetails {
  const estimator = estimatorOf(options.method)
  const { season, evenlySpaced } = prepareSeason(series, options)
  if (!evenlySpaced) return { profile: [], mortality: [], suggestedPulses: [] }
  const { profile } = fitSeason(estimator, season, options, estimator.family === 'open')
  const mortalities = result.open ? spaced(0, Math.max(2 * result.open.mortality, 1 / season.periods.length), 11) : []
  return {
    profile: profile && profile.threshold > 0 ? profileCurve(profile, result, result.open ? 20 : 60) : [],
    mortality: mortalities.map((mortality) => ({
      mortality,
      estimate: fitSeason(estimator, season, { ...options, mortality }, true).n0.estimate,
    })),
    suggestedPulses: estimator.family === 'open' ? suggestPulses(season, options) : [],
  }
}

/** One group's fit by every method that suits it. */
export function compareMethods(stocks: Stocks, series: Series, options: Options): Result[] {
  const { unavailable } = chooseMethod(stocks, series, options)
  const suits = ESTIMATORS.filter(
    ({ id, family }) =>
      id === options.method ||
      (!unavailable[id] &&
        (family === 'passes' ? stocks.arePasses || !stocks.hasEffort : family !== 'open' || !stocks.arePasses)),
  )
  return suits.map(({ id }) => assess(series, plainOptions(options, { method: id })))
}

export interface NamedResult {
  name: string
  result: Result
}

const sameGroup = (groups: Series[], series: Series): Series[] => groups.filter(({ key }) => key === series.key)
const closedMethod = (options: Options): string =>
  estimatorOf(options.method).family === 'competing' ? 'leslie' : options.method

/** One group's fit under each measure of effort. */
export const compareEfforts = (stocks: Stocks, series: Series, options: Options): NamedResult[] =>
  stocks.efforts.flatMap(({ name, groups }) =>
    sameGroup(groups, series).map((one) => ({ name, result: assess(one, plainOptions(options)) })),
  )

export interface SpeciesTable {
  species: NamedResult[]
  pooled: Result
}

/** Polovina's Table 5: each species by itself, a suppressed one by his model, and all of them pooled. */
export function compareSpecies(stocks: Stocks, series: Series, options: Options): SpeciesTable | null {
  const members = stocks.species.flatMap(({ name, groups }) =>
    sameGroup(groups, series).map((one) => ({ name, series: one })),
  )
  if (members.length < 2) return null
  const plain = plainOptions(options, { method: closedMethod(options) })
  const species = members.map((member) => {
    const dominant = members.find(({ name }) => name === likelyDominant(stocks, member.series, options))
    if (!dominant) return { name: member.name, result: assess(member.series, plain) }
    const periods = member.series.periods.map((period, index) => ({
      ...period,
      dominantCatch: dominant.series.periods[index].catch ?? undefined,
    }))
    return { name: member.name, result: assess({ ...member.series, periods }, { ...plain, method: 'variable-q' }) }
  })
  const periods = members[0].series.periods.map((period, index) => {
    const parts = members.map((member) => member.series.periods[index])
    const caught = parts.every((part) => part.catch === null)
      ? null
      : parts.reduce((total, part) => total + (part.catch ?? 0), 0)
    const cpue = parts.some((part) => part.cpue === null)
      ? null
      : parts.reduce((total, part) => total + (part.cpue ?? 0), 0)
    return { ...period, catch: caught, cpue, effort: caught && cpue ? caught / cpue : period.effort }
  })
  return { species, pooled: assess({ ...members[0].series, periods }, plain) }
}
