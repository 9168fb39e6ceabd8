import { hasRole } from './header-roles'

/** A catch column's name less its words for catch and its unit: "North" for "North Landings (t)". */
export const partName = (header: string): string =>
  header
    .split(/[\s_]+/)
    .filter((word) => !/^(\(.*\)|[-–:])$/.test(word) && !hasRole(word, 'catch'))
    .join(' ')
