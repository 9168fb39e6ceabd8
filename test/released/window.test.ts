// The lists were recorded from release 65a9d2b. Add to them for a later release; never change or drop a line.
import { afterAll, beforeAll, expect, test } from 'vitest'
import released from '../fixtures/released-lists.json'
import shapes from '../fixtures/released-replies.json'
import { scratch } from '../support/cli'
import { openCommands } from '../support/commands'
import { sheetRows } from '../support/read-report'
import { copyOfProject } from './inputs'
import { broken } from './shape'
import { itemNamed, tour } from './tour'

const app = openCommands(scratch(), copyOfProject())
let replies
beforeAll(async () => (replies = await tour(app)))
afterAll(app.close)

// The shapes without a dot in their names are parts of the others.
test.each(Object.keys(shapes).filter((name) => name.includes('.')))('%s keeps its reply', (name) => {
  expect(Object.keys(replies)).toContain(name)
  expect(broken(replies[name], shapes, name)).toEqual([])
})

test('table.export keeps the columns and cells of a table', () => {
  const lines = new TextDecoder().decode(replies['table.export csv'].bytes).split(/\r?\n/)
  expect(lines.slice(0, 2)).toEqual(released.exported)
  expect(sheetRows(replies['table.export xlsx'].bytes, 'Sheet1')[0]).toEqual(released.exported[0].split(','))
})

test('every released choice is still taken', async () => {
  const { body } = itemNamed('Weekly')
  const fit = (recipe) =>
    app.call('analysis.fit', {
      analysis: { dataset: replies['project.copyIn'].project.items.find(({ kind }) => kind === 'dataset').id, recipe },
      group: '2023',
    })
  for (const [per, label] of Object.entries({
    day: '2023-05-01',
    week: '2023-W18',
    'standard-week': '2023-SW18',
    month: '2023-05',
  }))
    expect((await fit({ ...body.recipe, per })).series.periods[0].label).toBe(label)
  for (const unit of ['fish', 'number', 'kg', 't', 'lb', 'g', 'unknown'])
    expect((await fit({ ...body.recipe, catchUnits: null, unit })).units.stock).toBe(unit)
  for (const format of ['degrees', 'ddmm.mm', 'ddmmmm'])
    await fit({ ...body.recipe, position: { ...body.recipe.position, format, squares: [] } })
  for (const theme of ['system', 'light', 'dark'])
    expect((await app.call('app.settings', { settings: { language: null, theme, shown: null } })).settings.theme).toBe(
      theme,
    )
  for (const example of ['pathfinder', 'exercise', 'logbook', 'years', 'passes'])
    await app.call('import.example', { example, language: 'fr' })
  for (const dateOrder of ['dmy', 'mdy', 'ymd']) await app.call('import.reread', { options: { dateOrder } })
  for (const scenario of released.help['simulate --help'].names.filter(
    (name) => /^[a-z]/.test(name) && name !== 'simulate',
  ))
    await app.call('simulator.save', { scenario, settings: {}, seed: 1, language: 'en' })
})
