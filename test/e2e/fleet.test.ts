import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fileOf, fishdown, json, scratch } from '../support/cli'
import { logbook, POWERS, weakLeave } from '../support/fleet'
import { headlineOf, journey } from '../support/journey'

test('a changed fleet is allowed for by one click, and the Logbook tab shows each vessel’s power', async () => {
  const app = await journey()
  await app.openData('fleet.csv', logbook(weakLeave))
  await app.click('Estimate the stock')
  await app.click('Allow for vessel power')
  await expect.poll(() => headlineOf(app)).toContain('About 10,000')
  expect(await app.field('Limits').locator('option:checked').innerText()).toBe('Robust')
  await app.tab('Logbook')
  await app.sees('This analysis allows for it')
  await app.page.getByRole('row', { name: /Marlin/ }).waitFor()
})

test('the command line names the vessels, a report does not, and only advice and --auto have robust limits', () => {
  const file = fileOf(logbook(weakLeave))
  const out = join(scratch(), 'report.html')
  expect(json(['fit', file, '--standardize']).results[0]).toMatchObject({
    interval: 'default',
    vessels: Object.keys(POWERS).map((name) => ({ name })),
  })
  expect(json(['fit', file, '--auto']).results[0].interval).toBe('robust')
  expect(json(['advise', file]).result.interval).toBe('robust')
  expect(json(['advise', file, '--interval', 'default']).result.interval).toBe('default')
  fishdown(['report', file, '--standardize', '--target-rate', '0.3', '--out', out])
  const html = readFileSync(out, 'utf8')
  expect(html).toMatch(/Vessel power.*--interval robust/s)
  expect(html).not.toMatch(/Marlin|Petrel|Skua/)
})

test('a report that doubts the spelling of a vessel’s name does not print it', () => {
  const out = join(scratch(), 'report.html')
  const { stderr } = fishdown([
    'report',
    fileOf(logbook(() => true).replace('5,Marlin', '5,Marlim')),
    '--by',
    'Vessel',
    '--out',
    out,
  ])
  expect(stderr).toContain('Marlim')
  expect(readFileSync(out, 'utf8')).toMatch(/^(?!.*Marli).*looks mistyped/s)
})
