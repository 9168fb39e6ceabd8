import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, expect, test, vi } from 'vitest'
import { Backups } from '#main/store/backups'
import { safeFileName } from '#main/store/file-names'
import { readProject, readProjectAt } from '#main/store/project-file'
import { scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { disk } from '../../support/failing-disk'
import { refusalOf } from '../../support/fits'

vi.mock('node:fs', async (real) => (await import('../../support/failing-disk')).failingFs(await real()))
afterEach(() => ((disk.fails = () => undefined), vi.useRealTimers()))

const TABLE = { name: 'Log', heads: [{ name: 'Catch', type: 'number', unit: '' }], recipe: {}, method: 'leslie' }
const historyOf = ({ steps }) => JSON.stringify(steps)

async function typedProject(home = scratch()) {
  const app = openCommands(home)
  const { project } = await app.call('table.new', TABLE)
  const dataset = project.items[0].id
  await app.type(dataset, 0, 0, '120')
  return { app, dataset, path: project.path }
}

/** Every command of the store. Before each, `arm` is told that a new one begins. Gives what was wrong, if anything. */
async function dayOfWork(arm) {
  const app = openCommands()
  const { workspace } = app
  const edit = (row) => () => [
    'table.edit',
    {
      dataset: workspace.state().project?.items[0]?.id ?? '',
      edit: { kind: 'cells', row, column: 0, cells: [[String(100 + row)]] },
    },
  ]
  let [path, acknowledged] = ['', null]
  const steps = [
    () => ['table.new', TABLE],
    edit(0),
    edit(1),
    () => ['history.undo', {}],
    () => ['history.explain', { seq: 2, reason: 'Checked' }],
    () => ['project.rename', { name: 'Renamed' }],
    edit(2),
    () => ['project.close', {}],
    () => ['project.open', { path }],
    () => ['project.backups', {}],
    () => ['project.moveOn', {}],
    edit(3),
  ]
  const faults = []
  for (const step of steps) {
    const [name, args] = step()
    const fired = arm()
    const reply = await app.invoke({ name, args })
    disk.fails = () => undefined
    const reason = reply.ok ? reply.value?.failure?.reason : reply.reason
    if (
      reason &&
      (reason.key === 'app.bug' || reason.key === 'file.damaged' || (fired() && !reason.key.startsWith('file.')))
    )
      faults.push(`${name} said ${JSON.stringify(reason)}`)
    if (!workspace.state().project) continue
    path = workspace.current.path
    const shown = historyOf(workspace.project.contents)
    if (shown !== historyOf(readProjectAt(path))) faults.push(`after ${name}, memory and disk differ`)
    if (!reply.ok && acknowledged !== null && shown !== acknowledged)
      faults.push(`${name} failed, yet changed the project`)
    acknowledged = shown
  }
  arm()
  app.close()
  disk.fails = () => undefined
  const later = openCommands(app.home)
  if (acknowledged !== null && !later.workspace.known().some((one) => historyOf(readProjectAt(one)) === acknowledged))
    faults.push('the last acknowledged state is in no project')
  later.close()
  rmSync(app.home, { recursive: true })
  return faults
}

test.each([
  ['alone', (count, chosen) => count === chosen],
  ['with all that follow it in its command', (count, chosen, fired) => count === chosen || fired],
])(
  'each file operation fails in turn, %s: the cause is named and nothing acknowledged is lost',
  { timeout: 600_000 },
  async (_, isDown) => {
    vi.spyOn(console, 'error').mockImplementation(() => undefined)
    const faults = []
    let chosen = 0
    for (let count = 1; count > chosen; chosen++) {
      count = 0
      const found = await dayOfWork(() => {
        let fired = false
        disk.fails = () => isDown(count++, chosen, fired) && ((fired = true), ['EIO', 'ENOSPC', 'EACCES'][chosen % 3])
        return () => fired
      })
      faults.push(...found.map((fault) => `${chosen}: ${fault}`))
    }
    expect(faults).toEqual([])
    expect(chosen).toBeGreaterThan(150)
  },
)

test('a colleague’s copy, written over the open file after as many commits, is not written into', async () => {
  const { app, dataset, path } = await typedProject()
  const theirs = join(scratch(), 'theirs.fishdown')
  copyFileSync(path, theirs)
  const colleague = openCommands(scratch(), theirs)
  await colleague.type(dataset, 1, 0, '77')
  colleague.close()
  await app.type(dataset, 1, 0, '95')
  writeFileSync(path, readFileSync(theirs))
  expect(await refusalOf(() => app.type(dataset, 2, 0, '60'))).toContain('changed by someone else')
  expect(readFileSync(path).equals(readFileSync(theirs))).toBe(true)
  app.close()
})

test.each([false, true])(
  'edits that were written over get a project of their own on quitting; a later one refused: %s',
  async (refused) => {
    const { app, dataset, path } = await typedProject()
    const earlier = readFileSync(path)
    await app.type(dataset, 1, 0, '95')
    writeFileSync(path, earlier)
    if (refused) await refusalOf(() => app.type(dataset, 2, 0, '60'))
    app.close()
    const later = openCommands(app.home)
    const { settings } = await later.call('project.open', { path: later.workspace.settings.values.rescued })
    expect(settings.rescued).toBeNull()
    expect(await later.rows(dataset)).toEqual([['120'], ['95']])
    later.close()
  },
)

test.runIf(process.platform !== 'win32')(
  'a project deleted while open is written again on quitting, and one deleted later is offered from its backup',
  async () => {
    const { app, dataset, path } = await typedProject()
    const backups = await app.call('project.backups')
    expect(backups.map(({ name }) => readProject(app.workspace.backups.read(path, name), name).items.length)).toEqual([
      2,
    ])
    rmSync(path)
    app.close()
    const next = openCommands(app.home)
    expect(next.workspace.settings.values.reopen).toBe(path)
    expect(await next.rows(dataset)).toEqual([['120']])
    next.close()
    rmSync(path)
    const later = openCommands(app.home)
    expect(later.workspace.failure.reason.key).toBe('file.gone')
    await later.call('project.restore', { backup: (await later.call('project.backups'))[0].name })
    expect(await later.rows(dataset)).toEqual([['120']])
    later.close()
  },
)

test('a backup that cannot be pruned does not make an edit fail', async () => {
  const { app, dataset, path } = await typedProject()
  vi.useFakeTimers({ toFake: ['Date'] })
  disk.fails = (name, file) => name === 'unlink' && file.includes('backups') && 'EPERM'
  for (let row = 1; row <= 12; row++) {
    vi.setSystemTime(Date.now() + 11 * 60_000)
    await app.type(dataset, row, 0, '5')
  }
  expect((await app.call('project.backups')).length).toBe(13)
  expect(historyOf(readProjectAt(path))).toBe(historyOf(app.workspace.project.contents))
  app.close()
})

test.each(['open', 'writeFile'])(
  'on a share that refuses %s although `access` allows it, a project opens to be read',
  async (refused) => {
    const { app, dataset, path } = await typedProject()
    app.close()
    let tried = 0
    disk.fails = (name, file) => name === refused && file.startsWith(path) && tried++ === 0 && 'EPERM'
    const reader = openCommands(scratch(), path)
    expect([reader.workspace.current.trouble.key, await reader.rows(dataset)]).toEqual(['file.readOnly', [['120']]])
    reader.close()
  },
)

test('a folder that turns read-only does not stop the closing, nor an unreadable projects folder the work', async () => {
  const { app, path } = await typedProject()
  disk.fails = (name, file) => name !== 'sqlite' && file.startsWith(dirname(path)) && 'EACCES'
  expect((await app.call('project.close')).project).toBeNull()
  expect((await app.call('table.new', TABLE)).project.path).toBe(join(app.home, 'data', 'projects', 'Log.fishdown'))
  app.close()
})

test('a rename is tried again while another program holds the file', async () => {
  const { app } = await typedProject()
  let tries = 0
  disk.fails = (name) => name === 'rename' && ++tries <= 3 && 'EBUSY'
  expect((await app.call('project.rename', { name: 'Récolte' })).project.name).toBe('Récolte')
  app.close()
})

test('a lock is live while its Fishdown runs, and stale once its process id belongs to another program', async () => {
  const { app, path } = await typedProject()
  app.close()
  const lock = `${path}.lock`
  const outcome = () => {
    const { workspace, close } = openCommands(app.home, path)
    close()
    return workspace.failure?.reason.key ?? 'opened'
  }
  const script = `
    const { commandTable } = await import(${JSON.stringify(pathToFileURL(resolve('dist/main/commands.mjs')))})
    const table = commandTable({ dataFolder: ${JSON.stringify(join(app.home, 'data'))}, projectsFolder: '.' }, '')
    table.workspace.start(${JSON.stringify(path)})
    console.log('open')
    process.stdin.on('data', () => (table.close(), console.log('closed')))`
  const other = spawn(process.execPath, ['--input-type=module', '-e', script])
  await once(other.stdout, 'data')
  expect(outcome()).toBe('file.locked')

  // What a shutdown leaves, while a process of the same id lives on.
  const [sign] = readdirSync(join(app.home, 'data', 'open'))
  other.stdin.write('\n')
  await once(other.stdout, 'data')
  const leave = () => writeFileSync(lock, `${hostname()}\n${other.pid}\n`)
  leave()
  expect(outcome()).toBe('file.locked')
  writeFileSync(join(app.home, 'data', 'open', sign), '')
  expect(outcome()).toBe('opened')
  leave()
  utimesSync(lock, 0, 0)
  expect(outcome()).toBe('opened')
  other.kill()
})

test('backups are found when a stick comes back under another letter, but not those of a namesake that is still there', () => {
  const [root, there] = [scratch(), join(scratch(), 'survey.fishdown')]
  const backups = new Backups(root)
  writeFileSync(there, 'namesake')
  backups.make(there)
  backups.make('E:\\work\\survey.fishdown', false, Buffer.from('ours'))
  const moved = 'F:\\work\\survey.fishdown'
  expect(backups.list(moved).map(({ name, from }) => [String(backups.read(moved, name)), from])).toEqual([
    ['ours', 'E:\\work\\survey.fishdown'],
  ])
})

test('a change meant for another project is refused, and a long name in any script can be saved to', async () => {
  const { app, dataset, path } = await typedProject()
  await app.call('project.rename', { name: '魚'.repeat(80) })
  expect((await app.invoke({ name: 'history.undo', args: {}, project: path })).reason.key).toBe('project.notThis')
  await app.type(dataset, 1, 0, '95')
  expect(await app.rows(dataset)).toEqual([['120'], ['95']])
  app.close()
})

test('no name is one that Windows reserves', () => {
  expect(['aux.2024', 'NUL', 'com1 .x', 'Auxerre', 'lpt²'].map(safeFileName)).toEqual([
    'aux-.2024',
    'NUL-',
    'com1- .x',
    'Auxerre',
    'lpt²-',
  ])
})
