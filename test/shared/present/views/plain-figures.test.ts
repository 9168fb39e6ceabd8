import { expect, test } from 'vitest'
import { importTable } from '#main/import/import-table'
import { cellText } from '#shared/present/blocks/blocks'
import { wordsFor } from '#shared/present/blocks/words'
import { fitRemarks, periodTable } from '#shared/present/views/fit-view'
import { headline } from '#shared/present/views/summary'
import { describeChange } from '#shared/project/describe-change'
import { EXAMPLE_IDS, exampleOf } from '#shared/project/examples/examples'
import { itemSchema } from '#shared/project/items'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { calendarPeriod } from '#shared/table/calendar'
import { weekStart } from '#shared/words/week-labels'
import { english, fitSeries, stocksOf } from '../../../support/fits'

test('every week’s label gives back its first day', () => {
  for (let day = 18_000; day < 21_000; day++)
    for (const { label, day: first } of ['week', 'standard-week'].map((unit) => calendarPeriod(day, unit)))
      expect(weekStart(label)).toBe(first)
})

test('a logbook in tonnes reads in dates, three digits and kilograms per trap', async () => {
  const stocks = await stocksOf(exampleOf('logbook').csv(), exampleOf('logbook').recipe)
  const [words, result] = [wordsFor(english, stocks), fitSeries(stocks.groups[1])]
  const { columns, rows } = periodTable(words, result)
  expect(columns.slice(0, 4)).toEqual(['Week of', 'Catch (t)', 'Effort (trap hauls)', 'Catch rate (kg / trap hauls)'])
  expect(rows[0][3].value).toBeCloseTo(1000 * result.periods[0].cpue)
  expect(rows[0].slice(0, 2).map((cell) => cellText(english, cell))).toEqual([
    '15 Apr 2024',
    expect.stringMatching(/^\d\d\.\d$/),
  ])
  expect(fitRemarks(words, result)[0].items[0]).toMatch(/the catch was 590\st/)
})

test.each([
  ['Catch (baskets)', '', {}, 'baskets'],
  ['Prises_paniers', '', {}, 'paniers'],
  ['Catch', ' boxes', {}, 'boxes'],
  ['Catch', '', { unitName: 'creels' }, 'creels'],
  ['Catch (kg in boxes)', '', {}, 'kg'],
  ['Catch (baskets)', '', { unit: 'fish' }, 'fish'],
])('under “%s”, with cells in “%s” and %o, the stock is in %s', async (header, suffix, given, unit) => {
  const rows = [90, 72, 58, 47, 37, 30].map((caught, day) => `${day + 1},${caught}${suffix},10`)
  const stocks = await stocksOf([`Day,${header},Effort`, ...rows].join('\n'), given)
  expect(headline(wordsFor(english, stocks), fitSeries(stocks.groups[0]))).toMatch(
    new RegExp(`^About 4\\d\\d\\s${unit} at`),
  )
})

test.each(EXAMPLE_IDS)('the example %s has French headers in French, and is read the same', async (id) => {
  const [en, fr] = await Promise.all(
    ['en', 'fr'].map(async (language) => {
      const example = exampleOf(id, language)
      const { table } = await importTable(Buffer.from(example.csv()))
      const recipe = autoRecipe(table, example.recipe, () => table)
      const { groups, doubts, units } = readStocks(table, recipe, () => table)
      const roles = Object.entries(recipe).map(([role, value]) => [role, value === null ? 0 : [value].flat().length])
      const series = groups.map(({ periods }) => periods.map((period) => [period.catch, period.effort]))
      return {
        header: table.columns.map(({ name }) => name),
        read: { roles, series, unit: units.stock, doubts: doubts.map(({ code }) => code) },
      }
    }),
  )
  expect(fr.read).toEqual(en.read)
  expect(fr.header.join()).not.toMatch(/Catch|Day|Year|hours|weight|Pass\b|Species/i)
})

test('the history speaks in the words of the screen', () => {
  const item = (body) => itemSchema.parse({ id: 'a', kind: 'analysis', name: 'Bay', body: { dataset: 'd', ...body } })
  const after = item({
    recipe: { per: 'standard-week', by: [':year'], standardize: true },
    options: { interval: 'robust', level: 0.9, windows: [{ group: '2025', from: '2025-W18', to: null }] },
    advice: { escapement: { share: 0.4 } },
  })
  const text = describeChange(english, { type: 'item', before: item({}), after }, [])
  expect(text).toMatch(/Standard week.*2025 — 28 Apr 2025 to \(the end\).*95\s% → 90\s%.*As published → Robust.*40\s%/)
  expect(text).not.toMatch(/:year|true|false|standard-week|W18|default/)
})
