import { Refusal, type Message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { median, smallest } from '../numerics/summaries'
import { groupingColumn, groupKey } from '../recipe/group-rows'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { effortsInUse, periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, meaningOf, periodUnitOf, type Meaning, type Role } from '../recipe/roles'
import { containerIn, unitOfCell } from '../table/parse-quantity'
import { columnNamed, findColumn, fold, freeName, type Table } from '../table/table'
import { isStockUnit, isWeight, type StockUnit } from '../table/units'
import { withFleets } from './fleets'
import { withHaulEffort } from './haul-effort'
import { joinTable, type Join } from './join-table'
import { yearlessDays } from './name-periods'
import { passesAcross } from './passes-across'
import { withoutRunningTotals } from './running-totals'
import { selectRows, type Selection } from './select-rows'
import { dayGaps, type Series, type Stocks, type Units } from './series'
import { sharedName } from './shared-name'
import { addEmptyPasses, addSpeciesZeros } from './species-zeros'
import type { GroupTallies } from './tally'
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

/** The name of a unit that is neither animals nor a weight: the user's, or else one in the cells or the header. */
function ownUnit(table: Table, recipe: Recipe): string | undefined {
  const { unit, unitName, passes, catch: catches } = recipe
  if (unit !== null && unit !== 'unknown') return undefined
  const column = findColumn(table.columns, passes[0] ?? catches[0] ?? '')
  if (unitName || !column || isWeight(column.unit)) return unitName || undefined
  return containerIn(meaningOf(recipe, column.name).unit ?? '') ?? containerIn(column.unit)
}

/** The unit in which catches are summed. Whole numbers under a header with no unit are taken to be animals. */
export function catchUnit(table: Table, recipe: Recipe): StockUnit {
  if (recipe.catchUnits !== null && !isWeight(recipe.unit ?? ''))
    return (
      columnNamed(table, recipe.catchUnits)
        .values.map((cell) => unitOfCell(cell) ?? '')
        .find(isWeight) ?? 'kg'
    )
  if (recipe.unit) return recipe.unit
  if (recipe.unitName) return 'unknown'
  const first = recipe.passes[0] ?? recipe.catch[0]
  if (first === undefined) return 'unknown'
  if (first === ROWS) return 'number'
  const column = columnNamed(table, first)
  if (ownUnit(table, recipe)) return 'unknown'
  if (isStockUnit(column.unit)) return column.unit
  const weighed = recipe.meanWeight !== null || hasMark(recipe, column.name, 'landed')
  return weighed || column.values.some((cell) => /\.\d*[1-9]/.test(cell)) ? 'unknown' : 'number'
}

/** Passes across columns use effort only if each has its own column of it. */
const usesEffort = ({ effort, moreEffort, passes }: Recipe): boolean =>
  effort !== null && (passes.length === 0 || moreEffort.length > 0)

function effortUnit(table: Table, recipe: Recipe): string {
  if (recipe.effort === null || !usesEffort(recipe)) return ''
  if (recipe.effortUnit !== null || recipe.effort === ROWS) return recipe.effortUnit ?? ROWS
  const column = columnNamed(table, recipe.effort)
  if (column.unit && !isStockUnit(column.unit)) return column.unit
  // Areas side by side share one unit, which must not bear the first one's name.
  const name = (recipe.each && sharedName([column.name, ...recipe.moreEffort])) || column.name
  return name.replaceAll('_', ' ').toLowerCase()
}

/** What building leaves behind for the data checks. */
interface Trail {
  warnings: Message[]
  tallies: GroupTallies[]
}

function summedGroups(
  { table, selection, joins, unit }: Source,
  recipe: Recipe,
  trail: Trail = { warnings: [], tallies: [] },
): Series[] {
  const { warnings } = trail
  if (recipe.passes.length > 0) return passesAcross(table, recipe, selection.rows, unit)
  const { groups, scale, vessels, warnings: gaps } = tallyRows(table, recipe, selection.rows, unit)
  warnings.push(...gaps)
  addSpeciesZeros(table, recipe, groups, selection.fished)
  if (recipe.catch.includes(ROWS) && periodsArePasses(recipe)) warnings.push(...addEmptyPasses(groups, recipe))
  for (const join of joins) warnings.push(...joinTable(join, recipe, groups, scale, unit))
  trail.tallies = groups
  const names = recipe.by.map((name) => groupingColumn(table, name, recipe.period).name)
  return groups.map(({ labels, periods: tallies }) => {
    const inTurn = [...tallies.values()].sort(
      ({ name: a }, { name: b }) => (a.order ?? a.step ?? 0) - (b.order ?? b.step ?? 0),
    )
    // A last pass of no seconds and no fish was not fished.
    while (periodsArePasses(recipe) && inTurn.length > 1 && inTurn[inTurn.length - 1].isIdle) inTurn.pop()
    const { periods, fleet } = withVesselPower(
      inTurn.map((tally) => tally.toPeriod(recipe)),
      inTurn.map((tally) => tally.vessels),
      (id) => vessels?.nameOf(id) ?? null,
      recipe.standardize,
    )
    return {
      key: groupKey(labels),
      group: Object.fromEntries(names.map((name, index) => [name, labels[index]])),
      scale,
      ...(fleet && { fleet }),
      periods: recipe.meanWeight !== null || recipe.meanWeightTable ? weightToNumbers(periods) : periods,
    }
  })
}

function buildGroups(source: Source, recipe: Recipe, trail?: Trail): Series[] {
  const groups = summedGroups(source, recipe, trail)
  if (recipe.fleet === null || periodsArePasses(recipe)) return groups
  // Landings belong to the stock, and a fleet's catch rate comes from its own rows.
  const sampled = { ...source, joins: source.joins.filter(({ kind }) => kind !== 'removals') }
  const fleet = columnNamed(source.table, recipe.fleet).name
  return withFleets(groups, { ...recipe, fleet }, (parted) => summedGroups(sampled, parted))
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

/** A series for each part of each group's catch. */
function eachCatch(source: Source, recipe: Recipe, trail: Trail): Series[] {
  const parts = partsOf(recipe)
  if (parts.length < 2) return buildGroups(source, recipe, trail)
  const stored = parts.map(({ name }) => meaningOf(recipe, name).part ?? name)
  const distinct = stored.every((name) => /\p{L}/u.test(name)) && new Set(stored).size === stored.length
  const sets = parts.map(({ name, own }, at) =>
    buildGroups(source, { ...recipe, ...own }, at === 0 ? trail : undefined).map((series): Series => ({
      ...series,
      key: groupKey([...Object.values(series.group), name]) + (/#\d+$/.exec(series.key)?.[0] ?? ''),
      group: { ...series.group, [freeName(EACH, Object.keys(series.group))]: name },
      shortName: distinct ? stored[at] : name,
    })),
  )
  return sets[0].flatMap((_, at) => sets.map((set) => set[at]))
}

/** Where species lie down a column and are groups, each group takes its dominant catch from its fellow of that species. */
function withDominantGroup(groups: Series[], species: string, dominant: string): Series[] {
  const fellowKey = (series: Series): string =>
    groupKey(Object.entries(series.group).map(([name, label]) => (name === species ? dominant : label)))
  const byKey = new Map(groups.map((series) => [series.key, series]))
  return groups.map((series) => {
    const catches = new Map(
      byKey.get(fellowKey(series))?.periods.map((period) => [period.label, period.catch ?? undefined]),
    )
    return {
      ...series,
      periods: series.periods.map((period) => ({ ...period, dominantCatch: catches.get(period.label) })),
    }
  })
}

/** Dated rows a week or a month apart are weeks or months, although they are summed by day. */
function periodWord([{ scale, periods }]: Series[], recipe: Recipe): Units['period'] {
  const days = scale === 'file' ? yearlessDays(periods.map(({ label }) => label))?.map((day) => ({ day })) : undefined
  if (scale === 'number' || (scale === 'file' && !days)) return periodUnitOf(recipe, recipe.period)
  if (scale !== 'day' && !days) return scale === 'month' ? scale : 'week'
  const gap = periods.length < 2 ? 1 : smallest(dayGaps(days ?? periods).map(Math.abs))
  return gap === 1 ? 'day' : gap === 7 ? 'week' : gap >= 28 && gap <= 31 ? 'month' : undefined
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
  const dominantIsGroup =
    dominant !== null &&
    species !== null &&
    recipe.by.includes(species) &&
    !findColumn(table.columns, dominant) &&
    columnNamed(table, species).values.some((value) => fold(value) === fold(dominant))
  const plain = dominantIsGroup ? { ...recipe, dominant: null } : recipe
  const trail: Trail = { warnings: [...selection.warnings], tallies: [] }
  const built = recipe.each ? eachCatch(source, plain, trail) : buildGroups(source, plain, trail)
  const arePasses = periodsArePasses(recipe)

  const counted = recipe.meanWeight !== null || recipe.meanWeightTable !== null
  const named = ownUnit(table, recipe)
  const usualRate = median(built.slice(0, 50).flatMap(({ periods }) => periods.flatMap(({ cpue }) => cpue || [])))
  const units: Units = {
    stock: counted ? 'number' : unit,
    effort: effortUnit(table, recipe),
    weight: counted ? unit : undefined,
    period: periodWord(built, recipe),
    ...(!counted && named && { named }),
    ...(!counted && unit === 't' && usualRate < 1 && { ratesInKg: true }),
    ...(built[0].scale.endsWith('week') && { datedWeeks: true }),
  }
  const lean = { ...plain, position: null, segment: null, length: null }
  // The labels that grouping makes up have roles too.
  const madeUp = (column: string, role: Role): Meaning => ({ column, role, source: 'assumed', marks: [] })
  const roles = [
    ...(recipe.by.includes(YEAR) ? [madeUp('year', 'season')] : []),
    ...(recipe.each ? [madeUp(freeName(EACH, recipe.by), 'species')] : []),
    ...recipe.roles,
  ]
  const kind = { ...(isWeight(units.stock) && { weighed: true }), ...(units.period === 'month' && { monthly: true }) }
  const groups = built.map((series) => Object.assign(series, kind, { roles }))
  const stocks: Stocks = {
    groups: dominantIsGroup ? withDominantGroup(groups, species, dominant) : groups,
    units,
    hasEffort: usesEffort(recipe),
    arePasses,
    // Landings belong to the catch that is assessed, not to each species beside it.
    species: recipe.speciesColumns.map((name) => ({
      name,
      groups: buildGroups(
        { ...source, joins: joins.filter(({ kind }) => kind !== 'removals') },
        { ...lean, catch: [name], removals: null },
      ),
    })),
    efforts: recipe.effortColumns.map((name) => ({
      name,
      groups: buildGroups(source, {
        ...plain,
        effort: name,
        moreEffort: [],
        soak: name === recipe.effort ? recipe.soak : null,
      }),
    })),
    warnings: trail.warnings,
  }
  return {
    stocks,
    table,
    recipe: { ...plain, roles },
    rows: selection.rows,
    fished: selection.fished,
    tallies: trail.tallies,
    unit,
  }
}
