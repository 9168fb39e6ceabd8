import { describe, expect, test } from 'vitest'
import { read, workbook } from './files'

describe('labels written once', () => {
  test.each([
    ['sites', 'site,pass,catch / Ash,1,31 / ,2,14 / Elm,1,44 / ,2,19', 'site', 'Ash Ash Elm Elm'],
    ['years', 'area,year,week,catch / N,2021,1,31 / N,,2,14 / N,2022,1,44 / N,,2,19', 'year', '2021 2021 2022 2022'],
    ['numbers under any header', 'Parzelle,pass,catch / 7,1,31 / ,2,14 / 9,1,44 / ,2,19', 'Parzelle', '7 7 9 9'],
    ['a last column', 'pass,catch,site / 1,31,Ash / 2,14, / 1,44,Elm / 2,19,', 'site', 'Ash Ash Elm Elm'],

    ['headings', 'site,pass,catch / Ash,, / ,1,31 / ,2,14 / Elm,, / ,1,44 / ,2,19', 'site', 'Ash Ash Elm Elm'],
    [
      'dates',
      'date,boat,catch / 2024-05-01,A,31 / ,B,14 / 2024-05-02,A,44 / ,B,19',
      'date',
      '2024-05-01 2024-05-01 2024-05-02 2024-05-02',
    ],
  ])('%s fill down, with a warning', async (_, text, name, cells) => {
    const { column, said } = await read(text.split(' / '))
    expect(column(name).cells).toEqual(cells.split(' '))
    expect(said).toContain(`filled down in: ${name}`)
  })

  test('a species does not run on into a site that has none', async () => {
    const { column } = await read(
      'site,species,age,run 1 / Ash,Trout,0,31 / ,,1,14 / Elm,Trout,0,44 / ,,1,19 / Oak,,,0 / Yew,Dace,0,7 / ,,1,2'.split(
        ' / ',
      ),
    )
    expect(column('species').cells).toEqual(['Trout', 'Trout', 'Trout', 'Trout', '', 'Dace', 'Dace'])
  })

  test.each([
    [
      'amounts and remarks',
      'site,pass,effort,catch,remarks / Ash,1,20,31,windy / Ash,2,,14, / Elm,1,25,44,calm / Elm,2,,19,',
    ],
    ['a label that is missing here and there', 'boat,day,catch / A,1,31 / A,2,14 / ,3,44 / B,4,19 / ,5,7'],
    ['a missing date', 'date,catch / 2024-05-01,31 / ,14 / 2024-05-03,44 / 2024-05-04,19'],
  ])('%s stay blank', async (_, text) => {
    const { rows, said } = await read(text.split(' / '))
    expect([rows, said]).toEqual([text.split(' / ').slice(1), ''])
  })

  test('a merged site number fills down, and a merged effort does not', async () => {
    const rows = [
      ['River', 'Site', 'Pass', 'Catch', 'Effort'],
      ['Wye', 4, 1, 31, 20],
      ['Wye', null, 2, 14],
      ['Wye', 5, 1, 9, 15],
    ]
    const merges = [1, 4].map((c) => ({ s: { r: 1, c }, e: { r: 2, c } }))
    expect((await read(workbook({ Data: rows }, { '!merges': merges }))).rows).toEqual([
      'Wye,4,1,31,20',
      'Wye,4,2,14,',
      'Wye,5,1,9,15',
    ])
  })
})

describe('periods across columns', () => {
  test.each([
    [
      'weeks',
      'Site,Week 1,Week 2,Week 3,Total / Ash,90,71,52,213 / Elm,44,,19,63 / Total,134,71,71,276',
      'Site,Week,Catch / Ash,1,90 / Ash,2,71 / Ash,3,52 / Elm,1,44 / Elm,3,19',
    ],
    [
      'months',
      'Especie,Enero,Febrero,Marzo / Pulpo,90,71,52',
      'Especie,Month,Catch / Pulpo,Enero,90 / Pulpo,Febrero,71 / Pulpo,Marzo,52',
    ],
    [
      'dates',
      ',2024-05-01,2024-05-02,2024-05-03 / Catch (kg),90,71,52 / Effort,4,5,6',
      'Date,Catch (kg),Effort / 2024-05-01,90,4 / 2024-05-02,71,5 / 2024-05-03,52,6',
    ],
    ['day numbers', 'Day,1,2,3 / Catch,90,71,52 / Effort,4,5,6', 'Day,Catch,Effort / 1,90,4 / 2,71,5 / 3,52,6'],
    [
      'sites with catch and effort',
      'Site,What,W1,W2,W3 / Ash,Catch,90,71,52 / ,Effort,4,5,6 / Elm,Catch,44,30,19 / ,Effort,2,3,2',
      'Site,Week,Catch,Effort / Ash,1,90,4 / Ash,2,71,5 / Ash,3,52,6 / Elm,1,44,2 / Elm,2,30,3 / Elm,3,19,2',
    ],
    [
      'numbers under a heading',
      'Site,Week,, / ,14,15,16 / Ash,90,71,52',
      'Site,Week,Catch / Ash,14,90 / Ash,15,71 / Ash,16,52',
    ],
    ['weeks with gaps', 'Week,1,3,4 / Catch,90,71,52 / Effort,4,5,6', 'Week,Catch,Effort / 1,90,4 / 3,71,5 / 4,52,6'],
    [
      'numbers under a title',
      'Catch by week / Boat,23,24,25 / Ann,90,71,52',
      'Boat,Week,Catch / Ann,23,90 / Ann,24,71 / Ann,25,52',
    ],
  ])('%s become rows', async (_, text, long) => {
    const { header, rows, said } = await read(text.split(' / '))
    expect([header, ...rows]).toEqual(long.split(' / '))
    expect(said).toContain('across the columns')
  })

  test.each([
    'reach,date,n,1,2,3 / A,2021-07-01,1,40,18,7 / B,2021-07-02,1,25,11,3',
    'site,1,2,3 / A,40,18,7 / B,25,11,3',
    'site,1,2 / A,40,18 / B,25,11',
    'site,pass1,pass2,pass3 / A,1,2,3 / B,25,11,3',
  ])('the passes of %s stay as they are', async (text) => {
    const { header, rows, said } = await read(text.split(' / '))
    expect([header, ...rows, said]).toEqual([...text.split(' / '), ''])
  })
})

describe('more than one table', () => {
  const FIRST = ['day,catch,effort', '1,90,4', '2,71,5', '3,52,6']

  test('one below with other columns is left out and named', async () => {
    const { rows, said, leftOut } = await read([...FIRST, '', 'length,count', '30,12', '35,7'])
    expect([rows, leftOut.map(({ line }) => line)]).toEqual([FIRST.slice(1), [6, 7, 8]])
    expect(said).toContain('second table below the first (“length | count”)')
  })

  test('ones with the same header are told apart by their titles', async () => {
    const { column, said } = await read(['North', ...FIRST, '', 'South', FIRST[0], '1,44,2', '2,30,3'])
    expect(column('Table').cells).toEqual(['North', 'North', 'North', 'South', 'South'])
    expect(said).toContain('second table')
  })

  test('blocks under headings are told apart where the days start again', async () => {
    const { column } = await read([FIRST[0], 'Zone 1', ...FIRST.slice(1), 'Zone 2', '1,44,2', '2,30,3'])
    expect(column('Table').cells).toEqual(['Zone 1', 'Zone 1', 'Zone 1', 'Zone 2', 'Zone 2'])
  })

  test('the table of catches is read, and not a wider one below it', async () => {
    const tags = ['tag,released,recaptured,length,depth', ...[1, 2, 3, 4].map((tag) => `${tag},37,10,4,60`)]
    const { rows, steps } = await read([...FIRST, '', ...tags])
    expect([rows, steps]).toEqual([FIRST.slice(1), [{ kind: 'leaveOut', what: 'table' }]])
  })

  test('one beside, and twin headers, are named; a spacer column is not', async () => {
    expect((await read(FIRST.map((line) => `${line},,${line}`))).said).toMatch(/^A second table.*catch \(2\)[^\n]*$/)
    expect((await read(['day,catch,catch', '1,9,4', '2,7,3'])).said).toContain('named: catch (2)')
    expect((await read(['day,catch,,effort,depth', '1,9,,4,30', '2,7,,3,31'])).said).toBe('')
  })
})

describe('a sheet for each year or site', () => {
  const sheet = (...catches) => [['Week', 'Catch'], ...catches.map((caught, week) => [week + 1, caught])]
  const years = workbook({ 2021: [...sheet(90, 71), ['Total', 161]], 2022: sheet(44, 30), Summary: sheet(134, 101) })

  test('one is read unless they are stacked, and a warning names the option', async () => {
    const { rows, said, stackable } = await read(years)
    expect([rows, stackable]).toEqual([
      ['1,90', '2,71'],
      ['2021', '2022'],
    ])
    expect(said).toContain('--stack-sheets')
    expect((await read(years, { stackSheets: true, sheet: '2022' })).rows).toEqual(['1,44', '2,30'])
  })

  test('stacked years get a column, and their rows can be put back', async () => {
    const { header, rows, leftOut } = await read(years, { stackSheets: true })
    expect([header, ...rows]).toEqual(['Year,Week,Catch', '2021,1,90', '2021,2,71', '2022,1,44', '2022,2,30'])
    expect((await read(years, { stackSheets: true, putBack: [leftOut[0].id] })).rows).toContain('2021,Total,161')
  })

  test('a sheet that sums the others is not stacked, whatever its name', async () => {
    const sites = workbook({ Bay: sheet(134, 101), Ash: sheet(90, 71), Elm: sheet(44, 30) })
    expect((await read(sites, { stackSheets: true })).column('Sheet').cells).toEqual(['Ash', 'Ash', 'Elm', 'Elm'])
  })
})

test.each(['2.5*', '2.5 †', '2500 kg*', '2.5'])(
  '“%s” in a block of tonnes is brought to the first block’s kilograms',
  async (cell) => {
    const block = (unit, second) => [`Week,Catch (${unit})`, '1,3', `2,${second}`, '3,2', '']
    const { column, said } = await read([...block('kg', 4), ...block('t', cell)])
    expect(column('Catch (kg)').cells).toEqual(['3', '4', '2', '3000', '2500', '2000'])
    expect(said.includes('footnote')).toBe(cell !== '2.5')
  },
)
