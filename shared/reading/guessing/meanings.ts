// Turns what each header says into a stored meaning, so that no later step has to read it again.
import { isMissing, isNumber } from '../../table/cells'
import { DERIVED, LENGTH_CLASS, MARK_WORDS, VESSEL_PREFIX, YEAR_IN_NAME } from '../../table/lexicon'
import { containerIn } from '../../table/parse-quantity'
import { findColumns, namesOf, type Column, type ColumnHead, type Table } from '../../table/table'
import { countOfCombinations } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { holding, MARKS, meaningOf, periodUnitOf, type Meaning, type Role } from '../recipe/roles'
import { isSeasonName } from '../series/areas'
import { wrapsWithin } from '../series/season-columns'
import { measureUnitIn, weightsByPass, weightsOfParts } from './guess-measures'
import { effortsAcross, guessPassesAcross, passSets } from './guess-passes'
import { areGrounds, hasRole, isPassCountHeader, isPassHeader, periodWordIn, roleScore } from './header-roles'
import { headerWords, says } from './header-words'
import { profileOf } from './profile'

/** The roles of labels by their names in the lexicon. Where a header has the words of two, the earlier wins. */
const LABELS = [
  ['latitude', 'latitude'],
  ['longitude', 'longitude'],
  ['year', 'season'],
  ['vessel', 'vessel'],
  ['species', 'species'],
  ['site', 'place'],
  ['segment', 'segment'],
  ['trip', 'trip'],
  ['visit', 'visit'],
  ['fleet', 'fleet'],
  ['unit', 'unit'],
  ['class', 'class'],
  ['period', 'period'],
] as const

function roleInHeader({ name, type }: ColumnHead): Role {
  if (type === 'date') return 'period'
  if (isPassHeader(name)) return 'pass'
  const label = LABELS.find(([words]) => hasRole(name, words))?.[1]
  // A mean size describes a haul, and is no class of it.
  if (label === 'class' && DERIVED.test(headerWords(name).replace(MARK_WORDS.id, ''))) return 'unused'
  if (type !== 'number') return label ?? 'unused'
  if (isPassCountHeader(name)) return 'passCount'
  if (hasRole(name, 'length') && !says(name, LENGTH_CLASS)) return 'length'
  // "Zone 2 Catch" and "Boat days" name a label, and hold none.
  const least = label ? 2 : 1
  if (roleScore(name, 'catch') >= least && !(hasRole(name, 'effort') && roleScore(name, 'catch') === 1)) return 'catch'
  return roleScore(name, 'effort') >= least ? 'effort' : (label ?? 'unused')
}

function meaningInHeader(head: ColumnHead, source: Meaning['source']): Meaning {
  const { name } = head
  const role = roleInHeader(head)
  const words = `${headerWords(name)} ${headerWords(head.unit)}`.trim()
  const marks = MARKS.filter((mark) =>
    mark === 'person'
      ? hasRole(name, 'vessel') || (MARK_WORDS.person.test(words) && !hasRole(name, 'species', 'site'))
      : mark === 'length'
        ? hasRole(name, 'length')
        : MARK_WORDS[mark].test(words),
  )
  const unit = measureUnitIn(head.unit) ?? containerIn(name) ?? measureUnitIn(name) ?? periodWordIn(name)
  const likelihood = role === 'catch' || role === 'effort' ? roleScore(name, role) : 0
  return { column: name, role, source, marks, ...(unit && { unit }), ...(likelihood > 0 && { likelihood }) }
}

/** Whether the sheets are vessels, years or grounds. A vessel may be called North Star, so a column of places overrules a name. */
function roleOfSheets(table: Table, recipe: Recipe, sheets: Column): Role {
  const { values: names } = sheets
  const varies = (role: Role): boolean => holding(recipe, table.columns, role).some(({ values }) => values.length > 1)
  const [vessels] = holding(recipe, table.columns, 'vessel')
  const oneVesselEach =
    vessels?.values.length === names.length && countOfCombinations(table, [sheets, vessels]) === names.length
  if (oneVesselEach || names.every((name) => hasRole(name, 'vessel') || VESSEL_PREFIX.test(name))) return 'vessel'
  if (names.every((name) => YEAR_IN_NAME.test(name)))
    return varies('season') ? 'period' : names.every(isSeasonName) ? 'season' : 'place'
  return areGrounds(names) && !varies('place') ? 'place' : 'unused'
}

/** Whether a column of years changes within a season that another column names, as it does when week 1 follows week 52. */
function changesMidSeason({ columns }: Table, recipe: Recipe, years: Column): boolean {
  const cycleOf = (name: string): number => ({ day: 0, week: 52, month: 12 })[periodUnitOf(recipe, name) ?? 'day']
  const numbers = columns.find(({ name, type }) => type !== 'date' && cycleOf(name) > 0)
  if (!numbers || !years.values.every(isNumber)) return false
  const wraps = (labels: Column): boolean => wrapsWithin(labels, numbers, cycleOf(numbers.name))
  return !wraps(years) && holding(recipe, columns, 'season').some(wraps)
}

/** A column's role, where its cells say more than its header. Beside saved settings, only the names of sheets are looked at. */
function roleInCells(table: Table, recipe: Recipe, column: Column): Role {
  const { role, marks, source } = meaningOf(recipe, column.name)
  if (role === 'unused' && marks.includes('sheet')) return roleOfSheets(table, recipe, column)
  if (source !== 'guessed') return role
  if (role === 'season') return changesMidSeason(table, recipe, column) ? 'period' : role
  const { distinct, filled, derived } = profileOf(table, column)
  if (derived && (role === 'catch' || role === 'effort')) return 'unused'
  // Figures under "Gear" that seldom repeat are amounts of it, and no kinds.
  if (role === 'fleet' && column.type === 'number' && distinct > filled / 2) return 'unused'
  const repeats = role === 'unused' && distinct > 1 && filled >= 3 * distinct && marks.length === 0
  return repeats && column.values.every((cell) => isMissing(cell) || isSeasonName(cell)) ? 'season' : role
}

/** A catch column's name less its words for catch and its unit: "North" for "North Landings (t)". */
const partName = (header: string): string =>
  header
    .split(/[\s_]+/)
    .filter((word) => !/^(\(.*\)|[-–:])$/.test(word) && !hasRole(word, 'catch'))
    .join(' ')

/** The part of the catch, and the pass, that each column of a wide table belongs to. */
function partsIn(table: Table, recipe: Recipe): Map<string, Pick<Meaning, 'part' | 'pass'>> {
  const { columns } = table
  const sets = passSets(findColumns(table, recipe.passes))
  const found = new Map<string, Pick<Meaning, 'part' | 'pass'>>([
    ...sets.flatMap(({ name, set }) => set.map((column, at) => [column.name, { part: name, pass: at + 1 }] as const)),
    ...(recipe.each ? recipe.catch.map((name) => [name, { part: partName(name) }] as const) : []),
  ])
  const parts = recipe.passes.length === 0 ? recipe.catch : recipe.each ? namesOf(sets) : []
  const [weight] = findColumns(table, [recipe.fishWeight])
  const ofParts = weight && parts.length > 1 ? weightsOfParts(columns, parts) : []
  const ofPasses = weight && recipe.passes.length > 0 ? weightsByPass(columns, weight) : []
  if (ofParts.includes(weight)) ofParts.forEach((column, at) => column && found.set(column.name, { part: parts[at] }))
  else if (ofPasses.length > 1) ofPasses.forEach(({ name }, at) => found.set(name, { pass: at + 1 }))
  return found
}

/** In a table of visits or of bulk counts, the efforts or the counts that stand side by side for each pass. */
function meaningsOfLinked({ columns }: Table): Meaning[] {
  const across = { effort: effortsAcross(columns), passCatch: guessPassesAcross(columns) }
  return columns.map((column) => {
    const role = (['effort', 'passCatch'] as const).find((one) => across[one].includes(column))
    return { ...meaningInHeader(column, 'assumed'), ...(role && { role, pass: across[role].indexOf(column) + 1 }) }
  })
}

/**
 * A recipe with a meaning for every column of its table, and of the tables that it links to. A meaning that it already
 * has is kept, unless the user has since given the column a unit.
 */
export function withMeanings(
  table: Table,
  recipe: Recipe,
  linked: readonly Table[] = [],
  source: Meaning['source'] = 'assumed',
): Recipe {
  const parts = partsIn(table, recipe)
  const stored = new Set(recipe.roles.map(({ column }) => column))
  const headed = {
    ...recipe,
    roles: table.columns.map((column) =>
      stored.has(column.name) ? meaningOf(recipe, column.name) : meaningInHeader(column, source),
    ),
  }
  const own = table.columns.map((column, at): Meaning => {
    const unit = measureUnitIn(column.unit)
    return {
      ...parts.get(column.name),
      ...headed.roles[at],
      ...(!stored.has(column.name) && { role: roleInCells(table, headed, column) }),
      ...(unit && { unit }),
    }
  })
  return { ...recipe, roles: [...own, ...linked.flatMap(meaningsOfLinked)] }
}
