import { expect, test } from 'vitest'
import { totalsOf } from '#shared/jobs/survey/totals'
import { assessSurvey, optionsOf } from '../../../support/fits'
import { asApp, fishRows } from '../../../support/readings'

const ACROSS = [
  ['Site', 'Run 1', 'Run 2', 'Run 3', 'Comments', 'Area (m2)'],
  ['Mill', 60, 25, 9, '', 200],
  ['Ford', 40, 18, 6, 'deep pool not fished', 150],
]
const DOWN = [
  ['Site', 'Pass', 'Catch', 'Comments'],
  ...ACROSS.slice(1).flatMap(([site, ...catches]) =>
    catches.slice(0, 3).map((caught, at) => [site, at + 1, caught, '']),
  ),
]
const PER_FISH = [
  ['Site', 'Pass', 'Length (mm)', 'Comments'],
  ...[...fishRows(['Mill'], [60, 25, 9]), ...fishRows(['Ford'], [40, 18, 6])].map((row) => [...row, '']),
]
const FISHED = { Mill: [60, 25, 9], Ford: [40, 18, 6] }

test.each([
  [['Weir', 'not fished', '', '', 'spate', 100], ACROSS],
  [['Weir', '', '', '', 'site not fished owing to spate', 100], ACROSS],
  [['Weir', 0, 0, 0, 'spate - not surveyed', 100], ACROSS],
  [['Weir', 0, 0, 0, 'Could not get access; bull in field', 100], ACROSS],
  [['Weir', 1, 'not fished', ''], DOWN],
  [['Weir', 1, 0, 'non pêchée'], DOWN],
  [['Weir', '', '', 'no access'], DOWN],
  [['Weir', 1, '', 'not fished (spate)'], PER_FISH],
  [['Weir', '', '', 'not fished'], PER_FISH],
])('%j is a site that was not fished, and is left out with a warning', async (row, rows) => {
  const { catches, stocks } = await asApp([...rows, row])
  expect(catches).toEqual(FISHED)
  expect(stocks.warnings.map(({ key }) => key)).toContain('survey.unfishedRows')
})

test.each([
  [
    ['Weir', 0, 0, '', 'run 3 not fished', 100],
    [0, 0],
  ],
  [['Weir', '', '', '', 'no fish', 100], [0]],
])('%j is a site with no fish', async (row, zeros) => {
  expect((await asApp([...ACROSS, row])).catches).toEqual({ ...FISHED, Weir: zeros })
})

test('a site with no count and no reason is unknown, until the user says which it is', async () => {
  const read = await asApp([...ACROSS, ['Weir', '', '', '', '', 100]])
  expect([read.catches.Weir, read.said]).toEqual([[null], ['blank-count']])
  expect([read.mended(0).catches, read.mended(1).catches]).toEqual([{ ...FISHED, Weir: [0] }, FISHED])
})

test('a last pass that was not fished never becomes a zero', async () => {
  const { catches } = await asApp(DOWN.with(6, ['Ford', 3, 'not fished', '']), { passCount: 3 })
  expect(catches.Ford).toEqual([40, 18])
})

test('a site is one site, whatever its case and spaces', async () => {
  const { stocks } = await asApp([
    ['Site', 'Year', 'Run 1', 'Run 2', 'Run 3'],
    ...['Mill Pool', 'Mill pool ', 'Mill Pool'].map((site, at) => [site, 2024 + at, 60, 25, 9]),
  ])
  expect(stocks.groups.map(({ sample }) => sample.labels.Site)).toEqual(Array(3).fill('Mill Pool'))
})

const withSpecies = (row) => [
  ['Site', 'Species', 'Run 1', 'Run 2', 'Run 3', 'Comments', 'Area (m2)'],
  ['Mill', 'Trout', 160, 65, 26, '', 200],
  ['Ford', 'Trout', 140, 58, 22, '', 150],
  row,
]
const totals = ({ stocks }) => totalsOf(assessSurvey(stocks, optionsOf({ method: 'carle-strub' }))).species

test('zeros with a remark are asked about, and mark the totals until the answer', async () => {
  const read = await asApp(withSpecies(['Weir', '', 0, 0, 0, 'bull in field', 100]))
  expect(read.said).toEqual(['empty-visit'])
  expect([read, read.mended(0), read.mended(1)].map((one) => totals(one)[0])).toMatchObject([
    { visits: 3, grade: 'marginal' },
    { visits: 2, grade: 'acceptable' },
    { visits: 3, grade: 'acceptable' },
  ])
})

test('"no fish" is no species, and an unknown visit makes each species’ total a minimum', async () => {
  const empty = await asApp(withSpecies(['Weir', 'No fish', 0, 0, 0, 'above falls', 100]))
  expect([empty.said, totals(empty)]).toMatchObject([
    [],
    [{ of: { species: 'Trout' }, visits: 3, grade: 'acceptable' }],
  ])
  const [trout] = totals(await asApp(withSpecies(['Weir', '', '', '', '', '', 100])))
  expect(trout).toMatchObject({ of: { species: 'Trout' }, number: { estimate: null }, grade: 'unacceptable' })
})

test('a row for a visit with no pass and no fish is unknown too', async () => {
  const read = await asApp([
    ...PER_FISH.map((row, at) => [...row, at ? 200 : 'Area (m2)']),
    ['Weir', '', '', 'road closed', 100],
  ])
  expect([read.catches.Weir, read.mended(0).catches.Weir, read.mended(1).catches]).toEqual([[null], [0], FISHED])
})
