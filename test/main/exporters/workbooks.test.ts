import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { exportSheets, exportTable } from '#main/exporters/export-table'
import { tableOf } from '#shared/table/table'

const WORDS = [...Object.getOwnPropertyNames(Object.prototype), '_x0041_', '=1+1']
const firstSheet = (bytes) => xlsx.utils.sheet_to_json(Object.values(xlsx.read(bytes).Sheets)[0], { header: 1 })

test('a cell keeps its text, though JavaScript or Excel has a meaning for it', async () => {
  const rows = WORDS.map((word) => [word])
  const dataset = await exportTable(tableOf([{ name: 'Site', type: 'text', unit: '' }], rows), 'xlsx', 'en')
  const results = await exportSheets([{ caption: 'Sites', columns: ['Site'], rows }], 'xlsx', 'en')
  for (const bytes of [dataset, results]) {
    expect(firstSheet(bytes)).toEqual([['Site'], ...rows])
    expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml'])).toContain('<t>constructor</t>')
  }
})

test('any caption gives a sheet name that Excel accepts', async () => {
  const long = 'The chance of passing the target, for each catch'
  const captions = [
    long,
    long,
    "'Catch/effort [kg]: why?'",
    'History',
    '',
    'sites',
    'Sites',
    '🐟'.repeat(20),
    'A & <b>',
  ]
  const tables = captions.map((caption) => ({ caption, columns: ['a'], rows: [['b']] }))
  expect(xlsx.read(await exportSheets(tables, 'xlsx', 'en')).SheetNames).toEqual([
    'The chance of passing the…',
    'The chance of passing the… (2)',
    'Catch effort kg why',
    'History (2)',
    '(2)',
    'sites',
    'Sites (2)',
    `${'🐟'.repeat(15)}…`,
    'A & <b>',
  ])
})
