import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { onFile } from './file-trouble'

/** Writes a file that is either all there or not there. */
export function writeWhole(path: string, bytes: Uint8Array | string): void {
  const partial = `${path}.partial`
  onFile(path, () => {
    try {
      writeFileSync(partial, bytes, { flush: true })
      renameSync(partial, path)
    } finally {
      rmSync(partial, { force: true })
    }
  })
}
