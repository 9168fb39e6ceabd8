// Limits that allow for a capture probability that varies from pass to pass, with a known coefficient of variation.
import { normalMultiplier } from '../../../maths/distributions'
import { findRoot } from '../../../maths/find-root'
import type { Limits } from '../../../maths/interval'
import { dot } from '../../../maths/orthogonal'
import { largest, smallest, sum, sumOf } from '../../../maths/summaries'
import { profileLimits } from '../../fitting/profile-limits'
import { exposedIn, likeliestStock, type Passes } from './likelihood'

/** The cap on the beta-binomial correlation between animals, which grows without bound as the probability nears 1. */
const MOST_CORRELATION = 0.5

/** The binomial deviance of a stock, with each pass weighted down by the extra variance of a beta-binomial. */
function varyingDeviance(passes: Passes, stock: number, variation: number): number {
  const { catches, efforts, total } = passes
  const exposed = exposedIn(passes, stock)
  const meanChance = Math.min(1 - 1e-9, total / sum(exposed))
  const correlation = Math.min(MOST_CORRELATION, (variation ** 2 * meanChance) / (1 - meanChance))
  const weights = exposed.map((there) => 1 / (1 + Math.max(0, there - 1) * correlation))
  const caught = dot(weights, catches)
  const excess = (rate: number): number =>
    sumOf(weights, (weight, at) => -weight * exposed[at] * Math.expm1(-rate * efforts[at])) - caught
  const equalEffortRate = -Math.log1p(-Math.min(1 - 1e-9, caught / dot(weights, exposed)))
  const rate = efforts.every((effort) => effort === efforts[0])
    ? equalEffortRate
    : (findRoot(excess, equalEffortRate / largest(efforts), equalEffortRate / smallest(efforts), 1e-8) ??
      equalEffortRate)
  return (
    2 *
    sumOf(exposed, (there, at) => {
      const [taken, hazard] = [catches[at], rate * efforts[at]]
      const missed = there - taken
      return (
        weights[at] *
        ((taken > 0 ? taken * Math.log(taken / (-there * Math.expm1(-hazard))) : 0) +
          (missed > 0 ? missed * (Math.log1p(-taken / there) + hazard) : 0))
      )
    })
  )
}

/** The stock of least deviance, and that deviance. */
export function varyingFit(passes: Passes, variation: number): { stock: number; deviance: number } {
  const stock = likeliestStock((_, trial) => -varyingDeviance(passes, trial, variation), passes)
  return { stock, deviance: varyingDeviance(passes, stock, variation) }
}

/** The stocks whose deviance is within χ²(1) of the least. */
export function varyingLimits(passes: Passes, variation: number, level: number): Limits {
  const { stock, deviance } = varyingFit(passes, variation)
  const rise = (trial: number): number => varyingDeviance(passes, trial, variation) - deviance
  return profileLimits({ rise, threshold: normalMultiplier(level) ** 2 }, stock, passes.total, passes.total, 1e-7)
}
