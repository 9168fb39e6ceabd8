import { inBrowser } from './hosts/browser'
import { ELECTRON, inElectron } from './hosts/electron'
import { scratch } from './cli'

/** The real app on a folder of its own. `faults` collects page errors, and `requests` every address asked for. */
export async function launch(home = scratch(), args = [], start = ELECTRON ? inElectron : inBrowser) {
  const host = await start(home, args)
  const { page } = host
  const [faults, requests] = [[], []]
  page.setDefaultTimeout(40_000)
  page.on('pageerror', (error) => faults.push(String(error)))
  page.on('console', (entry) => entry.type() === 'error' && faults.push(entry.text()))
  page.on('request', (request) => requests.push(request.url()))
  // FISHDOWN_E2E_DELAY=300 holds each command back for up to 300 ms, which shows a step that races with the one before.
  if (process.env.FISHDOWN_E2E_DELAY)
    await page.route('**/invoke', (route) =>
      setTimeout(() => route.continue().catch(() => undefined), Math.random() * Number(process.env.FISHDOWN_E2E_DELAY)),
    )
  await host.open()
  await page.getByRole('main').waitFor()

  const button = (name) =>
    page
      .getByRole('button', { name, exact: typeof name === 'string' })
      .filter({ visible: true })
      .first()
  const field = (label) =>
    page
      .getByLabel(label, { exact: true })
      .and(page.locator('input, select, textarea, button'))
      .filter({ visible: true })
      .first()
  const app = {
    async menu(label) {
      const drawn = page.locator(`[role=menu]:has([role^=menuitem]:has(> span:text-is("${label}")))`).first()
      if (host.nativeMenu && (await drawn.count()) === 0) return host.nativeMenu(label)
      await drawn.locator('..').getByRole('button').first().click()
      await drawn.locator(`[role^=menuitem]:has(> span:text-is("${label}"))`).click()
    },
    ...host,
    home,
    faults,
    requests,
    button,
    field,
    /** A screen that is about to be replaced is frozen, and the next step must not find its controls. */
    async click(name) {
      await button(name).click()
      await page.locator('main[inert]').waitFor({ state: 'detached', timeout: 60_000 })
    },
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    choose: (label, option) => field(label).selectOption({ label: option }),
    async enter(label, text) {
      await field(label).fill(text)
      await field(label).blur()
    },
    /** Waits until the text is on the screen, and returns all of the element that holds it. */
    sees: (text) => page.getByText(text).filter({ visible: true }).first().innerText(),
    saved: () => page.getByText(/— (saved|enregistré)$/).waitFor(),

    copyIn: (name, content) => app.pick(() => app.menu('Copy in from another project…'), name, content),
    openData: (name, content) => app.pick(() => app.click('Open a data file…'), name, content),
    async example(name) {
      await app.click('Start')
      await page.getByRole('main').getByRole('button', { name }).first().click()
      await app.accept('Estimate the stock')
      await page.getByRole('region', { name: 'Verdict' }).waitFor()
    },
    /** Takes in the previewed table, and answers the question of which project, if it is asked. */
    async accept(name, where = 'The open project') {
      const asked = (await page.getByRole('navigation').locator('.item').count()) > 0
      await app.click(name)
      if (asked) await app.click(where)
    },
  }
  return app
}
