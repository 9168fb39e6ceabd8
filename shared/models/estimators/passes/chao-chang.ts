import { normalMultiplier } from '../../../maths/distributions'
import { joinLimits, type Limits } from '../../../maths/interval'
import { seededRandom } from '../../../maths/random'
import { clamp, indices, standardDeviation, sum } from '../../../maths/summaries'
import { usualChecks } from '../../checks/usual-checks'
import { noDecline, withLimits } from '../../fitting/fit'
import { closedRedraw } from '../closed/redraw'
import type { Estimator } from '../estimator'
import type { Passes } from './likelihood'
import { missedLimits } from './missed-limits'
import { countedOf, passObjection, passVariation } from './other-samples'
import { fewAnimalsCheck, PASS_PARTS } from './parts'

const REDRAWS = 400

interface Coverage {
  stock: number
  /** The coefficient of variation of catchability among animals. */
  differing: number
}

/**
 * The sample-coverage estimate, or null if the catch rate has not fallen. With c the catch, f the effort, u the catch
 * rate, D the catch so far, A the effort so far over this period's, g the squared CV of catchability, and
 * G(i) = 1 − u(i+1)/u(1) the share of the stock's catchability that has been removed:
 *
 *     N = Σ w·(D + A·c·g) / Σ w·G        each for the period before, with w = f²/c
 */
function sampleCoverage(allCatches: readonly number[], efforts: readonly number[]): Coverage | null {
  const catches = allCatches.slice(0, allCatches.findLastIndex((caught) => caught > 0) + 1)
  const last = catches.length - 1
  const covered = (at: number): number => 1 - catches[at + 1] / efforts[at + 1] / (catches[0] / efforts[0])
  if (last < 1 || !(covered(last - 1) > 0)) return null
  const fall = (catches[0] - (catches[1] * efforts[0]) / efforts[1]) / catches[0] ** 2
  const squaredCv = Math.max(0, (sum(catches.slice(0, last)) / covered(last - 1)) * fall - 1)
  let [caught, effort, numerator, denominator] = [0, 0, 0, 0]
  for (let at = 0; at < last; at++) {
    caught += catches[at]
    effort += efforts[at]
    if (catches[at + 1] === 0 || covered(at) <= 0) continue
    const weight = efforts[at + 1] ** 2 / catches[at + 1]
    numerator += weight * (caught + (effort / efforts[at]) * catches[at] * squaredCv)
    denominator += weight * covered(at)
  }
  return { stock: numerator / denominator, differing: Math.sqrt(squaredCv) }
}

/** Estimates from multinomial redraws of the catches, each period's share varying too. A failed one is Infinity. */
function redrawn({ catches, efforts }: Passes, stock: number, variation: number, seed: number): number[] {
  const random = seededRandom(seed)
  return indices(REDRAWS).map(() => {
    let [left, expected] = [Math.round(stock), stock]
    const drawn = catches.map((caught) => {
      const taken = random.binomial(left, clamp((caught / expected) * random.lognormal(variation) || 0, 0, 1))
      ;[left, expected] = [left - taken, expected - caught]
      return taken
    })
    return sampleCoverage(drawn, efforts)?.stock ?? Infinity
  })
}

declare module '../../fitting/fit' {
  interface Fit {
    /** The coefficient of variation of catchability among animals. */
    differing?: number
  }
}

/** Chao and Chang (1999): sample coverage, for animals of unequal catchability. The estimate agrees with fishmethods. */
export const chaoChang: Estimator = {
  ...PASS_PARTS,
  id: 'chao-chang',
  name: 'method.chaoChang',
  use: 'method.chaoChang.use',
  description: 'method.chaoChang.text',
  objection: passObjection,
  checks: usualChecks({ ofFit: [fewAnimalsCheck] }),
  // It fits no catches of its own, so each period takes the share that it took.
  redraw: (season, fit) => closedRedraw(season, { ...fit, expected: season.periods.map(({ cpue }) => cpue) }, true),
  fit(season, options, pointOnly) {
    const { passes } = countedOf(season)
    const { total } = passes
    const found = sampleCoverage(passes.catches, passes.efforts)
    if (!found) return noDecline(total)
    const { stock, differing } = found
    const details = { q: { estimate: null, se: null }, r2: null, differing }
    if (pointOnly) return { n0: { estimate: stock, se: null, lower: total, upper: null }, ...details }
    function spreadAt(variation: number): Limits & { error: number } {
      const estimates = redrawn(passes, Math.max(stock, total), variation, options.seed)
      const finite = estimates.filter(Number.isFinite)
      const error = standardDeviation(finite)
      const { lower, upper } = missedLimits(total, stock - total, error ** 2, options.level)
      return { error, lower, upper: finite.length < (REDRAWS * (1 + options.level)) / 2 ? null : upper }
    }
    const own = spreadAt(0)
    const varying = options.interval === 'robust' ? passVariation(season, options) : undefined
    const limits = joinLimits([own, ...(varying ? [spreadAt(varying.variation)] : [])])
    return {
      n0: withLimits(stock, own.error, normalMultiplier(options.level), options, () => limits),
      passVariation: varying,
      ...details,
    }
  },
  fields: ({ differing, passVariation }) => ({ catchabilityCv: differing, passVariation }),
}
