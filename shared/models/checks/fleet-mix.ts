import { sumOf } from '../../maths/summaries'
import type { Finding } from '../../reading/finding'
import type { Season } from '../season/season'

/** Summed effort is taken as a fair measure while no fleet's share of effort or catch moves by more than this. */
const MOST_SHIFT = 0.05

/** Reports that the fleets' efforts were summed. It is marginal if their mix differs between the season's halves. */
export function addedFleets({ fleets, used }: Season): Finding[] {
  if (!fleets) return []
  const halves = [used.slice(0, used.length / 2), used.slice(used.length / 2)]
  const shifted = (['effort', 'catch'] as const).some((amount) =>
    fleets.some((_, at) => {
      const [early, late] = halves.map(
        (periods) =>
          sumOf(periods, ({ byFleet }) => byFleet?.[at]?.[amount] ?? 0) /
          sumOf(periods, ({ byFleet = [] }) => sumOf(byFleet, (one) => one?.[amount] ?? 0)),
      )
      return Math.abs(early - late) > MOST_SHIFT
    }),
  )
  const params = { count: fleets.length }
  return [
    shifted
      ? { code: 'fleets-added', grade: 'marginal', params, remedies: [{ kind: 'method', method: 'open', pulses: [] }] }
      : { code: 'fleets-added', grade: 'acceptable', params },
  ]
}
