import { expect, test } from 'vitest'
import { asApp, asGiven, fishRows } from '../../support/readings'

const WEEKS = [
  [1, 410, 20],
  [2, 395, 22],
  [3, 270, 18],
  [4, 330, 25],
]

test.each([
  ['Week', 'Total catch (kg)', 'Number of pot lifts'],
  ['WEEK_NO', 'CATCHKG', 'HOURSFISHED'],
  ['Semaine', 'Poids débarqué', 'Nombre de casiers levés'],
  ['Semana', 'Desembarque', 'Días de pesca'],
  ['semana', 'capturaTotal', 'esforçoPesca'],
  ['Kalenderwoche', 'Fangmenge', 'Fangstunden'],
])('%s, %s and %s are known in any order', async (period, caught, effort) => {
  const rows = [[effort, period, caught], ...WEEKS.map(([week, kg, lifts]) => [lifts, week, kg])]
  expect((await asGiven(rows)).recipe).toMatchObject({ period, catch: [caught], effort })
})

test.each([
  ['Pass', (pass) => pass],
  ['Durchgang', (pass) => pass],
  ['EF_Run', (pass) => pass],
  ['EffortNumber', (pass) => pass],
  ['k', (pass) => pass],
  ['Method', (pass) => `Depletion Pass ${pass}`],
])('a fish’s pass is found under %s, and its length is no catch', async (header, passOf) => {
  const { catches, stocks, said } = await asApp([
    ['Site', header, 'Length'],
    ...fishRows(['Mill'], [41, 17, 6], passOf),
  ])
  expect([Object.values(catches), stocks.arePasses, said]).toEqual([[[41, 17, 6]], true, []])
})

test('a fish’s mass is not the catch, and a count comes before a weight', async () => {
  const fish = await asGiven([['Pass', 'Mass (g)'], ...fishRows([], [30, 12, 5])])
  const totals = await asGiven([
    ['Pass', 'Weight (g)', 'N'],
    [1, 900, 30],
    [2, 310, 12],
    [3, 95, 5],
  ])
  expect([fish, totals].map(({ catches }) => Object.values(catches)[0])).toEqual([
    [30, 12, 5],
    [30, 12, 5],
  ])
})

test.each([
  [['1st run', '2nd run', '3rd run']],
  [['Pasada 1', 'Pasada 2', 'Pasada 3']],
  [['Pass1.M', 'Pass2.C', 'Pass3.R']],
  [['r1', 'r2', 'r3']],
])('passes lie across %j', async (headers) => {
  const { catches } = await asApp([
    ['Reach', ...headers],
    ['Upper', 52, 20, 9],
    ['Lower', 33, 11, ''],
  ])
  expect(catches).toEqual({ Upper: [52, 20, 9], Lower: [33, 11] })
})

test('twenty passes are passes', async () => {
  const catches = Array.from({ length: 20 }, (_, at) => Math.round(70 * 0.7 ** at))
  const read = await asApp([
    ['Site', ...catches.map((_, at) => `r${at + 1}`)],
    ['Mill', ...catches],
  ])
  expect(Object.values(read.catches)).toEqual([catches])
})

test('zeros after a site’s last pass are padding, and each pass has its own effort', async () => {
  const { catches, efforts } = await asApp([
    ['Site', 'No. of passes', 'P1', 'P2', 'P3', 'Secs1', 'Secs2', 'Secs3'],
    ['Mill', 2, 40, 12, 0, 900, 700, 0],
    ['Ford', 3, 25, 9, 0, 800, 810, 600],
  ])
  expect(catches).toEqual({ Mill: [40, 12], Ford: [25, 9, 0] })
  expect(efforts).toEqual({ Mill: [900, 700], Ford: [800, 810, 600] })
})

test('every column that tells rows of passes apart names them', async () => {
  const { catches } = await asApp([
    ['Year', 'River', 'Stream', 'Site', 'Station', 'Species', 'Pass 1', 'Pass 2'],
    [2021, 'Exe', 'Barle', 'Mill', 'A', 'Trout', 30, 10],
    [2021, 'Exe', 'Barle', 'Mill', 'A', 'Salmon', 18, 4],
  ])
  expect(Object.keys(catches).map((name) => name.split(' · ').at(-1))).toEqual(['Trout', 'Salmon'])
})

test('species across columns each get a result', async () => {
  const { catches } = await asApp([
    ['Pass', 'Dace', 'Chub'],
    [1, 44, 9],
    [2, 19, 4],
    [3, 7, 1],
  ])
  expect(catches).toEqual({ Dace: [44, 19, 7], Chub: [9, 4, 1] })
})

test.each([
  [
    ['April', 'August', 'July', 'June', 'May'],
    ['April', 'May', 'June', 'July', 'August'],
  ],
  [
    ['Dez', 'Feb', 'Jan', 'Nov'],
    ['Nov', 'Dez', 'Jan', 'Feb'],
  ],
])('the months %j sort by time', async (months, sorted) => {
  const { labels } = await asGiven([['Month', 'Catch', 'Effort'], ...months.map((month) => [month, 50, 5])])
  expect(Object.values(labels)).toEqual([sorted])
})

test('weeks with a year run through New Year as one season', async () => {
  const { catches, said } = await asApp([
    ['Year', 'Week', 'Catch', 'Effort'],
    [2024, 1, 70, 5],
    [2024, 2, 60, 5],
    [2023, 51, 90, 5],
    [2023, 52, 80, 5],
  ])
  expect([Object.values(catches), said]).toEqual([[[90, 80, 70, 60]], []])
})

test('effort repeated on each grade of a haul counts once', async () => {
  const { efforts, catches } = await asApp([
    ['Day', 'Grade', 'Catch', 'Pots'],
    ...[
      [1, 'Large', 40, 30],
      [1, 'Small', 25, 30],
      [2, 'Large', 31, 28],
    ],
    ...[
      [3, 'Large', 22, 35],
      [3, 'Medium', 12, 35],
      [3, 'Small', 6, 35],
    ],
  ])
  expect([Object.values(catches), Object.values(efforts)]).toEqual([[[65, 31, 40]], [[30, 28, 35]]])
})

test('“Set 10” comes after “Set 3”, and a time of day is no effort', async () => {
  const { labels, recipe } = await asGiven([
    ['Set', 'Heure', 'Catch'],
    ['Set 10', '06:00', 20],
    ['Set 1', '08:30', 50],
    ['Set 3', '14:00', 30],
  ])
  expect([Object.values(labels), recipe.effort]).toEqual([[['Set 1', 'Set 3', 'Set 10']], null])
})

test('two tables for the same days are two stocks', async () => {
  const table = (title, first) => [
    [title],
    ['Date', 'Catch', 'Effort'],
    ...[0, 1, 2].map((day) => [`2024-05-0${day + 1}`, first - 9 * day, 5]),
    [],
  ]
  expect(Object.values((await asApp([...table('North bank', 50), ...table('South bank', 150)])).catches)).toEqual([
    [50, 41, 32],
    [150, 141, 132],
  ])
})

test.each([
  ['N° passage', [1, 2, 3]],
  ['BEFISCHUNGSDURCHGANG', [1, 2, 3]],
  ['Pesca', ['I', 'II', 'III']],
])('%s holds passes', async (header, passes) => {
  const { stocks, catches } = await asApp([[header, 'Stückzahl'], ...passes.map((pass, at) => [pass, [61, 25, 9][at]])])
  expect([stocks.arePasses, Object.values(catches)]).toEqual([true, [[61, 25, 9]]])
})

test.each([
  [['Small (kg)', 'Large (kg)', 'Pots'], 30, 5],
  [['Males', 'Females', 'Pots'], 30, 5],
  [['Catch', 'Day hours', 'Night hours'], 10, 25],
  [['Captura', 'Horas día', 'Horas noche'], 10, 25],
  [['Bait (kg)', 'Lobster (kg)', 'Pots'], 20, 5],
  [['Catch', 'Pots lost', 'Pots hauled'], 10, 5],
  [['Catch', 'Pots set', 'Pots hauled'], 10, 5],
  [['Landed wt (kg)', 'Price/kg', 'Creels lifted'], 10, 5],
  [['Landings to date', 'Weekly (kg)', 'Pots'], 20, 5],
])('under %j, 10, 20 and 5 are a catch of %i and an effort of %i', async (headers, caught, effort) => {
  const { stocks, said } = await asApp([
    ['Week', ...headers],
    [1, 10, 20, 5],
    [2, 8, 17, 6],
    [3, 7, 12, 4],
  ])
  expect([stocks.groups.map(({ periods }) => periods[0]), said]).toMatchObject([[{ catch: caught, effort }], []])
})

test.each([
  [
    ['Dace_R1', 'Dace_R2', 'Dace_R3', 'Chub_R1', 'Chub_R2', 'Chub_R3'],
    [61, 25, 9, 2, 3, 0],
  ],
  [
    ['P1 Dace', 'P1 Chub', 'P2 Dace', 'P2 Chub', 'P3 Dace', 'P3 Chub'],
    [61, 2, 25, 3, 9, 0],
  ],
])('each species has its own passes in %j', async (headers, cells) => {
  expect(
    (
      await asApp([
        ['Site', ...headers],
        ['Mill', ...cells],
      ])
    ).catches,
  ).toEqual({ 'Mill · Dace': [61, 25, 9], 'Mill · Chub': [2, 3, 0] })
})

test('a species written once over its runs belongs to each', async () => {
  const { catches } = await asApp([
    ['Site', 'Dace', '', 'Chub', ''],
    ['', 'Run 1', 'Run 2', 'Run 1', 'Run 2'],
    ['Mill', 61, 25, 20, 6],
    ['Ford', 33, 12, 9, 2],
  ])
  expect(catches).toEqual({
    'Mill · Dace': [61, 25],
    'Mill · Chub': [20, 6],
    'Ford · Dace': [33, 12],
    'Ford · Chub': [9, 2],
  })
})

test('places across columns each get a result', async () => {
  const { catches } = await asApp([
    ['Pass', 'Upper Reach', 'Mill Pool'],
    [1, 44, 9],
    [2, 19, 4],
    [3, 7, 1],
  ])
  expect(Object.keys(catches)).toEqual(['Upper Reach', 'Mill Pool'])
})

test('effort written on the first row of a haul serves its other rows, and no other haul', async () => {
  const { stocks } = await asApp([
    ['Day', 'Grade', 'Catch', 'Pots'],
    ...[
      [1, 'L', 40, 30],
      [1, 'S', 20, ''],
      [2, 'L', 31, 28],
      [2, 'S', 11, ''],
      [2, 'S', 7, ''],
    ],
    ...[
      [3, 'L', 22, ''],
      [3, 'S', 6, ''],
    ],
  ])
  expect(stocks.groups[0].periods.map((period) => [period.catch, period.cpue])).toEqual([
    [60, 2],
    [49, 1.5],
    [28, null],
  ])
})

test('a row that says “no fish” is none, and a last pass of no seconds was not fished', async () => {
  const fish = await asApp([['Species', 'Pass', 'Length'], ...fishRows(['Dace'], [20, 6]), ['No fish', 3, '']])
  const timed = await asApp([
    ['Pass', 'Seconds', 'Catch'],
    [1, 900, 48],
    [2, 900, 19],
    [3, 0, 0],
  ])
  expect([fish, timed].map(({ catches }) => Object.values(catches))).toEqual([[[20, 6, 0]], [[48, 19]]])
})

test('dates with no year sort by time', async () => {
  const { labels } = await asGiven([
    ['Date', 'Catch', 'Effort'],
    ...['Jan 9', 'Jan 2', 'Dec 26', 'Dec 19'].map((day, at) => [day, 20 + 9 * at, 5]),
  ])
  expect(Object.values(labels)).toEqual([['Dec 19', 'Dec 26', 'Jan 2', 'Jan 9']])
})

test('a ditto mark, a site named Total Reef and a table of prices are read as they are meant', async () => {
  const { catches } = await asApp([
    ['Site', 'Week', 'Catch', 'Effort'],
    ...[
      ['Mill Bank', 1, 50, 5],
      ['ditto', 2, 41, 5],
      ['ditto', 3, 33, 6],
    ],
    ...[
      ['Total Reef', 1, 90, 7],
      ['Total Reef', 2, 72, 8],
      ['Total Reef', 3, 64, 7],
    ],
    ...[[], ['Grade', 'Buyer', 'Price'], ['L', 'A', 12]],
  ])
  expect(catches).toEqual({ 'Mill Bank': [50, 41, 33], 'Total Reef': [90, 72, 64] })
})

test.each([[[]], [['Flotte']]])(
  'a vessel named Total Eclipse is data, beside subtotals called %j',
  async (subtotal) => {
    const rows = [
      [227, 454],
      [213, 639],
      [171, 388],
      [150, 305],
    ].flatMap(([small, large], at) => [
      [at + 1, 'Ana', small, 12],
      [at + 1, 'Total Eclipse', large, 24 + at],
      ...subtotal.map((name) => [at + 1, name, small + large, 36 + at]),
    ])
    expect(Object.values((await asApp([['Week', 'Vessel', 'Catch', 'Effort'], ...rows])).catches)).toEqual([
      [681, 852, 559, 455],
    ])
  },
)

test('a final run is a pass, and a column of unit letters is found', async () => {
  const runs = await asApp([
    ['Site', '1st run', '2nd run', 'Final run'],
    ['Mill', 61, 25, 9],
  ])
  const units = await asApp([
    ['Week', 'Catch', 'UoM'],
    [1, 900, 'K'],
    [2, 0.7, 'T'],
    [3, 500, 'K'],
  ])
  expect([runs, units].map(({ catches }) => Object.values(catches))).toEqual([[[61, 25, 9]], [[900, 700, 500]]])
})
