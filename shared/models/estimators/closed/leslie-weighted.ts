import { findRoot } from '../../../maths/find-root'
import type { Line } from '../../../maths/fit-line'
import { leslieLine, lineStock } from '../../fitting/leslie-line'
import type { Estimator } from '../estimator'
import { leslie, lineFit } from './leslie'

/** Leslie's line with weights of effort over remaining stock, at the stock that the line itself gives. */
export const leslieWeighted: Estimator = {
  ...leslie,
  usualFor: undefined,
  id: 'leslie-weighted',
  name: 'method.weighted',
  use: 'method.weighted.use',
  description: 'method.weighted.text',
  fit(season, options) {
    const { used } = season
    // The weights depend on N, and N on the weights. A root in 1/N is found even where iterating would not converge.
    const weightsFor = (inverse: number): number[] =>
      used.map((period) => period.effort / (1 - period.cumulativeCatch * inverse))
    const lineFor = (inverse: number): Line => leslieLine(season, weightsFor(inverse))
    const mismatch = (inverse: number): number => 1 / lineStock(lineFor(inverse)) - inverse
    // The weights need some stock to be left in every period, even where the line runs out before the last.
    const tightest = 1 / (1.0001 * (used[used.length - 1].cumulativeCatch || season.totalCatch))
    const inverse = mismatch(0) > 0 ? (findRoot(mismatch, 0, tightest) ?? tightest) : 0
    return lineFit(lineFor(inverse), season, options, weightsFor(inverse))
  },
}
