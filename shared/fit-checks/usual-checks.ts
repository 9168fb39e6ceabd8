// Rago graded R² above 0.7 acceptable, about 0.5 marginal, and below 0.22 unacceptable. What these thresholds achieve
// together is measured by the verdict study in docs/validation.md.
import type { Finding, Remedy } from '../findings/finding'
import { acrossCourses, allPeriods } from '../fitting/course'
import { ofEstimate, type Check } from './check'
import { groundsCheck, serialCheck, sizeCheck } from './pattern-checks'

const R2 = { acceptable: 0.7, marginal: 0.35 }
const LIMIT_RATIO = { acceptable: 2.2, marginal: 20 }
const LEAST_DEPLETION = 0.35

const limitsCheck = ofEstimate(
  ({
    fit: {
      n0: { lower, upper },
    },
  }) => {
    if (upper === null) return [{ code: 'no-upper-limit', grade: 'unacceptable' }]
    if (!(upper > LIMIT_RATIO.acceptable * lower)) return []
    const grade = upper > LIMIT_RATIO.marginal * lower ? 'unacceptable' : 'marginal'
    return [{ code: 'wide-interval', grade, params: { ratio: upper / lower } }]
  },
)

/** Looks for a catch that the fitted stock could not have given, or one too small to have shown much of it. */
const depletionCheck = (remedies: Remedy[]): Check =>
  ofEstimate(({ season, whole, present }) => {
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
  ofEstimate(({ season: { used } }) =>
    used.length < fewest ? [{ code: 'few-periods', grade: 'marginal', params: { count: used.length } }] : [],
  )

export const scatterCheck = ofEstimate(({ fit: { r2 } }) =>
  r2 !== null && r2 < R2.acceptable
    ? [{ code: 'scatter', grade: r2 < R2.marginal ? 'unacceptable' : 'marginal', params: { share: r2 } }]
    : [],
)

const missingCatchCheck = ofEstimate(({ whole }) => {
  const missing = allPeriods(whole)
    .filter((period) => period.catch === null)
    .map((period) => period.label)
  return missing.length > 0
    ? [{ code: 'missing-catch', grade: 'marginal', params: { periods: missing.slice(0, 8) } }]
    : []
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
  groundsCheck,
  sizeCheck,
]
