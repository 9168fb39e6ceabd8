// One stress case fitted to a season, by Poisson deviance. Expected catches are proportional to N, so only q is searched.
import { findMinimum } from '../../maths/find-minimum'
import { findRoot } from '../../maths/find-root'
import type { Limits } from '../../maths/interval'
import { finiteOrNull, sum, sumOf } from '../../maths/summaries'
import type { Course } from '../../models/fitting/course'
import type { Linearised } from '../../models/fitting/multiplier'
import type { Season } from '../../models/season/season'
import { deplete, type Violations } from '../../models/simulation/deplete'

/** The range of total fishing mortality searched. At the low end the stock is endless. */
const LOG_MORTALITY = [Math.log(1e-4), Math.log(30)]

export interface CaseFit {
  /** The stock, with any recruits. Null where no stock is large enough. */
  estimate: number | null
  deviance: number
  /** The least and greatest stock whose deviance is within `rise` of the best. */
  limits: (rise: number) => Limits
  linearised: () => Linearised
  /** How a stock of some size went through the season. */
  courseOf: (stock: number) => Course
}

/**
 * Each period's effort. One that is not fitted still removes its catch, so it is given the effort that would have taken
 * that catch at the mean rate of the nearest fitted periods.
 */
export const effortsOf = ({ periods }: Season): number[] =>
  periods.map((period, index) => {
    if (period.used) return period.effort ?? 0
    const nearby = [
      periods.findLast((other, at) => at < index && other.cpue && other.used),
      periods.find((other, at) => at > index && other.cpue && other.used),
    ].flatMap((other) => other?.cpue ?? [])
    return ((period.catch ?? 0) * nearby.length) / sum(nearby) || 0
  })

export function fitCase({ periods, used, totalCatch }: Season, efforts: number[], violations: Violations): CaseFit {
  const { recruits = [], mortality = 0, unreported = 0 } = violations
  const observed = sumOf(used, (period) => period.catch)
  const qOf = (logMortality: number): number => Math.exp(logMortality) / sum(efforts)
  function trial(logMortality: number): { stock: number; means: number[] } {
    const shares = deplete(1, qOf(logMortality), efforts, violations).filter((_, index) => periods[index].used)
    const stock = observed / sum(shares)
    return { stock, means: shares.map((share) => Math.max(1e-300, stock * share)) }
  }
  function devianceAt(logMortality: number): number {
    const { means } = trial(logMortality)
    return 2 * sumOf(used, ({ catch: caught }, at) => (caught > 0 ? caught * Math.log(caught / means[at]) : 0))
  }
  const stockAt = (logMortality: number): number => Math.max(trial(logMortality).stock, totalCatch / (1 - unreported))
  const { at: best, value } = findMinimum(devianceAt, LOG_MORTALITY[0], LOG_MORTALITY[1])
  return {
    estimate: best < LOG_MORTALITY[0] + 0.5 ? null : finiteOrNull(stockAt(best)),
    deviance: Math.max(0, value),
    limits(rise) {
      const [least, most] = LOG_MORTALITY.map((end) => findRoot((x) => devianceAt(x) - value - rise, best, end, 1e-5))
      return { lower: stockAt(most ?? LOG_MORTALITY[1]), upper: least === null ? null : finiteOrNull(stockAt(least)) }
    },
    linearised() {
      const [{ means }, moved] = [trial(best), trial(best + 0.01)]
      const errors = means.map(Math.sqrt)
      return {
        rates: used.map(({ effort }, at) => means[at] / effort),
        residuals: used.map((period, at) => (period.catch - means[at]) / errors[at]),
        fullError: (rate, at) => (rate * used[at].effort) / errors[at],
        ofStock: [moved.means.map((caught, at) => (caught - means[at]) / errors[at])],
        ofOthers: [errors],
      }
    },
    // The account knows only of reported catches, so the rest of the catch is left out of its stock.
    courseOf: (stock) => ({
      start: stock * (1 - sum(recruits)) - (totalCatch * unreported) / (1 - unreported),
      arrivals: recruits.flatMap((share, at) => (share > 0 ? [{ at, amount: stock * share }] : [])),
      mortality,
      catching: { q: qOf(best), effortExponent: 1, stockExponent: 1 },
    }),
  }
}
