import { firstMethod } from '#shared/assessment/choose-method'
import { autoRecipe } from '#shared/data-checks/auto-recipe'
import { unusedAmounts } from '#shared/data-checks/column-doubts'
import { guessRecipe } from '#shared/guessing/guess-recipe'
import { message, type Message } from '#shared/messages/message'
import type { Recipe } from '#shared/recipe/recipe'
import type { OtherTables } from '#shared/series/build-stocks'
import type { Stocks } from '#shared/series/series'
import { findColumn, type Table } from '#shared/table/table'
import type { Source } from './load-source'
import type { Given } from './parse-flags'

/** `--effort A,B` names several columns, unless one column has that whole name. */
function withEfforts(table: Table, recipe: Partial<Recipe>, given: Given): Partial<Recipe> {
  const { effort } = recipe
  if (!('effort' in given.part('recipe'))) return recipe
  const [first, ...moreEffort] =
    !effort || findColumn(table.columns, effort) ? [effort] : effort.split(',').map((name) => name.trim())
  return { ...recipe, effort: first, moreEffort: moreEffort.filter((name) => typeof name === 'string') }
}

/** The recipe that the flags make of a table. Naming the catch or the effort answers any doubt about the other columns. */
export function recipeFrom(table: Table, chosen: Partial<Recipe>, given: Given, others: OtherTables): Recipe {
  const named = given.part('recipe')
  const answered = 'catch' in named || (chosen.effort === null && 'effort' in named)
  const own = withEfforts(table, chosen, given)
  const recipe = given.cli.auto ? autoRecipe(table, own, others) : guessRecipe(table, own)
  return answered && unusedAmounts(table, recipe).length > 0
    ? { ...recipe, confirmed: [...recipe.confirmed, 'columns'] }
    : recipe
}

/** One line on what `--auto` would do otherwise, or null if it would do the same. */
export function autoHint({ cli, part }: Given, { saved, analysis }: Source, stocks: Stocks): Message | null {
  if (cli.auto || saved || cli.recipe !== undefined) return null
  const regrouped =
    !('by' in part('recipe')) &&
    stocks.doubts?.some(({ remedies }) => remedies?.some((remedy) => remedy.kind === 'recipe' && remedy.usual))
  const method = cli.methods ? analysis.options.method : firstMethod(stocks).method
  if (regrouped) return message('cli.autoGroups')
  return method === analysis.options.method ? null : message('cli.autoMethod', { method })
}
