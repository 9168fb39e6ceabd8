import { hasRole } from './header-roles'

const isAboutCatch = (word: string): boolean => /^(\(.*\)|[-–:])$/.test(word) || hasRole(word, 'catch')

/** Catch columns' names less the words for catch and its unit that all share: "North" for "North Landings (t)". */
export function shortNames(headers: readonly string[]): string[] {
  const all = headers.map((header) => header.split(/[\s_]+/))
  const shared = (word: string): boolean => isAboutCatch(word) && all.every((words) => words.includes(word))
  const short = all.map((words) => words.filter((word) => !shared(word)).join(' '))
  return short.every((name) => /\p{L}/u.test(name)) && new Set(short).size === short.length ? short : [...headers]
}

/** The words that all of these headers end with, or else start with: "Pots hauled" for "Area 1 Pots hauled" and its fellows. */
export function sharedEnd(headers: readonly string[]): string {
  const leading = ([first, ...rest]: string[][]): string[] => {
    const differs = first.findIndex((word, at) => rest.some((words) => words[at] !== word))
    return differs < 0 ? first : first.slice(0, differs)
  }
  const all = headers.map((header) => header.split(/[\s_()]+/).filter(Boolean))
  const last = leading(all.map((words) => words.toReversed())).reverse()
  return (last.some((word) => hasRole(word, 'effort')) ? last : leading(all)).join(' ')
}
