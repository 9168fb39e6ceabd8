import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { ESTIMATORS } from '#shared/models/estimators/registry'
import { plainWords } from '#shared/present/blocks/words'
import { composeReport } from '#shared/present/report/compose'
import { fitRemarks, mainFigure, periodTable } from '#shared/present/views/fit-view'
import { headline, keyFacts, verdictNotice } from '#shared/present/views/summary'
import { analysisSchema, datasetSchema } from '#shared/project/items'
import { reportSchema } from '#shared/project/report-settings'
import { numberedSeries } from '#shared/reading/series/series'
import { translator } from '#shared/words/translator'
import { expectNear, fitOf, fitSeries, numbersIn } from '../../../support/fits'

const SEED = Number(process.env.FISHDOWN_SEED ?? 1)
const between = (min, max) => fc.double({ min, max, noNaN: true })
const SCALED = ['leslie', 'leslie-weighted', 'delury', 'ml', 'open']

/** A falling season in weights, with uneven effort and some noise. */
const falling = fc
  .array(fc.tuple(between(0.5, 2), between(0.9, 1.1)), { minLength: 6, maxLength: 14 })
  .map((periods) => {
    let stock = 1000 * Math.PI
    const catches = periods.map(([effort, noise], index) => {
      const caught = stock * (1 - Math.exp(-0.12 * effort * noise * (index % 2 ? 1.02 : 0.98)))
      stock -= caught
      return caught
    })
    return { catches, efforts: periods.map(([effort]) => effort) }
  })

function expectScaled(scaled, plain, factor) {
  for (const key of ['estimate', 'lower', 'upper']) {
    if (plain[key] === null) expect(scaled[key]).toBeNull()
    else expectNear(scaled[key], plain[key] * factor, 1e-3)
  }
}

test.each(SCALED)('%s: scaling the catch scales the stock and its limits, and leaves q', async (method) => {
  await fc.assert(
    fc.property(falling, between(1e-3, 1e6), ({ catches, efforts }, factor) => {
      const [plain, scaled] = [
        fitOf(catches, { method }, efforts),
        fitOf(
          catches.map((caught) => caught * factor),
          { method },
          efforts,
        ),
      ]
      expectScaled(scaled.n0, plain.n0, factor)
      expectNear(scaled.q.estimate, plain.q.estimate, 1e-3)
    }),
    { seed: SEED, numRuns: 40 },
  )
})

test.each(SCALED)('%s: scaling the effort divides q, and leaves the stock', async (method) => {
  await fc.assert(
    fc.property(falling, between(1e-3, 1e6), ({ catches, efforts }, factor) => {
      const [plain, scaled] = [
        fitOf(catches, { method }, efforts),
        fitOf(
          catches,
          { method },
          efforts.map((effort) => effort * factor),
        ),
      ]
      expectScaled(scaled.n0, plain.n0, 1)
      expectNear(scaled.q.estimate * factor, plain.q.estimate, 1e-3)
    }),
    { seed: SEED, numRuns: 40 },
  )
})

const amount = fc.oneof(
  fc.constant(0),
  fc.nat(5),
  fc.nat(500),
  fc.nat(1e9).map((count) => count * 1e5),
  between(1e-6, 1e6),
)
const period = (caught, effort) => fc.record({ caught, effort, dominant: fc.nat(500) })
const anySeason = fc.oneof(
  fc.array(period(fc.option(amount, { freq: 12 }), fc.option(amount, { freq: 12 })), { maxLength: 12 }),
  ...[fc.nat(3), fc.nat(300), fc.nat(1e9).map((count) => count * 1e5)].map((count) =>
    fc.array(period(count, fc.constant(1)), { maxLength: 6 }),
  ),
)

function seriesOf(rows) {
  const series = numberedSeries(rows.map(() => 0))
  rows.forEach(({ caught, effort, dominant }, index) =>
    Object.assign(series.periods[index], {
      catch: caught,
      effort: effort || (caught ? null : 0),
      cpue: caught !== null && effort ? caught / effort : null,
      dominantCatch: dominant,
    }),
  )
  return series
}

const anyOptions = fc.record({
  cumulative: fc.constantFrom('mid', 'start'),
  interval: fc.constantFrom('default', 'wald', 'robust'),
  level: fc.constantFrom(0.5, 0.95, 0.999),
  mortality: fc.constantFrom(0, 0.1, 'fit'),
  pulses: fc.constantFrom([], ['3']),
  errors: fc.constantFrom('lognormal', 'normal'),
  exponents: fc.constantFrom('1', '1', 'fit'),
  exclusions: fc.constantFrom([], [], [{ period: '2' }]),
  bootstrap: fc.constantFrom(0, 0, 3),
})

test.each(ESTIMATORS.map(({ id }) => id))(
  '%s never throws, hangs, or gives NaN or a negative stock, and its result can be put into words',
  async (method) => {
    await fc.assert(
      fc.property(anySeason, anyOptions, fc.constantFrom('en', 'fr'), (rows, options, language) => {
        const result = fitSeries(seriesOf(rows), { ...options, method })
        const { n0, remaining, totalCatch } = result
        const words = plainWords(translator(language))
        const blocks = [
          headline(words, result),
          keyFacts(words, result),
          verdictNotice(words.t, result),
          fitRemarks(words, result),
          periodTable(words, result),
          mainFigure(words, result),
        ]
        expect(numbersIn([result, blocks]).filter((value) => !Number.isFinite(value))).toEqual([])
        expect(JSON.stringify(blocks)).not.toMatch(/NaN|∞|undefined/)
        // Only a sample that caught nothing can have an estimate of none.
        expect(
          n0.estimate === null ? result.reason : n0.estimate > 0 || (n0.estimate === 0 && totalCatch === 0),
        ).toBeTruthy()
        expect(remaining.lower).toBeGreaterThanOrEqual(0)
        expect(n0.upper ?? Infinity).toBeGreaterThanOrEqual(n0.lower)
        if (options.interval !== 'wald' && method !== 'open') expect(n0.lower).toBeGreaterThanOrEqual(totalCatch)
      }),
      { seed: SEED, numRuns: method === 'open' ? 150 : 600 },
    )
  },
)

// The k-pass methods share all their parts, so one stands for them.
test.each([...ESTIMATORS.filter(({ equalEffort }) => !equalEffort).map(({ id }) => id), 'carle-strub'])(
  'a whole report by %s can be made of any seasons, with no NaN in it',
  async (method) => {
    const settings = reportSchema.parse({ analysis: 'a' })
    const provenance = {
      dataset: datasetSchema.parse({ block: 'b' }),
      name: 'Any',
      edits: [],
      through: null,
      command: '',
      version: '',
      today: '',
    }
    await fc.assert(
      fc.property(fc.array(anySeason, { minLength: 1, maxLength: 2 }), anyOptions, (seasons, options) => {
        const groups = seasons.map((rows, index) => ({
          ...seriesOf(rows),
          key: String(index),
          group: { year: String(2000 + index) },
        }))
        const beside = [
          { name: 'a', groups },
          { name: 'b', groups },
        ]
        const stocks = {
          groups,
          units: { stock: 'number', effort: '' },
          hasEffort: true,
          arePasses: false,
          species: beside,
          efforts: beside,
          warnings: [],
        }
        const analysis = analysisSchema.parse({
          dataset: 'd',
          options: { ...options, method },
          advice: { targetRate: 0.5, escapement: 100, area: 2 },
        })
        const { blocks } = composeReport({ stocks, analysis, settings, provenance, grounds: null, worksheet: null })
        expect(
          blocks.filter(
            (block) => !numbersIn(block).every(Number.isFinite) || /NaN|∞|undefined/.test(JSON.stringify(block)),
          ),
        ).toEqual([])
      }),
      { seed: SEED, numRuns: method === 'open' ? 25 : 120 },
    )
  },
)
