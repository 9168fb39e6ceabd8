import { afterEach, expect, test, vi } from 'vitest'
import { Outcome } from '#shared/jobs/outcome'
import { carleStrub } from '#shared/models/estimators/passes/formulas'
import { leslie } from '#shared/models/estimators/closed/leslie'
import { composeReport } from '#shared/present/report/compose'
import { VIEW_NAMES, viewBlocks } from '#shared/present/views/analysis-views'
import { analysisSchema, datasetSchema } from '#shared/project/items'
import { reportSchema } from '#shared/project/report-settings'
import { stocksOf } from '../../support/fits'

afterEach(() => vi.restoreAllMocks())

const CATCHES = [900, 790, 735, 640, 560, 520, 455, 410]
const sixSeasons = (third = 735) =>
  stocksOf(
    `Year,Week,Catch,Effort\n${[2019, 2020, 2021, 2022, 2023, 2024]
      .flatMap((year) =>
        CATCHES.with(2, year === 2021 ? third : 735).map(
          (caught, at) => `${year},${at + 1},${caught + year - 2019},50\n`,
        ),
      )
      .join('')}`,
    { by: ['Year'] },
  )
const analysisWith = (options = {}) => analysisSchema.parse({ dataset: '', options, advice: { targetRate: 0.5 } })

/** The first catch of each whole season that a method is asked to fit at the usual level, from now on. */
function watchFits(estimator, periods) {
  const spy = vi.spyOn(estimator, 'fit')
  return () =>
    spy.mock.calls
      .filter(([season, { level }, pointOnly]) => season.used.length === periods && level === 0.95 && !pointOnly)
      .map(([season]) => season.used[0].catch)
}

test('the screens of an analysis fit each season once between them', async () => {
  const stocks = await sixSeasons()
  const fitted = watchFits(leslie, 8)
  const outcome = new Outcome(stocks, analysisWith())
  for (const view of ['groups', 'seasons', 'advice', 'stress', 'compare', 'atSea', 'atSeaStress']) {
    expect(VIEW_NAMES).toContain(view)
    viewBlocks(view, 'en', { outcome, series: stocks.groups[5], checklist: {} })
  }
  expect(fitted().sort()).toEqual([900, 901, 902, 903, 904, 905])
})

test('a report fits each earlier season once', async () => {
  const stocks = await sixSeasons()
  const fitted = watchFits(leslie, 8)
  const provenance = { dataset: datasetSchema.parse({ block: '' }), name: '', edits: [], through: null }
  composeReport({
    stocks,
    analysis: analysisWith(),
    settings: reportSchema.parse({ analysis: '' }),
    provenance: { ...provenance, command: '', version: '', today: '2025-01-01' },
    grounds: null,
    worksheet: null,
  })
  expect(fitted().filter((first) => first < 905)).toEqual([900, 901, 902, 903, 904])
})

test('an edit or a window refits only the group that it touched, and gives what a fresh start gives', async () => {
  const [before, after, fresh] = [await sixSeasons(), await sixSeasons(700), await sixSeasons(700)]
  new Outcome(before, analysisWith()).results()
  const fitted = watchFits(leslie, 8)
  const edited = new Outcome(after, analysisWith(), undefined, before).results()
  expect(fitted()).toEqual([902])
  const windowed = analysisWith({ windows: [{ group: '2020', from: '1', to: '7' }] })
  expect(new Outcome(after, windowed).results().map(({ periods }) => periods.length)).toEqual([8, 7, 8, 8, 8, 8])
  expect(fitted()).toEqual([902])
  expect(edited).toEqual(new Outcome(fresh, analysisWith()).results())
})

test('samples that learn from each other are all refitted when one changes', async () => {
  const survey = (last) =>
    stocksOf(`Site,Pass 1,Pass 2,Pass 3\nA,60,28,12\nB,45,20,11\nC,80,33,${last}\n`, { by: ['Site'] })
  const [before, after] = [await survey(15), await survey(40)]
  const analysis = analysisWith({ method: carleStrub.id, interval: 'robust' })
  new Outcome(before, analysis).results()
  const fitted = watchFits(carleStrub, 3)
  new Outcome(after, analysis, undefined, before).results()
  expect(new Set(fitted())).toEqual(new Set([60, 45, 80]))
})

test.each(['pooled', 'carle-strub'])('a lone sample that others join is fitted anew by %s', async (method) => {
  const survey = (...rows) => stocksOf(['Site,Pass 1,Pass 2,Pass 3', ...rows].join('\n'), { by: ['Site'] })
  const others = ['Birch,90,20,5', 'Cedar,80,19,4', 'Elm,120,31,6', 'Fir,70,15,4']
  const analysis = analysisWith({ method, interval: 'robust' })
  const alone = await survey('Alder,30,22,9')
  const [before] = new Outcome(alone, analysis).results()
  const [after] = new Outcome(await survey('Alder,30,22,9', ...others), analysis, undefined, alone).results()
  const [fresh] = new Outcome(await survey('Alder,30,22,9', ...others), analysis).results()
  expect([fresh.n0, fresh.verdict]).not.toEqual([before.n0, before.verdict])
  expect([after.n0, after.verdict]).toEqual([fresh.n0, fresh.verdict])
})
