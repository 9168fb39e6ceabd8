// The built Electron host and preload, under the stand-in for `electron`.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/examples/examples'
import { fileOf, scratch } from '../support/cli'
import { openCommands } from '../support/commands'
import { inStandIn, startMain } from '../support/hosts/stand-in'
import { headlineOf, journey } from '../support/journey'
import { reportText } from '../support/read-report'

const EXERCISE = EXAMPLES.exercise.csv()
const start = (home = scratch(), args = [], env = {}, options = {}) =>
  journey(home, args, (...given) => inStandIn(...given, env, options))
const usable = async ({ main }) => (await main.ask('menu')).filter(({ enabled }) => enabled).map(({ label }) => label)
const cell = ({ page }, name) => page.getByRole('gridcell', { name, exact: true }).first()

async function withSheet(app) {
  await app.example(/Ten-day/)
  await app.click('Edit data')
  await cell(app, '131').click()
}

async function firstRow(home) {
  const { call, rows, close } = openCommands(home)
  const [row] = await rows((await call('app.state')).project.items[0].id)
  close()
  return row
}

test('the stand-in agrees with Electron’s type definitions', () => {
  expect(String(execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/stand-in']))).toBe('')
})

test('every item of the native menu does its work, with no user activation', async () => {
  const app = await start()
  const { page, main } = app
  const driven = new Set()
  const menu = (label) => (driven.add(label), app.nativeMenu(label))
  async function dismissed(label, text) {
    await menu(label)
    await page.getByRole('dialog').getByText(text).first().waitFor({ timeout: 60_000 })
    await expect.poll(() => usable(app)).not.toContain('New project…')
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  }
  async function named(label, name) {
    await menu(label)
    await page.getByRole('dialog').waitFor()
    await page.keyboard.type(`${name}\n`)
    await app.sees(`${name} — saved`)
  }
  const all = (await main.ask('menu')).map(({ label }) => label)
  await expect.poll(() => usable(app)).toContain('New project…')
  expect(await usable(app)).not.toContain('Save a copy…')
  expect(await usable(app)).not.toContain('Undo')

  await named('New project…', 'Bay')
  await app.pick(() => menu('Import a data file…'), 'perch.csv', EXERCISE)
  await app.click('Estimate the stock')
  await expect.poll(() => headlineOf(app)).toContain('About 1,080')
  await named('Rename project…', 'Gulf')
  const copy = await app.download(() => menu('Save a copy…'))
  await app.click('Edit data')
  await cell(app, '131').click()
  await menu('Copy')
  await expect.poll(async () => (await app.clipboard()).text.trim()).toBe('131')
  await cell(app, '69').click()
  await menu('Cut')
  await cell(app, '69').waitFor({ state: 'detached' })
  expect((await app.clipboard()).text.trim()).toBe('69')
  await app.setClipboard('70')
  await menu('Paste')
  await cell(app, '70').waitFor()
  await app.saved()
  await menu('Undo')
  await cell(app, '70').waitFor({ state: 'detached' })
  await menu('Redo')
  await cell(app, '70').waitFor()
  await page.getByRole('searchbox').fill('pike')
  await menu('Select all')
  expect(await page.evaluate(() => String(getSelection()))).toBe('pike')
  await dismissed('History', '70')
  await dismissed('Restore a backup…', 'Restore')

  await app.pick(() => menu('Copy in from another project…'), 'ashore.fishdown', copy)
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click()
  await page.getByRole('heading', { name: /perch.*\(2\)/ }).waitFor()
  await menu('Close project')
  await page.getByText('— saved').waitFor({ state: 'detached' })
  await app.pick(() => menu('Open project…'), 'ashore.fishdown', copy)
  await app.sees('ashore — saved')

  for (const [label, theme] of [
    ['Dark', 'dark'],
    ['As the system', 'light'],
    ['Dark', 'dark'],
    ['Light', 'light'],
  ]) {
    await menu(label)
    await page.locator(`html[data-theme=${theme}]`).waitFor()
  }
  await menu('Français')
  await expect.poll(() => usable(app)).toContain('Enregistrer une copie…')
  await menu('English')
  for (const label of ['Zoom in', 'Zoom out', 'Actual size']) expect(await menu(label)).toMatch(/zoom/i)
  await menu('User guide')
  await app.sees('Your first estimate')
  await dismissed('About Fishdown', 'better-sqlite3')
  await dismissed('Check this installation', 'This installation works.')
  await menu('Quit')
  expect(await main.exited).toBe(0)
  expect([...driven].sort()).toEqual(all.sort())
})

test('an export says where it went, and a cancelled, failed or dangerous one writes nothing', async () => {
  const app = await start()
  const { main } = app
  const folder = scratch()
  await app.example(/Ten-day/)
  await app.click('Copy')
  await expect.poll(async () => (await app.clipboard()).types).toEqual(['image/png'])
  await app.click('Report')
  async function saveAs(outcome) {
    const shown = main.noted('save').length
    main.answer(outcome)
    await app.click('PDF')
    await expect.poll(() => main.noted('save').length, { timeout: 60_000 }).toBe(shown + 1)
  }
  await saveAs(null)
  await saveAs(new Error('The portal is not running'))
  await app.sees('file dialog could not be shown')
  await saveAs(join(folder, 'gone', 'report.pdf'))
  await app.sees('report.pdf or its folder cannot be found')
  expect(readdirSync(folder)).toEqual([])

  await saveAs(join(folder, 'report'))
  await app.sees(`Saved as ${join(folder, 'report.pdf')}`)
  expect(await reportText(readFileSync(join(folder, 'report.pdf')), 'pdf')).toContain('About 1,080')
  await app.click('Show in its folder')
  await expect.poll(() => main.noted('revealed')).toEqual([join(folder, 'report.pdf')])
  await saveAs(join(folder, 'report'))
  await app.sees('There is already a file named report.pdf')
  const { title, defaultPath } = main.noted('save').at(-1)
  expect([title, dirname(defaultPath)]).toEqual([expect.stringMatching(/^Save .*\.pdf$/), folder])

  main.answer(join(app.home, 'projects', 'Ten-day exercise.fishdown'))
  await app.menu('Save a copy…')
  await app.sees('is the project that is open')
})

test('a picked file may be cancelled or unreadable, its folder is remembered, and a text field has a right-click menu', async () => {
  const app = await start()
  const { main, page } = app
  const file = fileOf(EXERCISE)
  main.answer(null)
  await app.menu('Import a data file…')
  await expect.poll(() => main.noted('open')).toHaveLength(1)
  main.answer(join(dirname(file), 'missing.csv'))
  await app.click('Open a data file…')
  await app.sees('missing.csv or its folder cannot be found')
  main.answer(file)
  await app.click('Open a data file…')
  await app.sees('10 rows make one series')
  expect(main.noted('open').at(-1).defaultPath).toBe(dirname(file))
  await page.getByRole('textbox').first().click({ button: 'right' })
  await expect
    .poll(() =>
      main
        .noted('popup')
        .flat()
        .map(({ role }) => role),
    )
    .toEqual(['cut', 'copy', 'paste', 'selectAll'])
})

test('closing the window saves the cell that is being typed, and the bar does not call it saved before', async () => {
  const app = await start()
  await withSheet(app)
  await app.page.keyboard.type('140')
  await app.sees('— being edited')
  await app.main.ask('close')
  expect(await app.main.exited).toBe(0)
  expect([app.main.noted('message'), await firstRow(app.home)]).toEqual([[], ['1', '140', '7']])
})

test('so does closing a browser’s window', async () => {
  const app = await journey()
  await withSheet(app)
  await app.saved()
  await app.page.keyboard.type('140')
  if (app.url) {
    const other = await app.page.context().newPage()
    await app.page.close({ runBeforeUnload: true })
    await other.goto(app.url)
    await expect
      .poll(
        async () => (
          await other.reload(),
          other
            .getByRole('gridcell', { name: '140' })
            .waitFor({ timeout: 4000 })
            .then(
              () => true,
              () => false,
            )
        ),
      )
      .toBe(true)
  }
  await app.stop()
  expect(await firstRow(app.home)).toEqual(['1', '140', '7'])
})

test('the window stays open when what was being typed cannot be saved, unless the user says otherwise', async () => {
  const app = await start()
  await withSheet(app)
  await app.saved()
  rmSync(join(app.home, 'projects'), { recursive: true })
  await app.page.keyboard.type('140')
  app.main.answer(0)
  await app.main.ask('close')
  await expect
    .poll(() => app.main.noted('message'))
    .toMatchObject([{ message: 'Your last change has not been saved.' }])
  await app.sees('cannot be found')
  expect(app.main.child.exitCode).toBeNull()
})

test('it starts where Documents has no path, and with a relative FISHDOWN_HOME', async () => {
  const user = scratch()
  const broken = await start('', [], {
    HOME: user,
    USERPROFILE: user,
    XDG_CONFIG_HOME: '',
    APPDATA: user,
    STAND_IN_FAULT: 'documents',
  })
  await broken.example(/Ten-day/)
  expect(readdirSync(join(user, 'Documents', 'Fishdown'))).toContain('Ten-day exercise.fishdown')
  await broken.stop()
  const relative = await start('stick', [], {}, { cwd: user })
  await relative.example(/Ten-day/)
  expect(existsSync(join(user, 'stick', 'projects', 'Ten-day exercise.fishdown'))).toBe(true)
})

test.each([
  ['a home that is a file', () => ({ FISHDOWN_HOME: fileOf('') }), 'ENOTDIR'],
  ['no window', () => ({ STAND_IN_FAULT: 'window' }), 'Cannot create a BrowserWindow'],
  ['a page that does not load', () => ({ STAND_IN_FAULT: 'load' }), 'ERR_FAILED'],
])('with %s it ends in a message, and holds no lock', async (_, env, cause) => {
  const maker = openCommands()
  const { path } = await maker.add(EXERCISE)
  maker.close()
  const main = startMain({ FISHDOWN_HOME: maker.home, ...env() }, [path])
  expect(await main.exited).toBe(1)
  expect(main.noted('error')).toEqual([expect.stringMatching(new RegExp(`could not start.*${cause}`))])
  expect(existsSync(`${path}.lock`)).toBe(false)
})

test('a second launch hands its project to the first, and a page that dies is reported', async () => {
  const maker = openCommands()
  const { path } = await maker.add(EXERCISE, 'Handed')
  maker.close()
  expect(await startMain({ FISHDOWN_HOME: scratch(), STAND_IN_FAULT: 'second-instance' }).exited).toBe(0)
  const app = await start()
  await app.main.ask('emit', 'app', 'second-instance', ['fishdown', pathToFileURL(path).href], '/')
  await expect.poll(() => headlineOf(app)).toContain('About 1,080')
  await app.page.getByRole('progressbar').waitFor({ state: 'detached' })
  app.main.ask('emit', 'page', 'render-process-gone', { reason: 'oom' })
  expect(await app.main.exited).toBe(1)
  expect([app.main.noted('error').join(), existsSync(`${path}.lock`)]).toEqual([
    expect.stringContaining('stopped working (oom)'),
    false,
  ])
})

test('--self-check loads the page, does the work, and reports in a file and its exit code', async () => {
  const [home, out] = [scratch(), join(scratch(), 'check.txt')]
  const host = await inStandIn(home, [`--self-check=${out}`])
  expect(await host.main.exited).toBe(0)
  await host.stop()
  expect(readFileSync(out, 'utf8')).toMatch(/✓ Fit a known example\n✓ Save an edit.*PDF.*This installation works/s)
  expect(readdirSync(home)).toEqual([])

  const failing = startMain({ STAND_IN_FAULT: 'load' }, [`--self-check=${out}`])
  expect([await failing.exited, failing.noted('error')]).toEqual([1, []])
  expect(readFileSync(out, 'utf8')).toContain('ERR_FAILED')
})
