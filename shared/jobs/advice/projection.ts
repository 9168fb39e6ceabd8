import { indices, mean, smallest } from '../../maths/summaries'
import { estimatorOf } from '../../models/estimators/registry'
import { allPeriods, stockAfter, type Trajectory } from '../../models/fitting/course'
import type { Result } from '../../models/fitting/result'
import type { MarkedPeriod } from '../../models/season/season'

/** A projection gives up after this many periods. */
const MOST_PERIODS = 1000

/** The stock left, and the catch added, after some further periods. */
export interface Ahead {
  left: number
  more: number
}

export interface Projection {
  effort: number
  after: (trajectory: Trajectory, periods: number) => Ahead
  /** When a margin, which falls as fishing goes on, reaches zero. The periods are infinite if it never does. */
  until: (trajectory: Trajectory, margin: (ahead: Ahead) => number) => { periods: number; more: number }
}

/** The mean effort of the season's last three periods of ordinary fishing, whether or not they are in the window. */
export function recentEffort(result: Result): number {
  const fished = allPeriods(result).filter(
    (period: MarkedPeriod) => period.effort && period.catch !== null && period.exclusion === undefined,
  )
  const efforts = fished.slice(-4).map((period) => period.effort ?? 0)
  // A last period with under half of the effort before it is probably a week that has only begun.
  const lastIsPartial = efforts.length === 4 && efforts[3] < smallest(efforts.slice(0, 3)) / 2
  return efforts.length > 0 ? mean(lastIsPartial ? efforts.slice(0, 3) : efforts.slice(-3)) : 0
}

/** Carries a season forward at a steady effort, with the method's own expected catch and natural mortality. */
export function projectionOf(result: Result, plannedEffort: number | null): Projection {
  const effort = plannedEffort ?? recentEffort(result)
  const { nextCatch } = estimatorOf(result.method).stock
  function step({ course }: Trajectory, { left, more }: Ahead): Ahead {
    const caught = nextCatch(course, left, effort)
    return { left: Math.max(0, stockAfter(left, caught, course.mortality)), more: more + caught }
  }
  return {
    effort,
    after: (trajectory, periods) =>
      indices(periods).reduce((ahead) => step(trajectory, ahead), { left: trajectory.left, more: 0 }),
    until(trajectory, margin) {
      let now: Ahead = { left: trajectory.left, more: 0 }
      if (margin(now) <= 0) return { periods: 0, more: 0 }
      for (let periods = 0; periods < MOST_PERIODS; periods++) {
        const next = step(trajectory, now)
        if (margin(next) <= 0) {
          // The stock falls exponentially through the last period, so `part` of its fall is not that part of its time.
          const part = margin(now) / (margin(now) - margin(next))
          const kept = next.left / now.left
          const time = kept > 0 && kept < 1 ? Math.log1p(-part * (1 - kept)) / Math.log(kept) : part
          return { periods: periods + time, more: now.more + part * (next.more - now.more) }
        }
        now = next
      }
      return { periods: Infinity, more: now.more }
    },
  }
}
