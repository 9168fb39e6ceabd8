import type { Remedy } from '../../findings/finding'
import { ofEstimate, type Check } from '../../fit-checks/check'
import { usualChecks } from '../../fit-checks/usual-checks'
import { leslieLine } from '../../fitting/leslie-line'
import { timePlot } from '../../plots/plot'
import { ml } from '../closed/ml'
import { CLOSED_PARTS, TRY_LIKELIHOOD } from '../closed/parts'
import { closedRedraw } from '../closed/redraw'
import type { Estimator } from '../estimator'

export interface ChiSquareTest {
  statistic: number
  degrees: number
  p: number
}

declare module '../../fitting/fit' {
  interface Fit {
    goodnessOfFit?: ChiSquareTest
    firstPassTest?: ChiSquareTest
  }
}

/** Some of the formulas give a number even for level or rising catches. */
const declineCheck = ofEstimate(({ season }) =>
  leslieLine(season).slope >= 0 ? [{ code: 'no-decline', grade: 'unacceptable' }] : [],
)

const goodnessCheck = (id: string): Check =>
  ofEstimate(({ fit: { goodnessOfFit } }) => {
    if (!goodnessOfFit || !(goodnessOfFit.p < 0.05)) return []
    // With no pass to spare, a first pass of its own would fit any catches, and only hide the fault.
    const remedies: Remedy[] =
      id !== 'schnute' && goodnessOfFit.degrees > 1 ? [{ kind: 'method', method: 'schnute' }] : []
    return [{ code: 'poor-fit', grade: 'marginal', remedies }]
  })

const effortCheck = ofEstimate(({ fit }) =>
  fit.notes?.some(({ key }) => key === 'note.unequalEffort')
    ? [{ code: 'unequal-effort', grade: 'marginal', remedies: TRY_LIKELIHOOD }]
    : [],
)

/** The parts that the k-pass methods share. */
export const passParts = (id: string): Omit<Estimator, 'id' | 'name' | 'use' | 'description' | 'fit'> => ({
  ...CLOSED_PARTS,
  references: 'references.passes',
  shortestSeries: 2,
  equalEffort: true,
  suits: ({ arePasses, hasEffort }) => arePasses || !hasEffort,
  standIn: ml,
  redraw: (season, fit) => closedRedraw(season, fit, true),
  proportional: false,
  checks: [declineCheck, ...usualChecks({ fewest: 3, ofFit: [goodnessCheck(id), effortCheck] })],
  remedies: { 'reason.passExcluded': TRY_LIKELIHOOD, 'reason.notCounts': TRY_LIKELIHOOD },
  plot: timePlot,
  remarks: ({ t }, { goodnessOfFit, firstPassTest }) => [
    ...(goodnessOfFit ? [t('remark.goodness', { ...goodnessOfFit })] : []),
    ...(firstPassTest ? [t('remark.firstPass', { ...firstPassTest })] : []),
  ],
  fields: ({ goodnessOfFit, firstPassTest }) => ({ goodnessOfFit, firstPassTest }),
})
