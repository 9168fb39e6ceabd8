import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { findBrowser, quietFlags } from '#main/hosts/browser/find-browser'

export const SIZE = { width: 1366, height: 768 }

/** Starts the browser host with no window of its own. */
export async function startHost(home, args = []) {
  const child = spawn(process.execPath, ['build/launcher.js', '--no-window', ...args], {
    env: { ...process.env, FISHDOWN_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const end = () => child.kill()
  process.once('exit', end)
  child.once('exit', () => process.off('exit', end))
  const [line] = await once(child.stdout, 'data')
  const stop = async (signal = 'SIGTERM') => {
    if (child.exitCode === null && child.signalCode === null && child.kill(signal)) await once(child, 'exit')
  }
  return { url: /http\S+/.exec(String(line))[0], line: String(line), stop }
}

export async function newPage(permissions = []) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: quietFlags() })
  const context = await browser.newContext({ viewport: SIZE, locale: 'en-CA', permissions })
  return { browser, page: await context.newPage() }
}

export async function inBrowser(home, args) {
  const host = await startHost(home, args)
  const { browser, page } = await newPage(['clipboard-read', 'clipboard-write'])
  return {
    page,
    url: host.url,
    open: () => page.goto(host.url),
    stop: () => browser.close().then(() => host.stop()),
    clipboard: () =>
      page.evaluate(async () => ({
        types: (await navigator.clipboard.read()).flatMap((item) => item.types),
        text: await navigator.clipboard.readText(),
      })),
    setClipboard: (text) => page.evaluate((copied) => navigator.clipboard.writeText(copied), text),
    paste: () => page.keyboard.press('ControlOrMeta+v'),
    async pick(start, name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), start()])
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
    },
    async download(start) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()])
      return readFileSync(await download.path())
    },
  }
}
