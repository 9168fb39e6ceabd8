import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { duplicateRows } from '#shared/table/duplicate-rows'

test.each([0, 1, 2, 50, 300_000])('the repeats among %i rows are those that a set of their cells finds', (count) => {
  const random = seededRandom(count + 1)
  const kinds = Math.ceil(2 * Math.cbrt(count))
  const columns = indices(3).map(() => ({
    codes: Uint32Array.from({ length: count }, () => kinds * random.uniform()),
  }))
  const rows = Uint32Array.from(indices(count).filter((row) => row % 7 !== 3))
  const seen = new Set()
  const repeats = [...rows].filter((row) => seen.size === seen.add(columns.map(({ codes }) => codes[row]).join()).size)
  expect([...duplicateRows(columns, rows)]).toEqual(repeats)
})
