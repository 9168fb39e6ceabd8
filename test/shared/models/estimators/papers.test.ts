import { describe, expect, test } from 'vitest'
import { chooseMethod } from '#shared/models/assessment/choose-method'
import { compareSpecies } from '#shared/models/assessment/details'
import { EXAMPLES } from '#shared/project/examples/examples'
import { codesOf, EXERCISE, expectNear, fitOf, fitSeries, optionsOf, pathfinder } from '../../../support/fits'

const SPECIES = EXAMPLES.pathfinder.recipe.speciesColumns
const fitSpecies = async (given, options = {}) => fitSeries((await pathfinder(given)).groups[0], options)

describe('Polovina (1986), Table 5', () => {
  test('P. zonatus is 1,066 fish with a catchability of 0.0038', async () => {
    const { n0, q, r2 } = await fitSpecies({ catch: ['P. zonatus'] })
    expect([Math.round(n0.estimate), q.estimate.toFixed(4), Math.floor(100 * r2)]).toEqual([1066, '0.0038', 71])
    expect([Math.round(n0.lower), Math.round(n0.upper)]).toEqual([871, 1516])
  })

  test('E. carbunculus and the pool are within 0.5% of the printed 583 and 2,689', async () => {
    const [own, pooled] = [await fitSpecies({ catch: ['E. carbunculus'] }), await fitSpecies({ catch: SPECIES })]
    expectNear(own.n0.estimate, 583, 0.005)
    expectNear(pooled.n0.estimate, 2689, 0.005)
    expect([own.q.estimate.toFixed(4), own.r2.toFixed(2), pooled.q.estimate.toFixed(4), pooled.r2.toFixed(2)]).toEqual([
      '0.0025',
      '0.35',
      '0.0022',
      '0.66',
    ])
  })

  test('P. auricilla has no Leslie estimate, and his own model is recommended', async () => {
    const stocks = await pathfinder({ catch: ['P. auricilla'], speciesColumns: SPECIES })
    const result = fitSeries(stocks.groups[0])
    expect(result.n0).toEqual({ estimate: null, se: null, lower: 261, upper: null })
    expect(codesOf(result)).toContain('no-decline')
    expect(chooseMethod(stocks, stocks.groups[0], optionsOf())).toMatchObject({
      recommended: 'variable-q',
      dominant: 'P. zonatus',
    })
  })

  test('his model gives 1,970 from the daily catches, with no upper limit', async () => {
    const { n0, q } = await fitSpecies({ catch: ['P. auricilla'], dominant: 'P. zonatus' }, { method: 'variable-q' })
    expect([Math.round(n0.estimate), Math.round(n0.lower), n0.upper, q.estimate.toFixed(5)]).toEqual([
      1970,
      379,
      null,
      '0.00101',
    ])
  })

  test('the species table picks a model for each species', async () => {
    const stocks = await pathfinder({ speciesColumns: SPECIES })
    const { species, pooled } = compareSpecies(stocks, stocks.groups[0], optionsOf())
    expect(species.map(({ result }) => [result.method, Math.round(result.n0.estimate)])).toEqual([
      ['leslie', 1066],
      ['variable-q', 1970],
      ['leslie', 586],
    ])
    expect(Math.round(pooled.n0.estimate)).toBe(2682)
  })
})

describe('exercise 1 of the course notes', () => {
  const exercise = (options) =>
    fitOf(
      EXERCISE,
      options,
      EXERCISE.map(() => 7),
    )

  test('the cumulative catches are those printed', () => {
    expect(
      exercise({})
        .periods.slice(0, 3)
        .map((period) => period.cumulativeCatch),
    ).toEqual([65.5, 165.5, 249.5])
  })

  // The values of FSA 0.10.0 and fishmethods 1.13-1, to the nearest fish.
  test.each([
    [{}, 1078],
    [{ cumulative: 'start' }, 1060],
    [{ method: 'delury' }, 1150],
    [{ method: 'delury', cumulative: 'start' }, 1099],
    [{ method: 'ml' }, 1125],
  ])('%o gives %d', (options, stock) => {
    expect(Math.round(exercise(options).n0.estimate)).toBe(stock)
  })

  test('the symmetric limits are FSA’s', () => {
    const { se, lower, upper } = exercise({ interval: 'wald' }).n0
    expect([se, lower, upper].map(Math.round)).toEqual([178, 668, 1488])
  })
})

test('the course notes’ example: taking 10 tons cuts the catch rate by a quarter, so there were 40', () => {
  expectNear(fitOf([5, 5, 3], { cumulative: 'start' }, [5 / 4, 5 / 3.5, 1]).n0.estimate, 40)
})
