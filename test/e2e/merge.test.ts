import { expect, test } from 'vitest'
import { launch } from '../support/app'

const rowsOf = (area, catches) => catches.map((caught, day) => `2026-06-0${day + 1},${area},Mary,${caught},40`)
const FIRST = [
  'Date,Area,Vessel,Catch (kg),Traps',
  ...rowsOf('Outer Bank', [900, 780, 690, 560, 500, 410]),
  ...rowsOf('Inner Bay', [700, 640, 520, 470, 380, 330]),
].join('\n')
const WEEKS = {
  'week 10.csv': 'Date,Area,Vessel,Catch (kg),Traps\n2026-06-08,Outer Bnak,Mary,300,40',
  'week 9.csv':
    'Boat,Traps,Landings (t),Zone,Day\nMary,40,0.5,Outer Bank,2026-06-05\nMary,40,0.44,Outer Bnak,2026-06-06\nMary,40,0.35,Outer Bank,2026-06-07',
}

test('files that are dropped on a sheet are merged in turn, after showing what would change', async () => {
  const app = await launch()
  const { page } = app
  await app.openData('season.csv', FIRST)
  await app.click('Estimate the stock')
  await app.click('Edit data')
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer()
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name))
    return transfer
  }, WEEKS)
  await page.dispatchEvent('.shell', 'dragover', { dataTransfer })
  await page.getByText('Drop files to merge them into season').dispatchEvent('drop', { dataTransfer })

  const question = page.getByRole('group', { name: 'The file has “Outer Bnak” under “Area”. Is it “Outer Bank”?' })
  await question.waitFor()
  expect(await app.button('Merge').isDisabled()).toBe(true)
  await question.getByRole('button', { name: 'Outer Bank' }).click()
  await app.sees('Rows: 1 new, 1 changed, 1 the same.')
  await app.sees('“Landings (t)” goes into “Catch (kg)”, converted from t to kg.')
  expect(await page.getByRole('row', { name: /Changed/ }).innerText()).toMatch(/410 → 440/)
  await app.click('Merge')

  await app.sees('Merge week 10 into season')
  await app.sees('“Outer Bnak” read as “Outer Bank”.')
  await app.click('Merge')
  await app.sees('14 rows')
  expect(await page.getByRole('grid').innerText()).not.toMatch(/Bnak|410/)
  expect(app.faults).toEqual([])
  await app.stop()
})
