import { ADVICE } from '#shared/jobs/advice/settings'

/** Goes to every screen, and calls `visit` at each once its work is done. */
export async function tour(app, t, visit) {
  const { page } = app
  async function at(screen, sign) {
    await page.getByText(sign).filter({ visible: true }).first().waitFor()
    await page.waitForTimeout(250)
    await visit(screen)
  }
  async function example(id, sign = 'estimate.gestures') {
    await app.click(t('nav.start'))
    await page
      .getByRole('main')
      .getByRole('button', { name: t(`example.${id}`) })
      .first()
      .click()
    await at(`import-${id}`, t('import.estimate'))
    await app.accept(t('import.estimate'), t('which.new'))
    await at(`estimate-${id}`, t(sign))
  }
  async function tab(name, sign) {
    await app.tab(t(`tab.${name}`))
    await at(name, t(sign))
  }
  async function open(name, button, sign) {
    await app.click(t(button))
    await at(name, t(sign))
  }

  await at('start', t('start.drop'))
  await example('logbook')
  await tab('trust', 'figure.withoutEach')
  await tab('compare', 'compare.caution')
  await tab('logbook', 'figure.effortLeslie')
  await tab('map', 'map.gestures')
  await tab('setup', 'quality.title')
  await open('sheet', 'analysis.data', 'sheet.openAnalysis')
  await example('fish', 'survey.useClasses')
  await tab('lengths', 'table.sizes')
  await tab('probability', 'figure.ownChances')
  await tab('years', 'survey.since')
  await tab('sample', 'survey.passesUsed')
  await tab('setup', 'survey.sizes')
  await example('squid')
  await tab('advice', 'advice.howChances')
  await app.click(t('nav.start'))
  await at('start-recent', t('start.drop'))
  await app.click(new RegExp(`^${t('template.daily')}`))
  await at('which', t('which.new'))
  await app.click(t('which.new'))
  await at('at-sea', t('sheet.openAnalysis'))
  await example('years')
  await tab('groups', 'table.groups')
  await tab('seasons', 'seasons.plots')
  await app.tab(t('tab.advice'))
  await app.enter(`${t.pick(ADVICE.targetRate.label)} (%)`, '55')
  await at('advice', t('advice.howChances'))
  await open('report', 'analysis.report', 'report.references')
  await app.click(t('nav.worksheet'))
  await open('worksheet', 'worksheet.exercise', 'table.mortality')
  await open('simulator', 'nav.simulator', 'table.millerMohn')
  await open('guide', 'menu.guide', 'help.contents')
  await open('history', 'menu.history', 'history.about')
}
