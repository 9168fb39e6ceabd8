// Questions about whether the figures in use are what each period took out of the stock.
import { changeOf, confirmation, type Doubt } from '../data-checks/doubt'
import { guessPassesAcross } from '../guessing/guess-passes'
import { hasRole } from '../guessing/header-roles'
import { headerWords } from '../guessing/header-words'
import { profileOf } from '../guessing/profile'
import { message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import { hasMark, isGuessed } from '../recipe/roles'
import type { Stocks } from '../series/series'
import { referenceTo } from '../table/formula'
import { findColumn, freeName, type Table } from '../table/table'
import { answer, asking, spareFigures } from './asking'

/** Fewer figures than this often rise by chance. */
const FEWEST_RISING = 6

/** Whether figures never fall, and nearly always rise. */
function keepRising(figures: readonly number[]): boolean {
  const steps = figures.slice(1).map((figure, at) => figure - figures[at])
  return (
    figures.length >= FEWEST_RISING &&
    steps.every((step) => step >= 0) &&
    steps.filter((step) => step > 0).length >= 0.8 * steps.length
  )
}

/** The catch or the effort rises through most series; or there is no effort, but for a column that is named as one and rises. */
function runningTotals(table: Table, recipe: Recipe, { groups }: Stocks): Doubt[] {
  if (recipe.confirmed.includes('own-amounts')) return []
  const long = groups.slice(0, 50).filter(({ periods }) => periods.length >= FEWEST_RISING)
  const rising = (amount: 'catch' | 'effort', column: string | null): boolean =>
    isGuessed(recipe, column) &&
    2 * long.filter(({ periods }) => keepRising(periods.flatMap((period) => period[amount] ?? []))).length > long.length
  const unusedEffort = (): string | null =>
    spareFigures(table, recipe).find((column) => {
      const { figures, counts } = profileOf(table, column)
      const words = headerWords(column.name).split(' ')
      const isEffort = counts === null && words.some((word) => hasRole(word, 'effort'))
      return isEffort && keepRising([...figures.subarray(0, FEWEST_RISING)])
    })?.name ?? null
  const caught = !recipe.runningCatch && rising('catch', recipe.catch[0]) ? recipe.catch : []
  const effort =
    recipe.effort === null
      ? unusedEffort()
      : !recipe.runningEffort && rising('effort', recipe.effort)
        ? recipe.effort
        : null
  const columns = [...caught, ...(effort === null ? [] : [effort])]
  if (columns.length === 0) return []
  const change = {
    ...(caught.length > 0 && { runningCatch: true }),
    ...(effort !== null && { runningEffort: true }),
    ...(effort !== null && recipe.effort === null && { effort }),
  }
  return asking('running-total', { columns }, [
    changeOf(change, message('answer.running')),
    confirmation(recipe, 'own-amounts', 'answer.notRunning'),
  ])
}

/** Animals that were put back alive do not deplete the stock, and the catch may include them. */
function putBack(table: Table, recipe: Recipe): Doubt[] {
  const used = recipe.catch.length === 1 ? findColumn(table.columns, recipe.catch[0]) : undefined
  if (!used || !isGuessed(recipe, used.name) || hasMark(recipe, used.name, 'kept')) return []
  const caught = profileOf(table, used).figures
  const released = spareFigures(table, recipe).find((column) => {
    const { figures } = profileOf(table, column)
    const isPart = figures.some((figure) => figure > 0) && !figures.some((figure, row) => figure > caught[row])
    return hasMark(recipe, column.name, 'released') && column.unit === used.unit && isPart
  })
  if (!released) return []
  const name = freeName(
    used.unit ? `Kept (${used.unit})` : 'Kept',
    table.columns.map((column) => column.name),
  )
  const formula = `${referenceTo(used.name)} - ${referenceTo(released.name)}`
  return asking('put-back', { column: released.name, columns: [used.name] }, [
    changeOf({ catch: [name], computed: [...recipe.computed, { name, formula }] }, message('answer.subtract')),
    answer(recipe, message('answer.catch', { column: used.name }), [released.name, 'unused']),
  ])
}

/** The table has more passes than a saved reading knows of. */
function morePasses(table: Table, recipe: Recipe): Doubt[] {
  const spare = spareFigures(table, recipe).map(({ name }) => name)
  const columns = spare.length > 0 ? guessPassesAcross(table.columns).filter((name) => spare.includes(name)) : []
  if (columns.length === 0) return []
  const all = (role: 'passCatch' | 'unused'): [string, typeof role][] => columns.map((column) => [column, role])
  return asking('more-passes', { columns }, [
    answer(recipe, message('remedy.addColumns'), ...all('passCatch')),
    answer(recipe, message('remedy.leaveOut'), ...all('unused')),
  ])
}

export function amountQuestions(table: Table, recipe: Recipe, stocks: Stocks): Doubt[] {
  if (recipe.passes.length > 0) return morePasses(table, recipe)
  return stocks.arePasses ? [] : [...runningTotals(table, recipe, stocks), ...putBack(table, recipe)]
}
