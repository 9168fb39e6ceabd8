import { stockByPeriod } from '../../models/assessment/assess'
import { estimatorOf } from '../../models/estimators/registry'
import type { Result } from '../../models/fitting/result'
import type { Estimate } from '../library/fishdown'

/** A result's numbers and grade, with no words, in the shape that docs/command-line.md promises. Fields may be added, but none renamed or removed. */
export function numbersJson(result: Result): Estimate {
  const { n0, q, verdict } = result
  const stocks = stockByPeriod(result)
  return {
    method: result.method,
    status: n0.estimate === null ? 'no-estimate' : 'ok',
    n0: { estimate: n0.estimate, se: n0.se, lower: n0.lower, upper: n0.upper },
    q,
    r2: result.r2,
    level: result.level,
    interval: result.interval,
    totalCatch: result.totalCatch,
    earlierCatch: result.earlierCatch,
    meanCpue: result.meanCpue,
    exploitationRate: result.exploitation.estimate,
    exploitation: result.exploitation,
    remaining: result.remaining,
    available: result.available,
    account: result.account,
    periods: result.periods.map((period, index) => ({
      label: period.label,
      catch: period.catch,
      effort: period.effort,
      cpue: period.cpue,
      cumulativeCatch: period.cumulativeCatch,
      used: period.used,
      stock: stocks[index].estimate,
      exclusion: period.exclusion,
      power: period.power,
      meanWeight: period.meanWeight,
      meanWeightBorrowed: period.meanWeightBorrowed,
    })),
    verdict: { grade: verdict.grade, findings: verdict.findings.map(({ code, grade }) => ({ code, grade })) },
    bootstrap: result.bootstrap,
    ...estimatorOf(result.method).fields?.(result),
  }
}
