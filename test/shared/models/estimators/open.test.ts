import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { fitDetails } from '#shared/models/assessment/details'
import { numberedSeries } from '#shared/reading/series/series'
import { codesOf, expectNear, fitSeries, optionsOf } from '../../../support/fits'

/** A season made straight from the model's equations. */
function season({
  stock = 50_000,
  mortality = 0.02,
  pulses = {},
  noise = 0,
  effortExponent = 1,
  idle = [],
  seed = 5,
} = {}) {
  const random = seededRandom(seed)
  const efforts = indices(28).map((index) => (idle.includes(index + 1) ? 0 : 40 + 30 * random.uniform()))
  let present = stock * Math.exp(-mortality)
  const catches = efforts.map((effort, index) => {
    present += pulses[index + 1] ?? 0
    const caught = 0.001 * effort ** effortExponent * present * Math.exp(-mortality / 2) * random.lognormal(noise)
    present = present * Math.exp(-mortality) - caught * Math.exp(-mortality / 2)
    return caught
  })
  return numberedSeries(catches, efforts)
}

test.each(['lognormal', 'normal'])('with %s errors it recovers the stock, q and two pulses', (errors) => {
  const { n0, q, open } = fitSeries(season({ pulses: { 10: 30_000, 20: 12_000 } }), {
    method: 'open',
    mortality: 0.02,
    pulses: ['20', '10'],
    errors,
  })
  expectNear(n0.estimate, 50_000, 1e-4)
  expectNear(q.estimate, 0.001, 1e-4)
  expect(open.pulses).toEqual([
    { period: '10', estimate: expect.closeTo(30_000, -1) },
    { period: '20', estimate: expect.closeTo(12_000, -1) },
  ])
})

test('it recovers natural mortality and the exponents with no starting values', () => {
  const { n0, open } = fitSeries(season({ effortExponent: 0.9 }), {
    method: 'open',
    mortality: 'fit',
    exponents: 'fit',
  })
  expectNear(n0.estimate, 50_000, 0.02)
  expectNear(open.mortality, 0.02, 0.05)
  expectNear(open.effortExponent, 0.9, 0.001)
})

test('periods that are absent from the file still take their natural deaths', () => {
  const series = season({ idle: [8, 9, 10] })
  const result = fitSeries(
    { ...series, periods: series.periods.filter((period) => period.effort > 0) },
    { method: 'open', mortality: 0.02 },
  )
  expect(result.periods.map(({ label }) => label)).toEqual(series.periods.map(({ label }) => label))
  expectNear(result.n0.estimate, 50_000, 1e-4)
})

test('with a pulse, the starting stock may be less than the catch without being called too low', () => {
  const result = fitSeries(season({ stock: 20_000, pulses: { 10: 90_000 }, noise: 0.05 }), {
    method: 'open',
    mortality: 0.02,
    pulses: ['10'],
  })
  expect(result.n0.upper).toBeLessThan(result.totalCatch)
  expect(result.exploitation.estimate).toBeLessThan(1)
  expect(codesOf(result)).not.toContain('below-catch')
})

test('with a pulse, the limits of the total available hold the truth, not only those of the starting stock', () => {
  const results = indices(150).map((seed) =>
    fitSeries(season({ pulses: { 15: 40_000 }, noise: 0.1, seed }), {
      method: 'open',
      mortality: 0.02,
      pulses: ['15'],
    }),
  )
  const held = results.filter(({ available }) => available.lower <= 90_000 && 90_000 <= available.upper)
  expect(held.length).toBeGreaterThanOrEqual(135)
  expect(held.length).toBeLessThan(150)
})

test('it suggests the pulse that is there and no other, and shows the stock rising with the assumed mortality', () => {
  const options = optionsOf({ method: 'open', mortality: 0.02 })
  const details = (series) => fitDetails(series, options, fitSeries(series, options))
  const [pulsed, plain] = [details(season({ pulses: { 15: 25_000 }, noise: 0.08 })), details(season({ noise: 0.08 }))]
  expect([pulsed.suggestedPulses, plain.suggestedPulses]).toEqual([['15'], []])
  const stocks = plain.mortality.map(({ estimate }) => estimate)
  expect(stocks).toEqual(stocks.toSorted((a, b) => a - b))
  expect(stocks.at(-1)).toBeGreaterThan(1.3 * stocks[0])
})
