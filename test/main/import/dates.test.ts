import { describe, expect, test } from 'vitest'
import { read, workbook } from './files'

const columnOf = async (name, cells) =>
  (await read([`${name};Catch`, ...cells.map((cell, at) => `${cell};${90 - 7 * at}`)])).column(name).cells

test.each([
  ['When', 'jun81|oct81|mar82', '1981-06-01|1981-10-01|1982-03-01'],
  ['Date', 'Jun-99|Jun-00|Jun-01', '1999-06-01|2000-06-01|2001-06-01'],
  ['Visite', 'juin 1981|août 1981|févr. 1982', '1981-06-01|1981-08-01|1982-02-01'],
  ['Month', 'Jun-23|Jul-23|Aug-23', '2023-06-01|2023-07-01|2023-08-01'],
])('under %s, %s are months', async (name, cells, dates) =>
  expect(await columnOf(name, cells.split('|'))).toEqual(dates.split('|')),
)

test.each([
  ['Date', 'Jun 23|Jun 30|Jul 07'],
  ['Site', 'MAR81|DEC77|JUN90'],
  ['Tag', 'MAR81|ABC82|XYZ83'],
  ['Code', 'MAR81|MAR82|MAR83'],
  ['Haul', 'Set 51|Set 52|Set 53'],
])('under %s, %s are labels', async (name, cells) =>
  expect(await columnOf(name, cells.split('|'))).toEqual(cells.split('|')),
)

describe('dates that a spreadsheet half converted', () => {
  const dateCell = (iso) => ({ t: 'n', v: Date.parse(iso) / 86_400_000 + 25_569, z: 'm/d/yy' })
  const book = (cells) => workbook({ Log: [['Date', 'Catch'], ...cells.map((cell, at) => [cell, 900 - 17 * at])] })
  /** What a spreadsheet that expects the other order makes of a date typed in this one. */
  function typed(iso, order) {
    const [year, month, day] = iso.split('-')
    if (Number(day) <= 12) return dateCell(`${year}-${day}-${month}`)
    return order === 'dmy' ? `${day}/${month}/${year}` : `${month}/${day}/${year}`
  }
  const days = (first, count, step = 1) =>
    Array.from({ length: count }, (_, at) =>
      new Date(Date.parse(first) + at * step * 86_400_000).toISOString().slice(0, 10),
    )

  test.each([
    ['daily', 'dmy', days('2024-03-05', 14)],
    ['month first', 'mdy', days('2024-09-20', 30)],
    ['weekly over two years', 'dmy', [...days('2022-05-02', 12, 7), ...days('2023-05-01', 12, 7)]],
    ['shuffled', 'dmy', days('2024-03-01', 20).map((_, at, all) => all[(at * 7) % 20])],
  ])('%s: they are put right by a step that can be removed', async (_, order, dates) => {
    const file = book(dates.map((date) => typed(date, order)))
    const { column, steps, said } = await read(file)
    expect([column('Date').cells, steps]).toEqual([dates, [{ kind: 'swapDates', column: 'Date' }]])
    expect(said).toContain('took day for month')
    const kept = await read(file, { steps: [] })
    expect(kept.column('Date').cells).not.toEqual(dates)
    expect(kept.questions).toMatchObject([{ kind: 'swapDates' }])
  })

  test('true dates beside text ones are left alone', async () => {
    const dates = days('2024-03-05', 14)
    const { column, said } = await read(book(dates.map((date, at) => (at < 8 ? dateCell(date) : typed(date, 'dmy')))))
    expect([column('Date').cells, said]).toEqual([dates, ''])
  })

  test('where neither reading is clearly better, the user is asked', async () => {
    const file = book(['20/01/2024', dateCell('2024-05-06'), '20/11/2024'])
    expect((await read(file)).questions).toMatchObject([{ kind: 'swapDates', value: '2024-05-06', line: 3 }])
    for (const [swapDates, date] of [
      ['yes', '2024-06-05'],
      ['no', '2024-05-06'],
    ]) {
      const { column, questions } = await read(file, { swapDates })
      expect([column('Date').cells[1], questions]).toEqual([date, []])
    }
  })
})
