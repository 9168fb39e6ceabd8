import { describe, expect, test } from 'vitest'
import { english, expectNear, fitSeries, refusalOf, stocksOf } from '../../../support/fits'

const column = (series, key) => series.periods.map((period) => period[key])
const only = async (...args) => (await stocksOf(...args)).groups[0]
const SEASON = 'day,catch,effort\n1,120,10\n2,95,10\n3,70,10\n4,66,11\n5,41,9\n'

describe('exclusions, windows and gaps', () => {
  test('an excluded period keeps its catch', async () => {
    const result = fitSeries(await only(SEASON), { cumulative: 'start', exclusions: [{ period: '2', reason: 'gale' }] })
    expect(column(result, 'cumulativeCatch')).toEqual([0, 120, 215, 285, 351])
    expect(column(result, 'used')).toEqual([true, false, true, true, true])
  })

  test('a window starts afresh, and the earlier catch is added back as the total available', async () => {
    const result = fitSeries(await only(SEASON), { from: '2', to: '4', cumulative: 'start' })
    expect(result).toMatchObject({ earlierCatch: 120, laterCatch: 41, totalCatch: 231 })
    expect(column(result, 'cumulativeCatch')).toEqual([0, 95, 165])
    expectNear(result.available.estimate, result.n0.estimate + 120)
  })

  test('catch without effort is as good as excluded, and a day in port is skipped', async () => {
    const excluded = fitSeries(await only(SEASON), { exclusions: [{ period: '3' }] })
    for (const row of ['3,70,', '3,70,0', '3,70,NA', '3,70,\n3.5,0,0'])
      expect(fitSeries(await only(SEASON.replace('3,70,10', row))).n0).toEqual(excluded.n0)
  })

  test('DeLury estimates the missing effort, and says so', async () => {
    const { cumulativeEffort, notes } = fitSeries(await only(SEASON.replace('3,70,10', '3,70,')), {
      method: 'delury',
      cumulative: 'start',
    })
    expectNear(cumulativeEffort[3], 20 + 70 / ((9.5 + 6) / 2))
    expect(english.say(notes[0])).toContain('period 3')
  })

  test.each(['NA', '-', '.', '#VALUE!', 'n/a', ''])('a catch of "%s" is missing, not zero', async (mark) => {
    const stocks = await stocksOf(SEASON.replace('70', mark))
    expect(stocks.groups[0].periods[2]).toMatchObject({ catch: null, cpue: null })
    expect(stocks.warnings.map(english.say).join()).toContain('line 4')
  })
})

describe('logbooks', () => {
  const LOGBOOK =
    'Date,Vessel,Area,Catch (kg),Traps,Soak\n2024-01-08,A,North ,30,10,2\n2024-01-01,A,north,100,10,1\n2024-01-07,B,NORTH,50,,1\n2024-01-02,B,South,20,5,1\n'

  test('the catch rate comes from rows with both, and the removals from all', async () => {
    expect((await only(LOGBOOK, { per: 'week' })).periods[0]).toMatchObject({
      label: '2024-W01',
      catch: 170,
      cpue: 8,
      effort: 170 / 8,
    })
  })

  test.each([
    ['week', ['2020-W53', '2021-W01']],
    ['standard-week', ['2020-SW53', '2021-SW01', '2021-SW02']],
    ['month', ['2020-12', '2021-01']],
  ])('summing by %s', async (per, labels) => {
    expect(
      column(await only('date,catch\n2021-01-08,1\n2020-12-31,1\n2021-01-03,1\n2021-01-07,1\n', { per }), 'label'),
    ).toEqual(labels)
  })

  test('groups ignore case and stray spaces, and filters say what they leave out', async () => {
    expect((await stocksOf(LOGBOOK, { by: ['area'] })).groups.map(({ group }) => group)).toEqual([
      { Area: 'North' },
      { Area: 'South' },
    ])
    const { groups, warnings } = await stocksOf(LOGBOOK, {
      per: 'month',
      filters: [{ column: 'Area', values: ['south'], keep: false }],
    })
    expect(groups[0].periods[0].catch).toBe(180)
    expect(english.say(warnings[0])).toBe('The filter on “Area” leaves out 1 row.')
  })

  test('pounds become kilograms, and a longer soak is more effort', async () => {
    expectNear((await only(LOGBOOK, { per: 'month', unit: 'lb' })).periods[0].catch, 200 / 0.45359237)
    expect((await only(LOGBOOK, { per: 'week', soak: { column: 'Soak' } })).periods[1].effort).toBe(15)
  })

  test('labels sort by their number, and dates with no year stay as they are', async () => {
    expect(column(await only('week,catch\nWk 10,1\nWk 2,1\nwk 1,1\n'), 'label')).toEqual(['wk 1', 'Wk 2', 'Wk 10'])
    expect(column(await only('date,catch\nMar30,1\nMar28,1\nMar29,1\n'), 'label')).toEqual(['Mar30', 'Mar28', 'Mar29'])
  })

  test('a mean weight is borrowed from the next period, and at the end from the last', async () => {
    const series = await only(
      'week,catch (kg),effort,mean weight (g)\n1,100,1,\n2,100,1,500\n3,100,1,\n4,100,1,1000\n5,100,1,\n',
      { meanWeight: 'mean weight' },
    )
    expect(column(series, 'catch')).toEqual([200, 200, 100, 100, 100])
    expect(column(series, 'meanWeightBorrowed')).toEqual([true, false, true, false, true])
  })

  test('landings and mean weights come from second tables, by date or by week number', async () => {
    const links = {
      removalsTable: { dataset: 'slips', period: 'sold', value: 'landed (t)' },
      meanWeightTable: { dataset: 'samples', period: 'week', value: 'mean kg' },
    }
    const series = await only(
      LOGBOOK,
      { per: 'week', ...links },
      {
        slips: 'sold,landed (t)\n2024-01-03,0.2\n2024-01-05,0.2\n2024-01-09,0.1\n2024-01-16,0.05\n',
        samples: 'week,mean kg\n1,2\n2,0.5\n',
      },
    )
    expect(column(series, 'catch')).toEqual([200, 200, 100])
    expect(column(series, 'cpue')).toEqual([4, 6, null])
  })

  test('effort repeated on each species’ row counts once, and a trip without a species is a zero for it', async () => {
    const csv =
      'date,trip,species,catch,hours\n2024-05-01,1,cod,10,5\n2024-05-01,1,hake,6,5\n2024-05-01,2,cod,8,3\n2024-05-02,3,cod,4,2\n'
    expect(column(await only(csv), 'cpue')).toEqual([3, 2])
    expect((await stocksOf(csv, { by: ['species'] })).groups.map((series) => column(series, 'cpue'))).toEqual([
      [18 / 8, 2],
      [6 / 8, 0],
    ])
  })

  test('in a file of fish, a pass with none of a species is a zero, at that site only', async () => {
    const csv =
      'site,pass,species,length\nA,1,trout,90\nA,1,trout,95\nA,1,eel,300\nA,2,trout,80\nA,3,eel,310\nB,1,trout,70\nB,2,trout,75\n'
    expect((await stocksOf(csv, { by: ['site', 'species'] })).groups.map((series) => column(series, 'catch'))).toEqual([
      [2, 1, 0],
      [1, 0, 1],
      [1, 1],
    ])
    expect(
      column(await only(csv, { by: ['site'], filters: [{ column: 'species', values: ['eel'], keep: true }] }), 'catch'),
    ).toEqual([1, 0, 1])
  })

  test('a column of units converts each row, and one that is no unit is pointed at', async () => {
    const csv = 'day,weight,unit,traps\n1,100,kg,1\n1,100,LBS,1\n2,1,t,1\n2,0,,1\n'
    expect(column(await only(csv), 'catch')).toEqual([145.359237, 1000])
    expect(await refusalOf(() => only(csv.replace('LBS', 'boxes')))).toContain(
      'At line 3, column “unit”: “boxes” is not a unit of weight',
    )
  })

  test('a last pass with no fish is asked about, and counted once the number of passes is given', async () => {
    const csv = 'site,pass,length\nA,1,90\nA,2,80\nA,3,85\nB,1,70\nB,2,75\n'
    expect((await stocksOf(csv, { by: ['site'] })).warnings.map(english.say).join()).toContain(
      'fewer passes than the rest: B',
    )
    expect(column((await stocksOf(csv, { by: ['site'], passCount: 3 })).groups[1], 'catch')).toEqual([1, 1, 0])
  })

  test('sites or species that are added together, and a pass that is left out, are named', async () => {
    const warnings = async (...args) => (await stocksOf(...args)).warnings.map(english.say).join()
    expect(await warnings(LOGBOOK)).toContain('2 values of “Area” are added together')
    expect(await warnings(LOGBOOK, { by: ['Area'] })).not.toContain('added together')
    expect(await warnings('pass1,pass2,pass3\n9,5,2\n', { passes: ['pass1', 'pass2'] })).toContain(
      '“pass3” looks like a pass',
    )
  })

  test('a column that is set beside others is still the effort', async () => {
    expect((await stocksOf(LOGBOOK, { effortColumns: ['Traps', ':rows'] })).units.effort).toBe('traps')
  })
})

test.each([
  ['a negative catch', SEASON.replace('95', '-95'), {}, 'At line 3, column “catch”: “-95” is negative'],
  ['a typo', SEASON.replace('66,11', '66,1l'), {}, 'At line 5, column “effort”: “1l” is not a number'],
  [
    'a typo in a constant column',
    'day;catch;effort\n1;9;7,5\n2;8;7,5\n3;7;7,S\n4;6;7,5\n',
    {},
    'At line 4, column “effort”: “7,S”',
  ],
  [
    'a date that does not exist',
    'date,catch\n2024-02-28,5\n2024-02-29,4\n2024-02-30,3\n',
    {},
    'At line 4, column “date”: “2024-02-30” is not a date',
  ],
  ['a missing column', SEASON, { effort: 'traps' }, 'no column “traps”. The columns are: day, catch, effort'],
  ['no clear catch', 'day,cod,hake\n1,5,6\n2,4,3\n3,1,1\n', {}, 'No column is clearly the catch'],
  ['weeks without dates', SEASON, { per: 'week' }, 'needs full dates'],
])('%s is pointed at', async (_, csv, given, words) => {
  expect(await refusalOf(() => stocksOf(csv, given))).toContain(words)
})
