import { sumOf } from '../../../maths/summaries'
import type { Period } from '../../../reading/series/series'
import { message, type Message } from '../../../words/message'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { ERROR_LAWS } from './error-laws'
import { openModel } from './model'
import { fixedExponents } from './observations'
import { movesOf } from './solve'

/** A fleet's own exponents need at least this many periods. */
const FEWEST_FOR_EXPONENTS = 5

/** Why the model cannot be fitted to a season, if it cannot. */
export function modelObjection(season: Season, options: Options): Message | null {
  const moves = movesOf(season, options)
  const { observed, parameterCount } = openModel(season, moves, options)
  const labelAt = (at: number): string => season.periods[at].label
  if (observed.length === 0) return message('reason.noCatch')
  const empty = options.errors === 'lognormal' && observed.find(({ catches }) => catches.includes(0))
  if (empty) {
    const label = labelAt(empty.at[empty.catches.indexOf(0)])
    return message('reason.zeroCatchOpen', { period: season.fleets ? `${label} (${empty.name})` : label })
  }
  if (ERROR_LAWS[options.errors].counts && (season.weighed || !season.periods.every(isCount)))
    return message('reason.errorsNeedCounts')
  const [pairs, fleets] = [fixedExponents(options).length, season.fleets?.length ?? 1]
  if (pairs > 1 && pairs !== fleets) return message('reason.exponentPairs', { pairs, fleets })
  const short = season.fleets && pairs === 0 && observed.find(({ at }) => at.length < FEWEST_FOR_EXPONENTS)
  if (short) return message('reason.shortFleet', { fleet: short.name, needed: FEWEST_FOR_EXPONENTS })
  const pulseAndExitAt = moves.exitAt.find((at) => moves.pulseAt.includes(at))
  if (pulseAndExitAt !== undefined) return message('reason.pulseAndExit', { period: labelAt(pulseAndExitAt) })
  const count = sumOf(observed, ({ at }) => at.length)
  return count <= parameterCount ? message('reason.tooFewPeriods', { count, needed: parameterCount + 1 }) : null
}

/** Numbers that were worked out from a weight need not be whole. */
const isCount = (period: Period): boolean => period.meanWeight !== undefined || Number.isInteger(period.catch ?? 0)

export const openObjection = (season: Season, options: Options): Message | null =>
  options.prior !== null && options.priorCv === null && season.sinceSurvey
    ? message('reason.priorNeedsCv')
    : modelObjection(season, options)
