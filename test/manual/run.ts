// npm run manual. Makes the manual's screenshots and sample report from the app itself.
import { writeFileSync } from 'node:fs'
import { ADVICE } from '#shared/jobs/advice/settings'
import { EXAMPLES } from '#shared/project/examples/examples'
import { translator } from '#shared/words/translator'
import { launch } from '../support/app'

for (const language of ['en', 'fr']) {
  const t = translator(language)
  const app = await launch()
  const { page } = app
  await app.menu(language === 'fr' ? 'Français' : 'English')
  async function example(id) {
    await app.click(t('nav.start'))
    await page
      .getByRole('main')
      .getByRole('button', { name: t(`example.${id}`) })
      .first()
      .click()
    await app.accept(t('import.estimate'), t('which.new'))
  }
  async function picture(name, sign) {
    await app.sees(t(sign))
    await page.mouse.move(0, 0)
    await page.locator('.toast').waitFor({ state: 'detached' })
    await page.waitForTimeout(2500)
    await page.screenshot({ path: `docs/images/${name}.${language}.png` })
  }

  const beds = EXAMPLES.beds.csv().split('\n')
  await app.pick(
    () => app.click(t('start.open')),
    'simulated-beds.csv',
    [beds[0].replace(/^[^,]+/, 'grp'), ...beds.slice(1)].join('\n'),
  )
  await picture('reading', 'answer.places')
  await app.click(t('import.estimate'))
  await example('beds')
  await picture('fishery', 'advice.howChances')
  if (language === 'en') {
    await app.click('Report')
    await app.sees(t('report.references'))
    writeFileSync('docs/sample-report.pdf', await app.download(() => app.click('PDF')))
  }
  await example('fish')
  await picture('survey', 'survey.useClasses')

  await app.click(t('nav.start'))
  await app.click(new RegExp(`^${t('template.daily')}`))
  await app.click(t('which.new'))
  await page.locator('textarea:focus').waitFor({ state: 'attached' })
  const days = EXAMPLES.pathfinder
    .csv()
    .split('\n')
    .slice(1, 11)
    .map((line) => line.split(','))
  await app.setClipboard(
    days.map(([date, hours, caught]) => [date, caught, t.number(Number(hours))].join('\t')).join('\n'),
  )
  await app.paste()
  await app.enter(`${t.pick(ADVICE.escapement.label)} (${t('unit.number')})`, '150')
  await picture('at-sea', 'figure.stockAhead')
  await app.stop()
}
