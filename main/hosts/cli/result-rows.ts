import { sampleJson } from '#shared/api/json/result-json'
import { usableNumber } from '#shared/jobs/survey/measures'
import type { Result } from '#shared/models/fitting/result'
import { wholeNumber } from '#shared/present/views/survey/cells'
import type { Translator } from '#shared/words/translator'

const SURVEY_COLUMNS = { density: 'per_100m2', perKm: 'per_km', biomass: 'g_per_m2' } as const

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
