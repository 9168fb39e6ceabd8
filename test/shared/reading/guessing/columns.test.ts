import { expect, test } from 'vitest'
import { asApp } from '../../../support/readings'

test('effort written on the first row of a haul serves its other rows, and no other haul', async () => {
  const { stocks } = await asApp([
    ['Day', 'Grade', 'Catch', 'Pots'],
    ...[
      [1, 'L', 40, 30],
      [1, 'S', 20, ''],
      [2, 'L', 31, 28],
      [2, 'S', 11, ''],
      [2, 'S', 7, ''],
    ],
    ...[
      [3, 'L', 22, ''],
      [3, 'S', 6, ''],
    ],
  ])
  expect(stocks.groups[0].periods.map((period) => [period.catch, period.cpue])).toEqual([
    [60, 2],
    [49, 1.5],
    [28, null],
  ])
})
