// Simulated electrofishing surveys, with a capture probability that varies or falls.
import { seededRandom } from '#shared/maths/random'
import { clamp, indices, mean, median } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { optionsSchema } from '#shared/models/fitting/options'
import { numberedSeries } from '#shared/reading/series/series'

/** `variation` is the CV of capture probability between passes, and `between` the deviation of its logit between sites. */
export function surveyOf(setting, random) {
  const {
    sites = 1,
    stock = 150,
    passes = 3,
    first = 0.55,
    later = first,
    variation = 0,
    between = 0,
    efforts,
    onePass = 0,
  } = setting
  const truths = indices(sites).map(() => Math.round(stock * (sites > 1 ? random.lognormal(0.6) : 1)))
  const samples = truths.map((truth, site) => {
    const odds = Math.exp(between * random.normal())
    let left = truth
    const catches = indices(site < onePass * sites ? 1 : passes).map((pass) => {
      const usual = pass === 0 ? first : later
      const chance = 1 - (1 - (usual * odds) / (1 - usual + usual * odds)) ** (efforts?.[pass] ?? 1)
      const caught = random.binomial(left, clamp(chance * random.lognormal(variation), 0, 0.98))
      left -= caught
      return caught
    })
    return { ...numberedSeries(catches, efforts), key: String(site) }
  })
  const survey = { samples }
  return samples.map((series, site) => ({ series: { ...series, survey }, truth: truths[site] }))
}

export function surveyStudy(setting, chosen, surveys, seed = 1) {
  const random = seededRandom(seed)
  const options = optionsSchema.parse(chosen)
  const fits = indices(surveys).flatMap(() =>
    surveyOf(setting, random).map(({ series, truth }) => ({ ...assess(series, options), truth })),
  )
  const share = (test) => mean(fits.map((fit) => Number(test(fit))))
  const holds = ({ n0, truth }) => n0.lower <= truth && truth <= (n0.upper ?? Infinity)
  return {
    coverage: share(holds),
    finite: share(({ n0 }) => n0.upper !== null),
    bias: median(fits.map(({ n0, truth }) => (n0.estimate ?? Infinity) / truth)) - 1,

    acceptable: share(({ verdict }) => verdict.grade === 'acceptable'),
  }
}
