import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { translator } from '#shared/messages/translator'
import { journey } from '../support/journey'
import { reportText } from '../support/read-report'
import { tour } from '../support/tour'

const hasRows = (bytes) => {
  const sheets = Object.values(xlsx.read(bytes).Sheets)
  return sheets.every((sheet) => xlsx.utils.sheet_to_json(sheet, { header: 1 }).length > 1)
}
const isReport = (format) => async (bytes) => (await reportText(bytes, format)).length > 2000

/** Whether a file is what a button with this word in its name should give. */
const IS_SOUND = {
  PNG: (bytes) => bytes.toString('latin1', 1, 4) === 'PNG',
  SVG: (bytes) => /<svg .*<path.*<\/svg>/s.test(String(bytes)),
  CSV: (bytes) => /^\ufeff.+\r?\n.+/.test(String(bytes)),
  Excel: hasRows,
  PDF: isReport('pdf'),
  Word: isReport('docx'),
  HTML: isReport('html'),
}
const FORMAT = new RegExp(`\\b(${Object.keys(IS_SOUND).join('|')})\\b`)

test.each(['en', 'fr'])('every export button of every screen works: %s', { timeout: 900_000 }, async (language) => {
  const app = await journey()
  const { page } = app
  const t = translator(language)
  await app.menu(language === 'fr' ? 'Français' : 'English')
  const [faults, formats] = [[], new Set()]

  await tour(app, t, async (screen) => {
    if (await page.getByRole('dialog').count()) return
    const main = page.getByRole('main')
    for (const button of await main.locator('button.small:visible, header button, [role=menuitem]').all()) {
      const name = (await button.textContent()).trim()
      const format = FORMAT.exec(name)?.[1]
      if (name === t('app.copy')) {
        await app.setClipboard('nothing yet')
        await button.click()
        await expect.poll(async () => (await app.clipboard()).text, { message: screen }).not.toBe('nothing yet')
      } else if (format) {
        if (!(await button.isVisible())) await button.locator('../../button').click()
        if (!(await IS_SOUND[format](await app.download(() => button.click())))) faults.push(`${screen}: ${name}`)
        formats.add(format)
      }
    }
  })
  expect(faults).toEqual([])
  expect([...formats].sort()).toEqual(Object.keys(IS_SOUND).sort())
})
