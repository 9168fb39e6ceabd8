import { importTable } from '#main/import/import-table'
import { firstMethod } from '#shared/models/assessment/choose-method'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { withRolesConfirmed } from '#shared/reading/questions/asking'
import { readStocks } from '#shared/reading/read-stocks'
import { groupName } from '#shared/reading/series/series'
import { extendTable } from '#shared/table/computed-columns'
import { fitSeries } from './fits'

export const csvOf = (rows) => rows.map((row) => row.join(',')).join('\n')

/** One row for each fish: its labels, its pass and a length. */
export const fishRows = (labels, catches, passOf = (pass) => pass) =>
  catches.flatMap((caught, at) =>
    Array.from({ length: caught }, (_, fish) => [...labels, passOf(at + 1), 60 + ((fish * 7) % 90)]),
  )

function readingOf(table, recipe) {
  const stocks = readStocks(extendTable(table, recipe.computed).table, recipe, () => table)
  const column = (field) =>
    Object.fromEntries(stocks.groups.map((series) => [groupName(series), series.periods.map((one) => one[field])]))
  const doubts = stocks.doubts ?? []
  return {
    recipe,
    stocks,
    doubts,
    catches: column('catch'),
    efforts: column('effort'),
    labels: column('label'),
    said: doubts.map(({ code, wording }) => wording ?? code),
    fits: () => stocks.groups.map((series) => fitSeries(series, firstMethod(stocks))),
    /** The reading after the table is taken in, with no question answered. */
    accepted: () => readingOf(table, withRolesConfirmed(table, recipe, doubts)),
    under: (change) => readingOf(table, { ...recipe, ...change }),
    /** The reading after a click on one remedy of the first doubt. */
    mended: (remedy = 0) => readingOf(table, { ...recipe, ...doubts[0].remedies[remedy].change }),
  }
}

async function read(rows, choose) {
  const { table } = await importTable(Buffer.from(csvOf(rows)))
  return readingOf(table, choose(table))
}

/** A table as the app reads it. */
export const asApp = (rows, given = {}) => read(rows, (table) => autoRecipe(table, given, () => table))

/** A table with its columns guessed and nothing grouped, as `fit` reads it without `--auto`. */
export const asGiven = (rows, given = {}) => read(rows, (table) => guessRecipe(table, given))
