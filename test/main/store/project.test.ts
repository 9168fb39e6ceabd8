import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { Project, added } from '#main/store/project'
import { readProject, serialize } from '#main/store/project-file'
import { emptyContents } from '#main/store/records'
import { itemSchema } from '#shared/project/items'
import { headOf, rowAt, tableOf } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { openCommands } from '../../support/commands'
import { refusalOf } from '../../support/fits'

const SEASON = 'day,catch,effort\n1,120,10\n2,95,10\n3,70,10\n4,66,11\n'
const bytesOf = (text) => new Uint8Array(Buffer.from(text))
const snapshot = (table) => ({
  heads: table.columns.map(headOf),
  lines: [...table.lines],
  rows: Array.from(table.lines, (_, row) => rowAt(table, row)),
})

const [place, size] = [fc.nat(6), fc.integer({ min: 1, max: 12 })]
const cell = fc.constantFrom('', '1', '2.5', 'x', 'NA', '=1+1')
const head = fc.record({
  name: fc.constantFrom('a', 'b', 'c', 'd', 'e'),
  type: fc.constantFrom('number', 'text'),
  unit: fc.constantFrom('', 'kg'),
})
const editOf = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })
const anyEdit = fc.oneof(
  editOf('cells', {
    row: place,
    column: fc.nat(2),
    cells: fc.array(fc.array(cell, { minLength: 1, maxLength: 2 }), { minLength: 1 }),
  }),
  ...['clear', 'fillDown'].map((kind) =>
    editOf(kind, { row: place, column: fc.nat(2), rows: size, columns: fc.constantFrom(1, 2) }),
  ),
  ...['insertRows', 'deleteRows'].map((kind) => editOf(kind, { row: place, rows: size })),
  ...['insertColumn', 'changeColumn'].map((kind) => editOf(kind, { column: fc.nat(3), head })),
  editOf('deleteColumn', { column: fc.nat(3) }),
  editOf('sort', { column: fc.nat(2), descending: fc.boolean() }),
  fc.constant({ kind: 'append', block: 'start', source: { file: 'again.csv', sha256: '', sheet: null } }),
  fc.constant({ kind: 'restore', block: 'start' }),
)

test('any run of edits is undone through each earlier table to the original, and redone, even after a save and reopening', async () => {
  await fc.assert(
    fc.property(fc.array(anyEdit, { maxLength: 25, size: 'max' }), (edits) => {
      const project = new Project(emptyContents(), () => undefined)
      const start = tableOf(
        ['a', 'b', 'c'].map((name) => ({ name, type: 'number', unit: '' })),
        [
          [3, 1, 'x'],
          [1, '', 2],
          [2, 2, 2],
        ],
      )
      project.commit(
        [added(itemSchema.parse({ id: 'd', kind: 'dataset', name: 'd', body: { block: 'start' } }))],
        new Map([['start', start]]),
      )
      const states = [snapshot(start)]
      for (const edit of edits) {
        try {
          project.edit('d', edit)
        } catch (error) {
          if (!(error instanceof Refusal)) throw error
        }
        if (project.contents.steps.length > states.length) states.push(snapshot(project.table('d')))
        expect(snapshot(project.table('d'))).toEqual(states.at(-1))
      }
      const reopened = new Project(readProject(serialize(project.contents), 'copy'), () => undefined)
      for (const state of states.toReversed()) {
        expect(snapshot(reopened.table('d'))).toEqual(state)
        reopened.undo()
      }
      expect(reopened.items).toEqual([])
      for (const state of states) {
        reopened.redo()
        expect(snapshot(reopened.table('d'))).toEqual(state)
      }
    }),
    { seed: 1, numRuns: 200 },
  )
})

test('sorting, filling down and restoring do what they say', async () => {
  const { call, add, rows, type, close } = openCommands()
  const { dataset } = await add(SEASON)
  const edit = (change) => call('table.edit', { dataset, edit: change })
  await type(dataset, 1, 1, '')
  await edit({ kind: 'sort', column: 1, descending: false })
  await edit({ kind: 'fillDown', row: 0, column: 2, rows: 3, columns: 1 })
  expect(await rows(dataset)).toEqual([
    ['4', '66', '11'],
    ['3', '70', '11'],
    ['1', '120', '11'],
    ['2', '', '10'],
  ])
  expect(await refusalOf(() => edit({ kind: 'cells', row: 0, column: 2, cells: [['1', '2']] }))).toContain(
    '1 column too wide',
  )
  await edit({ kind: 'restore', block: (await call('app.state')).project.items[0].body.block })
  expect((await rows(dataset)).join('\n')).toBe(SEASON.split('\n').slice(1, -1).join('\n'))
  close()
})

test('a renamed column keeps its role, and the history says what changed from what', async () => {
  const { call, add, type, close } = openCommands()
  const { dataset, analysis } = await add(SEASON)
  await call('item.save', {
    item: { ...analysis, body: { ...analysis.body, options: { ...analysis.body.options, method: 'ml' } } },
  })
  await type(dataset, 1, 1, '59')
  const { project } = await call('table.edit', {
    dataset,
    edit: { kind: 'changeColumn', column: 1, head: { name: 'crab', type: 'number', unit: 'kg' } },
  })
  expect(project.items[1].body.recipe.catch).toEqual(['crab'])
  expect((await call('history.list', { language: 'en' })).slice(1, 3).map(({ text }) => text)).toEqual([
    'Season — row 2, catch: 95 → 59',
    'Season — Method: Leslie → Maximum likelihood',
  ])
  expect((await call('history.undo')).project.items[1].body.recipe.catch).toEqual(['catch'])
  close()
})

test('deleting a dataset takes what needs it, and one undo brings all back', async () => {
  const { call, add, close } = openCommands()
  const { dataset, analysis } = await add(SEASON)
  const before = (await call('item.add', { kind: 'report', name: 'R', from: analysis.id, language: 'en' })).project
    .items
  expect((await call('item.delete', { id: dataset })).project.items).toEqual([])
  expect((await call('history.undo')).project.items).toEqual(before)
  close()
})

test('a duplicate has the edits so far, and goes its own way', async () => {
  const { call, add, rows, type, close } = openCommands()
  const { dataset } = await add(SEASON)
  await type(dataset, 0, 1, '1')
  const { id } = await call('item.duplicate', { id: dataset })
  await type(id, 1, 1, '2')
  expect([await rows(dataset), await rows(id)].map((table) => [table[0][1], table[1][1]])).toEqual([
    ['1', '95'],
    ['1', '2'],
  ])
  close()
})

test('an analysis is copied in from another project with its edited data, and clashes are shown', async () => {
  const [from, to] = [openCommands(), openCommands()]
  const theirs = await from.add(SEASON)
  await from.type(theirs.dataset, 0, 1, '130')
  await to.add(SEASON)
  const listed = await to.call('project.inspect', {
    name: 'theirs.fishdown',
    bytes: (await from.call('project.copy')).bytes,
  })
  expect(listed.map(({ clash }) => clash)).toEqual([true, true])
  const { project } = await to.call('project.copyIn', { ids: [theirs.analysis.id] })
  expect(project.items.map(({ name }) => name)).toEqual(['Season', 'Season', 'Season (2)', 'Season (2)'])
  expect((await to.rows(project.items[3].body.dataset))[0][1]).toBe('130')
  from.close()
  to.close()
})

test('appending shows the overlap first, and can leave it out', async () => {
  const { call, add, rows, close } = openCommands()
  const { dataset } = await add('date,catch,effort\n2024-05-01,120,10\n2024-05-02,95,10\n')
  await call('import.file', {
    name: 'next.csv',
    bytes: bytesOf('Catch;Date;Notes\n95,0;2024-05-02;\n7;2024-05-01;late slip\n70;2024-05-03;\n'),
  })
  expect(await call('import.overlap', { dataset })).toMatchObject({
    repeated: 1,
    sharedDates: ['2024-05-01'],
    newColumns: ['Notes'],
    missingColumns: ['effort'],
  })
  await call('import.append', { dataset, skipRepeated: true })
  expect((await rows(dataset)).slice(2)).toEqual([
    ['2024-05-01', '7', '', 'late slip'],
    ['2024-05-03', '70', '', ''],
  ])
  close()
})

test('a new pass column joins its analysis, and an appended file follows a renamed column', async () => {
  const { call, add, rows, close } = openCommands()
  const { dataset } = await add('site,pass1,pass2\nA,40,20\n')
  const edit = (kind, column, name) =>
    call('table.edit', { dataset, edit: { kind, column, head: { name, type: 'number', unit: '' } } })
  await edit('changeColumn', 1, 'first')
  expect((await edit('insertColumn', 3, 'Pass 3')).project.items[1].body.recipe.passes).toEqual([
    'first',
    'pass2',
    'Pass 3',
  ])
  await call('import.file', { name: 'next.csv', bytes: bytesOf('site,pass1,pass2\nB,30,9\n') })
  await call('import.append', { dataset, skipRepeated: true })
  expect((await rows(dataset))[1]).toEqual(['B', '30', '9', ''])
  close()
})

test('an exported dataset keeps text as text, and reads back the same', async () => {
  const { call, add, rows, close } = openCommands()
  const { dataset } = await add(
    'site,date,catch,offset\n=1+1,2024-05-01,1.5,-2\n@SUM(A1),2024-05-02,2,3\n"a;""b""",2024-05-03,3,4\n',
  )
  const sheet = xlsx.read((await call('table.export', { dataset, format: 'xlsx', language: 'en' })).bytes).Sheets.Sheet1
  expect([sheet.A2.t, sheet.A2.v, sheet.A2.f, sheet.C2.v]).toEqual(['s', '=1+1', undefined, 1.5])
  expect(
    Buffer.from((await call('table.export', { dataset, format: 'csv', language: 'fr' })).bytes).toString(),
  ).toContain("'=1+1;2024-05-01;1,5;-2")
  for (const [format, language] of [
    ['csv', 'en'],
    ['csv', 'fr'],
    ['xlsx', 'en'],
  ]) {
    const preview = await call('import.file', {
      name: 'back',
      bytes: new Uint8Array((await call('table.export', { dataset, format, language })).bytes),
    })
    expect(preview.rows.map(({ cells }) => cells)).toEqual(await rows(dataset))
  }
  close()
})

test('a long job reports its progress and can be cancelled', async () => {
  const { call, add, close } = openCommands()
  const { analysis } = await add(SEASON)
  const heavy = { ...analysis.body, options: { ...analysis.body.options, method: 'open', bootstrap: 200_000 } }
  const outcome = refusalOf(() =>
    call('analysis.view', { analysis: heavy, group: null, view: 'bootstrap', language: 'en' }, 'long'),
  )
  await expect.poll(() => call('job.progress', { job: 'long' })).toBeGreaterThan(0)
  await call('job.cancel', { job: 'long' })
  expect(await outcome).toBe('Cancelled.')
  close()
})

test('a new analysis of a table starts with the method that an import would', async () => {
  const { call, add, close } = openCommands()
  const { analysis, dataset } = await add('Site,Run 1,Run 2,Run 3\nMill,60,25,9\nFord,40,18,6')
  const { project, id } = await call('item.add', { kind: 'analysis', name: 'Again', from: dataset, language: 'en' })
  const { options } = project.items.find((item) => item.id === id).body
  expect([options, options.method]).toEqual([analysis.body.options, 'carle-strub'])
  close()
})
