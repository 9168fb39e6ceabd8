import type { Finding } from '../findings/finding'
import type { WholeSeason } from '../fitting/course'
import type { Fit } from '../fitting/fit'
import type { Options } from '../fitting/options'
import type { Season } from '../season/season'

/** What a check looks at. `present` is the estimate of the window's first stock plus any arrivals, or null with no estimate. */
export interface Judged {
  season: Season
  fit: Fit
  whole: WholeSeason
  options: Options
  present: number | null
}

/** Looks for one kind of fault. */
export type Check = (judged: Judged) => Finding[]

/** A check that has nothing to say where there is no estimate. */
export const ofEstimate =
  (check: (judged: Judged & { present: number }) => Finding[]): Check =>
  (judged) =>
    judged.present === null ? [] : check({ ...judged, present: judged.present })
