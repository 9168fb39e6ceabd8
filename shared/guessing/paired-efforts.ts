import { findColumn, type Column } from '../table/table'
import { bestColumn, roleScore } from './header-roles'
import { shareWord } from './header-words'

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
  const places = named.map((column) => all.findIndex((one) => one === column))
  // Pairs alternate, or come as all the catches and then all the efforts, at one distance throughout.
  const distances = new Set(all.map((column, at) => columns.indexOf(efforts[at]) - columns.indexOf(column)))
  return all.length > 1 && all.length === efforts.length && distances.size === 1 && !places.includes(-1)
    ? places.map((at) => efforts[at])
    : []
}
