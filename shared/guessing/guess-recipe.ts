import { combinations } from '../recipe/group-rows'
import { recipeSchema, ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { amountColumns, mapColumns } from '../recipe/recipe-columns'
import { isNumber, numberOf } from '../table/cells'
import { columnNamed, findColumn, wordsOf, type Column, type Table } from '../table/table'
import { isWeight, unitOfCell } from '../table/units'
import { guessHaul } from './guess-haul'
import { guessPassColumn, guessPassCount, guessPassEfforts, guessPassesAcross, passSets } from './guess-passes'
import { guessPosition } from './guess-position'
import {
  bestColumn,
  hasRole,
  isPassCountHeader,
  isPassHeader,
  periodsArePasses,
  roleScore,
  type Role,
} from './header-roles'
import { headerWords } from './header-words'
import { pairedEfforts } from './paired-efforts'
import { EXTENT, NUMBERED_EFFORT } from './lexicon'

/** The period column: one named "pass", else dates, else one named as a period, else years if no year comes twice. */
function guessPeriod(table: Table, free: Column[], dated: boolean): Column | undefined {
  const named = bestColumn(free, 'period')
  const dates = free.filter((column) => column.type === 'date')
  if (dates.length > 0 && (dated || !named || roleScore(named.name, 'period') < 4)) {
    return (
      dates.find(({ name }) => /fish|peche|haul|catch|pesca|fang/.test(wordsOf(name))) ??
      dates.find(({ name }) => /land|debarq/.test(wordsOf(name))) ??
      dates[0]
    )
  }
  const year = bestColumn(free, 'year')
  return named ?? (year && new Set(year.codes).size === table.lines.length ? year : undefined)
}

/** A column of 1, 2, 3… is a row number, not a catch. */
const isCounter = (column: Column): boolean =>
  column.codes.length > 2 &&
  column.codes
    .subarray(0, 50)
    .every((code, row) => numberOf(column.values[code]) === numberOf(column.values[column.codes[0]]) + row)

/** "Upper Reach", in a table with one row for each pass, heads that place's catch. "Reach no" does not. */
const namesOnePlace = ({ lines, columns }: Table, recipe: Recipe, { name }: Column): boolean =>
  periodsArePasses(recipe) &&
  / (?!(id|no|nr|num|number|code)$)/.test(headerWords(name)) &&
  new Set(findColumn(columns, recipe.period ?? '')?.codes).size === lines.length

/** Among passes, "Trout wt (g)" beside "Trout" weighs that count, and is no catch itself. */
const weighsCount = ({ columns }: Table, recipe: Recipe, { name, unit }: Column): boolean =>
  isWeight(unit) &&
  periodsArePasses(recipe) &&
  columns.some(
    (other) => other.type === 'number' && !isWeight(other.unit) && wordsOf(name).startsWith(`${wordsOf(other.name)} `),
  )

/** Columns that could hold a species' catch: numbers under a name that means nothing else. */
export const unexplainedColumns = (table: Table, recipe: Recipe): Column[] =>
  table.columns.filter(
    (column) =>
      column.type === 'number' &&
      !isCounter(column) &&
      column.values.some(isNumber) &&
      !/^(time|temps|heure)\b/.test(headerWords(column.name)) &&
      ![recipe.effort, ...recipe.moreEffort, recipe.period, ...recipe.by].includes(column.name) &&
      roleScore(`catch ${column.name}`, 'catch') > 0 &&
      !/^(total|all|sum)\b/i.test(column.name) &&
      !isPassCountHeader(column.name) &&
      !weighsCount(table, recipe, column) &&
      !hasRole(column.name, 'effort', 'period', 'vessel', 'segment', 'trip', 'visit', 'class', 'species', 'year') &&
      (!hasRole(column.name, 'site') || namesOnePlace(table, recipe, column)) &&
      !EXTENT.test(headerWords(column.name)),
  )

/** A column of animals rather than weights. "Fish no" numbers them, and is told by never repeating. */
const isCountColumn = (column: Column): boolean =>
  roleScore(column.name, 'catch') !== 2 &&
  !isWeight(column.unit) &&
  !(roleScore(column.name, 'catch') === 1 && isCounter(column))

/** Whether each row is one animal. Its weight, if it has one, is then no catch column. */
function isRowPerFish(table: Table, recipe: Recipe, named: string | null, others: Column[]): boolean {
  if (recipe.period === null) return false
  const described = recipe.length !== null || recipe.species !== null
  const passes = periodsArePasses(recipe)
  const weighed = named !== null && roleScore(named, 'catch') === 2
  if (!passes)
    return (
      described && (named === null ? others.length === 0 : recipe.length !== null && weighed && recipe.effort === null)
    )
  if (named !== null && isCountColumn(columnNamed(table, named))) return false
  // A table of totals has one row for each pass of each sample; a table of fish has many.
  const labels = combinations(
    table.columns.filter(
      ({ name, type }) =>
        type !== 'number' || name === recipe.period || hasRole(name, 'site', 'year', 'visit', 'species'),
    ),
  )
  table.lines.forEach((_, row) => labels.of(row))
  const repeats = table.lines.length > 2 * labels.labels.length
  return (
    recipe.length !== null ||
    (named === null && others.length === 0 && described) ||
    (repeats && (named !== null || others.length === 0 || described))
  )
}

/** Fills in what the user did not give, from the columns' names and values. Groups are left to `autoRecipe`; removals and weights are never guessed. */
export function guessRecipe(table: Table, given: Partial<Recipe> = {}): Recipe {
  const recipe = mapColumns(
    recipeSchema.parse(given),
    (name) => findColumn(table.columns, name)?.name ?? (/^(year|annee|ano|jahr)$/.test(wordsOf(name)) ? YEAR : name),
  )
  // A column that is only filtered on, or set beside others, may still have a role.
  const taken = new Set([...amountColumns(recipe), ...recipe.by, recipe.period])
  const free = (): Column[] => table.columns.filter(({ name }) => !taken.has(name))
  // Many typos make a column text. A well-named one is still taken, so that the user is shown its first bad cell.
  const amounts = (role: Role): Column[] =>
    free().filter(
      (column) =>
        column.type === 'number' ||
        (column.type === 'text' &&
          roleScore(column.name, role) >= 2 &&
          !roleScore(column.name, 'period') &&
          column.values.some((cell) => /^-?\d/.test(cell) && !/^\d\d?:\d\d$/.test(cell))),
    )
  function take(column: Column | undefined): string | null {
    if (column) taken.add(column.name)
    return column?.name ?? null
  }

  if (recipe.catch.length === 0) recipe.catch = recipe.speciesColumns.slice(0, 1)
  const setsOf = (): unknown[] => passSets(recipe.passes.flatMap((name) => findColumn(table.columns, name) ?? []))
  if (recipe.catch.length === 0 && recipe.passes.length === 0) {
    recipe.passes = guessPassesAcross(free())
    recipe.each ||= setsOf().length > 1
  }
  if (given.passCountFrom === undefined && recipe.passCount === null)
    recipe.passCountFrom = take(guessPassCount(free()))
  if (recipe.passes.length > 0) {
    if (given.effort === undefined)
      [recipe.effort = null, ...recipe.moreEffort] = guessPassEfforts(
        table.columns,
        recipe.passes,
        recipe.passes.length / ((recipe.each && setsOf().length) || 1),
      )
    return recipe
  }
  const counted = (): Column | undefined =>
    recipe.catch.length === 0
      ? bestColumn(amounts('catch').filter(isCountColumn), 'catch')
      : findColumn(table.columns, recipe.catch[0])
  const isEffort = (column: Column): boolean =>
    NUMBERED_EFFORT.test(headerWords(column.name))
      ? guessPassColumn([column], counted(), true) === undefined
      : roleScore(column.name, 'effort') > 1 || !isCounter(column)
  const paired =
    given.effort === undefined && recipe.effortColumns.length === 0 ? pairedEfforts(table.columns, recipe.catch) : []
  if (paired.length > 0) [recipe.effort, ...recipe.moreEffort] = paired.map((column) => take(column) ?? '')
  else if (given.effort === undefined)
    recipe.effort = recipe.effortColumns[0] ?? take(bestColumn(amounts('effort').filter(isEffort), 'effort'))
  const dateOrNamed = given.period === undefined ? guessPeriod(table, free(), recipe.per !== null) : undefined
  const counts = counted()
  const pass =
    given.period === undefined && recipe.per === null
      ? (guessPassColumn(free(), counts, dateOrNamed !== undefined && new Set(dateOrNamed.codes).size > 2) ??
        // Where each species has a column, the first shows whether the catches fall.
        (counts ? undefined : guessPassColumn(free(), unexplainedColumns(table, recipe).at(0), true)))
      : undefined
  if (pass && given.asPasses === undefined) recipe.asPasses = !isPassHeader(pass.name)
  if (pass) recipe.period = take(pass)
  // Passes are counted, so there a column of counts comes before one of weights.
  const named =
    recipe.catch.length > 0
      ? null
      : take(
          (periodsArePasses(recipe) ? counts : undefined) ??
            bestColumn(
              amounts('catch').filter((column) => !weighsCount(table, recipe, column)),
              'catch',
            ),
        )
  if (given.period === undefined && !pass) recipe.period = take(guessPeriod(table, free(), recipe.per !== null))
  if (!periodsArePasses(recipe) && given.passCountFrom === undefined) recipe.passCountFrom = null
  if (given.species === undefined)
    recipe.species =
      bestColumn(
        table.columns.filter(({ name }) => ![...recipe.catch, named, recipe.effort].includes(name)),
        'species',
      )?.name ?? null
  if (given.length === undefined)
    recipe.length =
      bestColumn(
        free().filter(({ type }) => type === 'number'),
        'length',
      )?.name ?? null
  if (recipe.catch.length === 0) {
    const others = unexplainedColumns(table, recipe).filter(({ name }) => !taken.has(name))
    const rowPerFish = isRowPerFish(table, recipe, named, others)
    recipe.catch = rowPerFish ? [ROWS] : named !== null ? [named] : others.length === 1 ? [others[0].name] : []
  }
  if (given.catchUnits === undefined && !recipe.catch.includes(ROWS)) {
    recipe.catchUnits =
      bestColumn(
        free().filter(({ values }) => values.slice(0, 20).some((cell) => isWeight(unitOfCell(cell) ?? ''))),
        'unit',
      )?.name ?? null
  }
  if (given.vessel === undefined) recipe.vessel = bestColumn(free(), 'vessel')?.name ?? null
  if (given.segment === undefined) recipe.segment = bestColumn(free(), 'segment')?.name ?? null
  if (given.position === undefined) recipe.position = guessPosition(free())
  if (given.trip === undefined) Object.assign(recipe, guessHaul(table, recipe))
  return recipe
}
