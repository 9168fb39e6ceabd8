import type { Estimator, Fit } from '../estimators/estimator'
import { leslieLine } from '../estimators/leslie'
import type { Season } from '../series/season'
import { GRADES, type Finding, type Verdict } from './finding'
import { patternFindings } from './pattern-findings'

// Rago graded R² above 0.7 acceptable, about 0.5 marginal, and below 0.22 unacceptable. What these thresholds achieve
// together is measured by the verdict study in docs/validation.md.
const R2 = { acceptable: 0.7, marginal: 0.35 }
const LIMIT_RATIO = { acceptable: 2.2, marginal: 20 }
const LEAST_DEPLETION = 0.35
const FEWEST_PERIODS = { closed: 5, competing: 5, open: 8, passes: 3 }

function absenceFinding({ reason }: Fit): Finding {
  if (reason?.key === 'reason.noDecline' || !reason) return { code: 'no-decline', grade: 'unacceptable' }
  const useLikelihood = ['reason.zeroCatch', 'reason.passExcluded', 'reason.notCounts'].includes(reason.key)
  return {
    code: 'no-estimate',
    grade: 'unacceptable',
    params: { reason },
    remedies: useLikelihood ? [{ kind: 'method', method: 'ml' }] : [],
  }
}

function estimateFindings(estimator: Estimator, season: Season, fit: Fit, stock: number): Finding[] {
  const { lower, upper } = fit.n0
  const { family } = estimator
  const count = season.used.length
  const depletion = season.totalCatch / (fit.open?.available.estimate ?? stock)
  const findings: Finding[] = []
  if (family === 'passes' && leslieLine(season).slope >= 0) findings.push({ code: 'no-decline', grade: 'unacceptable' })
  if (upper === null) findings.push({ code: 'no-upper-limit', grade: 'unacceptable' })
  else if (upper > LIMIT_RATIO.acceptable * lower) {
    findings.push({
      code: 'wide-interval',
      grade: upper > LIMIT_RATIO.marginal * lower ? 'unacceptable' : 'marginal',
      params: { ratio: upper / lower },
    })
  }
  if (depletion > 1 + 1e-9)
    findings.push({
      code: 'below-catch',
      grade: 'marginal',
      remedies: family === 'closed' && estimator.id !== 'ml' ? [{ kind: 'method', method: 'ml' }] : [],
    })
  if (depletion < LEAST_DEPLETION)
    findings.push({ code: 'low-depletion', grade: 'marginal', params: { share: depletion } })
  if (count < FEWEST_PERIODS[family]) findings.push({ code: 'few-periods', grade: 'marginal', params: { count } })
  if (family !== 'passes' && fit.r2 !== null && fit.r2 < R2.acceptable) {
    findings.push({
      code: 'scatter',
      grade: fit.r2 < R2.marginal ? 'unacceptable' : 'marginal',
      params: { share: fit.r2 },
    })
  }
  if (fit.goodnessOfFit && fit.goodnessOfFit.p < 0.05) {
    findings.push({
      code: 'poor-fit',
      grade: 'marginal',
      remedies: ['ml', 'schnute']
        .filter((method) => method !== estimator.id)
        .map((method) => ({ kind: 'method', method })),
    })
  }
  if (fit.notes?.some(({ key }) => key === 'note.unequalEffort'))
    findings.push({ code: 'unequal-effort', grade: 'marginal', remedies: [{ kind: 'method', method: 'ml' }] })
  if (fit.open && !fit.open.converged) findings.push({ code: 'not-converged', grade: 'unacceptable' })
  return findings
}

/** Grades a fit. It must carry the method's own limits, since symmetric ones hide a missing upper limit. */
export function verdictOf(estimator: Estimator, season: Season, fit: Fit): Verdict {
  const missing = season.periods.filter((period) => period.catch === null).map((period) => period.label)
  const findings = [
    ...(fit.n0.estimate === null ? [absenceFinding(fit)] : estimateFindings(estimator, season, fit, fit.n0.estimate)),
    ...(missing.length > 0 && fit.n0.estimate !== null
      ? [{ code: 'missing-catch', grade: 'marginal', params: { periods: missing.slice(0, 8) } } satisfies Finding]
      : []),
    ...patternFindings(estimator, season, fit),
  ].sort((a, b) => GRADES.indexOf(b.grade) - GRADES.indexOf(a.grade))
  return { grade: findings[0]?.grade ?? 'acceptable', findings }
}
