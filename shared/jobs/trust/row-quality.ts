import { groupBy } from '../../maths/group-by'
import { median, quantiles, robustDeviation } from '../../maths/summaries'
import { windowOf, windowPeriods, type WindowChoice } from '../../models/season/window'
import { hasRate, logRate, observe, type Observation } from '../../reading/checks/observations'
import { groupKey } from '../../reading/recipe/group-rows'
import { ROWS, type Recipe } from '../../reading/recipe/recipe'
import { rowReaders } from '../../reading/series/row-readers'
import { selectRows } from '../../reading/series/select-rows'
import type { Stocks } from '../../reading/series/series'
import { squareReader } from '../../reading/series/squares'
import { yearOf } from '../../table/calendar'
import { duplicateRows } from '../../table/duplicate-rows'
import { rowAt, type Table } from '../../table/table'

export type QualityKind =
  'noEffort' | 'noCatch' | 'noPeriod' | 'duplicate' | 'outlier' | 'outsideWindow' | 'strayDate' | 'noPosition'

export interface QualityIssue {
  kind: QualityKind
  count: number
  examples: { row: number; line: number; cells: string[] }[]
}

const MOST_EXAMPLES = 50

/** Catch rates more than four robust deviations from their group's median, and at least fivefold from it. */
function outliers(group: Observation[]): Observation[] {
  const rated = group.filter(hasRate)
  const rates = rated.map(logRate)
  const centre = median(rates)
  const greatestDistance = Math.max(Math.log(5), 4 * robustDeviation(rates))
  return rated.length < 8 ? [] : rated.filter((_, at) => Math.abs(rates[at] - centre) > greatestDistance)
}

/** Dates two months beyond the middle 90% of their year, or alone in their year. */
function strayDates(all: Observation[]): Observation[] {
  const dayAt = ({ period }: Observation): number => period?.day ?? NaN
  const dated = all.filter((one) => !Number.isNaN(dayAt(one)))
  const years = [...groupBy(dated, (one) => yearOf(dayAt(one))).values()]
  return years.flatMap((own) => {
    const [early, late] = quantiles(own.map(dayAt), [0.05, 0.95])
    const alone = own.length <= 2 && dated.length > 20 * years.length
    return own.filter((one) => alone || dayAt(one) < early - 60 || dayAt(one) > late + 60)
  })
}

/** Rows that deserve a look. None of them is dropped because of it. */
export function inspectRows(table: Table, recipe: Recipe, options: WindowChoice, stocks: Stocks): QualityIssue[] {
  if (recipe.passes.length > 0) return []
  const { rows } = selectRows(table, recipe)
  const readers = rowReaders(table, recipe, rows, 'kg')
  const all = observe(readers, rows)
  const squareOf = recipe.position && squareReader(table, recipe.position)
  // Identical rows are expected in a file of fish, and in one with no period column, so neither is tested.
  const duplicates = new Set(recipe.catch.includes(ROWS) || !readers.periods ? [] : duplicateRows(table.columns, rows))
  const windows = new Map(
    stocks.groups
      .filter(({ key }) => windowOf(options, key).from !== null || windowOf(options, key).to !== null)
      .map((series) => [series.key, new Set(windowPeriods(series, options).periods.map(({ label }) => label))]),
  )
  const groupWindows = readers.grouping.labels.map((labels) => windows.get(groupKey(labels)))
  const found: Record<QualityKind, Observation[]> = {
    noEffort: all.filter((one) => one.catch > 0 && !(one.effort > 0)),
    noCatch: all.filter((one) => Number.isNaN(one.catch)),
    noPeriod: all.filter(({ period }) => readers.periods && !period),
    duplicate: all.filter(({ row }) => duplicates.has(row)),
    outlier: [...groupBy(all, ({ group }) => group).values()].flatMap(outliers),
    outsideWindow: all.filter(({ group, period }) => period && groupWindows[group]?.has(period.label) === false),
    strayDate: strayDates(all),
    noPosition: all.filter(({ row }) => squareOf?.(row) === null),
  }
  return Object.entries(found).flatMap(([kind, list]) => {
    const examples = list
      .slice(0, MOST_EXAMPLES)
      .map(({ row }) => ({ row, line: table.lines[row], cells: rowAt(table, row) }))
    return list.length > 0 ? [{ kind: kind as QualityKind, count: list.length, examples }] : []
  })
}
