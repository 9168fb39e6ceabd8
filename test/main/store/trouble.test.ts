import { spawnSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { Backups } from '#main/store/backups'
import { ProjectFile } from '#main/store/project-file'
import { formatVersion, MIGRATIONS } from '#main/store/schema'
import { scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { english, refusalOf } from '../../support/fits'

const SEASON = 'day,catch,effort\n1,120,10\n2,95,10\n3,70,10\n4,66,11\n'

/** A saved project on a "stick" of its own, not open anywhere. */
async function onStick() {
  const maker = openCommands()
  const { path: made, dataset } = await maker.add(SEASON)
  maker.close()
  const path = join(scratch(), 'survey.fishdown')
  copyFileSync(made, path)
  return { path, dataset }
}

function tamper(path, sql) {
  const db = new Sqlite(path)
  db.exec(sql)
  db.close()
}

test('the one file is whole when copied between edits, with no log beside it', async () => {
  const { path, dataset } = await onStick()
  const app = openCommands(scratch(), path)
  await app.type(dataset, 0, 1, '121')
  expect(readdirSync(dirname(path)).sort()).toEqual(['survey.fishdown', 'survey.fishdown.lock'])
  copyFileSync(path, `${path}.copy.fishdown`)
  const copy = openCommands(scratch(), `${path}.copy.fishdown`)
  expect((await copy.rows(dataset))[0][1]).toBe('121')
  copy.close()
  app.close()
  expect(readdirSync(dirname(path)).filter((name) => name.endsWith('.lock'))).toEqual([])
})

test.each([
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000)), 'is damaged'],
  ['not a database', (path) => writeFileSync(path, SEASON.repeat(50)), 'is damaged'],
  ['another program’s database', (path) => tamper(path, 'PRAGMA application_id = 7'), 'is not a Fishdown project'],
  ['from a newer version', (path) => tamper(path, 'PRAGMA user_version = 99'), 'newer Fishdown (format 99)'],
  [
    'holding a trigger',
    (path) => tamper(path, 'CREATE TRIGGER wipe AFTER INSERT ON steps BEGIN DELETE FROM items; END'),
    'is damaged',
  ],
  [
    'holding a bad option',
    (path) => tamper(path, `UPDATE items SET body = json_set(body, '$.options.level', 7) WHERE kind = 'analysis'`),
    'is damaged',
  ],
  ['with cells that point nowhere', (path) => tamper(path, `UPDATE block_columns SET cells = '[]'`), 'is damaged'],
  ['with an analysis of no dataset', (path) => tamper(path, `DELETE FROM items WHERE kind = 'dataset'`), 'is damaged'],
])('a file %s is refused and left untouched', async (_, spoil, words) => {
  const { path } = await onStick()
  spoil(path)
  const before = readFileSync(path)
  const { workspace, close } = openCommands(scratch(), path)
  expect(english.say(workspace.failure.reason)).toContain(words)
  close()
  expect(readFileSync(path).equals(before)).toBe(true)
  expect(readdirSync(dirname(path))).toEqual(['survey.fishdown'])
})

test('a damaged project is restored from its backup, as a new file', async () => {
  const { path, dataset } = await onStick()
  const first = openCommands(scratch(), path)
  await first.type(dataset, 0, 1, '121')
  first.close()
  writeFileSync(path, 'ruined'.repeat(100))
  const second = openCommands(first.home)
  const { project, failure } = await second.call('project.restore', {
    backup: (await second.call('project.backups'))[0].name,
  })
  expect([failure, project.path === path, (await second.rows(dataset))[0][1]]).toEqual([null, false, '121'])
  second.close()
})

test('backups roll, keeping ten and any made before a migration', () => {
  const [backups, path] = [new Backups(scratch()), join(scratch(), 'a.fishdown')]
  for (let version = 0; version < 15; version++) {
    writeFileSync(path, String(version))
    backups.make(path, version === 0)
  }
  expect(backups.list(path).map(({ name }) => String(backups.read(path, name)))).toEqual(
    [14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 0].map(String),
  )
})

test('a migration follows a backup, and one that fails changes nothing', async () => {
  const { path } = await onStick()
  const before = readFileSync(path)
  const addTable = (db) => db.exec('CREATE TABLE later (x)')
  expect(() => new ProjectFile(path, () => undefined, [...MIGRATIONS, addTable, addTable])).toThrow('already exists')
  let backup
  new ProjectFile(path, () => (backup = readFileSync(path)), [...MIGRATIONS, addTable]).close()
  expect(backup.equals(before)).toBe(true)
  const db = new Sqlite(path)
  expect(formatVersion(db)).toBe(MIGRATIONS.length + 1)
  db.close()
})

test('a project open elsewhere says so, and whoever saves second is stopped and keeps their work', async () => {
  const { path, dataset } = await onStick()
  const first = openCommands(scratch(), path)
  writeFileSync(`${path}.lock`, 'wheelhouse\n1\n')
  const second = openCommands(scratch(), path)
  expect(english.say(second.workspace.failure.reason)).toBe(
    'survey.fishdown is already open in Fishdown on wheelhouse.',
  )
  await second.call('project.open', { path, takeOver: true })
  await second.type(dataset, 0, 1, '200')
  expect(await refusalOf(() => first.type(dataset, 0, 1, '100'))).toContain('changed by someone else')
  await first.call('project.moveOn')
  await first.type(dataset, 0, 1, '100')
  expect([(await first.rows(dataset))[0][1], (await second.rows(dataset))[0][1]]).toEqual(['100', '200'])
  first.close()
  second.close()
})

test('a lock left by a program that has ended is no obstacle', async () => {
  const { path } = await onStick()
  writeFileSync(`${path}.lock`, `${hostname()}\n${spawnSync(process.execPath, ['-v']).pid}\n`)
  const { workspace, close } = openCommands(scratch(), path)
  expect(workspace.failure).toBeNull()
  close()
})

// Windows will not delete an open file or drop to another user, so these two are for the other systems.
test.runIf(process.platform !== 'win32')(
  'when the stick is pulled, the change is refused and the work goes on in a copy',
  async () => {
    const { path, dataset } = await onStick()
    const app = openCommands(scratch(), path)
    await app.type(dataset, 0, 1, '121')
    rmSync(dirname(path), { recursive: true })
    expect(await refusalOf(() => app.type(dataset, 1, 1, '96'))).toContain('cannot be found')
    expect((await app.call('app.state')).project.trouble.key).toBe('file.gone')
    expect((await app.call('project.moveOn')).project.trouble).toBeNull()
    expect((await app.rows(dataset)).map((row) => row[1])).toEqual(['121', '95', '70', '66'])
    app.close()
  },
)

test.runIf(process.platform !== 'win32')(
  'a project in a read-only folder opens to be read, and can be copied',
  async () => {
    const { path, dataset } = await onStick()
    const home = scratch()
    for (const [folder, mode] of [
      [dirname(home), 0o755],
      [home, 0o777],
      [dirname(path), 0o555],
    ])
      chmodSync(folder, mode)
    // Root may write anywhere, so the child loads its code and then becomes an ordinary user.
    const script = `
    const { commandTable } = await import(${JSON.stringify(pathToFileURL(resolve('dist/main/commands.mjs')))})
    new (await import('better-sqlite3')).default(':memory:')
    if (process.getuid() === 0) process.setuid(65534)
    const { workspace, invoke } = commandTable({ dataFolder: ${JSON.stringify(home)}, projectsFolder: ${JSON.stringify(home)} }, '')
    workspace.start(${JSON.stringify(path)})
    const edit = () => invoke({ name: 'table.edit', args: { dataset: ${JSON.stringify(dataset)}, edit: { kind: 'deleteRows', row: 0, rows: 1 } } })
    console.log(workspace.state().project.trouble.key, (await edit()).reason.key, (await invoke({ name: 'project.moveOn', args: {} })).ok, (await edit()).ok)`
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })
    chmodSync(dirname(path), 0o755)
    expect(stdout + stderr).toBe('file.readOnly file.readOnly true true\n')
  },
)

test('a full disk is named, and the file keeps what it had', async () => {
  const { path } = await onStick()
  const before = readFileSync(path)
  const file = new ProjectFile(path, () => undefined)
  // SQLite reports its page limit with the same code as a full disk.
  const fill = (db) => (
    db.pragma('max_page_count = 1'),
    db.exec("INSERT INTO blocks VALUES ('big', zeroblob(1000000))")
  )
  expect(await refusalOf(() => file.write(fill))).toBe('The disk is full, so survey.fishdown could not be saved.')
  file.close()
  expect(readFileSync(path).equals(before)).toBe(true)
})

test('a new or renamed project never takes another’s name, and a window cannot open any path it likes', async () => {
  const app = openCommands()
  await app.call('project.new', { name: 'a/../b' })
  const { project } = await app.call('project.new', { name: 'a/../b' })
  expect(project.path).toBe(join(app.home, 'projects', 'a-..-b (2).fishdown'))
  expect(await refusalOf(() => app.call('project.rename', { name: 'A-..-B' }))).toContain('already a file')
  expect((await app.call('project.rename', { name: 'Zone 12' })).recent.map(({ name }) => name).sort()).toEqual([
    'Zone 12',
    'a-..-b',
  ])
  expect(await refusalOf(async () => app.call('project.open', { path: (await onStick()).path }))).toContain(
    'cannot be found',
  )
  app.close()
})
