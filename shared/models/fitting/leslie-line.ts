import { fitLine, type Line } from '../../maths/fit-line'
import type { Season } from '../season/season'

/** The Leslie line: least squares of catch rate on cumulative catch. */
export const leslieLine = ({ used }: Season, weights?: number[]): Line =>
  fitLine(
    used.map((period) => period.cumulativeCatch),
    used.map((period) => period.cpue),
    weights,
  )

/** The stock that a Leslie line gives: the cumulative catch at which it reaches zero. Infinite if it does not fall. */
export const lineStock = (line: Line): number => (line.slope < 0 ? line.meanX - line.meanY / line.slope : Infinity)
