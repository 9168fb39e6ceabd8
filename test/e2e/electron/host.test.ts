// The Electron host's menus and files, with its dialogs answered by the test.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test as anywhere } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { fileOf, scratch } from '../../support/cli'
import { ELECTRON } from '../../support/hosts/electron'
import { headlineOf, journey } from '../../support/journey'
import { reportText } from '../../support/read-report'
import { cell } from '../../support/typing'

const test = anywhere.runIf(ELECTRON)
const EXERCISE = EXAMPLES.exercise.csv()
const labelsOf = async (app, state) => (await app.menuItems()).filter((item) => item[state]).map(({ label }) => label)
const usable = (app) => labelsOf(app, 'enabled')

test('every item of the native menu does its work, with no user activation', async () => {
  const app = await journey()
  const { page } = app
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
  const all = await labelsOf(app, 'label')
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
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('pike')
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
    await expect.poll(() => labelsOf(app, 'checked')).toEqual([label, 'English'])
  }
  await menu('Français')
  await expect.poll(() => usable(app)).toContain('Enregistrer une copie…')
  expect(await labelsOf(app, 'checked')).toEqual(['Clair', 'Français'])
  await menu('English')
  for (const [label, level] of Object.entries({ 'Zoom in': 0.5, 'Actual size': 0, 'Zoom out': -0.5 })) {
    await menu(label)
    expect(await app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].zoomLevel)).toBe(level)
  }
  await menu('User guide')
  await app.sees('Your first estimate')
  await dismissed('About Fishdown', 'better-sqlite3')
  await dismissed('Check this installation', 'This installation works.')
  await menu('Quit')
  expect(await app.exited).toBe(0)
  expect([...driven].sort()).toEqual(all.sort())
})

test('an export says where it went, and a cancelled, failed or dangerous one writes nothing', async () => {
  const app = await journey()
  const folder = scratch()
  const saveAs = (path) => app.answer(() => app.click('PDF'), path)
  await app.example(/Ten-day/)
  await app.click('Report')
  await saveAs('')
  await app.click('PDF')
  await app.sees('file dialog could not be shown')
  await saveAs(join(folder, 'gone', 'report.pdf'))
  await app.sees('report.pdf or its folder cannot be found')
  expect(readdirSync(folder)).toEqual([])

  await saveAs(join(folder, 'report'))
  await app.sees(`Saved as ${join(folder, 'report.pdf')}`)
  expect(await reportText(readFileSync(join(folder, 'report.pdf')), 'pdf')).toContain('About 1,080')
  await app.electron.evaluate(({ shell }) => void (shell.showItemInFolder = (path) => (globalThis.revealed = path)))
  await app.click('Show in its folder')
  await expect.poll(() => app.electron.evaluate(() => globalThis.revealed)).toBe(join(folder, 'report.pdf'))
  const { title, defaultPath } = await saveAs('')
  expect([title, dirname(defaultPath)]).toEqual([expect.stringMatching(/^Save .*\.pdf$/), folder])

  const open = join(app.home, 'projects', 'Ten-day exercise.fishdown')
  expect((await app.answer(() => app.menu('Save a copy…'), open)).defaultPath).toMatch(/exercise \(2\)\.fishdown$/)
  await app.sees('is the project that is open')
})

test('a picked file may be cancelled or unreadable, and its folder is remembered', async () => {
  const app = await journey()
  const file = fileOf(EXERCISE)
  const pick = (path) => app.answer(() => app.click('Open a data file…'), path)
  await pick('')
  await pick(join(dirname(file), 'missing.csv'))
  await app.sees('missing.csv or its folder cannot be found')
  expect((await pick(file)).defaultPath).toBe(dirname(file))
  await app.sees('from one stock, over 10 days')
})
