import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { indices, sum, sumOf } from '#shared/maths/summaries'
import { codesOf, english, expectNear, fitOf, fitSeries, stocksOf } from '../../../support/fits'

const stockBy = (method, catches) => fitOf(catches, { method }).n0.estimate

test('catches that halve exactly give the stock that they came from', () => {
  expect(stockBy('seber2', [400, 200])).toBe(800)
  expect(stockBy('robson-regier', [400, 200])).toBe(799)
  expectNear(stockBy('seber3', [400, 200, 100]), 800)
  for (const method of ['zippin', 'carle-strub', 'moran', 'burnham', 'schnute'])
    expectNear(stockBy(method, [4000, 2000, 1000, 500]), 8000, 0.001)
})

test('the whole-number methods find what a count upwards from the catch finds', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 2, maxLength: 5 }), (counts) => {
      const catches = counts.toSorted((a, b) => b - a).with(0, Math.max(...counts) + 10)
      const [k, T, X] = [catches.length, sum(catches), sumOf(catches, (caught, i) => (catches.length - 1 - i) * caught)]
      const first = (test) => T + indices(20_000).findIndex((left) => test(T + left))
      const logL = (N) =>
        sumOf(indices(T), (i) => Math.log(N - i)) +
        T * Math.log(T / (k * N - X)) +
        (k * N - X - T) * Math.log(1 - T / (k * N - X))
      expect(stockBy('zippin', catches)).toBe(
        first((N) => (N + 0.5) * (k * N - X - T) ** k < (N - T + 0.5) * (k * N - X) ** k),
      )
      expect(stockBy('carle-strub', catches)).toBe(
        first(
          (N) =>
            indices(k).reduce((p, i) => p * (k * N - X - T + 1 + i), N + 1) <
            indices(k).reduce((p, i) => p * (k * N - X + 2 + i), N - T + 1),
        ),
      )
      expect(stockBy('burnham', catches)).toBe(first((N) => logL(N + 1) <= logL(N)))
    }),
    { seed: 1, numRuns: 150 },
  )
})

test('the search for an upper limit has no cap', () => {
  const { upper } = fitOf([1000, 955, 912], { method: 'moran' }).n0
  expect(upper).toBeGreaterThan(100 * 2867)
})

test('two-pass variance', () => {
  expectNear(fitOf([90, 30], { method: 'seber2', interval: 'wald' }).n0.se, (90 * 30 * Math.sqrt(120)) / 60 ** 2)
})

test('a first pass that differs fails the test of fit, and Schnute’s model takes it up', () => {
  const catches = [500, 100, 50, 25]
  const [moran, schnute] = [fitOf(catches, { method: 'moran' }), fitOf(catches, { method: 'schnute' })]
  expect(moran.goodnessOfFit).toMatchObject({ degrees: 2, p: expect.closeTo(0, 2) })
  expect(codesOf(moran)).toContain('poor-fit')
  expect(schnute.firstPassTest.p).toBeLessThan(0.001)
  expectNear(schnute.n0.estimate, 700, 0.005)
})

test('across columns, an empty last cell is one pass fewer and a gap is no estimate', async () => {
  const { groups } = await stocksOf('site,pass1,pass2,pass3\nA,40,20,\nB,40,,10\nC,0,0,0\n', { by: ['site'] })
  const results = groups.map((series) => fitSeries(series, { method: 'seber2' }))
  expect(results.map(({ n0, reason }) => n0.estimate ?? english.say(reason))).toEqual([
    80,
    'pass 2 is missing',
    'this formula takes exactly 2 passes',
  ])
})

test('in rows, a pass number that is absent is a gap too', async () => {
  const { groups } = await stocksOf('pass,catch\n1,40\n2,20\n4,5\n')
  expect(english.say(fitSeries(groups[0], { method: 'zippin' }).reason)).toBe('the pass before 4 is missing')
})

test.each(['zippin', 'moran', 'burnham', 'schnute', 'seber3'])('%s gives no estimate for rising catches', (method) => {
  expect(fitOf([10, 20, 40], { method }).n0).toMatchObject({ estimate: null, upper: null })
})

test('rising catches are unacceptable, with only a minimum', () => {
  const result = fitOf([50, 40, 120], { method: 'carle-strub' })
  expect(result).toMatchObject({ n0: { upper: null }, verdict: { grade: 'unacceptable' } })
  expect(result.leastStock).toBeGreaterThanOrEqual(210)
})
