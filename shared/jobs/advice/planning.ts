import type { Progress } from '../../maths/progress'
import { seededRandom } from '../../maths/random'
import { indices, sumOf } from '../../maths/summaries'
import { leslie } from '../../models/estimators/closed/leslie'
import { estimatorOf, fitSeason } from '../../models/estimators/registry'
import { optionsSchema } from '../../models/fitting/options'
import type { Result } from '../../models/fitting/result'
import { isUsed, seasonOf, type MarkedPeriod } from '../../models/season/season'
import { deplete } from '../../models/simulation/deplete'
import { numberedSeries } from '../../reading/series/series'

const REPLICATES = 300
/** A plan must reach its goal in this share of the simulated seasons. */
export const ASSURANCE = 0.8
export const MOST_EXTRA_PERIODS = 60

/** Makes a test of whether Leslie's limits span at most `goal` times the stock, counting catch before the window. */
function goalTest(goal: number, level: number, catchBefore = 0): (periods: MarkedPeriod[]) => boolean {
  const options = optionsSchema.parse({ level })
  return (periods) => {
    const { estimate, lower, upper } = fitSeason(leslie, seasonOf(periods, 0.5), options).n0
    return estimate !== null && upper !== null && upper - lower <= goal * (estimate + catchBefore)
  }
}

export interface Precision {
  /** The further periods that reach the goal in half of the simulations (`even`), and in `ASSURANCE` of them. */
  even: number | null
  assured: number | null
  /** The share of the stock that would have been caught by `assured`. */
  shareCaught?: number
}

/**
 * How many more periods at an effort bring Leslie's limits within the goal, in half and in most of the simulated
 * continuations. The estimate is taken as true, with the scatter seen so far. A count is null if it would
 * exceed `MOST_EXTRA_PERIODS`.
 */
export function periodsToGoal(
  result: Result,
  goal: number,
  effort: number,
  seed: number,
  progress?: Progress,
): Precision | null {
  const { opening, left, catchAfter } = result.account
  const [remaining, course] = [left.estimate, result.courses.best]
  const used = result.periods.filter(isUsed)
  if (!course || opening.estimate === null || used.length < 3) return null
  if (opening.upper !== null && opening.upper - opening.lower <= goal * opening.estimate) return { even: 0, assured: 0 }
  // Further periods add nothing to a fit whose window has closed.
  if (!remaining || catchAfter > 0 || !estimatorOf(result.method).stock.closed) return null
  const meetsGoal = goalTest(goal, result.level, result.account.catchBefore)
  const residualSquares = sumOf(result.periods, (period, index) =>
    period.used ? ((period.cpue ?? 0) - (result.expected?.[index] ?? 0)) ** 2 : 0,
  )
  const variation = Math.sqrt(
    ((residualSquares / sumOf(used, (period) => period.cpue ** 2)) * used.length) / (used.length - 2),
  )
  const efforts = Array<number>(MOST_EXTRA_PERIODS).fill(effort)
  const { q } = course.catching
  const noise = { random: seededRandom(seed), variation, counts: false }
  const futures = indices(REPLICATES).map(
    () => numberedSeries(deplete(remaining, q, efforts, {}, noise), efforts).periods,
  )
  let even: number | null = null
  for (let extra = 1; extra <= MOST_EXTRA_PERIODS; extra++) {
    progress?.(extra / MOST_EXTRA_PERIODS)
    const share =
      futures.filter((future) => meetsGoal([...result.periods, ...future.slice(0, extra)])).length / REPLICATES
    if (share >= 0.5) even ??= extra
    if (share >= ASSURANCE)
      return { even, assured: extra, shareCaught: 1 - (remaining * Math.exp(-q * effort * extra)) / opening.estimate }
  }
  return { even, assured: null }
}

export interface Plan {
  periods: number
  /** Null where even 95% removed would not do. */
  removed: number | null
  effort: number | null
}

/** For experiments of several lengths, the least effort per period that reaches the goal in most simulated seasons. */
export function planExperiment(stock: number, q: number, variation: number, goal: number, progress?: Progress): Plan[] {
  const meetsGoal = goalTest(goal, 0.95)
  const lengths = [5, 10, 15, 20, 30]
  return lengths.map((periods, done) => {
    progress?.(done / lengths.length)
    const effortFor = (removed: number): number => -Math.log1p(-removed) / q / periods
    const removed = indices(19)
      .map((step) => (step + 1) / 20)
      .find((share) => {
        const efforts = indices(periods).map(() => effortFor(share))
        const noise = { random: seededRandom(1), variation, counts: true }
        return (
          indices(REPLICATES).filter(() =>
            meetsGoal(numberedSeries(deplete(stock, q, efforts, {}, noise), efforts).periods),
          ).length >=
          ASSURANCE * REPLICATES
        )
      })
    return { periods, removed: removed ?? null, effort: removed === undefined ? null : effortFor(removed) }
  })
}
