import { movesEstimate } from '../../fit-checks/check'
import type { Options } from '../../fitting/options'
import { studentMultiplier } from '../../numerics/distributions'
import type { Solution } from '../../numerics/least-squares'
import { columnSpan, dot, residualOn } from '../../numerics/orthogonal'
import type { Season } from '../../season/season'
import { openObjection, pulseIndices } from './fit'
import { availableOf, linearisedOpen } from './limits'
import { openModel, type OpenModel, type OpenState } from './model'

/** The most pulses that are suggested at once. */
const MOST_SUGGESTED = 3
/** This many of the likeliest periods are fitted in full. */
const SHORT_LIST = 3
/** The chance of suggesting a pulse where there was none. */
const FALSE_ALARM = 0.05

interface Trial {
  pulseAt: number[]
  model: OpenModel
  best: Solution
  state: OpenState | null
}

function trialOf(season: Season, options: Options, places: readonly number[]): Trial {
  const pulseAt = places.toSorted((a, b) => a - b)
  const model = openModel(season, pulseAt, options)
  const best = model.solve()
  return { pulseAt, model, best, state: model.state(best.parameters) }
}

/** The periods in which a pulse could be measured, likeliest first, by the gain that a small one would bring. */
function candidates(season: Season, options: Options, { pulseAt, model, best }: Trial, state: OpenState): number[] {
  const usedAt = season.periods.flatMap(({ used }, at) => (used ? [at] : []))
  const { rates, fullError, ofStock, ofOthers } = linearisedOpen(season, options, model, best, state)
  const span = columnSpan([...ofOthers, ...ofStock])
  const gainOf = (from: number): number => {
    const effect = usedAt.map((at, index) =>
      at < from ? 0 : (fullError(rates[index], index) * Math.exp(-state.mortality * (at - from))) / state.stock[at],
    )
    const rest = residualOn(span, effect)
    return dot(rest, state.residuals) / Math.sqrt(dot(rest, rest)) || 0
  }
  return usedAt
    .slice(1, -1)
    .filter((at) => !pulseAt.includes(at))
    .map((at) => ({ at, gain: gainOf(at) }))
    .sort((a, b) => b.gain - a.gain)
    .map(({ at }) => at)
}

/** The fit with one more pulse, if a one-sided F test finds it better after Bonferroni's correction for the periods tried. */
function withNextPulse(season: Season, options: Options, now: Trial): Trial | null {
  const degrees = season.used.length - now.model.parameterCount - 1
  if (!now.state || degrees < 3) return null
  const places = candidates(season, options, now, now.state)
  const [next] = places
    .slice(0, SHORT_LIST)
    .map((at) => trialOf(season, options, [...now.pulseAt, at]))
    .sort((a, b) => a.best.rss - b.best.rss)
  const needed = next && studentMultiplier(1 - (2 * FALSE_ALARM) / places.length, degrees) ** 2
  return next?.state && now.best.rss - next.best.rss > (next.best.rss / degrees) * needed ? next : null
}

/** Further periods in which animals seem to have arrived, by forward selection. None if they would leave the stock much as it is. */
export function suggestPulses(season: Season, options: Options): string[] {
  if (season.used.length < 7 || openObjection(season, options)) return []
  const given = trialOf(season, options, pulseIndices(season, options))
  let now = given
  for (let count = 0; count < MOST_SUGGESTED; count++) {
    const next = withNextPulse(season, options, now)
    if (!next) break
    now = next
  }
  const [before, after] = [given.state, now.state]
  if (!before || !after) return []
  if (!movesEstimate(before.start, after.start) && !movesEstimate(availableOf(before), availableOf(after))) return []
  return now.pulseAt.filter((at) => !given.pulseAt.includes(at)).map((at) => season.periods[at].label)
}
