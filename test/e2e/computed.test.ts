import { expect, test } from 'vitest'
import { headlineOf, journey } from '../support/journey'

const CSV =
  'Date,Catch,Minutes\n2024-06-01,64,120\n2024-06-02,32,120\n2024-06-03,16,120\n2024-06-04,8,120\n2024-06-05,40,120\n'

test('a column is computed and filtered on, and the sheet takes a wide paste and continues its dates', async () => {
  const app = await journey()
  const { page } = app
  await app.openData('log.csv', CSV)
  await app.click('Estimate the stock')
  await app.tab('Set-up')
  await app.click('Add a computed column…')
  await app.enter('Name', 'Hours')
  await page.getByRole('dialog').getByRole('button', { name: 'Minutes' }).click()
  await page.keyboard.type(' /\n')
  await app.sees('An operator or a value is missing.')
  await page.keyboard.type(' 60\n')
  await app.choose('Effort', 'Hours')

  await app.click('Edit…')
  await app.enter('Name', 'Hours towed')
  await app.click('OK')
  await expect.poll(() => app.field('Effort').locator('option:checked').innerText()).toBe('Hours towed')
  await app.choose('Add a filter on', 'Date')
  await app.choose('Condition on Date', 'is before')
  await app.enter('Keep only: Date', '2024-06-05')
  await app.sees('The filter on “Date” leaves out 1 row.')
  await app.tab('Estimate')
  await expect.poll(() => headlineOf(app)).toContain('128')

  await app.click('Edit data')
  const cells = (row) => page.getByRole('row').nth(row).getByRole('gridcell').allInnerTexts()
  await page.getByRole('gridcell', { name: '120' }).first().click()
  await app.setClipboard('Minutes\tWeek\n120\tWeek 3\n')
  await app.paste()
  await expect.poll(() => cells(1)).toEqual(['2024-06-01', '64', '120', 'Week 3'])
  await page.getByRole('gridcell', { name: 'Week 3' }).click()
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d']) await page.keyboard.press(key)
  await expect.poll(() => cells(3)).toEqual(['2024-06-03', '16', '120', 'Week 5'])
  await page.getByRole('gridcell', { name: '2024-06-05' }).click()
  for (const key of ['ArrowDown', 'ControlOrMeta+d']) await page.keyboard.press(key)
  await expect.poll(async () => (await cells(6))[0]).toBe('2024-06-06')
  await app.click('History')
  await app.sees('column added: Week')
  await app.sees(/Computed columns: .* → Hours = \[Minutes\] \/ 60/)
  await app.sees('→ Keep only Date < 2024-06-05')
})
