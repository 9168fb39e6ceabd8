import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { sumOf } from '#shared/maths/summaries'
import { asApp } from '../../../support/readings'

const LOGBOOK_HEADERS = [
  ['Week', 'Vessel', 'Catch (kg)', 'Pots hauled'],
  ['Semaine', 'Navire', 'Prises (kg)', 'Casiers levés'],
  ['SEMANA', 'BARCO', 'CAPTURA_KG', 'ESFUERZO'],
  ['semana', 'embarcação', 'capturaKg', 'esforço'],
  ['Woche', 'Kutter', 'Fangmenge (kg)', 'Aufwand'],
]
const PASS_HEADERS = [
  ['Pass', 'Site', 'Count'],
  ['Passage', 'Station', 'Effectif'],
  ['PASADA', 'TRAMO', 'INDIVIDUOS'],
  ['passagem', 'trecho', 'peixes'],
  ['Durchgang', 'Probestelle', 'Anzahl'],
]
const NAMES = ['Tern', 'Gull', 'Skua']

/** Simulated rows of two or three vessels, whose rates fall together. */
const logbooks = fc
  .array(
    fc.array(fc.record({ pots: fc.integer({ min: 20, max: 60 }), luck: fc.integer({ min: 92, max: 108 }) }), {
      minLength: 2,
      maxLength: 3,
    }),
    { minLength: 6, maxLength: 12 },
  )
  .map((weeks) => ({
    headers: LOGBOOK_HEADERS,
    rows: weeks.flatMap((trips, week) =>
      trips.map(({ pots, luck }, at) => [week + 1, NAMES[at], Math.round(pots * luck * 0.1 * 0.88 ** week), pots]),
    ),
  }))
const surveys = fc
  .array(fc.record({ first: fc.integer({ min: 40, max: 300 }), left: fc.integer({ min: 25, max: 55 }) }), {
    minLength: 2,
    maxLength: 3,
  })
  .map((sites) => ({
    headers: PASS_HEADERS,
    rows: [0, 1, 2].flatMap((pass) =>
      sites.map(({ first, left }, at) => [pass + 1, NAMES[at], Math.round(first * (left / 100) ** pass)]),
    ),
  }))
const tables = fc.oneof(logbooks, surveys)

/** Each group's estimate, and whether a doubt about the data reached its verdict. */
async function outcome(headers, rows) {
  const read = await asApp([headers, ...rows])
  return {
    estimates: read
      .fits()
      .map(({ n0 }) => Number(n0.estimate?.toPrecision(9)))
      .sort((a, b) => a - b),
    doubted: read.doubts.some(({ grade }) => grade !== 'acceptable'),
  }
}

const holds = (property) => fc.assert(property, { numRuns: 60, seed: 20261221 })

test('the headers’ language leaves the estimate as it was', () =>
  holds(
    fc.asyncProperty(tables, fc.integer({ min: 1, max: 4 }), async ({ headers, rows }, language) => {
      expect(await outcome(headers[language], rows)).toEqual(await outcome(headers[0], rows))
    }),
  ))

test('the order of the rows leaves the estimate as it was', () =>
  holds(
    fc.asyncProperty(
      tables.chain((table) =>
        fc.tuple(fc.constant(table), fc.shuffledSubarray(table.rows, { minLength: table.rows.length })),
      ),
      async ([{ headers, rows }, shuffled]) => {
        expect(await outcome(headers[0], shuffled)).toEqual(await outcome(headers[0], rows))
      },
    ),
  ))

test('subtotals under any name leave the estimate as it was, or raise a finding', () =>
  holds(
    fc.asyncProperty(
      tables,
      fc.constantFrom('Total', 'Fleet', 'Alle', '小計', 'Zz', ''),
      fc.boolean(),
      fc.boolean(),
      async ({ headers, rows }, name, above, grand) => {
        const sums = (part) => part[0].slice(2).map((_, at) => sumOf(part, (row) => row[at + 2]))
        const totalled = [...new Set(rows.map(([period]) => period))].flatMap((period) => {
          const part = rows.filter((row) => row[0] === period)
          const total = [period, name, ...sums(part)]
          return above ? [total, ...part] : [...part, total]
        })
        const after = await outcome(headers[0], [...totalled, ...(grand ? [['', name, ...sums(rows)]] : [])])
        const before = await outcome(headers[0], rows)
        expect(before.doubted).toBe(false)
        if (!after.doubted) expect(after.estimates).toEqual(before.estimates)
      },
    ),
  ))
