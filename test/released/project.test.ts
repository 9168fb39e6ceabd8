// The fixture was saved by release 65a9d2b and is never made again. Between them its items set every field to
// something other than its default, and its history holds every kind of edit. Every later release must open all of it.
import { afterAll, expect, test } from 'vitest'
import saved from '../fixtures/format-1-full.json'
import { scratch } from '../support/cli'
import { openCommands } from '../support/commands'
import { reportText } from '../support/read-report'
import { copyOfProject } from './inputs'

const app = openCommands(scratch(), copyOfProject())
afterAll(app.close)

const project = async () => (await app.call('app.state')).project
const opened = async (name) => (await project()).items.find((item) => item.name === name).body
const rows = async (dataset) => (await app.rows(dataset)).map((cells) => cells.join('|'))
const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]))

async function expectWhole() {
  const { items, tables, trouble } = await project()
  expect(trouble).toBeNull()
  expect(items).toHaveLength(saved.items.length)
  expect(byId(items)).toMatchObject(byId(saved.items))
  for (const [dataset, table] of Object.entries(saved.tables))
    expect({ heads: tables[dataset].heads, rows: await rows(dataset) }).toMatchObject(table)
}

test('every item, setting, cell and step is there', async () => {
  await expectWhole()
  const steps = await app.call('history.list', { language: 'en' })
  expect(steps).toHaveLength(saved.history.length)
  expect(steps.filter(({ undone }) => undone).map(({ seq }) => seq)).toEqual(saved.history.undone)
  expect(Object.fromEntries(steps.map(({ seq, reason }) => [seq, reason]))).toMatchObject(saved.history.reasons)
})

test.each(Object.entries(saved.n0))('the analysis %s gives the same estimates', async (name, estimates) => {
  for (const [group, n0] of Object.entries(estimates)) {
    const { result } = await app.call('analysis.fit', { analysis: await opened(name), group })
    expect(result.n0.estimate / n0).toBeCloseTo(1, 4)
  }
})

test.each(['pdf', 'docx'])('its report is made as %s', async (format) => {
  const { bytes } = await app.call('report.export', { settings: await opened('Report'), name: 'Report', format })
  const text = await reportText(bytes, format)
  for (const words of ['Crabe simulé', 'A. Tremblay', 'Rien à signaler', 'Gale']) expect(text).toContain(words)
})

test('its history undoes to nothing, and redoes to the step that was left undone', async () => {
  const done = saved.history.length - saved.history.undone.length
  for (let step = 0; step < done; step++) await app.call('history.undo')
  expect(await project()).toMatchObject({ items: [], canUndo: false })
  for (let step = 0; step < done; step++) await app.call('history.redo')
  await expectWhole()
  await app.call('history.redo')
  expect(await rows(saved.history.redone.dataset)).toEqual(saved.history.redone.rows)
  expect((await project()).canRedo).toBe(false)
})
