// Starts `fishdown fit` from one script and the code that V8 compiled for it at build time. A small fit is mostly start-up.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const { readFileSync, writeFileSync } = require('node:fs')
const { Script } = require('node:vm')

const filename = require('node:url').fileURLToPath(new URL('../dist/fit/fit.cjs', import.meta.url))
/** Compiled code suits only the engine that made it. */
const cacheFile = `${filename}.${process.versions.v8}.cache`

/** Most fits use neither of these, and loading them takes a tenth of a small one's time. */
const SELDOM_USED = ['node:crypto', 'node:zlib']
const lazyRequire = (name) =>
  SELDOM_USED.includes(name) ? new Proxy({}, { get: (_, part) => require(name)[part] }) : createRequire(filename)(name)

const compiled = (cachedData) =>
  new Script(`(function (require) {${readFileSync(filename, 'utf8')}\n})`, { filename, cachedData })

export function quickFit() {
  let cachedData
  try {
    cachedData = readFileSync(cacheFile)
  } catch {
    // Another Node built the package, so this one compiles for itself.
  }
  compiled(cachedData).runInThisContext()(lazyRequire)
}

/** Runs the fit that the command line asks for, and saves the code of all that it used. */
export function saveCompiledCode() {
  const script = compiled()
  process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()))
  script.runInThisContext()(lazyRequire)
}
