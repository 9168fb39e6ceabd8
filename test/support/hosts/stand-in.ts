// The built Electron host under the stand-in for `electron`, with its window in Chromium.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { channel } from '../../stand-in/channel'
import { runPreload } from '../../stand-in/page'
import { scratch } from '../cli'
import { newPage } from './browser'

/** Chromium cannot load `app://`, so the page has this address, which the test answers itself. Nothing listens there. */
const ADDRESS = 'http://127.0.0.1:49151'

/** The main process alone. `notes` collects what it showed, and `answer` sets the outcome of its next dialog. */
export function startMain(env, args = [], window = {}, options = {}) {
  const child = fork(resolve('test/stand-in/run.js'), [resolve('dist/main/electron.mjs'), ...args], {
    env: { ...process.env, ...env },
    execArgv: ['--no-warnings'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    ...options,
  })
  const [notes, answers] = [[], []]
  const ask = channel(child, {
    ...window,
    ping: () => undefined,
    note: (kind, value) => void notes.push({ kind, value }),
    dialog(kind, value) {
      notes.push({ kind, value })
      if (answers.length === 0) throw new Error('No dialog was expected')
      const answer = answers.shift()
      if (answer instanceof Error) throw answer
      return answer
    },
  })
  return {
    ask,
    child,
    exited: once(child, 'exit').then(([code]) => code),
    answer: (outcome) => void answers.push(outcome),
    noted: (wanted) => notes.filter(({ kind }) => kind === wanted).map(({ value }) => value),
  }
}

export async function inStandIn(home, args, env = {}, options = {}) {
  const { browser, page } = await newPage()
  const loaded = Promise.withResolvers()
  const text = async () => (await main.ask('clipboard'))['text/plain'] ?? ''
  const main = startMain(
    { FISHDOWN_HOME: home, ...env },
    args,
    {
      async load(url, { preload, sandbox, contextIsolation, nodeIntegration }) {
        if (!sandbox || !contextIsolation || nodeIntegration) throw new Error('The window is not isolated')
        const origin = url.slice(0, -1)
        await page.route(`${ADDRESS}/**`, async (route) => {
          const { body, ...rest } = await main.ask('fetch', route.request().url().replace(ADDRESS, origin))
          await route.fulfill({ ...rest, body: Buffer.from(body) })
        })
        await page.exposeFunction('standInInvoke', async (name, given) =>
          structuredClone(await main.ask('invoke', name, origin, given)),
        )
        await page.exposeFunction('standInContextMenu', (params) => main.ask('emit', 'page', 'context-menu', params))
        await page.addInitScript(
          `(${runPreload})((electron) => { const require = () => electron; ${readFileSync(preload, 'utf8')}\n })`,
        )
        await page.goto(ADDRESS)
        loaded.resolve()
      },
      send: (name, given) => page.evaluate(([sent, values]) => window.standIn.send(sent, values), [name, given]),
      async role(role) {
        if (/zoom/i.test(role)) return role
        const selected = await page.evaluate((given) => window.standIn.role(...given), [role, await text()])
        return selected && main.ask('setClipboard', selected)
      },
    },
    options,
  )
  const isEnabled = async (wanted) => (await main.ask('menu')).some(({ label, enabled }) => label === wanted && enabled)
  async function until(holds) {
    for (let waited = 0; waited < 60_000 && !(await holds()); waited += 25) await page.waitForTimeout(25)
  }
  return {
    page,
    main,
    open: () =>
      Promise.race([loaded.promise, main.exited.then(() => Promise.reject(new Error(main.noted('error').join())))]),
    async stop() {
      main.answer(1)
      if (main.child.connected) main.ask('close')
      await main.exited
      await browser.close()
    },
    async nativeMenu(label) {
      await until(() => isEnabled(label))
      return Promise.race([main.ask('click', label), main.exited])
    },
    clipboard: async () => ({ types: Object.keys(await main.ask('clipboard')), text: await text() }),
    setClipboard: (copied) => main.ask('setClipboard', copied),
    paste: () => main.ask('click', 'Paste'),
    async pick(start, name, content) {
      const path = join(scratch(), name)
      const shown = main.noted('open').length
      writeFileSync(path, content)
      main.answer(path)
      await start()
      await until(() => main.noted('open').length > shown)
    },
    async download(start) {
      const path = join(scratch(), 'saved')
      main.answer(path)
      await start()
      const saved = () => `${path}.${main.noted('save').at(-1)?.filters[0].extensions[0]}`
      await until(() => existsSync(saved()))
      return readFileSync(saved())
    },
  }
}
