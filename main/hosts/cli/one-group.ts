import { findPulses, type FoundModel } from '#shared/models/assessment/find-pulses'
import { estimatorOf } from '#shared/models/estimators/registry'
import type { Options } from '#shared/models/fitting/options'
import { groupName, type Stocks } from '#shared/reading/series/series'
import { Refusal } from '#shared/words/message'
import { groupKeyNamed } from './checked-stocks'
import type { Given } from './parse-flags'

/** The options that belong to one season of one stock: whose the survey is, and the pulses that a search finds. */
export function ofOneGroup(
  stocks: Stocks,
  options: Options,
  { cli }: Given,
): { change: Partial<Options>; found?: FoundModel[] } {
  const { groups } = stocks
  if (options.prior !== null && options.priorCv === null)
    throw new Refusal('usage.needsValue', { flag: 'prior-cv', expected: 'X' })
  const key = groups.length === 1 ? groups[0].key : groupKeyNamed(stocks, cli.group ?? options.priorGroup ?? undefined)
  const series = groups.find((one) => one.key === key)
  if (!series)
    throw new Refusal(cli.findPulses ? 'usage.searchOneGroup' : 'usage.priorOneGroup', {
      names: groups.slice(0, 20).map(groupName),
    })
  const surveyed =
    options.prior !== null && options.priorGroup === null && groupName(series) ? { priorGroup: groupName(series) } : {}
  if (!cli.findPulses) return { change: surveyed }
  if (groups.length > 1) throw new Refusal('usage.searchOneGroup')
  if (!estimatorOf(options.method).searchPulses) throw new Refusal('usage.searchNeedsOpen')
  const found = findPulses(series, { ...options, ...surveyed })
  return { change: { ...surveyed, ...found[0]?.change }, found }
}
