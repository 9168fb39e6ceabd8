import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { build } from 'esbuild'
import { seededRandom } from '#shared/maths/random'
import { rowAt } from '#shared/table/table'
import { scratch } from './cli'
import { openCommands } from './commands'

const EDITOR = 'test-output/editor.mjs'

/** Kills an editor this long after it starts to work, and gives the last change that it acknowledged. */
async function killAfter(delay, home, path) {
  const child = spawn(process.execPath, [EDITOR, home, path], { stdio: ['ignore', 'pipe', 'inherit'] })
  let said = ''
  child.stdout.on('data', (text) => (said += text)).once('data', () => setTimeout(() => child.kill('SIGKILL'), delay))
  const [, signal] = await once(child, 'close')
  assert.equal(signal, 'SIGKILL')
  return said.split('\n').length - 3
}

/** Kills an editor at random moments, and checks the project after each. Gives how many of the kills fell in a write. */
export async function killRepeatedly(kills, seed) {
  await build({
    entryPoints: ['test/main/store/editor.ts'],
    outfile: EDITOR,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['better-sqlite3'],
  })
  const maker = openCommands()
  const { path: template, dataset } = await maker.add('day,catch\n1,9\n2,8\n3,7\n')
  maker.close()
  const random = seededRandom(seed)
  let midWrite = 0
  for (let kill = 0; kill < kills; kill++) {
    const home = scratch()
    const path = join(home, 'survey.fishdown')
    copyFileSync(template, path)
    const acknowledged = await killAfter(120 * random.uniform(), home, path)
    if (existsSync(`${path}-journal`)) midWrite++

    const { workspace, close } = openCommands(home, path)
    assert.equal(workspace.failure, null)
    const { project } = workspace
    // The change in hand at the kill may be there or not, but never in part.
    const saved = project.contents.steps.length - 2
    assert.ok([acknowledged, acknowledged + 1].includes(saved), `${saved} saved, ${acknowledged} acknowledged`)
    for (let change = 0; change <= saved; change++) {
      if (change % 3 !== 1)
        assert.deepEqual(rowAt(project.table(dataset), change), [`edit ${change}`, `whole ${change}`])
      else
        assert.deepEqual(
          project.items
            .filter(({ name }) => name === `import ${change}`)
            .map(({ id, kind }) => kind === 'analysis' || project.table(id).lines.length),
          [4000, true],
        )
    }
    close()
    const db = new Sqlite(path)
    assert.equal(db.pragma('integrity_check', { simple: true }), 'ok')
    db.close()
    rmSync(home, { recursive: true })
  }
  return midWrite
}
