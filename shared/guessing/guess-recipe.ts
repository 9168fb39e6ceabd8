import { makesStocks, roleOf } from '../recipe/assign-role'
import { combinations } from '../recipe/group-rows'
import { recipeSchema, ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { amountColumns, mapColumns, periodsArePasses } from '../recipe/recipe-columns'
import { holds, isSet, type Meaning, type Role } from '../recipe/roles'
import { isNumber } from '../table/cells'
import { DATE_OF, EXTENT, MORE_THAN_ID, NO_SPECIES_CATCH, NUMBERED_EFFORT, YEAR_ALONE } from '../table/lexicon'
import { columnNamed, findColumn, wordsOf, type Column, type Table } from '../table/table'
import { isWeight, unitOfCell } from '../table/units'
import { guessHaul } from './guess-haul'
import { guessPassColumn, guessPassCount, guessPassEfforts, guessPassesAcross, passSets } from './guess-passes'
import { guessPosition } from './guess-position'
import { bestColumn, roleScore } from './header-roles'
import { headerWords } from './header-words'
import { withMeanings } from './meanings'
import { pairedEfforts } from './paired-efforts'
import { isBlocked, mayBeCatch, profileOf } from './profile'

/**
 * The period column: one named "pass", else dates, else one named as a period, else years if no year comes twice, else
 * one that counts up again in each block of rows.
 */
function guessPeriod(table: Table, recipe: Recipe, free: Column[]): Column | undefined {
  const named = bestColumn(free, 'period')
  const dates = free.filter((column) => column.type === 'date')
  if (dates.length > 0 && (recipe.per !== null || !named || roleScore(named.name, 'period') < 4))
    return DATE_OF.flatMap((words) => dates.filter(({ name }) => words.test(wordsOf(name)))).at(0) ?? dates[0]
  const year = bestColumn(free, 'year')
  if (named ?? (year && new Set(year.codes).size === table.lines.length)) return named ?? year
  return free.find((column) => holds(recipe, column.name, 'unused') && profileOf(table, column).counts === 'again')
}

/** "Upper Reach", in a table with one row for each pass, heads that place's catch. "Reach no" does not. */
const namesOnePlace = ({ lines, columns }: Table, recipe: Recipe, { name }: Column): boolean =>
  periodsArePasses(recipe) &&
  MORE_THAN_ID.test(headerWords(name)) &&
  new Set(findColumn(columns, recipe.period ?? '')?.codes).size === lines.length

/** Among passes, "Trout wt (g)" beside "Trout" weighs that count, and is no catch itself. */
const weighsCount = ({ columns }: Table, recipe: Recipe, { name, unit }: Column): boolean =>
  isWeight(unit) &&
  periodsArePasses(recipe) &&
  columns.some(
    (other) => other.type === 'number' && !isWeight(other.unit) && wordsOf(name).startsWith(`${wordsOf(other.name)} `),
  )

/** Columns that could hold a species' catch: numbers that vary freely, under a name that means nothing else. */
export const unexplainedColumns = (table: Table, recipe: Recipe): Column[] =>
  table.columns.filter(
    (column) =>
      column.type === 'number' &&
      !isSet(recipe, column.name) &&
      mayBeCatch(profileOf(table, column)) &&
      column.values.some(isNumber) &&
      !NO_SPECIES_CATCH.test(headerWords(column.name)) &&
      ![recipe.effort, ...recipe.moreEffort, recipe.period, ...recipe.by].includes(column.name) &&
      roleScore(`catch ${column.name}`, 'catch') > 0 &&
      !weighsCount(table, recipe, column) &&
      (holds(recipe, column.name, 'unused', 'catch') ||
        (holds(recipe, column.name, 'place') && namesOnePlace(table, recipe, column))) &&
      !EXTENT.test(headerWords(column.name)),
  )

/** The same, less those that keep one value through blocks of rows, as the number or the size of a site does. */
export function possibleCatches(table: Table, recipe: Recipe): Column[] {
  const all = unexplainedColumns(table, recipe)
  const varied = all.filter(
    (column) => !isBlocked(profileOf(table, column)) || profileOf(table, column).figures.includes(0),
  )
  // A column that another one totals, or counts down by, is the catch.
  const totalled = varied.filter(({ name }) =>
    table.columns.some(
      (other) => profileOf(table, other).derived?.as !== 'ratio' && profileOf(table, other).derived?.from[0] === name,
    ),
  )
  return totalled.length > 0 ? totalled : varied.length > 0 ? varied : all
}

/** A column of animals rather than weights. */
const isCountColumn = (column: Column): boolean => roleScore(column.name, 'catch') !== 2 && !isWeight(column.unit)

/** Whether a column's cells rule out an amount that its header suggests. Only a rate can keep a plain word such as "Catch". */
function cannotBe(role: 'catch' | 'effort', table: Table, column: Column): boolean {
  const { counts, derived, filled } = profileOf(table, column)
  const score = roleScore(column.name, role)
  if (derived) return derived.as !== 'ratio' || score < (role === 'catch' ? 2 : 3)
  // Three or four small catches, or efforts, may count up by chance.
  return counts !== null && (score <= 1 || (role === 'catch' && filled > 4))
}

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
        type !== 'number' || name === recipe.period || holds(recipe, name, 'place', 'season', 'visit', 'species'),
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

/** Fills in the columns of a recipe that the user did not give. */
function guessColumns(table: Table, recipe: Recipe, given: Partial<Recipe>): Recipe {
  const open = table.columns.filter(({ name }) => !isSet(recipe, name))
  // A column that is only filtered on, or set beside others, may still have a role.
  const taken = new Set([...amountColumns(recipe), ...recipe.by, recipe.period])
  const free = (): Column[] => open.filter(({ name }) => !taken.has(name))
  // Many typos make a column text. A well-named one is still taken, so that the user is shown its first bad cell.
  const amounts = (role: 'catch' | 'effort'): Column[] =>
    free().filter(
      (column) =>
        (column.type === 'number' && !cannotBe(role, table, column)) ||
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
        open,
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
    !NUMBERED_EFFORT.test(headerWords(column.name)) || guessPassColumn([column], counted(), true) === undefined
  const paired =
    given.effort === undefined && recipe.effortColumns.length === 0
      ? pairedEfforts(table.columns, recipe.catch).filter((column) => open.includes(column))
      : []
  if (paired.length > 0) [recipe.effort, ...recipe.moreEffort] = paired.map((column) => take(column) ?? '')
  else if (given.effort === undefined)
    recipe.effort = recipe.effortColumns[0] ?? take(bestColumn(amounts('effort').filter(isEffort), 'effort'))
  const dateOrNamed = given.period === undefined ? guessPeriod(table, recipe, free()) : undefined
  const counts = counted()
  const pass =
    given.period === undefined && recipe.per === null
      ? (guessPassColumn(
          free(),
          counts,
          dateOrNamed !== undefined &&
            !holds(recipe, dateOrNamed.name, 'unused') &&
            new Set(dateOrNamed.codes).size > 2,
        ) ??
        // Where each species has a column, the first shows whether the catches fall.
        (counts ? undefined : guessPassColumn(free(), unexplainedColumns(table, recipe).at(0), true)))
      : undefined
  if (pass && given.asPasses === undefined) recipe.asPasses = !holds(recipe, pass.name, 'pass')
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
  if (given.period === undefined && !pass) recipe.period = take(guessPeriod(table, recipe, free()))
  if (!periodsArePasses(recipe) && given.passCountFrom === undefined) recipe.passCountFrom = null
  if (given.species === undefined)
    recipe.species =
      bestColumn(
        open.filter(({ name }) => ![...recipe.catch, named, recipe.effort].includes(name)),
        'species',
      )?.name ?? null
  if (given.length === undefined)
    recipe.length =
      bestColumn(
        free().filter(({ type }) => type === 'number'),
        'length',
      )?.name ?? null
  if (recipe.catch.length === 0) {
    const others = possibleCatches(table, recipe).filter(({ name }) => !taken.has(name))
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
  if (given.position === undefined) recipe.position = guessPosition(table.columns, recipe)
  if (given.trip === undefined) Object.assign(recipe, guessHaul(table, recipe))
  return recipe
}

/**
 * The recipe with the use of each guessed column stored as its role. A column that `given` names is not a guess, unless
 * it was saved as one: its question is then still open.
 */
export function withUsesAsRoles(table: Table, recipe: Recipe, given: Partial<Recipe>): Recipe {
  const named = mapColumns(
    recipeSchema.parse({ ...given, roles: [] }),
    (name) => findColumn(table.columns, name)?.name ?? name,
  )
  const isGiven = (name: string): boolean => roleOf(named, name) !== 'unused'
  const roles = recipe.roles.map((meaning): Meaning => {
    if (meaning.source !== 'guessed') return meaning
    const use = roleOf(recipe, meaning.column)
    const stored = (['catch', 'passCatch', 'effort', 'area', 'reach'] as Role[]).includes(use) ? use : meaning.role
    const savedAsGuess = given.roles?.some(({ column }) => column === meaning.column)
    return { ...meaning, role: stored, source: isGiven(meaning.column) && !savedAsGuess ? 'assumed' : 'guessed' }
  })
  return withMeanings(table, { ...recipe, roles })
}

/**
 * Proposes a role for every column that the user did not give one, from its cells and its header. Groups are left to
 * `autoRecipe`, but for those that the user's roles make. Landings and mean weights are never guessed.
 */
export function guessRecipe(table: Table, given: Partial<Recipe> = {}): Recipe {
  const spelt = mapColumns(
    recipeSchema.parse(given),
    (name) => findColumn(table.columns, name)?.name ?? (YEAR_ALONE.test(wordsOf(name)) ? YEAR : name),
  )
  const recipe = guessColumns(table, withMeanings(table, spelt, [], 'guessed'), given)
  if (given.by === undefined)
    recipe.by = recipe.roles
      .filter(({ role, source }) => source === 'set' && makesStocks(recipe, role))
      .map(({ column }) => column)
  return withUsesAsRoles(table, recipe, given)
}
