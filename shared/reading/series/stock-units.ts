// The units of a recipe's catch, effort and periods.
import { median, smallest } from '../../maths/summaries'
import { containerIn, unitOfCell } from '../../table/parse-quantity'
import { columnNamed, findColumn, type Table } from '../../table/table'
import { isStockUnit, isWeight, type StockUnit } from '../../table/units'
import { ROWS, type Recipe } from '../recipe/recipe'
import { hasMark, meaningOf, periodUnitOf } from '../recipe/roles'
import { yearlessDays } from './name-periods'
import { dayGaps, type Series, type Units } from './series'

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
  if (recipe.catchUnits !== null && !isWeight(recipe.unit ?? '')) {
    const written = columnNamed(table, recipe.catchUnits).values.map((cell) => unitOfCell(cell) ?? '')
    return written.find(isWeight) ?? 'kg'
  }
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
export const usesEffort = ({ effort, moreEffort, passes }: Recipe): boolean =>
  effort !== null && (passes.length === 0 || moreEffort.length > 0)

/** The words that all of these names end with, or else start with: "Pots hauled" for "Area 1 Pots hauled" and "Area 2 Pots hauled". */
function sharedName(names: readonly string[]): string {
  const leading = ([first, ...rest]: string[][]): string[] => {
    const differs = first.findIndex((word, at) => rest.some((words) => words[at] !== word))
    return differs < 0 ? first : first.slice(0, differs)
  }
  const all = names.map((name) => name.split(/[\s_()]+/).filter(Boolean))
  const last = leading(all.map((words) => words.toReversed())).reverse()
  return (last.length > 0 ? last : leading(all)).join(' ')
}

function effortUnit(table: Table, recipe: Recipe): string {
  if (recipe.effort === null || !usesEffort(recipe)) return ''
  if (recipe.effortUnit !== null || recipe.effort === ROWS) return recipe.effortUnit ?? ROWS
  const column = columnNamed(table, recipe.effort)
  if (column.unit && !isStockUnit(column.unit)) return column.unit
  // Areas side by side share one unit, which must not bear the first one's name.
  const name = (recipe.each && sharedName([column.name, ...recipe.moreEffort])) || column.name
  return name.replaceAll('_', ' ').toLowerCase()
}

/** Dated rows a week or a month apart are weeks or months, although they are summed by day. */
function periodWord([{ scale, periods }]: Series[], recipe: Recipe): Units['period'] {
  const days = scale === 'file' ? yearlessDays(periods.map(({ label }) => label))?.map((day) => ({ day })) : undefined
  if (scale === 'number' || (scale === 'file' && !days)) return periodUnitOf(recipe, recipe.period)
  if (scale !== 'day' && !days) return scale === 'month' ? scale : 'week'
  const gap = periods.length < 2 ? 1 : smallest(dayGaps(days ?? periods).map(Math.abs))
  return gap === 1 ? 'day' : gap === 7 ? 'week' : gap >= 28 && gap <= 31 ? 'month' : undefined
}

/** The units of some series whose catches were summed in `unit`. */
export function unitsOf(table: Table, recipe: Recipe, groups: Series[], unit: StockUnit): Units {
  const counted = recipe.meanWeight !== null || recipe.meanWeightTable !== null
  const named = ownUnit(table, recipe)
  const usualRate = median(groups.slice(0, 50).flatMap(({ periods }) => periods.flatMap(({ cpue }) => cpue || [])))
  return {
    stock: counted ? 'number' : unit,
    effort: effortUnit(table, recipe),
    weight: counted ? unit : undefined,
    period: periodWord(groups, recipe),
    ...(!counted && named && { named }),
    ...(!counted && unit === 't' && usualRate < 1 && { ratesInKg: true }),
    ...(groups[0].scale.endsWith('week') && { datedWeeks: true }),
  }
}
