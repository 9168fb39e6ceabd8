import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { _electron } from 'playwright-core'
import { fileOf, scratch } from '../cli'
import { desktopEnv } from '../desktop'
import { SIZE } from './browser'

/** The runtime that the set-up found, if any. */
export const ELECTRON = process.env.FISHDOWN_ELECTRON
/** Chromium refuses root its sandbox. */
const FLAGS = ['--lang=en-CA', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]

/** Starts the app with nothing attached to it. `exited` gives its exit code. */
export function spawnElectron(env, args = [], entry = resolve('.')) {
  const child = spawn(ELECTRON, [entry, ...FLAGS, ...args], { env: { ...desktopEnv(), ...env }, stdio: 'ignore' })
  return { child, exited: once(child, 'exit').then(([code]) => code) }
}

/** The app as it is, with its native dialogs and its own size. */
export async function inPlainElectron(home, args, { env = {}, cwd = undefined, entry = resolve('.') } = {}) {
  const electron = await _electron.launch({
    executablePath: ELECTRON,
    args: [entry, ...FLAGS, ...args],
    env: { ...desktopEnv(), FISHDOWN_HOME: home, ...env },
    colorScheme: null,
    cwd,
  })
  const child = electron.process()
  const exited = once(child, 'exit').then(([code]) => code)
  const mainFaults = []
  electron.on('console', (entry) => entry.type() === 'error' && mainFaults.push(entry.text()))
  const page = await electron.firstWindow()
  const menuItems = () =>
    electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap((menu) => menu.submenu.items)
        .filter(({ type }) => type !== 'separator')
        .map(({ label, enabled, checked }) => ({ label, enabled, checked })),
    )
  return {
    page,
    electron,
    exited,
    mainFaults,
    menuItems,
    open: () => page.waitForLoadState(),
    async stop() {
      // A test that failed may have left a native dialog open.
      const timer = setTimeout(() => child.kill('SIGKILL'), 15_000)
      await Promise.race([electron.close().catch(() => undefined), exited])
      await exited
      clearTimeout(timer)
    },
    clipboard: () =>
      electron.evaluate(async ({ clipboard }) => ({
        types: clipboard.availableFormats?.() ?? (await clipboard.read()).flatMap((item) => item.types),
        text: await clipboard.readText(),
      })),
    setClipboard: (text) => electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text),
    paste: () => page.keyboard.press('ControlOrMeta+v'),
    /** Waits for the item to be offered, as a user would have to. */
    async nativeMenu(label) {
      const isOffered = async () => (await menuItems()).some((item) => item.label === label && item.enabled)
      for (const end = Date.now() + 40_000; !(await isOffered()); await page.waitForTimeout(25))
        if (Date.now() > end) throw new Error(`The menus do not offer “${label}”`)
      await electron.evaluate(({ Menu, BrowserWindow }, wanted) => {
        const [window] = BrowserWindow.getAllWindows()
        const items = Menu.getApplicationMenu().items.flatMap((menu) => menu.submenu.items)
        items.find((item) => item.label === wanted).click(undefined, window, window.webContents)
      }, label)
    },
  }
}

/** The app with its file dialogs answered by the test, which is quicker than typing into them. */
export async function inElectron(home, args, options = {}) {
  const host = await inPlainElectron(home, args, options)
  const { page, electron } = host
  await page.setViewportSize(SIZE)
  await electron.evaluate(({ dialog }) => {
    const dialogs = (globalThis.dialogs = { shown: [], answers: [] })
    dialog.showOpenDialog = dialog.showSaveDialog = async (_, asked) => {
      dialogs.shown.push(asked)
      const filePath = dialogs.answers.shift()
      if (filePath === undefined) throw new Error('No dialog can be shown')
      return { canceled: !filePath, filePath, filePaths: filePath ? [filePath] : [] }
    }
    dialog.showMessageBox = async () => ({ response: 1 })
  })
  /** Gives the next dialog this path, or cancels it with ''. Returns the options that it was shown with. */
  async function answer(start, path) {
    await electron.evaluate((_, given) => Object.assign(globalThis.dialogs, { shown: [], answers: [given] }), path)
    await start()
    for (const end = Date.now() + 60_000; Date.now() < end; await page.waitForTimeout(25)) {
      const asked = await electron.evaluate(() => globalThis.dialogs.shown[0])
      if (asked) return asked
    }
    throw new Error(`No dialog was shown. ${await page.locator('.toast').allInnerTexts()}`)
  }
  return {
    ...host,
    answer,
    pick: (start, name, content) => answer(start, fileOf(content, name)),
    async download(start) {
      const folder = scratch()
      await answer(start, join(folder, 'saved'))
      await page.getByText(folder).waitFor()
      return readFileSync(join(folder, readdirSync(folder)[0]))
    },
  }
}
