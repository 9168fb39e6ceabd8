import { openCommands } from './commands'

export const cell = ({ page }, name) => page.getByRole('gridcell', { name, exact: true }).first()

/** Opens the ten-day exercise's sheet, at its first catch. */
export async function withSheet(app) {
  await app.example(/Ten-day/)
  await app.click('Edit data')
  await cell(app, '131').click()
  await app.saved()
}

/** The first row of a project that no app has open: the given one, or else the last that was open in this home. */
export async function firstRow(home, path = undefined) {
  const { call, rows, close } = openCommands(home, path)
  const { project } = await call('app.state')
  const [row] = await rows(project.items[0].id)
  close()
  return row
}
