import { findColumn, type Column } from '../table/table'
import { bestColumn, roleScore } from './header-roles'
import { headerWords, shareWord } from './header-words'

const wordsIn = ({ name }: Column): string[] => headerWords(name).split(' ')

/** The effort whose name has every word that sets a catch apart from its fellows. "North" takes North's, and not North East's. */
function namesake(
  column: Column | undefined,
  catches: readonly Column[],
  efforts: readonly Column[],
): Column | undefined {
  if (!column || !catches.includes(column)) return undefined
  const own = wordsIn(column).filter((word) => !catches.every((other) => wordsIn(other).includes(word)))
  const fitting = efforts
    .filter((effort) => own.length > 0 && own.every((word) => wordsIn(effort).includes(word)))
    .sort((a, b) => wordsIn(a).length - wordsIn(b).length)
  return fitting.length > 1 && wordsIn(fitting[0]).length === wordsIn(fitting[1]).length ? undefined : fitting[0]
}

/** Where areas or fleets stand side by side, each with a catch and an effort, the efforts of the named catches. Otherwise empty. */
export function pairedEfforts(columns: readonly Column[], catches: readonly string[]): Column[] {
  const numbers = columns.filter(({ type }) => type === 'number')
  const twinsOf = (model: Column | undefined, role: 'catch' | 'effort'): Column[] =>
    model && roleScore(model.name, role) > 0
      ? numbers.filter(
          ({ name, unit }) =>
            unit === model.unit && roleScore(name, role) === roleScore(model.name, role) && shareWord(name, model.name),
        )
      : []
  const named = catches.map((name) => findColumn(numbers, name))
  const [all, efforts] = [twinsOf(named[0], 'catch'), twinsOf(bestColumn(numbers, 'effort'), 'effort')]
  const byName =
    all.length > 1 && efforts.length > 1 ? named.flatMap((column) => namesake(column, all, efforts) ?? []) : []
  if (byName.length === named.length && new Set(byName).size === named.length) return byName
  const places = named.map((column) => all.findIndex((one) => one === column))
  // Failing names, pairs alternate, or come as all the catches and then all the efforts, at one distance throughout.
  const distances = new Set(all.map((column, at) => columns.indexOf(efforts[at]) - columns.indexOf(column)))
  return all.length > 1 && all.length === efforts.length && distances.size === 1 && !places.includes(-1)
    ? places.map((at) => efforts[at])
    : []
}
