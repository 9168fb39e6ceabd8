import { findColumn, holdsNumbers, namesOf, type Column, type Table } from '../../table/table'
import { bestColumn, hasRole, roleScore } from './header-roles'
import { namesakes, shareWord, wordList } from './header-words'

/** Where areas or fleets stand side by side, each with a catch and an effort, the efforts of the named catches. Otherwise empty. */
export function pairedEfforts({ columns }: Table, catches: readonly string[]): string[] {
  const numbers = columns.filter(holdsNumbers)
  const fellowsOf = (model: Column | undefined, role: 'catch' | 'effort'): string[] =>
    model && hasRole(model.name, role)
      ? namesOf(numbers.filter(({ unit }) => unit === model.unit)).filter(
          (name) => roleScore(name, role) === roleScore(model.name, role) && shareWord(name, model.name),
        )
      : []
  const all = fellowsOf(findColumn(numbers, catches[0] ?? ''), 'catch')
  const efforts = fellowsOf(bestColumn(numbers, 'effort'), 'effort')
  const places = catches.map((name) => all.indexOf(findColumn(numbers, name)?.name ?? ''))
  if (all.length < 2 || efforts.length < 2 || places.includes(-1)) return []
  // "North" takes the effort of North, which has the fewest other words, and not that of North East.
  const byName = places.flatMap((at) => {
    const [best, next] = namesakes(all[at], all, efforts).sort((a, b) => wordList(a).length - wordList(b).length)
    return best !== undefined && (next === undefined || wordList(next).length > wordList(best).length) ? best : []
  })
  if (new Set(byName).size === places.length) return byName
  // Failing names, pairs alternate, or come as all the catches and then all the efforts, at one distance throughout.
  const order = namesOf(columns)
  const distances = new Set(all.map((name, at) => order.indexOf(efforts[at]) - order.indexOf(name)))
  return all.length === efforts.length && distances.size === 1 ? places.map((at) => efforts[at]) : []
}
