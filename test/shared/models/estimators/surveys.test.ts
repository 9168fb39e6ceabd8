import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices, sum } from '#shared/maths/summaries'
import { prepareSeason } from '#shared/models/assessment/assess'
import { compareTerms } from '#shared/models/estimators/pooled/compare-terms'
import { surveyStudy } from '../../../studies/surveys'
import { codesOf, expectNear, fitOf, fitSeries, optionsOf } from '../../../support/fits'
import { asApp, asGiven } from '../../../support/readings'

const ROBUST = { interval: 'robust' }
const WARY = [463, 128, 87, 78, 41, 31]

test('generalized removal is moran with one probability and schnute with two, and AIC finds the first pass to differ', () => {
  const otis = (otisK) => fitOf(WARY, { method: 'otis', otisK })
  expectNear(otis(1).n0.estimate, fitOf(WARY, { method: 'moran' }).n0.estimate)
  expectNear(otis(2).n0.estimate, fitOf(WARY, { method: 'schnute' }).n0.estimate)
  expect(otis(null).probabilities).toBeGreaterThan(1)
  expect(otis(5).reason.key).toBe('reason.tooFewPeriods')
})

test('sample coverage finds an even stock exactly, and more than moran where animals differ', () => {
  expectNear(fitOf([512, 256, 128, 64, 32], { method: 'chao-chang' }).n0.estimate, 1024)
  const [coverage, moran] = ['chao-chang', 'moran'].map((method) => fitOf(WARY, { method }))
  expect(coverage.n0.estimate).toBeGreaterThan(moran.n0.estimate)
  expect(coverage.differing).toBeGreaterThan(0.3)
})

test('unequal effort is a finding whose remedy is a likelihood that uses it', () => {
  const [catches, efforts] = [
    [7500, 1250, 366],
    [2, 1, 0.5],
  ]
  const { verdict } = fitOf(catches, { method: 'moran' }, efforts)
  expect(verdict.findings.find(({ code }) => code === 'unequal-effort').remedies).toEqual([
    { kind: 'method', method: 'moran-effort' },
  ])
  expectNear(fitOf(catches, { method: 'moran-effort' }, efforts).n0.estimate, 10_000, 1e-3)
  expectNear(fitOf(WARY, { method: 'moran-effort' }).n0.estimate, fitOf(WARY, { method: 'moran' }).n0.estimate, 1e-5)
})

test('two animals are too few, and three passes say what they cannot show', () => {
  expect(fitOf([2, 0, 0], { method: 'carle-strub' }).verdict).toMatchObject({
    grade: 'marginal',
    findings: [{ code: 'few-animals' }, {}],
  })
  expect(fitOf([100, 42, 17], { method: 'carle-strub' }).verdict).toMatchObject({
    grade: 'acceptable',
    findings: [{ wording: 'untested-passes' }],
  })
})

test.each([200, 5000])(
  'robust limits hold a stock of %d when capture probability varies, and the published ones do not',
  (stock) => {
    const setting = { stock, variation: 0.2 }
    const robust = surveyStudy(setting, { method: 'carle-strub', ...ROBUST }, 300)
    expect(robust.coverage).toBeGreaterThanOrEqual(0.9)
    expect(robust.finite).toBeGreaterThan(0.8)
    expect(surveyStudy(setting, { method: 'carle-strub' }, 300).coverage).toBeLessThan(0.8)
  },
)

test('a survey’s samples together show a probability that falls, and pooled limits then hold', () => {
  const setting = { sites: 20, first: 0.6, later: 0.45 }
  expect(surveyStudy(setting, { method: 'carle-strub' }, 10).acceptable).toBeLessThan(0.1)
  expect(surveyStudy({ sites: 20 }, { method: 'carle-strub' }, 10).acceptable).toBeGreaterThan(0.75)
  for (const options of [{ laterPasses: true }, ROBUST])
    expect(
      surveyStudy({ ...setting, onePass: 0.2 }, { method: 'pooled', ...options }, 20).coverage,
    ).toBeGreaterThanOrEqual(0.9)
})

const rowsOf = (samples) => [
  ['Site', 'Stage', 'Width', 'Pass', 'Count'],
  ...samples.flatMap(([site, stage, width, catches]) =>
    catches.map((caught, pass) => [site, stage, width, pass + 1, caught]),
  ),
]
async function pooledOf(samples, options = {}) {
  const { stocks } = await asGiven(rowsOf(samples), { by: ['Site', 'Stage'] })
  return stocks.groups.map((series) => fitSeries(series, { method: 'pooled', ...options }))
}

const EXACT = [
  ['A', 'fry', 3, [80, 40, 20]],
  ['B', 'fry', 4, [40, 20]],
  ['C', 'fry', 5, [30]],
  ['D', 'fry', 5, [0, 0]],
  ['A', 'parr', 3, [96, 24, 6]],
  ['C', 'parr', 5, [30]],
]

test('pooled gives one-pass and empty samples the probability of their class', async () => {
  const fits = await pooledOf(EXACT, { pBy: ['stage'] })
  expect(fits.map(({ n0 }) => Number(n0.estimate.toFixed(4)))).toEqual([160, 80, 60, 0, 128, 40])
  expectNear(fits[3].n0.upper, Math.log(0.025) / Math.log(0.25), 1e-4)
  expect(fits[2].verdict.findings).toContainEqual(expect.objectContaining({ wording: 'one-pass' }))
})

test('pooled finds a lower probability after the first pass', async () => {
  const fits = await pooledOf(
    [
      ['A', 'fry', 3, [600, 160, 96]],
      ['B', 'fry', 3, [60]],
    ],
    { laterPasses: true },
  )
  expectNear(fits[1].n0.estimate, 100, 1e-4)
  expectNear(fits[1].pooled.laterChance, 0.4, 1e-4)
  expect((await pooledOf(EXACT.slice(1, 3), { laterPasses: true }))[0].reason.key).toBe('reason.laterNeedsThree')
})

test('a class that does not fall, was never fished twice, or came all at once says so, and spares the rest', async () => {
  const fits = await pooledOf(
    [EXACT[0], ['A', 'rising', 3, [5, 9, 14]], ['B', 'once', 3, [7]], ['A', 'easy', 3, [4, 0, 0]]],
    { pBy: ['Stage'] },
  )
  expectNear(fits[0].n0.estimate, 160, 1e-4)
  expect(fits.slice(1, 3).map(({ reason }) => reason.key)).toEqual(['reason.classNoDecline', 'reason.classUnmeasured'])
  expect([fits[3].n0.estimate, fits[3].n0.upper > 5, codesOf(fits[3])[0]]).toEqual([4, true, 'few-animals'])
})

test('the comparison finds the terms that matter, and a survey with one-pass sites starts with them', async () => {
  const random = seededRandom(1)
  const samples = indices(30).flatMap((site) =>
    ['fry', 'parr'].map((stage) => {
      const catches = []
      for (const pass of indices(site < 4 ? 1 : 3))
        catches[pass] = random.binomial(80 - sum(catches), stage === 'fry' ? 0.4 : 0.7)
      return [`S${site}`, stage, 2 + (site % 7), catches]
    }),
  )
  const { stocks, fits } = await asApp(rowsOf(samples), { by: ['Site', 'Stage'] })
  const terms = compareTerms(prepareSeason(stocks.groups[0], optionsOf()).season, optionsOf(), stocks.shape)
  expect([terms.length, terms[0].pBy]).toEqual([8, ['Stage']])
  expect(terms.find(({ pBy }) => pBy.length === 0).excess).toBeGreaterThan(20)
  expect(fits()[0]).toMatchObject({ method: 'pooled', q: { estimate: expect.closeTo(0.4, 1) } })
})
