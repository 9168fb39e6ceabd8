import { expect, test } from 'vitest'
import { headlineOf, journey } from '../support/journey'
import { csvOf } from '../support/readings'
import { wobbly } from '../support/seasons'

const verdictOf = ({ page }) => page.getByRole('region', { name: 'Verdict' }).innerText()

test('visits are parted unasked, and adding them is unacceptable until it is confirmed', async () => {
  const app = await journey()
  const visit = (year, catches) => catches.map((caught, pass) => [year, pass + 1, caught])
  await app.openData(
    'visits.csv',
    csvOf([['Year', 'Pass', 'Count'], ...visit(2022, [80, 31, 12]), ...visit(2023, [55, 20, 9])]),
  )
  await app.sees('in 2 samples')
  expect(await app.field('Role of Year').inputValue()).toBe('season')
  await app.click('Estimate the stock')
  await app.click(/^2 series, by/)
  await app.field('Group by').click()
  await app.page.getByRole('checkbox', { name: 'Year', exact: true }).first().click()
  await expect.poll(() => verdictOf(app)).toMatch(/Unacceptable[^]*are added into one sample/)
  await app.click('They are meant to be added')
  await app.sees('Added on purpose: “Year”')
  await expect.poll(() => verdictOf(app)).toContain('Acceptable')
  expect(await headlineOf(app)).toContain('About 219')
})

test('a mistyped value leads to its row, and correcting it lifts the verdict', async () => {
  const app = await journey()
  const rows = wobbly(5000).map((caught, week) => [week + 1, Math.round(caught), week === 4 ? 400 : 40])
  await app.openData('slip.csv', csvOf([['Week', 'Catch', 'Pots'], ...rows]))
  await app.sees('At line 6, “400” in “Pots” looks mistyped')
  await app.click('Estimate the stock')
  await app.click('Show the row')
  const cell = app.page.locator('[role=gridcell][aria-selected=true]').first()
  await expect.poll(() => cell.locator('..').innerText()).toContain('400')
  await app.page.getByRole('gridcell', { name: '400', exact: true }).last().click()
  await app.page.keyboard.type('40\n')
  await app.page.getByRole('navigation').getByRole('button', { name: 'Analysis', exact: true }).last().click()
  await expect.poll(() => verdictOf(app)).toContain('Acceptable')
})

test('a misspelt area is mended in one click, and any value from the sheet', async () => {
  const app = await journey()
  const weeks = (area, stock) => wobbly(stock).map((caught, week) => [area(week), week + 1, Math.round(caught), 40])
  const rows = [
    ...weeks((week) => (week === 2 || week === 5 ? 'Nroth Bank' : 'North Bank'), 5000),
    ...weeks(() => 'Sound', 3000),
  ]
  await app.openData('areas.csv', csvOf([['Area', 'Week', 'Catch', 'Pots'], ...rows]))
  await app.click('Estimate the stock')
  await app.sees('3 series, by “Area”')
  await app.tab('Advice')
  await app.click('Change it to “North Bank”')
  await app.tab('Estimate')
  await app.sees('2 series, by “Area”')
  await expect.poll(() => verdictOf(app)).toContain('Acceptable')
  await app.click('Edit data')
  await app.page.getByRole('gridcell', { name: 'North Bank' }).first().click()
  await app.menu('Replace this value throughout…')
  await app.enter('Replace with', 'Skerries')
  await app.click('OK')
  await expect.poll(() => app.page.getByRole('gridcell', { name: 'Skerries' }).count()).toBe(rows.length / 2)
})

test('a cell that stops the analysis is one click away', async () => {
  const app = await journey()
  const rows = wobbly(5000).map((caught, week) => [week + 1, Math.round(caught), 40])
  await app.openData('typo.csv', csvOf([['Week', 'Catch', 'Pots'], ...rows.with(6, [7, '31o', 40])]))
  await app.click('Import the table only')
  await app.click('New analysis')
  await app.click('Show the row')
  await expect.poll(() => app.page.locator('[role=gridcell][aria-selected=true]').first().innerText()).toBe('31o')
})

test('ticking a catch column takes the place of counting rows', async () => {
  const app = await journey()
  await app.openData('fish.csv', 'Pass,Length (mm),Tally\n1,80,60\n2,85,25\n3,90,9')
  await app.field('Catch').click()
  const rows = app.page.getByRole('checkbox', { name: '(one for each row)' })
  expect(await rows.isChecked()).toBe(true)
  await app.page.getByRole('checkbox', { name: 'Tally' }).check()
  await app.sees(/94.animals were caught/)
  expect(await rows.isChecked()).toBe(false)
})
