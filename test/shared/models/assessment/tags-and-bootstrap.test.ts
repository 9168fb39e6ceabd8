import { expect, test } from 'vitest'
import { indices, sumOf } from '#shared/maths/summaries'
import { petersen } from '#shared/models/assessment/tags'
import { EXERCISE, expectNear, fitOf, fitSeries, stocksOf } from '../../../support/fits'

test('Petersen’s limits are the last stocks that the hypergeometric tails allow', () => {
  const choose = (n, k) => indices(k).reduce((product, i) => (product * (n - i)) / (i + 1), 1)
  const chance = (stock, counts) =>
    sumOf(counts, (tagged) => (choose(30, tagged) * choose(stock - 30, 40 - tagged)) / choose(stock, 40))
  const { estimate, lower, upper } = petersen(30, 40, 6, 0.95, true)
  expectNear(estimate, (31 * 41) / 7 - 1)
  expect([lower - 1, lower].map((stock) => chance(stock, indices(7)) >= 0.025)).toEqual([false, true])
  expect([upper, upper + 1].map((stock) => 1 - chance(stock, indices(6)) >= 0.025)).toEqual([true, false])
})

test('no recaptures leave no upper limit, and too many are impossible', () => {
  expect(petersen(30, 40, 0, 0.95, true).upper).toBeNull()
  expect(petersen(30, 40, 31, 0.95, true)).toBeNull()
})

test('Leslie on recaptures gives the tags released and the fishery’s q', async () => {
  const { groups } = await stocksOf('day,catch,recaptures\n1,400,40\n2,200,20\n3,100,10\n4,50,5\n', {
    recaptures: 'recaptures',
  })
  const { tags, q } = fitSeries(groups[0], { tagsReleased: 80, cumulative: 'start' })
  expectNear(tags.leslie.tags.estimate, 80)
  expectNear(tags.leslie.q, q.estimate)
  expectNear(tags.petersen.estimate, 800, 0.01)
})

test.each(['leslie', 'leslie-weighted', 'delury', 'ml', 'open', 'carle-strub', 'schnute'])(
  'the %s bootstrap is seeded, and its limits are near the method’s own',
  (method) => {
    const catches = [1210, 1140, 890, 840, 650, 610, 470, 445]
    const run = (seed) => fitOf(catches, { method, bootstrap: 300, seed })
    const { n0, bootstrap } = run(3)
    expect(run(3).bootstrap).toEqual(bootstrap)
    expect(run(4).bootstrap.se).not.toBe(bootstrap.se)
    expect(bootstrap).toMatchObject({ replicates: 300, failed: 0, seed: 3 })
    expectNear(bootstrap.upper - bootstrap.lower, n0.upper - n0.lower, 0.45)
    expect(bootstrap.lower < n0.estimate && n0.estimate < bootstrap.upper).toBe(true)
  },
)

test('replicates with no estimate count as unbounded', () => {
  const { bootstrap } = fitOf([60, 41, 58, 44, 47], { bootstrap: 500 })
  expect(bootstrap.failed).toBeGreaterThan(25)
  expect(bootstrap.upper).toBeNull()
  expect(fitOf(EXERCISE.toReversed(), { bootstrap: 500 }).bootstrap).toBeNull()
})
