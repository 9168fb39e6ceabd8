// What only the browser host does: its own menus, file inputs, downloads, clipboard and closing.
import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { inBrowser } from '../support/hosts/browser'
import { headlineOf, journey } from '../support/journey'
import { reportText } from '../support/read-report'
import { cell, firstRow, withSheet } from '../support/typing'

test('a file is picked, a plot copied and a report downloaded, and the drawn menu ticks its choices', async () => {
  const app = await journey(undefined, [], inBrowser)
  await app.pick(() => app.menu('Import a data file…'), 'perch.csv', EXAMPLES.exercise.csv())
  await app.click('Estimate the stock')
  await expect.poll(() => headlineOf(app)).toContain('About 1,080')
  await app.click('Copy')
  await expect.poll(async () => (await app.clipboard()).types).toEqual(['image/png'])
  await app.click('Report')
  expect(await reportText(await app.download(() => app.click('PDF')), 'pdf')).toContain('About 1,080')
  await app.menu('Dark')
  await app.click('View')
  expect(await app.page.getByRole('menuitemradio', { checked: true }).allInnerTexts()).toEqual([
    'Dark\n✓',
    'English\n✓',
  ])
})

test('closing the window saves the cell that is being typed', async () => {
  const app = await journey(undefined, [], inBrowser)
  await withSheet(app)
  await app.page.keyboard.type('140')
  const page = await app.page.context().newPage()
  await app.page.close({ runBeforeUnload: true })
  await page.goto(app.url)
  async function isShown() {
    await page.reload()
    await cell({ page }, '69').waitFor()
    return cell({ page }, '140').isVisible()
  }
  await expect.poll(isShown).toBe(true)
  await app.stop()
  expect(await firstRow(app.home)).toEqual(['1', '140', '7'])
})

test('--lang opens the window in that language', async () => {
  const app = await journey(undefined, ['--lang', 'fr'], inBrowser)
  expect(await app.button('Accueil').isVisible()).toBe(true)
})
