import { execSync, spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findBrowser } from '#main/hosts/browser/find-browser'
import { findElectron } from '#main/hosts/cli/find-electron'
import { DESKTOP_PROGRAMS, startDesktop } from './desktop'

/** A test never skips for want of a program: it is installed, as root on Debian, or the run fails. */
export function ensurePackages(missing) {
  if (missing().length > 0 && process.platform === 'linux' && process.getuid() === 0)
    execSync(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${missing().join(' ')}`, {
      stdio: ['ignore', 'ignore', 'inherit'],
    })
  if (missing().length > 0) throw new Error(`The tests need these to be installed: ${missing().join(', ')}.`)
}

export const lacking = (programs) => () =>
  Object.entries(programs).flatMap(([program, name]) => (spawnSync('which', [program]).status === 0 ? [] : [name]))

/** FISHDOWN_E2E insists on a host. Without it, Electron is used if it has a runtime. */
export async function chooseHost() {
  const wanted = process.env.FISHDOWN_E2E
  const { path } = wanted === 'browser' ? {} : await findElectron()
  if (!path && wanted === 'electron') throw new Error('FISHDOWN_E2E asks for Electron, and it has no runtime here.')
  console.log(
    path
      ? `The end-to-end tests run in Electron, from ${path}`
      : 'The end-to-end tests run in the browser host, and those of Electron itself are skipped: it has no runtime in use.',
  )
  return path
}

export default async function setUp(project) {
  const desktops = []
  if (project.getProvidedContext().opensWindows) {
    ensurePackages(() => (findBrowser() ? [] : ['chromium']))
    process.env.FISHDOWN_ELECTRON = (await chooseHost()) ?? ''
  }
  if (process.env.FISHDOWN_ELECTRON && process.platform === 'linux') {
    ensurePackages(lacking(DESKTOP_PROGRAMS))
    while (desktops.length < project.config.maxWorkers) desktops.push(await startDesktop())
    process.env.FISHDOWN_DISPLAYS = desktops.map(({ display }) => display).join(' ')
  }
  // Every scratch file of the run goes under one folder, which is removed at the end. Another user may pass through it.
  const scratch = mkdtempSync(join(tmpdir(), 'fishdown-'))
  chmodSync(scratch, 0o711)
  Object.assign(process.env, { TMPDIR: scratch, TEMP: scratch })
  return () => {
    for (const { stop } of desktops) stop()
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
}
