import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { commandTable } from '../../commands/command-table'
import { folders } from '../folders'
import { findBrowser, quietFlags } from './find-browser'
import { serve } from './server'

/** Long enough for a window to reload. */
const LINGER = 4000

/** An app window with its own profile where there is a Chromium, and otherwise a tab of the default browser. */
function openWindow(url: string, profile: string): void {
  const browser = findBrowser()
  const opener =
    process.platform === 'win32'
      ? ['rundll32', 'url.dll,FileProtocolHandler']
      : [process.platform === 'darwin' ? 'open' : 'xdg-open']
  const [command, ...args] = browser
    ? [browser, `--app=${url}`, `--user-data-dir=${profile}`, '--window-size=1366,768', ...quietFlags()]
    : [...opener, url]
  // If nothing opens, the address that was printed still works.
  spawn(command, args, { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}

/** Starts the browser host and returns its address. With a window, it ends when the last one closes. */
export async function startBrowserHost(
  dist: string,
  project: string | undefined,
  withWindow: boolean,
): Promise<string> {
  const platform = folders()
  const commands = commandTable(platform, join(dist, 'main', 'worker.mjs'))
  commands.workspace.start(project)
  let lingering: NodeJS.Timeout | undefined
  const served = await serve(commands, join(dist, 'renderer'), (windows) => {
    clearTimeout(lingering)
    if (windows === 0 && withWindow) lingering = setTimeout(quit, LINGER)
  })
  function quit(): void {
    served.close()
    commands.close()
    process.exit(0)
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit)
  if (withWindow) openWindow(served.url, join(platform.dataFolder, 'browser'))
  return served.url
}
