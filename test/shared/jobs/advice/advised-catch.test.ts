import { expect, test } from 'vitest'
import { advise } from '#shared/jobs/advice/advise'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { seededRandom } from '#shared/maths/random'
import { indices, sum } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { numberedSeries } from '#shared/reading/series/series'
import { dayFrom, isoDate } from '#shared/table/calendar'
import { english, EXERCISE, expectNear, fitOf, optionsOf } from '../../../support/fits'
import { advisedOn, daily, seasonsCsv, weekly, wobbly } from '../../../support/seasons'

const BY = { by: ['Area', 'Year'] }
const twoYears = (before, now, first = 20) =>
  seasonsCsv([
    ['North', 2022, before],
    ['North', 2023, now, first],
  ])
const GROWN = twoYears(wobbly(1000), wobbly(2500))

test('catch options give the chance of leaving too little, which at the advised catch is the accepted risk', async () => {
  const { advice, text } = await advisedOn(GROWN, BY, { escapement: 1500 })
  const chances = advice.catchOptions.map(({ chanceBelow }) => chanceBelow)
  expect(chances[3]).toBeCloseTo(0.1, 1)
  expect(chances[5]).toBeGreaterThan(chances[3])
  expect(text).toContain('Chance of too little')
})

test('with no rule there is no catch, by any name', async () => {
  const { advice, text } = await advisedOn(GROWN, BY)
  expect(advice).toMatchObject({ advised: null, quotaByIndex: null, quotaByRate: null, withheld: 'noRule' })
  expect(text).toContain('No quota is given, as no rule has been set.')
  expect(text).not.toContain('Catch options')
})

test.each([0.1, 0.25, 0.025])(
  'at a risk of %s, the target is taken of the limit that leaves that tail',
  async (risk) => {
    const { advice } = await advisedOn(daily(EXERCISE), {}, { targetRate: 0.5, risk })
    expectNear(advice.advised.quota, 0.5 * fitOf(EXERCISE, { level: 1 - 2 * risk }).n0.lower)
    expectNear(advice.advised.share, advice.advised.quota / fitOf(EXERCISE).n0.estimate)
  },
)

test.each([
  [{ targetRate: 0.6, escapement: 1500 }, 'escapement', 1000],
  [{ targetRate: 0.3, escapement: 1500 }, 'target', 750],
  [{ escapement: { share: 0.4 } }, 'escapement', 1500],
  [{ targetRate: 0.6, lastQuota: 600 }, 'rise', 720],
  [{ lastQuota: 600, maxRise: 2 }, 'index', 1500],
  [{ lastQuota: 5000 }, 'lower-limit', 2500],
  [{ escapement: 9000 }, 'escapement', 0],
])('the least that %j allows is set by %s', async (rules, basis, quota) => {
  const { advice } = await advisedOn(twoYears(weekly(1000), weekly(2500)), BY, rules, { method: 'ml' })
  expect(advice.advised).toMatchObject({ basis, quota: expect.closeTo(quota, 0) })
})

test('an unacceptable fit is advised from the catch rate alone, and never above its catch', async () => {
  const flat = [50, 48, 53, 49, 52, 51]
  const { advice, text } = await advisedOn(twoYears(flat, flat), BY, { lastQuota: 900 })
  expect(advice.advised).toMatchObject({ quota: 303, basis: 'lower-limit', share: null })
  expect(text).toContain('its share of the stock is unknown')
  // A further rule must never loosen the advice, so one that cannot be checked withholds it.
  expect((await advisedOn(twoYears(flat, flat), BY, { lastQuota: 900, targetRate: 0.5 })).advice).toMatchObject({
    advised: null,
    withheld: 'noEstimate',
  })
})

test('a season in progress is held against the same weeks, less any excluded in either', async () => {
  const early = weekly(1000).slice(0, 5)
  const whole = await advisedOn(twoYears(weekly(1000), early), BY, { lastQuota: 100 })
  expect(whole.advice.quotaByIndex).toMatchObject({ periods: 5, ratio: { estimate: expect.closeTo(1, 9) } })
  expect(whole.blocks[0].text).toContain('may not be over (5 weeks against 12')
  const gale = await advisedOn(
    twoYears(weekly(1000), early.with(2, 1)),
    BY,
    { lastQuota: 100 },
    { exclusions: [{ group: 'north\u001f2023', period: '22' }] },
  )
  expect(gale.advice.quotaByIndex).toMatchObject({ periods: 4, ratio: { estimate: expect.closeTo(1, 9) } })
})

test('days are matched by the stretch of the year that both seasons cover', async () => {
  const rows = (year, days) => days.map((day) => `${isoDate(dayFrom(year, 6, 1) + day)},${100 - 2 * day},1`)
  const csv = ['Date,Catch,Effort', ...rows(2022, indices(40)), ...rows(2023, [0, 2, 4, 6, 8])].join('\n')
  expectNear((await advisedOn(csv, { by: [':year'] }, { lastQuota: 100 })).advice.quotaByIndex.ratio.estimate, 1)
})

/** Two years of one stock, in rows `step` days apart. The year that is `closed` has no rows for those turns. */
function withClosure(step, count, closed, [from, to]) {
  const rows = [2022, 2023].flatMap((year) => {
    const turns = indices(count).filter((turn) => year !== closed || turn < from || turn >= to)
    return weekly(1000, turns.length, 1.2 / count).map(
      (caught, at) => `${isoDate(dayFrom(2022, 5, 1) + 364 * (year - 2022) + step * turns[at])},${caught},1`,
    )
  })
  return advisedOn(['Date,Catch (t),Effort', ...rows].join('\n'), { by: [':year'] }, { lastQuota: 100 })
}

test('dated weeks that were closed in either season are left out of both', async () => {
  const rates = weekly(1000, 12, 0.1)
  const [paused, whole] = [sum(rates.slice(0, 6)), sum([...rates.slice(0, 5), rates[11]])]
  const [now, before] = await Promise.all([2023, 2022].map((year) => withClosure(7, 12, year, [5, 11])))
  expect(now.advice.quotaByIndex).toMatchObject({ periods: 6, ratio: { estimate: expect.closeTo(paused / whole, 9) } })
  expect(before.advice.quotaByIndex).toMatchObject({
    periods: 6,
    paused: false,
    ratio: { estimate: expect.closeTo(whole / paused, 9) },
  })
  expect([now.advice.unfinished, before.advice.unfinished]).toEqual([null, null])
})

test.each([
  ['weeks', 7, 12, [3, 7]],
  ['days', 1, 40, [10, 24]],
])(
  'a closure among %s flatters the catch rate of an unchanged stock, and earns no rise',
  async (_, step, count, closure) => {
    const { advice, text } = await withClosure(step, count, 2023, closure)
    expect([advice.quotaByIndex.ratio.estimate > 1.1, advice.advised.quota]).toEqual([true, 100])
    expect(text).toContain('with no rise, as fishing paused')
    expect(text).toContain('less fished down afterwards')
  },
)

test('gaps between irregular trips are no pause', async () => {
  const trips = { 2022: [0, 1, 4, 6, 11, 12, 15, 17, 20, 24, 25, 30], 2023: [0, 2, 3, 7, 17, 18, 21, 23, 28, 30] }
  const rows = Object.entries(trips).flatMap(([year, days]) =>
    days.map((day) => `${isoDate(dayFrom(Number(year), 6, 1) + day)},${100 - day},1`),
  )
  const { advice } = await advisedOn(['Date,Catch,Effort', ...rows].join('\n'), { by: [':year'] }, { lastQuota: 100 })
  expect(advice.quotaByIndex).toMatchObject({ periods: 10, paused: false })
})

test('weekends and excluded weeks are no pause', async () => {
  const weekdays = (year) =>
    indices(60)
      .map((day) => dayFrom(year, 6, 1) + day)
      .filter((day) => (day + 3) % 7 < 5)
  const rows = [2022, 2023].flatMap((year) => weekdays(year).map((day, at) => `${isoDate(day)},${100 - at},1`))
  const daysOff = await advisedOn(['Date,Catch,Effort', ...rows].join('\n'), { by: [':year'] }, { lastQuota: 100 })
  expect(daysOff.advice.quotaByIndex).toMatchObject({ paused: false, ratio: { estimate: expect.closeTo(1, 1) } })
  expect(daysOff.advice.quotaByIndex.periods).toBeGreaterThan(40)
  const exclusions = ['21', '22'].map((period) => ({ group: 'north\u001f2023', period }))
  const { advice } = await advisedOn(twoYears(wobbly(1000), wobbly(1100)), BY, { lastQuota: 100 }, { exclusions })
  expect([advice.quotaByIndex.paused, advice.advised.quota]).toEqual([false, expect.closeTo(110, 6)])
})

test('a last quota that is a thousandfold from the catch is asked about', async () => {
  const said = async (lastQuota) =>
    (await advisedOn(GROWN, BY, { lastQuota })).blocks[0].text.includes('Check the quota’s unit')
  expect(await Promise.all([1.5, 1500, 1_500_000].map(said))).toEqual([true, false, true])
})

test('a later opening is named, and a season long ago is not last season', async () => {
  const later = await advisedOn(twoYears(wobbly(1000), wobbly(900), 25), BY, { lastQuota: 700 })
  expect([later.advice.quotaByIndex.ratio.estimate > 1.2, later.advice.advised.quota]).toEqual([true, 700])
  expect(later.text).toMatch(/no target or threshold holds it back.*opened later than the last/)
  expect((await advisedOn(twoYears(wobbly(1000), wobbly(1000), 21), BY, { lastQuota: 500 })).advice.advised.quota).toBe(
    500,
  )
  const apart = seasonsCsv([
    ['North', 2013, wobbly(1000)],
    ['North', 2024, wobbly(1000)],
  ])
  const { advice, fishery } = await advisedOn(apart, BY, { lastQuota: 100 })
  expect([advice.quotaByIndex, advice.withheld, fishery.areas[0].stockBefore]).toEqual([null, 'noSeasonBefore', null])
})

const AREAS = [
  ['North', 2022, weekly(1000)],
  ['North', 2023, weekly(900)],
  ['South', 2022, weekly(200)],
  ['South', 2023, weekly(220)],
]

test('each area has its own rules, takes the default for the rest, and counts in the total', async () => {
  const areas = [
    { key: 'north', lastQuota: 400, area: 10 },
    { key: 'south', lastQuota: 150 },
  ]
  const { fishery, blocks } = await advisedOn(seasonsCsv(AREAS), BY, { targetRate: 0.5, areas }, { method: 'ml' })
  expect(
    fishery.areas.map(({ advice }) => [
      advice.advised.basis,
      Math.round(advice.advised.quota),
      advice.density !== null,
    ]),
  ).toEqual([
    ['index', 360, true],
    ['target', 110, false],
  ])
  expect(fishery.total).toMatchObject({ quota: expect.closeTo(470, 0), opening: { estimate: expect.closeTo(1120, 2) } })
  const [total, north, south] = blocks[0].title.match(/\d+(?=\st)/g).map(Number)
  expect(total).toBe(north + south)
})

test('an amount that serves several areas is warned of, and so is a fraction taken as an amount', async () => {
  const { fishery } = await advisedOn(seasonsCsv(AREAS), BY, { lastQuota: 400, escapement: 0.4 })
  expect(fishery.warnings.map(english.say).join(' ')).toMatch(
    /“Last quota” is 400 for each of 2 areas.*For a share of the stock, write 40%/,
  )
})

test('an area that was not fished lately gets no advice, and vessels are not totalled', async () => {
  const { fishery } = await advisedOn(seasonsCsv(AREAS.slice(0, 3)), BY, { targetRate: 0.5 })
  expect([fishery.total, fishery.areas.map(({ advice }) => advice.withheld)]).toEqual([null, [null, 'oldSeason']])
  expect(
    (await advisedOn(seasonsCsv(AREAS).replace('Area', 'Vessel'), { by: ['Vessel', 'Year'] }, { targetRate: 0.5 }))
      .fishery.total,
  ).toBeNull()
})

test('a catch option above the stock shows a rate above 100% inside its limits', async () => {
  const [{ rate }] = (await advisedOn(daily(EXERCISE), {}, { catchOptions: [1280] })).advice.catchOptions
  expect(rate.lower < rate.estimate && rate.estimate > 1 && rate.estimate < rate.upper).toBe(true)
})

test('the advised catch passes the target in about as many seasons as the risk says', () => {
  const noise = { random: seededRandom(5), variation: 0.1, counts: false }
  const settings = adviceSchema.parse({ targetRate: 0.5, risk: 0.2 })
  const passed = indices(400).filter(() => {
    const series = numberedSeries(
      deplete(
        1000,
        0.09,
        indices(12).map(() => 1),
        {},
        noise,
      ),
    )
    const stocks = { groups: [series], units: { stock: 't' }, species: [] }
    return advise(stocks, series, optionsOf(), settings).advised.quota > 500
  })
  expect(passed.length).toBeGreaterThan(50)
  expect(passed.length).toBeLessThan(105)
})

const overYears = (stocks, years = [2021, 2022, 2023]) =>
  advisedOn(seasonsCsv(stocks.map((stock, at) => ['North', years[at], wobbly(stock)])), BY, { targetRate: 0.4 })

test('a stock that keeps falling is named, with the share that the advice would take after another fall', async () => {
  const { advice, text } = await overYears([1000, 800, 640])
  expect(text).toContain('The stock has fallen 2 seasons in a row, by 36% since 2021.')
  expect(text).toContain(`the advised catch would take ${Math.round((100 * advice.advised.share) / 0.8)}% of it`)
})

test.each([
  ['one fall', [800, 1000, 640]],
  ['a recovery', [1000, 640, 700]],
  ['falls within the limits', [1000, 990, 980]],
  ['falls across a year with no data', [1000, 800, 640], [2019, 2022, 2023]],
])('nothing is made of %s', async (_, stocks, years) => {
  expect((await overYears(stocks, years)).text).not.toMatch(/has fallen|goes on falling/)
})

test.each([
  [['North Bank Landings (t)', 'South Bank Landings (t)'], 'North Bank', 'South Bank'],
  [['Catch_Zone_1', 'Catch_Zone_2'], 'Zone 1', 'Zone 2'],
  [['Catch 1', 'Catch 2'], 'Catch 1', 'Catch 2'],
])('the advice calls the columns %j by their own words', async (columns, first, second) => {
  const rows = wobbly(1000).map((caught, week) => [week + 1, caught, caught / 2, 1])
  const csv = [['Week', ...columns, 'Effort'], ...rows].join('\n')
  const { text } = await advisedOn(csv, { catch: columns, each: true }, { targetRate: 0.4 })
  expect(text).toMatch(new RegExp(`in ${first} and [^"]* in ${second}\\.`))
})

test('a sentence names a numbered area with its header, and a titled one without its heading', async () => {
  const { text } = await advisedOn(seasonsCsv(['15', 'Bed: Mill'].map((area) => [area, 2023, wobbly(1000)])), BY, {
    targetRate: 0.4,
  })
  expect(text).toMatch(/t in Area 15 and [\d.]+ t in Mill\./)
})

test('no change is measured from a season whose rows are in doubt', async () => {
  const before = async (catches) => (await advisedOn(twoYears(catches, wobbly(1000)), BY)).fishery.areas[0].stockBefore
  expect(await before(wobbly(1000))).toBeCloseTo(1000, -2)
  expect(await before(wobbly(1000).with(4, ''))).toBeNull()
})

test('no area’s worst case is above its case of hyperstability', async () => {
  const noisy = weekly(900).map((caught, week) => caught * (1 + 0.12 * Math.sin(2.4 * week)))
  const csv = seasonsCsv([
    ['North', 2023, noisy],
    ['South', 2023, wobbly(10_000, 14)],
  ])
  const { text } = await advisedOn(csv, BY, { targetRate: 0.4, total: 'no' }, { interval: 'robust' })
  const [gathering, worst] = [...text.matchAll(/would be [\d,.]+ t in North and ([\d,.]+) t in South/g)].map(
    ([, tonnes]) => Number(tonnes.replace(',', '')),
  )
  expect(worst).toBeLessThanOrEqual(gathering)
})
