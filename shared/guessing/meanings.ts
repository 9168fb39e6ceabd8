// Turns what each header says into a stored meaning, so that no later step has to read it again.
import type { Recipe } from '../recipe/recipe'
import { MARKS, meaningOf, type Meaning, type Role } from '../recipe/roles'
import { DERIVED, LENGTH_CLASS, MARK_WORDS } from '../table/lexicon'
import { findColumn, type Column, type ColumnHead, type Table } from '../table/table'
import { containerIn } from '../table/units'
import { roleInCells } from './guess-labels'
import { measureUnitIn, weightsByPass, weightsOfParts } from './guess-measures'
import { effortsAcross, guessPassesAcross, passSets } from './guess-passes'
import { hasRole, isPassCountHeader, isPassHeader, periodWordIn, roleScore } from './header-roles'
import { headerWords } from './header-words'
import { partName } from './short-names'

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
  if (hasRole(name, 'length') && !LENGTH_CLASS.test(headerWords(name))) return 'length'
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

/** The part of the catch, and the pass, that each column of a wide table belongs to. */
function partsIn({ columns }: Table, recipe: Recipe): Map<string, Pick<Meaning, 'part' | 'pass'>> {
  const named = (names: readonly (string | null)[]): Column[] =>
    names.flatMap((name) => findColumn(columns, name ?? '') ?? [])
  const sets = passSets(named(recipe.passes))
  const found = new Map<string, Pick<Meaning, 'part' | 'pass'>>([
    ...sets.flatMap(({ name, set }) => set.map((column, at) => [column.name, { part: name, pass: at + 1 }] as const)),
    ...(recipe.each ? recipe.catch.map((name) => [name, { part: partName(name) }] as const) : []),
  ])
  const parts = recipe.passes.length === 0 ? recipe.catch : recipe.each ? sets.map(({ name }) => name) : []
  const [weight] = named([recipe.fishWeight])
  const ofParts = weight && parts.length > 1 ? weightsOfParts(columns, parts) : []
  const ofPasses = weight && recipe.passes.length > 0 ? weightsByPass(columns, weight) : []
  if (ofParts.includes(weight)) ofParts.forEach((column, at) => column && found.set(column.name, { part: parts[at] }))
  else if (ofPasses.length > 1) ofPasses.forEach(({ name }, at) => found.set(name, { pass: at + 1 }))
  return found
}

/** In a table of visits or of bulk counts, the efforts or the counts that stand side by side for each pass. */
function meaningsOfLinked({ columns }: Table): Meaning[] {
  const across = { effort: effortsAcross(columns).map(({ name }) => name), passCatch: guessPassesAcross(columns) }
  return columns.map((column) => {
    const role = (['effort', 'passCatch'] as const).find((one) => across[one].includes(column.name))
    return { ...meaningInHeader(column, 'assumed'), ...(role && { role, pass: across[role].indexOf(column.name) + 1 }) }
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
