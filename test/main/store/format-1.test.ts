// The fixture was saved by format version 1 and is never made again. Every later release must open all of it.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { json, scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { expectNear } from '../../support/fits'
import saved from '../../fixtures/format-1.json'

const path = join(scratch(), 'format-1.fishdown')
copyFileSync('test/fixtures/format-1.fishdown', path)
const app = openCommands(scratch(), path)
afterAll(app.close)

test('every item, cell and step is there', async () => {
  const { project } = await app.call('app.state')
  expect(project.items).toMatchObject(saved.items)
  for (const [dataset, { heads, rows }] of Object.entries(saved.tables))
    expect({ heads: project.tables[dataset].heads, rows: await app.rows(dataset) }).toEqual({ heads, rows })
  expect(await app.call('history.list', { language: 'en' })).toMatchObject(saved.steps)
})

test('its analysis gives the same numbers, and its report is made', async () => {
  const [{ n0 }] = json(['fit', path, '--analysis', 'Pathfinder']).results
  for (const key of ['estimate', 'lower', 'upper']) expectNear(n0[key], saved.n0[key])
  const blocks = await app.call('report.preview', { settings: saved.items.find(({ kind }) => kind === 'report').body })
  expect(JSON.stringify(blocks)).toMatch(/Récif Pathfinder.*Gale.*Misread tally/)
})

test('its history undoes to nothing, and redoes to the step that was left undone', async () => {
  for (let step = 1; step < saved.steps.length; step++) await app.call('history.undo')
  expect((await app.call('app.state')).project).toMatchObject({ items: [], canUndo: false })
  for (let step = 0; step < saved.steps.length; step++) await app.call('history.redo')
  expect(await app.rows(saved.items[0].id)).toHaveLength(13)
})
