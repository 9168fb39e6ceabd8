import { normalMultiplier, normalProbability } from '../../maths/distributions'
import { sumOf } from '../../maths/summaries'
import { fitWhole, ownLimits } from '../../models/assessment/assess'
import { acrossCourses, allPeriods, type Trajectory } from '../../models/fitting/course'
import type { Options } from '../../models/fitting/options'
import type { Series } from '../../reading/series/series'

const LEVELS = [0.01, 0.2, 0.4, 0.6, 0.8, 0.9, 0.95, 0.99, 0.999]

/** The confidence level whose lower limit leaves the accepted risk below it. */
export const riskLevel = (risk: number): number => Math.max(0.001, Number((1 - 2 * risk).toFixed(9)))

/** Something that grows with the stock, such as what is left. */
export type Quantity = (trajectory: Trajectory) => number

export interface Chances {
  /** The chance that a quantity is below zero. */
  negative: (quantity: Quantity) => number
  /** The value that a quantity is below with no more than the accepted risk. */
  cautious: (quantity: Quantity) => number
}

/**
 * Reads chances from the method's own limits: if the lower 80% limit is x, the chance of being below x is 10%. The fit is
 * repeated at nine levels and at the accepted risk's. Between them the normal score is interpolated against
 * −1/(x + s), where s is the catch plus the quantity's deepest fall below zero. On that scale the limits are nearly
 * symmetric, and "no upper limit" is zero.
 */
export function chancesOf(series: Series, options: Options, risk: number): Chances {
  const fits = [...new Set([...LEVELS, riskLevel(risk)])]
    .sort((a, b) => a - b)
    .map((level) => {
      const { whole } = fitWhole(series, { ...ownLimits(options), level })
      return { level, score: normalMultiplier(level), across: acrossCourses(whole), whole }
    })
  const caught = sumOf(allPeriods(fits[0].whole), (period) => period.catch ?? 0)
  return {
    negative(quantity) {
      const limits = fits.map(({ across, score }) => ({ ...across(quantity), score }))
      const shift = caught - Math.min(0, ...limits.map(({ lower }) => lower))
      const scaled = (value: number | null): number => (value === null ? 0 : -1 / (value + shift))
      const points = [
        ...limits.map(({ lower, score }) => ({ at: scaled(lower), score: -score })).reverse(),
        ...limits.map(({ upper, score }) => ({ at: scaled(upper), score })),
      ]
      const above = points.findIndex(({ at }) => at >= scaled(0))
      if (above <= 0) return above === 0 ? 0 : 1
      const [low, high] = [points[above - 1], points[above]]
      return normalProbability(low.score + ((high.score - low.score) * (scaled(0) - low.at)) / (high.at - low.at))
    },
    cautious: (quantity) => (fits.find(({ level }) => level === riskLevel(risk)) ?? fits[0]).across(quantity).lower,
  }
}
