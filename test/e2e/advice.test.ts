import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { dayOf, isoDate } from '#shared/table/calendar'
import { fishdown } from '../support/cli'
import { english } from '../support/fits'
import { journey } from '../support/journey'
import { wobbly } from '../support/seasons'

test('typing at sea says what is still needed, then whether to fish tomorrow', async () => {
  const app = await journey()
  const { keyboard } = app.page
  await app.click(/Daily catch and effort/)
  await app.sees('An estimate needs at least three')
  await app.page.locator('textarea:focus').waitFor({ state: 'attached' })
  for (const [day, caught] of [188, 161, 149, 122, 113, 91, 84].entries()) {
    for (const [column, cell] of [`2025-06-0${day + 3}`, String(caught), '10'].entries()) {
      await keyboard.type(cell)
      await keyboard.press(column < 2 ? 'Tab' : 'Enter')
    }
    if (day === 1) await app.sees('at least 1 day more')
  }
  await app.sees('About 1,480')
  await app.enter('Escapement threshold (animals)', '320')
  await app.sees('Fish tomorrow: up to 2 days more')
  await app.enter('Escapement threshold (animals)', '33%')
  await app.sees('Stop after today')
  expect(await app.sees('the chance of leaving less')).toContain('33% of the stock')

  await app.page.getByRole('gridcell', { name: '2025-06-09' }).click()
  await keyboard.press('ArrowDown')
  await keyboard.type('2025-06-10\n')
  for (const cell of ['2025-06-11', '70', '10']) {
    await keyboard.type(cell)
    await keyboard.press('Tab')
  }
  await app.sees('Check the rows first')
  await app.click(english('remedy.blankIdle'))
  await app.sees('Stop now')
})

test('winters are made whole by one click, and each area keeps its own quota through a restart', async () => {
  const app = await journey()
  const rows = ['North', 'South'].flatMap((area, at) =>
    ['2022-11-21', '2023-11-20'].flatMap((start) =>
      wobbly(at ? 400 : 1000).map((caught, week) => `${isoDate(dayOf(start) + 7 * week)},${area},${caught},1`),
    ),
  )
  await app.openData('winters.csv', ['Date,Area,Catch (t),Effort', ...rows].join('\n'))
  await app.choose('Sum by', 'ISO week')
  await app.click('Estimate the stock')
  // The app has found the winters unasked. With their start taken away, they are cut.
  await app.click(/^Seasons start on \d/)
  await app.enter('Seasons start on', '')
  await app.sees('cut at New Year')
  await app.click(/^Start seasons on/)
  await app.sees(/Acceptable/)
  await app.choose('Exclude a period', '11 Dec 2023')
  await app.page.getByRole('dialog').waitFor()
  await app.page.keyboard.type('Gale\n')
  await app.click(/^By ISO week|ISO week/)
  await app.choose('Sum by', 'Standard week')
  await app.sees('Excluded 10 Dec 2023: Gale')
  await app.choose('Sum by', 'Month')
  await app.sees('The exclusion of 2023-W50 no longer applies')
  await app.choose('Sum by', 'ISO week')
  await app.tab('Advice')
  await app.enter('Last quota (t), North', '500')
  await app.sees(/^Catch no more than 500\st in North in 2024\/25/)
  await app.choose('Group', 'South · 2023/24')
  await app.enter('Last quota (t), South', '150')
  await app.sees(/^Catch no more than 650/)
  await app.saved()
  await app.stop()
  const again = await journey(app.home)
  await again.tab('Advice')
  expect((await again.sees(/^Catch no more than/)).replace(/\s/g, ' ')).toBe(
    'Catch no more than 650 t in 2024/25: 500 t in North and 150 t in South.',
  )
  await again.tab('Set-up')
  await again.choose('Show weights in', 'kg')
  await again.tab('Advice')
  await again.sees(/^Catch no more than 650,000\skg in 2024\/25: 500,000\skg in North/)
  await again.saved()
  const [project] = readdirSync(again.home, { recursive: true }).filter((name) => name.endsWith('.fishdown'))
  await again.stop()
  const { stdout } = fishdown(['advise', join(again.home, project), '--unit', 't'])
  expect(stdout.replace(/\s/g, ' ')).toContain('Catch no more than 650 t in 2024/25')
})
