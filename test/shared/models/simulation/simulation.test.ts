import { expect, test } from 'vitest'

import { fitSimulated, millerMohnTable, replicateScenario } from '#shared/jobs/trust/performance'
import { sizesInUse, stressTest } from '#shared/jobs/trust/stress'
import { seededRandom } from '#shared/maths/random'
import { sum } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { SCENARIO_IDS, scenarioOf, settingsFor } from '#shared/models/simulation/scenarios'
import { STRESS_CASE_IDS, STRESS_CASES, stressSizesSchema } from '#shared/models/simulation/stress-cases'
import { numberedSeries } from '#shared/reading/series/series'
import { expectNear, optionsOf } from '../../../support/fits'

const run = (id, changes = {}, seed = 1) => scenarioOf(id).run(settingsFor(id, changes), seededRandom(seed))

test.each([
  ['standard', 100, 6.3],
  ['q-high', 100, 7.0],
  ['q-low', 100, 5.5],
  ['q-step-down', 79, 6.3],
  ['q-step-up', 208, 6.3],
  ['q-drift-down', 74, 6.5], // Printed as 6.6. The two drifts use the same catchabilities in reverse order, so their total catches must be equal.
  ['q-drift-up', 1470, 6.5],
  ['recruits-early', 124, 6.2],
  ['recruits-late', 112, 5.4],
  ['mixed-q', 85, 6.3],
])('Miller and Mohn’s Table 1: %s gives %d, and a mean CPUE of %d', (id, stock, meanCpue) => {
  const { result, printed } = millerMohnTable().find((row) => row.id === id)
  expect(Math.round(result.n0.estimate)).toBe(stock)
  expect(Math.abs(result.meanCpue - meanCpue)).toBeLessThan(0.05)
  expect(Math.abs(result.q.estimate - printed[1])).toBeLessThan(0.005)
})

test('patches fished in turn more than double the estimate, and a choosy fleet lowers it', () => {
  expect(fitSimulated(run('patches')).n0.estimate).toBeGreaterThan(200)
  expect(replicateScenario('fleet', settingsFor('fleet'), 30, 1)[0].bias).toBeLessThan(-0.05)
})

test('Rago’s two behaviours: a falling line when most stay offshore, and no usable one when they come in', () => {
  const [offshore, inshore] = [run('two-bin-offshore'), run('two-bin-inshore')]
  expect(fitSimulated(offshore).r2).toBeGreaterThan(0.7)
  expect(fitSimulated(inshore).verdict.grade).toBe('unacceptable')
  expect(sum(inshore.catches)).toBeGreaterThan(2 * sum(offshore.catches))
})

test('with no natural deaths, the two bins and the catch add up to the stock', () => {
  const { inshore, offshore, catches } = run('two-bin-inshore', { mortality: 0, noise: 0.2 })
  expectNear(inshore.at(-1) + offshore.at(-1) + sum(catches.slice(0, -1)), 1e6, 1e-12)
})

test.each(SCENARIO_IDS)('%s is seeded, and never negative even when pushed', (id) => {
  expect(run(id, { noise: 0.2 }, 4)).toEqual(run(id, { noise: 0.2 }, 4))
  expect(run(id, { noise: 0.2 }, 4)).not.toEqual(run(id, { noise: 0.2 }, 5))
  expect(
    Object.values(run(id, { q: 5, noise: 2, inRate: 1, outRate: 1, periods: 60 }))
      .flat()
      .every((value) => value >= 0 && value < Infinity),
  ).toBe(true)
})

const EFFORTS = [3, 5, 4, 6, 2, 5, 7, 4, 3, 5, 6, 4, 5]
const SIZES = sizesInUse(stressSizesSchema.parse({}), optionsOf(), EFFORTS.length)
const stressOf = (violations) =>
  stressTest(numberedSeries(deplete(5000, 0.02, EFFORTS, violations), EFFORTS), optionsOf(), SIZES).cases

test.each(STRESS_CASE_IDS)('the stress case %s recovers the true stock under uneven effort', (id) => {
  expect(stressOf(STRESS_CASES[id](EFFORTS.length, SIZES))[id]).toMatchObject({
    estimate: expect.closeTo(5000, 0),
    contradicted: false,
  })
})

test('a perfect line contradicts a step in catchability, but not unreported catch', () => {
  const stress = stressOf({})
  expect(stress['q-step-up'].contradicted).toBe(true)
  expect(stress['unreported-catch']).toMatchObject({ estimate: expect.closeTo(5000 / 0.9, 0), contradicted: false })
})

test('a hyperstable catch rate follows the power of the stock', () => {
  const catches = deplete(1000, 0.001, Array(800).fill(1), { hyperstability: 0.5 })
  const left = 1000 - catches.slice(0, -1).reduce((total, caught) => total + caught)
  expect(catches.at(-1) / catches[0]).toBeCloseTo(Math.sqrt(left / 1000), 2)
})
