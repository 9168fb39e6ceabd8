// Native menus, dialogs and keys, driven through the X server as a user's keyboard would.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { fileOf } from '../../support/cli'
import { answerFileDialog, frontWindow, inFront, lightnessAt, onDesktop, press, type } from '../../support/desktop'
import { ELECTRON, inPlainElectron } from '../../support/hosts/electron'
import { journey } from '../../support/journey'
import { cell, firstRow, withSheet } from '../../support/typing'

async function start(home = undefined) {
  const app = await journey(home, [], inPlainElectron)
  await inFront(/Fishdown$/)
  return app
}
const selectedCells = ({ page }) => page.locator('[role=gridcell][aria-selected=true]').count()

describe.runIf(ELECTRON && process.platform === 'linux')('on a Linux desktop', () => {
  test('a file is opened through GTK’s dialog, and none is replaced without asking', async () => {
    const app = await start()
    const data = fileOf(EXAMPLES.exercise.csv())
    press('ctrl+i')
    await answerFileDialog(/^Data file$/, data)
    await app.click('Estimate the stock')
    await app.saved()

    const copy = join(dirname(data), 'ashore.fishdown')
    writeFileSync(copy, 'precious')
    await inFront(/Fishdown$/)
    press('ctrl+shift+s')
    // Once with the ending left for the app to add, and once with it typed.
    for (const typed of [copy.replace('.fishdown', ''), copy]) {
      await answerFileDialog(/^Save /, typed)
      await inFront(/^Replace the file\?$/)
      expect(readFileSync(copy, 'utf8')).toBe('precious')
      press(...(typed === copy ? ['Tab', 'Return'] : ['Return']))
    }
    await app.sees(`Saved as ${copy}`)
    expect(readFileSync(copy, 'latin1')).toMatch(/^SQLite format 3/)

    await inFront(/Fishdown$/)
    press('ctrl+shift+s')
    await inFront(/^Save /)
    press('Escape')
    await inFront(/Fishdown$/)
    expect(readdirSync(dirname(data)).sort()).toEqual(['ashore.fishdown', 'data.csv'])
  })

  test('the menus open from the keyboard, and the keys work with Caps Lock and on the keypad', async () => {
    const app = await start()
    const { page } = app
    press('alt+f', 'Return')
    await page.getByRole('dialog').getByText('New project').waitFor()
    press('Escape')
    await withSheet(app)
    press('alt+e', 'Up', 'Return')
    await expect.poll(() => selectedCells(app)).toBe(30)

    await cell(app, '131').click()
    press('shift+Down', 'Caps_Lock')
    onTestFinished(() => press('Caps_Lock'))
    press('ctrl+d')
    await cell(app, '69').waitFor({ state: 'detached' })
    press('ctrl+f')
    await page.locator('input[type=search]:focus').waitFor()

    const zoom = () => page.evaluate(() => Math.round(devicePixelRatio * 100))
    for (const [keys, percent] of [
      ['ctrl+equal', 110],
      ['ctrl+KP_Add', 120],
      ['ctrl+plus', 131],
      ['ctrl+KP_Subtract', 120],
      ['ctrl+0', 100],
      ['ctrl+minus', 91],
    ]) {
      press(keys)
      await expect.poll(zoom).toBe(percent)
    }
  })

  test('the window has an icon and no empty bar, and its menu bar starts in the chosen theme', async () => {
    const app = await start()
    expect(String(onDesktop('xprop', '-id', frontWindow(), '-len', '8', '32c', '_NET_WM_ICON'))).toContain('= 128')
    expect(await app.page.getByRole('banner').count()).toBe(0)
    expect(lightnessAt(700, 10)).toBeGreaterThan(200)
    await app.menu('Dark')
    await app.sees('take this theme when Fishdown next starts')
    await app.stop()
    await start(app.home)
    await expect.poll(() => lightnessAt(700, 10)).toBeLessThan(80)
  })

  test('a text field has a right-click menu', async () => {
    const app = await start()
    await withSheet(app)
    await app.setClipboard('pike')
    await app.page.getByRole('searchbox').click({ button: 'right' })
    await app.page.waitForTimeout(1000)
    // An empty field offers Paste alone.
    press('Down', 'Return')
    await expect.poll(() => app.page.getByRole('searchbox').inputValue()).toBe('pike')
  })

  test('closing the window saves the cell that is being typed, and the bar does not call it saved before', async () => {
    const app = await start()
    await withSheet(app)
    type('140')
    await app.sees('— being edited')
    await app.page.waitForFunction(() => document.activeElement.value === '140')
    press('alt+F4')
    expect([await app.exited, await firstRow(app.home)]).toEqual([0, ['1', '140', '7']])
  })

  test('the window stays open when what was being typed cannot be saved, unless the user says otherwise', async () => {
    const app = await start()
    await withSheet(app)
    rmSync(join(app.home, 'projects'), { recursive: true })
    for (const keys of [['Return'], ['Tab', 'Return']]) {
      await inFront(/— Fishdown$/)
      await app.page.keyboard.type('140')
      press('alt+F4')
      await inFront(/^Fishdown$/)
      await app.sees('cannot be found')
      press(...keys)
    }
    expect(await app.exited).toBe(0)
  })
})
