// The deb, installed on this system, and a newcomer who is not root.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { scratch } from './cli'
import { desktopEnv, press } from './desktop'

const IS_ROOT = process.getuid?.() === 0
const NOBODY = 65534

export function asRoot(...words) {
  const [program, ...rest] = IS_ROOT ? words : ['sudo', '--non-interactive', ...words]
  return execFileSync(program, rest, { encoding: 'utf8', stdio: 'pipe' })
}

/** Options that run a program as a user who is not root, with an empty home. */
export function newcomer() {
  const HOME = scratch()
  chmodSync(HOME, 0o777)
  const { DISPLAY, DBUS_SESSION_BUS_ADDRESS, GSETTINGS_BACKEND } = desktopEnv()
  const env = {
    HOME,
    TMPDIR: HOME,
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    DISPLAY,
    DBUS_SESSION_BUS_ADDRESS,
    GSETTINGS_BACKEND,
  }
  return { cwd: HOME, env, ...(IS_ROOT && { uid: NOBODY, gid: NOBODY }) }
}

/** Its fuses shut Playwright out of the main process, so only the page is attached to. */
export async function inInstalledApp(user) {
  const child = spawn('fishdown', ['--remote-debugging-port=0'], { ...user, stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  let said = ''
  const address = await new Promise((found, failed) => {
    child.stderr.on('data', (text) => /ws:\S+\n/.test((said += text)) && found(/ws:\S+/.exec(said)[0]))
    exited.then(() => failed(new Error(said)))
  })
  const [context] = (await chromium.connectOverCDP(address)).contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  return {
    page,
    open: () => page.waitForLoadState(),
    async stop() {
      const timer = setTimeout(() => child.kill('SIGKILL'), 15_000)
      press('alt+F4')
      await exited
      clearTimeout(timer)
    },
  }
}
