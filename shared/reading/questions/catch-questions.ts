// Questions about which column is the catch.
import { sum } from '../../maths/summaries'
import { columnNamed, findColumns, namesOf, type Column, type Table } from '../../table/table'
import { conversion, isWeight } from '../../table/units'
import { message } from '../../words/message'
import type { Doubt } from '../checks/doubt'
import { columnsAbout, type Remedy } from '../finding'
import { unexplainedColumns } from '../guessing/catch-columns'
import { isBlocked, mayBeCatch, profileOf, sumColumn } from '../guessing/profile'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holding, holds, isGuessed, MARKS, meaningOf } from '../recipe/roles'
import { changeOf, confirmation } from '../series/row-findings'
import { answer, asking, isWhole, jitter, MOST_OFFERED, spareFigures } from './asking'
import { unusedAmounts } from './unused-amounts'

const asCatch = (recipe: Recipe, column: string): Remedy => answer(recipe, 'answer.catch', [column, 'catch'])

/** Columns under unknown headers were each taken for a species, though one may be the effort or something else. */
function severalCatches(table: Table, recipe: Recipe): Doubt[] {
  const counted = periodsArePasses(recipe) && findColumns(table, recipe.catch).every((one) => isWhole(table, one))
  if (!recipe.each || counted || recipe.catch.some((name) => meaningOf(recipe, name).likelihood)) return []
  const alone = recipe.catch.slice(0, MOST_OFFERED).map((column, at) => {
    if (recipe.effort !== null || recipe.catch.length > 2) return asCatch(recipe, column)
    const effort = recipe.catch[1 - at]
    return answer(recipe, message('answer.catchAndEffort', { column, effort }), [column, 'catch'], [effort, 'effort'])
  })
  const added = changeOf({ catch: recipe.catch, each: false }, message('answer.addTogether'))
  const each = confirmation(recipe, 'catch', 'answer.eachSpecies')
  return asking('which-catch', { columns: recipe.catch }, [...alone, each, ...(recipe.effort === null ? [] : [added])])
}

/** From one row to the next, the weight of one animal seldom changes by more than this share. */
const STEADY_WEIGHT = 0.2

/** Whether a column of whole numbers rises and falls with a column of weights, as the count of those animals would. */
function countsWeighed(table: Table, counts: Column, weights: Column): boolean {
  const [numbers, amounts] = [counts, weights].map((column) => [...profileOf(table, column).figures])
  const ofOne = jitter(amounts.map((amount, row) => amount / numbers[row]))
  return isWhole(table, counts) && ofOne < Math.min(STEADY_WEIGHT, jitter(amounts) / 2)
}

/** Another column is as likely to be the catch, or counts the animals whose weight was taken, or the reverse. */
function rivalCatches(table: Table, recipe: Recipe): Doubt[] {
  const used = columnNamed(table, recipe.catch[0])
  const weighs = ({ name, unit }: Column): boolean => isWeight(unit) || hasMark(recipe, name, 'landed')
  const likelihoodOf = ({ name }: Column): number => meaningOf(recipe, name).likelihood ?? 0
  const totalOf = (column: Column): number => sum([...profileOf(table, column).figures].filter(Number.isFinite))
  const isUsedInOtherUnit = (column: Column): boolean =>
    isWeight(used.unit) &&
    used.unit !== column.unit &&
    Math.abs((totalOf(used) * conversion(used.unit, column.unit)) / totalOf(column) - 1) < 0.02
  // These give no other result, or have a question of their own.
  const total = sumColumn(table, namesOf(holding(recipe, table.columns, 'catch')))
  const settled = [total, ...unusedAmounts(table, recipe).flatMap(({ finding }) => columnsAbout(finding))]
  // Boxes and baskets have a unit, and count no animals.
  const unnamed = unexplainedColumns(table, recipe).filter((one) => !weighs(one) && !meaningOf(recipe, one.name).unit)
  const rivals = spareFigures(table, recipe).filter((column) => {
    const { name } = column
    const profile = profileOf(table, column)
    if (!mayBeCatch(profile) || isBlocked(profile) || settled.includes(name)) return false
    if (hasMark(recipe, name, 'mean') || isUsedInOtherUnit(column)) return false
    const named = holds(recipe, name, 'catch')
    if (weighs(column) === weighs(used)) return named && likelihoodOf(column) >= likelihoodOf(used)
    // Passes are counted, so there a weight is no rival.
    return !periodsArePasses(recipe) && (named || (unnamed.includes(column) && countsWeighed(table, column, used)))
  })
  if (rivals.length === 0 || total === used.name) return []
  const columns = namesOf([used, ...rivals]).slice(0, MOST_OFFERED)
  const answers = columns.map((column) => asCatch(recipe, column))
  const unlike = rivals.every((column) => weighs(column) !== weighs(used))
  return asking(unlike ? 'count-or-weight' : 'which-catch', { columns }, answers)
}

/** Each row was taken for one animal, though a column of mostly ones may count them. */
function countedRows(table: Table, recipe: Recipe): Doubt[] {
  const column = spareFigures(table, recipe).find((one) => {
    const { figures } = profileOf(table, one)
    const ones = figures.filter((figure) => figure === 1).length
    const unknown = holds(recipe, one.name, 'unused', 'catch') && !hasMark(recipe, one.name, ...MARKS)
    return unknown && isWhole(table, one) && ones > figures.length / 2 && figures.some((figure) => figure > 3)
  })?.name
  if (!column) return []
  const eachRow = answer(recipe, 'reading.row.fish', [column, 'unused'])
  return asking('counted-rows', { column }, [asCatch(recipe, column), eachRow])
}

export function whichCatch(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.catch.includes(ROWS)) return countedRows(table, recipe)
  if (recipe.catch.length === 0 || ['catch', 'columns'].some((id) => recipe.confirmed.includes(id))) return []
  if (!recipe.catch.every((name) => isGuessed(recipe, name))) return []
  return recipe.catch.length === 1 ? rivalCatches(table, recipe) : severalCatches(table, recipe)
}
