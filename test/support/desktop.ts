// A Linux desktop with no monitor, and a keyboard for what Playwright cannot reach: native menus and dialogs.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as pause } from 'node:timers/promises'

/** The Debian package of each program that the desktop needs. */
export const DESKTOP_PROGRAMS = {
  Xvfb: 'xvfb',
  openbox: 'openbox',
  xdotool: 'xdotool',
  xprop: 'x11-utils',
  xwd: 'x11-apps',
}

/** Dialogs get the keyboard only from a window manager, so the display has one. */
export async function startDesktop() {
  const server = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  })
  const display = `:${String(await once(server.stdio[3], 'data')).trim()}`
  const manager = spawn('openbox', { env: { ...process.env, DISPLAY: display }, stdio: 'ignore' })
  return { display, stop: () => (manager.kill(), server.kill()) }
}

/** Each worker has a display of its own, and so its own focus and clipboard. Outside the tests, the user's is used. */
export function desktopEnv() {
  const DISPLAY = process.env.FISHDOWN_DISPLAYS?.split(' ')[Number(process.env.VITEST_POOL_ID) - 1]
  // With no session bus and no Wayland, the dialogs are GTK's own and open on that display.
  const own = { DISPLAY, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11', DBUS_SESSION_BUS_ADDRESS: 'disabled:' }
  return { ...process.env, ...(DISPLAY && { ...own, LANGUAGE: 'en', GSETTINGS_BACKEND: 'memory' }) }
}

export const onDesktop = (program, ...words) => execFileSync(program, words, { env: desktopEnv(), maxBuffer: 1 << 26 })
export const press = (...keys) => void onDesktop('xdotool', 'key', '--delay', '120', ...keys)
export const type = (text) => void onDesktop('xdotool', 'type', '--delay', '4', '--', text)

const ask = (...words) => spawnSync('xdotool', words, { env: desktopEnv(), encoding: 'utf8' }).stdout.trim()
export const frontWindow = () => ask('getactivewindow')
export const frontTitle = () => ask('getactivewindow', 'getwindowname')

/** Waits until the window that has the keyboard has this title, and has had a moment to draw itself. */
export async function inFront(title) {
  for (const end = Date.now() + 60_000; !title.test(frontTitle()); await pause(50))
    if (Date.now() > end) throw new Error(`The window in front is “${frontTitle()}”, not ${title}`)
  await pause(500)
}

/** Types a path into GTK's dialog for saving or opening, and accepts it. */
export async function answerFileDialog(title, path) {
  await inFront(title)
  const [dialog, saving] = [frontWindow(), /^Save/.test(frontTitle())]
  press(saving ? 'ctrl+a' : 'ctrl+l')
  type(path)
  await pause(500)
  // Under Electron 41, Enter does not save. It only closes the list of completions, which would swallow Alt+S.
  if (saving) press('Return')
  await pause(300)
  if (frontWindow() === dialog) press(saving ? 'alt+s' : 'alt+o')
}

/** How light a pixel of the front window is, from 0 to 255. */
export function lightnessAt(x, y) {
  const dump = onDesktop('xwd', '-silent', '-nobdrs', '-id', frontWindow())
  const [header, line, colours] = [0, 48, 76].map((at) => dump.readUInt32BE(at))
  return dump[header + 12 * colours + y * line + 4 * x + 1]
}
