import { spawnSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

export const scratch = () => mkdtempSync(join(tmpdir(), 'files-'))

export function fileOf(content, name = 'data.csv') {
  const path = join(scratch(), name)
  writeFileSync(path, content)
  return path
}

/** Runs the built command line. */
export const fishdown = (args, options = {}) =>
  spawnSync(process.execPath, [resolve('build/launcher.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  })

export function json(args, options = {}) {
  const { status, stdout, stderr } = fishdown([...args, '--format', 'json'], options)
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout)
}
