import { median, quantiles } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { windowOf, windowPeriods, type WindowChoice } from '../season/window'
import { rowReaders } from '../series/row-readers'
import { selectRows } from '../series/select-rows'
import type { Stocks } from '../series/series'
import { squareReader } from '../series/squares'
import { yearOf } from '../table/calendar'
import { duplicateTest } from '../table/duplicate-rows'
import { rowAt, type Table } from '../table/table'

export type QualityKind =
  'noEffort' | 'noCatch' | 'noPeriod' | 'duplicate' | 'outlier' | 'outsideWindow' | 'strayDate' | 'noPosition'

export interface QualityIssue {
  kind: QualityKind
  count: number
  examples: { row: number; line: number; cells: string[] }[]
}

const MOST_EXAMPLES = 50

/** Catch rates more than four robust deviations from their group's median, and at least fivefold from it. */
function outliers(rates: Map<number, [row: number, logRate: number][]>): number[] {
  return [...rates.values()].flatMap((list) => {
    const centre = median(list.map(([, rate]) => rate))
    const reach = Math.max(Math.log(5), 4 * 1.4826 * median(list.map(([, rate]) => Math.abs(rate - centre))))
    return list.length < 8 ? [] : list.filter(([, rate]) => Math.abs(rate - centre) > reach).map(([row]) => row)
  })
}

/** Dates two months beyond the middle 90% of their year, or alone in their year. */
function strayDates(days: [row: number, day: number][]): number[] {
  const byYear = [...Map.groupBy(days, ([, day]) => yearOf(day)).values()]
  return byYear.flatMap((list) => {
    const [early, late] = quantiles(
      list.map(([, day]) => day),
      [0.05, 0.95],
    )
    const alone = list.length <= 2 && days.length > 20 * byYear.length
    return list.filter(([, day]) => alone || day < early - 60 || day > late + 60).map(([row]) => row)
  })
}

/** Rows that deserve a look. None of them is dropped because of it. */
export function inspectRows(table: Table, recipe: Recipe, options: WindowChoice, stocks: Stocks): QualityIssue[] {
  if (recipe.passes.length > 0) return []
  const { rows } = selectRows(table, recipe)
  const { grouping, periods, catches, effortOf } = rowReaders(table, recipe, rows, 'kg')
  const squareOf = recipe.position && squareReader(table, recipe.position)
  // Identical rows are expected in a file of fish, and in one with no period column, so neither is tested.
  const isDuplicate = recipe.catch.includes(ROWS) || !periods ? null : duplicateTest(table)
  const windowed = stocks.groups.filter(
    ({ key }) => windowOf(options, key).from !== null || windowOf(options, key).to !== null,
  )
  const windows = new Map(
    windowed.map((series) => [series.key, new Set(windowPeriods(series, options).periods.map(({ label }) => label))]),
  )
  const groupWindows: (Set<string> | null)[] = []
  const found: Record<QualityKind, number[]> = {
    noEffort: [],
    noCatch: [],
    noPeriod: [],
    duplicate: [],
    outlier: [],
    outsideWindow: [],
    strayDate: [],
    noPosition: [],
  }
  const rates = new Map<number, [number, number][]>()
  const days: [number, number][] = []
  for (const row of rows) {
    const caught = catches.reduce((total, read) => total + read(row), 0)
    const group = grouping.of(row)
    const period = periods?.of(row)
    if (caught > 0 && !(effortOf(row) > 0)) found.noEffort.push(row)
    if (Number.isNaN(caught)) found.noCatch.push(row)
    if (periods && !period) found.noPeriod.push(row)
    if (isDuplicate?.(row)) found.duplicate.push(row)
    if (squareOf?.(row) === null) found.noPosition.push(row)
    if (groupWindows[group] === undefined) groupWindows[group] = windows.get(groupKey(grouping.labels[group])) ?? null
    if (period && groupWindows[group]?.has(period.label) === false) found.outsideWindow.push(row)
    if (period && period.day !== null) days.push([row, period.day])
    if (!rates.has(group)) rates.set(group, [])
    if (caught > 0 && effortOf(row) > 0) rates.get(group)?.push([row, Math.log(caught / effortOf(row))])
  }
  found.outlier = outliers(rates)
  found.strayDate = strayDates(days)
  return Object.entries(found).flatMap(([kind, list]) =>
    list.length === 0
      ? []
      : [
          {
            kind: kind as QualityKind,
            count: list.length,
            examples: list
              .slice(0, MOST_EXAMPLES)
              .map((row) => ({ row, line: table.lines[row], cells: rowAt(table, row) })),
          },
        ],
  )
}
