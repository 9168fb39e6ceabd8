import { expect, test } from 'vitest'
import { indices } from '#shared/maths/summaries'
import { readBlock, readColumn } from '#shared/reading/shaping/read-paste'
import { inColumnOrder, renamedBy, startsWithHeaders } from '#shared/table/wide-paste'

const head = (name, type = 'number', unit = '') => ({ name, type, unit })
const HEADS = [head('Date', 'date'), head('Catch', 'number', 'kg'), head('Effort')]
const june = (days) => indices(days).map((day) => `6/${day + 1}/2026`)

test.each(['en', 'fr'])('in %s, pasted dates are read in the one order that fits them all', (language) => {
  expect(readColumn(june(14), HEADS[0], { language })).toEqual({
    cells: indices(14).map((day) => `2026-06-${String(day + 1).padStart(2, '0')}`),
  })
})

test.each(['en', 'fr'])('in %s, pasted dates that fit two orders are asked about', (language) => {
  expect(readColumn(june(3), HEADS[0], { language }).question).toMatchObject({ kind: 'dateOrder', value: '6/1/2026' })
  expect(readColumn(june(2), HEADS[0], { language, dateOrder: 'dmy' })).toEqual({ cells: ['2026-01-06', '2026-02-06'] })
})

test.each([
  ['en', ['1,250', '980,5', '2 t', 'gale'], ['1.250', '980.5', '2000', 'gale']],
  ['fr', ['1,250', '980.5'], ['1250', '980.5']],
  ['en', ['1,250', '980'], ['1250', '980']],
  ['fr', ['1,250', '980'], ['1.250', '980']],
  ['en', ['1,250', '9.5', '8.5', '7,5'], ['1,250', '9.5', '8.5', '7,5']],
])('in %s, the pasted numbers %j have the decimal mark that their column proves', (language, texts, cells) => {
  expect(readColumn(texts, HEADS[1], { language }).cells).toEqual(cells)
})

test('a column that proves no decimal mark takes that of the columns beside it', () => {
  expect(readBlock([['1,250', '7,5']], HEADS.slice(1), { language: 'en' }).cells).toEqual([['1.250', '7.5']])
})

test.each([
  [['Day', 'Landings (t)', 'Pots'], true],
  [['Date', 'Catch', 'Effort'], false],
  [['2026-06-01', 'gale', ''], false],
  [['June 1, 2026', 'n/a', 'nil'], false],
])('whether %j over figures is offered as a header: %s', (first, offered) => {
  expect(startsWithHeaders(HEADS, [first, ['2026-06-02', '5', '3']])).toBe(offered)
})

test('a pasted header names the columns and their units, or puts the same columns in order', () => {
  expect(renamedBy(HEADS, 1, ['', 'Landings (t)'])).toEqual(HEADS.with(2, head('Landings (t)', 'number', 't')))
  expect(renamedBy(HEADS, 1, ['Landings (t)', ''])).toEqual(HEADS)
  const block = [
    ['effort', 'Catch'],
    ['3', '50'],
  ]
  expect(inColumnOrder(HEADS.slice(1), block)[1]).toEqual(['50', '3'])
})
