import { studentMultiplier } from '../../../maths/distributions'
import { columnSpan, dot, residualOn } from '../../../maths/orthogonal'
import { smallest } from '../../../maths/summaries'
import { movesEstimate } from '../../checks/check'
import { MOST_PULSES, type Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { availableOf } from './limits'
import { linearisedOpen } from './linearised'
import { modelObjection } from './objection'
import { movesOf, solveOpen, type Solved } from './solve'

/** The most pulses that are suggested at once. */
const MOST_SUGGESTED = 3
/** This many of the likeliest periods are fitted in full. */
const SHORT_LIST = 3
/** The chance of suggesting a pulse where there was none. */
const FALSE_ALARM = 0.05

/** The periods in which a pulse could be measured, likeliest first, by the gain that a small one would bring. */
export function likelyPulses(season: Season, options: Options, solved: Solved): number[] {
  const { pulseAt, exitAt, mortality, stock } = solved.state
  const usedAt = season.periods.flatMap(({ used }, at) => (used ? [at] : []))
  const { rates, residuals, fullError, ofStock, ofOthers } = linearisedOpen(season, options, solved)
  const span = columnSpan([...ofOthers, ...ofStock])
  const gainOf = (from: number): number => {
    const effect = usedAt.map((at, index) =>
      at < from ? 0 : (fullError(rates[index], index) * Math.exp(-mortality * (at - from))) / stock[at],
    )
    const rest = residualOn(span, effect)
    return dot(rest, residuals) / Math.sqrt(dot(rest, rest)) || 0
  }
  return usedAt
    .slice(1, -1)
    .filter((at) => !pulseAt.includes(at) && !exitAt.includes(at))
    .map((at) => ({ at, gain: gainOf(at) }))
    .sort((a, b) => b.gain - a.gain)
    .map(({ at }) => at)
}

/** The fit with other pulses, started from this one's. A new pulse starts as large as the nearest. */
export function withPulses(
  season: Season,
  options: Options,
  { best, state }: Solved,
  places: readonly number[],
): Solved | null {
  const pulseAt = places.toSorted((a, b) => a - b)
  const nearest = (place: number): number => {
    const gaps = state.pulseAt.map((at) => Math.abs(at - place))
    return best.parameters[1 + gaps.indexOf(smallest(gaps))]
  }
  const parameters = best.parameters.toSpliced(1, state.pulseAt.length, ...pulseAt.map(nearest))
  return solveOpen(season, { pulseAt, exitAt: state.exitAt }, options, { ...best, parameters })
}

/**
 * The best of some fits that add one pulse or exit, or null unless it is significantly better than `now`. The test is a
 * one-sided F test, with Bonferroni's correction for the number of periods `tried`.
 */
function clearlyBetter(options: Options, now: Solved, trials: readonly Solved[], tried: number): Solved | null {
  const [next] = trials.toSorted((a, b) => a.aic - b.aic)
  if (!next) return null
  const gain = (options.errors === 'negbin' ? now.aic - next.aic + 2 : now.best.rss - next.best.rss) / next.dispersion
  return gain > studentMultiplier(1 - (2 * FALSE_ALARM) / tried, next.degrees) ** 2 ? next : null
}

function withNextPulse(season: Season, options: Options, now: Solved): Solved | null {
  if (now.degrees < 4) return null
  const places = likelyPulses(season, options, now)
  const trials = places
    .slice(0, SHORT_LIST)
    .flatMap((at) => withPulses(season, options, now, [...now.state.pulseAt, at]) ?? [])
  return clearlyBetter(options, now, trials, places.length)
}

const fitAsGiven = (season: Season, options: Options): Solved | null =>
  season.used.length >= 7 && !modelObjection(season, options)
    ? solveOpen(season, movesOf(season, options), options)
    : null

const movesStock = ({ state: before }: Solved, { state: after }: Solved): boolean =>
  movesEstimate(before.start, after.start) || movesEstimate(availableOf(before), availableOf(after))

/** A further period in which animals seem to have left, if that would move the stock. */
export function suggestExit(season: Season, options: Options): string | null {
  const given = fitAsGiven(season, options)
  if (!given || given.degrees < 4) return null
  const { pulseAt, exitAt } = given.state
  const places = likelyPulses(season, options, given)
  const trials = places.slice(-SHORT_LIST).flatMap((at) => {
    const more = [...exitAt, at].sort((a, b) => a - b)
    const parameters = given.best.parameters.toSpliced(1 + pulseAt.length + more.indexOf(at), 0, -2)
    return solveOpen(season, { pulseAt, exitAt: more }, options, { ...given.best, parameters }) ?? []
  })
  const better = clearlyBetter(options, given, trials, places.length)
  const at = better && movesStock(given, better) ? better.state.exitAt.find((one) => !exitAt.includes(one)) : undefined
  return at === undefined ? null : season.periods[at].label
}

/** Further periods in which animals seem to have arrived, by forward selection. None if they barely move the stock. */
export function suggestPulses(season: Season, options: Options): string[] {
  const given = fitAsGiven(season, options)
  if (!given) return []
  let now = given
  for (let count = 0; count < MOST_SUGGESTED && now.state.pulseAt.length < MOST_PULSES; count++) {
    const next = withNextPulse(season, options, now)
    if (!next) break
    now = next
  }
  if (!movesStock(given, now)) return []
  const [before, after] = [given.state, now.state]
  return after.pulseAt.filter((at) => !before.pulseAt.includes(at)).map((at) => season.periods[at].label)
}
