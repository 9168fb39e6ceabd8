import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { headlineOf, journey } from '../support/journey'

test('a project is renamed, copied, copied in from, and rescued from its backup', async () => {
  const app = await journey()
  await app.example(/Ten-day/)
  await app.menu('Rename project…')
  await app.page.getByRole('dialog').waitFor()
  await app.page.keyboard.type('Voyage 12\n')
  await app.sees('Voyage 12 — saved')
  const path = join(app.home, 'projects', 'Voyage 12.fishdown')
  expect(existsSync(path)).toBe(true)

  const copy = await app.download(() => app.menu('Save a copy…'))
  await app.copyIn('ashore.fishdown', copy)
  await app.sees('This name is taken here')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click()
  await app.page.getByRole('heading', { name: 'Ten-day exercise (2)' }).waitFor()
  await app.click('Actions for Ten-day exercise (2)')
  await app.page.getByRole('menuitem', { name: 'Delete' }).click()
  await app.page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect.poll(() => app.page.getByRole('navigation').getByText('(2)').count()).toBe(0)
  await app.stop()

  writeFileSync(path, 'ruined'.repeat(100))
  const again = await journey(app.home)
  await again.sees('Voyage 12.fishdown is damaged and was left untouched.')
  await again.click('Restore a backup…')
  await again.click('Restore')
  await expect.poll(() => headlineOf(again)).toContain('About 1,080 fish')
})
