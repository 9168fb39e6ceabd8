import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { basename } from 'node:path'
import { Refusal } from '#shared/messages/message'
import { onFile } from './file-trouble'

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function holder(lock: string): { host: string; pid: number } | null {
  try {
    const [host, pid] = readFileSync(lock, 'utf8').split('\n')
    return Number(pid) > 0 ? { host: host.slice(0, 100), pid: Number(pid) } : null
  } catch {
    return null
  }
}

/**
 * Marks a project as open with a small file beside it, and returns the way to remove the mark. It is only a courtesy
 * to the second user: `ProjectFile.write` is what keeps one from overwriting the other.
 */
export function lockProject(path: string, takeOver: boolean): () => void {
  const lock = `${path}.lock`
  const other = holder(lock)
  const live = other && (other.host !== hostname() || (other.pid !== process.pid && isRunning(other.pid)))
  if (live && !takeOver) throw new Refusal('file.locked', { file: basename(path), host: other.host })
  onFile(path, () => {
    // Removed first, so that a link left under this name is not followed.
    rmSync(lock, { force: true })
    writeFileSync(lock, `${hostname()}\n${process.pid}\n`, { flag: 'wx' })
  })
  return () => {
    const current = holder(lock)
    if (current?.pid === process.pid && current.host === hostname()) rmSync(lock, { force: true })
  }
}
