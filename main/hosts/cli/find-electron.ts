import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type { MessageKey } from '#shared/words/message'

const DOWNLOAD_PATIENCE = 180_000

/** Electron's executable, or why there is none. Its package fetches the runtime on first use, so that is done in a child. */
export async function findElectron(): Promise<{ path: string } | { why: MessageKey }> {
  let entry: string
  try {
    entry = createRequire(import.meta.url).resolve('electron')
  } catch {
    return { why: 'launch.notInstalled' }
  }
  const child = spawn(process.execPath, ['--print', `require(${JSON.stringify(entry)})`], {
    cwd: dirname(entry),
    timeout: DOWNLOAD_PATIENCE,
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const path = (await child.stdout.toArray()).join('').trim().split('\n').at(-1) ?? ''
  return path && existsSync(path) ? { path } : { why: 'launch.noRuntime' }
}
