import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { NEW_OPTIONS, optionsSchema } from '#shared/models/fitting/options'
import { deplete } from '#shared/models/simulation/deplete'
import { STRESS_CASE_IDS, STRESS_CASES, stressSizesSchema } from '#shared/models/simulation/stress-cases'
import { numberedSeries } from '#shared/reading/series/series'

const STOCK = 20_000
const SIZES = stressSizesSchema.parse({})

/** Miller and Mohn's eight violations. */
export const VIOLATIONS = {
  ...Object.fromEntries(STRESS_CASE_IDS.slice(0, 7).map((id) => [id, (periods) => STRESS_CASES[id](periods, SIZES)])),
  patches: () => ({ parts: [1, 1, 1], inTurn: true }),
}

/** Shares of seasons by grade, and the share graded acceptable with an estimate over 30% too high. Total fishing mortality is 1. */
export function verdictShares(violations, periods, noise, seasons, seed = 1) {
  const random = seededRandom(seed)
  const efforts = indices(periods).map(() => 1)
  const results = indices(seasons).map(() =>
    assess(
      numberedSeries(deplete(STOCK, 1 / periods, efforts, violations, { random, variation: noise, counts: true })),
      optionsSchema.parse(NEW_OPTIONS),
    ),
  )
  const share = (test) => results.filter(test).length / seasons
  const graded = (grade) => share(({ verdict }) => verdict.grade === grade)
  const tooHigh = ({ n0 }) => n0.estimate > 1.3 * STOCK
  return {
    acceptable: graded('acceptable'),
    marginal: graded('marginal'),
    unacceptable: graded('unacceptable'),
    tooHigh: share(tooHigh),
    misleading: share((result) => tooHigh(result) && result.verdict.grade === 'acceptable'),
  }
}

export const brokenSeasons = (make, seasons, seed = 1) =>
  [10, 20].flatMap((periods) =>
    [0.1, 0.2].map((noise, index) => verdictShares(make(periods), periods, noise, seasons, seed + periods + index)),
  )
