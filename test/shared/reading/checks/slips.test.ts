import { expect, test } from 'vitest'
import { advise } from '#shared/jobs/advice/advise'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { wordsFor } from '#shared/present/blocks/words'
import { seaAnswer } from '#shared/present/views/at-sea-view'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { areasOf } from '#shared/reading/series/areas'
import { catchUnit } from '#shared/reading/series/stock-units'
import { dayOf, isoDate } from '#shared/table/calendar'
import { applyEdit } from '#shared/table/edits'
import { tableOf } from '#shared/table/table'
import { english, optionsOf } from '../../../support/fits'
import { asApp } from '../../../support/readings'

const CATCHES = [2500, 2330, 2290, 2100, 2060, 1910, 1860, 1720, 1670, 1560, 1520, 1400]
/** Twelve days from 24 June, with a day in port on the 30th. */
const DAYS = CATCHES.map((caught, at) => [isoDate(dayOf('2026-06-24') + at + Number(at > 5)), caught, 50 + (at % 2)])
const read = (rows) => asApp([['Date', 'Catch', 'Traps'], ...rows])

async function answerTo(rows, escapement) {
  const { stocks } = await read(rows)
  const advice = advise(stocks, stocks.groups[0], optionsOf({}), adviceSchema.parse({ escapement }))
  return seaAnswer(wordsFor(english, stocks), advice)
}

test('leave to fish waits for a missing catch, and a threshold of next to nothing is questioned', async () => {
  const sound = await answerTo(DAYS, 20_000)
  expect([sound.state, sound.text.includes('40%')]).toEqual(['within', false])
  expect(await answerTo(DAYS.with(11, DAYS[11].with(1, '')), 20_000)).toMatchObject({
    title: 'Check the rows first',
    state: undefined,
  })
  expect((await answerTo(DAYS, 40)).text).toContain('write 40%')
})

const weeks = (labelsOf, scale) =>
  CATCHES.map((caught, week) => [...labelsOf(week), week + 1, Math.round(caught * scale), 50])

test.each([
  ['N. Bay', 'suspect-value'],
  ['', 'unlabelled'],
])('an area written as “%s” on a few rows lowers the area that lacks them', async (label, doubt) => {
  const rows = [...weeks((week) => [week % 4 === 2 ? label : 'North Bay'], 1), ...weeks(() => ['Sound'], 2)]
  const reading = await asApp([['Area', 'Week', 'Catch', 'Traps'], ...rows], { by: ['Area'] })
  expect(reading.said).toContain(doubt)
  expect(reading.fits()[0].verdict.grade).toBe('marginal')
})

const totalsOnly = (gale) => [
  ['Date', 'Catch', 'Remarks'],
  ...DAYS.map(([date, caught], at) => [date, ...(at === 3 ? gale : [caught, ''])]),
]

test.each([
  [['Closed', ''], {}],
  [['gale', ''], {}],
  [['glace', ''], {}],
  [['-', 'gale; stayed in'], {}],
  [['-', ''], { blankCatch: 'idle' }],
])('%j is a day with no fishing, and is never fitted as a catch of zero', async (gale, given) => {
  const [fit] = (await asApp(totalsOnly(gale), given)).fits()
  expect(fit.periods[3]).toMatchObject({ catch: 0, effort: 0, used: false })
  expect(fit.verdict.findings.map(({ code }) => code)).not.toContain('missing-catch')
})

test.each([
  ['Port', 'Storm Bay'],
  ['Skipper', 'Gale'],
])('the %s named %s is no reason for a blank catch', async (header, name) => {
  const rows = DAYS.map(([date, caught], at) => [date, at === 3 ? '' : caught, name])
  const [fit] = (await asApp([['Date', 'Catch', header], ...rows])).fits()
  expect(fit.verdict.findings.map(({ code }) => code)).toContain('missing-catch')
})

test('a blank with no reason is missing, but rows that stand ready for the coming days are not', async () => {
  const codes = ({ fits }) => fits()[0].verdict.findings.map(({ code }) => code)
  expect(codes(await asApp(totalsOnly(['-', ''])))).toContain('missing-catch')
  expect(codes(await read([...DAYS, ['2026-07-07', '', ''], ['2026-07-08', '', '']]))).not.toContain('missing-catch')
})

test('dates with no year are days, and the commonest spelling names an area', async () => {
  const rows = CATCHES.map((caught, at) => [at === 0 ? 'SOUND' : 'Sound', `${at + 11}-Dec`, caught, 50])
  const { stocks, catches } = await asApp([['Area', 'Date', 'Catch', 'Traps'], ...rows], { by: ['Area'] })
  expect([stocks.units.period, Object.keys(catches)]).toEqual(['day', ['Sound']])
})

test('a fraction that is typed and then corrected leaves the catch in animals', () => {
  const typed = (table, cell) => applyEdit(table, { kind: 'cells', row: 0, column: 0, cells: [[cell]] }, null)
  const table = typed(typed(tableOf([{ name: 'Catch', type: 'number', unit: '' }], [[900], [700]]), '1.715'), '1715')
  expect(catchUnit(table, recipeSchema.parse({ catch: ['Catch'] }))).toBe('number')
})

test('a saint is the same written in full, and a footnote’s mark is no part of its figure', async () => {
  const rows = weeks((week) => [week > 9 ? 'Havre-Saint-Pierre' : 'Havre-St-Pierre'], 1)
  const { doubts, catches } = await asApp(
    [['Area', 'Week', 'Catch', 'Traps'], ...rows.with(0, rows[0].with(2, '2500*'))],
    { by: ['Area'] },
  )
  expect(doubts[0].remedies[0]).toMatchObject({ kind: 'replace', to: 'Havre-St-Pierre' })
  expect(catches['Havre-St-Pierre'][0]).toBe(2500)
})

test('years under any header are the seasons of one area, but stations are not', async () => {
  const rows = ['2021', '2022'].flatMap((year, at) => weeks(() => [year], 1 + at))
  const areasUnder = async (header) =>
    areasOf((await asApp([[header, 'Week', 'Catch', 'Traps'], ...rows])).stocks.groups).length
  expect([await areasUnder('FY'), await areasUnder('Station')]).toEqual([1, 2])
})

test('areas side by side keep the names over their columns, and each catch takes its own effort', async () => {
  const rows = [
    ['', 'North Bed', '', 'South Bed', ''],
    ['Week', 'Catch (t)', 'Hours towed', 'Catch (t)', 'Hours towed'],
    ...CATCHES.map((caught, week) => [week + 1, caught, 50, caught / 2, 20]),
  ]
  const firstEfforts = ({ efforts }) => Object.entries(efforts).map(([name, [effort]]) => [name, effort])
  const both = [
    ['North Bed Catch (t)', 50],
    ['South Bed Catch (t)', 20],
  ]
  expect(firstEfforts(await asApp(rows))).toEqual(both)
  expect(firstEfforts(await asApp(rows, { catch: both.map(([name]) => name), each: true }))).toEqual(both)
  expect(firstEfforts(await asApp(rows, { each: true }))).toEqual(both)
  expect(firstEfforts(await asApp(rows, { catch: ['South Bed Catch (t)'] }))).toEqual([['', 20]])
})

const logbookUnder = (header) => [
  ['Date', header, 'Catch', 'Traps'],
  ...DAYS.flatMap(([date, caught, effort]) => ['16A', '12C'].map((zone, at) => [date, zone, caught + at, effort])),
]

test('zones are known by an agency’s initials, and labels under an unknown header are a question', async () => {
  expect((await asApp(logbookUnder('ZPC'))).recipe.by).toEqual(['ZPC'])
  const unknown = await asApp(logbookUnder('UGM'))
  expect([unknown.said, unknown.doubts[0].grade]).toEqual([['mixed-samples'], 'marginal'])
  expect([Object.keys(unknown.mended(0).catches), unknown.mended(1).said]).toEqual([['16A', '12C'], []])
  expect((await asApp(logbookUnder('Port'))).said).toEqual([])
})
