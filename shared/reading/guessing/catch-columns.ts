// Which columns could hold the catch, where no header says so plainly.
import { isNumber } from '../../table/cells'
import { EXTENT, MORE_THAN_ID, NO_SPECIES_CATCH } from '../../table/lexicon'
import { findColumn, wordsOf, type Column, type Table } from '../../table/table'
import { isWeight } from '../../table/units'
import { countOfCombinations } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { effortsInUse, periodsArePasses } from '../recipe/recipe-columns'
import { holds, isSet } from '../recipe/roles'
import { hasRole, namesWeight } from './header-roles'
import { says } from './header-words'
import { isBlocked, mayBeCatch, profileOf } from './profile'

/** "Upper Reach", in a table with one row for each pass, heads that place's catch. "Reach no" does not. */
const namesOnePlace = ({ lines, columns }: Table, recipe: Recipe, name: string): boolean =>
  holds(recipe, name, 'place') &&
  periodsArePasses(recipe) &&
  says(name, MORE_THAN_ID) &&
  new Set(findColumn(columns, recipe.period ?? '')?.codes).size === lines.length

/** Among passes, "Trout wt (g)" beside "Trout" weighs that count, and is no catch itself. */
export const weighsCount = ({ columns }: Table, recipe: Recipe, { name, unit }: Column): boolean =>
  isWeight(unit) &&
  periodsArePasses(recipe) &&
  columns.some(
    (other) => other.type === 'number' && !isWeight(other.unit) && wordsOf(name).startsWith(`${wordsOf(other.name)} `),
  )

/** Columns that could hold a species' catch: numbers that vary freely, under a name that means nothing else. */
export function unexplainedColumns(table: Table, recipe: Recipe): Column[] {
  const used = [...effortsInUse(recipe), recipe.period, ...recipe.by]
  return table.columns.filter((column) => {
    const { name, type, values } = column
    if (type !== 'number' || isSet(recipe, name) || used.includes(name) || !values.some(isNumber)) return false
    const unnamed = holds(recipe, name, 'unused', 'catch') || namesOnePlace(table, recipe, name)
    const suitsCatch = hasRole(`catch ${name}`, 'catch') && !says(name, NO_SPECIES_CATCH, EXTENT)
    return unnamed && suitsCatch && mayBeCatch(profileOf(table, column)) && !weighsCount(table, recipe, column)
  })
}

/**
 * The likeliest of those: any that another column totals or counts down by, or else any that do not keep one value
 * through blocks of rows, as the number or the size of a site does.
 */
export function possibleCatches(table: Table, recipe: Recipe): Column[] {
  const all = unexplainedColumns(table, recipe)
  const varied = all.filter((one) => !isBlocked(profileOf(table, one)) || profileOf(table, one).figures.includes(0))
  const sums = table.columns.map((column) => profileOf(table, column).derived).filter((one) => one?.as !== 'ratio')
  const totalled = varied.filter(({ name }) => sums.some((derived) => derived?.from[0] === name))
  return totalled.length > 0 ? totalled : varied.length > 0 ? varied : all
}

/** A column of animals rather than weights. */
export const isCountColumn = ({ name, unit }: Column): boolean => !namesWeight(name) && !isWeight(unit)

/** Whether each row is one animal. `named` is the column whose header best names a catch, which is then its weight. */
export function isRowPerFish(table: Table, recipe: Recipe, named: Column | undefined, others: Column[]): boolean {
  if (recipe.period === null) return false
  const measured = recipe.length !== null
  const described = measured || recipe.species !== null
  if (!named && others.length === 0 && described) return true
  if (!periodsArePasses(recipe)) return measured && recipe.effort === null && namesWeight(named?.name ?? '')
  if (named && isCountColumn(named)) return false
  // A table of totals has one row for each pass of each sample; a table of fish has many.
  const labels = table.columns.filter(
    ({ name, type }) =>
      type !== 'number' || name === recipe.period || holds(recipe, name, 'place', 'season', 'visit', 'species'),
  )
  const repeats = table.lines.length > 2 * countOfCombinations(table, labels)
  return measured || (repeats && (named !== undefined || others.length === 0 || described))
}
