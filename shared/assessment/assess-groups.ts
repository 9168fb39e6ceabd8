import { estimatorOf } from '../estimators/registry'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { message, Refusal, type Message } from '../messages/message'
import type { Progress } from '../numerics/progress'
import { smallest } from '../numerics/summaries'
import { findEdge, findPeriod } from '../season/find-period'
import { groupName, type Stocks } from '../series/series'
import { isWeight } from '../table/units'
import { assess, prepareSeason } from './assess'

/** One message for each period that the options name and no group has. */
export function unknownPeriods({ groups }: Stocks, options: Options): Message[] {
  const edges = (['from', 'to'] as const).flatMap((edge) => {
    const name = options[edge]
    return name !== null && groups.every(({ periods }) => findEdge(periods, name, edge) === null) ? [name] : []
  })
  const excluded = options.exclusions
    .map(({ period }) => period)
    .filter((name) => groups.every(({ periods }) => findPeriod(periods, name) < 0))
  const whole = { ...options, from: null, to: null, windows: [] }
  const pulses = estimatorOf(options.method).options.includes('pulses')
    ? options.pulses.filter((name) =>
        groups.every((series) => findPeriod(prepareSeason(series, whole).season.periods, name) < 0),
      )
    : []
  const labels = groups[0].periods.map(({ label }) => label)
  return [...edges, ...excluded, ...pulses].map((period) =>
    message('input.noSuchPeriod', { period, first: labels[0] ?? '', last: labels.at(-1) ?? '' }),
  )
}

/** Refuses a file whose only series is too short to fit. Where there are groups, a short one just gets no estimate. */
export function refuseShortSeries({ groups }: Stocks, methods: readonly string[]): void {
  const needed = smallest(methods.map((id) => estimatorOf(id).shortestSeries))
  const [{ periods, group }] = groups
  if (groups.length === 1 && Object.keys(group).length === 0 && periods.length < needed)
    throw new Refusal('input.tooFewPeriods', { count: periods.length, needed })
}

export function assessGroups(stocks: Stocks, options: Options, progress?: Progress): Result[] {
  const count = stocks.groups.length
  const byWeight = isWeight(stocks.units.stock)
  return stocks.groups.map((series, index) => {
    progress?.(index / count)
    return assess(series, options, { byWeight, progress: progress && ((done) => progress((index + done) / count)) })
  })
}

/** The notes of each fit, with its group's name where there are groups. */
export const fitNotes = (results: readonly Result[]): Message[] =>
  results.flatMap((result) =>
    (result.notes ?? []).map((note) =>
      groupName(result) ? message('note.inGroup', { group: groupName(result), note }) : note,
    ),
  )
