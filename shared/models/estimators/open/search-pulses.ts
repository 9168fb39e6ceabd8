// A search of the number and timing of pulses.
import { groupBy } from '../../../maths/group-by'
import type { Progress } from '../../../maths/progress'
import { indices, largest, mean, sumOf } from '../../../maths/summaries'
import { MOST_PULSES, type Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import { yearsOf } from '../../season/years'
import type { PulseModel } from '../estimator'
import { modelObjection } from './objection'
import { observationsOf } from './observations'
import { NEAR_EQUAL } from './rivals'
import { movesOf, scoreScale, searchScore, solveOpen, type Solved } from './solve'
import { likelyPulses, withPulses } from './suggest-pulses'

/** The most pulses in one season, the models carried from each number to the next, and the periods tried for each. */
const MOST_IN_SEASON = 6
const BEAM = 3
const SHORT_LIST = 6
/** How many models are listed. */
const LISTED = 5

/** A first guess at one pulse a year: the month at which log catch rates, summed over the fleets, step up most. */
function yearlyPulses(season: Season): number[] {
  const rises = season.periods.map(() => 0)
  for (const { at, catches, efforts } of observationsOf(season)) {
    const logs = catches.map((caught, row) => Math.log((caught + 0.01 * mean(catches)) / efforts[row]))
    for (let row = 1; row < at.length - 1; row++)
      rises[at[row]] += mean(logs.slice(row, row + 2)) - mean(logs.slice(Math.max(0, row - 2), row))
  }
  // Years of recruitment are centred on the month in which it usually comes, which may be near New Year.
  const byMonth = indices(12).map((month) => sumOf(rises, (rise, at) => (at % 12 === month ? rise : 0)))
  const first = byMonth.indexOf(largest(byMonth)) - 18
  return indices(Math.ceil(rises.length / 12) + 2).flatMap((year) => {
    const from = first + 12 * year
    const months = indices(12)
      .map((month) => from + month)
      .filter((at) => rises[at] > 0)
    const hasUsualMonth = from + 6 >= -1 && from + 6 <= rises.length
    return hasUsualMonth ? months.sort((a, b) => rises[b] - rises[a]).slice(0, 1) : []
  })
}

/**
 * The best few sets of pulses, best first. One season is searched by adding a pulse to each of the best models with one
 * fewer, and then moving each. Many years start with one pulse in each, which are then moved.
 */
export function searchPulses(season: Season, options: Options, progress?: Progress): PulseModel[] {
  const noPulseOptions = { ...options, pulses: [] }
  const noPulseFit =
    season.used.length >= 7 &&
    !modelObjection(season, noPulseOptions) &&
    solveOpen(season, movesOf(season, noPulseOptions), noPulseOptions)
  if (!noPulseFit) return []
  const { exitAt } = noPulseFit.state
  const tried = new Map<string, Solved | null>([['', noPulseFit]])
  const possible = (at: number): boolean =>
    at > 0 && at < season.periods.length - 1 && season.periods[at].used && !exitAt.includes(at)
  function trial(from: Solved, places: number[], fresh = false): Solved[] {
    const pulseAt = places.toSorted((a, b) => a - b)
    if (
      !pulseAt.every(possible) ||
      new Set(pulseAt).size < pulseAt.length ||
      (noPulseFit && noPulseFit.degrees - pulseAt.length < 3)
    )
      return []
    const key = String(pulseAt)
    if (!tried.has(key))
      tried.set(
        key,
        fresh ? solveOpen(season, { pulseAt, exitAt }, options) : withPulses(season, options, from, pulseAt),
      )
    const solved = tried.get(key)
    return solved ? [solved] : []
  }
  const byAic = (a: Solved, b: Solved): number => a.aic - b.aic
  function refineTiming(start: Solved, steps: number[], report?: Progress): Solved {
    let now = start
    for (let round = 0, before = Infinity; round < 3 && now.aic < before; round++) {
      before = now.aic
      for (const order of now.state.pulseAt.keys()) {
        report?.((round + order / now.state.pulseAt.length) / 3)
        const { pulseAt } = now.state
        now = [now, ...steps.flatMap((step) => trial(now, pulseAt.with(order, pulseAt[order] + step)))].sort(byAic)[0]
      }
    }
    return now
  }

  if (yearsOf(season).length > 0)
    for (const start of trial(noPulseFit, yearlyPulses(season).filter(possible).slice(0, MOST_PULSES), true))
      refineTiming(start, [-1, 1, -2, 2], progress)
  else {
    let [beam, roundsWithoutGain] = [[noPulseFit], 0]
    for (let count = 1; count <= MOST_IN_SEASON && roundsWithoutGain < 2; count++) {
      progress?.((count - 1) / MOST_IN_SEASON)
      const next = beam
        .flatMap((one) =>
          likelyPulses(season, options, one)
            .slice(0, SHORT_LIST)
            .flatMap((at) => trial(one, [...one.state.pulseAt, at])),
        )
        .sort(byAic)
      if (next.length === 0) break
      const best = refineTiming(next[0], [-1, 1, -2, 2])
      const scale = scoreScale(best, options)
      roundsWithoutGain =
        searchScore(best, season, scale) < searchScore(beam[0], season, scale) ? 0 : roundsWithoutGain + 1
      beam = [...new Set([best, ...next])].slice(0, BEAM)
    }
  }
  const all = [...tried.values()].filter((one) => one !== null)
  const scale = scoreScale(all.toSorted(byAic)[0], options)
  const scored = all
    .map((solved) => ({ solved, score: searchScore(solved, season, scale) }))
    .sort((a, b) => a.score - b.score)
  // The best model of each size is kept before any that only moves a pulse, since they differ more in the stock.
  const bestOfEachSize = new Set(
    [...groupBy(scored, ({ solved }) => solved.state.pulseAt.length).values()].map(([first]) => first),
  )
  const near = [...bestOfEachSize].filter(({ score }) => score <= scored[0].score + NEAR_EQUAL)
  return [...new Set([...near, ...scored])]
    .slice(0, LISTED)
    .sort((a, b) => a.score - b.score)
    .map(({ solved: { aic, state }, score }) => ({
      pulses: state.pulseAt.map((at) => season.periods[at].label),
      aic,
      behind: score - scored[0].score,
    }))
}
