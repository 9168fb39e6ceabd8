import type { Limits } from '../../maths/interval'
import type { Finding } from '../../reading/finding'
import type { Fleet } from '../../reading/series/series'
import type { WholeSeason } from '../fitting/course'
import type { Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Season } from '../season/season'

/** A check's input. `present` is the window's estimated first stock plus any arrivals, or null with no estimate. */
export interface CheckInput {
  season: Season
  fit: Fit
  whole: WholeSeason
  options: Options
  present: number | null
  /** The fit's limits as its method publishes them. */
  published: Limits
  fleet?: Fleet
}

/** Looks for one kind of fault. */
export type Check = (judged: CheckInput) => Finding[]

/** Wraps a check so that it runs only when the fit has an estimate. */
export const whenEstimated =
  (check: (judged: CheckInput & { present: number }) => Finding[]): Check =>
  (judged) =>
    judged.present === null ? [] : check({ ...judged, present: judged.present })

/** A pattern is a finding only if allowing for it moves the estimate by more than this share. */
export const MATERIAL = 0.1

export const movesEstimate = (estimate: number, other: number): boolean => !(Math.abs(other / estimate - 1) <= MATERIAL)
