import { expect, test } from 'vitest'
import { read, workbook } from './files'

const STACK = { stackYears: true }
const STACKED = ['2021,1,90,10', '2021,2,70,11', '2021,3,50,12', '2022,2,80,21', '2022,3,60,22']
const BODY = ['1,90,10,,', '2,70,11,80,21', '3,50,12,60,22']

test.each([
  [['Title,,,,', ',2021,,2022,', 'Week,Catch (t),Traps,Catch (t),Traps']],
  [['Week,2021,,2022,', ',Catch (t),Traps,Catch (t),Traps']],
  [['Week,Catch (t) 2021,Traps 2021,Catch (t) 2022,Traps 2022']],
])('years side by side under %j become rows', async (header) => {
  const table = await read([...header, ...BODY], STACK)
  expect([table.header, table.rows]).toEqual(['Year,Week,Catch (t),Traps', STACKED])
})

test('each sheet is stacked by year, and a chosen header line may be that of the years', async () => {
  const rows = [
    ['', 2021, '', 2022, ''],
    ['Week', 'Catch', 'Traps', 'Catch', 'Traps'],
    ...BODY.map((row) => row.split(',').map((cell) => cell && Number(cell))),
  ]
  const table = await read(workbook({ North: rows, South: rows }), { ...STACK, stackSheets: true, headerLine: 1 })
  expect(table.rows).toEqual(['North', 'South'].flatMap((sheet) => STACKED.map((row) => `${sheet},${row}`)))
  expect(table.said.match(/.*years were stacked/g)).toEqual([
    expect.stringMatching(/^Sheet “North”, and likewise South:/),
  ])
})

test('bare seasons head catches; a total is left out, and a blank inside a season stays', async () => {
  const table = await read(['Week,2021-22,2022-23,Total', '1,90,85,175', '2,70,,70', '3,50,45,95'], STACK)
  expect(table.rows).toEqual([
    '2021/22,1,90',
    '2021/22,2,70',
    '2021/22,3,50',
    '2022/23,1,85',
    '2022/23,2,',
    '2022/23,3,45',
  ])
  expect([table.header, table.said]).toEqual(['Year,Week,Catch', expect.stringContaining('Total')])
})

test('a column is stacked whatever it is called', async () => {
  expect((await read(['Week,Whelks 2021,Gear 2021,Whelks 2022,Gear 2022', ...BODY], STACK)).rows).toEqual(STACKED)
})

test('unless asked, the columns keep their names and a warning offers to stack them', async () => {
  const table = await read(['Week,Catch 2021,Traps 2021,Catch 2022,Traps 2022', ...BODY])
  expect(table.header).toBe('Week,Catch 2021,Traps 2021,Catch 2022,Traps 2022')
  expect(table.said).toContain('--stack-years')
})

test.each([
  [['Week,Catch,Catch 2021,Catch 2022', '1,90,80,70', '2,70,60,50']],
  [['Week,Catch,Price 2021,Price 2022', '1,90,8,7', '2,70,6,5']],
  [['Week,Catch,Traps', '1,2021,2022', '2,1800,2023']],
])('%j stays as it is', async (lines) => {
  expect((await read(lines, STACK)).header).toBe(lines[0])
})

const inKilograms = [
  ['Week', 'Catch (kg)', 'Traps'],
  [1, 9000, 10],
  [2, 7000, 11],
  [3, 5000, 12],
]
const inTonnes = [
  ['Week', 'Catch (t)', 'Traps'],
  [1, 8.5, 20],
  [2, 6.25, 21],
  [3, 4, 22],
]
const blocks = [['Season 2023'], ...inKilograms, [], ['Season 2024'], ...inTonnes]
const across = inKilograms.map((row, at) =>
  [...row, ...inTonnes[at].slice(1)].map((cell, column) =>
    at === 0 && column > 0 ? `${cell} ${column < 3 ? 2023 : 2024}` : cell,
  ),
)

test.each([
  ['blocks of text', blocks.map((row) => row.join())],
  ['blocks of a sheet', workbook({ Bay: blocks })],
  ['years side by side', across.map((row) => row.join())],
  ['sheets', workbook({ 2023: inKilograms, 2024: inTonnes })],
])('a change from kilograms to tonnes between %s is converted', async (_, file) => {
  const { column, said } = await read(file, { ...STACK, stackSheets: true })
  expect(column('Catch (kg)')).toEqual({ unit: 'kg', cells: ['9000', '7000', '5000', '8500', '6250', '4000'] })
  expect(said).toContain('The unit of weight changes')
})

test('a row of units may have dashes where there is none', async () => {
  expect((await read(['Week,Catch,Traps', '-,kg,-', '1,90,10', '2,70,11'])).header).toBe('Week,Catch (kg),Traps')
})

test('sheets are stacked although one has a further week, pass or column of remarks', async () => {
  const stacked = async (sheets) => (await read(workbook(sheets), { stackSheets: true })).rows
  expect(
    await stacked({
      2024: [
        ['Area', 'Wk 10', 'Wk 11', 'Wk 12'],
        ['North', 90, 70, 50],
      ],
      2025: [
        ['Area', 'Wk 10', 'Wk 11', 'Wk 12', 'Wk 13'],
        ['North', 80, 60, 45, 30],
      ],
    }),
  ).toEqual([
    '2024,North,10,90',
    '2024,North,11,70',
    '2024,North,12,50',
    '2025,North,10,80',
    '2025,North,11,60',
    '2025,North,12,45',
    '2025,North,13,30',
  ])
  expect(
    await stacked({
      2024: [
        ['Site', 'Run 1', 'Run 2'],
        ['Mill', 60, 25],
      ],
      2025: [
        ['Site', 'Run 1', 'Run 2', 'Run 3', 'Notes'],
        ['Mill', 50, 20, 8, 'low water'],
      ],
    }),
  ).toEqual(['2024,Mill,60,25,,', '2025,Mill,50,20,8,low water'])
})
