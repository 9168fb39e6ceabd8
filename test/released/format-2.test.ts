// The fixture was saved by format version 2 and is never made again. Its data are simulated.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import saved from '../fixtures/format-2.json'
import { json, scratch } from '../support/cli'
import { openCommands } from '../support/commands'

test('a version 2 project keeps its season start, its rules and each area’s own settings', async () => {
  const path = join(scratch(), 'format-2.fishdown')
  copyFileSync('test/fixtures/format-2.fishdown', path)
  const app = openCommands(scratch(), path)
  expect((await app.call('app.state')).project.items).toMatchObject(saved.items)
  app.close()
  const { areas } = json(['advise', path])
  expect(areas.map(({ result, advised }) => [result.group.year, result.n0.estimate, advised.basis])).toEqual([
    ['2023/24', expect.closeTo(saved.stocks[0], 6), 'escapement'],
    ['2023/24', expect.closeTo(saved.stocks[1], 6), 'index'],
  ])
})
