import { expect, test } from 'vitest'
import { importTable } from '#main/import/import-table'
import { underRecipe } from '#shared/project/follow-unit'
import { analysisSchema } from '#shared/project/items'

const { table } = await importTable(
  Buffer.from('Week,Catch (kg),Landed (t),Meat,Unit\n1,900,0.9,70,lb\n2,700,0.7,50,lb\n'),
)
const saved = (recipe) =>
  analysisSchema.parse({
    dataset: '',
    recipe,
    options: { prior: 500_000 },
    advice: {
      targetRate: 0.4,
      escapement: { share: 0.3 },
      catchOptions: [1000, 2500],
      plannedEffort: 60,
      areas: [{ key: 'north', lastQuota: 190_000, escapement: 220_000, area: 12 }],
    },
  })
const under = (analysis, change) => underRecipe(analysis, table, { ...analysis.recipe, ...change }, table)
const KILOGRAMS = saved({ catch: ['Catch (kg)'] })

test.each([{ unit: 't' }, { catch: ['Landed (t)'] }])('amounts follow %o, and shares and efforts stay', (change) => {
  expect(under(KILOGRAMS, change)).toMatchObject({
    options: { prior: 500 },
    advice: {
      targetRate: 0.4,
      escapement: { share: 0.3 },
      catchOptions: [1, 2.5],
      plannedEffort: 60,
      areas: [{ lastQuota: 190, escapement: 220, area: 12 }],
    },
  })
})

test('a quota goes to pounds and comes back', () => {
  const pounds = under(KILOGRAMS, { unit: 'lb' })
  expect([pounds, under(pounds, { unit: 'kg' })].map(({ advice }) => advice.areas[0].lastQuota)).toEqual([
    418_878.3, 190_000,
  ])
})

test('amounts follow from the unit of the rows', () => {
  const { advice } = under(saved({ catch: ['Meat'], catchUnits: 'Unit' }), { unit: 'kg' })
  expect(advice.catchOptions[0]).toBeCloseTo(453.59, 2)
})

test.each([
  ['the catch is only relabelled', { catch: ['Meat'], unit: 'kg' }],
  ['the stock is in numbers', { catch: ['Catch (kg)'], meanWeight: 'Meat' }],
])('amounts stay where %s', (_, recipe) => {
  expect(under(saved(recipe), { unit: 't' }).advice).toEqual(saved(recipe).advice)
})
