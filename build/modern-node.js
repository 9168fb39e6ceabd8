import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** SQLite's binding crashes Node 20, so anything older than this runs under the optional `node` package. */
const OLDEST = 22

/** The Node to run Fishdown with, or null if this one is too old and the package is missing. */
export function modernNode() {
  if (parseInt(process.versions.node) >= OLDEST) return process.execPath
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path)) ?? null
  } catch {
    return null
  }
}

export const TOO_OLD = `Fishdown needs Node ${OLDEST} or later, or its optional "node" package. This is Node ${process.versions.node}.`
