import type { CatchAdvice } from '../library/fishdown'
import { isEmpty, meanLength, sampleMeasures, type Measures } from '../../jobs/survey/measures'
import type { Stress } from '../../jobs/trust/stress'
import type { Result } from '../../models/fitting/result'
import { findingText } from '../../present/views/summary'
import type { Translator } from '../../words/translator'
import { numbersJson } from './numbers-json'

/** A survey's figures. Like `n0`, they are given for an unacceptable fit too. */
export function sampleJson(result: Result): Record<string, unknown> & Partial<Measures> {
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

/** A result's numbers, with its group, its findings in words, and any stress test. */
export function resultJson(t: Translator, result: Result, stress?: Stress | null): CatchAdvice['result'] {
  const { verdict, reason } = result
  const findings = verdict.findings.map((finding) => ({
    code: finding.code,
    grade: finding.grade,
    message: findingText(t, finding),
    remedies: finding.remedies,
  }))
  return Object.assign({ group: { ...result.labels, ...result.group } }, numbersJson(result), sampleJson(result), {
    reason: reason && t.say(reason),
    verdict: { grade: verdict.grade, findings },
    tags: result.tags,
    stress: stress && stress.cases,
    stressRange: stress && stress.range,
  })
}
