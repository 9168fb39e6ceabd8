// Questions about whether the figures in use are what each period took out of the stock.
import { differences, mean, median } from '../../maths/summaries'
import { amountFault } from '../../table/cells'
import { referenceTo } from '../../table/formula'
import { findColumns, freeName, namesOf, type Table } from '../../table/table'
import { isWeight } from '../../table/units'
import { message, type MessageKey } from '../../words/message'
import type { Doubt } from '../checks/doubt'
import type { Remedy } from '../finding'
import { guessPassesAcross } from '../guessing/guess-passes'
import { hasRole } from '../guessing/header-roles'
import { wordList } from '../guessing/header-words'
import { profileOf } from '../guessing/profile'
import type { Recipe } from '../recipe/recipe'
import { hasMark, holds, isGuessed, type Role } from '../recipe/roles'
import { buildStocks, type OtherTables } from '../series/build-stocks'
import { changeOf, confirmation } from '../series/row-findings'
import type { Stocks } from '../series/series'
import { answer, asking, jitter, spareFigures } from './asking'

/** Fewer figures than this often rise by chance. */
const FEWEST_RISING = 6

/** Whether figures never fall, and nearly always rise. */
function keepRising(figures: readonly number[]): boolean {
  const steps = differences(figures)
  const rises = steps.filter((step) => step > 0).length
  return figures.length >= FEWEST_RISING && steps.every((step) => step >= 0) && rises >= 0.8 * steps.length
}

/** The catch or the effort rises through most series; or there is no effort, but for a column that is named as one and rises. */
export function runningTotals(table: Table, recipe: Recipe, { groups, arePasses }: Stocks): Doubt[] {
  if (arePasses || recipe.confirmed.includes('own-amounts')) return []
  const long = groups.slice(0, 50).filter(({ periods }) => periods.length >= FEWEST_RISING)
  const rising = (amount: 'catch' | 'effort', column: string | null): boolean =>
    isGuessed(recipe, column) &&
    2 * long.filter(({ periods }) => keepRising(periods.flatMap((period) => period[amount] ?? []))).length > long.length
  const unused = (recipe.effort === null ? spareFigures(table, recipe) : []).find((column) => {
    const { figures, counts } = profileOf(table, column)
    const isEffort = counts === null && wordList(column.name).some((word) => hasRole(word, 'effort'))
    return isEffort && keepRising([...figures.subarray(0, FEWEST_RISING)])
  })?.name
  const runningCatch = !recipe.runningCatch && rising('catch', recipe.catch[0])
  const effort = unused ?? (!recipe.runningEffort && rising('effort', recipe.effort) ? recipe.effort : null)
  if (!runningCatch && !effort) return []
  const change = { ...(runningCatch && { runningCatch }), ...(effort && { runningEffort: true }) }
  return asking('running-total', { columns: [...(runningCatch ? recipe.catch : []), ...(effort ? [effort] : [])] }, [
    changeOf({ ...change, ...(unused && { effort }) }, message('answer.running')),
    confirmation(recipe, 'own-amounts', 'answer.notRunning'),
  ])
}

/** Counts across passes that never fall at any of several sites may be the totals so far. */
export function runningPasses(_: Table, recipe: Recipe, { groups }: Stocks): Doubt[] {
  if (!isGuessed(recipe, recipe.passes[0]) || recipe.runningCatch || recipe.confirmed.includes('own-amounts')) return []
  const steps = groups.flatMap(({ periods }) => differences(periods.flatMap((period) => period.catch ?? [])))
  if (steps.filter((step) => step > 0).length < 4 || steps.some((step) => step < 0)) return []
  return asking('running-total', { columns: recipe.passes }, [
    changeOf({ runningCatch: true }, message('answer.runningPasses')),
    confirmation(recipe, 'own-amounts', 'answer.notRunning'),
  ])
}

/** Fewer rows than this may bear out a product by chance. */
const FEWEST_MULTIPLIED = 8

/** The effort may be one of two factors, as traps are beside nights. The catch then follows their product far more closely. */
export function effortFactor(table: Table, recipe: Recipe, { arePasses }: Stocks): Doubt[] {
  const [used, effort] = findColumns(table, recipe.catch.length === 1 ? [recipe.catch[0], recipe.effort] : [])
  if (arePasses || !effort || !isGuessed(recipe, effort.name) || recipe.moreEffort.length > 0 || recipe.soak) return []
  const [caught, efforts] = [used, effort].map((column) => profileOf(table, column).figures)
  const rates = [...caught].map((amount, row) => amount / efforts[row])
  const factor = spareFigures(table, recipe).find((column) => {
    const { figures, filled, distinct, runs } = profileOf(table, column)
    // A column with fine or many values that explains the catch is more likely its rate, or another measure of it.
    const isSetting =
      figures.every((figure) => !(figure % 0.5 > 0)) &&
      (holds(recipe, column.name, 'effort') || (distinct <= filled / 2 && !holds(recipe, column.name, 'catch')))
    const closer = jitter(rates.map((rate, row) => rate / figures[row])) < 0.6 * jitter(rates)
    return filled >= FEWEST_MULTIPLIED && runs > 2 && isSetting && closer
  })
  if (!factor) return []
  const name = freeName('Effort', namesOf(table.columns))
  const formula = `${referenceTo(effort.name)} * ${referenceTo(factor.name)}`
  return asking('effort-factor', { column: factor.name, columns: [effort.name] }, [
    changeOf(
      { effort: name, computed: [...recipe.computed, { name, formula }] },
      message('remedy.formula', { formula }),
    ),
    answer(recipe, 'answer.notRunning', [factor.name, 'unused']),
  ])
}

/** Animals that were put back alive do not deplete the stock, and the catch may include them. */
export function putBack(table: Table, recipe: Recipe, { arePasses }: Stocks): Doubt[] {
  const [used] = findColumns(table, recipe.catch.length === 1 ? recipe.catch : [])
  if (arePasses || !used || !isGuessed(recipe, used.name) || hasMark(recipe, used.name, 'kept')) return []
  const caught = profileOf(table, used).figures
  const released = spareFigures(table, recipe).find((column) => {
    const { figures } = profileOf(table, column)
    const isPart = figures.some((figure) => figure > 0) && !figures.some((figure, row) => figure > caught[row])
    return hasMark(recipe, column.name, 'released') && column.unit === used.unit && isPart
  })
  if (!released) return []
  const name = freeName(used.unit ? `Kept (${used.unit})` : 'Kept', namesOf(table.columns))
  const formula = `${referenceTo(used.name)} - ${referenceTo(released.name)}`
  return asking('put-back', { column: released.name, columns: [used.name] }, [
    changeOf({ catch: [name], computed: [...recipe.computed, { name, formula }] }, message('answer.subtract')),
    answer(recipe, message('answer.catch', { column: used.name }), [released.name, 'unused']),
  ])
}

/** The table has more passes than a saved reading knows of. */
export function morePasses(table: Table, recipe: Recipe): Doubt[] {
  const spare = recipe.passes.length > 0 ? spareFigures(table, recipe) : []
  const columns = namesOf(spare.filter((column) => guessPassesAcross(table.columns).includes(column)))
  const all = (words: MessageKey, role: Role): Remedy =>
    answer(recipe, words, ...columns.map((column): [string, Role] => [column, role]))
  return columns.length === 0
    ? []
    : asking('more-passes', { columns }, [all('remedy.addColumns', 'passCatch'), all('remedy.leaveOut', 'unused')])
}

/** Growth of more than this over a season hides a fall in numbers from a catch that is weighed. */
const GROWTH = 1.15

/** The catch is a weight, and the animals' mean weight grows while it is taken. */
export function growingAnimals(table: Table, recipe: Recipe, stocks: Stocks, others: OtherTables): Doubt[] {
  const weights = spareFigures(table, recipe).find(
    ({ name, unit }) => hasMark(recipe, name, 'mean') && (isWeight(unit) || hasMark(recipe, name, 'weight')),
  )
  if (!weights || stocks.arePasses || !isWeight(stocks.units.stock) || weights.values.some(amountFault)) return []
  const column = weights.name
  // The table already holds each row's own amounts.
  const counting = { ...recipe, meanWeight: column, runningCatch: false, runningEffort: false }
  const growths = buildStocks(table, counting, others).stocks.groups.flatMap(({ periods }) => {
    const known = periods.flatMap(({ meanWeight }) => meanWeight ?? [])
    const third = Math.ceil(known.length / 3)
    return known.length < 3 ? [] : mean(known.slice(-third)) / mean(known.slice(0, third))
  })
  if (!(median(growths) > GROWTH)) return []
  return asking('growth', { column, share: median(growths) - 1 }, [
    answer(recipe, 'answer.numbers', [column, 'meanWeight']),
    answer(recipe, 'answer.weights', [column, 'unused']),
  ])
}
