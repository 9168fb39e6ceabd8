import { median } from '../numerics/summaries'
import { combinations } from '../recipe/group-rows'
import { recipeSchema, ROWS, YEAR, type PositionRecipe, type Recipe } from '../recipe/recipe'
import { amountColumns, mapColumns } from '../recipe/recipe-columns'
import { isMissing, numberOf } from '../table/cells'
import { formatBySize, isSigned } from '../table/parse-position'
import { findColumn, wordsOf, type Column, type Table } from '../table/table'
import { isWeight, stockUnitIn } from '../table/units'
import { passNumber, roleScore, type Role } from './header-roles'

/** The best-named column for a role; the leftmost among equals. */
function bestColumn(columns: readonly Column[], role: Role): Column | undefined {
  return columns
    .filter((column) => roleScore(column.name, role) > 0)
    .sort((a, b) => roleScore(b.name, role) - roleScore(a.name, role))[0]
}

function guessPasses(columns: readonly Column[]): string[] {
  const passes = columns
    .filter(({ name }) => passNumber(name) !== null)
    .sort((a, b) => (passNumber(a.name) ?? 0) - (passNumber(b.name) ?? 0))
  return passes.length >= 2 && passes.every(({ name }, index) => passNumber(name) === index + 1)
    ? passes.map(({ name }) => name)
    : []
}

/** The period column: one named "pass", else dates, else one named as a period, else years if no year comes twice. */
function guessPeriod(table: Table, free: Column[], dated: boolean): Column | undefined {
  const named = bestColumn(free, 'period')
  const dates = free.filter((column) => column.type === 'date')
  if (dates.length > 0 && (dated || !named || roleScore(named.name, 'period') < 4)) {
    return (
      dates.find(({ name }) => /fish|peche|haul|catch/.test(wordsOf(name))) ??
      dates.find(({ name }) => /land|debarq/.test(wordsOf(name))) ??
      dates[0]
    )
  }
  const year = bestColumn(free, 'year')
  return named ?? (year && new Set(year.codes).size === table.lines.length ? year : undefined)
}

function guessPosition(columns: readonly Column[]): PositionRecipe | null {
  const latitude = bestColumn(columns, 'latitude')
  const longitude = bestColumn(columns, 'longitude')
  if (!latitude || !longitude || latitude === longitude) return null
  const sample = (column: Column): string[] => column.values.slice(0, 2000).filter((cell) => !isMissing(cell))
  const sizes = sample(latitude)
    .map((cell) => Math.abs(parseFloat(cell)))
    .filter((size) => size > 0)
  const format = formatBySize(sizes.length > 0 ? median(sizes) : 0, 90)
  // Packed positions come from North American logbooks, which leave the west unsigned.
  const unsignedWest =
    !sample(longitude).some(isSigned) && (format !== 'degrees' || /\b(w|west|o|ouest)\b/.test(wordsOf(longitude.name)))
  return { latitude: latitude.name, longitude: longitude.name, format, unsignedWest, squareMinutes: 10, squares: [] }
}

/** The columns that identify a trip. They are given only if the rows of one trip repeat its effort for each species. */
function guessTrip(table: Table, recipe: Recipe): string[] {
  const { columns } = table
  const [species, effort, period] = [recipe.species, recipe.effort, recipe.period].map((name) =>
    name === null ? undefined : findColumn(columns, name),
  )
  if (!species || recipe.effort === null || recipe.catch.includes(ROWS)) return []
  const id = bestColumn(
    columns.filter((column) => column !== effort),
    'trip',
  )
  const keys = id
    ? [id]
    : [period, bestColumn(columns, 'vessel'), bestColumn(columns, 'site'), bestColumn(columns, 'year')].filter(
        (column) => column !== undefined,
      )
  if (keys.length === 0) return []
  const trips = combinations(keys)
  const firstRows = new Map<number, number>()
  let pairs = 0
  let repeats = 0
  for (let row = 0; row < Math.min(table.lines.length, 50_000); row++) {
    const first = firstRows.get(trips.of(row))
    if (first === undefined) firstRows.set(trips.of(row), row)
    else if (species.codes[first] !== species.codes[row]) {
      pairs++
      if (!effort || effort.codes[first] === effort.codes[row]) repeats++
    }
  }
  return pairs > 0 && repeats >= (id ? 0.3 : 0.8) * pairs ? keys.map(({ name }) => name) : []
}

/** A column of 1, 2, 3… is a row number, not a catch. */
const isCounter = (column: Column): boolean =>
  column.codes.length > 2 &&
  column.codes
    .subarray(0, 50)
    .every((code, row) => numberOf(column.values[code]) === numberOf(column.values[column.codes[0]]) + row)

/** Columns that could hold a species' catch: numbers under a name that means nothing else. */
export const unexplainedColumns = (table: Table, recipe: Recipe): Column[] =>
  table.columns.filter(
    (column) =>
      column.type === 'number' &&
      !isCounter(column) &&
      ![recipe.effort, recipe.period, ...recipe.by].includes(column.name) &&
      roleScore(`catch ${column.name}`, 'catch') > 0 &&
      !/^(total|all|sum)\b/i.test(column.name) &&
      !(['effort', 'period', 'vessel', 'site', 'segment', 'trip'] as const).some(
        (role) => roleScore(column.name, role) > 0,
      ),
  )

/** Fills in what the user did not give, from the columns' names and values. Groups, removals and weights are never guessed. */
export function guessRecipe(table: Table, given: Partial<Recipe> = {}): Recipe {
  const recipe = mapColumns(
    recipeSchema.parse(given),
    (name) => findColumn(table.columns, name)?.name ?? (/^(year|annee)$/.test(wordsOf(name)) ? YEAR : name),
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
          column.values.some((cell) => /^-?\d/.test(cell))),
    )
  function take(column: Column | undefined): string | null {
    if (column) taken.add(column.name)
    return column?.name ?? null
  }

  if (recipe.catch.length === 0) recipe.catch = recipe.speciesColumns.slice(0, 1)
  if (recipe.catch.length === 0 && recipe.passes.length === 0) recipe.passes = guessPasses(free())
  if (recipe.passes.length > 0) return recipe
  if (given.effort === undefined)
    recipe.effort =
      recipe.effortColumns[0] ??
      take(
        bestColumn(
          amounts('effort').filter((column) => roleScore(column.name, 'effort') > 1 || !isCounter(column)),
          'effort',
        ),
      )
  const named = recipe.catch.length === 0 ? take(bestColumn(amounts('catch'), 'catch')) : null
  if (given.period === undefined) recipe.period = take(guessPeriod(table, free(), recipe.per !== null))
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
    // Each fish may have a weight beside its length, and that is no catch column.
    const rowPerFish =
      recipe.period !== null &&
      (recipe.length !== null || recipe.species !== null) &&
      (named === null
        ? others.length === 0
        : recipe.length !== null && roleScore(named, 'catch') === 2 && recipe.effort === null)
    recipe.catch = rowPerFish ? [ROWS] : named !== null ? [named] : others.length === 1 ? [others[0].name] : []
  }
  if (given.catchUnits === undefined && !recipe.catch.includes(ROWS)) {
    recipe.catchUnits =
      bestColumn(
        free().filter(({ values }) => values.slice(0, 20).some((cell) => isWeight(stockUnitIn(cell) ?? ''))),
        'unit',
      )?.name ?? null
  }
  if (given.vessel === undefined) recipe.vessel = bestColumn(free(), 'vessel')?.name ?? null
  if (given.segment === undefined) recipe.segment = bestColumn(free(), 'segment')?.name ?? null
  if (given.position === undefined) recipe.position = guessPosition(free())
  if (given.trip === undefined) recipe.trip = guessTrip(table, recipe)
  return recipe
}
