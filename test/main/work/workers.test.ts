import { expect, test } from 'vitest'
import { seasonsCsv } from '../../bench/files'
import { openCommands } from '../../support/commands'

test('an edit and the fit that follows from it take one request', async () => {
  const app = openCommands()
  const { analysis, dataset } = await app.add(seasonsCsv(1, 10))
  const fit = { name: 'analysis.fit', args: { analysis: analysis.body, group: null } }
  const before = await app.call(fit.name, fit.args)
  const edit = (column) => ({ dataset, edit: { kind: 'cells', row: 0, column, cells: [['9000']] } })
  const { followers } = await app.invoke({ name: 'table.edit', args: edit(2), followers: [fit] })
  expect(followers[0].value.result.periods[0].catch).toBe(9000)
  expect(followers[0].value.result.n0).not.toEqual(before.result.n0)
  expect(followers[0].value).toEqual(await app.call(fit.name, fit.args))
  expect(await app.invoke({ name: 'table.edit', args: edit(9), followers: [fit] })).not.toHaveProperty('followers')
  app.close()
})

test('a long job keeps no fit waiting, and one that is cancelled while it waits is not run', async () => {
  const app = openCommands()
  const { analysis } = await app.add(seasonsCsv(1, 10))
  const asked = { analysis: analysis.body, group: null, language: 'en' }
  const endless = { ...analysis.body, options: { ...analysis.body.options, method: 'open', bootstrap: 1e6 } }
  const long = app.invoke({
    name: 'analysis.view',
    args: { ...asked, analysis: endless, view: 'bootstrap' },
    job: 'long',
  })
  const first = app.call('analysis.fit', asked, 'first')
  const second = app.invoke({ name: 'analysis.view', args: { ...asked, view: 'stress' }, job: 'second' })
  await app.call('job.cancel', { job: 'second' })
  expect((await first).result.totalCatch).toBeGreaterThan(0)
  expect(await second).toEqual({ ok: false, reason: { key: 'job.cancelled' } })
  await app.call('job.cancel', { job: 'long' })
  expect(await long).toEqual({ ok: false, reason: { key: 'job.cancelled' } })
  expect((await app.call('analysis.view', { ...asked, view: 'stress' })).length).toBeGreaterThan(1)
  app.close()
})
