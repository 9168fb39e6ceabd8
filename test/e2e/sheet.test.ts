import { expect, test } from 'vitest'
import { indices } from '#shared/maths/summaries'
import { journey } from '../support/journey'

const filledRows = async ({ page }) =>
  (await page.getByRole('row').allInnerTexts())
    .slice(1)
    .map((row) =>
      row
        .trim()
        .split(/\s*\n\s*/)
        .slice(1)
        .join(' '),
    )
    .filter(Boolean)

async function paste(app, text) {
  await app.setClipboard(text)
  await app.paste()
}

test('a season is typed, a block pasted and undone, and all is there after a restart', async () => {
  const app = await journey()
  const { keyboard } = app.page
  await app.click(/Daily catch and effort/)
  await app.page.locator('textarea:focus').waitFor({ state: 'attached' })
  for (const row of ['2024-06-01\t1,310\t7', '2024-06-02\t990\t7', '2024-06-03\t780\t7']) {
    for (const [column, cell] of row.split('\t').entries()) {
      await keyboard.type(cell)
      await keyboard.press(column < 2 ? 'Tab' : 'Enter')
    }
  }
  const typed = ['2024-06-01 1310 7', '2024-06-02 990 7', '2024-06-03 780 7']
  await expect.poll(() => filledRows(app)).toEqual(typed)
  await app.sees(/About 5,\d\d0\sanimals/)

  await paste(app, '2024-06-04\t600\t7\r\n2024-06-05\t4x0\t\r\n')
  await expect.poll(() => filledRows(app)).toEqual([...typed, '2024-06-04 600 7', '2024-06-05 4x0'])
  await app.sees('At row 5, column “Catch”: “4x0” is not a number.')
  await keyboard.press('ControlOrMeta+z')
  await expect.poll(() => filledRows(app)).toEqual(typed)
  await keyboard.press('ControlOrMeta+y')
  await expect.poll(() => app.page.locator('[role=gridcell][aria-invalid=true]').allInnerTexts()).toEqual(['4x0'])
  for (const key of ['ArrowDown', 'ArrowRight', 'F2', 'Backspace', 'Backspace', '7', '0', 'Tab', 'ControlOrMeta+d'])
    await keyboard.press(key)
  const whole = [...typed, '2024-06-04 600 7', '2024-06-05 470 7']
  await expect.poll(() => filledRows(app)).toEqual(whole)
  for (const key of ['ControlOrMeta+Home', 'Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c'])
    await keyboard.press(key)
  await expect.poll(async () => (await app.clipboard()).text).toMatch(/^2024-06-01\t1310\r?\n2024-06-02\t990/)
  await app.saved()
  await app.stop()

  const again = await journey(app.home)
  await expect.poll(() => filledRows(again)).toEqual(whole)
  await again.click('History')
  await again.sees('row 5, Catch: 4x0 → 470')
})

test('in French, numbers are typed with a comma, and columns are renamed, sorted and searched', async () => {
  const app = await journey()
  await app.example(/Pathfinder/)
  await app.click('Edit data')
  await app.menu('Français')
  await app.page.getByRole('gridcell', { name: '27,5' }).click()
  await app.page.keyboard.type('1 027,25\n')
  await app.click('Colonne')
  await app.page.getByRole('menuitem', { name: 'Nom, type et unité…' }).click()
  await app.page.keyboard.type('Heures\n')
  await app.click('Colonne')
  await app.page.getByRole('menuitem', { name: 'Trier en ordre croissant' }).click()
  await expect.poll(async () => (await filledRows(app)).at(-1)).toBe('1984-04-10 1027,25 98 12 42')
  await app.page.keyboard.press('ControlOrMeta+f')
  await app.page.keyboard.type('29,3\n')
  await expect.poll(() => app.page.locator('.active').innerText()).toBe('29,3')
  await app.click('Tableau')
  await app.page.getByRole('menuitem', { name: 'Rétablir les valeurs importées' }).click()
  await expect.poll(async () => (await filledRows(app))[0]).toBe('1984-04-10 27,5 98 12 42')
})

test('typing goes on after a heading is double-clicked, and a right click offers the row’s menu', async () => {
  const app = await journey()
  const { page } = app
  await app.example(/Ten-day/)
  await app.click('Edit data')
  await page.getByRole('grid').getByRole('columnheader', { name: 'Catch' }).dblclick()
  await page.getByRole('dialog').waitFor()
  await page.keyboard.type('Perch\n')
  await page.getByRole('columnheader', { name: 'Perch' }).waitFor()
  await page.keyboard.type('130\n')
  await page.getByRole('gridcell', { name: '99' }).click()
  await page.keyboard.type('62\n')
  await page.getByRole('gridcell', { name: '69' }).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Delete the row' }).click()
  await expect.poll(async () => (await filledRows(app)).slice(0, 2)).toEqual(['1 130 7', '3 62 7'])
})

test('a million rows can be scrolled to the end and edited, with only those in sight in the page', async () => {
  const app = await journey()
  await app.openData(
    'big.csv',
    `week,catch,effort\n${indices(1e6)
      .map((row) => `${1 + Math.floor(row / 5e4)},${1000 - Math.floor(row / 2000)},1\n`)
      .join('')}`,
  )
  await app.click('Estimate the stock')
  await app.click('Edit data')
  await app.sees('1,000,000 rows')
  await app.page
    .locator('.scroll:has([role=grid])')
    .last()
    .evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight / 2))
  await expect.poll(async () => (await filledRows(app))[0]).toMatch(/^1[01] 7[45]\d 1$/)
  await app.page.keyboard.press('ControlOrMeta+End')
  await app.page.keyboard.type('9\n')
  await expect.poll(async () => (await filledRows(app)).at(-1)).toBe('20 501 9')
  expect(await app.page.getByRole('row').count()).toBeLessThan(40)
})

test('a paste is read by column, after asking about its header and its dates', async () => {
  const app = await journey()
  await app.click(/Daily catch and effort/)
  await app.page.locator('textarea:focus').waitFor({ state: 'attached' })
  await paste(app, 'Day\tLandings (t)\tPots\n6/1/2026\t1,5\t7\n6/2/2026\t1,250\t7\n')
  await app.button('Name the columns by it').waitFor()
  await app.click('Name the columns by it')
  await app.button('June 1, 2026').waitFor()
  await app.click('June 1, 2026')
  await expect.poll(() => filledRows(app)).toEqual(['2026-06-01 1.5 7', '2026-06-02 1.250 7'])
  expect(await app.page.getByRole('columnheader').nth(2).innerText()).toMatch(/Landings \(t\)\s+Number · t/)
  for (const key of ['ArrowDown', 'ArrowDown']) await app.page.keyboard.press(key)
  await paste(app, 'Date\tCatch (kg)\tTraps\n2026-06-03\t900\t7\n')
  await app.click('Leave it out')
  await expect.poll(async () => (await filledRows(app))[2]).toBe('2026-06-03 0.9 7')
})

test('the keyboard stays with the sheet, whose ranges reach into empty rows', async () => {
  const app = await journey()
  const { keyboard } = app.page
  await app.openData('season.csv', 'Day,Catch,Effort\n1,90,9\n2,70,9\n')
  await app.click('Import the table only')
  await app.page.locator('textarea:focus').waitFor({ state: 'attached' })
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d'])
    await keyboard.press(key)
  await expect.poll(() => filledRows(app)).toEqual(['1 90 9', '2 70 9', '3', '4', '5'])

  await app.click('Undo')
  await keyboard.type('7\n')
  await expect.poll(() => filledRows(app)).toEqual(['7 90 9', '2 70 9'])
  await app.click('History')
  await app.click('Close')
  await keyboard.type('8\n')
  await expect.poll(() => filledRows(app)).toEqual(['7 90 9', '8 70 9'])

  await app.page.getByRole('gridcell', { name: '9', exact: true }).first().click()
  await app.menu('Replace this value throughout…')
  await app.field('Replace with').fill('')
  await app.click('OK')
  await expect.poll(() => filledRows(app)).toEqual(['7 90', '8 70'])

  await app.menu('Insert a column to the right…')
  await app.field('Name').fill('Landed')
  await app.choose('Type', 'Text')
  await app.click('OK')
  await app.page.getByLabel(/^Landed, row 1/).waitFor({ state: 'attached' })
  await keyboard.type('6/12/2026\n6/13/2026\n')
  await app.menu('Name, type and unit…')
  await app.choose('Type', 'Date')
  await app.click('OK')
  await expect.poll(() => filledRows(app)).toEqual(['7 90 2026-06-12', '8 70 2026-06-13'])
})
