import { guessExtent, guessFishWeight } from '../guessing/guess-measures'
import { guessRecipe, unexplainedColumns } from '../guessing/guess-recipe'
import { bestColumn, roleScore } from '../guessing/header-roles'
import { NO_FISH } from '../guessing/vocabulary'
import { Refusal } from '../messages/message'
import { median } from '../numerics/summaries'
import { ROWS, type Recipe } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { valuesIn } from '../samples/visit-values'
import { rowsOfGroups } from '../samples/visits'
import { buildStocks, type OtherTables } from '../series/build-stocks'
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

/** The size of each reach, from the table of visits or else from columns with one value in each visit, and each animal's weight. */
function withMeasures(table: Table, recipe: Recipe, given: Partial<Recipe>, others: OtherTables): Recipe {
  const built = buildStocks(table, recipe, others)
  const free = table.columns.filter(
    ({ name, type }) => type === 'number' && ![...amountColumns(recipe), ...recipe.by, recipe.period].includes(name),
  )
  const visits = [...new Set(rowsOfGroups(built).owned.map(({ visit }) => visit.rows))]
  // A slip in a few visits does not hide a column. It is warned of when the column is read.
  const steady = free.filter(
    (column) => visits.filter((rows) => valuesIn(column, rows).length > 1).length <= 0.2 * visits.length,
  )
  const extent = guessExtent([...(recipe.visitsTable ? others(recipe.visitsTable.dataset).columns : []), ...steady])
  const sized = [...extent.area, extent.reach]
  const guessed: Partial<Recipe> = {
    ...(given.area === undefined && given.reach === undefined && extent),
    ...(given.fishWeight === undefined && recipe.catch.includes(ROWS) && { fishWeight: guessFishWeight(free) }),
    ...(given.length === undefined &&
      sized.includes(recipe.length) && {
        length:
          bestColumn(
            free.filter(({ name }) => !sized.includes(name)),
            'length',
          )?.name ?? null,
      }),
  }
  return { ...recipe, ...guessed }
}

/**
 * The app's own reading of a table: the guessed columns, with the usual remedy of each doubt applied until none is left.
 * What is `given` stands. A table that cannot be read yet keeps the reading so far, so that it can be mended.
 */
export function autoRecipe(table: Table, given: Partial<Recipe>, others: OtherTables): Recipe {
  let recipe = withSpeciesColumns(table, guessRecipe(table, given), given)
  try {
    recipe = { ...recipe, filters: [...recipe.filters, ...notPasses(table, recipe), ...noFishFilters(table, recipe)] }
    if (recipe.passes.length > 0)
      return withMeasures(
        table,
        given.by ? recipe : { ...recipe, by: labellingColumns(table, recipe).map(({ name }) => name) },
        given,
        others,
      )

    let stocks = readStocks(table, recipe, others)
    for (
      let round = 0, change = usualChanges(stocks, given);
      change && round < MOST_ROUNDS;
      round++, change = usualChanges(stocks, given)
    ) {
      stocks = readStocks(table, { ...recipe, ...change }, others)
      recipe = { ...recipe, ...change }
    }
    if (stocks.arePasses) return withMeasures(table, recipe, given, others)
    return given.per === undefined && isLogbook(stocks) ? { ...recipe, per: 'week' } : recipe
  } catch (error) {
    if (error instanceof Refusal) return recipe
    throw error
  }
}
