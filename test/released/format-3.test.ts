// The fixture was saved by format version 3 and is never made again. Its data are made up.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { json, scratch } from '../support/cli'
import { openCommands } from '../support/commands'

test('a version 3 project keeps a replaced name, and can undo it', async () => {
  const path = join(scratch(), 'format-3.fishdown')
  copyFileSync('test/fixtures/format-3.fishdown', path)
  expect(json(['fit', path]).results.map(({ group }) => group.Area)).toEqual(['North'])
  const app = openCommands(scratch(), path)
  const { id } = (await app.call('app.state')).project.items.find(({ kind }) => kind === 'dataset')
  await app.call('history.undo')
  expect((await app.rows(id)).map(([area]) => area)).toEqual(['North', 'Nroth', 'North', 'nroth', 'North'])
  app.close()
})
