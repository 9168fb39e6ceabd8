import type { Estimator } from '../estimators/estimator'
import { GRADES, type Finding, type Verdict } from '../fitting/finding'
import type { Fit } from '../fitting/fit'
import type { Season } from '../season/season'

function absenceFinding({ remedies }: Estimator, { reason }: Fit): Finding {
  if (reason?.key === 'reason.noDecline' || !reason) return { code: 'no-decline', grade: 'unacceptable' }
  return { code: 'no-estimate', grade: 'unacceptable', params: { reason }, remedies: remedies?.[reason.key] ?? [] }
}

/** Grades a fit by its method's checks. The fit must carry the method's own limits, since symmetric ones hide a missing upper limit. */
export function verdictOf(estimator: Estimator, season: Season, fit: Fit): Verdict {
  const present = fit.n0.estimate === null ? null : estimator.stock.totals(fit, season).present.estimate
  const findings = [
    ...(present === null ? [absenceFinding(estimator, fit)] : []),
    ...estimator.checks.flatMap((check) => check({ season, fit, present })),
  ].sort((a, b) => GRADES.indexOf(b.grade) - GRADES.indexOf(a.grade))
  return { grade: findings[0]?.grade ?? 'acceptable', findings }
}
