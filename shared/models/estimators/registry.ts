import { message, Refusal } from '../../words/message'
import { noDecline, noEstimate, type Fit, type Objection } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Season } from '../season/season'
import { delury } from './closed/delury'
import { leslie } from './closed/leslie'
import { leslieWeighted } from './closed/leslie-weighted'
import { ml } from './closed/ml'
import { variableQ } from './closed/variable-q'
import type { Estimator } from './estimator'
import { open } from './open/open'
import { chaoChang } from './passes/chao-chang'
import {
  burnham,
  carleStrub,
  moran,
  moranEffort,
  otis,
  robsonRegier,
  schnute,
  seber2,
  seber3,
  zippin,
} from './passes/formulas'
import { pooled } from './pooled/pooled'

export const ESTIMATORS: readonly Estimator[] = [
  leslie,
  leslieWeighted,
  delury,
  ml,
  variableQ,
  open,
  carleStrub,
  zippin,
  moran,
  schnute,
  burnham,
  seber3,
  seber2,
  robsonRegier,
  moranEffort,
  otis,
  chaoChang,
  pooled,
]

export function estimatorOf(id: string): Estimator {
  const estimator = ESTIMATORS.find((candidate) => candidate.id === id)
  if (!estimator) throw new Refusal('input.noMethod', { method: id, methods: ESTIMATORS.map((other) => other.id) })
  return estimator
}

/** Why a method cannot be used on a season, or null. */
export function objectionTo(estimator: Estimator, season: Season, options: Options): Objection | null {
  const count = season.used.length
  const tooFew =
    count < estimator.fewestPeriods ? message('reason.tooFewPeriods', { count, needed: estimator.fewestPeriods }) : null
  // If a method that cannot skip a period is short because one is unused, its own objection names that period.
  if (tooFew && (!estimator.standIn || season.periods.length === count)) return tooFew
  return (
    estimator.objection?.(season, options) ??
    (estimator.borrows || season.used.some((period) => period.catch > 0) ? null : message('reason.noCatch'))
  )
}

/** Fits a season. Every method passes through here, so none can hand on a stock that is not a positive number. */
export function fitSeason(estimator: Estimator, season: Season, options: Options, pointOnly = false): Fit {
  const objection = objectionTo(estimator, season, options)
  if (objection) return noEstimate(season.totalCatch, objection)
  const fit = estimator.fit(season, options, pointOnly)
  const { estimate, lower } = fit.n0
  const sound =
    Number.isFinite(lower) &&
    (estimate === null || ((estimate > 0 || (estimate === 0 && season.totalCatch === 0)) && estimate < 1e100))
  return sound ? fit : noDecline(season.totalCatch)
}
