import { describe, expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices, sumOf } from '#shared/maths/summaries'
import { findPulses } from '#shared/models/assessment/find-pulses'
import { numberedSeries } from '#shared/reading/series/series'
import { codesOf, english, expectNear, fitSeries, optionsOf, stocksOf } from '../../../support/fits'
import { manyYears, oneFleet, openCsv, openSeason, TWO_FLEETS } from '../../../support/open-seasons'

const OPEN = { method: 'open', mortality: 0.02 }
const fit = (series, options = {}) => fitSeries(series, { ...OPEN, ...options })
const seriesOf = async (season, monthly) =>
  (await stocksOf(openCsv(season, monthly), { fleet: 'Fleet', by: [] })).groups[0]
const findingOf = ({ verdict }, code) => verdict.findings.find((finding) => finding.code === code)

describe('fleets', () => {
  const fleets = [
    { name: 'Trawl', q: 0.0006 },
    { name: 'Jig', q: 0.03, effort: 6, stockExponent: 0.8, from: 6 },
    { name: 'Pots', q: 0.00002, effort: 400, effortExponent: 0.9, to: 20 },
  ]

  test.each(['1,1,0.9,1,1,0.8', 'fit'])('three keep their own catchability, with exponents %s', async (exponents) => {
    const { n0, open } = fit(await seriesOf(openSeason({ fleets })), { exponents })
    expectNear(n0.estimate, 50_000, 1e-3)
    expect(open.fleets.map(({ name }) => name)).toEqual(['Trawl', 'Pots', 'Jig'])
    for (const { name, q, stockExponent = 1 } of fleets) {
      const fitted = open.fleets.find((one) => one.name === name)
      expectNear(fitted.q, q, 0.02)
      expectNear(fitted.stockExponent, stockExponent, 0.002)
    }
  })

  test('added efforts lower the grade only where their mix changes', async () => {
    const gradeWith = async (jig) => {
      const series = await seriesOf(openSeason({ fleets: [{}, { name: 'Jig', q: 0.003, effort: 6, ...jig }] }))
      return findingOf(fitSeries(series, { method: 'leslie' }), 'fleets-added')
    }
    expect(await gradeWith({})).toMatchObject({ grade: 'acceptable' })
    expect(await gradeWith({ to: 15 })).toMatchObject({ grade: 'marginal' })
  })

  test('each has its own scatter, and a method that adds their efforts says so', async () => {
    const series = await seriesOf(openSeason({ fleets: TWO_FLEETS, periods: 40 }))
    const [trawl, jig] = fit(series).open.fleets
    expect(jig.scatter).toBeGreaterThan(1.5 * trawl.scatter)
    expect(codesOf(fitSeries(series, { method: 'leslie' }))).toContain('fleets-added')
    expect(codesOf(fit(series))).not.toContain('fleets-added')
    expect(series.findings ?? []).toEqual([])
  })
})

test('an exit is recovered, and the account still adds up', () => {
  const season = openSeason({ moves: { 16: -6000 } })
  const { n0, open, account } = fit(oneFleet(season), { exits: ['16'] })
  expectNear(n0.estimate, 50_000, 1e-4)
  expectNear(open.exits[0].estimate, 6000, 1e-3)
  expectNear(account.left.estimate, season.remaining, 1e-3)
  const { opening, deaths, exits, caught, left } = account
  expectNear(opening.estimate - deaths.estimate - exits.estimate - caught, left.estimate)
})

test('an exit that the model was not told of is found, and stays marginal until it is confirmed', () => {
  const series = (moves) => oneFleet(openSeason({ moves, fleets: [{ noise: 0.05 }] }))
  const left = series({ 12: -8000 })
  expect(findingOf(fit(left), 'missed-exit')).toMatchObject({ params: { period: '12' }, remedies: [{ exit: '12' }] })
  expect(codesOf(fit(left, { exits: ['12'], guessedPulses: ['12'] }))).toContain('guessed-exit')
  expect(codesOf(fit(left, { exits: ['12'] })).filter((code) => code.endsWith('exit'))).toEqual([])
  expect(codesOf(fit(series({})))).not.toContain('missed-exit')
})

describe('counts', () => {
  const catches = [14, 9, 11, 6, 7, 3, 5, 2, 0, 3, 1, 0]

  test('Poisson errors fit zero catches, at the stock that a plain search of the likelihood finds', () => {
    const likelihood = (stock) => {
      const left = catches.map((_, at) => stock - sumOf(catches.slice(0, at), (one) => one))
      const q = sumOf(catches, (one) => one) / sumOf(left, (one) => one)
      return sumOf(catches, (caught, at) => caught * Math.log(q * left[at]) - q * left[at])
    }
    const best = indices(4000)
      .map((step) => 61.01 + step / 100)
      .reduce((a, b) => (likelihood(b) > likelihood(a) ? b : a))
    expectNear(fit(numberedSeries(catches), { mortality: 0, errors: 'poisson' }).n0.estimate, best, 1e-3)
    expect(fit(numberedSeries(catches), { mortality: 0 }).n0.estimate).toBeNull()
  })

  test('they refuse catches that are not counts', () => {
    const { verdict } = fit(numberedSeries(catches.map((one) => one + 0.5)), { errors: 'negbin' })
    expect(english.say(verdict.findings[0].params.reason)).toContain('whole animals')
  })
})

test('many years give each year’s recruits, mean stock and exploitation', async () => {
  const season = manyYears(5, 0)
  const { open } = fit(await seriesOf(season, true), { mortality: 0.08, pulses: season.pulses })
  expect(open.years.map(({ year }) => year)).toEqual([2001, 2002, 2003, 2004, 2005])
  for (const [at, year] of open.years.entries()) {
    const stocks = season.stocks.slice(12 * at, 12 * at + 12)
    expectNear(year.recruitment.estimate, season.recruits[at], 1e-3)
    expectNear(year.meanStock.estimate, sumOf(stocks, (stock) => stock) / 12, 1e-3)
    expectNear(year.exploitation.estimate, year.catch / (stocks[0] + season.recruits[at]), 1e-3)
  }
})

describe('the search for pulses', () => {
  const best = (moves) => findPulses(oneFleet(openSeason({ moves, fleets: [{ noise: 0.08 }] })), optionsOf(OPEN))[0]

  test('finds their number and timing, and marks them as guessed', () => {
    expect(best({ 10: 25_000, 21: 20_000 }).change).toMatchObject({ pulses: ['10', '21'], guessedPulses: ['10', '21'] })
    expect(best({}).pulses).toEqual([])
  })

  test('a near-equal model widens the limits, and a much worse one does not', () => {
    const series = oneFleet(openSeason({ moves: { 15: 5000 }, fleets: [{ noise: 0.15 }] }))
    const [alone, none, both] = [{ pulses: ['15'] }, {}, { pulses: ['15'], rivalPulses: ['none'] }].map((options) =>
      fit(series, options),
    )
    expect(both.n0.estimate).toBe(alone.n0.estimate)
    expectNear(both.n0.upper, Math.max(alone.n0.upper, none.n0.upper))
    expectNear(both.n0.lower, Math.min(alone.n0.lower, none.n0.lower))
    const plain = oneFleet(openSeason({ moves: { 15: 40_000 }, fleets: [{ noise: 0.05 }] }))
    expect(fit(plain, { pulses: ['15'], rivalPulses: ['none'] }).open.rivals).toEqual([])
  })
})

describe('a prior', () => {
  const early = oneFleet(openSeason({ periods: 5, fleets: [{ q: 0.0003, noise: 0.2 }] }))

  test('gives an upper limit where the catch rates give none, and says that it rests on the survey', () => {
    const result = fit(early, { prior: 55_000, priorCv: 0.3 })
    expect(result.open.prior.without.upper).toBeNull()
    expectNear(result.n0.estimate, 55_000, 0.1)
    expectNear(result.n0.upper, 55_000 * Math.exp(1.96 * Math.sqrt(Math.log1p(0.09))), 0.1)
    expect(codesOf(result)).toContain('rests-on-prior')
  })

  test('robust limits widen it, and leave the estimate alone', () => {
    const series = oneFleet(openSeason({ periods: 15, fleets: [{ noise: 0.15 }] }))
    const [plain, robust] = ['default', 'robust'].map(
      (interval) => fit(series, { prior: 65_000, priorCv: 0.2, interval }).n0,
    )
    expect(robust.estimate).toBe(plain.estimate)
    expect(robust.upper).toBeGreaterThan(plain.upper)
  })

  test('one in the wrong unit is said to be under the catch', () => {
    expect(findingOf(fit(early, { prior: 50, priorCv: 0.2 }), 'prior-conflict').wording).toBe('prior-below-catch')
  })

  test('a survey that sees half of the stock doubles it, and the doubt about that half widens it', () => {
    const [whole, half] = [{ prior: 60_000 }, { prior: 30_000, priorShare: 0.5, priorShareCv: 0.3 }].map(
      (options) => fit(early, { priorCv: 0.3, ...options }).n0,
    )
    expectNear(half.estimate, whole.estimate, 0.1)
    expect(half.upper / half.lower).toBeGreaterThan(1.3 * (whole.upper / whole.lower))
  })

  test('one that the season contradicts is unacceptable, and one that agrees is not doubted', () => {
    const series = oneFleet(openSeason({ fleets: [{ noise: 0.08 }] }))
    expect(findingOf(fit(series, { prior: 250_000, priorCv: 0.15 }), 'prior-conflict').grade).toBe('unacceptable')
    expect(codesOf(fit(series, { prior: 52_000, priorCv: 0.15 }))).not.toContain('prior-conflict')
  })

  test('past seasons lend their catchability to a young one', async () => {
    const random = seededRandom(2)
    const rows = [2020, 2021, 2022, 2023, 2024].flatMap((year) =>
      openSeason({ periods: year < 2024 ? 25 : 4, fleets: [{ noise: 0.08 }] }, random).rows.map(
        ({ period, caught, effort }) => [year, period, caught, effort],
      ),
    )
    const { groups } = await stocksOf(['Year,Week,Catch,Effort', ...rows].join('\n'), { by: ['Year'] })
    const { n0, open } = fit(groups.at(-1), { priorSeasons: true })
    expect(open.prior.catchability.seasons).toBeGreaterThanOrEqual(3)
    expectNear(open.prior.catchability.median, 0.001, 0.1)
    expectNear(n0.estimate, 50_000, 0.15)
    expect(n0.upper).toBeLessThan(75_000)
  })
})

test('a model that the data cannot determine says what to fix', () => {
  const series = oneFleet(openSeason({ periods: 20, fleets: [{ noise: 0.15 }] }))
  const { params } = findingOf(fit(series, { exponents: 'fit' }), 'undetermined')
  expect(english.say(params.fix)).toBe('the exponents')
})
