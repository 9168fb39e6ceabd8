import { expect, test } from 'vitest'
import { samplesOf, totalOf, totalsOf } from '#shared/jobs/survey/totals'
import { trendsOf } from '#shared/jobs/survey/years'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, sum } from '#shared/maths/summaries'
import { cellText } from '#shared/present/blocks/blocks'
import { wordsFor } from '#shared/present/blocks/words'
import { sitesBlocks } from '#shared/present/views/survey/sites-view'
import { siteSpeciesTable, trendBlocks } from '#shared/present/views/survey/years-view'
import { suggestBreaks } from '#shared/reading/samples/size-classes'
import { groupName } from '#shared/reading/series/series'
import { surveyOf } from '../../../studies/surveys'
import {
  assessSurvey,
  codesOf,
  english,
  expectNear,
  fitSeries,
  optionsOf,
  refusalOf,
  stocksOf,
} from '../../../support/fits'
import { asApp, csvOf } from '../../../support/readings'

const weightAt = (length) => 1e-5 * length ** 3
/** Fish of lengths 60, 70 … 150 in turn, each row made by `row`. */
const fish = (catches, row) =>
  catches.flatMap((caught, pass) => indices(caught).map((at) => row(pass + 1, 60 + 10 * (at % 10), at)))
const catchesIn = ({ groups }) =>
  Object.fromEntries(groups.map((series) => [groupName(series), series.periods.map((period) => period.catch)]))
const surveyed = (stocks, options) => assessSurvey(stocks, optionsOf({ method: 'carle-strub', ...options }))

const MILL = [
  ['Site', 'Pass', 'Length (mm)', 'Weight (g)', 'Reach length (m)', 'Width (m)'],
  ...fish([40, 20, 10], (pass, length, at) => [
    'Mill',
    pass,
    length,
    at % 3 ? weightAt(length) : '',
    ...(pass + at === 1 ? [50, 4] : ['', '']),
  ]),
]

test('the app finds the area, written once, and the weights, and fills the missing ones from length', async () => {
  const { recipe, stocks } = await asApp(MILL)
  expect(recipe).toMatchObject({
    area: ['Reach length (m)', 'Width (m)'],
    fishWeight: 'Weight (g)',
    length: 'Length (mm)',
  })
  const [{ result, measures }] = surveyed(stocks)
  const each = mean(indices(10).map((at) => weightAt(60 + 10 * at)))
  expectNear(measures.density.estimate, result.n0.estimate / 2)
  expectNear(measures.perKm.estimate, result.n0.estimate * 20)
  expectNear(measures.biomass.estimate, (result.n0.estimate * each) / 200)
  expect(measures.biomass.upper / measures.biomass.estimate).toBeGreaterThan(result.n0.upper / result.n0.estimate)
  expectNear(result.sample.condition, 1)
})

test('units in the headings are converted', async () => {
  const rows = [
    ['Site', 'Pass', 'Length (cm)', 'Weight (kg)', 'Section length (ft)', 'Width (ft)'],
    ...fish([20, 10], (pass, length) => ['Mill', pass, length / 10, weightAt(length) / 1000, 100, 10]),
  ]
  const [{ sample }] = (await asApp(rows)).stocks.groups
  expectNear(sample.area, 92.90304)
  expectNear(sample.condition, 1)
})

test('a weight named as a mean weight does not change the count', async () => {
  const stocks = await stocksOf(csvOf(MILL), { meanWeight: 'Weight (g)' })
  expect([stocks.groups[0].periods.map((period) => period.catch), stocks.groups[0].sample.weight.count]).toEqual([
    [40, 20, 10],
    70,
  ])
})

test('a weight that does not suit its length is a finding', async () => {
  const [series] = (await asApp(MILL.with(2, ['Mill', 1, 70, 343, '', '']))).stocks.groups
  expect(codesOf(fitSeries(series, { method: 'carle-strub' }))).toContain('suspect-value')
})

test('classes keep every pass, put a length on a break above it, and share out the unmeasured', async () => {
  const rows = [
    ['Site', 'Pass', 'Length'],
    ...[[1, 50], [1, 60], [1, 89], [1, 90], [2, 55], [2, 70], [3, 65], [1, 130], ...Array(4).fill([2, ''])].map(
      (row) => ['A', ...row],
    ),
  ]
  const stocks = await stocksOf(csvOf(rows), { by: ['Site'], classes: { column: 'Length', breaks: [90] } })
  expect(catchesIn(stocks)).toEqual({ 'A · < 90': [3, 5, 1], 'A · ≥ 90': [2, 1, 0] })
  expect(stocks.warnings.map(({ key }) => key)).toContain('survey.sharedOut')
  const large = await stocksOf(csvOf(rows), {
    by: ['Site'],
    filters: [{ column: 'Length', values: ['90'], keep: true, compare: '>=' }],
  })
  expect(catchesIn(large)).toEqual({ A: [2, 0, 0] })
})

test('breaks are suggested between year classes, and not within one', () => {
  const random = seededRandom(1)
  const mode = (length, count) => indices(count).map(() => [Math.round(length * random.lognormal(0.1)), 1])
  expect(suggestBreaks([...mode(60, 200), ...mode(130, 80)])).toEqual([
    expect.toSatisfy((limit) => limit > 78 && limit < 100),
  ])
  expect(suggestBreaks(mode(60, 300))).toEqual([])
})

const ANIMALS = csvOf([
  ['Visit ID', 'Pass', 'Species', 'Length'],
  ...fish([20, 5], (pass, length) => ['V1', pass, 'Trout', length]),
  ...fish([9, 4], (pass, length) => ['V2', pass, 'Trout', length]),
])
const VISITS =
  'Visit ID,River,Site,Date,Area (m2),Passes\nV1,Alder,Mill,2025-08-01,200,3\nV2,Alder,Ford,2025-08-02,100,2\nV3,Alder,Weir,2025-08-03,300,2'
const LINKED = { by: ['Visit ID', 'Species'], area: ['Area (m2)'], visitsTable: { dataset: 'visits' } }

test('a table of visits keeps an empty last pass and an empty site, and bulk counts are added', async () => {
  const counts = 'Visit ID,Species,Pass,Count\nV1,Trout,1,30\nV2,Minnow,1,100\nV2,Minnow,2,40'
  const stocks = await stocksOf(ANIMALS, { ...LINKED, countsTable: { dataset: 'counts' } }, { visits: VISITS, counts })
  expect(catchesIn(stocks)).toEqual({
    'V1 · Trout': [50, 5, 0],
    'V2 · Trout': [9, 4],
    'V2 · Minnow': [100, 40],
    'V3 · —': [0, 0],
  })
  const entries = surveyed(stocks)
  const [trout] = totalsOf(entries).rivers
  expect(trout).toMatchObject({ of: { river: 'Alder', species: 'Trout' }, visits: 3 })
  expectNear(trout.density.estimate ?? trout.density.lower, (trout.number.estimate ?? trout.number.lower) / 6)
  expect(JSON.stringify(sitesBlocks(wordsFor(english, stocks), entries))).toMatch(/Weir.*None caught/)
})

test('a listed visit that says it was not fished is no empty site', async () => {
  const visits = 'Visit ID,Area (m2),Remarks\nV1,200,\nV2,100,\nV3,300,spate; not fished'
  const stocks = await stocksOf(ANIMALS, LINKED, { visits })
  expect(Object.keys(catchesIn(stocks))).toEqual(['V1 · Trout', 'V2 · Trout'])
  expect(stocks.warnings.map(({ key }) => key)).toContain('survey.unfished')
})

test('a visit that is filtered out is not taken for an empty one, and efforts come from the visits', async () => {
  const visits = 'Visit ID,Pass,Seconds\nV1,1,900\nV1,2,600\nV1,3,450\nV2,1,500\nV2,2,500'
  const stocks = await stocksOf(
    ANIMALS,
    { ...LINKED, area: [], filters: [{ column: 'Visit ID', values: ['V2'], keep: false }] },
    { visits },
  )
  expect(stocks.groups.map(({ periods }) => periods.map(({ effort }) => effort))).toEqual([[900, 600, 450]])
})

test('tables that disagree are a finding, and ones that cannot be matched are refused', async () => {
  const { groups } = await stocksOf(ANIMALS, LINKED, { visits: 'Visit ID,Area (m2),Passes\nV1,200,1\nV9,100,2' })
  expect(groups.slice(0, 2).map(({ findings }) => findings[0].wording ?? findings[0].code)).toEqual([
    'visit-mismatch',
    'visit-unlisted',
  ])
  const refusal = (others, more) => refusalOf(() => stocksOf(ANIMALS, { ...LINKED, ...more }, others))
  expect(await refusal({ visits: 'Place,Area (m2)\nV1,200' })).toContain('shares no column')
  expect(await refusal({ visits: `${VISITS}\nV1,Alder,Mill,2025-09-01,200,3` })).toContain('line 5 repeats')
  expect(
    await refusal({ visits: VISITS, counts: 'Species,Pass,Count\nTrout,1,3' }, { countsTable: { dataset: 'counts' } }),
  ).toContain('“Visit ID”')
})

test('a site whose only rows say that nothing was caught stays in the survey', async () => {
  const rows = [
    ['Site', 'Pass', 'Species', 'Length'],
    ...fish([20, 5], (pass, length) => ['Mill', pass, 'Trout', length]),
    ['Weir', 1, 'No fish', ''],
    ['Weir', 2, 'No fish', ''],
  ]
  expect(Object.values((await asApp(rows, { by: ['Site', 'Species'] })).catches)).toEqual([
    [20, 5],
    [0, 0],
  ])
})

test('years compare each site’s last visit, and totals count no site twice', async () => {
  const visit = (date, catches) => catches.map((caught, pass) => ['Mill', date, pass + 1, caught])
  const { stocks } = await asApp([
    ['Site', 'Date', 'Pass', 'Count'],
    ...visit('2024-08-01', [400, 100, 25]),
    ...visit('2025-05-01', [80, 20, 5]),
    ...visit('2025-08-01', [800, 200, 50]),
  ])
  const entries = surveyed(stocks)
  expect(totalsOf(entries).species.map(({ caught }) => caught)).toEqual([1050, 525])
  expectNear(trendsOf(entries).trends[0].change.estimate, 2, 0.01)
})

test.each([
  { method: 'pooled', laterPasses: true },
  { method: 'carle-strub', interval: 'robust' },
])('the limits of a total hold it under %o', (options) => {
  const random = seededRandom(1)
  const held = indices(60).map(() => {
    const samples = surveyOf(
      { sites: 10, first: 0.6, ...(options.laterPasses ? { later: 0.45 } : { variation: 0.15 }) },
      random,
    )
    const entries = samplesOf(samples.map(({ series }) => fitSeries(series, options)))
    const [{ number }, truth] = [totalOf(entries, entries, {}), sum(samples.map((one) => one.truth))]
    return Number(number.lower <= truth && truth <= (number.upper ?? Infinity))
  })
  expect(mean(held)).toBeGreaterThanOrEqual(0.88)
})

const meanWeightIn = ({ groups }) => groups.map(({ sample }) => sample.weight.mean)
const findingsIn = ({ groups }) => groups.flatMap(({ findings = [] }) => findings.map(({ code }) => code))

test('bulk counts bring their weight, which also classes them; with none, they are a doubt', async () => {
  const recipe = { by: ['Site'], fishWeight: 'Weight (g)', countsTable: { dataset: 'counts' } }
  const withCounts = (counts, more) => stocksOf(csvOf(MILL), { ...recipe, ...more }, { counts })
  const weighed = 'Site,Pass,Count,Total weight (kg)\nMill,1,70,0.07'
  expectNear(
    meanWeightIn(await withCounts(weighed))[0],
    (meanWeightIn(await stocksOf(csvOf(MILL), { fishWeight: 'Weight (g)' }))[0] + 1) / 2,
  )
  const classed = await withCounts(weighed, { classes: { column: 'Length (mm)', breaks: [55] } })
  expect([catchesIn(classed)['Mill · < 55'], findingsIn(classed)]).toEqual([[70, 0, 0], []])
  expect(findingsIn(await withCounts('Site,Pass,Count\nMill,1,70'))).toEqual(['unmeasured'])
})

test.each([740, 7.4])('a length of %d on a fish that was not weighed is a finding', async (length) => {
  expect(findingsIn((await asApp([...MILL, ['Mill', 3, length, '', '', '']])).stocks)).toEqual(['suspect-value'])
})

test('a visit of no passes was not fished, widths are averaged, and the visits’ columns can be filtered on', async () => {
  const visits =
    'Visit ID,River,Length (m),Width 1,Width 2,Passes\nV1,Alder,50,3,5,2\nV2,Birch,50,2,,2\nV3,Alder,50,4,4,0'
  const area = ['Length (m)', 'Width 1', 'Width 2']
  const areas = async (more) =>
    (await stocksOf(ANIMALS, { ...LINKED, area, ...more }, { visits })).groups.map(({ sample }) => sample.area)
  expect(await areas()).toEqual([200, 100])
  expect(await areas({ filters: [{ column: 'River', values: ['Birch'], keep: true }] })).toEqual([100])
})

test('one mistyped width is passed over with a finding, and a site’s size serves its next visit', async () => {
  const visit = (date, sizeOf) =>
    fish([40, 20], (pass, length, at) => ['Mill', date, pass, length, ...sizeOf(pass, at)])
  const heads = ['Site', 'Date', 'Pass', 'Length', 'Reach length (m)', 'Width (m)']
  const { stocks } = await asApp([
    heads,
    ...visit('2025-06-01', (pass, at) => [50, pass + at === 5 && pass === 1 ? 45 : 4.5]),
    ...visit('2025-09-01', () => ['', '']),
  ])
  expect([stocks.groups.map(({ sample }) => sample.area), findingsIn(stocks)]).toEqual([[225, 225], ['suspect-value']])
})

test('beside a length, a blank count is one fish, and a batch’s weight is its total', async () => {
  const rows = [
    ['Site', 'Pass', 'Length', 'Weight', 'Count', 'Area (sq ft)'],
    ...fish([20, 10], (pass, length) => ['Mill', pass, length, weightAt(length), '', 1000]),
    ['Mill', 1, 50, 30 * weightAt(50), 30, 1000],
  ]
  const { stocks, catches } = await asApp(rows)
  expect(Object.values(catches)).toEqual([[50, 10]])
  expectNear(stocks.groups[0].sample.area, 92.90304)
  expectNear(meanWeightIn(stocks)[0], (mean(indices(10).map((at) => weightAt(60 + 10 * at))) + weightAt(50)) / 2)
})

test('totals are given for each size class too', async () => {
  const stocks = await stocksOf(
    ANIMALS,
    { ...LINKED, classes: { column: 'Length', breaks: [100] } },
    { visits: VISITS },
  )
  expect(totalsOf(surveyed(stocks)).species.map(({ of, caught }) => [of.class, caught])).toEqual([
    ['< 100', 20],
    ['≥ 100', 18],
    ['', 38],
  ])
})

test('every label of a place names the site, so that no site is taken for another’s second visit', async () => {
  const rows = ['Long,upper,30,12,5', 'Long,lower,20,9,3', 'Swift,upper,40,15,6', 'Swift,lower,10,4,1']
  const totalWith = async (header) => {
    const by = header.split(',')
    const stocks = await stocksOf([`${header},Pass 1,Pass 2,Pass 3`, ...rows].join('\n'), { by })
    return totalsOf(surveyed(stocks)).species[0].caught
  }
  expect(await totalWith('Crossing,Section')).toBe(155)
  expect(await totalWith('Site,Visit')).toBe(32 + 15)
})

test.each([
  ['1st', '2nd', '3rd'],
  ['1er', '2e', '3ème'],
  ['First', 'Second', 'Third'],
])('runs named %s, %s and %s are passes', async (...runs) => {
  const rows = fish([40, 20, 10], (pass, length) => ['Mill', runs[pass - 1], length].join())
  const { groups } = await stocksOf(['Site,Run,Length (mm)', ...rows].join('\n'))
  expect(groups.map(({ periods }) => periods.map((period) => period.catch))).toEqual([[40, 20, 10]])
})

test('one site may write its passes as 1st and 2nd where the others write 1 and 2, but a slip is still refused', async () => {
  const fileWith = (runs) =>
    csvOf([
      ['Site', 'Pass', 'Length (mm)'],
      ...fish([40, 20, 10], (pass, length) => ['Mill', pass, length]),
      ...fish([9, 4, 2], (pass, length) => ['Ford', runs[pass - 1], length]),
    ])
  const stocks = await stocksOf(fileWith(['1st', '2nd', '3rd']), { by: ['Site'] })
  expect(catchesIn(stocks)).toEqual({ Mill: [40, 20, 10], Ford: [9, 4, 2] })
  await expect(stocksOf(fileWith([1, 2, '3?']), { by: ['Site'] })).rejects.toMatchObject({
    reason: { params: { fault: { key: 'cell.notNumber' } } },
  })
})

test('a size written on the row of a visit’s first species is that of its other species too', async () => {
  const rows = [
    'A,2024,200,Trout,54,19,8',
    'A,2024,,Salmon,84,26,8',
    'A,2025,150,Trout,58,22,8',
    'A,2025,,Salmon,70,26,9',
  ]
  const { groups, warnings } = await stocksOf(['Site,Year,Area (m2),Species,Run 1,Run 2,Run 3', ...rows].join('\n'), {
    by: ['Site', 'Year', 'Species'],
    area: ['Area (m2)'],
  })
  expect(groups.map(({ sample }) => sample.area)).toEqual([200, 200, 150, 150])
  expect(warnings).toEqual([])
})

test('a large count is no slip on a row with no length, and is one on the row of a measured fish', async () => {
  const doubtsWith = async (length) => {
    const rows = fish([30, 14, 6], (pass, own, at) => (pass === 2 && at === 5 ? [pass, length, 40] : [pass, own, 1]))
    const { doubts = [] } = await stocksOf(csvOf([['Pass', 'Length (mm)', 'Count'], ...rows]))
    return doubts.map(({ code }) => code)
  }
  expect(await doubtsWith('')).not.toContain('suspect-value')
  expect(await doubtsWith(90)).toContain('suspect-value')
})

const BLOCKS = [
  'River,Site,Species,Pass 1,Pass 2,Pass 3,Total weight (g)',
  'Tay,S1,Trout,40,15,5,1800',
  ',,Eel,6,3,1,800',
  'Tay,S2,Trout,30,15,5,1000',
  ',,Eel,12,6,2,1400',
  'Dee,S1,Trout,50,20,10,2000',
  ',,Eel,3,1,1,450',
].join('\n')

test('a river that is written again beside each of its sites belongs to the rows beneath', async () => {
  const stocks = await stocksOf(BLOCKS, { by: ['River', 'Site', 'Species'] })
  expect(stocks.groups.map(({ group }) => group.River).sort()).toEqual(['Dee', 'Dee', 'Tay', 'Tay', 'Tay', 'Tay'])
  expect(totalsOf(surveyed(stocks)).species.map(({ caught }) => caught)).toEqual([190, 35, 225])
})

test('a total weight is divided among the animals of its row', async () => {
  const { groups, warnings } = await stocksOf(BLOCKS, {
    by: ['River', 'Site', 'Species'],
    fishWeight: 'Total weight (g)',
  })
  expect(groups.map(({ sample }) => Math.round(sample.weight.mean)).sort()).toEqual([20, 25, 30, 70, 80, 90])
  expect(warnings.map(({ key }) => key)).toContain('survey.totalWeights')
})

const rowsOf = (csv) => csv.split('\n').map((line) => line.split(','))

test('the app finds a total weight, unless it is the whole visit’s or has no unit', async () => {
  const weightIn = async (csv) => (await asApp(rowsOf(csv))).recipe.fishWeight
  expect(await weightIn(BLOCKS)).toBe('Total weight (g)')
  expect(await weightIn(BLOCKS.replace(' (g)', ''))).toBeNull()
  expect(await weightIn(BLOCKS.replace(/(Eel.*,)\d+/g, '$1'))).toBeNull()
  expect(await weightIn(BLOCKS.replace(/(\d+)(\n,,Eel.*,)\d+/g, '$1$2$1'))).toBeNull()
})

test('a blank last pass is doubted where another species had that pass, and can be made zero', async () => {
  const read = await asApp(
    rowsOf(BLOCKS.replace('6,3,1', '6,3,-').replace('50,20,10', '50,20,').replace('3,1,1', '3,1,')),
  )
  const doubted = read.stocks.groups.filter(({ findings }) => findings?.some(({ wording }) => wording === 'blank-pass'))
  expect(doubted.map(groupName)).toEqual(['Tay · S1 · Eel'])
  expect(read.mended().said).toEqual([])
  expect(read.mended().catches).toMatchObject({ 'Tay · S1 · Eel': [6, 3, 0], 'Dee · S1 · Eel': [3, 1] })
})

test('page one tells a rise and a fall from a change within the limits', async () => {
  const { stocks } = await asApp(
    rowsOf(`Site,Year,Pass 1,Pass 2,Pass 3
A,2023,40,15,5
A,2024,120,44,16
B,2023,90,30,11
B,2024,20,7,2
C,2023,50,20,8
C,2024,52,19,8
D,2023,30,10,3
D,2024,0,0,0
F,2023,60,20,7
F,2024,5,6,7
E,2022,10,3,1
E,2023,90,30,9`),
  )
  const [, { items }] = trendBlocks(wordsFor(english, stocks), surveyed(stocks), '2024', [''])
  expect(items[0]).toMatch(
    /Up at A \(\+\d+%\), down at B \(.7\d%\) and D \(none caught\), no clear change at 1 site, not comparable at 1 site/,
  )
})

test('weights given for each pass are all used, and the length of the reach is no size class', async () => {
  const { stocks, recipe } = await asApp(
    rowsOf(`Site,Reach length (m),Wetted width (m),Species,P1,P2,P3,Biomasse (g) P1,Biomasse (g) P2,Biomasse (g) P3
A,100,5,Trout,40,15,5,2000,800,200
A,100,5,Eel,6,3,1,600,300,
B,80,4,Trout,30,10,,900,300,`),
  )
  expect(recipe.by).toEqual(['Site', 'Species'])
  expect(stocks.groups.map(({ sample }) => [sample.area, sample.weight.mean])).toEqual([
    [500, 50],
    [500, 100],
    [320, 30],
  ])
})

const SIDE_BY_SIDE = `Station,Pass,BKT n,BKT wt (g),Sculpin n,Sculpin wt (g)
A,1,52,1560,69,345
A,2,20,600,33,165
A,3,4,120,0,
B,1,44,880,40,240
B,2,15,300,21,126
B,3,6,120,9,54`
const meanWeights = ({ stocks }) => stocks.groups.map(({ sample }) => sample.weight?.mean ?? null)

test('species side by side each have their own counts and weights, which are seen to be totals', async () => {
  const read = await asApp(rowsOf(SIDE_BY_SIDE))
  expect(Object.keys(read.catches)).toEqual(['A · BKT n', 'A · Sculpin n', 'B · BKT n', 'B · Sculpin n'])
  expect(meanWeights(read)).toEqual([30, 5, 20, 6])
  expect(meanWeights(await asApp(rowsOf(SIDE_BY_SIDE.replaceAll(' n,', ','))))).toEqual([30, 5, 20, 6])
  const added = await asApp(rowsOf(SIDE_BY_SIDE), { catch: ['BKT n', 'Sculpin n'], each: false })
  expect(meanWeights(added)[0]).toBeCloseTo(2790 / 178)
})

test('a weight that names no species serves none, and one that does not rise with the count is each animal’s', async () => {
  const unnamed = await asApp(rowsOf(SIDE_BY_SIDE.replace('BKT wt', 'Total wt')), { fishWeight: 'Total wt (g)' })
  expect(meanWeights(unnamed)).toEqual([null, null, null, null])
  const each = await asApp(rowsOf('Pass,Count,Weight (g)\n1,50,30\n2,20,30\n3,8,30'), { fishWeight: 'Weight (g)' })
  expect([meanWeights(each), each.stocks.warnings.map(({ key }) => key)]).toEqual([[30], ['survey.eachWeight']])
  const totals = await asApp(rowsOf('Pass,Count,Weight (g)\n1,50,1500\n2,20,600\n3,8,240'), {
    fishWeight: 'Weight (g)',
  })
  expect(meanWeights(totals)).toEqual([30])
})

test.each([[[]], [['A,Trout,all,54,19,13', 'B,Trout,all,40,20,7']]])(
  'a species counted under “all” ages is no total, beside %j',
  async (totals) => {
    const lines = [
      'Site,Species,Age class,Run 1,Run 2,Run 3',
      'A,Trout,0+,41,13,11',
      'A,Trout,>0+,13,6,2',
      ...totals.slice(0, 1),
      'A,Bullhead,all,16,11,4',
      'B,Trout,0+,32,19,7',
      'B,Trout,>0+,8,1,0',
      ...totals.slice(1),
      'B,Bullhead,all,22,9,3',
    ]
    const { catches } = await asApp(rowsOf(lines.join('\n')))
    expect(Object.keys(catches).filter((name) => name.endsWith('all'))).toEqual([
      'A · Bullhead · all',
      'B · Bullhead · all',
    ])
  },
)

test('a species that lost its first word on one pass is doubted', async () => {
  const rows = fish([55, 14, 10], (pass, length) => ['A', pass === 3 ? 'Trout' : 'Brown trout', pass, length])
  const { doubts } = await asApp([['Site', 'Species', 'Pass', 'Length'], ...rows])
  expect(doubts[0].remedies[0]).toMatchObject({ kind: 'replace', from: 'Trout', to: 'Brown trout' })
})

test('runs down the rows and species across are a survey, whose minutes and empty comments are no species', async () => {
  const { recipe, stocks, fits } = await asApp(
    rowsOf(`Site,Run,Time (min),Salmon fry,Eels,Comments
A,Run 1,25,71,6,
A,Run 2,25,34,2,
A,Run 3,25,13,,
B,Run 1,25,70,9,
B,Run 2,25,29,3,
B,Run 3,25,19,1,`),
  )
  expect([recipe.catch, recipe.effort, stocks.arePasses]).toEqual([['Salmon fry', 'Eels'], 'Time (min)', true])
  expect(stocks.doubts.map(({ wording }) => wording)).toEqual(['blank-count'])
  expect(fits()[1].verdict.findings[0].remedies[0].change).toEqual({ blankCatch: 'zero' })
})

test('a mean weight is found, and page one sets the species of each site side by side', async () => {
  const { stocks } = await asApp(
    rowsOf(BLOCKS.replace('Total weight', 'Avg wt').replace(/\nDee[^]*/, '\nDee,S3,Trout,50,20,10,25')),
  )
  expect(stocks.groups.at(-1).sample.weight.mean).toBe(25)
  const [{ rows }] = siteSpeciesTable(wordsFor(english, stocks), surveyed(stocks), '', ['Trout', 'Eel'], 8)
  expect(rows.map((row) => row.map((cell) => cellText(english, cell)))).toEqual([
    ['Tay · S1', '62', '10', '72', '▲\u00a0Eel'],
    ['Tay · S2', '53', '21', '74', ''],
    ['Dee · S3', '86', '0', '86', ''],
  ])
})

test('"RBT #" is a count, and a batch that was not weighed gets the mean of its own species', async () => {
  const rows = [
    ['Pass', 'RBT #', 'RBT wt (g)', 'CUT #', 'CUT wt (g)'],
    [1, 40, '', 20, 200],
    [2, 15, 750, 8, 80],
    [3, 5, 250, 2, 20],
  ]
  expect(Object.values((await asApp(rows)).catches)).toEqual([
    [40, 15, 5],
    [20, 8, 2],
  ])
  const { stocks } = await asApp(rows, { catch: ['RBT #', 'CUT #'], each: false })
  expectNear(stocks.groups[0].sample.weight.mean, (60 * 50 + 30 * 10) / 90)
})
