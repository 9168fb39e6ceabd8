import type { Remedy } from '../../../reading/finding'
import { straightLineCheck } from '../../checks/straight-line-checks'
import { usualChecks } from '../../checks/usual-checks'
import { NO_DETAILS, profileCurve } from '../../fitting/fit-details'
import type { Estimator } from '../estimator'
import { closedRedraw } from './redraw'
import { closedStock } from './stock'

export const TRY_LIKELIHOOD: Remedy[] = [{ kind: 'method', method: 'ml' }]
/** The tests of the Leslie plot's shape, for a model that makes it straight. */
export const STRAIGHT_LINE = [straightLineCheck([{ kind: 'method', method: 'open' }])]

/** The parts that suit a closed stock with one catchability. A method starts from these and replaces what differs. */
export const CLOSED_PARTS = {
  references: 'references.closed',
  options: [],
  fewestPeriods: 3,
  shortestSeries: 3,
  suits: () => true,
  redraw: (season, fit) => closedRedraw(season, fit, false),
  stock: closedStock(),
  proportional: true,
  checks: usualChecks({ ofShape: STRAIGHT_LINE, belowCatch: TRY_LIKELIHOOD }),
  details: ({ n0, totalCatch }, refit) => ({
    ...NO_DETAILS,
    profile: profileCurve(refit({}).profile, n0, totalCatch, 60),
  }),
} satisfies Partial<Estimator>
