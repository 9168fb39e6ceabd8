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
