#!/usr/bin/env node
import { spawn } from 'node:child_process'
import module from 'node:module'
import { fileURLToPath } from 'node:url'
import { modernNode, TOO_OLD } from './modern-node.js'

const args = process.argv.slice(2)
// Fitting a data file needs no SQLite, and starting a second Node would take longer than the fit.
const runsAnywhere = args[0] === 'fit' && !args.some((word) => /\.fishdown$|^--recipe/i.test(word))
const node = runsAnywhere ? process.execPath : modernNode()
if (node === process.execPath) {
  module.enableCompileCache?.()
  await import('../dist/main/cli.mjs')
} else if (node) {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...args], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => process.exit(code ?? 1))
} else {
  console.error(TOO_OLD)
  process.exitCode = 1
}
