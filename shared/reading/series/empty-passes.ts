// Passes that were fished and left no row, because they caught nothing.
import { indices, largest, mean } from '../../maths/summaries'
import { message, type Message, type MessageKey } from '../../words/message'
import type { Recipe } from '../recipe/recipe'
import { catchRate, numberedPeriod, type Period, type PeriodName } from './series'
import { tallyOf, type GroupTallies } from './tally'

export const MOST_PASSES = 30

/** The passes up to `last` that are not among `names`. Each has no catch, the given effort, and a label like the others'. */
function absentPasses(names: readonly PeriodName[], last: number, effort: number): Period[] {
  return indices(Math.min(last, MOST_PASSES))
    .map((at) => numberedPeriod(at + 1, 0, effort))
    .filter((pass) => names.every(({ number }) => number !== null && number !== pass.number))
    .map((pass) => ({ ...pass, label: names[0]?.label.replace(/\d+|^\D+$/, pass.label) ?? pass.label }))
}

/**
 * In a file of fish, a pass that has no row although a later one does was fished and caught nothing. A last pass with
 * no row cannot be told from one that was not fished, so it counts only if the number of passes is given.
 */
export function addEmptyPasses(groups: GroupTallies[], { passCount, effort }: Recipe): Message[] {
  const lasts = groups.map((group) =>
    Math.max(group.passCount ?? passCount ?? 0, largest([...group.periods.keys()].map(({ number }) => number ?? 0))),
  )
  const filled = groups.filter((group, at) => {
    // A pass that left no row left no effort either, and is taken to have had the usual.
    const usual = effort === null ? 1 : mean([...group.periods.values()].map(({ sampledEffort }) => sampledEffort))
    const absent = absentPasses([...group.periods.keys()], lasts[at], usual)
    for (const pass of absent) Object.assign(tallyOf(group, pass), { known: true, sampledEffort: usual })
    return absent.length > 0
  })
  const most = largest(lasts)
  const short = groups.filter((group, at) => lasts[at] < most && group.passCount === undefined && passCount === null)
  const named = (key: MessageKey, list: GroupTallies[]): Message[] =>
    list.length > 0 ? [message(key, { groups: list.slice(0, 8).map(({ labels }) => labels.join(' · ') || '—') })] : []
  return [...named('series.emptyPasses', filled), ...named('series.fewerPasses', short)]
}

/** The passes of a sample whose visit is known to have had `count`. If the visit lists any efforts, they replace the sample's. */
export function withPasses(periods: readonly Period[], count: number, efforts: readonly (number | null)[]): Period[] {
  const numbers = periods.map(({ number }) => number ?? 0)
  if (!numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= MOST_PASSES)) return [...periods]
  const usual = mean(periods.flatMap(({ effort }) => effort || [])) || 1
  const all = [...periods, ...absentPasses(periods, Math.max(count, ...numbers), usual)]
  all.sort((a, b) => (a.number ?? 0) - (b.number ?? 0))
  if (!efforts.some(Boolean)) return all
  return all.map((pass, at) => ({ ...pass, effort: efforts[at] ?? null, cpue: catchRate(pass.catch, efforts[at]) }))
}
