import { expect, test } from 'vitest'
import { headlineOf, journey, plottedPoints } from '../support/journey'
import { openCsv, openSeason, TWO_FLEETS } from '../support/open-seasons'

test('the guide’s squid season runs from the survey, through the pulse, to the closing day', async () => {
  const app = await journey()
  await app.example('A squid season')
  async function upTo(day, tab) {
    await app.tab('Set-up')
    await app.enter('Keep only: Day', String(day))
    await app.tab(tab)
  }
  await app.tab('Set-up')
  await app.choose('Add a filter on', 'Day')
  await app.choose('Condition on Day', 'is at most')
  await upTo(8, 'Estimate')
  await expect.poll(() => headlineOf(app)).toContain('About 442,000,000')
  await app.sees('the estimate rests on the prior')

  await upTo(40, 'Estimate')
  await app.sees('The catch rates and the prior disagree')
  await app.click('Find the pulses')
  await app.page
    .getByRole('table', { name: /The best models/ })
    .getByRole('button', { name: '30', exact: true })
    .click()
  await expect.poll(() => headlineOf(app)).toContain('arrived later')

  await upTo(60, 'Advice')
  await app.sees('Stop now')
  await app.sees('The threshold is then')
})

test('each fleet has a panel, and a click on the plot adds a pulse, moves it and removes it', async () => {
  const app = await journey()
  const fleets = TWO_FLEETS.map((fleet) => ({ ...fleet, noise: 0.03 }))
  await app.openData('fleets.csv', openCsv(openSeason({ fleets, periods: 20, moves: { 11: 30_000 } })))
  await app.click('Estimate the stock')
  await app.sees('Fleets are “Fleet”')
  await app.choose('Method', 'Open population — recommended')
  await app.enter('Natural mortality a period', '0.02')
  await app.sees('Natural mortality is 0.02')
  await app.sees('Fleet Jig: its own catch rate')
  await app.field('A click on a point adds, moves or removes a pulse').check()
  async function click(period) {
    const before = await headlineOf(app)
    await app.page.locator('canvas').first().scrollIntoViewIfNeeded()
    let points
    await app.page.mouse.move(0, 0)
    // The plot follows the headline, so its points are read until they stand still.
    await expect
      .poll(
        async () =>
          JSON.stringify(points) === JSON.stringify((points = await plottedPoints(app))) && points.length >= 19,
        {
          interval: 300,
        },
      )
      .toBe(true)
    const across = points[0].x + ((points.at(-1).x - points[0].x) * (period - 1)) / 19
    const { x, y } = points.find((point) => Math.abs(point.x - across) < 10)
    await app.page.mouse.click(x, y)
    await expect.poll(() => headlineOf(app)).not.toBe(before)
    return app.field('Periods with a pulse').innerText()
  }
  expect(await click(10)).toMatch(/^10/)
  expect(await click(11)).toMatch(/^11/)
  expect(await headlineOf(app)).toMatch(/about (2[89]|3[01]),\d00 units arrived/)
  expect(await click(11)).toMatch(/^None/)
})
