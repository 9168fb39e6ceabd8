// The fixture was saved by format version 5 and is never made again. Its data are made up.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../support/cli'
import { openCommands } from '../support/commands'

test('a version 5 project keeps its merged and deleted rows, the spellings that it learnt, and a copy’s reasons', async () => {
  const path = join(scratch(), 'format-5.fishdown')
  copyFileSync('test/fixtures/format-5.fishdown', path)
  const app = openCommands(scratch(), path)
  const { project } = app.workspace
  const [dataset, copy] = project.items.filter(({ kind }) => kind === 'dataset').map(({ id }) => id)
  expect((await app.rows(dataset)).slice(4).map(String)).toEqual([
    '2026-06-05,Banquereau,500,40,',
    '2026-06-06,Banquereau,440,40,',
    '2026-06-07,Banquereau,350,40,2026-06-13',
  ])
  expect(project.editsOf(copy).at(-1).reason).toBe('New name')
  const bytes = new Uint8Array(Buffer.from('Date,Zone,Landings (t),Traps\n2026-06-08,Outer Bnak,0.3,40'))
  await app.call('import.file', { name: 'next.csv', bytes })
  expect((await app.call('import.compare', { dataset, choices: {} })).names).toMatchObject([{ to: 'Banquereau' }])
  app.close()
})
