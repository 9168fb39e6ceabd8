import type { Analysis } from '../../project/items'
import { hasMark, holds } from '../../reading/recipe/roles'
import { inOneSurvey } from '../../reading/samples/as-samples'
import type { Series, Stocks } from '../../reading/series/series'
import { message, type Parameters } from '../../words/message'

/** Whether a column may name a vessel, a licence or a person. */
export const isPersonal = ({ recipe }: Analysis, column: string): boolean =>
  column === recipe.vessel || holds(recipe, column, 'vessel') || hasMark(recipe, column, 'person')

/** The same stocks, with each name of a vessel or person replaced by a number. */
export function anonymised(stocks: Stocks, analysis: Analysis): Stocks {
  const numbers = new Map<string, number>()
  function alias(column: string, value: string): string {
    const key = `${column}\n${value.toLowerCase()}`
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1)
    return `#${numbers.get(key)}`
  }
  /** Hides the value that a message quotes from a personal column, and its reason, which may quote another name. */
  const withoutQuotedName = <Told extends { params?: Parameters }>(told: Told): Told =>
    typeof told.params?.column === 'string' && 'value' in told.params && isPersonal(analysis, told.params.column)
      ? { ...told, params: { ...told.params, value: '…', why: message('suspect.hiddenName') } }
      : told
  const masked = <Value extends string | number>(values: Record<string, Value>): Record<string, Value | string> =>
    Object.fromEntries(
      Object.entries(values).map(([column, value]) => [
        column,
        isPersonal(analysis, column) ? alias(column, String(value)) : value,
      ]),
    )
  const hide = (series: Series): Series => ({
    ...series,
    survey: undefined,
    sample: series.sample && {
      ...series.sample,
      labels: masked(series.sample.labels),
      traits: masked(series.sample.traits),
    },
    findings: series.findings?.map(withoutQuotedName),
    fleet: series.fleet && {
      ...series.fleet,
      vessels: series.fleet.vessels.map((vessel) => ({
        ...vessel,
        name: vessel.name && alias(analysis.recipe.vessel ?? '', vessel.name),
      })),
    },
    labels:
      series.labels && Object.keys(series.labels).some((column) => isPersonal(analysis, column))
        ? undefined
        : series.labels,
    group: masked(series.group),
  })
  const hideAll = (sets: Stocks['species']): Stocks['species'] =>
    sets.map(({ name, groups }) => ({ name, groups: groups.map(hide) }))
  return {
    ...stocks,
    warnings: stocks.warnings.map(withoutQuotedName),
    doubts: stocks.doubts?.map(withoutQuotedName),
    groups: inOneSurvey(stocks.groups.map(hide)),
    species: hideAll(stocks.species),
    efforts: hideAll(stocks.efforts),
  }
}
