import { expect, test } from 'vitest'
import { headlineOf, journey } from '../support/journey'
import { csvOf } from '../support/readings'
import { wobbly } from '../support/seasons'

const ROWS = ['A', 'B'].flatMap((label, nth) =>
  wobbly(5000 * (nth + 1)).map((caught, week) => [label, week + 1, Math.round(caught), 40]),
)
const FILE = csvOf([['grp', 'Week', 'Catch', 'Hours'], ...ROWS])

test('a role is chosen above its column, and the summary and the plots follow', async () => {
  const app = await journey()
  const plots = app.page.getByRole('region', { name: 'Catch rates, as read' }).getByRole('figure')
  await app.openData('beds.csv', FILE)
  await app.sees('from 2 stocks')
  expect([await plots.count(), await app.button(/^Vessels on the same/).innerText()]).toEqual([
    2,
    expect.stringContaining('1 stock, about'),
  ])
  await app.choose('Role of grp', 'Vessel')
  await app.sees('from one stock')
  expect([await plots.count(), await app.page.getByText('What does “grp” name?').count()]).toEqual([1, 0])
  await app.click(/^Run a season/)
  await app.click('Estimate the stock')
  await app.page.getByRole('grid').waitFor()
  await app.button('Open the analysis').waitFor()
})

test('a question that is left open withholds the advice until it is answered, and outlasts a restart', async () => {
  const app = await journey()
  await app.openData('beds.csv', FILE)
  await app.sees('What does “grp” name?')
  await app.click('Estimate the stock')
  await expect.poll(() => headlineOf(app)).toContain('About')
  await app.tab('Advice')
  await app.enter('Target exploitation rate, all areas (%)', '40')
  await app.sees(/until the question about the table/)
  await app.saved()
  await app.stop()
  const again = await journey(app.home)
  await again.sees(/until the question about the table/)
  await again.click('Separate places')
  expect(await again.sees(/Catch no more than/)).toMatch(/\d/)
})

test('an answer subtracts the animals that were put back, and another puts half-converted dates right', async () => {
  const app = await journey()
  const rows = [400, 330, 260, 210].map((kept, day) => [day + 1, 30, kept + 100 - 9 * day, 100 - 9 * day])
  await app.openData('traps.csv', csvOf([['Day', 'Traps', 'Catch', 'Released'], ...rows]))
  await app.click(/^Yes, subtract them/)
  await app.sees(/1,200.animals were caught/)
  await app.click('Cancel')
  await app.openData('dates.csv', 'Date,Catch\n20/01/2024,90\n2024-05-06,70\n20/11/2024,50\n')
  await app.click('June 5, 2024')
  await app.page.getByRole('cell', { name: '2024-06-05' }).waitFor()
  expect(await app.button('Estimate the stock').isEnabled()).toBe(true)
})
