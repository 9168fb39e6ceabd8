import { heightError, lineAt, residualVariance, slopeError, type Line } from '../../../maths/fit-line'
import type { Limits } from '../../../maths/interval'
import { fiellerLimits } from '../../fitting/fieller'
import { atLeast, catchRateR2, noDecline, withLimits, type Fit } from '../../fitting/fit'
import { leslieLine, lineStock } from '../../fitting/leslie-line'
import { limitMultiplier } from '../../fitting/multiplier'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import type { Estimator } from '../estimator'
import { CLOSED_PARTS } from './parts'

/** The estimate, standard error and Fieller's limits of a Leslie line, which was fitted with these weights. */
export function lineFit(line: Line, season: Season, options: Options, weights?: readonly number[]): Fit {
  const { used } = season
  const multiplier = limitMultiplier(used, options, line.degrees, () => {
    const rates = used.map((period) => lineAt(line, period.cumulativeCatch))
    const weighted = (value: number, at: number): number => value * Math.sqrt(weights?.[at] ?? 1)
    return {
      rates,
      residuals: used.map(({ cpue }, at) => weighted(cpue - rates[at], at)),
      fullError: weighted,
      ofStock: [used.map(({ cumulativeCatch }, at) => weighted(cumulativeCatch - line.meanX, at))],
      ofOthers: [rates.map(weighted)],
    }
  })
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
  const diagnostics = line.spreadX > 0 ? { r2: catchRateR2(season, expected), line, expected, multiplier } : {}
  if (line.slope >= 0) return { ...noDecline(limits().lower), ...diagnostics }
  const stock = lineStock(line)
  return {
    n0: withLimits(stock, heightError(line, stock) / -line.slope, multiplier, options, limits),
    q: { estimate: -line.slope, se: slopeError(line) },
    r2: null,
    ...diagnostics,
  }
}

/** Leslie and Davis (1939): catch rate falls in a line with cumulative catch. Checked against Polovina (1986) and FSA. */
export const leslie: Estimator = {
  ...CLOSED_PARTS,
  id: 'leslie',
  usualFor: 'fishery',
  name: 'method.leslie',
  use: 'method.leslie.use',
  description: 'method.leslie.text',
  options: ['cumulative'],
  fit: (season, options) => lineFit(leslieLine(season), season, options),
}
