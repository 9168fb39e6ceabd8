import axe from 'axe-core'
import { expect, test } from 'vitest'
import { translator } from '#shared/messages/translator'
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
