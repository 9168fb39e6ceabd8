import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { importTable } from '#main/import/import-table'
import { scanDelimited } from '#main/import/scan-delimited'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { gridRow } from '#shared/reading/shaping/grid'
import { rowAt } from '#shared/table/table'
import { english, refusalOf } from '../../support/fits'

const HEADER = ['Date', 'Débarquements (kg)', 'Casiers levés']
const ROWS = [
  ['2024-04-11', '9530.2', '931'],
  ['2024-04-12', '4982.5', '1649'],
  ['2024-04-13', '810.5', '974'],
  ['2024-04-14', '752.9', '819'],
]
const read = (content, options) => importTable(Buffer.from(content), options)
const cellsOf = ({ table }) => Array.from(table.lines, (_, row) => rowAt(table, row))
const text = (rows, separator = ',', end = '\n') => rows.map((row) => row.join(separator) + end).join('')
const CLEAN = text([HEADER, ...ROWS])
const spelled = (locale, date, separator) =>
  text(
    [
      HEADER,
      ...ROWS.map(([day, ...numbers]) =>
        [date(day.split('-')), ...numbers.map((number) => Number(number).toLocaleString(locale))].map((cell) =>
          cell.includes(separator) ? `"${cell}"` : cell,
        ),
      ),
    ],
    separator,
  )

function workbook(bookType, date1904 = false) {
  const serial = (date) => Date.parse(date) / 86_400_000 + (date1904 ? 24_107 : 25_569)
  const body = ROWS.map(([date, caught, effort]) => [
    { t: 'n', v: serial(date), z: 'yyyy-mm-dd' },
    { t: 'n', v: Number(caught), f: `${caught}*1` },
    Number(effort),
  ])
  const book = xlsx.utils.book_new()
  xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet([['Read me'], ['Zone', 12]]), 'Notes')
  xlsx.utils.book_append_sheet(
    book,
    xlsx.utils.aoa_to_sheet([['Crabe des neiges'], [], HEADER, ...body, ['Total', 16_076.1, 4373]]),
    'Prises',
  )
  book.Workbook = { WBProps: { date1904 } }
  return xlsx.write(book, { type: 'buffer', bookType })
}

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ...['utf-16le', 'utf-16be'].flatMap((encoding) =>
    [true, false].map((addBOM) => [
      `${encoding}, mark ${addBOM}`,
      iconv.encode(text([HEADER, ...ROWS], '\t', '\r\n'), encoding, { addBOM }),
    ]),
  ),
  ...['windows-1252', 'macintosh', 'cp850'].map((encoding) => [encoding, iconv.encode(CLEAN, encoding)]),
  ['CR line ends', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends and none at the end', CLEAN.replace('\n', '\r\n').trimEnd()],
  ['bars and stray spaces', text([HEADER, ...ROWS], ' | ')],
  ['a declared separator', `sep=;\n${text([HEADER, ...ROWS], ';')}`],
  ['quotes everywhere', text([HEADER, ...ROWS].map((row) => row.map((cell) => `"${cell}"`)))],
  ['French numbers and dates', spelled('fr-FR', ([y, m, d]) => `${d}/${m}/${y}`, ';')],
  ['German numbers and dates', spelled('de-DE', ([y, m, d]) => `${d}.${m}.${y.slice(2)}`, '\t')],
  ['American numbers and dates', spelled('en-US', ([y, m, d]) => `${Number(m)}/${d}/${y}`, ',')],
  ['Excel day numbers', spelled('en-US', (parts) => String(Date.parse(parts.join('-')) / 86_400_000 + 25_569), ';')],
  [
    'titles, blanks, a total and a footnote',
    `Crabe, zone 12\nSaison,2024\n\n${text([HEADER, ROWS[0], [], ...ROWS.slice(1), ['Total', '16076.1', '4373'], ['Source: journaux, bordereaux']].map((row) => ['', ...row, '']))}`,
  ],
  ['a rule under the header', text([HEADER, ['---', '---', '---'], ...ROWS])],
  ['a total by another name', `${CLEAN}All days,16076.1,4373\n`],
  ['a footer of names and values', `${CLEAN}\nPrepared by,Survey team\nDate,2024-06-30\n`],
  ['an unlabelled total', `${CLEAN},16076.1,4373\n`],
  ['a header repeated on each page', text([HEADER, ...ROWS.slice(0, 2), HEADER, ...ROWS.slice(2)])],
  ['a row of units', text([['Date', 'Débarquements', 'Casiers levés'], ['', 'kg', ''], ...ROWS])],
  ...['xlsx', 'biff8', 'ods'].map((type) => [type, workbook(type)]),
  ['the 1904 date system', workbook('xlsx', true)],
])('%s gives the clean table and its columns', async (_, content) => {
  const imported = await read(content)
  expect(cellsOf(imported)).toEqual(ROWS)
  expect(imported.questions).toEqual([])
  expect(imported.table.columns[1].unit).toBe('kg')
  expect(guessRecipe(imported.table)).toMatchObject({ period: HEADER[0], catch: [HEADER[1]], effort: HEADER[2] })
})

test('what is left out is reported, and rows keep their lines in the file', async () => {
  const { warnings, table } = await read(`Zone 12\n\n${CLEAN}Total,16076.1,4373\n* provisional figures\n`)
  expect([...table.lines]).toEqual([4, 5, 6, 7])
  expect(warnings.map(english.say)).toEqual([
    expect.stringContaining('Zone 12'),
    expect.stringContaining('1 total row, at line 8'),
    expect.stringContaining('1 note, at line 9'),
  ])
})

test('a remark that starts with "Total", and a site of that name’s like, are data', async () => {
  expect(
    cellsOf(await read('site,catch,effort,remarks\nMeander,5,1,Total loss of gear\nSummit,4,1,\nTotem,3,1,\n')),
  ).toHaveLength(3)
})

test('R’s row names do not shift the columns', async () => {
  const { table } = await read('"day" "catch"\n"1" 1 120\n"2" 2 95\n"3" 3 70\n')
  expect(table.columns.find(({ name }) => name === 'catch').values).toEqual(['120', '95', '70'])
})

test('a file of fish with no number in it is a table', async () => {
  const { table } = await read(
    'Site,Pass,Species\nMill Brook,Pass 1,brook trout\nMill Brook,Pass 1,eel\nMill Brook,Pass 2,eel\n',
  )
  expect([table.lines.length, guessRecipe(table)]).toEqual([
    3,
    expect.objectContaining({ catch: [':rows'], period: 'Pass' }),
  ])
})

test('a date in three columns becomes the period', async () => {
  const imported = await read('Year,Month,Day,Catch\n2024,5,30,9\n2024,5,31,8\n2024,6,1,7\n')
  expect(cellsOf(imported).map((row) => row[4])).toEqual(['2024-05-30', '2024-05-31', '2024-06-01'])
  expect(guessRecipe(imported.table).period).toBe('Date')
})

describe('ambiguity', () => {
  test('1,013 beside 1347 is a question too', async () => {
    const { questions } = await read('day,catch\n1,1347\n2,"1,013"\n3,870\n')
    expect(questions.map(({ kind, value }) => [kind, value])).toEqual([['decimal', '1,013']])
  })

  test('1,234 with nothing to go by is a question, and the answer settles it', async () => {
    const csv = 'day\tcatch\n1\t3,210\n2\t2,150\n3\t1,234\n'
    expect((await read(csv)).questions).toMatchObject([{ kind: 'decimal', column: 'catch', value: '3,210', line: 2 }])
    expect([
      cellsOf(await read(csv, { decimal: ',' }))[0][1],
      cellsOf(await read(csv, { decimal: '.' }))[0][1],
    ]).toEqual(['3.210', '3210'])
  })

  test('between semicolons it is a question too, unless the headers are French', async () => {
    expect((await read('day;catch\n1;3,210\n2;2,150\n')).questions).toHaveLength(1)
    expect(cellsOf(await read('jour;prises\n1;3,210\n2;2,150\n'))[0][1]).toBe('3.210')
  })

  test('one date decides the order for its whole column; with none it is a question', async () => {
    const csv = 'date,catch\n03/04/2024,9\n04/04/2024,8\n05/04/2024,7\n'
    expect(cellsOf(await read(`${csv}05/13/2024,6\n`))[0][0]).toBe('2024-03-04')
    expect((await read(csv)).questions).toMatchObject([{ kind: 'dateOrder', value: '03/04/2024', guess: 'dmy' }])
  })
})

test.each([
  ['an empty file', '', 'empty'],
  ['a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2]), 'no table'],
  ['a letter', 'Dear Sir,\nThe boats are in, and the season is over.\nYours truly\n', 'no table'],
  ['half a workbook', workbook('xlsx').subarray(0, 900), 'cannot be read'],
  [
    'decimal commas without quotes',
    'day,catch,effort\n1,120,5,10\n2,95,5,10\n3,70,2,10\n',
    'Line 2 has more cells than the header',
  ],
  ['an unclosed quote', 'site,catch\nA,5\n"B,4\nC,3\n', 'Line 3 opens a quotation mark'],
  [
    'a thousands comma without quotes',
    'day,catch,effort\n1,1,200,10\n2,950,10\n3,700,10\n',
    'Line 2 has more cells than the header',
  ],
])('%s is refused', async (_, content, words) => {
  expect(await refusalOf(() => read(content))).toContain(words)
})

test('the scanner reads back any quoted cells', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1é,;"\n ') }).map((inner) => `x${inner}x`)
  await fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 90, size: 'max' }), (rows) => {
      const grid = scanDelimited(
        Buffer.from(text(rows.map((row) => row.map((one) => `"${one.replaceAll('"', '""')}"`)))),
        ',',
      )
      expect(rows.map((_, row) => gridRow(grid, row))).toEqual(rows)
    }),
    { seed: 1 },
  )
})

test('a long file is read whole, though its first rows are far longer than the rest', async () => {
  const days = Array.from({ length: 30_000 }, (_, day) => day + 1)
  const lines = days.map((day) => `${day},${(day * 7919) % 5003},${day < 600 ? 'rough sea '.repeat(60).trim() : ''}`)
  const { table } = await importTable(Buffer.from(`Day,Catch,Remarks\n${lines.join('\n')}`))
  const [day, caught] = table.columns.map(({ values, codes }) => Array.from(codes, (code) => Number(values[code])))
  expect(day).toEqual(days)
  expect(caught).toEqual(days.map((one) => (one * 7919) % 5003))
})
