// Each method's limits are checked against its definition, worked out here by brute force.
import { expect, test } from 'vitest'
import { studentMultiplier } from '#shared/maths/distributions'
import { fitLine, heightError, lineAt } from '#shared/maths/fit-line'
import { indices, mean, smallest, spaced, sum, sumOf } from '#shared/maths/summaries'
import { coverageSettings, coverageStudy } from '../../../studies/coverage'
import { EXERCISE, expectNear, fitOf } from '../../../support/fits'

const t = studentMultiplier(0.95, 8)
const overQ = (misfit) => smallest(spaced(0.02, 0.25, 40_000).map(misfit))

test('Leslie’s limits are where the belt meets the axis', () => {
  const { n0, line } = fitOf(EXERCISE)
  expectNear(lineAt(line, n0.lower), t * heightError(line, n0.lower))
  expectNear(lineAt(line, n0.upper), -t * heightError(line, n0.upper))
})

test('weighted Leslie is a fixed point of its weights', () => {
  const { n0, periods } = fitOf(EXERCISE, { method: 'leslie-weighted' })
  const taken = periods.map((period) => period.cumulativeCatch)
  const line = fitLine(
    taken,
    EXERCISE,
    taken.map((caught) => 1 / (n0.estimate - caught)),
  )
  expectNear(line.meanX - line.meanY / line.slope, n0.estimate)
})

test('DeLury’s limits are where the least sum of squares reaches the F threshold', () => {
  const { n0, line } = fitOf(EXERCISE, { method: 'delury' })
  const squares = (stock) =>
    overQ((q) => sumOf(EXERCISE, (caught, index) => (Math.log(caught / (q * stock)) + q * (index + 0.5)) ** 2))
  for (const limit of [n0.lower, n0.upper]) expectNear(squares(limit), line.rss * (1 + t ** 2 / 8), 1e-5)
})

test('the likelihood limits are where the deviance has risen by the dispersion times F', () => {
  const { n0 } = fitOf(EXERCISE, { method: 'ml' })
  const deviance = (stock) =>
    overQ(
      (q) =>
        2 *
        sumOf(EXERCISE, (caught, index) => {
          const present = stock - sum(EXERCISE.slice(0, index))
          const expected = present * (1 - Math.exp(-q))
          return (
            caught * Math.log(caught / expected) +
            (present - caught) * Math.log((present - caught) / (present - expected))
          )
        }),
    )
  const least = deviance(n0.estimate)
  for (const factor of [0.99, 1.01]) expect(deviance(factor * n0.estimate)).toBeGreaterThan(least)
  for (const limit of [n0.lower, n0.upper]) expectNear(deviance(limit), least * (1 + t ** 2 / 8), 1e-5)
})

test('limits stop at the catch, and are open above where the slope could be flat', () => {
  expect(fitOf([300, 90, 60, 8, 9]).n0.lower).toBe(467)
  expect(fitOf([60, 41, 58, 44, 47]).n0).toMatchObject({ estimate: expect.any(Number), upper: null })
})

test.each(['leslie', 'leslie-weighted', 'delury', 'ml', 'open'])(
  '%s gives no estimate for a flat or rising catch rate',
  (method) => {
    for (const catches of [indices(6).map(() => 70), [10, 20, 30, 40, 50, 60]]) {
      expect(fitOf(catches, { method }).n0).toMatchObject({ estimate: null, upper: null })
    }
  },
)

test.each(['leslie', 'ml'])('%s limits hold the truth in a small seeded study', (method) => {
  const coverage = coverageStudy({ method }, coverageSettings(), 300).map((setting) => setting.coverage)
  // With 300 seasons a setting, one whose true coverage is 93% can show 88%.
  expect(smallest(coverage)).toBeGreaterThan(0.88)
  expect(mean(coverage)).toBeGreaterThan(0.94)
  expect(mean(coverage)).toBeLessThan(0.98)
})

test('the same study catches the symmetric limits out', () => {
  expect(
    smallest(coverageStudy({ interval: 'wald' }, coverageSettings(), 300).map((setting) => setting.coverage)),
  ).toBeLessThan(0.85)
})
