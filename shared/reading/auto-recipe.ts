import { groupBy } from '../maths/group-by'
import { largest, median, sum } from '../maths/summaries'
import { pickRows } from '../table/edits'
import { NO_SPECIES } from '../table/lexicon'
import {
  allRows,
  cellAt,
  columnNamed,
  findColumn,
  holdsNumbers,
  namesOf,
  wordsOf,
  type Column,
  type Table,
} from '../table/table'
import { isWeight } from '../table/units'
import { Refusal, unlessRefused } from '../words/message'
import { MANY_ROWS_A_PERIOD, periodCount, thinned } from './checks/examine'
import type { Finding, Remedy } from './finding'
import { possibleCatches } from './guessing/catch-columns'
import { guessExtent, guessFishWeight, guessRowWeight, weightsOfParts } from './guessing/guess-measures'
import { guessRecipe, withUsesAsRoles } from './guessing/guess-recipe'
import { bestColumn, roleScore } from './guessing/header-roles'
import { notPasses } from './questions/not-passes'
import { isPart, unusedAmounts } from './questions/unused-amounts'
import { readStocks, tryLayout, understoodRecipe } from './read-stocks'
import { ROWS, type Recipe } from './recipe/recipe'
import { freeColumns, periodsArePasses } from './recipe/recipe-columns'
import { holding } from './recipe/roles'
import { catchParts } from './samples/read-animals'
import { rowsOfGroups } from './samples/visits'
import { withVisitColumns } from './samples/visits-table'
import { buildStocks, type Built, type OtherTables } from './series/build-stocks'
import { MOST_FLEETS } from './series/fleets'
import { labellingColumns } from './series/passes-across'
import type { Stocks } from './series/series'

/** A logbook whose seasons have more fishing days than this is summed by week. */
const MOST_DAYS = 42
const MOST_ROUNDS = 6

const changesOffered = (doubts: readonly Finding[]): Extract<Remedy, { kind: 'recipe' }>[] =>
  doubts.flatMap(({ remedies = [] }) => remedies.filter((remedy) => remedy.kind === 'recipe'))

/** Several columns that could each be a catch are added if they are its parts, and otherwise each gets a result. */
function withSpeciesColumns(table: Table, recipe: Recipe, given: Partial<Recipe>): Recipe {
  const free = namesOf(possibleCatches(table, recipe)).slice(0, 30)
  const [first] = recipe.catch
  if (given.each && given.catch === undefined && first !== undefined) {
    const fellows = free.filter((name) => roleScore(name, 'catch') === roleScore(first, 'catch'))
    if (fellows.length > 1 && fellows.includes(first)) return { ...recipe, catch: fellows }
    const each = changesOffered(unusedAmounts(table, recipe).map(({ finding }) => finding)).find(
      ({ change }) => change.each,
    )
    return { ...recipe, ...each?.change }
  }
  if (recipe.catch.length + recipe.passes.length > 0 || free.length === 0) return recipe
  return { ...recipe, catch: free, each: given.each ?? !free.every(isPart) }
}

/** The species called "no fish" is none. Its rows still show that their passes were fished. */
function noFishFilters({ columns }: Table, { species }: Recipe): Recipe['filters'] {
  const values = findColumn(columns, species ?? '')?.values.filter((cell) => NO_SPECIES.test(wordsOf(cell))) ?? []
  return species === null || values.length === 0 ? [] : [{ column: species, values, keep: false }]
}

/** The changes that the doubts about a reading call for, except to what the user has set. */
function usualChanges({ doubts = [] }: Stocks, given: Partial<Recipe>): Partial<Recipe> | null {
  const changes = changesOffered(doubts)
    .flatMap(({ usual, change }) => (usual ? change : []))
    .filter((change) => Object.keys(change).every((name) => given[name as keyof Recipe] === undefined))
  const grouping = changes.filter(({ by }) => by)
  const by = [...new Set(grouping.flatMap((change) => change.by ?? []))]
  return by.length > 0 ? Object.assign({}, ...grouping, { by }) : (changes.at(0) ?? null)
}

const isLogbook = ({ groups, reading }: Stocks): boolean =>
  groups[0].scale === 'day' &&
  reading?.[0].text.key !== 'reading.row.period' &&
  median(groups.map(({ periods }) => periods.length)) > MOST_DAYS

/** A column of fleets or gears keeps their efforts apart, as far as the method can. */
function withFleetColumn({ columns }: Table, recipe: Recipe): Recipe {
  const column = holding(recipe, columns, 'fleet').find(
    ({ name, values }) =>
      !recipe.by.includes(name) && values.filter(Boolean).length > 1 && values.length <= MOST_FLEETS,
  )
  return column && recipe.period !== null && recipe.effort !== null && !periodsArePasses(recipe)
    ? { ...recipe, fleet: column.name }
    : recipe
}

/** The share of rows that are one animal, and of those that are so by having a length and no count. */
function singleAnimals({ table, recipe, rows }: Built): { share: number; blank: number } {
  if (recipe.catch.includes(ROWS)) return { share: 1, blank: 0 }
  if (recipe.catch.length !== 1 || recipe.length === null) return { share: 0, blank: 0 }
  const [counts, lengths] = [recipe.catch[0], recipe.length].map((name) => columnNamed(table, name))
  const shareWith = (cell: string): number =>
    rows.filter((row) => cellAt(counts, row) === cell && cellAt(lengths, row) !== '').length / rows.length
  return { share: shareWith('1') + shareWith(''), blank: shareWith('') }
}

/** The column of weights in a table of counts. Where the catch has several columns, it is the first's. */
function rowWeight(built: Built, free: readonly Column[]): string | null {
  const parts = catchParts(built)
  return parts.length > 1
    ? (weightsOfParts(free, parts).find((column) => isWeight(column?.unit ?? ''))?.name ?? null)
    : guessRowWeight(free, built.rows, built.recipe.passes.length > 0)
}

/** The size of each reach, from the table of visits or else from columns with one value in each visit, and each animal's weight. */
function withMeasures(table: Table, recipe: Recipe, given: Partial<Recipe>, others: OtherTables): Recipe {
  const understood = understoodRecipe(table, recipe, others)
  const built = buildStocks(withVisitColumns(table, understood, others), understood, others)
  const free = freeColumns(table, recipe).filter(holdsNumbers)
  const visits = [...new Set(rowsOfGroups(built).owned.map(({ visit }) => visit.rows))]
  // A slip in a few rows or visits does not hide a column. It is pointed out when the column is read.
  const straying = (column: Column, rows: readonly number[]): number => {
    const filled = rows.filter((row) => cellAt(column, row) !== '')
    const alike = [...groupBy(filled, (row) => column.codes[row]).values()]
    return filled.length - Math.max(0, largest(alike.map(({ length }) => length)))
  }
  const steady = free.filter((column) => {
    const strays = visits.map((rows) => straying(column, rows))
    return strays.filter(Boolean).length <= 0.2 * visits.length || sum(strays) <= 0.02 * built.rows.length
  })
  const ones = singleAnimals(built)
  const extent = guessExtent([...(recipe.visitsTable ? others(recipe.visitsTable.dataset).columns : []), ...steady])
  const sized = [...extent.area, extent.reach]
  const length =
    bestColumn(
      free.filter(({ name }) => !sized.includes(name)),
      'length',
    )?.name ?? null
  return {
    ...recipe,
    ...(given.area === undefined && given.reach === undefined && extent),
    ...(given.fishWeight === undefined && {
      fishWeight: ones.share > 0.5 ? guessFishWeight(free) : rowWeight(built, free),
    }),
    ...(given.blankCatch === undefined && ones.blank > 0.5 && { blankCatch: 'one' }),
    ...(given.length === undefined && sized.includes(recipe.length) && { length }),
  }
}

/** Applies the usual remedy of each doubt until none is left. One under which the table cannot be read is not applied. */
function withUsualChanges(
  table: Table,
  first: Recipe,
  given: Partial<Recipe>,
  others: OtherTables,
): { recipe: Recipe; stocks: Stocks } {
  const tried = periodsArePasses(first) ? readStocks : tryLayout
  let read = { recipe: first, stocks: tried(table, first, others) }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const change = usualChanges(read.stocks, given)
    const recipe = { ...read.recipe, ...change }
    const stocks = change && unlessRefused(() => tried(table, recipe, others))
    if (!stocks) break
    read = { recipe, stocks }
  }
  return read
}

/** An even sample of a large table's rows. It shows the groups and periods as well, if each period keeps several rows. */
function sampleOf(table: Table): Table | null {
  const rows = thinned(allRows(table))
  return rows.length < table.lines.length ? pickRows(table, rows) : null
}

/** The guessed columns, with their groups, periods and measures. */
function settledRecipe(table: Table, given: Partial<Recipe>, others: OtherTables): Recipe {
  let recipe = withSpeciesColumns(table, guessRecipe(table, given), given)
  try {
    recipe = { ...recipe, filters: [...recipe.filters, ...notPasses(table, recipe), ...noFishFilters(table, recipe)] }
    if (recipe.passes.length > 0)
      return withMeasures(
        table,
        { ...recipe, by: given.by ? recipe.by : namesOf(labellingColumns(table, recipe)) },
        given,
        others,
      )
    if (given.fleet === undefined) recipe = withFleetColumn(table, recipe)
    const sample = sampleOf(table)
    const tried = sample && !periodsArePasses(recipe) ? withUsualChanges(sample, recipe, given, others) : null
    const isFair =
      tried !== null && sample !== null && sample.lines.length >= MANY_ROWS_A_PERIOD * periodCount(tried.stocks)
    const { stocks, ...settled } = isFair ? tried : withUsualChanges(table, recipe, given, others)
    recipe = settled.recipe
    if (stocks.arePasses) return withMeasures(table, { ...recipe, fleet: given.fleet ?? null }, given, others)

    return given.per === undefined && isLogbook(stocks) ? { ...recipe, per: 'week' } : recipe
  } catch (error) {
    if (error instanceof Refusal) return recipe
    throw error
  }
}

/** The app's own reading of a table. What is `given` stands. A table that cannot be read yet keeps the reading so far, so that it can be mended. */
export const autoRecipe = (table: Table, given: Partial<Recipe>, others: OtherTables): Recipe =>
  withUsesAsRoles(table, settledRecipe(table, given, others), given)
