import { expect, test } from 'vitest'
import { workbook } from '../main/import/files'
import { inBrowser } from '../support/hosts/browser'
import { journey } from '../support/journey'

test('sheets are stacked by a tick, and a row that was left out is put back by another', async () => {
  const app = await journey()
  const sheet = (...catches) => [['Site', 'pass1', 'pass2', 'pass3'], ...catches]
  const first = sheet(['Ash', 31, 14, 6], ['Elm', 44, 19, 9], ['Somme', 75, 33, 15])
  await app.openData('sites.xlsx', workbook({ 2021: first, 2022: sheet(['Ash', 28, 12, 5], ['Elm', 40, 17, 6]) }))
  const preview = app.page.getByRole('region', { name: 'Preview of the file' })
  await app.field('Stack the sheets that share a header').check()
  await preview.getByRole('cell', { name: '2022' }).first().waitFor()
  expect(await preview.innerText()).not.toContain('Somme')

  await app.page.getByLabel('Line 2021!4, a total: Somme').click()
  await preview.getByRole('cell', { name: 'Somme' }).waitFor()
  await app.sees('Put back as asked: 1 row, at line 4')
})

test('the preview takes no edit or second click while its table is being saved', async () => {
  // Only the browser host's requests can be held back.
  const app = await journey(undefined, [], inBrowser)
  await app.openData('days.csv', 'Day,Catch,Effort\n1,90,10\n2,71,10\n3,60,10\n4,44,10\n')
  await app.sees('over 4 days')
  const held = Promise.withResolvers()
  await app.page.route('**/invoke', (route) => held.promise.then(() => route.continue()))
  await app.button('Estimate the stock').dblclick()
  expect(await app.page.locator('main[inert], aside[inert]').count()).toBe(2)
  held.resolve()
  await app.page.getByRole('region', { name: 'Verdict' }).waitFor()
  await app.saved()
  expect(
    await app.page
      .getByRole('navigation')
      .getByRole('button', { name: /^(Data|Analysis|days)/ })
      .count(),
  ).toBe(2)
})

test('a step is removed and added again, and the steps of one file shape the next', async () => {
  const app = await journey()
  const across = (last) => `Trip,a,b,c${last && ',d'}\nCatch,90,71,60${last}\nEffort,10,10,11${last && ',10'}\n`
  await app.openData('across.csv', `${across('')}Total,100,81,71\n`)
  await app.click('Remove the step “total rows left out”')
  await app.page.getByRole('cell', { name: 'Total', exact: true }).waitFor()
  await app.click('Cancel')
  await app.openData('across.csv', across(''))
  await app.click('add a step')
  await app.page.getByRole('dialog').getByRole('combobox').first().selectOption({ label: 'Exchange rows and columns' })
  await app.page.getByRole('dialog').getByRole('button', { name: 'Add' }).click()
  await app.sees(/221.animals were caught/)
  await app.click('Estimate the stock')
  await app.saved()
  await app.pick(() => app.menu('Import a data file…'), 'later.csv', across(',44'))
  await app.choose('Use the recipe of', 'across')
  expect(await app.sees(/265.animals were caught/)).toContain('4 periods')
})
