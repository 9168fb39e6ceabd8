import type { Series, Stocks } from '../../reading/series/series'
import type { Refit } from '../estimators/estimator'
import { estimatorOf, ESTIMATORS, fitSeason } from '../estimators/registry'
import { NO_DETAILS, type FitDetails } from '../fitting/fit-details'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { assess, plainOptions, prepareSeason } from './assess'
import { chooseMethod, likelyDominant, METHOD_WITH_DOMINANT, USUAL_METHOD } from './choose-method'

/** The side plots of a fit, which take longer than the fit itself. */
export function fitDetails(series: Series, options: Options, result: Result): FitDetails {
  const estimator = estimatorOf(options.method)
  const { season, evenlySpaced } = prepareSeason(series, options)
  const refit: Refit = (change, pointOnly) => fitSeason(estimator, season, { ...options, ...change }, pointOnly)
  return evenlySpaced ? estimator.details(result, refit, season, options) : NO_DETAILS
}

/** One group's fit by every method that suits it. */
export function compareMethods(stocks: Stocks, series: Series, options: Options): Result[] {
  const { unavailable } = chooseMethod(stocks, series, options)
  const suited = ESTIMATORS.filter(({ id, suits }) => id === options.method || (!unavailable[id] && suits(stocks)))
  return suited
    .toSorted((a, b) => (stocks.shape ? Number(b.ofPasses ?? 0) - Number(a.ofPasses ?? 0) : 0))
    .map(({ id }) => assess(series, plainOptions(options, { method: id })))
}

export interface NamedResult {
  name: string
  result: Result
}

const sameGroup = (groups: Series[], series: Series): Series[] => groups.filter(({ key }) => key === series.key)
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
  const plain = plainOptions(options, estimatorOf(options.method).needs ? { method: USUAL_METHOD } : {})
  const species = members.map((member) => {
    const dominant = members.find(({ name }) => name === likelyDominant(stocks, member.series, options))
    if (!dominant) return { name: member.name, result: assess(member.series, plain) }
    const periods = member.series.periods.map((period, index) => ({
      ...period,
      dominantCatch: dominant.series.periods[index].catch ?? undefined,
    }))
    return {
      name: member.name,
      result: assess({ ...member.series, periods }, { ...plain, method: METHOD_WITH_DOMINANT }),
    }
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
