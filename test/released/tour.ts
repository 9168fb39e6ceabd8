import saved from '../fixtures/format-1-full.json'
import { LOGBOOK } from './inputs'

export const VIEWS = ['groups', 'compare', 'bootstrap', 'evidence', 'stress', 'efforts', 'seasons', 'advice']

/** An item of the fixture, spelt whole as the release spells it. */
export const itemNamed = (name) => saved.items.find((item) => item.name === name)

const SIMULATOR = {
  stock: 1000,
  q: 0.1,
  periods: 10,
  noise: 0.1,
  step: 0.2,
  drift: 2.5,
  recruits: 0.2,
  mixed: 2,
  vessels: 20,
  patches: 60,
  contrast: 3,
  leaveAt: 0.6,
  mortality: 0.06,
  inshore: 0.2,
  inRate: 0.01,
  inStart: 0,
  inDuration: 6,
  outRate: 0.01,
  outStart: 12,
  outDuration: 16,
  response: 0.5,
}

const POINTS = [
  { x: 0, y: 2, id: '1', label: 'One' },
  { x: 1, y: 1 },
]
const CHART = {
  x: { label: 'X', min: 0, max: 2 },
  y: { label: 'Y' },
  aspect: 0.5,
  layers: [
    { kind: 'points', name: 'Used', ink: 'accent', shape: 'circle', hollow: false, points: POINTS },
    { kind: 'line', ink: 'second', dashed: true, points: POINTS },
    { kind: 'band', ink: 'muted', points: POINTS.map(({ x, y }) => ({ x, low: y - 1, high: y + 1 })) },
    { kind: 'ranges', ink: 'third', ranges: [{ at: 1, low: 0, high: null }] },
    { kind: 'flags', flags: [{ x: 1, label: 'Pulse', strong: true }] },
  ],
}

const file = (name, text) => ({ name, bytes: new Uint8Array(Buffer.from(text)) })

/** Calls every command on a copy of the fixture, and gives the replies under the names of their shapes. */
export async function tour(app) {
  const replies = {}
  async function call(label, args = {}) {
    const [name] = label.split(' ')
    const reply = await app.invoke({ name, args, job: 'job' })
    if (!reply.ok) throw new Error(`${label} was refused: ${JSON.stringify(reply.reason)}`)
    return (replies[label] = reply.value)
  }
  const language = 'en'
  const weekly = itemNamed('Weekly')
  const { dataset, recipe } = weekly.body
  const settings = itemNamed('Report').body
  const of = (name) => ({ analysis: itemNamed(name).body, group: null })

  const { project } = await call('app.state')
  await call('app.settings', { settings: { language: 'fr', theme: 'dark', shown: weekly.id } })
  await call('job.progress', { job: 'none' })
  await call('job.cancel', { job: 'none' })

  await call('analysis.fit', { analysis: weekly.body, group: '2024' })
  for (const name of ['Open', 'Passes', 'Tagged', 'Second tables']) await call(`analysis.fit ${name}`, of(name))
  const open = itemNamed('Fitted mortality').body
  const withOptions = (options) => ({ analysis: { ...open, options: { ...open.options, ...options } }, group: null })
  await call('analysis.fit with findings', withOptions({ method: 'leslie', mortality: 0 }))
  await call('analysis.details', withOptions({}))
  for (const view of VIEWS) await call(`analysis.view ${view}`, { ...of('Weekly'), view, language })
  await call('analysis.map', { analysis: weekly.body })
  await call('worksheet.view', { sheet: itemNamed('Worksheet').body, language })
  await call('report.preview', { settings: { ...settings, sections: ['fit'], worksheet: null } })
  await call('report.export', { settings: { ...settings, sections: [], worksheet: null }, name: 'R', format: 'html' })
  for (const format of ['svg', 'png'])
    await call(`chart.export ${format}`, { chart: CHART, name: 'C', format, language })

  await call('table.rows', { dataset, from: 1, count: 2 })
  await call('table.find', { dataset, text: 'SIM-2', row: 0, column: 0 })
  await call('table.values', { dataset, column: 'Vessel' })
  for (const format of ['csv', 'xlsx']) await call(`table.export ${format}`, { dataset, format, language })

  await call('import.example', { example: 'pathfinder', language })
  await call('import.file unclear', file('Unclear.csv', 'Date,Catch\n01/02/2024,9\n02/01/2024,5\n03/01/2024,2\n'))
  await call('import.file', file('Logbook.csv', LOGBOOK))
  await call('import.reread', {
    options: { headerLine: 1, encoding: 'utf-8', separator: ',', decimal: '.', dateOrder: 'ymd' },
  })
  await call('import.check', { recipe })
  await call('import.overlap', { dataset })
  await call('import.accept', { name: 'Again', recipe, like: weekly.id })
  await call('import.file', file('Logbook.csv', LOGBOOK))
  await call('import.append', { dataset, skipRepeated: false })
  await call('analysis.quality', { analysis: weekly.body })

  const head = { name: 'Catch', type: 'number', unit: 'kg' }
  const typed = await call('table.new', {
    name: 'Typed again',
    heads: [head],
    recipe: { ...itemNamed('Passes').body.recipe, passes: [], by: [], catch: ['Catch'] },
    method: 'delury',
  })
  const sheet = typed.project.items.find(({ id }) => id === typed.id).body.dataset
  const { block, source } = itemNamed('Simulated landings').body
  for (const edit of [
    { kind: 'cells', row: 0, column: 0, cells: [['9'], ['5'], ['2']] },
    { kind: 'fillDown', row: 0, column: 0, rows: 2, columns: 1 },
    { kind: 'clear', row: 0, column: 0, rows: 1, columns: 1 },
    { kind: 'insertRows', row: 0, rows: 1 },
    { kind: 'deleteRows', row: 0, rows: 2 },
    { kind: 'insertColumn', column: 1, head: { name: 'Note', type: 'text', unit: '' } },
    { kind: 'changeColumn', column: 1, head: { name: 'Date', type: 'date', unit: '' } },
    { kind: 'deleteColumn', column: 1 },
    { kind: 'sort', column: 0, descending: true },
    { kind: 'append', block, source },
    { kind: 'restore', block },
  ])
    await call('table.edit', { dataset: sheet, edit })

  const simulation = { scenario: 'standard', settings: SIMULATOR, seed: 3 }
  await call('simulator.replicate', { ...simulation, replicates: 10 })
  await call('simulator.save', { ...simulation, language })

  for (const item of saved.items) await call('item.save', { item: { ...item, name: `${item.name} 2` } })
  for (const [kind, from] of Object.entries({ analysis: dataset, report: weekly.id, worksheet: null }))
    await call('item.add', { kind, name: 'Added', from, language })
  await call('item.delete', { id: (await call('item.duplicate', { id: weekly.id })).id })
  await call('history.undo')
  await call('history.redo')
  const [{ seq }] = await call('history.list', { language })
  await call('history.explain', { seq, reason: 'Made twice' })

  const { bytes } = await call('project.copy')
  await call('project.close')
  await call('project.open', { path: project.path, takeOver: false })
  const [backup] = await call('project.backups')
  await call('project.restore', { backup: backup.name })
  await call('project.rename', { name: 'Renamed' })
  await call('project.moveOn')
  await call('project.choose')
  await call('project.receive', { name: 'Received.fishdown', bytes })
  await call('project.new', { name: 'New' })
  await call('project.inspect', { name: 'Other.fishdown', bytes })
  await call('project.copyIn', { ids: [weekly.id] })
  return replies
}
