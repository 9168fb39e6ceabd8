import { betaQuantile, logFallingFactorial } from '../../maths/distributions'
import { leastWhole } from '../../maths/find-root'
import type { Interval, Limits } from '../../maths/interval'
import { indices, sumOf } from '../../maths/summaries'
import { leslie } from '../estimators/closed/leslie'
import { fitSeason } from '../estimators/registry'
import type { Options } from '../fitting/options'
import type { Tags } from '../fitting/result'
import { isWholeNumbered, seasonOf, type Season } from '../season/season'

const logChoose = (n: number, k: number): number => logFallingFactorial(n, k) - logFallingFactorial(k, k)

/** Exact limits of Petersen's estimate: the stocks that put the recaptures in neither hypergeometric tail. */
function exactLimits(released: number, caught: number, recaptured: number, tail: number): Limits {
  const atMost = (stock: number, count: number): number =>
    sumOf(indices(count + 1), (tagged) =>
      caught - tagged > stock - released
        ? 0
        : Math.exp(
            logChoose(released, tagged) + logChoose(stock - released, caught - tagged) - logChoose(stock, caught),
          ),
    )
  const seen = released + caught - recaptured
  const beyond = recaptured === 0 ? null : leastWhole(seen, (stock) => 1 - atMost(stock, recaptured - 1) < tail)
  return {
    lower: leastWhole(seen, (stock) => atMost(stock, recaptured) >= tail) ?? seen,
    upper: beyond === null ? null : beyond - 1,
  }
}

/** Petersen's estimate in Chapman's form. A catch by weight takes its limits from the share of tags that came back. */
export function petersen(
  released: number,
  caught: number,
  recaptured: number,
  level: number,
  counted: boolean,
): Interval | null {
  if (recaptured > released || (counted && recaptured > caught)) return null
  const tail = (1 - level) / 2
  if (counted)
    return {
      estimate: ((released + 1) * (caught + 1)) / (recaptured + 1) - 1,
      ...exactLimits(released, caught, recaptured, tail),
    }
  return {
    estimate: ((released + 1) * caught) / (recaptured + 1),
    lower: recaptured === released ? caught : caught / betaQuantile(1 - tail, recaptured + 1, released - recaptured),
    upper: recaptured === 0 ? null : caught / betaQuantile(tail, recaptured, released - recaptured + 1),
  }
}

/**
 * Petersen's estimate, and Leslie's on the recaptures, from tags released before the season (Bailey 1983). Only periods
 * with a count of recaptures take part.
 */
export function assessTags(season: Season, options: Options, byWeight: boolean): Tags | undefined {
  const checked = season.periods.filter((period) => period.recaptures !== undefined)
  const released = options.tagsReleased
  if (released === null || checked.length === 0) return undefined
  const recaptured = Math.round(sumOf(checked, (period) => period.recaptures ?? 0))
  const returns = season.periods.map((period) => {
    const caught = period.recaptures ?? null
    return { ...period, catch: caught, cpue: caught !== null && period.effort ? caught / period.effort : null }
  })
  const { n0, q } = fitSeason(leslie, seasonOf(returns, season.ownShare), options)
  return {
    released,
    recaptured,
    petersen: petersen(
      released,
      sumOf(checked, (period) => period.catch ?? 0),
      recaptured,
      options.level,
      !byWeight && isWholeNumbered(season),
    ),
    leslie: { tags: { estimate: n0.estimate, lower: n0.lower, upper: n0.upper }, q: q.estimate, qError: q.se },
  }
}
