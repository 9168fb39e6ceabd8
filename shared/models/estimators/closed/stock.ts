import { finiteOrNull } from '../../../maths/summaries'
import type { Course } from '../../fitting/course'
import type { UsedPeriod } from '../../season/season'
import type { StockModel } from '../estimator'

/**
 * The catchability at which each period would take its catch c from what was left of a starting stock N.
 *
 *     q = Σ −ln(1 − c / (N − catch before)) / Σ effort
 */
export function impliedQ(used: readonly UsedPeriod[], stock: number): number {
  let mortality = 0
  let totalEffort = 0
  for (const { catch: caught, effort, before } of used) {
    if (caught > 0) mortality -= Math.log1p(-caught / (stock - before))
    totalEffort += effort
  }
  return mortality / totalEffort
}

/** A stock that only fishing changes. Its catchability comes from the last `recent` fitted periods, or from all of them. */
export const closedStock = (recent = Infinity): StockModel => ({
  closed: true,
  courses({ n0: { estimate, lower, upper } }, { used }) {
    const latest = used.slice(Math.max(0, used.length - recent))
    const course = (start: number): Course => ({
      start,
      arrivals: [],
      mortality: 0,
      // A stock that was fished out implies no catchability, and needs none.
      catching: { q: finiteOrNull(impliedQ(latest, start)) ?? 0, effortExponent: 1, stockExponent: 1 },
    })
    return {
      best: estimate === null ? null : course(estimate),
      atLimits: (upper === null ? [lower] : [lower, upper]).map(course),
      bounded: upper !== null,
    }
  },
  nextCatch: ({ catching }, stock, effort) => -stock * Math.expm1(-catching.q * effort),
})
