import { refuseShortSeries } from '#shared/models/assessment/assess-groups'
import { choiceWarnings, lapsedChoices } from '#shared/models/assessment/idle-choices'
import { traitNames, traitOf } from '#shared/models/estimators/pooled/design'
import { estimatorOf } from '#shared/models/estimators/registry'
import { areaName, areasOf, areaTitle } from '#shared/reading/series/areas'
import { groupName, type Series, type Stocks } from '#shared/reading/series/series'
import { fold } from '#shared/table/table'
import { Refusal, type Message } from '#shared/words/message'
import { stocksOf } from '../../project-inputs/from-project'
import type { Source } from './source'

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
  const checked = { ...options, method: withPulses.id }
  const period = saved
    ? undefined
    : lapsedChoices(stocks, checked).find(({ unknown }) => unknown !== undefined)?.unknown
  const labels = stocks.groups[0].periods.map(({ label }) => label)
  if (period !== undefined)
    throw new Refusal('input.noSuchPeriod', { period, first: labels[0] ?? '', last: labels.at(-1) ?? '' })
  refuseShortSeries(stocks, methods)
  const column = options.pBy.find((name) => stocks.groups.every(({ sample }) => traitOf(sample, name) === undefined))
  if (column !== undefined && estimators.some((one) => one.options.includes('pBy')))
    throw new Refusal('input.notTrait', { column, columns: traitNames(stocks) })

  return { stocks, warnings: [...warnings, ...stocks.warnings, ...choiceWarnings(stocks, recipe, checked, methods)] }
}

const isNamed = (name: string, label: string): boolean =>
  [label, label.replaceAll(' · ', ',')].some((form) => fold(form) === fold(name))

/** The latest season of the area of this name. */
export const areaNamed = ({ groups }: Stocks, name: string): Series | undefined =>
  areasOf(groups)
    .find(([series]) => isNamed(name, areaName(series)) || isNamed(name, areaTitle(series)))
    ?.at(-1)

/** The key of the group that `--group` names. An area's name alone means its latest season. */
export function groupKeyNamed(stocks: Stocks, name: string | undefined): string | null {
  if (name === undefined) return null
  const { groups } = stocks
  const found = groups.find((series) => isNamed(name, groupName(series))) ?? areaNamed(stocks, name)
  if (!found) throw new Refusal('usage.whichItem', { flag: 'group', names: groups.slice(0, 20).map(groupName) })
  return found.key
}
