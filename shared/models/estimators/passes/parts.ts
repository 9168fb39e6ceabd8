import type { Remedy } from '../../../reading/finding'
import { whenEstimated } from '../../checks/check'
import { usualChecks } from '../../checks/usual-checks'
import { leslieLine } from '../../fitting/leslie-line'
import { ml } from '../closed/ml'
import { CLOSED_PARTS } from '../closed/parts'
import { closedRedraw } from '../closed/redraw'
import type { Estimator } from '../estimator'
import { FEW_ANIMALS, wariness, type PassVariation } from './other-samples'

export interface ChiSquareTest {
  statistic: number
  degrees: number
  p: number
}

declare module '../../fitting/fit' {
  interface Fit {
    goodnessOfFit?: ChiSquareTest
    firstPassTest?: ChiSquareTest
    /** How many capture probabilities the passes have. */
    probabilities?: number
    passVariation?: PassVariation
  }
}

/** Some of the formulas give a number even for level or rising catches. */
const declineCheck = whenEstimated(({ season }) =>
  leslieLine(season).slope >= 0 ? [{ code: 'no-decline', grade: 'unacceptable' }] : [],
)

const goodnessCheck = whenEstimated(({ fit: { goodnessOfFit, probabilities } }) => {
  if (!goodnessOfFit || !(goodnessOfFit.p < 0.05)) return []
  // With no pass to spare, a first pass of its own would fit any catches, and only hide the fault.
  const remedies: Remedy[] =
    probabilities === 1 && goodnessOfFit.degrees > 1 ? [{ kind: 'method', method: 'schnute' }] : []
  return [{ code: 'poor-fit', grade: 'marginal', remedies }]
})

export const fewAnimalsCheck = whenEstimated(({ season: { totalCatch: count } }) =>
  count < FEW_ANIMALS ? [{ code: 'few-animals', grade: 'marginal', params: { count } }] : [],
)

/** Looks across the survey for a capture probability that falls after the first pass, which one sample can hide. */
export const warinessCheck = whenEstimated(({ season, fit, options }) => {
  if ((fit.probabilities ?? 2) > 1 || season.totalCatch === 0) return []
  const { falls, steady, samples } = wariness(season, options)
  if (falls)
    return [
      {
        code: 'falling-probability',
        grade: 'marginal',
        params: { count: samples },
        remedies: [{ kind: 'method', method: 'pooled', laterPasses: true }],
      },
    ]
  return steady || season.used.length > 4
    ? []
    : [{ code: 'falling-probability', wording: 'untested-passes', grade: 'acceptable' }]
})

const effortCheck = whenEstimated(({ fit }) =>
  fit.unequalEffort
    ? [{ code: 'unequal-effort', grade: 'marginal', remedies: [{ kind: 'method', method: 'moran-effort' }] }]
    : [],
)

/** The parts that the k-pass methods share. */
export const PASS_PARTS: Omit<Estimator, 'id' | 'name' | 'use' | 'description' | 'fit'> = {
  ...CLOSED_PARTS,
  references: 'references.passes',
  shortestSeries: 2,
  ofPasses: true,
  suits: ({ arePasses, hasEffort }) => arePasses || !hasEffort,
  standIn: ml,
  redraw: (season, fit) => closedRedraw(season, fit, true),
  proportional: false,
  checks: [
    declineCheck,
    ...usualChecks({ fewest: 3, ofFit: [fewAnimalsCheck, goodnessCheck, effortCheck, warinessCheck] }),
  ],
  fields: ({ goodnessOfFit, firstPassTest, probabilities, passVariation }) => ({
    goodnessOfFit,
    firstPassTest,
    probabilities,
    passVariation,
  }),
}
