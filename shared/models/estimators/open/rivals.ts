// Other sets of pulses that fit about as well as the analysis' own.
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { modelObjection } from './objection'
import { movesOf, scoreScale, searchScore, solveOpen, type Solved } from './solve'

/** Models within this much of one another's score cannot be told apart. */
export const NEAR_EQUAL = 4

const NONE = 'none'

export const rivalText = (periods: readonly string[]): string => periods.join('+') || NONE
const rivalPeriods = (text: string): string[] => (text === NONE ? [] : text.split('+'))

/** Refits each saved rival set of pulses, and keeps those whose score is at most `NEAR_EQUAL` worse than `own`'s. */
export function standingRivals(season: Season, options: Options, own: Solved): Solved[] {
  const scoreOf = (solved: Solved): number => searchScore(solved, season, scoreScale(own, options))
  return options.rivalPulses.flatMap((text) => {
    const tried = { ...options, pulses: rivalPeriods(text) }
    const moves = movesOf(season, tried)
    if (String(moves.pulseAt) === String(own.state.pulseAt) || modelObjection(season, tried)) return []
    const solved = solveOpen(season, moves, tried)
    return solved && scoreOf(solved) <= scoreOf(own) + NEAR_EQUAL ? [solved] : []
  })
}
