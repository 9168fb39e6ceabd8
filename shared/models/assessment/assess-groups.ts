import type { Progress } from '../../maths/progress'
import { smallest } from '../../maths/summaries'
import { groupName, type Stocks } from '../../reading/series/series'
import { isWeight } from '../../table/units'
import { message, Refusal, type Message } from '../../words/message'
import { estimatorOf } from '../estimators/registry'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import { assess } from './assess'

/** Refuses a file whose only series is too short to fit. Where there are groups, a short one just gets no estimate. */
export function refuseShortSeries({ groups }: Stocks, methods: readonly string[]): void {
  const needed = smallest(methods.map((id) => estimatorOf(id).shortestSeries))
  const [{ periods, group }] = groups
  if (groups.length === 1 && Object.keys(group).length === 0 && periods.length < needed)
    throw new Refusal('input.tooFewPeriods', { count: periods.length, needed })
}

/** With more groups than this, trying each one's remedies would take too long. */
const MOST_GROUPS = 500

/** Assesses the group whose index is `at`. */
export const assessGroup = ({ groups, units }: Stocks, at: number, options: Options, progress?: Progress): Result =>
  assess(groups[at], options, { byWeight: isWeight(units.stock), tryRemedies: groups.length <= MOST_GROUPS, progress })

export const assessGroups = (stocks: Stocks, options: Options, progress?: Progress): Result[] =>
  stocks.groups.map((_, at, { length }) => {
    progress?.(at / length)
    return assessGroup(stocks, at, options, progress && ((done) => progress((at + done) / length)))
  })

/** The notes of each fit, with its group's name where there are groups. */
export const fitNotes = (results: readonly Result[]): Message[] =>
  results.flatMap((result) =>
    (result.notes ?? []).map((note) =>
      groupName(result) ? message('note.inGroup', { group: groupName(result), note }) : note,
    ),
  )
