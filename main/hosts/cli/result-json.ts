import { stockByPeriod } from '#shared/assessment/assess'
import { estimatorOf } from '#shared/estimators/registry'
import type { Result } from '#shared/fitting/result'
import type { Translator } from '#shared/messages/translator'
import type { Stress } from '#shared/trust/stress'
import { findingText } from '#shared/views/summary'

/** A result in the shape that docs/command-line.md promises. Fields may be added to it, but none renamed or removed. */
export function resultJson(t: Translator, result: Result, stress?: Stress | null): object {
  const { n0, q, verdict, reason } = result
  const { fields } = estimatorOf(result.method)
  const stocks = stockByPeriod(result)
  return {
    group: { ...result.labels, ...result.group },
    method: result.method,
    status: n0.estimate === null ? 'no-estimate' : 'ok',
    reason: reason && t.say(reason),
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
    verdict: {
      grade: verdict.grade,
      findings: verdict.findings.map((finding) => ({
        code: finding.code,
        grade: finding.grade,
        message: findingText(t, finding),
        remedies: finding.remedies,
      })),
    },

    bootstrap: result.bootstrap,
    tags: result.tags,
    stress: stress && stress.cases,
    stressRange: stress && stress.range,
    ...fields?.(result),
  }
}

/** One row for each result, under headers that do not change with the language. */
export function resultRows(t: Translator, results: Result[]): string[][] {
  const header = [
    ...Object.keys(results[0].group),
    'method',
    'status',
    'n0',
    'se',
    'lower',
    'upper',
    'q',
    'q_se',
    'r2',
    'total_catch',
    'mean_cpue',
    'exploitation_rate',
    'remaining',
    'grade',
    'findings',
    'reason',
    'opening',
    'opening_lower',
    'opening_upper',
    'season_catch',
    ...Object.keys(results[0].labels ?? {}),
  ]
  const rows = results.map(
    ({ group, method, n0, q, r2, totalCatch, meanCpue, exploitation, remaining, verdict, reason, account, labels }) => [
      ...Object.values(group),
      method,
      n0.estimate === null ? 'no-estimate' : 'ok',
      n0.estimate,
      n0.se,
      n0.lower,
      n0.upper,
      q.estimate,
      q.se,
      r2,
      totalCatch,
      meanCpue,
      exploitation.estimate,
      remaining.estimate,
      verdict.grade,
      verdict.findings.map(({ code }) => code).join(' '),
      reason && t.say(reason),
      account.opening.estimate,
      account.opening.lower,
      account.opening.upper,
      account.caught,
      ...Object.values(labels ?? {}),
    ],
  )
  return [header, ...rows.map((row) => row.map((value) => String(value ?? '')))]
}
