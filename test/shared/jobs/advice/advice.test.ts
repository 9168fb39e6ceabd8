import { expect, test } from 'vitest'
import { cpueIndex } from '#shared/jobs/advice/cpue-index'
import { densityOf } from '#shared/jobs/advice/density'
import { planExperiment } from '#shared/jobs/advice/planning'
import { seasonRows } from '#shared/jobs/advice/seasons'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { workOut } from '#shared/jobs/advice/worksheet'
import { worksheetSchema } from '#shared/jobs/advice/worksheet-settings'
import { sumIntervals } from '#shared/maths/interval'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { wordsFor } from '#shared/present/blocks/words'
import { worksheetBlocks } from '#shared/present/views/worksheet-view'
import { EXERCISE_RATES } from '#shared/project/examples/examples'
import { analysisSchema } from '#shared/project/items'
import { numberedSeries } from '#shared/reading/series/series'
import { calibration } from '../../../studies/chances'
import { english, EXERCISE, expectNear, fitOf, numbersIn, optionsOf, stocksOf } from '../../../support/fits'
import { latestAdvice } from '../../../support/seasons'

const ML = optionsOf({ method: 'ml' })
const exact = (stock) =>
  deplete(
    stock,
    0.1,
    indices(10).map(() => 1),
  )
const years = (...seasons) =>
  stocksOf(
    [
      'year,week,catch (t),effort',
      ...seasons.flatMap((catches, year) => catches.map((caught, week) => `${1987 + year},${week + 1},${caught},1`)),
    ].join('\n'),
    { by: ['year'] },
  )

async function adviceFor(seasons, settings, options = ML) {
  const stocks = await years(...seasons)
  const analysis = analysisSchema.parse({ dataset: '', options, advice: settings })
  const { advice, blocks } = latestAdvice(wordsFor(english, stocks), stocks, analysis)
  return { ...advice, blocks }
}

test('Polovina’s Table 5 gives 4,062 fish, 1,354 a nautical mile and 10,156 a square one', () => {
  const stock = sumIntervals([1066, 583, 2007].map((estimate) => ({ estimate, lower: estimate, upper: null })))
  const { total, perLength, perArea, biomass } = densityOf(stock, {
    catchShare: 0.9,
    contour: 3,
    area: 0.4,
    meanWeight: 2,
  })
  expect([total, perLength, perArea, biomass].map(({ estimate }) => Math.round(estimate))).toEqual([
    4062, 1354, 10_156, 8124,
  ])
})

test('Miller and Mohn’s quota: 60% of 1,000 t is 600 t', async () => {
  expectNear((await adviceFor([exact(1000)], { targetRate: 0.6 })).quotaByRate.estimate, 600)
})

test('the quota follows the ratio of mean CPUE, for the season or a part of it', async () => {
  expectNear((await adviceFor([exact(1000), exact(1200)], { lastQuota: 600 })).quotaByIndex.quota.estimate, 720)
  expectNear(
    (
      await adviceFor(
        [
          [9, 8, 4, 2],
          [9, 8, 6, 3],
        ],
        { lastQuota: 100, indexFrom: 3 },
      )
    ).quotaByIndex.quota.estimate,
    150,
  )
})

test('mean CPUE is weighted by effort, and its limits hold the true mean', () => {
  const whole = { indexFrom: null, indexTo: null }
  expect(cpueIndex(numberedSeries([90, 2], [9, 1]).periods, whole, 0.95).estimate).toBe(9.2)
  const random = seededRandom(2)
  const held = indices(1000).filter(() => {
    const { lower, upper } = cpueIndex(
      numberedSeries(indices(12).map((week) => (100 - 5 * week) * random.lognormal(0.2))).periods,
      whole,
      0.95,
    )
    return lower < 72.5 && 72.5 < upper
  })
  expect(held.length).toBeGreaterThan(920)
  expect(held.length).toBeLessThan(980)
})

test('production is next year’s stock less what was left, and needs two usable fits', async () => {
  const stocks = await years(exact(1000), exact(1200), exact(900).toReversed())
  const rows = seasonRows(stocks, stocks.groups[0], ML, adviceSchema.parse({}))
  expectNear(rows[0].production.estimate, 1200 - 1000 / Math.E)
  expect(rows.slice(1).map(({ production }) => production)).toEqual([null, null])
})

test('the catch and periods left run down to the threshold and to the target', async () => {
  const { thresholds, status } = await adviceFor([exact(1000)], { escapement: 1000 * Math.exp(-1.5), targetRate: 0.7 })
  expectNear(thresholds[0].periodsLeft.estimate, 5, 0.002)
  expectNear(thresholds[1].catchLeft.estimate, 1000 / Math.E - 300)
  expect(status).toBe('within')
  expect((await adviceFor([exact(1000)], { targetRate: 0.5 })).status).toBe('over')
})

test('the chance of being below a limit is that limit’s own tail', async () => {
  const { remaining } = fitOf(EXERCISE, { level: 0.7 })
  expectNear(
    (await adviceFor([EXERCISE], { escapement: remaining.lower }, optionsOf())).thresholds[0].chance,
    0.15,
    0.03,
  )
})

test('of seasons given about 20%, about 20% are past the threshold', () => {
  const band = calibration({ method: 'leslie' }, 9000).find(({ from }) => from === 0.15)
  expect(band.seasons).toBeGreaterThan(200)
  expect(Math.abs(band.passed - band.stated)).toBeLessThan(0.06)
})

test('status is unknown with no reference point, and advice on an unacceptable fit says so first', async () => {
  expect((await adviceFor([EXERCISE], {})).status).toBe('unknown')
  const { blocks, status } = await adviceFor(
    [[60, 41, 58, 44, 47]],
    { targetRate: 0.5, escapement: 100, widthGoal: 0.5, area: 2 },
    optionsOf(),
  )
  expect([status, blocks[0].title]).toEqual(['unknown', 'These data cannot support a quota.'])
  expect(numbersIn(blocks).every(Number.isFinite)).toBe(true)
})

test('a rising catch rate’s huge lower limit never becomes a quota', async () => {
  const { result, quotaByRate, thresholds } = await adviceFor(
    [[50, 48, 53, 49, 52, 51]],
    { targetRate: 0.5 },
    optionsOf(),
  )
  expect(result.n0.lower).toBeGreaterThan(5 * 303)
  expect([quotaByRate, thresholds]).toEqual([{ estimate: null, lower: 303 / 2, upper: null }, []])
})

test('a narrower goal needs more periods, and one that is met needs none', async () => {
  const needed = async (widthGoal) => (await adviceFor([EXERCISE], { widthGoal }, optionsOf())).precision
  const [loose, tight] = [await needed(0.6), await needed(0.3)]
  expect(await needed(2)).toEqual({ even: 0, assured: 0 })
  expect(0 < loose.even && loose.even <= loose.assured && loose.assured < tight.assured).toBe(true)
})

test('a planned experiment reaches its goal in most fresh seasons', () => {
  const { periods, effort } = planExperiment(5000, 0.002, 0.15, 0.5)[1]
  const efforts = indices(periods).map(() => effort)
  const noise = { random: seededRandom(99), variation: 0.15, counts: true }
  const met = indices(500)
    .map(() => fitOf(deplete(5000, 0.002, efforts, {}, noise), {}, efforts).n0)
    .filter(({ estimate, lower, upper }) => upper !== null && upper - lower <= 0.5 * estimate)
  expect(met.length).toBeGreaterThan(370)
  expect(met.length).toBeLessThan(490)
})

test('potential yield in its three forms, at a = 0.5 and 0.3', () => {
  const { yields } = workOut(
    worksheetSchema.parse({ biomass: 1000, naturalMortality: 0.4, totalMortality: 0.6, annualCatch: 100 }),
    null,
  )
  expect(yields.map(({ amounts }) => amounts.map(({ estimate }) => estimate))).toEqual([
    [200, 120],
    [300, 180],
    [250, 150],
  ])
})

test('exercise 2: zeros and rising pairs are explained, and nothing is infinite', () => {
  const sheet = worksheetSchema.parse({ rates: EXERCISE_RATES, ratesMortality: 0.01 })
  const result = workOut(sheet, null)
  expect(result.pairs.map(({ trouble }) => trouble)).toEqual([
    'rising',
    null,
    'rising',
    null,
    'rising',
    null,
    'rising',
    'zero',
    'zero',
    'rising',
    'rising',
  ])
  expectNear(result.pairs[1].z, 0.5 * Math.log(31.37 / 13.73))
  expectNear(result.series.fishing, result.series.z - 0.01)
  const blocks = worksheetBlocks(english, result, sheet, false)
  expect(numbersIn([result, blocks]).every(Number.isFinite)).toBe(true)
  expect(JSON.stringify(blocks)).toMatch(/1 rate of zero was left out.*The rate rose.*zero has no logarithm/)
})
