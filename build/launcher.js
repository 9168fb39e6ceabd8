#!/usr/bin/env node

import module from 'node:module'
import { quickFit } from './quick-fit.js'

const args = process.argv.slice(2)
// Fitting a data file needs no SQLite, and starting a second Node would take longer than the fit.
const runsAnywhere = args[0] === 'fit' && !args.some((word) => /\.fishdown$|^--recipe/i.test(word))
const node = runsAnywhere ? null : (await import('./modern-node.js')).modernNode()
if (runsAnywhere) quickFit()
else if (node === process.execPath) {
  module.enableCompileCache?.()
  await import('../dist/main/cli.mjs')
} else if (node) {
  const { spawn } = await import('node:child_process')
  const child = spawn(node, [process.argv[1], ...args], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => process.exit(code ?? 1))
} else {
  console.error((await import('./modern-node.js')).TOO_OLD)
  process.exitCode = 1
}
