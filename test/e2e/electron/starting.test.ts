// How the Electron host starts, fails to start, and checks itself.
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { fileOf, scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { ELECTRON, inElectron, spawnElectron } from '../../support/hosts/electron'
import { headlineOf, journey } from '../../support/journey'
import { cell, firstRow, withSheet } from '../../support/typing'

const start = (home, options) => journey(home, [], (...given) => inElectron(...given, options))

/** An entry script that runs `fault` on Electron before the app loads, and keeps any error box's words in a file. */
function withFault(fault = '') {
  const box = fileOf('', 'box.txt')
  const script = `import electron from 'electron'
    import { writeFileSync } from 'node:fs'
    electron.dialog.showErrorBox = (...words) => writeFileSync(${JSON.stringify(box)}, words.join(' '))
    ${fault}
    await import(${JSON.stringify(pathToFileURL('dist/main/electron.mjs'))})`
  return { entry: fileOf(script, 'entry.mjs'), said: () => readFileSync(box, 'utf8') }
}
const NO_PAGE = 'electron.protocol.handle = () => undefined'

async function savedProject(name) {
  const maker = openCommands()
  const { path } = await maker.add(EXAMPLES.exercise.csv(), name)
  maker.close()
  return { home: maker.home, path }
}

describe.runIf(ELECTRON)('Electron', () => {
  test('starts where Documents has no path, and with a relative FISHDOWN_HOME', async () => {
    const user = scratch()
    const { entry } = withFault("electron.app.getPath = () => { throw new Error('Failed to get path') }")
    const broken = await start('', {
      entry,
      env: { HOME: user, USERPROFILE: user, XDG_CONFIG_HOME: '', APPDATA: user },
    })
    await broken.example(/Ten-day/)
    expect(readdirSync(join(user, 'Documents', 'Fishdown'))).toContain('Ten-day exercise.fishdown')
    await broken.stop()
    const relative = await start('stick', { cwd: user })
    await relative.example(/Ten-day/)
    expect(existsSync(join(user, 'stick', 'projects', 'Ten-day exercise.fishdown'))).toBe(true)
  })

  test.each([
    ['a home that is a file', () => ({ FISHDOWN_HOME: fileOf('') }), '', 'ENOTDIR'],
    [
      'no window',
      () => ({}),
      "electron.BrowserWindow.prototype._init = () => { throw new Error('No window') }",
      'No window',
    ],
    ['a page that does not load', () => ({}), NO_PAGE, 'ERR_'],
  ])('with %s ends in a message, and holds no lock', async (_, env, fault, cause) => {
    const { home, path } = await savedProject()
    const { entry, said } = withFault(fault)
    expect(await spawnElectron({ FISHDOWN_HOME: home, ...env() }, [path], entry).exited).toBe(1)
    expect(said()).toMatch(new RegExp(`could not start.*${cause}`))
    expect(existsSync(`${path}.lock`)).toBe(false)
  })

  test('hands a second launch’s project to the first, and reports a page that dies', async () => {
    const { path } = await savedProject('Handed')
    const { entry, said } = withFault()
    const app = await start(scratch(), { entry })
    expect(await spawnElectron({ FISHDOWN_HOME: app.home }, [pathToFileURL(path).href]).exited).toBe(0)
    await expect.poll(() => headlineOf(app)).toContain('About 1,080')
    await app.page.getByRole('progressbar').waitFor({ state: 'detached' })
    const page = await app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId())
    process.kill(page, 'SIGKILL')
    expect(await app.exited).toBe(1)
    expect([said(), existsSync(`${path}.lock`)]).toEqual([expect.stringContaining('stopped working ('), false])
  })

  test('keeps a half-typed cell in its own project when a second launch opens a copy', async () => {
    const app = await start(scratch())
    await withSheet(app)
    const [original, copy] = [join(app.home, 'projects', 'Ten-day exercise.fishdown'), join(scratch(), 'Copy.fishdown')]
    copyFileSync(original, copy)
    await app.page.keyboard.type('140')
    await spawnElectron({ FISHDOWN_HOME: app.home }, [copy]).exited
    await app.sees('Copy — saved')
    await cell(app, '131').waitFor()
    await app.page.keyboard.press('Enter')
    await app.stop()
    expect([await firstRow(app.home, original), await firstRow(app.home, copy)]).toEqual([
      ['1', '140', '7'],
      ['1', '131', '7'],
    ])
  })

  test('--self-check reports in a file and its exit code, and leaves nothing behind', async () => {
    const [home, temporary, out] = [scratch(), scratch(), join(scratch(), 'check.txt')]
    const env = { FISHDOWN_HOME: home, TMPDIR: temporary, TEMP: temporary }
    expect(await spawnElectron(env, [`--self-check=${out}`]).exited).toBe(0)
    expect(readFileSync(out, 'utf8')).toMatch(/✓ Fit a known example\n✓ Save an edit.*PDF.*This installation works/s)
    expect(await spawnElectron(env, [`--self-check=${join(out, 'no folder')}`]).exited).toBe(1)

    const { entry, said } = withFault(NO_PAGE)
    expect([await spawnElectron(env, [`--self-check=${out}`], entry).exited, said()]).toEqual([1, ''])
    expect(readFileSync(out, 'utf8')).toContain('ERR_')
    expect([readdirSync(home), readdirSync(temporary)]).toEqual([[], []])
  })
})
