import { afterEach, beforeEach, expect, test } from 'vitest'
import { openCommands } from '../../support/commands'

const HEADER = 'Date,Area,Vessel,Catch (kg),Traps'
const ROWS = ['Outer Bank', 'Inner Bay'].flatMap((area, at) =>
  [900, 780, 690, 560, 500, 410].map((caught, day) => `2026-06-0${day + 1},${area},Mary,${caught + 100 * at},40`),
)
const csv = (...rows) => [HEADER, ...rows].join('\n')

let app, dataset, analysis
beforeEach(async () => {
  app = openCommands()
  ;({ dataset, analysis } = await app.add(csv(...ROWS)))
})
afterEach(() => app.close())

async function compare(text, choices = {}) {
  await app.call('import.file', { name: 'week.csv', bytes: new Uint8Array(Buffer.from(text)) })
  return app.call('import.compare', { dataset, choices })
}
async function merge(text, choices = {}) {
  const plan = await compare(text, choices)
  await app.call('import.merge', { dataset, choices })
  return plan
}
const lines = async () => (await app.rows(dataset)).map(String)
const edit = (change) => app.call('table.edit', { dataset, edit: change })
const present = async () => (await app.call('app.state')).project.items.find(({ id }) => id === analysis.id).body

test('a corrected row is shown old beside new, replaces its row, and is undone in one step', async () => {
  const [corrected, next] = ['2026-06-06,Outer Bank,Mary,440,40', '2026-06-07,Outer Bank,Mary,350,40']
  const plan = await merge(csv(ROWS[4], corrected, next))
  expect(plan).toMatchObject({ key: ['Date', 'Area', 'Vessel'], counts: { same: 1, changed: 1, added: 1 } })
  expect(plan.shown[0].cells[3]).toEqual({ before: '410', now: '440' })
  expect(await lines()).toEqual([...ROWS.with(5, corrected), next])
  expect((await app.call('history.list', { language: 'en' }))[0].text).toMatch(/week\.csv.*410 → 440/)
  await app.call('history.undo')
  expect(await lines()).toEqual(ROWS)
})

test.each([
  [{ changed: 'keep' }, []],
  [{ leftOut: [0] }, []],
  [{ changed: 'add' }, ['2026-06-06,Outer Bank,Mary,440,40']],
])('with %j the old row stays', async (choices, further) => {
  await merge(csv('2026-06-06,Outer Bank,Mary,440,40'), choices)
  expect(await lines()).toEqual([...ROWS, ...further])
})

test('columns are matched by role in any order, and weights are converted, rounding and all', async () => {
  const file = 'Boat;Pots;Landings (lb);Zone;Day\nMary;40;904;Outer Bank;2026-06-06\nMary;38;1000;Outer Bank;2026-06-07'
  expect((await compare(file)).columns.filter(({ open }) => open)).toMatchObject([{ from: 'Pots', to: 'Traps' }])
  const plan = await merge(file, { columns: [{ from: 'Pots', to: 'Traps' }] })
  expect(plan.columns.map(({ to }) => to)).toEqual(['Vessel', 'Traps', 'Catch (kg)', 'Area', 'Date'])
  expect(await lines()).toEqual([...ROWS, '2026-06-07,Outer Bank,Mary,453.59237,38'])
})

test('a column that may be in another unit is asked about, and the answer holds for the next file', async () => {
  const file = (day) => `Date,Area,Vessel,Landings,Traps\n2026-06-0${day},Outer Bank,Mary,300,40`
  expect((await compare(file(7))).columns[3]).toMatchObject({ to: 'Catch (kg)', open: true })
  await expect(app.call('import.merge', { dataset, choices: {} })).rejects.toThrow(/merge.open/)
  await merge(file(7), { columns: [{ from: 'Landings', to: 'Catch (kg)' }] })
  expect((await merge(file(8))).open).toBe(false)
  expect((await lines()).at(-1)).toBe('2026-06-08,Outer Bank,Mary,300,40')
})

test('a column that the user keeps apart stays out of the one whose name it shares', async () => {
  await merge('Date,Area,Vessel,Catch\n2026-06-07,Outer Bank,Mary,12', { columns: [{ from: 'Catch', to: null }] })
  expect((await lines()).at(-1)).toBe('2026-06-07,Outer Bank,Mary,,,12')
})

test('a misspelt name is asked about once, and its repeated row does not count twice', async () => {
  const file = csv(ROWS[5].replace('Bank', 'Bnak'), '2026-06-07,Cape Reef,Mary,70,4')
  expect(await compare(file)).toMatchObject({
    open: true,
    names: [
      { from: 'Outer Bnak', likeliest: 'Outer Bank', open: true },
      { from: 'Cape Reef', likeliest: null, open: false },
    ],
  })
  await merge(file, { names: [{ column: 'Area', from: 'Outer Bnak', to: 'Outer Bank' }] })
  await merge(csv('2026-06-07,outer bnak,Mary,350,40'))
  expect((await lines()).slice(12)).toEqual(['2026-06-07,Cape Reef,Mary,70,4', '2026-06-07,Outer Bank,Mary,350,40'])
})

test('a file that is sent again does not undo the corrections and deletions made since', async () => {
  await app.type(dataset, 0, 3, '950')
  await app.type(dataset, 1, 0, '2026-05-31')
  await edit({ kind: 'deleteRows', row: 2, rows: 1 })
  const mended = await lines()
  expect((await merge(csv(...ROWS))).counts).toMatchObject({ outdated: 3, same: 9, added: 0, changed: 0 })
  expect(await lines()).toEqual(mended)
  expect((await compare(csv(...ROWS), { takeOutdated: true })).counts).toMatchObject({ added: 2, changed: 1 })
})

test('where a row may be a further one as well as a correction, the user is asked', async () => {
  // A row with its correction below it.
  expect((await compare(csv(ROWS[5], '2026-06-06,Outer Bank,Mary,440,40'))).action).toBe(null)
  // A table with several hauls a day.
  ;({ dataset } = await app.add(csv(...ROWS, ...ROWS.map((row) => row.replace(/40$/, '35')))))
  expect((await compare(csv('2026-06-06,Outer Bank,Mary,440,35'))).action).toBe(null)
  await app.call('import.merge', { dataset, choices: { changed: 'replace' } })
  expect((await lines()).filter((line) => line.startsWith('2026-06-06,Outer'))).toEqual([
    ROWS[5],
    '2026-06-06,Outer Bank,Mary,440,35',
  ])
  // Another year's weeks, with nothing to say so.
  ;({ dataset } = await app.add('Week,Catch,Traps\n1,90,9\n2,70,9\n3,55,9'))
  expect((await compare('Week,Catch,Traps\n1,99,9\n2,75,9')).action).toBe(null)
})

test('minutes go into hours converted, and whole tonnes hide no correction', async () => {
  ;({ dataset } = await app.add('Date,Catch (kg),Effort (hours)\n2026-06-01,900,4\n2026-06-02,700,4'))
  await merge('Date,Catch (t),Minutes\n2026-06-01,1,240\n2026-06-03,1,90')
  expect(await lines()).toEqual(['2026-06-01,1000,4', '2026-06-02,700,4', '2026-06-03,1000,1.5'])
})

test('passes are matched under other headers, and a further pass is a change', async () => {
  ;({ dataset } = await app.add('Site,Pass 1,Pass 2,Pass 3\nAlder,50,22,9\nBirch,90,20,5'))
  await merge('Site,Run 1,Run 2,Run 3\nAlder,55,22,9\nBirch,90,20,5')
  await merge('Site,Pass 1,Pass 2,Pass 3,Pass 4\nBirch,90,20,5,14', { changed: 'replace' })
  expect(await lines()).toEqual(['Alder,55,22,9,', 'Birch,90,20,5,14'])
})

test.each([
  'Date,Area,Catch (kg),Traps\n2026-06-06,Outer Bank,300,35',
  `${HEADER},Haul\n2026-06-06,Outer Bank,Mary,300,35,2`,
  `${HEADER},Haul\n${ROWS[5]},2`,
])('no row is replaced unasked where only one side has a column that may tell them apart: %s', async (file) => {
  expect(await compare(file)).toMatchObject({ action: null, counts: { changed: 1 } })
})

test('a code that lost its zero is asked about, and is not taken for the same area', async () => {
  const rows = ['01', '02'].flatMap((area) => [90, 70, 55].map((n, day) => `2026-06-0${day + 1},${area},Mary,${n},9`))
  ;({ dataset } = await app.add(csv(...rows)))
  expect(await compare(csv('2026-06-03,1,Mary,58,9'))).toMatchObject({
    names: [{ from: '1', likeliest: '01', open: true }],
    counts: { changed: 0 },
  })
})

test('a name that was typed over, or that now stands for another place, is asked about', async () => {
  await edit({ kind: 'cells', row: 0, column: 2, cells: Array(12).fill(['FV Northern Dawn']) })
  expect((await compare(csv(ROWS[5]))).names).toMatchObject([
    { from: 'Mary', likeliest: 'FV Northern Dawn', open: true },
  ])
  await edit({ kind: 'replace', column: 1, from: 'Outer Bank', to: 'Far Bank' })
  await edit({ kind: 'replace', column: 1, from: 'Inner Bay', to: 'Outer Bank' })
  expect((await compare(csv(ROWS[5]))).names[0]).toMatchObject({
    from: 'Outer Bank',
    likeliest: 'Far Bank',
    open: true,
  })
})

test('two equal new hauls both count, and a row that a whole season’s file lacks is pointed out', async () => {
  const haul = '2026-06-07,Outer Bank,Mary,350,40'
  expect(await compare(csv(...ROWS.slice(1), haul, haul))).toMatchObject({
    counts: { added: 2, clashing: 2, absent: 1 },
    absentRows: [1],
  })
})

test('rows that stand twice are removed by their remedy', async () => {
  const twice = ROWS.slice(4, 8).map((row) => row.split(','))
  await edit({ kind: 'cells', row: 12, column: 0, cells: twice })
  const findings = async () =>
    (await app.call('analysis.fit', { analysis: await present(), group: null })).result.verdict.findings
  await edit((await findings()).flatMap(({ remedies = [] }) => remedies).find(({ kind }) => kind === 'dropRows'))
  expect(await lines()).toEqual(ROWS)
  expect((await findings()).map(({ wording }) => wording)).not.toContain('repeated-rows')
})

async function setRules() {
  const body = await present()
  const options = {
    ...body.options,
    windows: [{ group: 'outer bank', from: '2026-06-02', to: null }],
    exclusions: [{ group: 'outer bank', period: '2026-06-04', reason: 'Gale' }],
    priorGroup: 'Outer Bank',
  }
  const areas = [
    { key: 'outer bank', lastQuota: 3000, escapement: 1500, targetRate: 0.4 },
    { key: 'inner bay', lastQuota: 2000, targetRate: 0.3 },
  ]
  const recipe = { ...body.recipe, filters: [{ column: 'Area', values: ['Outer Bank', 'Inner Bay'], keep: true }] }
  await app.call('item.save', { item: { ...analysis, body: { ...body, recipe, options, advice: { areas } } } })
}

test.each([
  ['Replace', { kind: 'replace', column: 1, from: 'Outer Bank', to: 'Banquereau' }],
  ['a paste', { kind: 'cells', row: 0, column: 1, cells: Array(6).fill(['Banquereau']) }],
])('an area that is renamed by %s keeps its rules, window, exclusions, survey and filter', async (_, renaming) => {
  await setRules()
  const before = await present()
  await edit(renaming)
  const renamed = JSON.stringify(before).replaceAll('outer bank', 'banquereau').replaceAll('Outer Bank', 'Banquereau')
  const expected = JSON.parse(renamed)
  expect(await present()).toEqual({ ...expected, options: { ...expected.options, priorGroup: 'banquereau' } })
  await app.call('history.undo')
  expect(await present()).toEqual(before)
})

test('later files follow a renamed area, through a renaming of its column too', async () => {
  await edit({ kind: 'replace', column: 1, from: 'Outer Bank', to: 'Banquereau' })
  await edit({ kind: 'changeColumn', column: 1, head: { name: 'Bed', type: 'text', unit: '' } })
  await edit({ kind: 'replace', column: 1, from: 'Banquereau', to: 'Bed 4' })
  await merge(csv(ROWS[5], '2026-06-07,Outer Bank,Mary,350,40'))
  expect((await lines()).slice(12)).toEqual(['2026-06-07,Bed 4,Mary,350,40'])
})

test('areas that become one add up their quotas, and keep the rate of the one whose name stays', async () => {
  await setRules()
  await edit({ kind: 'replace', column: 1, from: 'Outer Bank', to: 'Inner Bay' })
  const { areas } = (await present()).advice
  expect(areas).toMatchObject([{ key: 'inner bay', lastQuota: 5000, escapement: 1500, targetRate: 0.3 }])
})

test('mending a stray name that a filter left out does not leave out its whole area', async () => {
  await app.type(dataset, 0, 1, 'Outer Bnak')
  const body = await present()
  const filters = [{ column: 'Area', values: ['Outer Bnak'], keep: false }]
  await app.call('item.save', { item: { ...analysis, body: { ...body, recipe: { ...body.recipe, filters } } } })
  await app.type(dataset, 0, 1, 'Outer Bank')
  const { series } = await app.call('analysis.fit', { analysis: await present(), group: 'outer bank' })
  expect([series.key, series.periods.length]).toEqual(['outer bank', 6])
})

test('a label is renamed in its own place of a key, beside a year and a label that is spelt alike', async () => {
  const rows = [2025, 2026].flatMap((year) =>
    ['1,1', '1,2', '2,1'].flatMap((labels) => [90, 70, 55].map((n, week) => `${year},${labels},${week + 1},${n},9`)),
  )
  ;({ dataset, analysis } = await app.add(['Year,Zone,Species,Week,Catch,Traps', ...rows].join('\n')))
  const body = {
    ...analysis.body,
    recipe: { ...analysis.body.recipe, by: ['Year', 'Zone', 'Species'] },
    options: { windows: [{ group: '2026\u001f1\u001f1', from: '2', to: null }] },
    advice: { areas: ['1\u001f1', '2\u001f1'].map((key) => ({ key, lastQuota: 5 })) },
  }
  await app.call('item.save', { item: { ...analysis, body } })
  await edit({ kind: 'replace', column: 1, from: '1', to: '7' })
  const { options, advice } = await present()
  expect([options.windows[0].group, ...advice.areas.map(({ key }) => key)]).toEqual([
    '2026\u001f7\u001f1',
    '7\u001f1',
    '2\u001f1',
  ])
})
