import { guessRecipe, unexplainedColumns } from '../guessing/guess-recipe'
import { roleScore } from '../guessing/header-roles'
import { NO_FISH } from '../guessing/vocabulary'
import { Refusal } from '../messages/message'
import { median } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import type { OtherTables } from '../series/build-stocks'
import { labellingColumns } from '../series/passes-across'
import type { Stocks } from '../series/series'
import { findColumn, wordsOf, type Table } from '../table/table'
import { isPart } from './column-doubts'
import { notPasses } from './not-passes'
import { readStocks } from './read-stocks'

/** A logbook whose seasons have more fishing days than this is summed by week. */
const MOST_DAYS = 42
const MOST_ROUNDS = 6

/** Several columns that could each be a catch are added if they are its parts, and otherwise each gets a result. */
function withSpeciesColumns(table: Table, recipe: Recipe, given: Partial<Recipe>): Recipe {
  const free = unexplainedColumns(table, recipe)
    .map(({ name }) => name)
    .slice(0, 30)
  const [first] = recipe.catch
  const fellows =
    given.each && given.catch === undefined && free.includes(first)
      ? free.filter((name) => roleScore(name, 'catch') === roleScore(first, 'catch'))
      : []
  if (fellows.length > 1) return { ...recipe, catch: fellows }
  if (recipe.catch.length + recipe.passes.length > 0 || free.length === 0) return recipe
  return { ...recipe, catch: free, each: given.each ?? !free.every(isPart) }
}

/** The species called "no fish" is none. Its rows still show that their passes were fished. */
function noFishFilters({ columns }: Table, { species }: Recipe): Recipe['filters'] {
  const values = findColumn(columns, species ?? '')?.values.filter((cell) => NO_FISH.test(wordsOf(cell))) ?? []
  return species === null || values.length === 0 ? [] : [{ column: species, values, keep: false }]
}

/** The changes that the doubts about a reading call for, except to what the user has set. */
function usualChanges({ doubts = [] }: Stocks, given: Partial<Recipe>): Partial<Recipe> | null {
  const changes = doubts
    .flatMap(({ remedies = [] }) =>
      remedies.flatMap((remedy) => (remedy.kind === 'recipe' && remedy.usual ? [remedy.change] : [])),
    )
    .filter((change) => Object.keys(change).every((name) => given[name as keyof Recipe] === undefined))
  const by = [...new Set(changes.flatMap((change) => change.by ?? []))]
  return changes.length === 0
    ? null
    : by.length > 0
      ? Object.assign({}, ...changes.filter((change) => change.by), { by })
      : changes[0]
}

const isLogbook = ({ groups, reading }: Stocks): boolean =>
  groups[0].scale === 'day' &&
  reading?.[0].text.key !== 'reading.row.period' &&
  median(groups.map(({ periods }) => periods.length)) > MOST_DAYS

/**
 * The app's own reading of a table: the guessed columns, with the usual remedy of each doubt applied until none is left.
 * What is `given` stands. A table that cannot be read yet keeps the reading so far, so that it can be mended.
 */
export function autoRecipe(table: Table, given: Partial<Recipe>, others: OtherTables): Recipe {
  let recipe = withSpeciesColumns(table, guessRecipe(table, given), given)
  try {
    recipe = { ...recipe, filters: [...recipe.filters, ...notPasses(table, recipe), ...noFishFilters(table, recipe)] }
    if (recipe.passes.length > 0)
      return given.by ? recipe : { ...recipe, by: labellingColumns(table, recipe).map(({ name }) => name) }

    let stocks = readStocks(table, recipe, others)
    for (
      let round = 0, change = usualChanges(stocks, given);
      change && round < MOST_ROUNDS;
      round++, change = usualChanges(stocks, given)
    ) {
      stocks = readStocks(table, { ...recipe, ...change }, others)
      recipe = { ...recipe, ...change }
    }
    return given.per === undefined && isLogbook(stocks) ? { ...recipe, per: 'week' } : recipe
  } catch (error) {
    if (error instanceof Refusal) return recipe
    throw error
  }
}
