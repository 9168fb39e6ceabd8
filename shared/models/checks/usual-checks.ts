// Rago graded R² above 0.7 acceptable, about 0.5 marginal, and below 0.22 unacceptable. What these thresholds achieve
// together is measured by the verdict study in docs/validation.md.
import { groupBy } from '../../maths/group-by'
import { explainedShare, mean } from '../../maths/summaries'
import { BLANK_IS_IDLE, BLANK_IS_ZERO, type Finding, type Remedy } from '../../reading/finding'
import { acrossCourses, allPeriods, fishedSpan } from '../fitting/course'
import { leslieLine } from '../fitting/leslie-line'
import { isUsed, type Season } from '../season/season'
import { whenEstimated, type Check } from './check'
import { fleetCheck } from './fleet-check'
import { groundsCheck, serialCheck, sizeCheck } from './pattern-checks'

const R2 = { acceptable: 0.7, marginal: 0.35 }
const LIMIT_RATIO = { acceptable: 2.2, marginal: 20, robust: 4 }
const LEAST_DEPLETION = 0.35

/**
 * Looks for limits that are too wide, or have no upper end. Only the published limits can make a fit unacceptable: in a
 * short season robust ones are wide even with no sign of runs, and their lower limit is still fit for advice. An upper
 * limit lost to a range of natural mortality is left to the open model's own check.
 */
const limitsCheck = whenEstimated(({ fit, season, published: { lower, upper } }) => {
  if (upper === null)
    return [
      { code: 'no-upper-limit', grade: 'unacceptable', ...(leslieLine(season).slope >= 0 && { wording: 'unbounded' }) },
    ]
  const own = fit.n0.upper === null ? (fit.limitsAsGiven ?? fit.n0) : fit.n0
  const ratio = (own.upper ?? Infinity) / own.lower
  if (!(upper > LIMIT_RATIO.acceptable * lower || ratio > LIMIT_RATIO.robust)) return []
  const grade = upper > LIMIT_RATIO.marginal * lower ? 'unacceptable' : 'marginal'
  return fit.n0.upper === null
    ? [{ code: 'wide-interval', wording: 'open-ended', grade }]
    : [{ code: 'wide-interval', grade, params: { ratio: fit.n0.upper / fit.n0.lower } }]
})

/** Looks for a catch that the fitted stock could not have given, or one too small to have shown much of it. */
const depletionCheck = (remedies: Remedy[]): Check =>
  whenEstimated(({ season, whole, present }) => {
    const share = season.totalCatch / present
    const low: Finding[] =
      share < LEAST_DEPLETION ? [{ code: 'low-depletion', grade: 'marginal', params: { share } }] : []
    const later = whole.after.findLast((period) => period.catch)
    const balance = later && acrossCourses(whole)((trajectory) => trajectory.balance + 1e-9 * trajectory.opening)
    if (later && balance && (balance.estimate ?? 0) < 0) {
      // Where even the upper limit falls short, the later catch has refuted the fit.
      const grade = (balance.upper ?? 0) < 0 ? 'unacceptable' : 'marginal'
      const wider: Remedy = { kind: 'window', from: season.periods[0].label, to: later.label }
      return [{ code: 'below-catch', wording: 'later-catch', grade, remedies: [wider] }, ...low]
    }
    return share > 1 + 1e-9 ? [{ code: 'below-catch', grade: 'marginal', remedies }] : low
  })

const lengthCheck = (fewest: number): Check =>
  whenEstimated(({ season: { used } }) =>
    used.length < fewest ? [{ code: 'few-periods', grade: 'marginal', params: { count: used.length } }] : [],
  )

/** A longer series has its R² judged on this many blocks of periods, as its many points make up for their scatter. */
const R2_BLOCKS = 15

/** R² of the catch rates after averaging them within blocks of neighbouring periods. */
function blockR2({ periods }: Season, expected: readonly (number | null)[]): number {
  const rates = periods.flatMap((period, at) => (isUsed(period) ? [{ ...period, fitted: expected[at] ?? 0 }] : []))
  const blocks = [...groupBy(rates.keys(), (at) => Math.floor((at * R2_BLOCKS) / rates.length)).values()]
  const meansOf = (field: 'cpue' | 'fitted'): number[] =>
    blocks.map((block) => mean(block.map((at) => rates[at][field])))
  return explainedShare(meansOf('cpue'), meansOf('fitted'))
}

export const scatterCheck = whenEstimated(({ season, fit: { r2, expected } }) => {
  if (r2 === null || r2 >= R2.acceptable) return []
  const judged = expected && season.used.length > R2_BLOCKS ? Math.max(r2, blockR2(season, expected)) : r2
  return judged < R2.acceptable
    ? [{ code: 'scatter', grade: judged < R2.marginal ? 'unacceptable' : 'marginal', params: { share: r2 } }]
    : []
})

/** Looks for periods whose catch is blank. Blank rows after the last period fished are ignored, as still to come. */
const missingCatchCheck = whenEstimated(({ whole, season }) => {
  const periods = allPeriods(whole)
  const missing = periods.slice(0, fishedSpan(periods)[1] + 1).filter((period) => period.catch === null)
  if (missing.length === 0) return []
  const mayBeIdle =
    !season.sample && (missing.some(({ effort }) => !effort) || season.used.every(({ effort }) => effort === 1))
  const params = { periods: missing.slice(0, 8).map(({ label }) => label) }
  return [
    {
      code: 'missing-catch',
      grade: 'marginal',
      params,
      remedies: [...(mayBeIdle ? [BLANK_IS_IDLE] : []), BLANK_IS_ZERO],
    },
  ]
})

export interface OwnChecks {
  /** The fewest periods of an acceptable fit. */
  fewest?: number
  /** What to try when the estimate is under the catch. */
  belowCatch?: Remedy[]
  /** Checks of how well the model fits, in place of R². */
  ofFit?: Check[]
  /** Checks of the shape that the model gives the data. */
  ofShape?: Check[]
}

/** The checks that every method gets, with its own among them. Findings of one grade are listed in this order. */
export const usualChecks = ({
  fewest = 5,
  belowCatch = [],
  ofFit = [scatterCheck],
  ofShape = [],
}: OwnChecks): Check[] => [
  limitsCheck,
  depletionCheck(belowCatch),
  lengthCheck(fewest),
  ...ofFit,
  missingCatchCheck,
  ...ofShape,
  serialCheck,
  fleetCheck,
  groundsCheck,
  sizeCheck,
]
