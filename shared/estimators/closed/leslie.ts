import { fiellerLimits } from '../../fitting/fieller'
import { atLeast, catchRateR2, noEstimate, withLimits, type Fit } from '../../fitting/fit'
import { leslieLine, lineStock } from '../../fitting/leslie-line'
import type { Options } from '../../fitting/options'
import { studentMultiplier } from '../../numerics/distributions'
import { heightError, lineAt, residualVariance, slopeError, type Line } from '../../numerics/fit-line'
import type { Limits } from '../../numerics/interval'
import type { Season } from '../../season/season'
import type { Estimator } from '../estimator'
import { CLOSED_PARTS } from './parts'

/** The estimate, standard error and Fieller's limits of a Leslie line. */
export function lineFit(line: Line, season: Season, options: Options): Fit {
  const multiplier = studentMultiplier(options.level, line.degrees)
  function limits(): Limits {
    // Measured from the mean cumulative catch, height and slope are uncorrelated.
    const variance = residualVariance(line)
    const centred = {
      height: line.meanY,
      slope: line.slope,
      heightVariance: variance / line.weight,
      slopeVariance: variance / line.spreadX,
      covariance: 0,
    }
    const { lower, upper } = fiellerLimits(centred, multiplier)
    return atLeast(season.totalCatch, { lower: line.meanX + lower, upper: upper === null ? null : line.meanX + upper })
  }
  const expected = season.periods.map((period) => lineAt(line, period.cumulativeCatch))
  const shown = line.spreadX > 0 ? { r2: catchRateR2(season, expected), line, expected } : {}
  if (line.slope >= 0) return { ...noEstimate(limits().lower, 'reason.noDecline'), ...shown }
  const stock = lineStock(line)
  return {
    n0: withLimits(stock, heightError(line, stock) / -line.slope, multiplier, options, limits),
    q: { estimate: -line.slope, se: slopeError(line) },
    r2: null,
    ...shown,
  }
}

/** Leslie and Davis (1939): catch rate falls in a line with cumulative catch. Checked against Polovina (1986) and FSA. */
export const leslie: Estimator = {
  ...CLOSED_PARTS,
  id: 'leslie',
  name: 'method.leslie',
  use: 'method.leslie.use',
  description: 'method.leslie.text',
  options: ['cumulative'],
  fit: (season, options) => lineFit(leslieLine(season), season, options),
}
