import { chiSquareTail, normalMultiplier } from '../../../maths/distributions'
import { joinLimits, type Limits } from '../../../maths/interval'
import { finiteOrNull, sum, sumOf } from '../../../maths/summaries'
import type { Finding } from '../../../reading/finding'
import { message } from '../../../words/message'
import { whenEstimated } from '../../checks/check'
import { noEstimate, withLimits, type Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import type { Estimator } from '../estimator'
import type { Passes } from '../passes/likelihood'
import { missedLimits } from '../passes/missed-limits'
import { countedOf, FEW_ANIMALS, passObjection, passVariation } from '../passes/other-samples'
import { PASS_PARTS, warinessCheck } from '../passes/parts'
import type { Row } from './design'
import { captureOf, devianceOf, logistic, logitsOf, pooledModel, varianceOf, type PooledModel } from './model'

declare module '../../fitting/fit' {
  interface Fit {
    pooled?: {
      /** The samples and the animals that the model learnt from. */
      samples: number
      animals: number
      dispersion: number
      /** The capture probability after the first pass, where it has its own. */
      laterChance: number | null
      /** The chance of passes that stray from the model as far as this sample's do. */
      agreement: number
      /** Every animal of its class came on the first pass, so the probability is taken as 1. */
      allFirst: boolean
    }
  }
}

/** A logit with a larger standard error than this is not set by the data. */
const MOST_ERROR = 4
/** In place of an estimate from too few samples, robust limits take this variance of a site's own logit. */
const ASSUMED_DEPARTURE = 0.3 ** 2
const FEWEST_FOR_DEPARTURE = 10

const hasThreePassSample = ({ fitted }: PooledModel): boolean => fitted.some(({ passes }) => passes.count > 2)

/** With no catch, the largest stock that could all have escaped. */
const mostUncaught = (overall: number, level: number): number =>
  Math.log((1 - level) / 2) / Math.log1p(-Math.min(overall, 1 - 1e-12))

interface Spread {
  all: Limits
  own: Limits
  variance: number
}

/**
 * The variance and limits of N = T/P, the catch over the share that all passes take. Binomial error, the site's own
 * probability, each pass's and the coefficients all add to it. `own` leaves out the coefficients, which samples share.
 */
function spreadOf(model: PooledModel, row: Row, passes: Passes, level: number, variation: number | null): Spread {
  const { total } = passes
  const { overall, chances, slopes } = captureOf(passes, ...logitsOf(model, row))
  const [shift, later] = [sum(slopes), sum(slopes.slice(1))]
  const shared = varianceOf(model, [
    ...row.map(([at, value]): Row[number] => [at, value * shift]),
    ...(model.design.laterPasses ? [[model.design.size - 1, later] as Row[number]] : []),
  ])
  const departure =
    variation !== null && model.fitted.length < FEWEST_FOR_DEPARTURE
      ? Math.max(model.departure, ASSUMED_DEPARTURE)
      : model.departure
  // These three are variances of the summed hazard, −ln(1 − P).
  const own =
    departure * shift ** 2 +
    sumOf(chances, (chance) => Math.min(1, ((variation ?? 0) * chance) / (1 - chance) || 0) ** 2)
  const missed = (total * (1 - overall)) / overall
  const varianceWith = (ofHazard: number): number => missed / overall + (missed / overall) ** 2 * ofHazard
  const limitsWith = (ofHazard: number): Limits =>
    total > 0
      ? missedLimits(total, missed, varianceWith(ofHazard), level)
      : { lower: 0, upper: mostUncaught(overall, level) }
  return { all: limitsWith(own + shared), own: limitsWith(own), variance: varianceWith(own + shared) }
}

/** Limits for a class caught wholly on first passes, from the lowest capture probability that makes that plausible. */
function allFirstLimits({ fitted }: PooledModel, row: Row, passes: Passes, level: number): Limits {
  const classOf = (own: Row): string => own.map(([at]) => at).join()
  const count = sumOf(fitted, (one) => (classOf(one.row) === classOf(row) ? one.passes.total : 0))
  const escaping = (1 - ((1 - level) / 2) ** (1 / Math.max(1, count))) ** passes.count
  return { lower: passes.total, upper: finiteOrNull(passes.total / (1 - escaping) + mostUncaught(1 - escaping, level)) }
}

function fitSample(season: Season, options: Options): Fit {
  const { passes, sample } = countedOf(season)
  const { total, count } = passes
  const model = pooledModel(season, options)
  const row = model.design.rowOf(sample)
  if (typeof row === 'string') return noEstimate(total, message('reason.noTrait', { column: row }))
  if (options.laterPasses && !hasThreePassSample(model)) return noEstimate(total, message('reason.laterNeedsThree'))
  const [first, later] = logitsOf(model, row)
  const error = Math.sqrt(varianceOf(model, row))
  const allFirst = error > MOST_ERROR && first > 6
  if (!allFirst && !(error <= MOST_ERROR))
    return noEstimate(total, message(first < -6 ? 'reason.classNoDecline' : 'reason.classUnmeasured'))

  const capture = captureOf(passes, first, later)
  const stock = allFirst ? total : total / capture.overall
  const varying = options.interval === 'robust' ? passVariation(season, options) : undefined
  const spread = spreadOf(model, row, passes, options.level, varying?.variation ?? null)
  // Robust limits do not take it for granted that the later passes are like the first.
  const laterPassModel =
    varying && !options.laterPasses && hasThreePassSample(model)
      ? pooledModel(season, options, { ...options, laterPasses: true })
      : null
  const limits = allFirst
    ? allFirstLimits(model, row, passes, options.level)
    : joinLimits([
        spread.all,
        ...(laterPassModel
          ? [spreadOf(laterPassModel, row, passes, options.level, varying?.variation ?? null).all]
          : []),
      ])
  const chance = logistic(first)
  return {
    n0: withLimits(
      stock,
      allFirst ? NaN : Math.sqrt(spread.variance),
      normalMultiplier(options.level),
      options,
      () => limits,
    ),
    q: { estimate: chance, se: allFirst ? null : chance * (1 - chance) * error },
    r2: null,
    expected: capture.shares.map((share, at) => (stock * share) / season.used[at].effort),
    ownLimits: allFirst ? limits : spread.own,
    passVariation: varying,
    probabilities: options.laterPasses ? 2 : 1,
    pooled: {
      samples: model.fitted.length,
      animals: model.animals,
      dispersion: model.dispersion,
      laterChance: options.laterPasses ? logistic(later) : null,
      agreement: count > 1 ? chiSquareTail(Math.min(1e300, devianceOf(passes, capture)), count - 1) : 1,
      allFirst,
    },
  }
}

/** Animals added to the lower limit before the ratio of limits is judged, so that small catches do not seem vague. */
const SLACK = 5

const pooledCheck = whenEstimated(({ fit: { pooled, n0 }, season }) => {
  if (!pooled) return []
  const { lower, upper } = n0
  const findings: (Finding | false)[] = [
    pooled.allFirst && { code: 'few-animals', wording: 'all-first', grade: 'marginal' },
    !pooled.allFirst &&
      pooled.animals < FEW_ANIMALS && { code: 'few-animals', grade: 'marginal', params: { count: pooled.animals } },
    pooled.agreement < 0.01 && { code: 'poor-fit', wording: 'unlike-others', grade: 'marginal' },
    upper === null
      ? { code: 'no-upper-limit', wording: 'unbounded', grade: 'unacceptable' }
      : upper > 2.2 * (lower + SLACK) && {
          code: 'wide-interval',
          grade: upper > 20 * (lower + SLACK) ? 'unacceptable' : 'marginal',
          params: { ratio: upper / Math.max(1, lower) },
        },
    season.used.length === 1 && { code: 'few-periods', wording: 'one-pass', grade: 'acceptable' },
  ]
  return findings.filter((finding) => finding !== false)
})

/** Conditional likelihood over all samples. The estimates agree with the R package ef. */
export const pooled: Estimator = {
  ...PASS_PARTS,
  id: 'pooled',
  usualFor: 'survey',
  name: 'method.pooled',
  use: 'method.pooled.use',
  description: 'method.pooled.text',
  options: ['pBy', 'laterPasses'],
  fewestPeriods: 1,
  shortestSeries: 1,
  borrows: true,
  suits: ({ arePasses }) => arePasses,
  objection: passObjection,
  fit: fitSample,
  checks: [pooledCheck, warinessCheck],
  fields: ({ pooled: shared, passVariation }) => ({
    pooled: shared && { samples: shared.samples, dispersion: shared.dispersion, laterQ: shared.laterChance },
    passVariation,
  }),
}
