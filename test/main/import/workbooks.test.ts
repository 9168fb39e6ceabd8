import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { importTable } from '#main/import/import-table'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { areaName, areasOf, seasonName } from '#shared/reading/series/areas'
import { placeOf } from '#shared/table/cells'
import { english, refusalOf } from '../../support/fits'
import { read, workbook } from './files'

const TABLE = [
  ['Day', 'Catch', 'Pêcheurs'],
  [1, 90, 4],
  [2, 71, 5],
  [3, 52, 6],
]
const ROWS = ['1,90,4', '2,71,5', '3,52,6']
const SHEET = 'xl/worksheets/sheet1.xml'
const HTML = `<table>${TABLE.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\n')}</table>`

function edited(bytes, part, edit) {
  const parts = unzipSync(bytes)
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) })
}

test.each([
  ['a fragment', `<style>td { color: red }</style>\n<div>${HTML}</div>`],
  ['upper case', `<!-- export -->${HTML.replace(/<\/?t\w+/g, (tag) => tag.toUpperCase())}`],
  ['UTF-16', iconv.encode(`<html>${HTML}</html>`, 'utf-16le', { addBOM: true })],
  ['a declared code page', iconv.encode(`<meta charset="windows-1252">${HTML}`, 'windows-1252')],
  ['SpreadsheetML', workbook({ Data: TABLE }, {}, 'xlml')],
  [
    'SpreadsheetML in UTF-16',
    iconv.encode(String(workbook({ Data: TABLE }, {}, 'xlml')), 'utf-16le', { addBOM: true }),
  ],
])('markup saved as a workbook is read: %s', async (_, content) =>
  expect(await read(content)).toMatchObject({ header: 'Day,Catch,Pêcheurs', rows: ROWS, said: '' }),
)

test('hidden rows and columns are read and named', async () => {
  const hidden = { '!rows': [{}, {}, { hidden: true }], '!cols': [{}, {}, { hidden: true }] }
  const { rows, said } = await read(workbook({ Data: TABLE }, hidden))
  expect(rows).toEqual(ROWS)
  expect(said).toMatch(/1 hidden row .* line 3\.\nA hidden column .*Pêcheurs/)
  const ods = edited(workbook({ Data: TABLE }, {}, 'ods'), 'content.xml', (xml) =>
    xml.replace(/(.*<table:table-row)/s, '$1 table:visibility="collapse"'),
  )
  expect((await read(ods)).said).toMatch(/1 hidden row .* line 4/)
})

test.each(['Catch', 'Effort'])('a formula with no saved value under %s is quoted', async (name) => {
  const rows = [1, 2, 3].map((day) => [
    day,
    ...['Catch', 'Effort'].map((head) => (head === name ? { t: 'n', f: `A${day + 1}*7` } : 9)),
  ])
  const { table } = await read(workbook({ Data: [['Day', 'Catch', 'Effort'], ...rows] }))
  expect(await refusalOf(() => readStocks(table, guessRecipe(table), () => table))).toContain(
    '“=A2*7” is a formula with no saved value',
  )
})

test('a password is named', async () => {
  const ods = edited(
    workbook({ Data: TABLE }, {}, 'ods'),
    'META-INF/manifest.xml',
    (xml) => `${xml}<manifest:encryption-data/>`,
  )
  const compound = (streams) => {
    const file = xlsx.CFB.utils.cfb_new()
    for (const [name, hex] of streams) xlsx.CFB.utils.cfb_add(file, name, Buffer.from(hex.padEnd(400, '0'), 'hex'))
    return xlsx.CFB.write(file, { type: 'buffer' })
  }
  const locked = compound([
    ['/EncryptionInfo', '04000400'],
    ['/EncryptedPackage', ''],
  ])
  // A BOF record, then the FilePass record that a locked .xls starts with.
  const old = compound([['/Workbook', `0908100000060500${'00'.repeat(12)}2f003600010001000100`]])
  for (const bytes of [ods, locked, old]) expect(await refusalOf(() => read(bytes))).toContain('password')
})

test('a size limit is named', async () => {
  const bytes = workbook({ Data: TABLE })
  // The zip's directory gives each part's unpacked size, 22 bytes before its name.
  bytes.writeUInt32LE(9e8, bytes.lastIndexOf(SHEET) - 22)
  expect(await refusalOf(() => read(bytes))).toContain('size limit of 500 MB')
})

test('a cell in the last corner is left out and named', async () => {
  const bytes = edited(workbook({ Data: TABLE }), SHEET, (xml) =>
    xml
      .replace('A1:C4', 'A1:XFD1048576')
      .replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>$&'),
  )
  expect(await read(bytes)).toMatchObject({ rows: ROWS, said: expect.stringContaining('XFD1048576 (7)') })
})

test('formats out to the last column and row change nothing', async () => {
  const wide = edited(workbook({ Data: TABLE }), SHEET, (xml) =>
    xml.replaceAll('</row>', `${'<c s="0"/>'.repeat(16_381)}</row>`),
  )
  const ods = edited(workbook({ Data: TABLE }, {}, 'ods'), 'content.xml', (xml) =>
    xml.replace(
      '</table:table>',
      '<table:table-row table:number-rows-repeated="1048572"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>$&',
    ),
  )
  for (const bytes of [wide, ods]) expect(await read(bytes)).toMatchObject({ rows: ROWS, said: '' })
})

test('a control character in a remark is named, and a wrong encoding is refused', async () => {
  const { rows, said } = await read(['day,catch,note', '1,90,', '2,71,net\0torn'])
  expect([rows[1], said]).toEqual([
    '2,71,net torn',
    expect.stringContaining('Line 3 holds a control character (U+0000)'),
  ])
  const wide = iconv.encode('day,catch\n1,90\n2,71\n', 'utf-16le')
  expect(await refusalOf(() => read(wide, { encoding: 'utf-8' }))).toContain('another encoding')
})

test('a line of stacked sheets is named with its sheet', async () => {
  const book = xlsx.utils.book_new()
  for (const name of ['North', 'South'])
    xlsx.utils.book_append_sheet(
      book,
      xlsx.utils.aoa_to_sheet([
        ['Day', 'Catch'],
        [1, 90],
        [2, 70],
        [3, 55],
      ]),
      name,
    )
  const { table } = await importTable(xlsx.write(book, { type: 'buffer' }), { stackSheets: true })
  expect(english.say(placeOf(table, 4))).toBe('line 3 of sheet South')
})

test.each([
  [['Saison 2021', 'Saison 2022'], [['', ['2021', '2022']]]],
  [
    ['North 2021-22', 'South 2021-22', 'North 2022-23', 'South 2022-23'],
    [
      ['North', ['2021/22', '2022/23']],
      ['South', ['2021/22', '2022/23']],
    ],
  ],
])('sheets named %j are the seasons of their areas', async (names, expected) => {
  const book = xlsx.utils.book_new()
  for (const [at, name] of names.entries()) {
    const weeks = [900, 700, 560, 430, 350].map((caught, week) => [week + 1, caught + 17 * at, 40])
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet([['Week', 'Catch', 'Pots'], ...weeks]), name)
  }
  const { table } = await importTable(xlsx.write(book, { type: 'buffer' }), { stackSheets: true })
  const { groups } = readStocks(table, autoRecipe(table, {}, null), null)
  expect(areasOf(groups).map((seasons) => [areaName(seasons[0]), seasons.map(seasonName)])).toEqual(expected)
})
