// Proposes which columns to use. Each phase chooses among the columns that the phases before it left free.
import { median } from '../../maths/summaries'
import { isMissing } from '../../table/cells'
import { DATE_OF, NUMBERED_EFFORT, WEST, YEAR_ALONE } from '../../table/lexicon'
import { formatBySize, isSigned } from '../../table/parse-position'
import { unitOfCell } from '../../table/parse-quantity'
import { findColumn, findColumns, holdsNumbers, namesOf, wordsOf, type Column, type Table } from '../../table/table'
import { isWeight } from '../../table/units'
import { makesStocks, roleOf } from '../recipe/assign-role'
import { recipeSchema, ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { freeColumns, mapColumns, periodsArePasses, usingEfforts } from '../recipe/recipe-columns'
import { holding, holds, isSet, type Meaning } from '../recipe/roles'
import { isCountColumn, isRowPerFish, possibleCatches, unexplainedColumns, weighsCount } from './catch-columns'
import { guessHaul } from './guess-haul'
import { effortsAcross, guessPassColumn, guessPassCount, guessPassesAcross, passSets } from './guess-passes'
import { bestColumn, hasRole, roleScore } from './header-roles'
import { says } from './header-words'
import { withMeanings } from './meanings'
import { pairedEfforts } from './paired-efforts'
import { profileOf } from './profile'

type Phase = (table: Table, recipe: Recipe, free: Column[], given: Partial<Recipe>) => Partial<Recipe>

const nameOf = (column: Column | undefined): string | null => column?.name ?? null
const hasCatch = (recipe: Recipe): boolean => recipe.catch.length + recipe.passes.length > 0

/** The columns whose cells do not rule out the amount that their header may name. */
const amountsIn = (table: Table, columns: Column[], role: 'catch' | 'effort'): Column[] =>
  columns.filter((column) => {
    const { name, type, values } = column
    const score = roleScore(name, role)
    // Many typos make a column text. A well-named one is still taken, so that the user is shown its first bad cell.
    if (type === 'text')
      return score >= 2 && !hasRole(name, 'period') && values.some((cell) => /^-?\d(?!\d?:\d\d$)/.test(cell))
    const { counts, derived, filled } = profileOf(table, column)
    if (derived) return derived.as === 'ratio' && score >= (role === 'catch' ? 2 : 3)
    // Three or four small catches, or efforts, may count up by chance.
    return type === 'number' && (counts === null || (score > 1 && (role === 'effort' || filled <= 4)))
  })

/** The column that counts the animals, which shows whether catches fall from pass to pass. */
const countsIn = (table: Table, recipe: Recipe, free: Column[]): Column | undefined =>
  recipe.catch.length > 0
    ? findColumn(table.columns, recipe.catch[0])
    : bestColumn(amountsIn(table, free, 'catch').filter(isCountColumn), 'catch')

const passesAcross: Phase = (_, recipe, free) => {
  if (hasCatch(recipe)) return {}
  const passes = guessPassesAcross(free)
  return { passes: namesOf(passes), each: recipe.each || passSets(passes).length > 1 }
}

const effortOfEachPass: Phase = (table, { passes, each }, free) => {
  const sets = (each && passSets(findColumns(table, passes)).length) || 1
  return usingEfforts(namesOf(effortsAcross(free, passes.length / sets)))
}

const effort: Phase = (table, recipe, free) => {
  if (recipe.effortColumns.length > 0) return { effort: recipe.effortColumns[0] }
  const paired = pairedEfforts(table, recipe.catch).filter((name) => !isSet(recipe, name))
  if (paired.length > 0) return usingEfforts(paired)
  const numbersPasses = (column: Column): boolean =>
    says(column.name, NUMBERED_EFFORT) && guessPassColumn([column], countsIn(table, recipe, free), true) !== undefined
  const efforts = amountsIn(table, free, 'effort').filter((column) => !numbersPasses(column))
  return { effort: nameOf(bestColumn(efforts, 'effort')) }
}

/** A column named "pass", else dates, else one named as a period, else years if none comes twice, else one that counts up in each block. */
function timeColumn(table: Table, recipe: Recipe, free: Column[]): Column | undefined {
  const named = bestColumn(free, 'period')
  const dates = free.filter(({ type }) => type === 'date')
  if (dates.length > 0 && (recipe.per !== null || roleScore(named?.name ?? '', 'period') < 4))
    return DATE_OF.flatMap((words) => dates.filter(({ name }) => words.test(wordsOf(name)))).at(0) ?? dates[0]
  const year = bestColumn(free, 'year')
  if (named ?? (year && new Set(year.codes).size === table.lines.length)) return named ?? year
  return free.find((column) => holds(recipe, column.name, 'unused') && profileOf(table, column).counts === 'again')
}

const passColumn: Phase = (table, recipe, free, given) => {
  if (recipe.per !== null) return {}
  const [time, counts] = [timeColumn(table, recipe, free), countsIn(table, recipe, free)]
  const timed = time !== undefined && !holds(recipe, time.name, 'unused') && new Set(time.codes).size > 2
  const pass =
    guessPassColumn(free, counts, timed) ??
    // Where each species has a column, the first shows whether the catches fall.
    (counts ? undefined : guessPassColumn(free, unexplainedColumns(table, recipe).at(0), true))
  return pass ? { period: pass.name, asPasses: given.asPasses ?? !holds(recipe, pass.name, 'pass') } : {}
}

/** The column whose header best names a catch. Passes are counted, so there a count comes before a weight. */
const namedCatch: Phase = (table, recipe, free) => {
  if (hasCatch(recipe)) return {}
  const amounts = amountsIn(table, free, 'catch').filter((column) => !weighsCount(table, recipe, column))
  const named = (periodsArePasses(recipe) && countsIn(table, recipe, free)) || bestColumn(amounts, 'catch')
  return named ? { catch: [named.name] } : {}
}

/** With no catch in the settings, each row may be one animal, or one unexplained column may be the catch. */
const rowsOrUnnamedCatch: Phase = (table, recipe, free, given) => {
  if (given.catch?.length || recipe.speciesColumns.length > 0) return {}
  const [named] = findColumns(table, recipe.catch)
  const others = possibleCatches(table, recipe).filter((column) => free.includes(column))
  if (isRowPerFish(table, recipe, named, others)) return { catch: [ROWS] }
  return !named && others.length === 1 ? { catch: namesOf(others) } : {}
}

const species: Phase = ({ columns }, recipe) => {
  const open = columns.filter(({ name }) => !isSet(recipe, name) && ![...recipe.catch, recipe.effort].includes(name))
  return { species: nameOf(bestColumn(open, 'species')) }
}

const rowUnits: Phase = (_, recipe, free) => {
  const weights = free.filter(({ values }) => values.slice(0, 20).some((cell) => isWeight(unitOfCell(cell) ?? '')))
  return recipe.catch.includes(ROWS) ? {} : { catchUnits: nameOf(bestColumn(weights, 'unit')) }
}

const position: Phase = ({ columns }, recipe) => {
  const [latitude, longitude] = (['latitude', 'longitude'] as const).map((role) => holding(recipe, columns, role).at(0))
  if (!latitude || !longitude) return {}
  const sample = ({ values }: Column): string[] => values.slice(0, 2000).filter((cell) => !isMissing(cell))
  const sizes = sample(latitude).flatMap((cell) => Math.abs(parseFloat(cell)) || [])
  const format = formatBySize(sizes.length > 0 ? median(sizes) : 0, 90)
  // Packed positions come from North American logbooks, which leave the west unsigned.
  const unsignedWest = !sample(longitude).some(isSigned) && (format !== 'degrees' || says(longitude.name, WEST))
  const names = { latitude: latitude.name, longitude: longitude.name }
  return { position: { ...names, format, unsignedWest, squareMinutes: 10, squares: [] } }
}

/** Each phase, after the setting that it is skipped for if the user gave it. */
type Phases = [keyof Recipe | null, Phase][]

const FIRST: Phases = [
  [null, (_, recipe) => (recipe.catch.length > 0 ? {} : { catch: recipe.speciesColumns.slice(0, 1) })],
  [null, passesAcross],
  ['passCountFrom', (_, { passCount }, free) => (passCount ? {} : { passCountFrom: nameOf(guessPassCount(free)) })],
]

const DOWN_ROWS: Phases = [
  ['effort', effort],
  ['period', passColumn],
  [null, namedCatch],
  ['period', (table, recipe, free) => ({ period: recipe.period ?? nameOf(timeColumn(table, recipe, free)) })],
  ['species', species],
  ['length', (_, __, free) => ({ length: nameOf(bestColumn(free.filter(holdsNumbers), 'length')) })],
  [null, rowsOrUnnamedCatch],
  ['passCountFrom', (_, recipe) => (periodsArePasses(recipe) ? {} : { passCountFrom: null })],
  ['catchUnits', rowUnits],
  ['vessel', (_, __, free) => ({ vessel: nameOf(bestColumn(free, 'vessel')) })],
  ['segment', (_, __, free) => ({ segment: nameOf(bestColumn(free, 'segment')) })],
  ['position', position],
  ['trip', guessHaul],
]

const afterPhases = (phases: Phases, table: Table, start: Recipe, given: Partial<Recipe>): Recipe =>
  phases
    .filter(([setting]) => setting === null || given[setting] === undefined)
    .reduce((recipe, [, phase]) => ({ ...recipe, ...phase(table, recipe, freeColumns(table, recipe), given) }), start)

/** Settings with their columns spelt as the table has them. */
const spelt = (table: Table, settings: Partial<Recipe>): Recipe =>
  mapColumns(
    recipeSchema.parse(settings),
    (name) => findColumn(table.columns, name)?.name ?? (YEAR_ALONE.test(wordsOf(name)) ? YEAR : name),
  )

/**
 * The recipe with the use of each guessed column stored as its role. A column that `given` names is not a guess, unless
 * it was saved as one: its question is then still open.
 */
export function withUsesAsRoles(table: Table, recipe: Recipe, given: Partial<Recipe>): Recipe {
  const named = spelt(table, { ...given, roles: [] })
  const roles = recipe.roles.map((meaning): Meaning => {
    const { column, source } = meaning
    if (source !== 'guessed') return meaning
    const use = roleOf(recipe, column)
    const role = ['catch', 'passCatch', 'effort', 'area', 'reach'].includes(use) ? use : meaning.role
    const isGiven = roleOf(named, column) !== 'unused' && !given.roles?.some((saved) => saved.column === column)
    return { ...meaning, role, source: isGiven ? 'assumed' : 'guessed' }
  })
  return withMeanings(table, { ...recipe, roles })
}

/**
 * Proposes a role for every column that the user did not give one, from its cells and its header. Groups are left to
 * `autoRecipe`, but for those that the user's roles make. Landings and mean weights are never guessed.
 */
export function guessRecipe(table: Table, given: Partial<Recipe> = {}): Recipe {
  const first = afterPhases(FIRST, table, withMeanings(table, spelt(table, given), [], 'guessed'), given)
  const recipe = afterPhases(first.passes.length > 0 ? [['effort', effortOfEachPass]] : DOWN_ROWS, table, first, given)
  const grouping = recipe.roles.filter(({ role, source }) => source === 'set' && makesStocks(recipe, role))
  const by = given.by === undefined ? grouping.map(({ column }) => column) : recipe.by
  return withUsesAsRoles(table, { ...recipe, by }, given)
}
