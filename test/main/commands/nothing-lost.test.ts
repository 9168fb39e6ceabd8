import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { openCommands } from '../../support/commands'

let app, dataset, analysis
beforeEach(async () => {
  app = openCommands()
  ;({ dataset, analysis } = await app.add('Day,Catch,Effort\n1,90,9\n2,70,9\n3,55,9'))
})
afterEach(() => (vi.useRealTimers(), app.close()))

test('a copy of a dataset, and a copy of that, keep the time and the reason of each edit', async () => {
  await app.type(dataset, 0, 1, '95')
  const [{ seq, at }] = await app.call('history.list', { language: 'en' })
  await app.call('history.explain', { seq, reason: 'Slip found' })
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(at) + 86_400_000 })
  const copy = await app.call('item.duplicate', { id: dataset })
  const { id } = await app.call('item.duplicate', { id: copy.id })
  expect(app.workspace.project.editsOf(id)).toMatchObject([{ at, reason: 'Slip found' }])
})

test('a window that is behind changes only what its user did, and is stopped where both changed one setting', async () => {
  const save = (advice) =>
    app.call('item.save', {
      from: analysis,
      item: { ...analysis, body: { ...analysis.body, advice: { ...analysis.body.advice, ...advice } } },
    })
  await save({ escapement: 120 })
  const { project } = await save({ targetRate: 0.4 })
  expect(project.items[1].body.advice).toMatchObject({ escapement: 120, targetRate: 0.4 })
  await expect(save({ escapement: 50 })).rejects.toThrow(/setElsewhere/)
})
