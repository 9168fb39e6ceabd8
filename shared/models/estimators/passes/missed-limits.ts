import { normalMultiplier } from '../../../maths/distributions'
import type { Limits } from '../../../maths/interval'
import { finiteOrNull } from '../../../maths/summaries'

/** Limits that take the animals missed, N − T, as lognormal. The lower is rounded down, as none may have been missed. */
export function missedLimits(caught: number, missed: number, variance: number, level: number): Limits {
  if (!(missed > 0))
    return { lower: caught, upper: finiteOrNull(caught + normalMultiplier(level) * Math.sqrt(variance)) }
  const factor = Math.exp(normalMultiplier(level) * Math.sqrt(Math.log1p(variance / missed ** 2)))
  return { lower: caught + Math.floor(missed / factor || 0), upper: finiteOrNull(caught + missed * factor) }
}
