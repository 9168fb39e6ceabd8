import { straightLineChecks } from '../../fit-checks/straight-line-checks'
import { usualChecks } from '../../fit-checks/usual-checks'
import type { Remedy } from '../../fitting/finding'
import { NO_DETAILS, profileCurve } from '../../fitting/fit-details'
import { message } from '../../messages/message'
import { mapInterval } from '../../numerics/interval'
import { lesliePlot } from '../../plots/plot'
import type { Estimator, StockModel } from '../estimator'
import { closedRedraw } from './redraw'

/** A stock that only fishing changes: at any time it is the starting stock less the catch so far. */
const closedStock: StockModel = {
  closed: true,
  totals: ({ n0 }, { totalCatch }) => ({
    present: mapInterval(n0, (stock) => Math.max(0, stock)),
    remaining: mapInterval(n0, (stock) => Math.max(0, stock - totalCatch)),
    least: totalCatch,
  }),
  during({ n0, periods }, index) {
    const stock = mapInterval(n0, (start) => Math.max(0, start - periods[index].cumulativeCatch))
    return { estimate: stock.estimate, limits: stock }
  },
  arrived: () => 0,
  when: ({ earlierCatch, periods }) =>
    earlierCatch > 0 ? message('when.window', { period: periods[0].label }) : message('when.start'),
}

export const TRY_LIKELIHOOD: Remedy[] = [{ kind: 'method', method: 'ml' }]
/** The tests of the Leslie plot's shape, for a model that makes it straight. */
export const STRAIGHT_LINE = straightLineChecks({ kind: 'method', method: 'open' })

/** The parts that suit a closed stock with one catchability. A method starts from these and replaces what differs. */
export const CLOSED_PARTS = {
  references: 'references.closed',
  options: [],
  fewestPeriods: 3,
  shortestSeries: 3,
  suits: () => true,
  redraw: (season, fit) => closedRedraw(season, fit, false),
  stock: closedStock,
  proportional: true,
  checks: usualChecks({ ofShape: STRAIGHT_LINE, belowCatch: TRY_LIKELIHOOD }),
  plot: lesliePlot,
  details: ({ n0, totalCatch }, refit) => ({
    ...NO_DETAILS,
    profile: profileCurve(refit({}).profile, n0, totalCatch, 60),
  }),
} satisfies Partial<Estimator>
