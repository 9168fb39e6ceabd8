import { GRADES, type Finding, type Verdict } from '../../reading/finding'
import type { CheckInput } from '../checks/check'
import { addedFleets } from '../checks/fleet-mix'
import type { Estimator } from '../estimators/estimator'
import { presentIn } from '../fitting/course'
import { NO_DECLINE } from '../fitting/fit'

const REWORDED_FOR_PASSES = ['no-decline', 'no-upper-limit', 'wide-interval', 'few-periods', 'low-depletion'] as const

/** Rewords a finding for removal passes, where the usual talk of seasons, periods and catch rates does not apply. */
function inPassWords(finding: Finding): Finding {
  const code = REWORDED_FOR_PASSES.find((one) => one === finding.code)
  if (!code || finding.wording === 'one-pass') return finding
  return { ...finding, wording: finding.wording === 'open-ended' ? 'passes-no-upper-limit' : `passes-${code}` }
}

/**
 * Grades a fit by its method's checks and by what was found in its data. The fit must carry the method's own limits,
 * since symmetric ones hide a missing upper limit.
 */
export function verdictOf(
  estimator: Estimator,
  fitted: Omit<CheckInput, 'present'>,
  ofData: readonly Finding[] = [],
): Verdict {
  const { best } = fitted.whole.courses
  const present = best && presentIn(best)
  const stillApplies = ({ period, unlessPulses }: Finding): boolean =>
    !(unlessPulses && best?.arrivals.length) &&
    (period === undefined || fitted.season.used.some(({ label }) => label === period))
  const findings = [
    ...ofData.filter(stillApplies),
    ...(present === null ? [fitted.fit.absence ?? NO_DECLINE] : []),
    ...(estimator.takesFleets ? [] : addedFleets(fitted.season)),
    ...estimator.checks.flatMap((check) => check({ ...fitted, present })),
  ]
    .map((finding) => (estimator.ofPasses ? inPassWords(finding) : finding))
    .sort((a, b) => GRADES.indexOf(b.grade) - GRADES.indexOf(a.grade))
  return { grade: findings[0]?.grade ?? 'acceptable', findings }
}
