// Whether the open model converges unaided, and whether its limits hold, in each of its forms.
import { importTable } from '#main/import/import-table'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, median } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { optionsSchema } from '#shared/models/fitting/options'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { openCsv, openSeason, TWO_FLEETS } from '../support/open-seasons'
import { printTable } from '../support/print-table'
import { demand, percent } from './targets'

const SEASONS = 200
const few = { stock: 400, counts: true, periods: 40 }
const FORMS = [
  ['Two fleets and a pulse', { fleets: TWO_FLEETS, moves: { 15: 30_000 } }, () => ({ pulses: ['15'] })],
  ['An exit', { fleets: [{ noise: 0.12 }], moves: { 16: -6000 } }, () => ({ exits: ['16'] })],
  ['Poisson counts', few, () => ({ errors: 'poisson' })],
  ['Overdispersed counts', { ...few, fleets: [{ noise: 0.4 }] }, () => ({ errors: 'negbin' })],
  [
    'Six periods and a survey',
    { periods: 6, fleets: [{ noise: 0.2 }] },
    (random) => ({ prior: 50_000 * Math.exp(Math.sqrt(Math.log1p(0.3 ** 2)) * random.normal()), priorCv: 0.3 }),
  ],
]

const holds = ({ lower, upper }, truth) => lower <= truth && truth <= (upper ?? Infinity)

export async function open() {
  const rows = []
  for (const [name, setting, chosen] of FORMS) {
    const random = seededRandom(1)
    const seasons = []
    for (const season of indices(SEASONS).map(() => openSeason(setting, random))) {
      const { table } = await importTable(Buffer.from(openCsv(season)))
      const [series] = readStocks(table, guessRecipe(table, { fleet: 'Fleet', by: [] }), () => undefined).groups
      const options = { method: 'open', mortality: 0.02, ...chosen(random) }
      const [plain, robust] = ['default', 'robust'].map((interval) =>
        assess(series, optionsSchema.parse({ ...options, interval })),
      )
      seasons.push({ ...season, plain, robust })
    }
    const share = (test) => mean(seasons.map((season) => Number(test(season))))
    const converged = share(({ plain }) => plain.open?.converged === true)
    const held = ['plain', 'robust'].flatMap((kind) => [
      share((season) => holds(season[kind].n0, season.stock)),
      share((season) => holds(season[kind].remaining, season.remaining)),
    ])
    demand(converged >= 0.98 && Math.min(...held) >= 0.9, `${name}: 98% converge, and the limits hold in 90%`)
    const bias = median(seasons.map(({ plain, stock }) => (plain.n0.estimate ?? Infinity) / stock)) - 1
    rows.push([name, ...[converged, ...held, bias].map(percent)])
  }
  printTable(['Seasons', 'Converged', 'Published: start', 'Left', 'Robust: start', 'Left', 'Median bias'], rows)
}
