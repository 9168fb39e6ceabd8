import { message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import { buildStocks, type OtherTables } from '../series/build-stocks'
import { isYearColumn } from '../series/season-columns'
import type { Series, Stocks } from '../series/series'
import type { Table } from '../table/table'
import { columnWarnings } from './column-warnings'
import { seriesWarnings } from './series-warnings'
import { splitSeasons } from './split-seasons'

/** A table's series under a recipe, with the warnings and findings of every data check. */
export function readStocks(table: Table, given: Recipe, others: OtherTables): Stocks {
  const { stocks, recipe, rows, tallies, unit } = buildStocks(table, given, others)
  const warnings = [
    ...stocks.warnings,
    ...seriesWarnings(recipe, tallies),
    ...columnWarnings(table, recipe, rows, unit),
    ...(recipe.effort === null && !stocks.arePasses ? [message('series.equalEffort')] : []),
    ...(recipe.seasonStart !== null && !recipe.by.some(isYearColumn) ? [message('series.seasonStartUnused')] : []),
  ]
  const split = splitSeasons(stocks, recipe)
  // A calendar year that holds the ends of two winters has its own finding.
  const told = split.size > 0 ? warnings.filter(({ key }) => key !== 'series.severalSeasons') : warnings
  const withFindings = (groups: Series[]): Series[] =>
    groups.map((series) => {
      const finding = split.get(series.key)
      return finding ? { ...series, findings: [finding] } : series
    })
  const beside = (sets: Stocks['species']): Stocks['species'] =>
    sets.map(({ name, groups }) => ({ name, groups: withFindings(groups) }))
  return {
    ...stocks,
    groups: withFindings(stocks.groups),
    species: beside(stocks.species),
    efforts: beside(stocks.efforts),
    warnings: told,
  }
}
