import { firstMethod } from '#shared/models/assessment/choose-method'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { guessRecipe, withUsesAsRoles } from '#shared/reading/guessing/guess-recipe'
import { withMeanings } from '#shared/reading/guessing/meanings'
import { unusedAmounts } from '#shared/reading/questions/unused-amounts'
import { assignRole, makesStocks, withSettled } from '#shared/reading/recipe/assign-role'
import { recipeSchema, type Recipe } from '#shared/reading/recipe/recipe'
import { mapColumns } from '#shared/reading/recipe/recipe-columns'
import { ROLES, type Meaning, type Role } from '#shared/reading/recipe/roles'
import type { OtherTables } from '#shared/reading/series/build-stocks'
import type { Stocks } from '#shared/reading/series/series'
import { columnNamed, findColumn, type Table } from '#shared/table/table'
import { message, Refusal, type Message } from '#shared/words/message'
import type { Given } from './parse-flags'
import type { Source } from './source'

/** `--effort A,B` names several columns, unless one column has that whole name. */
function withEfforts(table: Table, recipe: Partial<Recipe>, given: Given): Partial<Recipe> {
  const { effort } = recipe
  if (!('effort' in given.part('recipe'))) return recipe
  const [first, ...moreEffort] =
    !effort || findColumn(table.columns, effort) ? [effort] : effort.split(',').map((name) => name.trim())
  return { ...recipe, effort: first, moreEffort: moreEffort.filter((name) => typeof name === 'string') }
}

/** The settings with each `--role` applied. Groups, classes and positions that nothing has set are left open, to follow from the roles. */
function withRoles(table: Table, chosen: Partial<Recipe>, texts: readonly string[]): Partial<Recipe> {
  return texts.reduce((sofar, text) => {
    const [, name, word] = /^(.+)=([^=]+)$/s.exec(text) ?? []
    const role = (Object.keys(ROLES) as Role[]).find(
      (one) => one.toLowerCase() === word?.replaceAll('-', '').toLowerCase(),
    )
    if (!role)
      throw new Refusal('usage.badValue', {
        flag: 'role',
        value: text,
        expected: `COL=${Object.keys(ROLES).join('|')}`,
      })
    const column = columnNamed(table, name).name
    // The header still gives the column's unit, and is the only one that is read here.
    const [own] = withMeanings({ ...table, columns: [columnNamed(table, name)] }, recipeSchema.parse(sofar)).roles
    const recipe = recipeSchema.parse({
      ...sofar,
      roles: [...(sofar.roles ?? []).filter((other) => other.column !== column), own],
    })
    const { by, splitBy, position, ...change } = assignRole(recipe, column, role)
    return {
      ...sofar,
      roles: recipe.roles,
      ...change,
      ...(sofar.by && by && { by }),
      ...(sofar.position !== undefined && position !== undefined && { position }),
      ...(sofar.splitBy && splitBy && { splitBy }),
    }
  }, chosen)
}

/** `--by` says what the stocks are, so no other column that might part them is a question. */
const withGroupsSettled = (recipe: Recipe): Recipe =>
  withSettled(recipe, 'assumed', ({ role }) => role === 'segment' || makesStocks(recipe, role))

/** The recipe that the flags make of a table. Naming the catch or the effort answers any doubt about the other columns. */
export function recipeFrom(table: Table, chosen: Partial<Recipe>, given: Given, others: OtherTables): Recipe {
  const named = given.part('recipe')
  const answered = 'catch' in named || (chosen.effort === null && 'effort' in named)
  const own = withRoles(table, withEfforts(table, chosen, given), given.cli.roles)
  const guessed =
    given.cli.auto && given.cli.reading === undefined ? autoRecipe(table, own, others) : guessRecipe(table, own)
  const flags = Object.fromEntries(Object.entries(own).filter(([key]) => key in named))
  const flagged = withUsesAsRoles(table, guessed, flags)
  const recipe = !given.cli.auto && 'by' in named ? withGroupsSettled(flagged) : flagged
  return answered && unusedAmounts(table, recipe).length > 0
    ? { ...recipe, confirmed: [...recipe.confirmed, 'columns'] }
    : recipe
}

/** One line on what `--auto` would do otherwise, or null if it would do the same. */
export function autoHint({ cli, part }: Given, { saved, analysis }: Source, stocks: Stocks): Message | null {
  if (cli.auto || saved || (cli.recipe ?? cli.reading) !== undefined) return null
  const regrouped =
    !('by' in part('recipe')) &&
    stocks.doubts?.some(({ remedies }) => remedies?.some((remedy) => remedy.kind === 'recipe' && remedy.usual))
  const method = cli.methods ? analysis.options.method : firstMethod(stocks).method
  if (regrouped) return message('cli.autoGroups')
  return method === analysis.options.method ? null : message('cli.autoMethod', { method })
}

/** A saved recipe for this table, which may spell its columns a little differently. `source` is that of any further ones. */
export const withSavedColumns = (table: Table, saved: Recipe, source: Meaning['source']): Recipe =>
  withMeanings(
    table,
    mapColumns(saved, (name) => findColumn(table.columns, name)?.name ?? name),
    [],
    source,
  )
