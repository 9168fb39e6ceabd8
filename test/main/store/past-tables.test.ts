import { expect, test } from 'vitest'
import { PastTables } from '#main/store/past-tables'
import { applyEdit } from '#shared/table/edits'
import { cellAt, tableOf } from '#shared/table/table'

test.each([100, 1000, 4000])('after %i edits, each undo gives the right table and replays few of them', (count) => {
  const first = tableOf([{ name: 'a', type: 'number', unit: '' }], [[0]])
  const edits = Array.from({ length: count }, (_, at) => ({
    edit: { kind: 'cells', row: 0, column: 0, cells: [[String(at + 1)]] },
  }))
  let replayed = 0
  const apply = (table, edit) => (replayed++, applyEdit(table, edit, null))
  const past = new PastTables()
  const cellAfter = (some) => cellAt(past.after(some, first, apply).columns[0], 0)
  expect(cellAfter(edits)).toBe(String(count))
  replayed = 0
  for (let left = count - 1; left >= count - 8; left--) expect(cellAfter(edits.slice(0, left))).toBe(String(left))
  expect(replayed).toBe(0)
  for (let left = count - 9; left >= 0; left--) expect(cellAfter(edits.slice(0, left))).toBe(String(left))
  expect(replayed / count).toBeLessThan(4)
  // An edit made after undoing takes the place of those that were undone.
  expect(cellAfter([...edits.slice(0, 5), { edit: { ...edits[0].edit, cells: [['77']] } }])).toBe('77')
})
