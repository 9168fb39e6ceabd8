import { message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import { buildStocks, type OtherTables } from '../series/build-stocks'
import type { Stocks } from '../series/series'
import type { Table } from '../table/table'
import { columnWarnings } from './column-warnings'
import { seriesWarnings } from './series-warnings'

/** A table's series under a recipe, with the warnings of every data check. */
export function readStocks(table: Table, given: Recipe, others: OtherTables): Stocks {
  const { stocks, recipe, rows, tallies, unit } = buildStocks(table, given, others)
  const warnings = [
    ...stocks.warnings,
    ...seriesWarnings(recipe, tallies),
    ...columnWarnings(table, recipe, rows, unit),
    ...(recipe.effort === null && !stocks.arePasses ? [message('series.equalEffort')] : []),
  ]
  return { ...stocks, warnings }
}
