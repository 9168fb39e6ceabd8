// Simulated tables that a guess could misread. Each is read rightly or asked about, and a clean one asks nothing.
import { expect, test } from 'vitest'
import { advise } from '#shared/jobs/advice/advise'
import { fisheryOf } from '#shared/jobs/advice/fishery'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { indices } from '#shared/maths/summaries'
import { firstMethod } from '#shared/models/assessment/choose-method'
import { dayOf, isoDate } from '#shared/table/calendar'
import { optionsOf } from '../../support/fits'
import { asApp, fishRows } from '../../support/readings'
import { wobbly } from '../../support/seasons'

const CATCHES = wobbly(5000).map(Math.round)
const RULE = adviceSchema.parse({ targetRate: 0.4 })
const hours = (at) => 40 + ((at * 7) % 5)
const day = (at) => isoDate(dayOf('2024-05-06') + at)
const before = (at) => CATCHES.slice(0, at).reduce((total, one) => total + one, 0)
const series = (head, row) => [head, ...CATCHES.map(row)]
const blocks = (head, labels, row) => [
  head,
  ...labels.flatMap((label, nth) => CATCHES.map((caught, at) => row(label, caught * (nth + 1), at))),
]
const firstPeriods = ({ stocks }) => stocks.groups[0].periods.slice(0, 2).map((one) => [one.catch, one.effort])
const hoursBefore = (at) => indices(at).reduce((total, one) => total + hours(one), 0)
const countOf = ({ stocks }) => stocks.groups.length

test.each([
  ['a counter', ['Capture night', 'Pigs'], (caught, at) => [at + 1, caught]],
  ['a running total', ['Date', 'Pigs', 'Total caught'], (caught, at) => [day(at), caught, before(at + 1)]],
  ['a total before each row', ['Date', 'Pigs', 'Catch so far'], (caught, at) => [day(at), caught, before(at)]],
  ['a remainder', ['Date', 'Pigs', 'Number left'], (caught, at) => [day(at), caught, 9000 - before(at + 1)]],
  [
    'a rate',
    ['Date', 'Pigs', 'Hours', 'idx'],
    (caught, at) => [day(at), caught, hours(at), (caught / hours(at)).toFixed(2)],
  ],
])('%s is no catch, whatever it is called, and nothing is asked', async (_, head, row) => {
  const read = await asApp(series(head, row))
  expect([read.recipe.catch, read.said]).toEqual([['Pigs'], []])
})

test('a fish’s serial number is no count, and a species of "None" is no fish', async () => {
  const rows = fishRows(['Dace'], [20, 6]).map((row, at) => [...row, at + 1])
  const { catches } = await asApp([['Species', 'Pass', 'Length', 'Fish count'], ...rows, ['None', 3, '', '']])
  expect(Object.values(catches)).toEqual([[20, 6, 0]])
})

test.each([
  [
    'count-or-weight',
    series(['Day', 'Number', 'Weight (kg)'], (caught, at) => [at + 1, caught, 6 * caught + at]),
    (read) => read.recipe.catch,
    [['Weight (kg)'], ['Number']],
  ],
  [
    'which-catch',
    series(['Day', 'Saalis', 'Pyynti'], (caught, at) => [at + 1, caught, hours(at)]),
    (read) => read.recipe.effort,
    ['Pyynti', 'Saalis', null],
  ],
  [
    'which-catch',
    series(['Day', 'Landed (kg)', 'Landed gutted (kg)'], (caught, at) => [at + 1, caught, 0.8 * caught]),
    (read) => read.recipe.catch,
    [['Landed (kg)'], ['Landed gutted (kg)']],
  ],
  [
    'which-catch',
    series(['Day', 'Hours', 'Deer seen', 'Deer culled'], (caught, at) => [at + 1, hours(at), 2 * caught + at, caught]),
    (read) => read.recipe.catch,
    [['Deer seen'], ['Deer culled'], ['Deer seen', 'Deer culled']],
  ],
  [
    'running-total',
    series(['Week', 'Catch', 'Hours'], (_, at) => [at + 1, before(at + 1), hoursBefore(at + 1)]),
    firstPeriods,
    [
      [
        [CATCHES[0], 40],
        [CATCHES[1], 42],
      ],
      [
        [CATCHES[0], 40],
        [before(2), 82],
      ],
    ],
  ],
  [
    'running-total',
    series(['Week', 'Catch', 'Cumulative effort'], (caught, at) => [at + 1, caught, hoursBefore(at + 1)]),
    (read) => [read.recipe.effort, firstPeriods(read)[1][1]],
    [
      ['Cumulative effort', 42],
      [null, 1],
    ],
  ],
  [
    'running-total',
    series(['Week', 'Catch', 'Engine hours'], (caught, at) => [at + 1, caught, 1200 + hoursBefore(at + 1)]),
    (read) => firstPeriods(read).map(([, effort]) => effort),
    [
      [null, 42],
      [1240, 1282],
    ],
  ],
  [
    'put-back',
    series(['Day', 'Traps', 'Catch', 'Released'], (caught, at) => [at + 1, 30, caught + 50 + 3 * at, 50 + 3 * at]),
    (read) => firstPeriods(read)[0][0],
    [CATCHES[0], CATCHES[0] + 50],
  ],
  [
    'what-label',
    blocks(['Date', 'Notes', 'Catch', 'Hours'], ['Mill', 'Quarry'], (label, caught, at) => [day(at), label, caught, 9]),
    countOf,
    [2, 2, 1],
  ],
  [
    'no-time',
    series(['Pond', 'Catch', 'Traps'], (caught, at) => [`Pond ${'ABCDEFGHIJKL'[at]}`, caught, 6]).with(0, [
      'Name',
      'Catch',
      'Traps',
    ]),
    countOf,
    [1, 12],
  ],
  [
    'what-label',
    blocks(['Catch', 'Hours', 'lohko'], ['A', 'B'], (label, caught, at) => [caught, hours(at), label]),
    countOf,
    [2, 2, 1],
  ],
  [
    'what-sheets',
    blocks(['Sheet', 'Week', 'Area', 'Catch', 'Hours'], ['North Star', 'Western Isle'], (label, caught, at) => [
      label,
      at + 1,
      at < 6 ? 'Bank' : 'Reef',
      caught,
      hours(at),
    ]),
    countOf,
    [4, 2],
  ],
  [
    'growth',
    series(['Week', 'Catch (kg)', 'Hours', 'Mean weight (g)'], (caught, at) => [
      at + 1,
      caught,
      hours(at),
      50 + 3.5 * at,
    ]),
    (read) => read.stocks.units.stock,
    ['number', 'kg'],
  ],
  [
    'life-stages',
    [
      ['Pass', 'Stage', 'Count'],
      ...[60, 31, 14].flatMap((caught, at) => [
        [at + 1, 'Fry', caught],
        [at + 1, 'Parr', 40 >> (2 * at)],
      ]),
    ],
    countOf,
    [2, 1],
  ],
  [
    'size-or-name',
    [
      ['Site', 'Area', 'Pass 1', 'Pass 2', 'Pass 3'],
      ['Mill', 210, 80, 31, 12],
      ['Ford', 95, 55, 20, 9],
    ],
    (read) => read.stocks.groups[0].sample.area,
    [210, null],
  ],
  [
    'counted-rows',
    [['Pass', 'Length', 'kpl'], ...fishRows([], [30, 12, 5]).map((row, at) => [...row, at % 9 ? 1 : 6])],
    (read) => read.catches[''][0],
    [50, 30],
  ],
])(
  '%s is asked, holds the grade and the advice back, and is closed by any answer',
  async (wording, rows, outcome, outcomes) => {
    const read = await asApp(rows)
    expect([read.said, read.accepted().said]).toEqual([[wording], [wording]])
    const { result, advised, withheld } = advise(
      read.stocks,
      read.stocks.groups[0],
      optionsOf(firstMethod(read.stocks)),
      RULE,
    )
    expect([result.verdict.grade === 'acceptable', advised, withheld]).toEqual([false, null, 'openQuestion'])
    const answered = outcomes.map((_, at) => read.mended(at))
    expect(answered.map(outcome)).toEqual(outcomes)
    expect(answered.flatMap(({ said }) => said)).not.toContain(wording)
  },
)

test('running totals are taken apart in each series, however the rows are mixed', async () => {
  const rows = CATCHES.flatMap((_, at) =>
    ['East', 'West'].map((area, nth) => [area, at + 1, (1 + 20 * nth) * before(at + 1), 9]),
  )
  const { catches } = (await asApp([['Area', 'Week', 'Catch', 'Hours'], ...rows])).mended(0)
  expect(catches).toEqual({ East: CATCHES, West: CATCHES.map((caught) => 21 * caught) })
})

test('a recipe that was saved before columns had roles is asked nothing, and keeps its advice', async () => {
  const read = await asApp(series(['Day', 'Number', 'Weight (kg)'], (caught, at) => [at + 1, caught, 6 * caught]))
  const { stocks } = read.under({ roles: [] })
  expect([read.stocks.questions.length, stocks.questions]).toEqual([1, []])
  expect(advise(stocks, stocks.groups[0], optionsOf(), RULE).advised.quota).toBeGreaterThan(0)
})

test('the same rows give the same total quota under any name for their places', async () => {
  const quotas = []
  for (const name of ['area', 'sector', 'xyz']) {
    const { stocks } = await asApp(
      blocks([name, 'Week', 'Catch', 'Hours'], ['A', 'B'], (label, caught, at) => [label, at + 1, caught, 40]),
      { by: [name] },
    )
    quotas.push(fisheryOf(stocks, optionsOf(), RULE, null).total.quota)
  }
  expect([quotas[0] > 0, new Set(quotas).size]).toEqual([true, 1])
})

test.each([30, 31, 120])('%i areas are as many stocks', async (count) => {
  const names = indices(count).map((at) => `Bed ${at + 1}`)
  expect(
    countOf(
      await asApp(
        blocks(['Area', 'Week', 'Catch', 'Hours'], names, (label, caught, at) => [label, at + 1, caught, 40]),
      ),
    ),
  ).toBe(count)
})

test('weeks wrap within a season from week 52 to week 0, though the year changes', async () => {
  const weeks = [47, 48, 49, 50, 51, 52, 0, 1, 2, 3, 4, 5]
  const rows = blocks(['Year', 'Season', 'Week', 'Catch', 'Hours'], [1, 2], (season, caught, at) => [
    2015 + season + Number(at > 5),
    season,
    weeks[at],
    caught,
    40,
  ])
  const { catches, said } = await asApp(rows)
  expect([catches, said]).toEqual([{ 1: CATCHES, 2: CATCHES.map((caught) => 2 * caught) }, []])
})

test('a survey whose pooled model fails gets a method that gives estimates', async () => {
  const rows = indices(24).map((at) => [
    `S${at}`,
    12 + (at % 9),
    ...(at % 8 === 7 ? ['', ''] : [3 + (at % 3), at % 4 === 3 ? 4 : '']),
  ])
  const fits = (await asApp([['Site', 'Pass 1', 'Pass 2', 'Pass 3'], ...rows])).fits()
  expect(fits.filter(({ n0 }) => n0.estimate !== null).length).toBeGreaterThan(20)
})

test('passes written as running totals give their own catches once that is answered, and one that falls is refused', async () => {
  const head = ['Site', 'Pass 1', 'Pass 2', 'Pass 3']
  const reading = await asApp([head, ['A', 91, 127, 151], ['B', 53, 85, 91]])
  expect(reading.said).toEqual(['running-total'])
  expect(reading.mended().catches).toEqual({ A: [91, 36, 24], B: [53, 32, 6] })
  await expect(asApp([head, ['A', 91, 127, 115]], { runningCatch: true })).rejects.toThrow('input.badCell')
})

test('traps times nights become the effort once that is answered', async () => {
  const traps = [56, 30, 49, 38, 44, 52, 35, 47, 41, 50]
  const nights = [2, 1, 3, 1, 2, 3, 1, 2, 1, 3]
  const rows = traps.map((set, day) => [day + 1, set, nights[day], Math.round(set * nights[day] * 9 * 0.9 ** day)])
  const reading = await asApp([['Day', 'Traps', 'Out', 'Catch'], ...rows])
  expect(reading.said).toEqual(['effort-factor'])
  expect(reading.mended().efforts['']).toEqual(traps.map((set, day) => set * nights[day]))
})
