import { refuseShortSeries, unknownPeriods } from '#shared/assessment/assess-groups'
import { estimatorOf } from '#shared/estimators/registry'
import { Refusal, type Message } from '#shared/messages/message'
import { groupName, type Stocks } from '#shared/series/series'
import { fold } from '#shared/table/table'
import { stocksOf } from '../../project-inputs/from-project'
import type { Source } from './load-source'

/** The series of a source. What the app would show as a warning beside its controls is a usage error here. */
export function checkedStocks(
  { project, analysis, warnings, saved }: Source,
  methods: string[],
): { stocks: Stocks; warnings: Message[] } {
  const { recipe, options } = analysis
  const estimators = methods.map(estimatorOf)
  const lacking = estimators.find(({ needs }) => needs && recipe[needs] === null)?.needs
  if (lacking) throw new Refusal('usage.needsValue', { flag: lacking, expected: 'COL' })
  const stocks = stocksOf(project, analysis)
  const withPulses = estimators.find((estimator) => estimator.options.includes('pulses')) ?? estimators[0]
  const unknown = unknownPeriods(stocks, { ...options, method: withPulses.id })
  if (unknown.length > 0 && !saved) throw new Refusal(unknown[0].key, unknown[0].params)
  refuseShortSeries(stocks, methods)

  return { stocks, warnings: [...warnings, ...stocks.warnings, ...unknown] }
}

/** The key of the group that `--group` names. */
export function groupKeyNamed({ groups }: Stocks, name: string | undefined): string | null {
  if (name === undefined) return null
  const found = groups.find((series) =>
    [groupName(series), Object.values(series.group).join(',')].some((label) => fold(label) === fold(name)),
  )
  if (!found) throw new Refusal('usage.whichItem', { flag: 'group', names: groups.slice(0, 20).map(groupName) })
  return found.key
}
