import { joinLimits, shareOf, type Interval, type Limits } from '../../../maths/interval'
import { largest, mean, smallest, sumOf } from '../../../maths/summaries'
import { atLeast } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { yearsOf } from '../../season/years'
import type { Span } from './limits'
import type { OpenState } from './model'
import { coveredMortality } from './mortality-range'
import { logErrors, solveOpen } from './solve'
import { movesIn } from './stock-path'

export interface Year {
  year: number
  months: number
  catch: number
  /** Null for a year with no pulse. */
  recruitment: Interval | null
  /** The mean over its months, and the mean weight of one animal in them where that is known. */
  meanStock: Interval
  meanWeight: number | null
  /** The catch over the stock at the year's start plus its recruits. */
  exploitation: Interval
}

/** If the limits lie this far from the estimate on the log scale, they are given as zero and no upper limit. */
const MOST_LOG_DISTANCE = 4

/** Summarises each year of a long monthly series. Limits are by the delta method, over any range of mortality. */
export function byYear(
  season: Season,
  options: Options,
  { solved, state, atLimits }: Span,
  multiplier: number,
): Year[] {
  const years = yearsOf(season)
  if (years.length === 0) return []
  const quantities = ({ stock, pulses, pulseAt }: OpenState): number[] =>
    years.flatMap(({ from, to }) => {
      const arrived = (first: number): number =>
        sumOf(pulses, (pulse, at) => (pulseAt[at] >= first && pulseAt[at] <= to ? pulse : 0))
      return [arrived(from), mean(stock.slice(from, to + 1)), stock[from] + arrived(from + 1)]
    })
  // The ends of the range that the data allow, which may be less than the range that was given.
  const allowed = [state, ...atLimits].map(({ mortality }) => mortality)
  const others = (coveredMortality(options) ? [smallest(allowed), largest(allowed)] : []).flatMap(
    (mortality) => solveOpen(season, movesIn(state), { ...options, mortality }, solved.best) ?? [],
  )
  const limits = [{ ...solved, state }, ...others].map((one) => {
    const values = quantities(one.state)
    return logErrors(one, quantities).map((error, at): Limits =>
      multiplier * error < MOST_LOG_DISTANCE
        ? { lower: values[at] * Math.exp(-multiplier * error), upper: values[at] * Math.exp(multiplier * error) }
        : { lower: 0, upper: null },
    )
  })
  const intervals = quantities(state).map((estimate, at) => ({ estimate, ...joinLimits(limits.map((own) => own[at])) }))
  return years.map(({ year, from, to }, at) => {
    const [recruitment, meanStock, available] = intervals.slice(3 * at, 3 * at + 3)
    const periods = season.periods.slice(from, to + 1)
    const caught = sumOf(periods, (period) => period.catch ?? 0)
    const weighed = periods.flatMap(({ meanWeight }, month) =>
      meanWeight ? [{ meanWeight, stock: state.stock[from + month] }] : [],
    )
    return {
      year,
      months: periods.length,
      catch: caught,
      recruitment: recruitment.estimate > 0 ? recruitment : null,
      meanStock,
      meanWeight:
        weighed.length > 0
          ? sumOf(weighed, (one) => one.meanWeight * one.stock) / sumOf(weighed, (one) => one.stock)
          : null,
      exploitation: shareOf(caught, { estimate: Math.max(caught, available.estimate), ...atLeast(caught, available) }),
    }
  })
}
