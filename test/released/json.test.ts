// The lists were recorded from release 65a9d2b. Add to them for a later release; never change or drop a line.
import { expect, test } from 'vitest'
import shapes from '../fixtures/released-json.json'
import { output, RUNS } from './runs'
import { broken } from './shape'

const first = (name) => output(name).results[0]
const labels = (periods) => periods.map(({ label }) => label)
const near = (value) => expect.closeTo(value, 3 - Math.floor(Math.log10(value)))

test.each(Object.keys(RUNS))('%s keeps its fields and their types', (name) => {
  expect(broken(output(name), shapes, name)).toEqual([])
})

test.each([
  ['fit closed', 'leslie', 1065.655, 0.003825263],
  ['fit closed', 'delury', 1077.473, 0.003630042],
  ['fit closed', 'ml', 1070.447, 0.003783077],
  ['fit options', 'leslie', 826.9087, 0.005203543],
  ['fit open', 'open', 7606.631, 0.001279172],
  ['fit passes', 'carle-strub', 151, 0.5212355],
  ['fit schnute', 'schnute', 146.2081, 0.589334],
  ['fit two passes', 'seber2', 160.2432, 0.4805195],
  ['fit groups', 'leslie', 20541.69, 8.187017e-7],
  ['fit mean weight', 'leslie', 65271.16, 0.0003217492],
])('%s keeps the estimate of %s', (name, method, n0, q) => {
  const result = output(name).results.find((one) => one.method === method)
  expect(result).toMatchObject({ status: 'ok', n0: { estimate: near(n0) }, q: { estimate: near(q) } })
})

test('no estimate is a result with nulls, and not a failure', () => {
  expect(first('fit no estimate')).toMatchObject({
    status: 'no-estimate',
    n0: { estimate: null },
    verdict: { grade: 'unacceptable' },
  })
})

test('the flags of a fit take effect', () => {
  const { periods, level } = first('fit options')
  expect(labels(periods.filter(({ used }) => used)).join()).toBe('2,4,6,7,8,9,10,11,12')
  expect(periods.find(({ label }) => label === '3').exclusion).toBe('Gale')
  expect(level).toBe(0.8)
  expect(output('fit options').units).toMatchObject({ stock: 'fish', effort: 'line-hour' })
  expect(first('fit open').pulses).toHaveLength(1)
  expect(first('fit a row for each fish').periods.map((period) => period.catch)).toEqual([9, 3, 0])
  expect(labels(first('fit file layout').periods)).toEqual(['2024-01-02', '2024-01-03', '2024-01-04'])
  expect(output('fit groups').results.map(({ group }) => group)).toEqual([{ year: '2023' }, { year: '2024' }])
  expect(first('fit groups').periods[0].label).toBe('2023-W18')
  expect(first('fit mean weight').periods[0]).toMatchObject({ catch: 8000, meanWeight: 0.5 })
})

test('the flags of advice, calculations and simulations take effect', () => {
  const advice = output('advise by year')
  expect(advice.result.group).toEqual({ year: '2024' })
  expect(advice.quotaByIndex.base).toBe(15000)
  expect(advice.catchOptions.map((option) => option.catch)).toEqual([9000, 12000])
  expect(advice.thresholds.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['escapement', 'target']))
  expect(advice.seasons[0].efforts.map(({ name }) => name)).toEqual(['Hauls', 'Hours'])
  const { biomass, yields, pairs } = output('calculate')
  expect(biomass.estimate).toBe(1000)
  expect(yields.map(({ form }) => form)).toEqual(expect.arrayContaining(['unfished', 'total', 'catch']))
  expect(pairs[0].to).toMatchObject({ time: 2, cpue: 22 })
  expect(output('simulate')).toMatchObject({ scenario: 'standard', seed: 4, simulated: true, catches: { length: 6 } })
  expect(output('simulate replicates').replicates).toBe(10)
})

test('a shape allows additions, and catches a rename, a removal or a change of type', () => {
  const check = (row) => broken({ rows: [row] }, { row: ['n: number', 'note: any'], all: ['rows[]: @row'] }, 'all')
  expect(check({ n: 1, note: null, extra: true })).toEqual([])
  expect(check({ count: 1, note: null })).toEqual(['rows[].n is gone'])
  expect(check({ n: 1 })).toEqual(['rows[].note is gone'])
  expect(check({ n: '1', note: null })).toEqual(['rows[].n was number and is string'])
  expect(check({ n: null, note: null })).toEqual(['rows[].n was number and is null'])
})
