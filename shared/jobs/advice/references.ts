import type { Interval } from '../../maths/interval'
import { clamp, sumOf } from '../../maths/summaries'
import { acrossCourses, allPeriods, fishedSpan, type Trajectory } from '../../models/fitting/course'
import type { Result } from '../../models/fitting/result'
import type { Chances } from './chances'
import type { Ahead, Projection } from './projection'
import type { AdviceSettings } from './settings'

/** A reference point: a target exploitation rate, or an escapement threshold. */
export interface Reference {
  kind: 'escapement' | 'target'
  /** How far the season is from passing it. It is negative once it has been passed. */
  margin: (trajectory: Trajectory, ahead: Ahead) => number
  /** The most that a season like this one could catch without passing it. */
  allows: (trajectory: Trajectory) => number
}

export interface Threshold {
  kind: Reference['kind']
  /** The chance that it has been passed already. */
  chance: number
  catchLeft: Interval
  /** At the planned effort. Null where that effort would never reach it. */
  periodsLeft: Interval | null
}

export type Status = 'unknown' | 'within' | 'close' | 'over'

export const availableIn = ({ opening, arrivals }: Trajectory): number => opening + arrivals

/** The stock that a threshold says must be left. */
export const mustLeave = (escapement: NonNullable<AdviceSettings['escapement']>, available: number): number =>
  typeof escapement === 'number' ? escapement : escapement.share * available

/**
 * The catch, spread over the season as this one's was, that leaves a given stock. Each unit caught leaves `cost` less at
 * the end, which is under one where some of it would have died anyway.
 */
function catchLeaving(result: Result, trajectory: Trajectory, threshold: number): number {
  const periods = allPeriods(result)
  const [, last] = fishedSpan(periods)
  const { mortality } = trajectory.course
  const lost = sumOf(periods, (period, at) =>
    period.catch ? period.catch * Math.exp(-mortality * (last - at + 0.5)) : 0,
  )
  const cost = lost / result.account.caught
  const unfished = (mortality === 0 ? trajectory.left : trajectory.balance) + lost
  return cost > 0 ? clamp((unfished - threshold) / cost, 0, availableIn(trajectory)) : 0
}

export function referencePoints(result: Result, { escapement, targetRate }: AdviceSettings): Reference[] {
  const references: Reference[] = []
  if (escapement !== null)
    references.push({
      kind: 'escapement',
      margin: (trajectory, { left }) => left - mustLeave(escapement, availableIn(trajectory)),
      allows: (trajectory) => catchLeaving(result, trajectory, mustLeave(escapement, availableIn(trajectory))),
    })
  if (targetRate !== null)
    references.push({
      kind: 'target',
      margin: (trajectory, { more }) => targetRate * availableIn(trajectory) - result.account.caught - more,
      allows: (trajectory) => targetRate * availableIn(trajectory),
    })
  return references
}

/** The chance that a reference point has been passed after some further periods. */
export function chanceOfPassing(
  { margin }: Reference,
  chances: Chances,
  projection: Projection,
  periods: number,
): number {
  return chances.negative((trajectory) => margin(trajectory, projection.after(trajectory, periods)))
}

export function thresholdOf(reference: Reference, result: Result, chances: Chances, projection: Projection): Threshold {
  const across = acrossCourses(result)
  const reached = (trajectory: Trajectory): ReturnType<Projection['until']> =>
    projection.until(trajectory, (ahead) => reference.margin(trajectory, ahead))
  const periodsLeft = across((trajectory) => reached(trajectory).periods)
  return {
    kind: reference.kind,
    chance: chanceOfPassing(reference, chances, projection, 0),
    catchLeft: across((trajectory) => reached(trajectory).more),
    periodsLeft: periodsLeft.estimate === null ? null : periodsLeft,
  }
}

export const statusAt = (chance: number, risk: number): Exclude<Status, 'unknown'> =>
  chance > 0.5 ? 'over' : chance > risk + 1e-6 ? 'close' : 'within'
