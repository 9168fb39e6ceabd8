// Questions about which column is the catch.
import { confirmation, type Doubt } from '../data-checks/doubt'
import { isBlocked, mayBeCatch, profileOf } from '../guessing/profile'
import { sumColumn } from '../guessing/sum-column'
import { message } from '../messages/message'
import { sum } from '../numerics/summaries'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holding, holds, isGuessed, MARKS, meaningOf } from '../recipe/roles'
import { columnNamed, type Column, type Table } from '../table/table'
import { conversion, isWeight } from '../table/units'
import { answer, asking, isWhole, MOST_OFFERED, spareFigures } from './asking'

/** Columns under unknown headers were each taken for a species, though one may be the effort or something else. */
function severalCatches(table: Table, recipe: Recipe): Doubt[] {
  const understood = periodsArePasses(recipe) && recipe.catch.every((name) => isWhole(table, columnNamed(table, name)))
  if (understood || recipe.catch.some((name) => meaningOf(recipe, name).likelihood)) return []
  const names = recipe.catch.slice(0, MOST_OFFERED)
  const alone = names.map((column, at) =>
    recipe.effort === null && recipe.catch.length === 2
      ? answer(
          recipe,
          message('answer.catchAndEffort', { column, effort: names[1 - at] }),
          [column, 'catch'],
          [names[1 - at], 'effort'],
        )
      : answer(recipe, message('answer.catch', { column }), [column, 'catch']),
  )
  return asking('which-catch', { columns: recipe.catch }, [
    ...alone,
    confirmation(recipe, 'catch', 'answer.eachSpecies'),
  ])
}

/** Another column is as likely to be the catch, or counts the animals whose weight was taken, or the reverse. */
function rivalCatches(table: Table, recipe: Recipe, twins: readonly string[]): Doubt[] {
  const used = columnNamed(table, recipe.catch[0])
  const weighs = ({ name, unit }: Column): boolean => isWeight(unit) || hasMark(recipe, name, 'landed')
  const likelihoodOf = ({ name }: Column): number => meaningOf(recipe, name).likelihood ?? 0
  const rivals = spareFigures(table, recipe).filter((column) => {
    const profile = profileOf(table, column)
    if (!holds(recipe, column.name, 'catch') || !mayBeCatch(profile) || isBlocked(profile)) return false
    if (twins.includes(column.name) || hasMark(recipe, column.name, 'mean')) return false
    // Passes are counted, so there a weight is no rival.
    return weighs(column) === weighs(used) ? likelihoodOf(column) >= likelihoodOf(used) : !periodsArePasses(recipe)
  })
  // A column that adds up the others, or repeats the catch in another unit, gives no other result.
  const total = sumColumn(
    table,
    holding(recipe, table.columns, 'catch').map(({ name }) => name),
  )
  const others = rivals.filter((column) => column.name !== total && !isProportional(table, used, column))
  if (others.length === 0 || total === used.name) return []
  const columns = [used, ...others].slice(0, MOST_OFFERED).map(({ name }) => name)
  return asking(
    others.every((column) => weighs(column) !== weighs(used)) ? 'count-or-weight' : 'which-catch',
    { columns },
    columns.map((column) => answer(recipe, message('answer.catch', { column }), [column, 'catch'])),
  )
}

/** Whether two columns are the same weights in two units. */
function isProportional(table: Table, one: Column, other: Column): boolean {
  const [a, b] = [one, other].map((column) => sum([...profileOf(table, column).figures].filter(Number.isFinite)))
  return (
    isWeight(one.unit) && one.unit !== other.unit && Math.abs((a * conversion(one.unit, other.unit)) / b - 1) < 0.02
  )
}

/** Each row was taken for one animal, though a column of mostly ones may count them. */
function countedRows(table: Table, recipe: Recipe): Doubt[] {
  const counts = spareFigures(table, recipe).find((column) => {
    const { figures } = profileOf(table, column)
    const ones = figures.filter((figure) => figure === 1).length
    const unknown = holds(recipe, column.name, 'unused', 'catch') && !hasMark(recipe, column.name, ...MARKS)
    return unknown && isWhole(table, column) && ones > figures.length / 2 && figures.some((figure) => figure > 3)
  })
  if (!counts) return []
  const column = counts.name
  return asking('counted-rows', { column }, [
    answer(recipe, message('answer.catch', { column }), [column, 'catch']),
    answer(recipe, message('reading.row.fish'), [column, 'unused']),
  ])
}

/** `twins` are the columns that another doubt already asks about. */
export function whichCatch(table: Table, recipe: Recipe, twins: readonly string[]): Doubt[] {
  if (recipe.catch.includes(ROWS)) return countedRows(table, recipe)
  if (recipe.catch.length === 0 || ['catch', 'columns'].some((id) => recipe.confirmed.includes(id))) return []
  if (!recipe.catch.every((name) => isGuessed(recipe, name))) return []
  return recipe.catch.length === 1
    ? rivalCatches(table, recipe, twins)
    : recipe.each
      ? severalCatches(table, recipe)
      : []
}
