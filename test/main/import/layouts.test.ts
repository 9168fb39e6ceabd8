import { describe, expect, test } from 'vitest'
import { read, workbook } from './files'

const lines = (text) => text.split(' / ')
const tableOf = ({ header, rows }) => [header, ...rows].join(' / ')

describe('a compact pivot table', () => {
  const LONG = 'North,1,900,10 / North,2,710,12 / North,3,520,11 / South,1,440,9 / South,2,300,8'
  const BODY = 'North,2130,33 / 1,900,10 / 2,710,12 / 3,520,11 / South,740,17 / 1,440,9 / 2,300,8'

  test.each([
    [`Row Labels,Sum of Catch,Sum of Pots / ${BODY} / Grand Total,2870,50`, `Area,Period,Catch,Pots / ${LONG}`],
    [`Rijlabels,Catch,Pots / ${BODY} / Eindtotaal,2870,50`, `Area,Period,Catch,Pots / ${LONG}`],
    [`,Catch,Pots / ${BODY}`, `Area,Period,Catch,Pots / ${LONG}`],
    [
      `Week,Catch / 61,1610 / 1,900 / 2,710 / 62,740 / 1,440 / 2,300`,
      'Area,Week,Catch / 61,1,900 / 61,2,710 / 62,1,440 / 62,2,300',
    ],
    [`Bay/Week,Catch,Pots / ${BODY}`, `Bay,Week,Catch,Pots / ${LONG}`],
    [
      'Étiquettes de lignes,Somme de Prises / Nord, / 1,900 / 2,710 / Total Nord,1610 / Sud, / 1,440 / 2,300 / Total Sud,740',
      'Area,Period,Prises / Nord,1,900 / Nord,2,710 / Sud,1,440 / Sud,2,300',
    ],
    [
      'Row Labels,Sum of Catch / 2023,2350 / North,1610 / 1,900 / 2,710 / South,740 / 1,440 / 2,300 / 2024,1430 / North,1430 / 1,810 / 2,620 / Grand Total,3780',
      'Year,Area,Period,Catch / 2023,North,1,900 / 2023,North,2,710 / 2023,South,1,440 / 2023,South,2,300 / 2024,North,1,810 / 2024,North,2,620',
    ],
    [
      'Row Labels,Sum of Catch / Zone 7,1610 / 2024-05-01,900 / 2024-05-02,710 / Zone 9,440 / 2024-05-04,440',
      'Area,Date,Catch / Zone 7,2024-05-01,900 / Zone 7,2024-05-02,710 / Zone 9,2024-05-04,440',
    ],
    [
      'Row Labels,Sum of Catch / 101,2130 / 1,900 / 2,710 / 3,520 / 102,740 / 1,440 / 2,300 / Grand Total,2870',
      'Area,Period,Catch / 101,1,900 / 101,2,710 / 101,3,520 / 102,1,440 / 102,2,300',
    ],
  ])('%s', async (text, long) => {
    const guessed = await read(lines(text))
    expect(tableOf(guessed)).toBe(long)
    expect(tableOf(await read(lines(text), { steps: guessed.steps }))).toBe(long)
  })

  test('a grand total under any name is left out', async () => {
    const text =
      'Zeilenbeschriftungen;Summe von Fang / 2022;1610 / Jan;900 / Feb;710 / 2023;740 / Jan;440 / Feb;300 / Gesamtergebnis;2350'
    expect(tableOf(await read(lines(text)))).toBe(
      'Year,Month,Fang / 2022,Jan,900 / 2022,Feb,710 / 2023,Jan,440 / 2023,Feb,300',
    )
  })

  test('its years across become rows', async () => {
    const text =
      'Sum of Catch,Column Labels,, / Row Labels,2022,2023,Grand Total / North,1610,1200,2810 / 1,900,700,1600 / 2,710,500,1210 / South,740,600,1340 / 1,440,350,790 / 2,300,250,550 / Grand Total,2350,1800,4150'
    const { header, rows } = await read(lines(text), { stackYears: true })
    expect([header, rows.length, rows[0], rows[7]]).toEqual([
      'Year,Area,Period,Catch',
      8,
      '2022,North,1,900',
      '2023,South,2,250',
    ])
  })

  test('words among days that sum nothing head no group', async () => {
    const text = 'Day,Catch / trial,35 / 1,900 / 2,710 / extra,60 / 3,520 / 4,300'
    expect(tableOf(await read(lines(text)))).toBe(text)
  })
})

describe('a lookup table beside the rows', () => {
  const BOATS = ['Ann', 'Bea', 'Cat']
  const MAIN = [
    ['Day', 'Boat', 'Catch', 'Pots'],
    ...Array.from({ length: 12 }, (_, at) => [1 + Math.floor(at / 3), BOATS[at % 3], 900 - 37 * at, 20 + (at % 5)]),
  ]
  const LOOKUP = [['Boat', 'Length (m)'], ...BOATS.map((boat, at) => [boat, 9.5 + at])]
  const padded = (row = [], width) => Array.from({ length: width }, (_, at) => row[at] ?? null)
  /** The main table under two blank lines, with the lookup table from the given line. */
  function beside(lookup, line, gap, left = false) {
    const main = [[], [], ...MAIN]
    return Array.from({ length: Math.max(main.length, line - 1 + lookup.length) }, (_, row) => {
      const [own, other] = [main[row], lookup[row - line + 1]]
      return left ? [...padded(other, 2 + gap), ...padded(own, 4)] : [...padded(own, 4 + gap), ...padded(other, 2)]
    })
  }
  const long = [LOOKUP[0], ...Array.from({ length: 30 }, (_, at) => [`Boat ${at}x`, 8 + at / 4])]

  test.each([
    ...[1, 2, 3, 4, 9, 14].map((line) => [`from line ${line}`, beside(LOOKUP, line, 2)]),
    ['with no empty column between', beside(LOOKUP, 6, 0)],
    [
      'of other things',
      beside(
        [
          ['Port', 'Fee'],
          ['Looe', 3],
          ['Hayle', 4],
        ],
        3,
        1,
      ),
    ],
    ['to the left', beside(LOOKUP, 5, 1, true)],
    ['with no header', beside(LOOKUP.slice(1), 6, 1)],
    ['longer than the rows', beside(long, 3, 1)],
  ])('%s is left out and named', async (_, rows) => {
    for (const file of [workbook({ Log: rows }), rows.map((row) => row.join())]) {
      const imported = await read(file)
      expect(tableOf(imported)).toBe(MAIN.join(' / '))
      expect(imported.said).toContain('Left out a table beside the rows')
      expect(imported.steps).toContainEqual({ kind: 'leaveOut', what: 'beside' })
    }
  })

  test('without its step, its cells are columns', async () => {
    const { header } = await read(workbook({ Log: beside(LOOKUP, 6, 1) }), { steps: [] })
    expect(header).toBe('Day,Boat,Catch,Pots,column 6,column 7')
  })

  test('it does not keep its sheet from being stacked', async () => {
    const book = workbook({ North: beside(LOOKUP, 4, 1), South: MAIN })
    expect((await read(book, { stackSheets: true })).rows).toHaveLength(24)
  })

  test.each([
    'Day,Catch,,Depth,Remarks / 1,90,,30,calm / 2,71,,, / 3,52,,, / 4,33,,,',
    'River,Site,,Pass,Catch / Wye,Ash,,1,31 / ,,,2,14 / ,,,3,6 / Usk,Elm,,1,44 / ,,,2,19 / ,,,3,8',
    'Week,Catch,,Week,Catch / 1,90,,1,80 / 2,71,,2,60 / 3,52,,, / 4,33,,,',
  ])('columns of the same rows stay, past an empty one: %s', async (text) =>
    expect((await read(lines(text))).steps).not.toContainEqual({ kind: 'leaveOut', what: 'beside' }),
  )
})
