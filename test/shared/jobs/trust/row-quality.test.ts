import { expect, test } from 'vitest'
import { importTable } from '#main/import/import-table'
import { inspectRows } from '#shared/jobs/trust/row-quality'
import { indices } from '#shared/maths/summaries'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { optionsOf } from '../../../support/fits'

test('each kind of doubtful row is found at its line', async () => {
  const good = indices(28).map((day) => `2024-05-${String(day + 1).padStart(2, '0')},${200 - day},20,46.5,-61.5`)
  const odd = [
    '2024-05-03,150,,46.5,-61.5',
    good[4],
    '2024-05-09,19000,20,46.5,-61.5',
    '2024-11-20,190,20,46.5,-61.5',
    '2024-05-10,180,20,465,-61.5',
  ]
  const { table } = await importTable(Buffer.from(['date,catch,traps,lat,lon', ...good, ...odd].join('\n')))
  const recipe = guessRecipe(table)
  const issues = inspectRows(table, recipe, optionsOf({ from: '2024-05-02' }), readStocks(table, recipe))
  expect(Object.fromEntries(issues.map(({ kind, examples }) => [kind, examples.map(({ line }) => line)]))).toEqual({
    noEffort: [30],
    duplicate: [31],
    outlier: [32],
    strayDate: [33],
    noPosition: [34],
    outsideWindow: [2],
  })
})
