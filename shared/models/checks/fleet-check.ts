import { fitLine } from '../../maths/fit-line'
import { message } from '../../words/message'
import { lineStock } from '../fitting/leslie-line'
import { movesEstimate, type Check } from './check'

/** A change of fleet that makes the estimate this many times too high leaves no usable one. */
const MOST_INFLATION = 1.5

/** Looks for a change in the mix of vessels that moves the Leslie estimate, or one that cannot be measured. */
export const fleetCheck: Check = ({ season: { used }, fleet }) => {
  if (!fleet || used.length < 3) return []
  const { unlinkedAt: period, standardised } = fleet
  if (used.slice(1).some(({ label }) => label === period))
    return [{ code: 'fleet-changed', wording: 'fleet-unlinked', grade: 'marginal', params: { period: period ?? '' } }]
  if (standardised) return []
  const powered = used.filter(({ power }) => power !== 0)
  const x = powered.map(({ cumulativeCatch }) => cumulativeCatch)
  const raw = lineStock(
    fitLine(
      x,
      powered.map(({ cpue }) => cpue),
    ),
  )
  const standard = lineStock(
    fitLine(
      x,
      powered.map(({ cpue, power = 1 }) => cpue / power),
    ),
  )
  if (raw === standard || !movesEstimate(standard, raw)) return []
  const change =
    standard === Infinity
      ? message('change.vanishes')
      : raw === Infinity
        ? message('change.appears')
        : message(standard > raw ? 'change.rises' : 'change.falls', { share: Math.abs(standard / raw - 1) })
  return [
    {
      code: 'fleet-changed',
      grade: raw > MOST_INFLATION * standard ? 'unacceptable' : 'marginal',
      params: { change, push: message(standard > raw ? 'push.low' : 'push.high') },
      remedies: [{ kind: 'recipe', change: { standardize: true }, label: message('remedy.standardize') }],
    },
  ]
}
