import { expect, test } from 'vitest'
import { applyEdit, editSchema } from '#shared/table/edits'
import { nextCell, seriesFor } from '#shared/table/fill-series'
import { cellAt, tableOf } from '#shared/table/table'
import { placePaste } from '#shared/table/wide-paste'
import { translator } from '#shared/words/translator'

const head = (name, type = 'number', unit = '') => ({ name, type, unit })

function fill(cells, more) {
  const table = tableOf(
    [head('A')],
    cells.map((cell) => [cell]),
  )
  const { columns, lines } = applyEdit(
    table,
    editSchema.parse({ kind: 'fillDown', row: 0, column: 0, columns: 1, ...more }),
    null,
  )
  return Array.from(lines, (_, row) => cellAt(columns[0], row))
}

test.each([
  [['2024-02-28'], false, ['2024-02-29', '2024-03-01']],
  [['2024-12-18 06:30', '2024-12-25 06:30'], false, ['2025-01-01 06:30', '2025-01-08 06:30']],
  [['2023-10-15', '2023-11-15'], false, ['2023-12-15', '2024-01-15']],
  [['2023-11-30', '2023-12-31'], false, ['2024-01-31', '2024-02-29']],
  [['2022-12-30', '2023-01-30'], false, ['2023-02-28', '2023-03-30']],
  [['2024-06-01', '2024-06-01'], true, ['2024-06-01', '2024-06-01']],
  [['2024-06-01', '2024-06-02', '2024-06-05'], true, ['2024-06-06', '2024-06-07']],
  [['9999-12-30'], false, ['9999-12-31', '']],
  [['2024-11'], false, ['2024-12', '2025-01']],
  [['2024-W51'], false, ['2024-W52', '2025-W01']],
  [['7'], false, ['7', '7']],
  [['7'], true, ['8', '9']],
  [['10', '15'], false, ['20', '25']],
  [['0.3', '0.2'], false, ['0.1', '0']],
  [['310', '290', '240'], false, ['240', '240']],
  [['Week 9'], false, ['Week 10', 'Week 11']],
  [['Area 12'], false, ['Area 12', 'Area 12']],
  [['S-06', 'S-08'], false, ['S-10', 'S-12']],
  [['North'], true, ['North', 'North']],
])('%j (the period: %s) goes on as %j', (start, isPeriod, rest) => {
  const series = [seriesFor([...start, '', ''], isPeriod)]
  expect(fill(start, { rows: start.length + 2, series })).toEqual([...start, ...rest])
})

test('a selection with no gap is filled from its top cell', () => {
  const cells = ['5', '7', '9']
  expect(fill(cells, { rows: 3, series: [seriesFor(cells, false)] })).toEqual(['5', '5', '5'])
})

test('a saved edit with no series copies the top cell and adds no row', () => {
  expect(fill(['2024-06-01', '2024-06-02', ''], { rows: 5 })).toEqual(Array(3).fill('2024-06-01'))
})

test('one cell follows the step of time, and copies an amount', () => {
  expect(nextCell(['2024-06-01', '2024-06-08'], false)).toBe('2024-06-15')
  expect(nextCell(['990', '780'], false)).toBe('780')
  expect(nextCell(['3', '1'], true)).toBe('2')
})

test('a wide paste names its new columns from its header, or by their place, and types them', () => {
  const heads = [head('Day'), head('Catch')]
  expect(
    placePaste(translator('en'), heads, 1, [
      ['catch', 'Bycatch (kg)', 'Day', ''],
      ['5', '1,200', '2024-06-01', ''],
    ]),
  ).toEqual({
    cells: [['5', '1,200', '2024-06-01']],
    added: [head('Bycatch (kg)', 'number', 'kg'), head('Day (2)', 'date')],
  })
  expect(placePaste(translator('fr'), heads, 0, [['1', '5', '2,5', 'Marie']]).added).toEqual([
    head('Colonne 3'),
    head('Colonne 4', 'text'),
  ])
})
