import { mapInterval, type Interval } from '../../maths/interval'
import { allPeriods } from './course'
import { usableAccount, type Result } from './result'

/** The first and latest mean weights, which convert the opening stock and what is left. Null if none is known. */
export function endWeights(result: Result): { first: number; latest: number } | null {
  const weights = allPeriods(result).flatMap(({ meanWeight }) => meanWeight ?? [])
  return weights.length > 0 ? { first: weights[0], latest: weights[weights.length - 1] } : null
}

/** The opening stock and what is left, in tonnes. `tonnes` is the number of tonnes in one unit of mean weight. */
export function stockInTonnes(result: Result, tonnes: number): { opening: Interval; left: Interval } | null {
  const weights = endWeights(result)
  const { opening, left } = usableAccount(result)
  return (
    weights && {
      opening: mapInterval(opening, (stock) => stock * weights.first * tonnes),
      left: mapInterval(left, (stock) => stock * weights.latest * tonnes),
    }
  )
}
