// A simulated season is kept twice: as plain rows and rules here, and in a project that gets them the way an office would.
import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { dayOf, isoDate } from '#shared/table/calendar'
import { openCommands } from '../../support/commands'

const AREAS = ['Outer Bank', 'Inner Bay', 'Cape Reef']
const VESSELS = ['Mary Ellen', 'Northern Dawn']
const FILES = [
  { header: 'Date,Area,Vessel,Catch (kg),Traps', line: (r, area) => [r.date, area, r.vessel, r.kg, r.traps] },
  { header: 'Boat,Traps,Landings (t),Zone,Day', line: (r, area) => [r.vessel, r.traps, r.kg / 1000, area, r.date] },
]
const fileOf = ({ header, line }, rows, nameOf) => [header, ...rows.map((row) => line(row, nameOf(row)))].join('\n')
const misspelt = (name) => name.slice(0, -2) + name.at(-1) + name.at(-2)

test.each(indices(8))('after a season of changes, the advice is that of one clean import: seed %i', async (seed) => {
  const random = seededRandom(seed + 1)
  const pick = (list) => list[Math.floor(list.length * random.uniform())]
  const rowsOfDay = (day) =>
    AREAS.flatMap((_, area) =>
      VESSELS.map((vessel) => ({
        date: isoDate(dayOf('2026-06-01') + day),
        area,
        vessel,
        traps: 40 + Math.floor(20 * random.uniform()),
      })),
    ).map((row) => ({ ...row, kg: Math.round(row.traps * 30 * Math.exp(-day / 14) * random.lognormal(0.05)) }))
  const withRules = (body, { names }) => {
    const keys = names.map((name) => name.toLowerCase())
    const areas = keys.map((key, at) => ({ key, targetRate: 0.3 + at / 10, lastQuota: 9000 + 1000 * at }))
    return {
      ...body,
      recipe: { ...body.recipe, job: 'fishery' },
      options: { ...body.options, windows: [{ group: keys[1], from: '2026-06-02', to: null }] },
      advice: { ...body.advice, areas },
    }
  }
  const adviceOn = (app, analysis) =>
    app.call('analysis.view', { analysis, group: null, view: 'advice', language: 'en' })

  let app = openCommands()
  let truth = { rows: indices(6).flatMap(rowsOfDay), names: AREAS, days: 6 }
  const { dataset, analysis, path } = await app.add(fileOf(FILES[0], truth.rows, ({ area }) => AREAS[area]))
  await app.call('item.save', { item: { ...analysis, body: withRules(analysis.body, truth) } })
  const present = async () => (await app.call('app.state')).project.items.find(({ id }) => id === analysis.id)
  const edit = (change) => app.call('table.edit', { dataset, edit: change })
  const corrected = (row) => ({ ...row, kg: row.kg + 1 + Math.floor(30 * random.uniform()) })

  const changes = {
    // The office's files keep the first names, whatever the project now calls the areas.
    async merge() {
      const at = Math.floor(truth.rows.length * random.uniform())
      const [rows, fresh] = [truth.rows.with(at, corrected(truth.rows[at])), rowsOfDay(truth.days)]
      const slip = pick(fresh)
      const sent = [...rows.filter((_, row) => row === at || row >= rows.length - 9), ...fresh]
      const text = fileOf(pick(FILES), sent, (row) =>
        row === slip ? misspelt(truth.names[row.area]) : AREAS[row.area],
      )
      await app.call('import.file', { name: 'week.csv', bytes: new Uint8Array(Buffer.from(text)) })
      const asked = (await app.call('import.compare', { dataset, choices: {} })).names.filter(({ open }) => open)
      const names = asked.map(({ column, from, likeliest }) => ({ column, from, to: likeliest }))
      await app.call('import.merge', { dataset, choices: { names } })
      return { rows: [...rows, ...fresh], days: truth.days + 1 }
    },
    async rename(turn) {
      const area = pick(indices(3))
      const to = `${['Eastern', 'Middle', 'Far'][area]} ${turn} Ground`
      await edit({ kind: 'replace', column: 1, from: truth.names[area], to })
      return { names: truth.names.with(area, to) }
    },
    async paste() {
      const row = Math.floor((truth.rows.length - 1) * random.uniform())
      const pasted = truth.rows.slice(row, row + 2).map(corrected)
      await edit({ kind: 'cells', row, column: 3, cells: pasted.map(({ kg, traps }) => [kg, traps].map(String)) })
      return { rows: truth.rows.toSpliced(row, 2, ...pasted) }
    },
  }
  const past = []
  for (const turn of indices(30)) {
    const what = pick(['merge', 'merge', 'merge', 'rename', 'paste', 'undo', 'restart'])
    if (what === 'restart') {
      app.close()
      app = openCommands(app.home, path)
    } else if (what !== 'undo') {
      past.push(truth)
      truth = { ...truth, ...(await changes[what](turn)) }
    } else if (past.length > 0) {
      await app.call('history.undo')
      truth = past.pop()
    }
    // Asking after every change would show a fit that was kept when it should not have been.
    await adviceOn(app, (await present()).body)
  }

  const clean = openCommands()
  const once = await clean.add(fileOf(FILES[0], truth.rows, ({ area }) => truth.names[area]))
  expect(await app.rows(dataset)).toEqual(await clean.rows(once.dataset))
  const advice = await adviceOn(clean, withRules(once.analysis.body, truth))
  expect(JSON.stringify(advice)).toMatch(/Catch no more than/)
  expect(await adviceOn(app, (await present()).body)).toEqual(advice)
  for (const one of [app, clean]) one.close()
})
