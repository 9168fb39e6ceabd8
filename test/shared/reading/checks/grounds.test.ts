import { expect, test } from 'vitest'
import { recentEffort } from '#shared/jobs/advice/projection'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { groundShift } from '#shared/models/checks/ground-shift'
import { areaTitle, seasonNumber } from '#shared/reading/series/areas'
import { wordsOf } from '#shared/table/table'
import { codesOf, fitOf, fitSeries, stocksOf } from '../../../support/fits'
import { asApp, asGiven } from '../../../support/readings'
import { wobbly } from '../../../support/seasons'

/** Six trips a week on each ground, whose catch rate falls by the given share a week. */
function logbook(falls, seed = 1) {
  const random = seededRandom(seed)
  const rows = Object.entries(falls).flatMap(([ground, fall]) =>
    indices(60).map((trip) => [
      1 + Math.floor(trip / 6),
      ground,
      Math.round(900 * (1 - fall) ** Math.floor(trip / 6) * random.lognormal(0.2)),
      40 + (trip % 3),
    ]),
  )
  return ['Week,Ground,Catch,Pots', ...rows].join('\n')
}
const codesIn = async (csv, given) => codesOf(fitSeries((await stocksOf(csv, given)).groups[0]))

test('grounds that are fished down at different paces are not added in silence, and those that fall together are', async () => {
  expect(await codesIn(logbook({ Deep: 0.03, Bank: 0.12 }))).toContain('mixed-samples')
  expect(await codesIn(logbook({ Deep: 0.03, Bank: 0.12 }), { pooled: ['Ground'] })).not.toContain('mixed-samples')
  for (const seed of indices(20))
    expect(await codesIn(logbook({ Deep: 0.08, Bank: 0.08, Sound: 0.08 }, seed))).not.toContain('mixed-samples')
})

test('a ground whose name was cut short is pointed at, and one ground alone is no evidence that the fleet stayed', async () => {
  const csv = logbook({ 'Skerry Sound': 0.08, 'North Bank': 0.08 }).replace('Skerry Sound', 'Skerry Sd')
  const { doubts, groups } = await stocksOf(csv, { by: ['Ground'], segment: 'Ground' })
  expect(doubts).toMatchObject([{ code: 'suspect-value', params: { value: 'Skerry Sd' } }])
  expect(groups.map(({ periods }) => groundShift(periods))).toEqual([null, null, null])
})

test('a week that has only begun does not lower the effort that is carried forward', () => {
  const effortAfter = (last) => recentEffort(fitOf([900, 800, 700, 600, 5 * last], {}, [100, 100, 100, 100, last]))
  expect([effortAfter(15), effortAfter(70)]).toEqual([100, 90])
})

test('rows coded as mark and recapture are no removal passes, and a yes or no is no species', async () => {
  const rows = ['A,DEP,1,Y,40', 'A,DEP,2,Y,15', 'A,DEP,3,N,6', 'B,MR,1,Y,50', 'B,MR,2,Y,20']
  const { doubts } = await stocksOf(['Site,SAMPLING_METHOD,Pass,targetTaxaPresent,Count', ...rows].join('\n'), {
    by: ['Site'],
  })
  expect(doubts.map(({ wording, params }) => [wording, params.labels])).toEqual([['not-a-pass', ['MR']]])
})

test('lines of comment do not decide the separator', async () => {
  const comments = indices(12).map((line) => `## Line ${line} of what the columns hold, in so many words`)
  const { groups } = await stocksOf([...comments, 'Day\tCatch\tEffort', '1\t90\t5', '2\t70\t5', '3\t50\t5'].join('\n'))
  expect(groups[0].periods.map((period) => period.catch)).toEqual([90, 70, 50])
})

test.each([
  ['St. Mary’s Bay', 'St Marys Bay', true],
  ['Île Verte', 'Ile-Verte', true],
  ['AL-01', 'AL01', true],
  ['Zone 1-2', 'Zone 12', false],
  ['North Bank', 'NORTH BANK', false],
])('beside %s, a group named %s in every week is doubted: %s', async (usual, other, doubted) => {
  let row = 0
  const csv = logbook({ [usual]: 0.08 }).replaceAll(usual, () => (row++ % 6 === 0 ? other : usual))
  const { groups } = await stocksOf(csv, { by: ['Ground'] })
  const codes = groups.map((series) => codesOf(fitSeries(series)).includes('suspect-value'))
  expect([...new Set(codes)]).toEqual([doubted])
})

test('a second measure of effort is named', async () => {
  const { warnings } = await stocksOf('Day,Catch,Tows,Hours towed\n1,90,5,8\n2,70,5,7\n3,50,5,9', { effort: 'Tows' })
  expect(warnings).toMatchObject([{ key: 'series.otherEffort', params: { columns: ['Hours towed'] } }])
})

const yearly = (header, factor) => [
  [header, 'Year', 'Week', 'Catch (kg)', 'Pots'],
  ...['Deep', 'Bank'].flatMap((ground, at) =>
    [2023, 2024].flatMap((year) =>
      wobbly(at ? 900 : 4000).map((caught, week) => [
        ground,
        year,
        week + 1,
        caught * (year === 2024 && at ? factor : 1),
        50,
      ]),
    ),
  ),
]

test('grounds that have their own totals season after season are kept apart, unless they are named as segments', async () => {
  expect((await asApp(yearly('Ground', 1))).recipe.by).toEqual(['Ground', 'Year'])
  expect((await asApp(yearly('Ground', 1), { segment: 'Ground' })).recipe.by).toEqual(['Year'])
})

test('a season in tonnes among seasons in kilograms puts its area in doubt, and a tenfold fall does not', async () => {
  const read = await asApp(yearly('Area', 0.001))
  expect([read.said, read.fits().map(({ verdict }) => verdict.grade)]).toEqual([
    ['unit-jump'],
    ['acceptable', 'acceptable', 'marginal', 'marginal'],
  ])
  expect([read.mended().said, (await asApp(yearly('Area', 0.1))).said]).toEqual([[], []])
})

test('a zone’s catch column is no label, and stations that are added do not hide the years', async () => {
  const rows = [2023, 2024].flatMap((year) =>
    wobbly(900).map((caught, week) => [
      year,
      week + 1,
      Math.round(caught),
      Math.round(caught) + year - 2000,
      50,
      `S${year}`,
    ]),
  )
  const table = [['Year', 'Week', 'Zone 1 Catch (kg)', 'Zone 2 Catch (kg)', 'Pots', 'Station'], ...rows]
  const read = await asApp(table, { pooled: ['Station'] })
  expect([read.recipe.by, read.said]).toEqual([['Year'], ['unused-column']])
})

const BEDS = [
  ['', 'Nord', '', 'Sud', '', 'Ensemble', ''],
  ['Week', ...['Nord', 'Sud', 'Ensemble'].flatMap(() => ['Catch (t)', 'Hours'])],
  ...wobbly(900)
    .map(Math.round)
    .map((caught, week) => [week + 1, caught, 50, caught - 20, 20, 2 * caught - 20, 70]),
]
const firstEfforts = ({ efforts }) => Object.values(efforts).map(([effort]) => effort)

test('a column that sums the other areas is never one more area, whatever it is called', async () => {
  expect(firstEfforts(await asApp(BEDS))).toEqual([50, 20])
  const all = await asGiven(BEDS, { catch: ['Nord', 'Sud', 'Ensemble'].map((bed) => `${bed} Catch (t)`), each: true })
  expect([all.said, firstEfforts(all.mended()), all.mended().said]).toEqual([['sum-column'], [50, 20], []])
})

test('areas side by side share a unit of effort that names none of them', async () => {
  expect((await asApp(BEDS)).stocks.units.effort).toBe('hours')
})

test.each(['#', '# season', 'Season #', 'Snow crab landings, #', '#/# fishery'])(
  'blocks titled “%s” over a header of two rows are the years of each area',
  async (pattern) => {
    const title = (year) => `"${pattern.replace('#', year).replace('#', year - 1999)}"`
    const { stocks, said } = await asApp([2022, 2023].flatMap((year) => [[title(year)], ...BEDS, []]))
    expect([said, stocks.groups.map((series) => `${areaTitle(series)} ${seasonNumber(series)}`).sort()]).toEqual([
      [],
      ['Nord 2022', 'Nord 2023', 'Sud 2022', 'Sud 2023'],
    ])
  },
)

test('blocks titled by area and year are parted into both', async () => {
  const weeks = BEDS.slice(2).map((row) => row.slice(0, 3))
  const titles = ['Mill 2022', 'Mill 2023', 'Weir 2022', 'Weir 2023']
  const { stocks } = await asApp(titles.flatMap((title) => [[title], ['Week', 'Catch (t)', 'Hours'], ...weeks, []]))
  expect(stocks.groups.map((series) => [areaTitle(series), seasonNumber(series)].join(' '))).toEqual(titles)
  expect(areaTitle(stocks.groups[0])).toBe('Mill')
})

test.each([
  ['catch', 3, 'Sud Catch (t)'],
  ['effort', 4, 'Sud Hours'],
])(
  'a tenfold %s in one of the areas side by side is pointed out, and lowers that area alone',
  async (_, column, name) => {
    const slipped = BEDS.map((row, at) =>
      row.slice(0, 5).map((cell, own) => (at === 7 && own === column ? 10 * cell : cell)),
    )
    const { doubts, stocks } = await asApp(slipped)
    expect(doubts.map(({ code, params }) => [code, wordsOf(params.column)])).toEqual([['suspect-value', wordsOf(name)]])
    expect(stocks.groups.map(({ findings = [] }) => findings.length)).toEqual([0, 1])
  },
)

test('areas side by side are in doubt where one has no effort', async () => {
  const rows = [
    ['Week', 'Zone 1 Catch (t)', 'Zone 2 Catch (t)', 'Zone 2 Pots', 'Zone 3 Catch (t)', 'Zone 3 Pots'],
    ...wobbly(900).map((caught, week) => [week + 1, caught, caught / 2, 20, caught / 3, 30]),
  ]
  const read = await asApp(rows)
  expect([read.recipe.each, read.said, read.mended(1).said]).toEqual([false, ['unused-column'], ['shared-effort']])
})

test('a catch that is set against another area’s effort is in doubt', async () => {
  const read = await asGiven(BEDS, { catch: ['Sud Catch (t)'], effort: 'Nord Hours', confirmed: ['columns'] })
  expect([read.said, firstEfforts(read.mended()), read.mended().said]).toEqual([['other-effort'], [20], []])
})

test('an area’s number without its word is the same area', async () => {
  const { doubts } = await stocksOf(logbook({ 'Area 4B': 0.08, 'Area 5': 0.08 }).replace('Area 5', '5'), {
    by: ['Ground'],
  })
  expect(doubts[0].remedies[0]).toMatchObject({ kind: 'replace', from: '5', to: 'Area 5' })
})
