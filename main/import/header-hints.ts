import { hasRole, passNumber, roleScore } from '#shared/guessing/header-roles'
import {
  DURATION,
  EITHER_END,
  END,
  OTHER_LABEL,
  REMARKS_HEADER,
  START,
  SURE_MOMENT,
  TIME_OF_DAY,
} from '#shared/table/lexicon'
import { parseClock } from '#shared/table/parse-quantity'
import { wordsOf } from '#shared/table/table'
import type { RawCell } from './grid'
import { periodOfHeader } from './period-headers'

/** A header of catch, effort, a pass or one period: figures that can be added up. */
export const namesAmount = (name: string): boolean =>
  roleScore(name, 'catch') > 1 ||
  roleScore(name, 'effort') > 1 ||
  passNumber(name) !== null ||
  (/\d/.test(name) && periodOfHeader(name) !== null) ||
  (!namesRole(name) && hasRole(name, 'catch', 'effort'))

const namesRole = (name: string): boolean =>
  hasRole(name, 'period', 'year', 'site', 'segment', 'vessel', 'trip', 'species') || OTHER_LABEL.test(wordsOf(name))

/** A header that says which row this is: a period, a place, a vessel or a species. */
export const namesLabel = (name: string): boolean => namesRole(name) && !namesAmount(name) && !namesRemark(name)

export const namesRemark = (name: string): boolean => REMARKS_HEADER.test(wordsOf(name))

/** A header of figures that are never added up, such as a depth, a length or a rate. */
export const namesMeasurement = (name: string): boolean =>
  !namesAmount(name) && roleScore(`catch ${name}`, 'catch') === 0

export const namesStartOrEnd = (name: string): boolean =>
  [START, END, EITHER_END].some((words) => words.test(wordsOf(name)))

/** Whether h:mm under this header is a length of time. A bare "Time" or "Heure" is a time of day, unless it passes 24:00. */
export function namesDuration(name: string, sample: RawCell[]): boolean {
  const words = wordsOf(name)
  if (sample.some((cell) => (parseClock(String(cell)) ?? 0) > 24)) return true
  if (sample.some((cell) => /\d ?[ap]\.? ?m\.?$/i.test(String(cell)))) return false
  const outside = name.replace(/[([].*[)\]]/, '')
  if (SURE_MOMENT.test(words)) return false
  return (
    DURATION.test(namesStartOrEnd(outside) ? wordsOf(outside) : words) ||
    (hasRole(name, 'effort') && !namesStartOrEnd(outside) && !TIME_OF_DAY.test(words))
  )
}
