import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { headlineOf, journey } from '../support/journey'

const seasonOf = (catches) => `day,catch,effort\n${catches.map((caught, day) => `${day + 1},${caught},1\n`).join('')}`
const tableText = async ({ page }, name) => (await page.getByRole('table', { name }).innerText()).replace(/\s+/g, ' ')

test('a finding leads to its remedy, and the checklist to its stress cases', async () => {
  const app = await journey()
  await app.openData('plateau.csv', seasonOf([500, 510, 495, 505, 498, 502, 450, 400, 362, 320, 290, 258, 232]))
  await app.click('Estimate the stock')
  await app.sees('the catch rate holds level, then falls')
  await app.click(/Use periods [67] to 13/)
  await app.sees(/Acceptable/)
  await app.sees(/For the window alone, the stock at the start of period [67]/)
  const opening = /About ([\d,]+)/.exec(await headlineOf(app))[1]
  expect(await tableText(app, /account of the season/)).toMatch(
    new RegExp(`Starting stock ${opening} .* Catch before the window`),
  )

  await app.tab('Trust')
  await app.page
    .getByRole('group', { name: 'All catch and effort were reported correctly' })
    .getByLabel('Unknown')
    .check()
  await expect.poll(() => tableText(app, 'The stress cases')).toMatch(/say ★ Catch went unreported 10% of the catch/)
  await app.field('Share unreported').fill('0.5')
  await expect.poll(() => tableText(app, 'The stress cases')).toContain('50% of the catch')
  await app.click('Report')
  await expect.poll(() => tableText(app, /six conditions/)).toMatch(/reported correctly .* Unknown/)
})

test('Polovina’s rising species is offered his model, and the species are compared', async () => {
  const app = await journey()
  await app.example(/Pathfinder/)
  await app.click(/^Catch is/)
  await app.field('Catch').click()
  await app.page.getByRole('checkbox', { name: 'P. auricilla' }).check()
  await app.page.getByRole('checkbox', { name: 'P. zonatus' }).uncheck()
  await expect
    .poll(() => headlineOf(app))
    .toBe('No estimate: the catch rate does not fall as the stock is fished. The stock was at least 261 fish.')
  await app.click('Try: Variable catchability')
  await app.choose('Limits', 'As published')
  await app.sees(/the arithmetic gives 1,970\sfish \(379 to no upper limit\)/)
  await app.tab('Compare')
  await expect
    .poll(() => tableText(app, 'Estimates by species'))
    .toMatch(/Sum of the species .* 3,620 .* All pooled Leslie .* 2,680/)
})

test('sites are sorted in one table, each row opens its fit, and a bootstrap can be cancelled', async () => {
  const app = await journey()
  await app.click(/Stream passes/)
  await app.click('Estimate the stock')
  await app.click('Estimate')
  const stocks = (await app.page.locator('table').first().locator('tbody td:nth-child(3)').allInnerTexts())
    .map(Number)
    .filter(Boolean)
  expect(stocks.length).toBeGreaterThan(5)
  expect(stocks).toEqual(stocks.toSorted((a, b) => a - b))
  await app.click('Site D')
  await app.sees('Goodness of fit')
  await app.page.locator('summary', { hasText: 'Bootstrap' }).click()
  await app.choose('Bootstrap replicates', '200')
  await app.sees('from 200 replicates with seed 1')
  await app.click(/^Show all \d+ methods/)
  await app.choose('Method', 'Open population')
  await app.choose('Bootstrap replicates', '100,000')
  await app.click('Cancel')
  expect(await app.sees('Cancelled.')).toContain('Try again')
})

test('a logbook goes from file to map to estimate, and its recipe to the next file', async () => {
  const app = await journey()
  const csv = EXAMPLES.logbook.csv()
  await app.openData('logbook.csv', csv)
  await app.sees('from 2 stocks')
  await app.choose('Show weights in', 't')
  await app.sees(/\d.t were caught from 2 stocks, each over about 10 weeks/)
  await app.click('Estimate the stock')
  await app.sees('The fleet moved')
  // The simulated stock of 2024 is 1,000 t.
  const [, lower, upper] = /limits: ([\d,]+) to ([\d,]+)/
    .exec(await headlineOf(app))
    .map((text) => Number(text.replace(',', '')))
  expect(lower < 1000 && 1000 < upper).toBe(true)
  await app.tab('Set-up')
  await app.sees(/\d+ rows have catch but no effort\. The catch still counts/)

  await app.tab('Map')
  await app.sees(/of effort was on common ground in “2024, Early season” and “2024, Late season”/)
  const { x, y, width, height } = await app.page.locator('canvas').first().boundingBox()
  await app.page.mouse.move(x + 0.2 * width, y + 0.4 * height)
  await app.page.mouse.down()
  await app.page.mouse.move(x + 0.9 * width, y + 0.9 * height, { steps: 3 })
  await app.page.mouse.up()
  await app.sees(/In the \d+ chosen squares/)
  await app.tab('Estimate')
  await app.sees(/map squares are analysed, which leaves out \d+ rows/)
  const sentence = await headlineOf(app)

  await app.click('Start')
  await app.openData('next week.csv', csv)
  await app.choose('Use the recipe of', 'logbook')
  await app.click('Estimate the stock')
  await app.page.getByRole('heading', { name: 'next week', exact: true }).waitFor()
  await expect.poll(() => headlineOf(app)).toBe(sentence)
})

test('twenty seasons lead to a quota table', async () => {
  const app = await journey()
  await app.example(/Twenty/)
  const stock = Number(/About ([\d,]+)/.exec(await headlineOf(app))[1].replace(',', ''))
  await app.tab('Seasons')
  await app.sees(/^Of 20 fits/)
  expect(
    await app.page
      .getByRole('table', { name: /by measure of effort/ })
      .locator('tbody tr')
      .count(),
  ).toBe(60)
  await app.tab('Advice')
  await app.sees('No quota is given, as no rule has been set.')
  await app.enter('Target exploitation rate (%)', '150')
  await app.sees('Enter 99.9 or less.')
  await app.enter('Target exploitation rate (%)', '50')
  await app.enter('Last quota (t)', '10,000')
  await expect
    .poll(() => tableText(app, 'What each rule allows'))
    .toMatch(/The last quota, 10,000 t, moved by the change in catch rate/)
  const quota = Number(
    /passing the target\. ([\d,]+)/.exec(await tableText(app, 'What each rule allows'))[1].replace(',', ''),
  )
  expect(quota / stock).toBeGreaterThan(0.35)
  expect(quota / stock).toBeLessThan(0.5)
  await app.sees(/^Catch no more than [\d,]+\st in 2025\.$/)
  await app.enter('Last quota (t)', '40%')
  await app.sees('Enter an amount, not a percentage.')
})

test('the simulator gives bias and coverage, and saves a season marked as simulated', async () => {
  const app = await journey()
  await app.click('Simulator')
  await app.sees('Leslie gives 208')
  await app.enter('Noise in catchability (%)', '10')
  await app.choose('Replicates', '200')
  await expect.poll(() => app.page.getByRole('table', { name: /200 simulated seasons/ }).count()).toBe(2)
  await app.click('Save as data')
  expect(await app.sees('Simulated data')).toBe('Simulated data')
})

test('the worksheet gives yield, mortality and a plan, and goes into the report', async () => {
  const app = await journey()
  await app.example(/Ten-day/)
  await app.choose('Limits', 'As published')
  await app.click('Yield and planning')
  await app.choose('Biomass from', 'Ten-day exercise')
  await app.enter('Natural mortality M, a year', '0.4')
  await expect.poll(() => tableText(app, 'Potential yield a year')).toContain('a × M × B 216 163 411 129')
  await app.click('Use exercise 2 of the course notes')
  await app.sees('A rate of zero has no logarithm')
  await app.enter('Guessed stock', '5000')
  await app.enter('Guessed catchability', '0.002')
  await app.sees('Total effort')
  await app.page.getByRole('navigation').getByRole('button', { name: 'Analysis', exact: true }).click()
  await app.click('Report')
  await app.choose('Include worksheet', 'Yield and planning')
  await app.sees('Yield, mortality and planning')
})
