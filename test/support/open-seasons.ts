// Seasons simulated straight from the open model's equations.
import { seededRandom } from '#shared/maths/random'
import { indices, sumOf } from '#shared/maths/summaries'
import { numberedSeries } from '#shared/reading/series/series'

const FLEET = { name: 'A', q: 0.001, effort: 50, effortExponent: 1, stockExponent: 1, noise: 0, from: 1, to: Infinity }

/** Rows of period, fleet, catch and effort, with the true stock. `moves` holds a pulse, or minus an exit, by period. */
export function openSeason(setting = {}, random = seededRandom(5)) {
  const { stock = 50_000, mortality = 0.02, periods = 30, moves = {}, fleets = [{}], counts = false } = setting
  const half = Math.exp(-mortality / 2)
  const stocks = []
  let present = stock * half ** 2
  const rows = indices(periods).flatMap((at) => {
    present += moves[at + 1] ?? 0
    stocks.push(present)
    const fished = fleets
      .map((fleet) => ({ ...FLEET, ...fleet }))
      .filter(({ from, to }) => from <= at + 1 && at + 1 <= to)
      .map(({ name, q, effort: usual, effortExponent, stockExponent, noise }) => {
        const effort = usual * (0.7 + 0.6 * random.uniform())
        const mean = q * effort ** effortExponent * present ** stockExponent * half * random.lognormal(noise)
        const caught = counts ? random.binomial(Math.floor(present), mean / present) : mean
        return { period: at + 1, fleet: name, caught, effort }
      })
    present = present * half ** 2 - sumOf(fished, ({ caught }) => caught) * half
    return fished
  })
  return { rows, stock, stocks, remaining: present }
}

const month = (period) => `${2001 + Math.floor((period - 1) / 12)}-${String(((period - 1) % 12) + 1).padStart(2, '0')}`

export const openCsv = ({ rows }, monthly = false) =>
  [
    `${monthly ? 'Month' : 'Week'},Fleet,Catch,Effort`,
    ...rows.map(({ period, fleet, caught, effort }) => [monthly ? month(period) : period, fleet, caught, effort]),
  ].join('\n')

export const oneFleet = ({ rows }) =>
  numberedSeries(
    rows.map(({ caught }) => caught),
    rows.map(({ effort }) => effort),
  )

export const TWO_FLEETS = [
  { name: 'Trawl', q: 0.0006, noise: 0.12 },
  { name: 'Jig', q: 0.004, effort: 6, noise: 0.25, from: 6 },
]

/** Two fleets by month, with a pulse of a different size each April. */
export function manyYears(years, noise = 0.15) {
  const random = seededRandom(9)
  const moves = Object.fromEntries(indices(years).map((year) => [12 * year + 4, 60_000 * random.lognormal(0.3)]))
  const fleets = [
    { name: 'Trawl', q: 0.0012, noise },
    { name: 'Pots', q: 0.004, effort: 12, noise },
  ]
  const season = openSeason({ stock: 30_000, mortality: 0.08, periods: 12 * years, moves, fleets }, random)
  return { ...season, recruits: Object.values(moves), pulses: Object.keys(moves).map(month) }
}
