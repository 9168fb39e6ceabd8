import { groupBy } from '../../maths/group-by'
import { columnNamed, findColumn, fold, freeName, type Table } from '../../table/table'
import { isWeight, type StockUnit } from '../../table/units'
import { Refusal, type Message } from '../../words/message'
import { groupingColumn, groupKey } from '../recipe/group-rows'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { effortsInUse, periodsArePasses } from '../recipe/recipe-columns'
import { meaningOf, type Meaning, type Role } from '../recipe/roles'
import { addEmptyPasses } from './empty-passes'
import { withFleets } from './fleets'
import { withHaulEffort } from './haul-effort'
import { joinTable, type Join } from './join-table'
import { passesAcross } from './passes-across'
import { withoutRunningTotals } from './running-totals'
import { selectRows, type Selection } from './select-rows'
import { repeatSuffix, type Series, type Stocks } from './series'
import { addSpeciesZeros } from './species-zeros'
import { catchUnit, unitsOf, usesEffort } from './stock-units'
import type { GroupTallies, Tally } from './tally'
import { tallyRows } from './tally-rows'
import { withoutUnfished } from './unfished-sites'
import { withVesselPower } from './vessel-power'
import { weightToNumbers } from './weight-to-numbers'

/** Looks up the second table that a recipe names. */
export type OtherTables = (dataset: string) => Table

interface Source {
  table: Table
  selection: Selection
  joins: Join[]
  unit: StockUnit
}

interface Summed {
  groups: Series[]
  tallies: GroupTallies[]
  warnings: Message[]
}

function summedGroups({ table, selection, joins, unit }: Source, recipe: Recipe): Summed {
  if (recipe.passes.length > 0)
    return { groups: passesAcross(table, recipe, selection.rows, unit), tallies: [], warnings: [] }
  const { groups: tallies, scale, vessels, warnings } = tallyRows(table, recipe, selection.rows, unit)
  const arePasses = periodsArePasses(recipe)
  addSpeciesZeros(table, recipe, tallies, selection.fished)
  if (recipe.catch.includes(ROWS) && arePasses) warnings.push(...addEmptyPasses(tallies, recipe))
  for (const join of joins) warnings.push(...joinTable(join, recipe, tallies, scale, unit))
  const names = recipe.by.map((name) => groupingColumn(table, name, recipe.period).name)
  const turnOf = ({ name }: Tally): number => name.order ?? name.step ?? 0
  const groups = tallies.map(({ labels, periods: own }): Series => {
    const inTurn = [...own.values()].sort((a, b) => turnOf(a) - turnOf(b))
    // A last pass with no effort and no fish was not fished.
    while (arePasses && inTurn.length > 1 && inTurn[inTurn.length - 1].isIdle) inTurn.pop()
    const summed = inTurn.map((tally) => tally.toPeriod(recipe))
    const { periods = summed, fleet } = (vessels && withVesselPower(summed, inTurn, vessels, recipe.standardize)) ?? {}
    return {
      key: groupKey(labels),
      group: Object.fromEntries(names.map((name, index) => [name, labels[index]])),
      scale,
      ...(fleet && { fleet }),
      periods: recipe.meanWeight !== null || recipe.meanWeightTable ? weightToNumbers(periods) : periods,
    }
  })
  return { groups, tallies, warnings }
}

/** Landings belong to the whole stock that is assessed, and not to one fleet or to a species beside it. */
const withoutLandings = (source: Source): Source => ({
  ...source,
  joins: source.joins.filter(({ kind }) => kind !== 'removals'),
})

function buildGroups(source: Source, recipe: Recipe): Summed {
  const summed = summedGroups(source, recipe)
  if (recipe.fleet === null || periodsArePasses(recipe)) return summed
  const fleet = columnNamed(source.table, recipe.fleet).name
  const build = (byFleet: Recipe): Series[] => summedGroups(withoutLandings(source), byFleet).groups
  return { ...summed, groups: withFleets(summed.groups, { ...recipe, fleet }, build) }
}

/** The name under which `each` adds the catch column to a group. */
export const EACH = 'species'

/** Each catch column, with its own effort column if it has one; or each species' columns of passes. */
export function partsOf(recipe: Recipe): { name: string; own: Partial<Recipe> }[] {
  const efforts = effortsInUse(recipe)
  return recipe.passes.length > 0
    ? [...groupBy(recipe.passes, (name) => meaningOf(recipe, name).part ?? '')].map(([name, passes]) => ({
        name,
        own: { passes: passes.toSorted((a, b) => (meaningOf(recipe, a).pass ?? 0) - (meaningOf(recipe, b).pass ?? 0)) },
      }))
    : recipe.catch.map((name, at) => ({
        name,
        own: { catch: [name], ...(efforts.length === recipe.catch.length && { effort: efforts[at], moreEffort: [] }) },
      }))
}

/** A series for each part of each group's catch. The tallies and warnings are those of the first part. */
function eachCatch(source: Source, recipe: Recipe): Summed {
  const parts = partsOf(recipe)
  if (parts.length < 2) return buildGroups(source, recipe)
  const stored = parts.map(({ name }) => meaningOf(recipe, name).part ?? name)
  const distinct = stored.every((name) => /\p{L}/u.test(name)) && new Set(stored).size === stored.length
  const sets = parts.map(({ own }) => buildGroups(source, { ...recipe, ...own }))
  const groups = sets[0].groups.flatMap(({ key, group }, place) =>
    parts.map(({ name }, at): Series => ({
      ...sets[at].groups[place],
      key: groupKey([...Object.values(group), name]) + repeatSuffix(key),
      group: { ...group, [freeName(EACH, Object.keys(group))]: name },
      shortName: distinct ? stored[at] : name,
    })),
  )
  return { ...sets[0], groups }
}

/** Where species lie down a column and are groups, each group takes its dominant catch from the matching group of that species. */
function withDominantGroup(groups: Series[], species: string, dominant: string): Series[] {
  const byKey = new Map(groups.map((series) => [series.key, series]))
  return groups.map((series) => {
    const labels = Object.entries(series.group).map(([name, label]) => (name === species ? dominant : label))
    const match = byKey.get(groupKey(labels))
    const catches = new Map(match?.periods.map((period) => [period.label, period.catch ?? undefined]))
    const periods = series.periods.map((period) => ({ ...period, dominantCatch: catches.get(period.label) }))
    return { ...series, periods }
  })
}

/** A recipe's roles, with those of the labels that grouping makes up. */
function rolesOfLabels({ by, each, roles }: Recipe): Meaning[] {
  const madeUp = (column: string, role: Role): Meaning => ({ column, role, source: 'assumed', marks: [] })
  const year = by.includes(YEAR) ? [madeUp('year', 'season')] : []
  return [...year, ...(each ? [madeUp(freeName(EACH, by), 'species')] : []), ...roles]
}

export interface Built {
  stocks: Stocks
  /** The table and the recipe as they were applied, the rows that passed its filters, their sums and the unit of those. */
  table: Table
  recipe: Recipe
  rows: Uint32Array
  fished: Uint32Array
  tallies: GroupTallies[]
  unit: StockUnit
}

/** Applies a recipe to a table. `readStocks` adds the warnings of the data checks. */
export function buildStocks(written: Table, recipe: Recipe, others: OtherTables): Built {
  const table = withHaulEffort(withoutRunningTotals(written, recipe), recipe)
  if (recipe.catch.length + recipe.passes.length === 0)
    throw new Refusal('input.noCatchColumn', { columns: table.columns.map(({ name }) => name) })
  const selection = withoutUnfished(table, recipe, selectRows(table, recipe))
  if (selection.rows.length === 0)
    throw new Refusal(selection.warnings.length > 0 ? 'input.noRowsPass' : 'input.noRows')
  const joins = (['removals', 'meanWeight'] as const).flatMap((kind) => {
    const link = recipe[`${kind}Table`]
    return link ? [{ kind, link, table: others(link.dataset) }] : []
  })
  const unit = catchUnit(table, recipe)
  const source = { table, selection, joins, unit }
  const { species, dominant } = recipe
  // The dominant catch is named either by a column or by one of the species that are groups.
  const dominantIsGroup =
    dominant !== null &&
    species !== null &&
    recipe.by.includes(species) &&
    !findColumn(table.columns, dominant) &&
    columnNamed(table, species).values.some((value) => fold(value) === fold(dominant))
  const plain = dominantIsGroup ? { ...recipe, dominant: null } : recipe
  const { groups, tallies, warnings } = (recipe.each ? eachCatch : buildGroups)(source, plain)
  const units = unitsOf(table, recipe, groups, unit)
  const roles = rolesOfLabels(recipe)
  const kind = { ...(isWeight(units.stock) && { weighed: true }), ...(units.period === 'month' && { monthly: true }) }
  for (const series of groups) Object.assign(series, kind, { roles })
  // A species that is only shown beside the catch needs no places, lengths or landings.
  const lean = { ...plain, position: null, segment: null, length: null, removals: null }
  const stocks: Stocks = {
    groups: dominantIsGroup ? withDominantGroup(groups, species, dominant) : groups,
    units,
    hasEffort: usesEffort(recipe),
    arePasses: periodsArePasses(recipe),
    species: recipe.speciesColumns.map((name) => ({
      name,
      groups: buildGroups(withoutLandings(source), { ...lean, catch: [name] }).groups,
    })),
    efforts: recipe.effortColumns.map((name) => {
      const soak = name === recipe.effort ? recipe.soak : null
      return { name, groups: buildGroups(source, { ...plain, effort: name, moreEffort: [], soak }).groups }
    }),
    warnings: [...selection.warnings, ...warnings],
  }
  return { stocks, table, recipe: { ...plain, roles }, rows: selection.rows, fished: selection.fished, tallies, unit }
}
