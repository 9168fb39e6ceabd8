import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { numberedSeries } from '#shared/reading/series/series'
import { coverageStudy } from '../../../studies/coverage'
import { study } from '../../../studies/real-seasons'
import { catchesOf, seriesOf } from '../../../studies/seasons'
import { codesOf, expectNear, fitOf, fitSeries } from '../../../support/fits'
import { dying } from '../../../support/seasons'

const IN_RUNS = { periods: 25, noise: 0.15, correlation: 0.6 }
const ROBUST = { interval: 'robust' }
const widthOf = ({ n0 }) => n0.upper - n0.lower

test.each(['leslie', 'leslie-weighted', 'delury', 'ml', 'open'])(
  'in runs, robust %s limits hold and the published ones do not',
  (method) => {
    const seasons = method === 'open' ? 100 : 300
    expect(study(IN_RUNS, { method, ...ROBUST }, seasons).coverage).toBeGreaterThanOrEqual(0.9)
    expect(study(IN_RUNS, { method }, seasons).coverage).toBeLessThan(0.85)
  },
)

test('with no runs, robust limits are under a quarter wider', () => {
  const [published, robust] = [{}, ROBUST].map((options) => study({ periods: 15, noise: 0.15 }, options, 300).ratio)
  expect(robust / published).toBeLessThan(1.25)
})

test.each(['leslie', 'delury', 'ml', 'open'])(
  'robust %s limits keep the estimate and hold the published limits',
  (method) => {
    const series = seriesOf(IN_RUNS, seededRandom(4))
    const [published, robust] = [{}, ROBUST].map((options) => fitSeries(series, { method, ...options }))
    expect(robust.n0.estimate).toBe(published.n0.estimate)
    expect(robust.n0.lower).toBeLessThan(published.n0.lower)
    expect(robust.n0.upper ?? Infinity).toBeGreaterThan(published.n0.upper)
    expect([published.interval, robust.interval]).toEqual(['default', 'robust'])
  },
)

test('lags are counted in time: their unit does not matter, and a pause does', () => {
  const { periods, ...rest } = numberedSeries(catchesOf(IN_RUNS, seededRandom(4)))
  const width = (stepOf) =>
    widthOf(fitSeries({ ...rest, periods: periods.map((period, at) => ({ ...period, step: stepOf(at) })) }, ROBUST))
  expectNear(
    width((at) => 7 * at),
    width((at) => at),
  )
  expect(width((at) => at + 30 * Math.floor(at / 3))).toBeLessThan(0.9 * width((at) => at))
})

test.each([
  ['variable-q', { stock: 100_000, periods: 5, removed: 0.8, noise: 0 }, 300],
  ['open', { stock: 200, periods: 20, removed: 0.8, noise: 0 }, 100],
])('robust %s limits hold where the published ones are at their worst', (method, setting, seasons) => {
  expect(coverageStudy({ method, ...ROBUST }, [setting], seasons)[0].coverage).toBeGreaterThanOrEqual(0.9)
})

test('the standard error of ml on three passes is near that of the exact likelihood’s inverse Hessian', () => {
  expectNear(fitOf([100, 50, 26], { method: 'ml' }).n0.se, 10.39, 0.1)
})

const DYING = dying(10_000, 0.02, 0.06, 20).catches.map((caught, at) => caught * (1 + 0.04 * Math.sin(2.4 * at)))

test('a range for natural mortality reaches the limits of the stock and of what is left', () => {
  const at = (mortality, more) => fitOf(DYING, { method: 'open', mortality, ...more })
  const ranged = at(0.02, { mortalityRange: [0.01, 0.03] })
  expect(ranged.n0.estimate).toBe(at(0.02).n0.estimate)
  expectNear(ranged.n0.lower, at(0.01).n0.lower, 0.01)
  expectNear(ranged.n0.upper, at(0.03).n0.upper, 0.01)
  expect(ranged.remaining.lower).toBeLessThan(at(0.01).remaining.estimate)
  expect(codesOf(at(0.02, { mortalityRange: [0.015, 0.063] }))).toContain('wide-interval')
  expect(at(0.02, { mortalityRange: [0.03, 0.04] }).notes[0].key).toBe('note.mortalityOutside')
  expect(at(0.02, ROBUST).open.mortalityRange).toEqual([0.01, 0.04])
  expect(at(0.02, { ...ROBUST, mortalityRange: [0.02, 0.02] }).open.mortalityRange).toBeNull()
  expect(at('fit', { mortalityRange: [0.05, 0.06] }).open.mortality).toBeGreaterThanOrEqual(0.05 - 1e-12)
})

test('the limits of the open model hold its estimates, on flat ridges too', () => {
  const random = seededRandom(2)
  for (const at of indices(40)) {
    const series = seriesOf({ periods: 14, fishing: 0.3 + 2 * random.uniform() }, random)
    const { n0, account } = fitSeries(series, { method: 'open', mortality: at % 4 ? 'fit' : 0.02, exponents: 'fit' })
    for (const { estimate, lower, upper } of [n0, account.opening, account.left].filter(
      (one) => one.estimate !== null,
    )) {
      expect(estimate).toBeGreaterThanOrEqual(lower)
      expect(estimate).toBeLessThanOrEqual(upper ?? Infinity)
    }
  }
})
