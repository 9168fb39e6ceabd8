import { roleScore } from '../guessing/header-roles'
import type { Analysis } from '../project/items'
import type { Series, Stocks } from '../series/series'
import { wordsOf } from '../table/table'

/** Whether a column may name a vessel, a licence or a person. */
export const isPersonal = ({ recipe }: Analysis, column: string): boolean =>
  column === recipe.vessel ||
  roleScore(column, 'vessel') > 0 ||
  (/\b(name|nom|owner|proprietaire|observer|observateur|crew|equipage|diver|plongeur|buyer|acheteur|harvester)\b/.test(
    wordsOf(column),
  ) &&
    roleScore(column, 'species') + roleScore(column, 'site') === 0)

/** The same stocks, with each name of a vessel or person replaced by a number. */
export function anonymised(stocks: Stocks, analysis: Analysis): Stocks {
  const numbers = new Map<string, number>()
  function alias(column: string, value: string): string {
    const key = `${column}\n${value.toLowerCase()}`
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1)
    return `#${numbers.get(key)}`
  }
  const hide = (series: Series): Series => ({
    ...series,
    group: Object.fromEntries(
      Object.entries(series.group).map(([column, value]) => [
        column,
        isPersonal(analysis, column) ? alias(column, value) : value,
      ]),
    ),
  })
  const hideAll = (sets: Stocks['species']): Stocks['species'] =>
    sets.map(({ name, groups }) => ({ name, groups: groups.map(hide) }))
  return {
    ...stocks,
    groups: stocks.groups.map(hide),
    species: hideAll(stocks.species),
    efforts: hideAll(stocks.efforts),
  }
}
