import { hasRole } from './header-roles'

const isAboutCatch = (word: string): boolean => /^(\(.*\)|[-–:])$/.test(word) || hasRole(word, 'catch')

/** Catch columns' names less the words for catch and its unit that all share: "North" for "North Landings (t)". */
export function shortNames(headers: readonly string[]): string[] {
  const all = headers.map((header) => header.split(/[\s_]+/))
  const shared = (word: string): boolean => isAboutCatch(word) && all.every((words) => words.includes(word))
  const short = all.map((words) => words.filter((word) => !shared(word)).join(' '))
  return short.every((name) => /\p{L}/u.test(name)) && new Set(short).size === short.length ? short : [...headers]
}
