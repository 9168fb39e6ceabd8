// A simulated fishery that is run on Fishdown's own advice, beside the same rule on the plain Leslie estimate.
import { advise } from '#shared/jobs/advice/advise'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, sum } from '#shared/maths/summaries'
import { fitWhole } from '#shared/models/assessment/assess'
import { optionsSchema } from '#shared/models/fitting/options'
import { deplete } from '#shared/models/simulation/deplete'
import { numberedSeries } from '#shared/reading/series/series'
import { STOCK, weather } from './seasons'
import { VIOLATIONS } from './verdicts'

/** A season may last this many periods, in which a sound one would take 86% of the stock. */
const PERIODS = 30
const Q = 2 / PERIODS
const THRESHOLD = 0.35 * STOCK
const ROBUST = optionsSchema.parse({ interval: 'robust' })

const everyPeriod = (make) => indices(PERIODS).map(make)

/** What is wrong, and what the analysis is told.  */
export const FAILURES = {
  'Nothing wrong': {},
  'Weather in runs': { correlation: 0.6 },
  'Weak vessels leave': { violations: { catchability: everyPeriod((at) => 0.8 + 0.5 * Math.min(1, at / 20)) } },
  'Hyperstable, β 0.5': { violations: { hyperstability: 0.5 } },
  '`open`, a pulse not told of': {
    violations: { mortality: 0.01, recruits: everyPeriod((at) => (at === 7 ? 0.2 : 0)) },
    options: { method: 'open', mortality: 0.01 },
  },
  '`open`, M twice the truth': { violations: { mortality: 0.01 }, options: { method: 'open', mortality: 0.02 } },
  ...Object.fromEntries(Object.entries(VIOLATIONS).map(([id, make]) => [`\`${id}\``, { violations: make(PERIODS) }])),
}

/** The catches of a whole season, and what is truly there, or still to come, after each. */
function wholeSeason(stock, { correlation = 0, violations = {} }, random) {
  const catchability = weather(PERIODS, 0.15, correlation, random).map(
    (factor, at) => factor * (violations.catchability?.[at] ?? 1),
  )
  const catches = deplete(
    stock,
    Q,
    everyPeriod(() => 1),
    { ...violations, catchability },
  )
  const { mortality = 0, recruits = [] } = violations
  let [present, coming] = [stock * (1 - sum(recruits)), stock * sum(recruits)]
  const left = catches.map((caught, at) => {
    const arriving = stock * (recruits[at] ?? 0)
    coming -= arriving
    present = (present + arriving) * Math.exp(-mortality) - caught * Math.exp(-mortality / 2)
    return present + coming
  })
  return { catches, left }
}

function adviceOn(catches, options, settings) {
  const series = numberedSeries(catches)
  const stocks = { groups: [series], units: { stock: 't', effort: '' }, species: [], efforts: [] }
  return advise(stocks, series, { ...ROBUST, ...options }, adviceSchema.parse(settings))
}

const leslieOf = (catches) => fitWhole(numberedSeries(catches), optionsSchema.parse({})).fit

/** Each rule says whether to fish one more period. With no usable estimate, both fish on. */
const GOES_ON = {
  fishdown: (catches, { options }) => adviceOn(catches, options, { escapement: THRESHOLD }).safePeriods !== 0,
  leslie(catches) {
    const { n0, q } = leslieOf(catches)
    return n0.estimate === null || (n0.estimate - sum(catches)) * Math.exp(-q.estimate) >= THRESHOLD
  },
}

const byRule = (make) => Object.fromEntries(['fishdown', 'leslie'].map((rule) => [rule, make(rule)]))

/** How often a season that is stopped by each rule ends under its threshold, and the catch forgone against stopping just in time. */
export function inSeason(failure, seasons, seed = 1) {
  const random = seededRandom(seed)
  const all = indices(seasons).map(() => wholeSeason(STOCK, failure, random))
  const best = sum(all.map(({ catches, left }) => sum(catches.filter((_, at) => left[at] >= THRESHOLD))))
  return byRule((rule) => {
    const ends = all.map(({ catches, left }) => {
      const last =
        indices(PERIODS).find((at) => at >= 4 && !GOES_ON[rule](catches.slice(0, at + 1), failure)) ?? PERIODS - 1
      return { under: Number(left[last] < THRESHOLD), caught: sum(catches.slice(0, last + 1)) }
    })
    return { under: mean(ends.map(({ under }) => under)), forgone: 1 - sum(ends.map(({ caught }) => caught)) / best }
  })
}

const TARGET = 0.5
const YEARS = 20

/** Each rule gives next year's quota, or nothing, which leaves the last in force. */
const QUOTAS = {
  fishdown: (catches, { options }) =>
    adviceOn(catches, options, { targetRate: TARGET, escapement: THRESHOLD }).advised?.quota,
  leslie: (catches) => quotaFor(leslieOf(catches).n0.estimate),
  truth: (_, __, stock) => quotaFor(stock),
}

const quotaFor = (stock) => (stock === null ? undefined : Math.max(0, Math.min(TARGET * stock, stock - THRESHOLD)))

/** A fishery is never closed below this, or there would be no data to reopen it on. */
const LEAST_QUOTA = 0.15 * STOCK

/** Twenty years in which the fleet stops at its quota. The stock is Beverton and Holt's, and steady at `STOCK` when half is taken. */
function years(rule, failure, random) {
  let [stock, quota] = [STOCK, TARGET * STOCK]
  return indices(YEARS).map(() => {
    const whole = wholeSeason(stock, failure, random)
    let total = 0
    const catches = whole.catches.filter((caught) => (total += caught) - caught / 2 <= quota)
    const left = whole.left[catches.length - 1] ?? stock
    quota = Math.max(LEAST_QUOTA, QUOTAS[rule](catches, failure, stock) ?? quota)
    stock = ((4 * left) / (1 + (2 * left) / STOCK)) * random.lognormal(0.1)
    return { under: Number(left < THRESHOLD), caught: sum(catches) }
  })
}

/** The share of years that end under the threshold, and the catch forgone against the same rule on the true stock. */
export function overYears(failure, runs, seed = 1) {
  const run = (rule) => indices(runs).flatMap((at) => years(rule, failure, seededRandom(seed + at)))
  const catchOf = (all) => sum(all.map(({ caught }) => caught))
  const best = catchOf(run('truth'))
  return byRule((rule) => {
    const all = run(rule)
    return { under: mean(all.map(({ under }) => under)), forgone: 1 - catchOf(all) / best }
  })
}
