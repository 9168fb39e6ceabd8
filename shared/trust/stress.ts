import type { Options } from '../fitting/options'
import { studentMultiplier } from '../numerics/distributions'
import { findMinimum } from '../numerics/find-minimum'
import { smallest, sum, sumOf } from '../numerics/summaries'
import { isWholeNumbered, type Season } from '../season/season'
import { deplete, type Violations } from '../simulation/deplete'
import { STRESS_CASE_IDS, STRESS_CASES, type StressCase, type StressSizes } from '../simulation/stress-cases'

export interface StressOutcome {
  /** The stock, with any recruits, if this assumption failed. Null where no stock is large enough. */
  estimate: number | null
  deviance: number
  /** It fits clearly worse than the best case does. */
  contradicted: boolean
}

export type Stress = Record<StressCase, StressOutcome>

/** The range of total fishing mortality searched. At the low end the stock is endless. */
const LOG_MORTALITY = [Math.log(1e-4), Math.log(30)]

/** Fits N and q by Poisson deviance. Expected catches are proportional to N, so only q is searched. */
function fitCase(season: Season, efforts: number[], violations: Violations): Omit<StressOutcome, 'contradicted'> {
  const observed = sumOf(season.used, (period) => period.catch)
  function trial(logMortality: number): { stock: number; deviance: number } {
    const shares = deplete(1, Math.exp(logMortality) / sum(efforts), efforts, violations).filter(
      (_, index) => season.periods[index].used,
    )
    const stock = observed / sum(shares)
    return {
      stock,
      deviance:
        2 *
        sumOf(season.used, ({ catch: caught }, index) =>
          caught > 0 ? caught * Math.log(caught / Math.max(1e-300, stock * shares[index])) : 0,
        ),
    }
  }
  const { at } = findMinimum((logMortality) => trial(logMortality).deviance, LOG_MORTALITY[0], LOG_MORTALITY[1])
  const { stock, deviance } = trial(at)
  const endless = at < LOG_MORTALITY[0] + 0.5 || !Number.isFinite(stock)
  return {
    estimate: endless ? null : Math.max(stock, season.totalCatch / (1 - (violations.unreported ?? 0))),
    deviance: Math.max(0, deviance),
  }
}

/** Fills in the season's natural mortality: the analysis' own, or else 0.1. */
export function sizesInUse(sizes: StressSizes, { mortality }: Options, periods: number): StressSizes {
  return {
    ...sizes,
    mortality: sizes.mortality ?? (typeof mortality === 'number' && mortality > 0 ? mortality * periods : 0.1),
  }
}

/** What the stock was if each assumption in turn failed, under the user's own effort. Null if the season is too thin. */
export function stressTest(season: Season, options: Options, chosen: StressSizes): Stress | null {
  const { periods, used } = season
  if (used.length < 3 || !used.some((period) => period.catch > 0)) return null
  const sizes = sizesInUse(chosen, options, periods.length)
  // A period that is not fitted still removes its catch, so it gets the effort that would have taken it.
  const efforts = periods.map((period, index) => {
    if (period.used) return period.effort ?? 0
    const nearby = [
      periods.findLast((other, at) => at < index && other.cpue && other.used),
      periods.find((other, at) => at > index && other.cpue && other.used),
    ].flatMap((other) => other?.cpue ?? [])
    return ((period.catch ?? 0) * nearby.length) / sum(nearby) || 0
  })
  const fits = STRESS_CASE_IDS.map((id) => fitCase(season, efforts, STRESS_CASES[id](periods.length, sizes)))
  const least = smallest([fitCase(season, efforts, {}), ...fits].map(({ deviance }) => deviance))
  const degrees = used.length - 2
  // Scatter is taken as at least that of counts, or 1% of a weight, so that a perfect line does not rule out every case.
  const dispersion = Math.max(
    least / degrees,
    isWholeNumbered(season) ? 1 : 0,
    (1e-4 * season.totalCatch) / periods.length,
  )
  const allowed = least + dispersion * studentMultiplier(options.level, degrees) ** 2
  return Object.fromEntries(
    STRESS_CASE_IDS.map((id, index) => [id, { ...fits[index], contradicted: fits[index].deviance > allowed }]),
  ) as Stress
}
