import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { journey } from '../support/journey'

const tabsOf = ({ page }) => page.getByRole('tab').allInnerTexts()
const offered = (app, label) => app.field(label).locator('option').allInnerTexts()

test('ten rows get only the tabs and methods that suit, and a table can be saved', async () => {
  const app = await journey()
  await app.example(/Ten-day/)
  expect(await tabsOf(app)).toEqual(['Estimate', 'Trust', 'Compare', 'Advice', 'Set-up'])
  expect(await offered(app, 'Method')).toHaveLength(4)
  expect(String(await app.download(() => app.click('CSV')))).toMatch(/Period,Catch \(fish\).*\n1,131,7,/s)
  expect((await app.download(() => app.click('Excel'))).toString('latin1', 0, 2)).toBe('PK')
})

test('a window says whose it is, soak time is not offered a position, and a second example asks where to go', async () => {
  const app = await journey()
  const { page } = app
  await app.example(/Crab logbook/)
  await app.choose('First period', '22 Apr 2024')
  await app.sees('With a window of their own: 2024.')
  expect(await offered(app, 'Group')).toEqual(['2023', '2024 (own window)'])
  expect(await page.locator('aside summary').allInnerTexts()).toEqual(
    expect.arrayContaining(['The fit · all groups', 'Periods used · 2024']),
  )
  await app.click('Use this window for all groups')
  await app.sees('Groups with no window of their own use 17 to (the end).')
  await app.tab('Set-up')
  await page.locator('summary', { hasText: /^Effort$/ }).click()
  expect(await offered(app, 'Soak time')).toEqual(['None', 'Soak days'])

  await app.click('Start')
  await app.click(/^Ten-day/)
  await app.accept('Estimate the stock', 'A new project')
  await app.sees('Ten-day exercise — saved')
  await expect.poll(() => page.locator('nav .item .entry').allInnerTexts()).toEqual(['▦ Data', '◢ Analysis'])
  await app.click('Start')
  await app.click(/^Remove “Crab logbook/)
  await app.sees('Removed from the list')
  expect(await page.locator('.recent').count()).toBe(0)
  expect(existsSync(join(app.home, 'projects', 'Crab logbook (simulated).fishdown'))).toBe(true)
})
