import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { hostname, uptime } from 'node:os'
import { basename, dirname, join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { Refusal } from '#shared/words/message'
import { ifPossible, removeFile } from './disk'
import { pathKey } from './file-names'
import { onFile } from './file-trouble'

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function holder(lock: string): { host: string; pid: number; since: number } | undefined {
  return ifPossible(() => {
    const [host, pid] = readFileSync(lock, 'utf8').split('\n')
    return Number(pid) > 0 ? { host: host.slice(0, 100), pid: Number(pid), since: statSync(lock).mtimeMs } : undefined
  })
}

/** Holds an empty file with a lock that the system drops when this process ends, however it ends. Throws if another has it. */
function hold(path: string): Database {
  mkdirSync(dirname(path), { recursive: true })
  const db = new Sqlite(path, { timeout: 0 })
  try {
    db.pragma('journal_mode = MEMORY')
    return db.exec('BEGIN EXCLUSIVE')
  } catch (error) {
    db.close()
    throw error
  }
}

/** A process id is used again after a restart, and Windows' fast start-up does not reset the uptime, so both signs are read. */
function hasEnded({ pid, since }: { pid: number; since: number }, sign: string): boolean {
  if (pid === process.pid) return true
  if (!existsSync(sign)) return !isRunning(pid) || since < Date.now() - 1000 * uptime()
  if (!ifPossible(() => hold(sign).close())) return !isRunning(pid)
  ifPossible(() => removeFile(sign))
  return true
}

/**
 * Marks a project as open with a small file beside it, and returns the way to remove the mark. It is only a courtesy
 * to the second user: `ProjectFile.write` is what keeps one from overwriting the other.
 */
export function lockProject(path: string, takeOver: boolean, dataFolder: string): () => void {
  const lock = `${path}.lock`
  const signOf = (pid: number): string => join(dataFolder, 'open', `${pid}-${pathKey(path)}`)
  const other = holder(lock)
  if (other && !takeOver && (other.host !== hostname() || !hasEnded(other, signOf(other.pid))))
    throw new Refusal('file.locked', { file: basename(path), host: other.host })
  onFile(path, () => {
    // Removed first, so that a link left under this name is not followed.
    removeFile(lock)
    writeFileSync(lock, `${hostname()}\n${process.pid}\n`, { flag: 'wx' })
  })
  const sign = ifPossible(() => hold(signOf(process.pid)))
  return () => {
    const current = holder(lock)
    if (current?.pid === process.pid && current.host === hostname()) ifPossible(() => removeFile(lock))
    if (sign) ifPossible(() => removeFile(sign.close().name))
  }
}
