import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { fileOf, fishdown, json, scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'

// Each day takes half of what is left of 128 baskets, which at 25 kg each is 3,200 kg.
const CSV = 'Day,Baskets,Tows,Licence\n1,64,2,771\n2,32,2,771\n3,16,2,771\n4,8,2,771\n5,4,2,771\n6,90,2,990\n'
const FLAGS = [
  '--compute',
  'Catch (kg)=[Baskets]*25',
  '--catch',
  'Catch (kg)',
  '--effort',
  'Tows',
  '--drop',
  'Licence>884',
]

test('the command line fits a computed catch, and a report repeats it with no licence', () => {
  const { results, units } = json(['fit', fileOf(CSV), ...FLAGS])
  expect([results[0].n0.estimate, units.stock]).toEqual([expect.closeTo(3200, 6), 'kg'])
  const out = join(scratch(), 'report.html')
  expect(fishdown(['report', fileOf(CSV), ...FLAGS, '--out', out]).status).toBe(0)
  const text = readFileSync(out, 'utf8').replaceAll('&#34;', '"').replaceAll('&#62;', '>')
  expect(text).toContain('Computed column Catch (kg)')
  expect(text).toContain('--compute "Catch (kg)=[Baskets]*25" --drop "Licence>…"')
  expect(text).not.toMatch(/(Licence>|> )884/)
})

test('a doubt about the numbers that a formula reads stops the command', () => {
  const file = fileOf('Day;Baskets;Tows\n1;1.250;2\n2;1.100;2\n3;1.020;2\n')
  expect(fishdown(['fit', file, ...FLAGS.slice(0, 6)]).stderr).toContain('--decimal')
})

test('a saved formula follows a renamed column, serves the quality list, and fits next week’s file', async () => {
  const app = openCommands()
  onTestFinished(app.close)
  const { analysis, dataset, path } = await app.add(CSV.replace('6,90,2', '6,90,'))
  const computed = [{ name: 'Catch (kg)', formula: '[Baskets]*25' }]
  const recipe = { ...analysis.body.recipe, computed, catch: ['Catch (kg)'], effort: 'Tows' }
  await app.call('item.save', { item: { ...analysis, body: { ...analysis.body, recipe } } })
  const edit = { kind: 'changeColumn', column: 1, head: { name: 'Boxes', type: 'number', unit: '' } }
  const { project } = await app.call('table.edit', { dataset, edit })
  const { body } = project.items.find(({ id }) => id === analysis.id)
  expect(body.recipe.computed[0].formula).toBe('[Boxes]*25')
  const [issue] = await app.call('analysis.quality', { analysis: body })
  expect(issue.examples[0].cells).toEqual(['6', '90', '', '990', '2250'])
  const values = await app.call('table.values', { dataset, column: 'Catch (kg)', computed: body.recipe.computed })
  expect(values).toEqual(['100', '200', '400', '800', '1600', '2250'])
  const next = ['fit', fileOf('Day,Boxes,Tows,Licence\n1,32,1,7\n2,16,1,7\n3,8,1,7\n4,4,1,7\n'), '--recipe', path]
  expect(json(next).results[0].n0.estimate).toBeCloseTo(1600, 6)
  expect(json([...next, '--compute', 'Catch (kg)=[Boxes]*10']).results[0].n0.estimate).toBeCloseTo(640, 6)
})

test('a pasted pass joins the others, and is undone with its column in one step', async () => {
  const app = openCommands()
  onTestFinished(app.close)
  const { analysis, dataset } = await app.add('Site,Pass 1,Pass 2\nA,40,20\nB,30,12\n')
  const added = [{ name: 'Pass 3', type: 'number', unit: '' }]
  const edit = {
    kind: 'cells',
    row: 0,
    column: 2,
    cells: [
      ['21', '9'],
      ['12', '4'],
    ],
    added,
  }
  const passesIn = ({ project }) => project.items.find(({ id }) => id === analysis.id).body.recipe.passes
  expect(passesIn(await app.call('table.edit', { dataset, edit }))).toEqual(['Pass 1', 'Pass 2', 'Pass 3'])
  expect((await app.rows(dataset))[0]).toEqual(['A', '40', '21', '9'])
  expect(passesIn(await app.call('history.undo'))).toEqual(['Pass 1', 'Pass 2'])
  expect((await app.rows(dataset))[0]).toEqual(['A', '40', '20'])
})
