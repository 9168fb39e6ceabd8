// The ways in which the store changes the disk, outside SQLite.
import { readdirSync, renameSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onFile } from './file-trouble'

/** For tidying up, which must not undo or hide the work that it follows. */
export function ifPossible<Value>(work: () => Value): Value | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Not `rmSync`, which fails on accented paths under Node 23 to 24.13 on Windows. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
}

export function removeFolder(path: string): void {
  for (const entry of readdirSync(path, { withFileTypes: true }))
    (entry.isDirectory() ? removeFolder : removeFile)(join(path, entry.name))
  rmdirSync(path)
}

/** The pauses between tries, in milliseconds. */
const PAUSES = [20, 50, 100, 200, 400, 800]
const HELD = process.platform === 'win32' ? ['EPERM', 'EBUSY', 'EACCES'] : ['EPERM', 'EBUSY']

/** Tries again for a while, since antivirus programs and sync clients hold a new file for a moment. */
export function moveFile(from: string, to: string): void {
  for (const pause of PAUSES) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!HELD.includes(String((error as NodeJS.ErrnoException).code))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  renameSync(from, to)
}

/** Writes a file that is either all there or not there. */
export function writeWhole(path: string, bytes: Uint8Array | string): void {
  const partial = `${path}.partial`
  onFile(path, () => {
    try {
      writeFileSync(partial, bytes, { flush: true })
      moveFile(partial, path)
    } catch (error) {
      ifPossible(() => removeFile(partial))
      throw error
    }
  })
}
