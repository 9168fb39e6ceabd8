import { passNumber, roleScore } from '#shared/guessing/header-roles'
import { OTHER_LABEL, REMARKS_HEADER } from '#shared/table/lexicon'
import { wordsOf } from '#shared/table/table'
import { periodOfHeader } from './period-headers'

/** A header of catch, effort, a pass or one period: figures that can be added up. */
export const namesAmount = (name: string): boolean =>
  roleScore(name, 'catch') > 1 ||
  roleScore(name, 'effort') > 1 ||
  passNumber(name) !== null ||
  (/\d/.test(name) && periodOfHeader(name) !== null) ||
  (!namesRole(name) && roleScore(name, 'catch') + roleScore(name, 'effort') > 0)

const namesRole = (name: string): boolean =>
  (['period', 'year', 'site', 'segment', 'vessel', 'trip', 'species'] as const).some(
    (role) => roleScore(name, role) > 0,
  ) || OTHER_LABEL.test(wordsOf(name))

/** A header that says which row this is: a period, a place, a vessel or a species. */
export const namesLabel = (name: string): boolean => namesRole(name) && !namesAmount(name) && !namesRemark(name)

export const namesRemark = (name: string): boolean => REMARKS_HEADER.test(wordsOf(name))

/** A header of figures that are never added up, such as a depth, a length or a rate. */
export const namesMeasurement = (name: string): boolean =>
  !namesAmount(name) && roleScore(`catch ${name}`, 'catch') === 0
