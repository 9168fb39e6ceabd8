import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, globSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join, resolve } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { findBrowser, quietFlags } from '#main/hosts/browser/find-browser'
import { scratch } from '../support/cli'

const SOURCES = ['build', 'docs', 'main', 'renderer', 'shared', 'LICENSE', 'package.json', 'tsconfig.json']

/** Starts the loop on a copy of the sources. */
async function startLoop() {
  const root = scratch()
  for (const name of SOURCES) cpSync(name, join(root, name), { recursive: true })
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  const child = spawn(process.execPath, ['build/dev.js', '--no-window'], {
    cwd: root,
    env: { ...process.env, FISHDOWN_HOME: '', NODE_ENV: 'development' },
  })
  // The host shares the loop's standard error, so "close" comes only when both have ended.
  const closed = once(child, 'close')
  const stop = () => (child.kill('SIGINT'), closed)
  onTestFinished(async () => void (await stop()))
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text))
  await expect.poll(() => printed, { timeout: 30_000 }).toMatch(/http:\/\/127\.0\.0\.1:\d+\/#\w+\n/)
  const edit = (file, change) => writeFileSync(join(root, file), change(readFileSync(join(root, file), 'utf8')))
  return { root, url: new URL(/http:\S+/.exec(printed)[0]), printed: () => printed, edit, stop }
}

async function statusOf(url, method, path, headers = {}) {
  const sent = request(new URL(path, url), { method, headers: { 'X-Fishdown-Token': url.hash.slice(1), ...headers } })
  const [response] = await once(sent.end(), 'response')
  return response.destroy().statusCode
}

test('the development loop brings edits to the window, and outlives a syntax error', async () => {
  const { root, url, printed, edit, stop } = await startLoop()
  const browser = await chromium.launch({ executablePath: findBrowser(), args: quietFlags() })
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ locale: 'en-CA' })
  const sees = (text) => page.getByText(text).first().waitFor()
  await page.goto(url.href)
  await page
    .getByRole('main')
    .getByRole('button', { name: /exercise/i })
    .first()
    .click()
  await page.getByRole('button', { name: 'Estimate the stock' }).click()
  await page.getByRole('region', { name: 'Verdict' }).waitFor()
  const projects = join(root, 'test-output/dev/home/projects')
  const project = readdirSync(projects).find((name) => name.endsWith('.fishdown'))

  // A component changes in place, with no reload.
  await page.evaluate(() => (document.body.dataset.kept = 'yes'))
  edit('renderer/shell/TopBar.vue', (text) => text.replace('</header>', '<b>Edited component</b></header>'))
  await sees('Edited component')
  expect(await page.locator('body').getAttribute('data-kept')).toBe('yes')

  edit('main/store/workspace.ts', (text) => `${text}const = broken`)
  await expect.poll(printed).toContain('const = broken')
  expect(await statusOf(url, 'POST', '/window')).toBe(200)

  edit('main/store/workspace.ts', (text) =>
    text.replace('const = broken', '').replace('name: projectName(path),', "name: 'Edited ' + projectName(path),"),
  )
  await sees(`Edited ${project.replace('.fishdown', '')}`)
  await page.getByRole('region', { name: 'Verdict' }).waitFor()

  // Shared code reloads the window while the host is still restarting.
  const messages = globSync('shared/**/*.ts').find((file) => readFileSync(file, 'utf8').includes("['Verdict',"))
  edit(messages, (text) => text.replaceAll("['Verdict',", "['Edited verdict',"))
  await expect.poll(() => printed().match(/Restarted the host/g).length).toBeGreaterThan(1)
  await page.getByRole('region', { name: 'Edited verdict' }).waitFor()

  // The loop's address is guarded as the host's is, and serves no project as a file.
  for (const headers of [{ 'X-Fishdown-Token': '' }, { Host: 'fish.example' }, { Origin: 'http://fish.example' }])
    expect(await statusOf(url, 'POST', '/window', headers)).toBe(403)
  expect(await statusOf(url, 'GET', `/@fs/${join(projects, project).replace(/^\//, '')}`)).toBe(403)

  await stop()
  expect(existsSync(join(projects, `${project}.lock`))).toBe(false)
})
