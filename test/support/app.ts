import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, chromium } from 'playwright-core'
import { findBrowser, quietFlags } from '#main/hosts/browser/find-browser'

/** FISHDOWN_E2E=electron runs the same end-to-end tests in the real Electron host. */
const inElectron = process.env.FISHDOWN_E2E === 'electron'
const SIZE = { width: 1366, height: 768 }

export const newHome = () => mkdtempSync(join(tmpdir(), 'fishdown-'))

/** Starts the browser host with no window of its own. */
export async function startHost(home, args = []) {
  const child = spawn(process.execPath, ['build/launcher.js', '--no-window', ...args], {
    env: { ...process.env, FISHDOWN_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [line] = await once(child.stdout, 'data')
  const stop = async (signal = 'SIGTERM') => {
    if (child.exitCode === null && child.signalCode === null && child.kill(signal)) await once(child, 'exit')
  }
  return { url: /http\S+/.exec(String(line))[0], line: String(line), stop }
}

async function inBrowser(home, args) {
  const host = await startHost(home, args)
  const browser = await chromium.launch({ executablePath: findBrowser(), args: quietFlags() })
  const page = await browser.newPage({
    viewport: SIZE,
    locale: 'en-CA',
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  return {
    page,
    open: () => page.goto(host.url),
    stop: () => browser.close().then(() => host.stop()),
    clipboard: () =>
      page.evaluate(async () => ({
        types: (await navigator.clipboard.read()).flatMap((item) => item.types),
        text: await navigator.clipboard.readText(),
      })),
    async download(start) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()])
      return readFileSync(await download.path())
    },
  }
}

async function inElectronHost(home, args) {
  const electron = await _electron.launch({
    args: ['.', '--lang=en-CA', ...args],
    env: { ...process.env, FISHDOWN_HOME: home },
  })
  const page = await electron.firstWindow()
  await page.setViewportSize(SIZE)
  return {
    page,
    open: () => page.waitForLoadState(),
    stop: () => electron.close(),
    clipboard: () =>
      electron.evaluate(async ({ clipboard }) => ({
        types: (await clipboard.read()).flatMap((item) => item.types).filter((type) => type.startsWith('image')),
        text: await clipboard.readText(),
      })),
    menu: (label) =>
      electron.evaluate(
        ({ Menu }, wanted) =>
          Menu.getApplicationMenu()
            .items.flatMap((menu) => menu.submenu.items)
            .find((item) => item.label === wanted)
            .click(),
        label,
      ),
    async download(start) {
      const path = join(home, 'download')
      rmSync(path, { force: true })
      const saved = electron.evaluate(
        ({ session }, to) =>
          new Promise((done) =>
            session.defaultSession.once(
              'will-download',
              (_, item) => (item.setSavePath(to), item.once('done', () => done(null))),
            ),
          ),
        path,
      )
      await Promise.all([saved, start()])
      return existsSync(path) ? readFileSync(path) : null
    },
  }
}

/** The real app on a folder of its own. `faults` collects page errors, and `requests` every address asked for. */
export async function launch(home = newHome(), args = []) {
  const host = await (inElectron ? inElectronHost : inBrowser)(home, args)
  const { page } = host
  const [faults, requests] = [[], []]
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => faults.push(String(error)))
  page.on('console', (entry) => entry.type() === 'error' && faults.push(entry.text()))
  page.on('request', (request) => requests.push(request.url()))
  // FISHDOWN_E2E_DELAY=300 holds each command back for up to 300 ms, which shows a step that races with the one before.
  if (process.env.FISHDOWN_E2E_DELAY)
    await page.route('**/invoke', (route) =>
      setTimeout(() => route.continue().catch(() => undefined), Math.random() * Number(process.env.FISHDOWN_E2E_DELAY)),
    )
  await host.open()
  await page.getByRole('main').waitFor()

  const button = (name) =>
    page
      .getByRole('button', { name, exact: typeof name === 'string' })
      .filter({ visible: true })
      .first()
  const field = (label) =>
    page
      .getByLabel(label, { exact: true })
      .and(page.locator('input, select, textarea, button'))
      .filter({ visible: true })
      .first()
  const app = {
    async menu(label) {
      await page
        .locator(`[role=menu]:has([role=menuitem]:has(> span:text-is("${label}")))`)
        .first()
        .locator('..')
        .getByRole('button')
        .first()
        .click()
      await page.getByRole('menuitem', { name: label, exact: true }).click()
    },
    ...host,
    home,
    faults,
    requests,
    button,
    field,
    /** A screen that is about to be replaced is frozen, and the next step must not find its controls. */
    async click(name) {
      await button(name).click()
      await page.locator('main[inert]').waitFor({ state: 'detached', timeout: 60_000 })
    },
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    choose: (label, option) => field(label).selectOption({ label: option }),
    async enter(label, text) {
      await field(label).fill(text)
      await field(label).blur()
    },
    /** Waits until the text is on the screen, and returns all of the element that holds it. */
    sees: (text) => page.getByText(text).filter({ visible: true }).first().innerText(),
    saved: () => page.getByText(/— (saved|enregistré)$/).waitFor(),
    async pick(start, name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), start()])
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
    },
    copyIn: (name, content) => app.pick(() => app.menu('Copy in from another project…'), name, content),
    openData: (name, content) => app.pick(() => app.click('Open a data file…'), name, content),
    async example(name) {
      await app.click('Start')
      await page.getByRole('main').getByRole('button', { name }).first().click()
      await app.click('Estimate the stock')
      await page.getByRole('region', { name: 'Verdict' }).waitFor()
    },
  }
  return app
}
