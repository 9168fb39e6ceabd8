// Keeps a recipe in step with its columns' roles: what a role makes of a column, and the role that its use shows.
import { ROWS, YEAR, type Recipe } from './recipe'
import { effortsInUse, periodsArePasses, usingEfforts, withoutColumn } from './recipe-columns'
import { isSet, meaningOf, type Meaning, type Role } from './roles'

/** The settings that name one column, by its role. */
const SINGLE = {
  species: 'species',
  vessel: 'vessel',
  fleet: 'fleet',
  segment: 'segment',
  length: 'length',
  weight: 'fishWeight',
  meanWeight: 'meanWeight',
  removals: 'removals',
  reach: 'reach',
  passCount: 'passCountFrom',
  unit: 'catchUnits',
} as const satisfies Partial<Record<Role, keyof Recipe>>

/** Whether each value of a column with this role is a stock of its own. The classes of a fishery's catch are one stock. */
export const makesStocks = (recipe: Recipe, role: Role): boolean =>
  ['place', 'season', 'visit', 'species'].includes(role) || (role === 'class' && periodsArePasses(recipe))

/** The role that a column plays in a recipe. */
export function roleOf(recipe: Recipe, column: string): Role {
  const { role } = meaningOf(recipe, column)
  if (recipe.catch.includes(column) || recipe.speciesColumns.includes(column)) return 'catch'
  if (recipe.passes.includes(column)) return 'passCatch'
  if ([...effortsInUse(recipe), ...recipe.effortColumns].includes(column)) return 'effort'
  if (column === recipe.period) return periodsArePasses(recipe) ? 'pass' : 'period'
  if (recipe.area.includes(column)) return 'area'
  if (recipe.by.includes(column))
    return role === 'unused' || role === 'segment' ? 'place' : role === 'period' ? 'visit' : role
  const single = (Object.keys(SINGLE) as (keyof typeof SINGLE)[]).find((one) => recipe[SINGLE[one]] === column)
  if (single) return single
  if (column === recipe.position?.latitude) return 'latitude'
  if (column === recipe.position?.longitude) return 'longitude'
  if (recipe.splitBy.includes(column)) return 'class'
  const labels = ['place', 'season', 'visit', 'class', 'trip', 'latitude', 'longitude']
  return labels.includes(role) && !recipe.pooled.includes(column) ? role : 'unused'
}

/** The settings that put a column to use. It joins the others that the user gave this role, and replaces guessed ones. */
function useOf(recipe: Recipe, column: string, role: Role): Partial<Recipe> {
  const joined = (names: readonly string[]): string[] => [...names.filter((name) => isSet(recipe, name)), column]
  const single = role in SINGLE ? { [SINGLE[role as keyof typeof SINGLE]]: column } : {}
  if (makesStocks(recipe, role))
    return { ...single, by: [...recipe.by.filter((name) => name !== YEAR || role !== 'season'), column] }
  switch (role) {
    case 'catch':
      return { catch: joined(recipe.catch), passes: [], each: recipe.each && joined(recipe.catch).length > 1 }
    case 'passCatch':
      return { passes: [...recipe.passes, column], catch: [], period: null }
    case 'effort':
      return usingEfforts(joined(effortsInUse(recipe)))
    case 'period':
    case 'pass':
      return { period: column, asPasses: role === 'pass', per: column === recipe.period ? recipe.per : null }
    case 'area':
      return { area: [...recipe.area, column] }
    case 'class':
      return { splitBy: [...recipe.splitBy, column] }
    case 'trip':
      return { trip: joined(recipe.trip) }
    case 'latitude':
    case 'longitude': {
      const other = role === 'latitude' ? 'longitude' : 'latitude'
      const fellow = recipe.roles.find((meaning) => meaning.role === other)?.column
      const [latitude, longitude] = role === 'latitude' ? [column, fellow] : [fellow, column]
      const usual = { format: 'degrees', unsignedWest: false, squareMinutes: 10, squares: [] as string[] } as const
      return latitude && longitude ? { position: { ...usual, latitude, longitude } } : {}
    }
    default:
      return single
  }
}

const withMeaning = (roles: readonly Meaning[], meaning: Meaning): Meaning[] =>
  roles.some(({ column }) => column === meaning.column)
    ? roles.map((other) => (other.column === meaning.column ? meaning : other))
    : [...roles, meaning]

/** The settings that change when the user gives a column a role. */
export function assignRole(recipe: Recipe, column: string, role: Role): Partial<Recipe> {
  const roles = withMeaning(recipe.roles, { ...meaningOf(recipe, column), column, role, source: 'set' })
  const stays = role !== 'unused' && roleOf(recipe, column) === role && !makesStocks(recipe, role)
  if (stays && !['catch', 'effort', 'class', 'latitude', 'longitude'].includes(role)) return { roles }
  const without = { ...withoutColumn(recipe, column), roles }
  const next = { ...without, ...useOf(without, column, role) }
  // With its counts gone, a table of passes has a row for each animal.
  if (recipe.catch.includes(column) && next.catch.length + next.passes.length === 0 && periodsArePasses(next))
    next.catch = [ROWS]
  const changed = (Object.keys(next) as (keyof Recipe)[]).filter(
    (name) => JSON.stringify(next[name]) !== JSON.stringify(recipe[name]),
  )
  return Object.fromEntries(changed.map((name) => [name, next[name]]))
}

/** A recipe in which the guesses that `settles` picks are guesses no longer. */
export const withSettled = (
  recipe: Recipe,
  source: 'set' | 'assumed',
  settles: (meaning: Meaning) => boolean,
): Recipe => ({
  ...recipe,
  roles: recipe.roles.map((meaning) =>
    meaning.source === 'guessed' && settles(meaning) ? { ...meaning, source } : meaning,
  ),
})

/** A recipe after the user has changed its settings. A column that now plays another part counts as confirmed. */
export function withChange(recipe: Recipe, change: Partial<Recipe>): Recipe {
  const next = { ...recipe, ...change }
  return withSettled(next, 'assumed', ({ column }) => roleOf(next, column) !== roleOf(recipe, column))
}
