import { stockByPeriod } from '#shared/assessment/assess'
import { estimatorOf } from '#shared/estimators/registry'
import type { Result } from '#shared/fitting/result'
import type { Translator } from '#shared/messages/translator'
import { isEmpty, meanLength, sampleMeasures, usableNumber, type Measures } from '#shared/survey/measures'
import type { Stress } from '#shared/trust/stress'
import { findingText } from '#shared/views/summary'
import { wholeNumber } from '#shared/views/survey/cells'

/** A survey's figures. Like `n0`, they are given for an unacceptable fit too. */
function sampleJson(result: Result): Record<string, unknown> & Partial<Measures> {
  const { sample } = result
  if (!sample) return {}
  const { density, perKm, biomass } = sampleMeasures(result, isEmpty(result) ? undefined : result.account.opening)
  return {
    labels: sample.labels,
    ...(density && { density, area: sample.area }),
    ...(perKm && { perKm }),
    ...(sample.weight && { biomass: biomass ?? undefined, meanWeight: sample.weight.mean }),
    meanLength: meanLength(sample) ?? undefined,
    condition: sample.condition ?? undefined,
  }
}

const SURVEY_COLUMNS = { density: 'per_100m2', perKm: 'per_km', biomass: 'g_per_m2' } as const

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
    ...sampleJson(result),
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
  const measured = results.map(sampleJson)
  const measures = (['density', 'perKm', 'biomass'] as const).filter((name) => measured.some((one) => one[name]))
  const sizes = (['meanLength', 'meanWeight', 'condition'] as const).filter((name) =>
    measured.some((one) => one[name] !== undefined),
  )
  const sampled = results.some(({ sample }) => sample)
  const labelled = [
    ...new Set(results.flatMap(({ labels, sample }) => Object.keys({ ...labels, ...sample?.labels }))),
  ].filter((name) => !(name in results[0].group) || results[0].labels?.[name] !== undefined)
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
    ...labelled,
    ...(sampled ? ['whole_estimate'] : []),
    ...measures.flatMap((name) => ['', '_lower', '_upper'].map((side) => SURVEY_COLUMNS[name] + side)),
    ...sizes.map((name) => name.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`)),
  ]
  const rows = results.map(
    (
      {
        group,
        method,
        n0,
        q,
        r2,
        totalCatch,
        meanCpue,
        exploitation,
        remaining,
        verdict,
        reason,
        account,
        labels,
        sample,
      },
      at,
    ) => [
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
      ...labelled.map((name) => labels?.[name] ?? sample?.labels[name]),
      ...(sampled ? [wholeNumber(usableNumber(results[at])).estimate] : []),
      ...measures.flatMap((name) =>
        (['estimate', 'lower', 'upper'] as const).map((side) => measured[at][name]?.[side]),
      ),
      ...sizes.map((name) => measured[at][name]),
    ],
  )
  return [header, ...rows.map((row) => row.map((value) => String(value ?? '')))]
}
