import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { translator } from '#shared/words/translator'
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
  const [faults, clicked] = [[], new Set()]

  async function exportAll(screen) {
    if (await page.getByRole('dialog').count()) return
    // This sheet starts with no rows.
    if (screen === 'at-sea') await page.keyboard.type('2024-06-01\t50\t5\n').then(app.saved)
    const buttons = page.locator('button:visible:not(:has(*)), [role=menuitem]')
    for (const button of await buttons.filter({ hasText: new RegExp(`${FORMAT.source}|^${t('app.copy')}$`) }).all()) {
      const name = (await button.textContent()).trim()
      const format = FORMAT.exec(name)?.[1]
      if (name === t('app.copy')) {
        await app.setClipboard('nothing yet')
        await button.click()
        await expect.poll(async () => (await app.clipboard()).text, { message: screen }).not.toBe('nothing yet')
      } else if (format) {
        if (!(await button.isVisible())) await button.locator('../../button').click()
        if (!(await IS_SOUND[format](await app.download(() => button.click())))) faults.push(`${screen}: ${name}`)
        clicked.add(name)
      }
    }
  }
  await tour(app, t, exportAll)
  await page.keyboard.press('Escape')
  await app.click(t('nav.start'))
  await app.click(new RegExp(`^${t('example.exercise')}`))
  await app.accept(t('import.estimate'), t('which.new'))
  await app.tab(t('tab.advice'))
  await app.button(t('app.excel')).waitFor()
  await exportAll('advice on one season')
  expect(faults).toEqual([])
  expect([...clicked]).toEqual(
    expect.arrayContaining([...Object.keys(IS_SOUND), t('sheet.export.xlsx'), t('survey.export.xlsx')]),
  )
})
