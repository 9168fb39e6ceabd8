// One model of capture probability for all of a survey's samples, fitted to how each catch is shared among its passes.
//
//     logit p = x·b (+ a term for later passes)        a pass of f times the first one's effort takes 1 − (1 − p)^f
import { cholesky, choleskySolve, forwardSolve } from '../../../maths/cholesky'
import { dot } from '../../../maths/orthogonal'
import { clamp, indices, largest, sum, sumOf } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import type { Passes } from '../passes/likelihood'
import { ofSurvey, type Counted } from '../passes/other-samples'
import { designOf, type Design, type Row, type Terms } from './design'

/** A sample's passes under given logits of the first and the later capture probabilities. */
export interface Capture {
  /** Each pass's share of what was there before it, and of the whole stock. */
  chances: number[]
  shares: number[]
  /** The share that all the passes take, P. */
  overall: number
  /** The slope of each pass's hazard, −ln(1 − chance), in its logit. */
  slopes: number[]
}

export const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit))

export function captureOf(passes: Passes, first: number, later: number): Capture {
  const efforts = passes.efforts.map((effort) => effort / passes.efforts[0])
  let left = 1
  const hazards = efforts.map((effort, at) => effort * Math.log1p(Math.exp(at === 0 ? first : later)))
  const chances = hazards.map((hazard) => -Math.expm1(-hazard))
  const shares = chances.map((chance) => {
    const share = left * chance
    left -= share
    return share
  })
  return {
    chances,
    shares,
    overall: -Math.expm1(-sum(hazards)),
    slopes: efforts.map((effort, at) => effort * logistic(at === 0 ? first : later)),
  }
}

export const devianceOf = ({ catches, total }: Passes, { shares, overall }: Capture): number =>
  2 *
  sumOf(catches, (caught, at) =>
    caught > 0 ? caught * Math.log((caught * overall) / (total * Math.max(1e-300, shares[at]))) : 0,
  )

/** A sample's score and expected information, in a shift of all its logits and in one of the later passes' alone. */
function scoresOf(
  { catches, total }: Passes,
  { chances, shares, overall, slopes }: Capture,
): { score: number[]; information: number[][] } {
  // The slopes of each pass's log share; those of its share of the catch are these less their mean.
  const effects = [0, 1].map((from) => {
    let earlier = 0
    const raw = slopes.map((slope, at) => {
      if (at < from) return 0
      earlier += slope
      return slope / chances[at] - earlier
    })
    const centre = dot(raw, shares) / overall
    return raw.map((effect) => effect - centre)
  })
  return {
    score: effects.map((effect) => dot(effect, catches)),
    information: effects.map((a) =>
      effects.map((b) => (total * sumOf(shares, (share, at) => share * a[at] * b[at])) / overall),
    ),
  }
}

export interface PooledModel {
  design: Design
  coefficients: number[]
  /** The Cholesky factor of the information. */
  factor: number[][]
  deviance: number
  /** The deviance over its degrees of freedom, and at least 1. */
  dispersion: number
  /** The variance of a sample's own logit about the model's. */
  departure: number
  /** The samples that it learnt from: those with a catch and several passes. */
  fitted: (Counted & { row: Row })[]
  animals: number
}

/** No logit goes beyond this, where the probability is 0 or 1 to six places. */
const LARGEST_LOGIT = 14
/** A faint ridge penalty, which keeps a coefficient finite when the data do not determine it. */
const RIDGE = 1e-7

export function logitsOf(
  { design, coefficients }: Pick<PooledModel, 'design' | 'coefficients'>,
  row: Row,
): [first: number, later: number] {
  const first = sumOf(row, ([at, value]) => coefficients[at] * value)
  const later = first + (design.laterPasses ? coefficients[design.size - 1] : 0)
  return [clamp(first, -LARGEST_LOGIT, LARGEST_LOGIT), clamp(later, -LARGEST_LOGIT, LARGEST_LOGIT)]
}

/** The variance of a weighted sum of the coefficients, allowing for the dispersion. */
export function varianceOf({ design, factor, dispersion }: PooledModel, weights: Row): number {
  const dense = indices(design.size).map(() => 0)
  for (const [at, value] of weights) dense[at] += value
  const whitened = forwardSolve(factor, dense)
  return dispersion * dot(whitened, whitened)
}

/** Fits the model to all the samples by Fisher's scoring, with each step halved until it lowers the deviance. */
export function fitPooled(samples: readonly Counted[], terms: Terms): PooledModel {
  const design = designOf(samples, terms)
  const fitted = samples.flatMap((one) => {
    const row = design.rowOf(one.sample)
    return typeof row !== 'string' && one.passes.count > 1 && one.passes.total > 0 ? [{ ...one, row }] : []
  })
  const capturesAt = (coefficients: number[]): Capture[] =>
    fitted.map(({ passes, row }) => captureOf(passes, ...logitsOf({ design, coefficients }, row)))
  const devianceAt = (captures: Capture[]): number =>
    sumOf(fitted, ({ passes }, at) => devianceOf(passes, captures[at]))
  let coefficients = indices(design.size).map(() => 0)
  const ridge = (): number[][] =>
    indices(design.size).map((a) => indices(design.size).map((b) => (a === b ? RIDGE : 0)))
  let captures = capturesAt(coefficients)
  let deviance = devianceAt(captures)
  let factor: number[][] = []
  for (let round = 0, gain = Infinity; round < 100; round++) {
    const score = coefficients.map((value) => -RIDGE * value)
    const information = ridge()
    fitted.forEach(({ passes, row }, at) => {
      const own = scoresOf(passes, captures[at])
      const entries = [
        ...row.map(([place, value]) => [place, value, 0]),
        ...(design.laterPasses ? [[design.size - 1, 1, 1]] : []),
      ]
      for (const [a, x, kindOfA] of entries) {
        score[a] += x * own.score[kindOfA]
        for (const [b, y, kindOfB] of entries) information[a][b] += x * y * own.information[kindOfA][kindOfB]
      }
    })
    // Terms that repeat one another leave the matrix singular but for the ridge, which rounding must not undo.
    factor = cholesky(information.map((line, a) => line.with(a, line[a] * (1 + 1e-11)))) ?? ridge()
    if (gain < 1e-10 * (1 + deviance)) break
    const step = choleskySolve(factor, score)
    gain = 0
    for (
      let share = Math.min(1, 2 / largest(step.map(Math.abs))), tries = 0;
      gain === 0 && tries < 20;
      share /= 2, tries++
    ) {
      const trial = coefficients.map((value, at) => value + share * step[at])
      const trialCaptures = capturesAt(trial)
      gain = Math.max(0, deviance - devianceAt(trialCaptures)) || 0
      if (gain > 0) [coefficients, captures, deviance] = [trial, trialCaptures, deviance - gain]
    }
  }
  const degrees = sumOf(fitted, ({ passes }) => passes.count - 1) - design.size
  const shifts = fitted
    .map(({ passes }, at) => scoresOf(passes, captures[at]))
    .map(({ score, information }) => [score[0], information[0][0]])
  // Each score has the variance I + I²·departure. Dividing by I keeps one large sample from deciding it.
  const informed = shifts.filter(([, information]) => information > 1e-6)
  const surplus = sumOf(informed, ([score, information]) => score ** 2 / information) - (informed.length - design.size)
  return {
    design,
    coefficients,
    factor,
    deviance,
    dispersion: degrees > 0 ? Math.max(1, deviance / degrees) : 1,
    departure:
      informed.length > design.size ? Math.max(0, surplus / sumOf(informed, ([, information]) => information)) : 0,
    fitted,
    animals: sumOf(fitted, ({ passes }) => passes.total),
  }
}

/** The pooled model of the survey that a season belongs to. It is cached, so all the samples share one fit. */
export const pooledModel = (season: Season, options: Options, terms: Terms = options): PooledModel =>
  ofSurvey(season, options, JSON.stringify([terms.pBy, terms.laterPasses]), (samples) => fitPooled(samples, terms))
