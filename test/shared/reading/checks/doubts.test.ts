import { expect, test } from 'vitest'
import { findingWords } from '#shared/reading/finding'
import { dayOf, isoDate } from '#shared/table/calendar'
import { english, refusalOf } from '../../../support/fits'
import { asApp, asGiven, fishRows } from '../../../support/readings'
import { wobbly } from '../../../support/seasons'

const passRows = (labels, catches) => catches.map((caught, at) => [...labels, at + 1, caught])
const grades = (read) => read.fits().map(({ verdict }) => verdict.grade)
const SEASON = wobbly(5000).map(Math.round)
const weeks = (change = (row) => row) => [
  ['Week', 'Catch', 'Effort'],
  ...SEASON.map((caught, at) => change([at + 1, caught, 40], at)),
]
const datedFrom = (start) => SEASON.map((caught, at) => [isoDate(dayOf(start) + 7 * at), caught, 40])

test.each([
  ['Date', '2021-08-10', '2022-08-12'],
  ['Year', 2021, 2022],
  ['Visita', 'primavera', 'otoño'],
])('visits told apart by %s are unacceptable as one sample, and the app parts them', async (header, one, other) => {
  const rows = [[header, 'Pass', 'Count'], ...passRows([one], [80, 31, 12]), ...passRows([other], [55, 20, 9])]
  const pooled = await asGiven(rows)
  expect([pooled.said, grades(pooled)]).toEqual([['mixed-visits'], ['unacceptable']])
  for (const parted of [pooled.mended(), await asApp(rows)])
    expect([Object.values(parted.catches).sort(), parted.said]).toEqual([
      [
        [55, 20, 9],
        [80, 31, 12],
      ],
      [],
    ])
  expect([Object.values(pooled.mended(1).catches), grades(pooled.mended(1))]).toEqual([[[135, 51, 21]], ['acceptable']])
})

test('further catch and effort columns lower the grade until they are added or left out', async () => {
  const read = await asApp(weeks().map((row, at) => [...row, ...(at === 0 ? ['Catch 2', 'Effort 2'] : [row[1], 10])]))
  expect([read.said, grades(read)]).toEqual([['unused-column'], ['marginal']])
  const [added, left] = [read.mended(0), read.mended(2)]
  expect([Object.values(added.catches)[0][0], Object.values(added.efforts)[0][0]]).toEqual([2 * SEASON[0], 50])
  expect([Object.values(left.catches), grades(left)]).toEqual([[SEASON], ['acceptable']])
})

test('effort with no catch lowers the grade, and can be taken as zero or at the usual rate', async () => {
  const read = await asApp(weeks().toSpliced(4, 0, [3, '', 40], [4, '', 40]))
  expect([read.said, grades(read)]).toEqual([['unreported'], ['marginal']])
  const third = ({ catches, efforts }) => [Object.values(catches)[0][2], Object.values(efforts)[0][2]]
  expect([third(read.mended(0)), third(read.mended(1))]).toEqual([
    [SEASON[2], 80],
    [2 * SEASON[2], 80],
  ])
})

test.each([
  ['a slipped zero', weeks((row, at) => (at === 4 ? [5, row[1], 400] : row)), '400', 6],
  ['a placeholder', weeks((row, at) => (at === 7 ? [8, 9999, 40] : row)), '9999', 9],
  [
    'a year',
    [['Date', 'Catch', 'Effort'], ...datedFrom('2024-06-03').with(2, ['2204-06-17', SEASON[2], 40])],
    '2204-06-17',
    4,
  ],
  [
    'a longitude',
    weeks().map((row, at) => [...row, ...(at === 0 ? ['Lat', 'Lon'] : [47.1, at === 3 ? 61.2 : -61.2])]),
    '61.2',
    4,
  ],
])('%s is pointed at by its line, until it is confirmed', async (_, rows, value, line) => {
  const read = await asApp(rows)
  const [doubt] = read.doubts
  expect([read.said, doubt.params.value, doubt.remedies[0]]).toEqual([
    ['suspect-value'],
    value,
    { kind: 'row', row: line - 2, column: doubt.params.column },
  ])
  expect(english.say(findingWords(doubt)[0])).toContain(`line ${line}`)
  expect(read.mended(1).said).toEqual([])
})

test('rows that are no pass are left out by the app, and unacceptable otherwise', async () => {
  const rows = [
    ['Method', 'Length'],
    ...fishRows([], [60, 24, 9], (pass) => `Pass ${pass}`),
    ...fishRows([], [14], () => 'Spot check'),
    ...fishRows([], [7, 5], (pass) => `Practice pass ${pass}`),
  ]
  const given = await asGiven(rows)
  expect([given.said, grades(given)]).toEqual([['not-a-pass'], ['unacceptable']])
  for (const { catches } of [given.mended(), await asApp(rows)]) expect(Object.values(catches)).toEqual([[60, 24, 9]])
})

test('a row entered twice lowers the grade until it is confirmed', async () => {
  const read = await asApp(weeks().toSpliced(5, 0, weeks()[5]))
  expect([read.said, read.doubts[0].grade, read.doubts[0].remedies[0].row]).toEqual([['repeated-rows'], 'marginal', 5])
  expect(read.mended(1).said).toEqual([])
})

test.each([
  ['Hours', 'Minutes', 'split-effort', '[Hours] + [Minutes] / 60'],
  ['Divers', 'Hours per diver', 'split-effort', '[Divers] * [Hours per diver]'],
])('%s with %s is one effort', async (one, other, wording, formula) => {
  const read = await asApp([['Week', 'Catch', one, other], ...SEASON.map((caught, at) => [at + 1, caught, 4, 10 + at])])
  expect([read.said, read.doubts[0].remedies[0].change.computed[0].formula]).toEqual([[wording], formula])
})

test('a sheet of data that was not read lowers the grade until it is dismissed', async () => {
  const read = await asApp(weeks(), { unread: ['Late season'] })
  expect([grades(read), grades(read.mended())]).toEqual([['marginal'], ['acceptable']])
})

test('a logbook’s sheets with plain names are asked about, since they may be vessels', async () => {
  const rows = ['Tern', 'Gull'].flatMap((name) => datedFrom('2024-06-03').map((row) => [name, ...row]))
  const read = await asApp([['Sheet', 'Date', 'Catch', 'Effort'], ...rows])
  expect([read.said, grades(read), read.mended().stocks.groups.length]).toEqual([['what-sheets'], ['marginal'], 2])
})

test.each([
  ['N.', 0],
  ['', 5],
])('an area written as “%s” in one row marks the area that lacks that week', async (label, week) => {
  const area = (name, scale) =>
    SEASON.map((caught, at) => [name === 'North' && at === week ? label : name, at + 1, scale * caught, 40])
  const read = await asApp([['Area', 'Week', 'Catch', 'Effort'], ...area('North', 1), ...area('South', 2)])
  const doubted = read.stocks.groups.filter(({ findings }) => findings?.some(({ code }) => code === 'suspect-value'))
  expect(doubted.map(({ periods }) => periods.length).sort()).toEqual([1, 11])
})

test('a bad cell among one species’ passes is named, and that species is not dropped', async () => {
  const rows = [
    ['Site', 'Dace R1', 'Dace R2', 'Chub R1', 'Chub R2'],
    ['Mill', 'about 60', 25, 20, 6],
    ['Ford', 33, 12, 9, 2],
  ]
  expect(await refusalOf(() => asApp(rows))).toContain('“about 60” is not a number')
})

test('discards are asked about, since they may have died', async () => {
  const read = await asApp(weeks().map((row, at) => [...row, at === 0 ? 'Dead discards' : 7]))
  expect([read.said, Object.values(read.mended().catches)[0][0]]).toEqual([['unused-column'], SEASON[0] + 7])
})

test('a day with no catch written is unknown, unless its effort is zero or it is said to be unfished', async () => {
  const days = (gale) => [
    ['Day', 'Tows', 'Hours towed', 'Catch (kg)'],
    ...[900, 740, 0, 600, 500, 390, 330].map((caught, day) => [
      day + 1,
      ...(caught ? [5 + (day % 2), 10, caught] : gale),
    ]),
  ]
  const dashed = await asApp(days(['-', '-', '-']))
  expect(dashed.recipe.effort).toBe('Hours towed')
  const [finding] = dashed.fits()[0].verdict.findings
  expect(finding.code).toBe('missing-catch')
  for (const read of [await asApp(days(['-', '-', '-']), finding.remedies[0].change), await asApp(days([0, 0, '']))]) {
    expect(read.fits()[0].verdict.grade).toBe('acceptable')
    expect(read.fits()[0].n0.estimate).toBeCloseTo(dashed.fits()[0].n0.estimate)
  }
})
