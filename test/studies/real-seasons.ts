// Limits, verdicts and the stress range in seasons that break the methods' assumptions as real ones do.
import { stressTest } from '#shared/jobs/trust/stress'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, median } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { changeFor } from '#shared/models/assessment/remedies'
import { optionsSchema } from '#shared/models/fitting/options'
import { STRESS_CASES, stressSizesSchema } from '#shared/models/simulation/stress-cases'
import { logbookOf, logbookSeries, seriesOf, STOCK } from './seasons'

const SIZES = stressSizesSchema.parse({})
const holds = ({ lower, upper }) => lower <= STOCK && STOCK <= (upper ?? Infinity)
const shareOf = (list, test) => mean(list.map((one) => Number(test(one))))
const isAcceptable = ({ verdict }) => verdict.grade === 'acceptable'
const isTooHigh = ({ account }) => account.available.estimate > 1.3 * STOCK

function draw(seasons, seed, make) {
  const random = seededRandom(seed)
  return indices(seasons).map(() => make(random))
}

/** What the fits of many seasons come to. The truth is all that was available. */
function outcomeOf(results) {
  return {
    coverage: shareOf(results, ({ account }) => holds(account.available)),
    ratio: median(results.map(({ n0 }) => (n0.upper ?? Infinity) / n0.lower)),
    width: median(results.map(({ n0 }) => (n0.upper ?? Infinity) - n0.lower)),
    acceptable: shareOf(results, isAcceptable),
    tooHigh: shareOf(results, isTooHigh),
    misleading: shareOf(results, (result) => isAcceptable(result) && isTooHigh(result)),
    found: (code) => shareOf(results, ({ verdict }) => verdict.findings.some((finding) => finding.code === code)),
  }
}

export const study = (setting, options, seasons, seed = 1) =>
  outcomeOf(draw(seasons, seed, (random) => assess(seriesOf(setting, random), optionsSchema.parse(options))))

export const fleetStudy = (setting, standardize, seasons, seed = 1) =>
  outcomeOf(
    draw(seasons, seed, (random) =>
      assess(logbookSeries(logbookOf(setting, random).table, standardize), optionsSchema.parse({ interval: 'robust' })),
    ),
  )

/** A season of 30 periods in which a share of the stock arrives in one of them. */
export const pulsed = (share, period, mortality = 0.01) => ({
  periods: 30,
  noise: 0.15,
  fishing: 1.5,
  violations: { mortality, recruits: indices(30).map((at) => (at === period - 1 ? share : 0)) },
})

/** The default sizes of the stress cases, scaled by a share. */
const sizesAt = (share) => ({
  step: share * SIZES.step,
  drift: SIZES.drift ** share,
  recruits: share * SIZES.recruits,
  mixed: SIZES.mixed ** share,
  mortality: share * 0.1,
  unreported: share * SIZES.unreported,
  hyperstability: 1 - share * (1 - SIZES.hyperstability),
})

/** How often the stress range holds the truth under a failure of any size up to its case's. `null` is no failure. */
export function stressCoverage(id, setting, seasons, seed = 1) {
  const options = optionsSchema.parse({ interval: 'robust' })
  const ranges = draw(seasons, seed, (random) => {
    const violations = id ? STRESS_CASES[id](setting.periods, sizesAt(setting.share ?? random.uniform())) : {}
    return stressTest(seriesOf({ ...setting, violations }, random), options, SIZES).range
  })
  return { coverage: shareOf(ranges, holds), lowEnd: median(ranges.map(({ lower }) => lower)) / STOCK }
}

/** Of the seasons flagged for their shape, how many become acceptable and too high by each kind of remedy that is offered. */
export function remedyStudy(settings, seasons, seed = 1) {
  const options = optionsSchema.parse({ interval: 'robust' })
  const flagged = settings
    .flatMap((setting) => draw(seasons, seed, (random) => seriesOf(setting, random)))
    .map((series) => ({ series, findings: assess(series, options, { tryRemedies: true }).verdict.findings }))
    .filter(({ findings }) => findings.some(({ code }) => code === 'curvature' || code === 'change-point'))
  const following = (kind) =>
    flagged.flatMap(({ series, findings }) => {
      const remedy = findings.flatMap(({ remedies = [] }) => remedies).find((one) => one.kind === kind)
      return remedy ? [assess(series, { ...options, ...changeFor(remedy, options, series.key) })] : []
    })
  const count = (results) => ({
    offered: results.length,
    acceptable: results.filter(isAcceptable).length,
    misleading: results.filter((result) => isAcceptable(result) && isTooHigh(result)).length,
  })
  return {
    flagged: flagged.length,
    window: count(following('window')),
    pulses: count(following('method')),
    plainOpen: count(flagged.map(({ series }) => assess(series, { ...options, method: 'open' }))),
  }
}
