// The npm scripts. Each installs what is missing first, so this file may use nothing but Node itself.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, lstatSync, readFileSync, realpathSync, statSync, unlinkSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { modernNode, TOO_OLD } from './modern-node.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const INSTALL = 'npm ci --include=dev --no-audit --no-fund --loglevel=error'
const [task, ...args] = process.argv.slice(2)

function run(command, words, options = {}) {
  const { status } = spawnSync(command, words, { cwd: root, stdio: 'inherit', ...options })
  if (status !== 0) process.exit(status ?? 1)
}

/** npm builds after it installs, through `prepare`. Returns whether that happened. */
function installIfMissing() {
  const installed = join(root, 'node_modules', '.package-lock.json')
  if (existsSync(installed) && statSync(installed).mtimeMs > statSync(join(root, 'package-lock.json')).mtimeMs - 5000)
    return false
  run(INSTALL, [], { shell: true })
  return existsSync(join(root, 'dist'))
}

/**
 * In a global install from git, npm replaces the half-installed package with a link to its temporary clone, which it
 * then deletes. This puts back a real folder with the dependencies that it held.
 */
function unlinkGlobalClone() {
  const prefix = process.env.npm_config_global_prefix
  if (!prefix || !basename(root).startsWith('git-clone')) return
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'fishdown')
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(link) !== realpathSync(root)) return
  unlinkSync(link)
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))
  for (const [folder, { dev }] of Object.entries(packages)) {
    if (folder && !dev && existsSync(join(root, folder)))
      cpSync(join(root, folder), join(link, folder), { recursive: true })
  }
}

function node(script, words = [], cwd = root) {
  const path = modernNode()
  if (!path) {
    console.error(TOO_OLD)
    process.exit(1)
  }
  run(path, [join(root, script), ...words], {
    cwd,
    env: { ...process.env, PATH: dirname(path) + delimiter + process.env.PATH },
  })
}

/** The development loop builds for itself. The quick tests open no window, so any earlier build of it will do. */
function build() {
  if (task === 'dev') return
  const hasWindow = existsSync(join(root, 'dist', 'renderer', 'notices.txt'))
  node(task === 'test:quick' && hasWindow ? 'build/build-main.js' : 'build/build.js')
}

/** electron-builder does not read Electron's own way of naming a runtime that is already on the disk. */
function otherRuntime() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!folder) return []
  const version = readFileSync(join(folder, 'version'), 'utf8').trim()
  return [`-c.electronDist=${folder}`, `-c.electronVersion=${version}`]
}

const TASKS = {
  start: () => node('build/launcher.js', args, process.env.INIT_CWD),
  dev: () => node('build/dev.js', args),
  test: () => node('node_modules/vitest/vitest.mjs', ['run', ...args]),
  'test:long': () => node('node_modules/vitest/vitest.mjs', ['run', '--mode', 'long', ...args]),
  'test:quick': () => node('node_modules/vitest/vitest.mjs', ['run', '--mode', 'quick', ...args]),
  dist: () => node('node_modules/electron-builder/cli.js', ['--publish', 'never', ...otherRuntime(), ...args]),
  study: () => node('build/run-script.js', ['test/studies/run.ts', ...args]),
  bench: () => node('build/run-script.js', ['test/bench/run.ts', ...args]),
  manual: () => node('build/run-script.js', ['test/manual/run.ts']),
}

if (task === 'prepare') {
  // A global install from git prepares its clone without the tools that the build needs. The build itself runs on Node 20.
  if (!existsSync(join(root, 'node_modules', 'vite')))
    run(`${INSTALL} --ignore-scripts --global=false --location=project --prefix .`, [], { shell: true })
  run(process.execPath, ['build/build.js'])
  unlinkGlobalClone()
} else if (!installIfMissing()) build()
TASKS[task]?.()
