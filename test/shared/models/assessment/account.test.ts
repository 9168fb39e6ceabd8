import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { resultJson } from '#shared/api/json/result-json'
import { Outcome } from '#shared/jobs/outcome'
import { sumOf } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { estimatorOf, ESTIMATORS } from '#shared/models/estimators/registry'
import { composeReport } from '#shared/present/report/compose'
import { viewBlocks } from '#shared/present/views/analysis-views'
import { analysisSchema, datasetSchema } from '#shared/project/items'
import { reportSchema } from '#shared/project/report-settings'
import { english, expectNear, numbersIn, stocksOf } from '../../../support/fits'
import { advisedOn } from '../../../support/seasons'

const SEED = Number(process.env.FISHDOWN_SEED ?? 1)
const between = (min, max) => fc.double({ min, max, noNaN: true })

/** Whole catches that mostly fall, with now and then a jump, a zero or a gap in the days. */
const season = fc.record({
  size: fc.constantFrom(30, 400, 90_000),
  fall: between(0.6, 1.02),
  days: fc.array(
    fc.tuple(between(0.85, 1.15), fc.constantFrom(...Array(14).fill(1), 0, 3), fc.constantFrom(...Array(9).fill(1), 2)),
    { minLength: 2, maxLength: 12 },
  ),
})
const place = fc.option(fc.integer({ min: 1, max: 12 }).map(String))
const choices = fc.record({
  from: fc.constantFrom(null, null, '2', '4'),
  to: fc.constantFrom(null, null, '4', '7', '9'),
  exclusions: place.map((period) => (period ? [{ period }] : [])),
  interval: fc.constantFrom('default', 'default', 'wald'),
  cumulative: fc.constantFrom('mid', 'start'),
  mortality: fc.constantFrom(0, 0.1, 0.5, 'fit'),
  pulses: fc.constantFrom([], [], ['6']),
  errors: fc.constantFrom('lognormal', 'normal'),
})

function rowsOf({ size, fall, days }) {
  let day = 0
  return days.map(([noise, factor, step], at) => [
    (day += step),
    Math.round(size * fall ** at * noise * factor),
    Math.round(size * 0.7 ** at),
  ])
}

const intervalsIn = (value) =>
  typeof value !== 'object' || value === null
    ? []
    : [...('lower' in value && 'estimate' in value ? [value] : []), ...Object.values(value).flatMap(intervalsIn)]
const outside = (value) =>
  intervalsIn(value).filter(
    ({ estimate, lower, upper }) => !(lower <= (estimate ?? lower) && (estimate ?? lower) <= (upper ?? Infinity)),
  )

test.each(ESTIMATORS.map(({ id }) => id))(
  '%s: the account adds up, estimates lie between their limits, and the advice is safe',
  async (method) => {
    let estimated = 0
    await fc.assert(
      fc.asyncProperty(season, choices, fc.constantFrom(0.3, { share: 0.4 }), async (drawn, chosen, threshold) => {
        const rows = rowsOf(drawn).slice(
          0,
          estimatorOf(method).equalEffort
            ? Math.max(estimatorOf(method).fewestPeriods, drawn.days.length % 5)
            : undefined,
        )
        const csv = [
          'Day,Catch,Effort,Rival',
          ...rows.map(([day, caught, rival]) => `${day},${caught},1,${rival}`),
        ].join('\n')
        const rules = {
          targetRate: 0.6,
          escapement: threshold.share ? threshold : threshold * drawn.size,
          catchOptions: [50 * drawn.size],
        }
        const { result, ...advice } = (
          await advisedOn(csv, { catch: ['Catch'], dominant: 'Rival' }, rules, { ...chosen, method })
        ).advice
        const {
          opening,
          arrivals,
          deaths,
          left,
          catchBefore,
          catchInWindow,
          catchAfter,
          caught,
          exploitation,
          available,
        } = result.account
        expect([catchBefore + catchInWindow + catchAfter, caught]).toEqual([
          caught,
          sumOf(rows, ([, amount]) => amount),
        ])
        expect(outside([result.account, advice])).toEqual([])
        expect(
          numbersIn([result.account, advice.outlook]).filter((value) => !(value >= 0 && value < Infinity)),
        ).toEqual([])
        expect(exploitation.upper).toBeLessThanOrEqual(1)
        expect(advice.advised?.quota ?? 0).toBeLessThanOrEqual(available.lower)
        if (opening.estimate === null) return
        estimated++
        expectNear(deaths.estimate + caught + left.estimate, opening.estimate + arrivals.estimate, 1e-9)
      }),
      { seed: SEED, numRuns: method === 'open' ? 40 : 80 },
    )
    expect(estimated).toBeGreaterThan(5)
  },
)

const PROVENANCE = {
  dataset: datasetSchema.parse({ block: 'b' }),
  name: 'Any',
  edits: [],
  through: null,
  command: '',
  version: '',
  today: '',
}
const QUANTITIES = {
  'Starting stock': 'opening',
  'Stock remaining': 'left',
  'Share caught': 'exploitation',
  'Exploitation rate': 'exploitation',
}

/** Every number that a table gives under one of the account's names, with the group that its row is of. */
function statedIn(blocks, groupOf) {
  return blocks.flatMap((block) =>
    block.kind !== 'table' || /by method|Catch options|carried forward/.test(block.caption)
      ? []
      : block.rows.flatMap((row, at) => {
          const key = groupOf(block, row, at)
          const named = [...block.columns.map((title, column) => [title, row[column]]), [String(row[0]), row[1]]]
          return named.flatMap(([title, cell]) => {
            const quantity = QUANTITIES[title.replace(/ \(.*/, '')]
            return key !== undefined && quantity && typeof cell?.value === 'number'
              ? [{ key, quantity, value: cell.value, where: block.caption }]
              : []
          })
        }),
  )
}

test.each(['leslie', 'delury', 'ml', 'open'])(
  '%s: a quantity has one value on every screen and in the report',
  async (method) => {
    let compared = 0
    await fc.assert(
      fc.asyncProperty(
        fc.array(season, { minLength: 4, maxLength: 4 }),
        choices,
        fc.constantFrom('t', 'kg', 'lb'),
        async (seasons, chosen, unit) => {
          const lines = seasons.flatMap((one, at) =>
            rowsOf(one).map(([day, caught]) => `${at < 2 ? 'North' : 'South'},${2020 + (at % 2)},${day},${caught},1`),
          )
          const stocks = await stocksOf(['Area,Year,Day,Catch (kg),Effort', ...lines].join('\n'), {
            by: ['Area', 'Year'],
            unit,
          })
          const windows = [{ group: stocks.groups[3].key, from: '2', to: '10' }]
          const analysis = analysisSchema.parse({
            dataset: '',
            options: { ...chosen, mortality: 0.1, method, windows },
            advice: { targetRate: 0.55 },
          })
          const results = new Map(stocks.groups.map((series) => [series.key, assess(series, analysis.options)]))
          const latest = { North: stocks.groups[1].key, South: stocks.groups[3].key }
          const screens = ['groups', 'seasons', 'advice'].flatMap((view) =>
            viewBlocks(view, 'en', { outcome: new Outcome(stocks, analysis), series: stocks.groups[3] }),
          )
          const report = composeReport({
            stocks,
            analysis,
            settings: reportSchema.parse({ analysis: '' }),
            provenance: PROVENANCE,
            grounds: null,
            worksheet: null,
          })
          const stated = [
            ...statedIn(
              screens,
              (block, row, at) =>
                block.ids?.[at] ?? (block.caption.includes('account') ? latest.South : latest[row[0]]),
            ),
            ...statedIn(report.blocks, (block, row, at) => block.ids?.[at] ?? latest[row[0]]),
            ...statedIn([report.results], (_, __, at) => stocks.groups[at].key),
          ]
          compared += stated.length
          expect(
            stated.filter(({ key, quantity, value }) => value !== results.get(key).account[quantity].estimate),
          ).toEqual([])
          for (const result of results.values())
            expect(resultJson(english, result)).toMatchObject({
              remaining: result.account.left,
              exploitationRate: result.account.exploitation.estimate,
            })
        },
      ),
      { seed: SEED, numRuns: method === 'open' ? 5 : 15 },
    )
    expect(compared).toBeGreaterThan(30)
  },
)
