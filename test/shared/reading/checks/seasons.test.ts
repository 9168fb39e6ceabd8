import { expect, test } from 'vitest'
import { indices, sum } from '#shared/maths/summaries'
import { lapsedChoices, unusedOptions } from '#shared/models/assessment/idle-choices'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { groupName } from '#shared/reading/series/series'
import { calendarPeriod, dayOf, isoDate } from '#shared/table/calendar'
import { english, EXERCISE, expectNear, fitOf, fitSeries, optionsOf, refusalOf, stocksOf } from '../../../support/fits'
import { advisedOn, wobbly } from '../../../support/seasons'

const datedRows = (starts, catches = wobbly(1000)) =>
  starts.flatMap((start) => catches.map((caught, week) => ({ day: dayOf(start) + 7 * week, caught })))
const dated = (rows) =>
  ['Date,Catch,Effort', ...rows.map(({ day, caught }) => `${isoDate(day)},${caught},1`)].join('\n')
const numbered = (rows) =>
  [
    'Year,Week,Catch,Effort',
    ...rows.map(({ day, caught }) => `${calendarPeriod(day, 'week').label.replace('-W', ',')},${caught},1`),
  ].join('\n')
const WINTERS = datedRows(['2022-11-21', '2023-11-20'])

test.each([
  ['dates', dated(WINTERS), ':year'],
  ['years and week numbers', numbered(WINTERS), 'Year'],
])('winters given by %s are unacceptable by calendar year, and whole after the remedy', async (_, csv, year) => {
  const { groups } = await stocksOf(csv, { by: [year] })
  const verdicts = groups.map((series) => fitSeries(series).verdict)
  expect(verdicts.map(({ grade, findings }) => [grade, findings[0].code])).toEqual(
    indices(3).map(() => ['unacceptable', 'split-season']),
  )
  expect((await advisedOn(csv, { by: [year] }, { lastQuota: 500 })).advice.withheld).toBe('badData')
  const whole = await stocksOf(csv, { by: [year], ...verdicts[0].findings[0].remedies[0].change })
  expect(whole.groups.map((series) => [groupName(series), series.findings])).toEqual([
    ['2022/23', undefined],
    ['2023/24', undefined],
  ])
  for (const series of whole.groups) expectNear(fitSeries(series).n0.estimate, fitOf(wobbly(1000)).n0.estimate)
})

test.each([
  ['a summer fishery', datedRows(['2022-06-06', '2023-06-05']), null, false],
  [
    'a stray landing on each side of New Year',
    [...datedRows(['2022-06-06', '2023-06-05']), ...datedRows(['2022-12-28'], [1, 1])],
    null,
    false,
  ],
  ['a start chosen in the middle of fishing', WINTERS, '12-10', true],
  ['fishing all year', datedRows(['2022-01-03'], wobbly(1000, 104, 0.005)), null, true],
  [
    'fishing all year, confirmed to start at New Year',
    datedRows(['2022-01-03'], wobbly(1000, 104, 0.005)),
    '01-01',
    false,
  ],
])('%s is judged rightly', async (_, rows, seasonStart, split) => {
  expect(
    (await stocksOf(dated(rows), { by: [':year'], seasonStart })).doubts.some(({ code }) => code === 'split-season'),
  ).toBe(split)
})

test('a season’s start must be a real day, and needs dates', async () => {
  expect(
    ['02-30', '13-01', '1-1', '10-01'].map((seasonStart) => recipeSchema.safeParse({ seasonStart }).success),
  ).toEqual([false, false, false, true])
  expect(
    await refusalOf(() => stocksOf('Year,Day,Catch\n2020,1,5\n2020,2,4', { by: ['Year'], seasonStart: '10-01' })),
  ).toContain('needs dates')
})

const DAYS = dated(indices(70).map((day) => ({ day: dayOf('2023-05-01') + day, caught: 200 - 2 * day })))
const CHOSEN = optionsOf({
  windows: [{ group: '', from: '2023-W19', to: '2023-W25' }],
  exclusions: [{ period: '2023-W21' }],
})

test.each([
  ['week', '2023-W19', '2023-W25', ['2023-W21']],
  ['standard-week', '2023-SW19', '2023-SW25', ['2023-SW21']],
  ['day', '2023-05-08', '2023-06-25', indices(7).map((day) => `2023-05-${22 + day}`)],
])('a window and an exclusion made in ISO weeks hold by %s', async (per, from, to, excluded) => {
  const stocks = await stocksOf(DAYS, { per })
  const { periods } = fitSeries(stocks.groups[0], CHOSEN)
  expect([
    periods[0].label,
    periods.at(-1).label,
    periods.filter(({ used }) => !used).map(({ label }) => label),
  ]).toEqual([from, to, excluded])
  expect(lapsedChoices(stocks, CHOSEN)).toEqual([])
})

test('what no longer applies is named, with the change that takes it away', async () => {
  const said = async (recipe) =>
    lapsedChoices(await stocksOf(DAYS, recipe), CHOSEN).map(({ why, without }) => [english.say(why), without])
  expect(await said({ per: 'month' })).toEqual([
    ['The exclusion of 2023-W21 no longer applies: there is no such period.', { exclusions: [] }],
  ])
  expect(await said({ per: 'week', by: [':year'] })).toEqual([
    ['The window at 2023-W19 no longer applies: its group is gone.', { windows: [] }],
  ])
})

test('an option is warned of only if none of the methods reads it', () => {
  const options = optionsOf({ mortality: 0.1, cumulative: 'start' })
  const said = (methods) => unusedOptions(options, methods).map(({ why }) => english.say(why))
  expect(said(['leslie'])).toEqual(['“Natural mortality a period” is set, but Leslie does not use it.'])
  expect([said(['ml']).length, said(['leslie', 'open'])]).toEqual([2, []])
})

test.each([
  [[300, 200], 'marginal'],
  [[2000, 2000], 'unacceptable'],
])('a catch of %j after the window, beyond what the fit left, is %s', (later, grade) => {
  const { verdict, account } = fitOf([...EXERCISE, ...later], { to: '10' })
  expect(verdict.findings.find(({ code }) => code === 'below-catch').grade).toBe(grade)
  expect([account.opening.estimate, account.left.estimate, account.exploitation.estimate]).toEqual([
    710 + sum(later),
    0,
    1,
  ])
})
