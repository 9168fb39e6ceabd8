// The development loop: the app in the browser host, kept up to date as its sources change.
import { fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { createInterface } from 'node:readline'
import * as esbuild from 'esbuild'
import { runnerImport } from 'vite'
import { copyFonts, mainOptions } from './config.js'
import { serveWindow } from './dev-server.js'
import { notices } from './notices.js'

/** Apart from dist, so that a build or a test run does not disturb the loop. */
const FOLDER = resolve('test-output/dev')
const DIST = join(FOLDER, 'dist')
const HOME = resolve(process.env.FISHDOWN_HOME || join(FOLDER, 'home'))
const HOST_SOURCES = ['main', 'shared'].map((folder) => resolve(folder))
/** An editor may write a file twice, or several at once. */
const SETTLE = 50
/** A host that is stuck in a loop cannot close itself. */
const STOP_PATIENCE = 3000

const args = process.argv.slice(2)
if (args.some((word) => word !== '--no-window')) {
  console.error('Usage: npm run dev [-- --no-window]')
  process.exit(2)
}

const bundler = await esbuild.context({ ...mainOptions(DIST), write: false, sourcemap: true, sourcesContent: false })
let host, browser, settling
/** The host's URL once the rebuilds so far are over, or null if it is down. Commands wait for it. */
let ready = Promise.resolve(null)
let quitting = false

const isRunning = (child) => child?.pid !== undefined && child.exitCode === null && child.signalCode === null

async function stop(child) {
  if (!isRunning(child)) return
  const force = setTimeout(() => child.kill('SIGKILL'), STOP_PATIENCE)
  if (child.connected) child.disconnect()
  else child.kill()
  await once(child, 'exit')
  clearTimeout(force)
}

/** The host reopens its last project by itself. */
function startHost() {
  host = fork('build/dev-host.js', [join(DIST, 'main', 'cli.mjs'), '--no-window'], {
    env: { ...process.env, FISHDOWN_HOME: HOME },
    execArgv: ['--enable-source-maps'],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  return new Promise((answer) => {
    createInterface(host.stdout).on('line', (line) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\/#\w+/.exec(line) ?? []
      if (url) answer(new URL(url))
      else console.log(line)
    })
    host.on('exit', (code) => {
      if (code && !quitting) console.error('The host stopped. It starts again at the next edit.')
      answer(null)
    })
  })
}

/** If the build fails, esbuild prints why and the host that is running stays. */
async function rebuild(running) {
  const built = await bundler.rebuild().catch(() => null)
  if (!built || quitting) return running
  await stop(host)
  if (quitting) return null
  await rm(join(DIST, 'main'), { recursive: true, force: true, maxRetries: 5 })
  mkdirSync(join(DIST, 'main'))
  for (const { path, contents } of built.outputFiles) writeFileSync(path, contents)
  return startHost()
}

function onEdit(path) {
  if (!HOST_SOURCES.some((folder) => resolve(path).startsWith(folder + sep))) return
  clearTimeout(settling)
  settling = setTimeout(() => {
    ready = ready.then(async (running) => {
      const next = await rebuild(running)
      if (next && next !== running) {
        console.log('Restarted the host.')
        vite.ws.send({ type: 'full-reload' })
      }
      return next
    })
  }, SETTLE)
}

async function openWindow(url) {
  const { module } = await runnerImport(resolve('main/hosts/browser/find-browser.ts'))
  const path = module.findBrowser()
  if (!path) throw new Error('Chrome, Edge or Chromium was not found')
  const flags = [`--app=${url}`, `--user-data-dir=${join(FOLDER, 'browser')}`, '--window-size=1366,768']
  browser = spawn(path, [...flags, ...module.quietFlags()], { stdio: 'ignore' })
  await once(browser, 'spawn')
}

async function quit() {
  if (quitting) return
  quitting = true
  await Promise.all([stop(host), stop(browser)])
  await esbuild.stop()
  process.exit(0)
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit)

const publicDir = join(DIST, 'renderer')
mkdirSync(publicDir, { recursive: true })
writeFileSync(join(publicDir, 'notices.txt'), notices([]))
// The page links to its icon outside Vite's root, which only a build follows.
cpSync('build/icon.svg', join(publicDir, 'build', 'icon.svg'))
copyFonts(DIST)

ready = rebuild(null)
const { url, vite } = await serveWindow({ hostAddress: () => ready, publicDir, cacheDir: join(FOLDER, 'vite') })
vite.watcher.add(HOST_SOURCES).on('all', (_, path) => onEdit(path))
await ready
console.log(`Fishdown is running from its sources, with its projects in ${HOME}: ${url}`)
if (!args.includes('--no-window'))
  await openWindow(url).catch(({ message }) => console.error(`No window opened (${message}). Open the address above.`))
