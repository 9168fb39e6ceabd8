import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { json } from '../support/cli'
import { english } from '../support/fits'
import { headlineOf, journey, plottedPoints } from '../support/journey'
import { reportText } from '../support/read-report'

const EXERCISE = EXAMPLES.exercise.csv()

test('from a dropped file to an estimate, an exclusion, a restart and a PDF', async () => {
  const app = await journey()
  const { page } = app
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([text], 'perch.csv'))
    return transfer
  }, EXERCISE)
  await page.getByRole('main').dispatchEvent('dragover', { dataTransfer })
  await page.getByText('Drop a data file').dispatchEvent('drop', { dataTransfer })
  await app.sees(/710.animals were caught from one stock, over 10 days/)
  const roles = ['Day', 'Catch', 'Effort'].map((column) => app.field(`Role of ${column}`).inputValue())
  expect(await Promise.all(roles)).toEqual(['period', 'catch', 'effort'])
  await app.choose('Catch unit', 'fish')
  await app.click('Estimate the stock')
  await app.sees('The limits are robust')
  await app.choose('Limits', 'As published')
  await expect
    .poll(() => headlineOf(app))
    .toBe('About 1,080 fish at the start (95% limits: 814 to 2,060); 66% of the stock was caught.')
  expect(await page.locator('dl').innerText()).toMatch(/368\sfish[\s\S]*66%[\s\S]*710\sfish/)
  await app.sees(/Catchability.* is 0\.0153/)
  expect([await page.locator('canvas').count(), await page.locator('tbody tr').count()]).toEqual([3, 10])

  const points = await plottedPoints(app)
  expect(points).toHaveLength(10)
  await page.mouse.click(points[1].x, points[1].y)
  await app.sees('Exclude period 2')
  await page.keyboard.type('Gale all day')
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await plottedPoints(app)).length).toBe(9)
  const left = await plottedPoints(app)
  await page.mouse.move(left[0].x - 12, left[0].y)
  await page.mouse.down()
  await page.mouse.move((left[6].x + left[7].x) / 2, left[0].y, { steps: 4 })
  await page.mouse.up()
  await app.sees('Fitted to 7 periods; the catch was 600')
  await app.choose('Method', 'DeLury')
  await app.choose('Cumulative catch', 'To the start of each period')
  await app.choose('Confidence level', '90%')
  await app.sees(/About .*90% limits/)
  await app.saved()
  const sentence = await headlineOf(app)
  await app.stop()

  const path = join(app.home, 'projects', 'perch.fishdown')
  expect(readFileSync(path).toString('latin1', 0, 15)).toBe('SQLite format 3')
  const [
    {
      account: { opening },
      method,
      periods,
    },
  ] = json(['fit', path]).results
  expect([method, periods.length, periods[1].exclusion]).toEqual(['delury', 8, 'Gale all day'])
  expect(sentence).toContain(
    `About ${english.number(opening.estimate)} fish at the start (90% limits: ${english.number(opening.lower)} to ${english.number(opening.upper)})`,
  )

  const again = await journey(app.home)
  await expect.poll(() => headlineOf(again)).toBe(sentence)
  await again.click('Report')
  await again.enter('Author', 'Survey team')
  await again.sees('Author: Survey team')
  const text = await reportText(await again.download(() => again.click('PDF')), 'pdf')
  for (const part of [sentence, 'Author: Survey team', 'Logarithm of catch rate', '2 Gale all day', '10 47 7'])
    expect(text).toContain(part)
})

test('bad input is pointed at, and can be mended in the sheet', async () => {
  const app = await journey()
  await app.openData('photo.csv', Buffer.from([0xff, 0xd8, 0, 1, 2, 3, 4]))
  await app.sees('holds no table')
  await app.openData('typo.csv', EXERCISE.replace('99', '9g'))
  await app.sees('At line 4, column “Catch”: “9g” is not a number.')
  expect(await app.button('Estimate the stock').isDisabled()).toBe(true)
  await app.click('Import the table only')
  await app.page.getByRole('gridcell', { name: '9g' }).click()
  await app.sees('“9g” is not a number.')
  await app.page.keyboard.type('99\n')
  await app.click('New analysis')
  await expect.poll(() => headlineOf(app)).toContain('About 1,080')
})

test('an ambiguous file is a question in the preview', async () => {
  const app = await journey()
  await app.openData('doubt.txt', 'day\tcatch\n1\t4,000\n2\t2,000\n3\t1,000\n')
  await app.sees('could have a decimal mark or a thousands mark')
  expect(await app.button('Estimate the stock').isDisabled()).toBe(true)
  await app.click('4000, a whole number')
  await app.click('Estimate the stock')
  await expect.poll(() => headlineOf(app)).toContain('About 8,000')
})

test('charts and tables can be taken away', async () => {
  const app = await journey()
  await app.example(/Ten-day/)
  expect((await app.download(() => app.click('PNG'))).toString('latin1', 1, 4)).toBe('PNG')
  expect(String(await app.download(() => app.click('SVG')))).toMatch(/<svg viewBox.*<path/s)
  await app.click('Copy')
  await expect.poll(async () => (await app.clipboard()).types).toEqual(['image/png'])
  await app.page.getByRole('button', { name: 'Copy' }).last().click()
  await expect
    .poll(async () => (await app.clipboard()).text)
    .toMatch(/^Period\tCatch \(fish\).*\r?\n1\t131\t7\t18\.7143\t65\.5\t1012\.07/)
})
