import { expect, test } from 'vitest'
import { chiSquareTail, fisherTail, logFallingFactorial, studentMultiplier } from '#shared/maths/distributions'
import { findMinimum } from '#shared/maths/find-minimum'
import { findRoot, leastWhole } from '#shared/maths/find-root'
import { fitLine } from '#shared/maths/fit-line'
import { leastSquares } from '#shared/maths/least-squares'
import { polynomialTrend } from '#shared/maths/polynomial-trend'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, standardDeviation, sumOf } from '#shared/maths/summaries'
import { expectNear } from '../../support/fits'

test('quantiles and tails match printed tables', () => {
  expectNear(studentMultiplier(0.95, 8), 2.306, 1e-4)
  expectNear(chiSquareTail(3.841, 1), 0.05, 1e-3)
  expectNear(fisherTail(4.459, 2, 8), 0.05, 1e-3)
})

test.each([
  [40, 25],
  [1000, 400],
  [1e12, 300],
])('the falling factorial of %d over %d equals the sum of its logarithms', (n, k) => {
  expectNear(
    logFallingFactorial(n, k),
    sumOf(indices(k), (i) => Math.log(n - i)),
    1e-10,
  )
})

test('a root is found, even beside an infinite end, and none is invented', () => {
  expectNear(
    findRoot((x) => x ** 3 - 2, 0, 50),
    Math.cbrt(2),
    1e-10,
  )
  expectNear(findRoot(Math.log, 0, 7), 1, 1e-10)
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNull()
})

test('the search for a whole number ends', () => {
  expect(leastWhole(3, (n) => n >= 123_456_789)).toBe(123_456_789)
  expect(leastWhole(3, () => false)).toBeNull()
})

test('the lower of two valleys is chosen', () => {
  expectNear(findMinimum((x) => Math.min((x - 1) ** 2 + 0.5, (x - 8) ** 2), 0, 10).at, 8)
})

test('a line keeps its digits far from the origin', () => {
  expectNear(
    fitLine(
      [1, 2, 3, 4].map((x) => 1e12 + x),
      [9, 7, 5, 3],
    ).slope,
    -2,
    1e-12,
  )
})

test('a fourth-order trend passes through a quartic', () => {
  const y = indices(9).map((x) => 1 + x ** 4 - 3 * x ** 3 + 100)
  polynomialTrend(indices(9), y, 4).forEach((value, x) => expectNear(value, y[x], 1e-9))
})

test('least squares follows a curved valley, and respects its bounds', () => {
  const problem = { residuals: ([x, y]) => [10 * (y - x * x), 1 - x], lower: [-5, -5], upper: [5, 5] }
  expectNear(leastSquares(problem, [-1.2, 1]).parameters[0], 1, 1e-5)
  expect(leastSquares({ ...problem, upper: [0.5, 5] }, [-1.2, 1])).toMatchObject({
    converged: true,
    parameters: [0.5, expect.closeTo(0.25, 4)],
  })
  expect(leastSquares(problem, [-1.2, 1], 2).converged).toBe(false)
})

test('lognormal noise has mean 1 and the variation asked for', () => {
  const random = seededRandom(1)
  const draws = indices(50_000).map(() => random.lognormal(0.25))
  expectNear(mean(draws), 1, 0.005)
  expectNear(standardDeviation(draws), 0.25, 0.02)
})
