import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { calendarPeriod, dayOf, isoDate } from '#shared/table/calendar'
import { clipboardCells, delimitedText } from '#shared/table/delimited'
import { parseDate } from '#shared/table/parse-date'
import { parseNumber } from '#shared/table/parse-number'
import { parsePosition } from '#shared/table/parse-position'
import { unitOfCell } from '#shared/table/parse-quantity'
import { storedCell } from '#shared/table/typed-cell'

const always = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 400 })

test.each([
  ['en-CA', '.'],
  ['en-IN', '.'],
  ['de-CH', '.'],
  ['fr-FR', ','],
  ['fr-CA', ','],
  ['de-DE', ','],
  ['sv-SE', ','],
])('any number as %s writes it is read back', async (locale, mark) => {
  const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 3 })
  await always(
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.constantFrom(1, 10, 1000),
    (whole, divisor) => void expect(Number(parseNumber(format.format(whole / divisor), mark))).toBe(whole / divisor),
  )
})

test('a letter or a misplaced mark in a number is never read past', async () => {
  await always(
    fc.integer({ min: 100, max: 999_999 }).map(String),
    fc.constantFrom(...'xOl/%$'),
    fc.nat(3),
    (digits, typo, at) => void expect(parseNumber(digits.slice(0, at) + typo + digits.slice(at), '.')).toBeNull(),
  )
  expect(['1,23', '12,34,5', '1.2.3', '1 2', '0,123', '.', '-', '1e'].map((text) => parseNumber(text, '.'))).toEqual(
    Array(8).fill(null),
  )
})

const anyDay = fc.integer({ min: dayOf('1950-01-01'), max: dayOf('2049-12-31') })

test.each([
  ['en-US', 'mdy', { dateStyle: 'short' }],
  ['en-US', 'dmy', { dateStyle: 'medium' }],
  ['en-US', 'dmy', { dateStyle: 'full' }],
  ['en-US', 'mdy', { dateStyle: 'short', timeStyle: 'medium' }],
  ['en-GB', 'dmy', { dateStyle: 'short' }],
  ['en-GB', 'mdy', { dateStyle: 'long' }],
  ['en-CA', 'dmy', { dateStyle: 'short' }],
  ['fr-FR', 'dmy', { dateStyle: 'short' }],
  ['fr-FR', 'mdy', { dateStyle: 'medium' }],
  ['fr-CA', 'mdy', { dateStyle: 'full' }],
  ['de-DE', 'dmy', { dateStyle: 'medium' }],
  ...['es-ES', 'es-MX', 'pt-BR', 'pt-PT', 'de-DE', 'de-AT', 'ja-JP'].map((locale) => [
    locale,
    'mdy',
    { dateStyle: 'long' },
  ]),
  ...['es-ES', 'pt-BR', 'de-DE'].map((locale) => [locale, 'mdy', { dateStyle: 'full' }]),
  ...['es-ES', 'pt-BR', 'de-DE'].map((locale) => [
    locale,
    'mdy',
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  ]),
  ['ja-JP', 'dmy', { dateStyle: 'short' }],
])('any date as %s writes it is read back (%s, %o)', async (locale, order, style) => {
  const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' })
  await always(anyDay, (day) => void expect(parseDate(format.format(day * 86_400_000), order)).toBe(isoDate(day)))
})

test('a time and its zone never move the day, and dates that do not exist are refused', () => {
  expect(parseDate('2024-06-30T23:30:00-04:00', 'dmy')).toBe('2024-06-30 23:30')
  expect(['06-Jun-24', '6JUN2024', '20240606', 'June 6th, 2024'].map((text) => parseDate(text, 'mdy'))).toEqual(
    Array(4).fill('2024-06-06'),
  )
  expect(
    ['29/02/2023', '13/13/2024', 'Mar28', '1.234.567', 'Week 1 2024'].map((text) => parseDate(text, 'dmy')),
  ).toEqual(Array(5).fill(null))
})

test('an ISO week starts on a Monday, and 4 January is in week 1', async () => {
  await always(anyDay, (day) => {
    const week = calendarPeriod(day, 'week')
    expect([new Date(week.day * 86_400_000).getUTCDay(), day - week.day < 7]).toEqual([1, true])
    expect(calendarPeriod(dayOf(`${isoDate(day).slice(0, 4)}-01-04`), 'week').number).toBe(1)
  })
})

test('any position is read back from each of its spellings', async () => {
  await always(fc.nat(179), fc.nat(5999), (degrees, hundredths) => {
    const west = -(degrees + hundredths / 6000)
    const minutes = (hundredths / 100).toFixed(2)
    const spellings = [
      [west.toFixed(8), 'degrees'],
      [(-west).toFixed(8), 'degrees'],
      [`${degrees}${minutes.padStart(5, '0')}`, 'ddmm.mm'],
      [`${degrees}${String(hundredths).padStart(4, '0')}`, 'ddmmmm'],
      [`${degrees}°${minutes}'W`, 'degrees'],
      [`${degrees} ${minutes.replace('.', ',')} O`, 'ddmmmm'],
    ]
    for (const [cell, format] of spellings) expect(parsePosition(cell, format, 180, -1)).toBeCloseTo(west, 7)
  })
  expect(
    [
      ['467500', 'ddmmmm'],
      ['95', 'degrees'],
      ['north', 'degrees'],
    ].map(([cell, format]) => parsePosition(cell, format, 90, 1)),
  ).toEqual([NaN, NaN, NaN])
  expect(parsePosition('61.5E', 'degrees', 180, -1)).toBe(61.5)
})

test('typing follows the locale, and what is doubtful is kept as typed', () => {
  expect([
    storedCell('1 234,5', 'number', 'fr'),
    storedCell('1,234.5', 'number', 'en'),
    storedCell('1.5', 'number', 'fr'),
    storedCell('1,5', 'number', 'en'),
  ]).toEqual(['1234.5', '1234.5', '1.5', '1,5'])
  expect([
    storedCell('03/04/2024', 'date', 'fr'),
    storedCell('03/04/2024', 'date', 'en'),
    storedCell('4/13/2024', 'date', 'en'),
  ]).toEqual(['2024-04-03', '03/04/2024', '2024-04-13'])
})

test('any block of cells survives the clipboard', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 "\t\n=-é') })
  await always(
    fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 }),
    (rows) => void expect(clipboardCells(delimitedText(rows, '\t'))).toEqual(rows),
  )
})

test('a cell of units may be a letter, or a word in any of the five languages', () => {
  expect(['K', 'p', 'L', 'T', 'g', 'Libras', 'Tonnen', 'quilos', 'Stück', 'X'].map(unitOfCell)).toEqual([
    'kg',
    'lb',
    'lb',
    't',
    'g',
    'lb',
    't',
    'kg',
    'number',
    undefined,
  ])
})

test('a weight may be typed with its unit, in a column of weights alone', () => {
  expect([
    storedCell('163,6 kg', 'number', 'fr', 'kg'),
    storedCell('1.25 t', 'number', 'en', 'kg'),
    storedCell('12 kg', 'number', 'en', 'number'),
    storedCell('12 boxes', 'number', 'en', 'kg'),
  ]).toEqual(['163.6', '1250', '12 kg', '12 boxes'])
})
