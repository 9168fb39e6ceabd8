import { globSync, readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { importTable } from '#main/import/import-table'
import { fisheryOf } from '#shared/jobs/advice/fishery'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { firstMethod } from '#shared/models/assessment/choose-method'
import { EXAMPLES } from '#shared/project/examples/examples'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { mapColumns } from '#shared/reading/recipe/recipe-columns'
import { unlessRefused } from '#shared/words/message'
import { optionsOf } from '../../support/fits'

/** Headers that would each sway a guess, and some that mean nothing. */
const HEADERS =
  `Pass,Year,Season,Week,Month,Site,Area,Vessel,Species,Catch,Catch (kg),Effort,Hours,Minutes,Length (cm),Width (ft),
Area (ha),Mean weight,Total weight (lb),Remarks,Sheet,Age,Port,Method,Baskets,Pass 1,No. of passes,Effort unit,grp,x,海域`.split(
    /,\n?/,
  )

function resultsOf(table, recipe) {
  const stocks = readStocks(table, recipe, () => table)
  const { total, areas } = fisheryOf(
    stocks,
    optionsOf(firstMethod(stocks)),
    adviceSchema.parse({ targetRate: 0.4 }),
    null,
  )
  return {
    total,
    kind: [stocks.arePasses, stocks.units.stock, stocks.units.period, stocks.units.named, stocks.shape?.lengthUnit],
    groups: stocks.groups.map(({ periods, sample }) => [periods, sample?.area, sample?.reach, sample?.weight]),
    areas: areas.map(({ advice: { result, advised } }) => [result.n0, result.verdict.grade, advised]),
  }
}

const FILES = [
  ...globSync('test/corpus/*/*.csv').map((path) => [path, readFileSync(path)]),
  ...['passes', 'fish', 'years'].map((id) => [id, Buffer.from(EXAMPLES[id].csv())]),
]

test('once the roles are set, renaming the columns changes no result', async () => {
  let tried = 0
  for (const [name, bytes] of FILES) {
    const { table } = await importTable(bytes, { stackSheets: true, stackYears: true }).catch(() => ({}))
    if (!table || table.columns.length > HEADERS.length) continue
    const guessed = autoRecipe(table, {}, () => table)
    const recipe = { ...guessed, roles: guessed.roles.map((meaning) => ({ ...meaning, source: 'set' })) }
    const expected = unlessRefused(() => resultsOf(table, recipe))
    if (!expected) continue
    tried++
    const count = table.columns.length
    fc.assert(
      fc.property(fc.shuffledSubarray(HEADERS, { minLength: count, maxLength: count }), (headers) => {
        const renamed = { ...table, columns: table.columns.map((column, at) => ({ ...column, name: headers[at] })) }
        const follow = (old) => headers[table.columns.findIndex((column) => column.name === old)] ?? old
        expect(resultsOf(renamed, mapColumns(recipe, follow)), name).toEqual(expected)
      }),
      { numRuns: 6, seed: tried, endOnFailure: true },
    )
  }
  expect(tried).toBeGreaterThan(200)
})
