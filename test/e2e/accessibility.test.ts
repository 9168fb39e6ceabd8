import axe from 'axe-core'
import { expect, test } from 'vitest'
import { translator } from '#shared/words/translator'
import { journey } from '../support/journey'
import { tour } from '../support/tour'

test.each([
  ['Light', 'en'],
  ['Dark', 'fr'],
])('axe finds nothing serious on any screen: %s, %s', { timeout: 400_000 }, async (theme, language) => {
  const app = await journey()
  await app.menu(theme)
  await app.menu(language === 'fr' ? 'Français' : 'English')
  await app.page.evaluate(axe.source)
  const serious = []
  let screens = 0
  await tour(app, translator(language), async (screen) => {
    const { violations } = await app.page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'], preload: false }),
    )
    serious.push(
      ...violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].html.slice(0, 150)}`),
    )
    screens++
  })
  expect(serious).toEqual([])
  expect(screens).toBeGreaterThan(15)
})

test('the main job can be done by keyboard alone', async () => {
  const app = await journey()
  const { page } = app
  async function press(name) {
    const target = page.getByRole('button', { name }).filter({ visible: true }).first()
    await target.waitFor()
    for (let stops = 0; !(await target.evaluate((button) => button === document.activeElement)); stops++) {
      expect(stops).toBeLessThan(120)
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press('Enter')
  }
  await press(/^Ten-day exercise/)
  await press('Estimate the stock')
  await press(/^2$/)
  await page.getByRole('dialog').waitFor()
  await page.keyboard.type('Gale\n')
  await app.sees('Excluded 2: Gale')
  await press('Edit data')
  await page.locator('textarea:focus').waitFor({ state: 'attached' })
  await page.keyboard.press('Escape')
  await press('Open the analysis')
  await press(/^Report$/)
  expect(String(await app.download(() => press('HTML')))).toContain('Gale')
})
