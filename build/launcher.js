#!/usr/bin/env node
import { spawn } from 'node:child_process'
import module from 'node:module'
import { fileURLToPath } from 'node:url'
import { modernNode, TOO_OLD } from './modern-node.js'

const node = modernNode()
if (node === process.execPath) {
  module.enableCompileCache?.()
  await import('../dist/main/cli.mjs')
} else if (node) {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code) => process.exit(code ?? 1))
} else {
  console.error(TOO_OLD)
  process.exitCode = 1
}
