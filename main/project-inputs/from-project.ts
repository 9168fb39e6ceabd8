import { stocksForJob, settingsOfArea } from '#shared/jobs/advice/area-settings'
import type { Biomass } from '#shared/jobs/advice/worksheet'
import type { Worksheet } from '#shared/jobs/advice/worksheet-settings'
import { mapGrounds, type Grounds } from '#shared/jobs/map/grounds'
import { mapInterval, type Interval } from '#shared/maths/interval'
import { assess, plainOptions } from '#shared/models/assessment/assess'
import { usableAccount } from '#shared/models/fitting/result'
import { isPersonal } from '#shared/present/report/privacy'
import type { ReportInput } from '#shared/present/report/report'
import type { Analysis } from '#shared/project/items'
import type { ReportSettings } from '#shared/project/report-settings'
import { readStocks, understoodRecipe } from '#shared/reading/read-stocks'
import { LINKS, type Recipe } from '#shared/reading/recipe/recipe'
import { seasonsOf } from '#shared/reading/series/areas'
import { groupName, type Stocks } from '#shared/reading/series/series'
import { catchUnit } from '#shared/reading/series/stock-units'
import { withComputed } from '#shared/reading/series/with-computed'
import { dayOf } from '#shared/table/calendar'
import { isNumber } from '#shared/table/cells'
import { cellAt, findColumn, type Table } from '#shared/table/table'
import { isWeight } from '#shared/table/units'
import type { Project } from '../store/project'
import { VERSION } from '../version'

/** An analysis' table, with its computed columns. */
export const analysedTable = (project: Project, { dataset, recipe }: Analysis): Table =>
  withComputed(project.table(dataset), recipe)

/** An analysis whose recipe knows what every column holds, though it was saved before it had roles or some of the columns. */
export const understood = (project: Project, analysis: Analysis): Analysis => ({
  ...analysis,
  recipe: understoodRecipe(analysedTable(project, analysis), analysis.recipe, (id) => project.table(id)),
})

const built = new WeakMap<Table, { key: string; stocks: Stocks }>()

/** An analysis' series. The last ones built from each table are kept, since most changes are to the options alone. */
export function readOnce(project: Project, { dataset, recipe }: Analysis): Stocks {
  const table = project.table(dataset)
  const key = JSON.stringify([
    recipe,
    LINKS.map((name) => recipe[name]).map((link) => link && project.tableState(link.dataset).revision),
  ])
  const known = built.get(table)
  if (known?.key === key) return known.stocks
  const stocks = readStocks(withComputed(table, recipe), recipe, (id) => project.table(id))
  built.set(table, { key, stocks })
  return stocks
}

/** The same, as the analysis' job sees them. */
export const stocksOf = (project: Project, analysis: Analysis): Stocks =>
  stocksForJob(readOnce(project, analysis), analysis.recipe, analysis.advice)

/** The index of a group. With none named it is the first group, or that group's latest season. */
export function groupIndex(stocks: Stocks, key: string | null): number {
  const named = stocks.groups.findIndex((series) => series.key === key)
  return named >= 0 ? named : stocks.groups.indexOf(seasonsOf(stocks, stocks.groups[0]).at(-1) ?? stocks.groups[0])
}

export async function groundsOf(table: Table, { recipe }: Analysis): Promise<Grounds | null> {
  if (!recipe.position || recipe.catch.length === 0) return null
  const grounds = mapGrounds(table, recipe, recipe.position, catchUnit(table, recipe))
  if (grounds.layers.every(({ squares }) => squares.length === 0)) return null
  return { ...grounds, land: (await import('../map/coastline')).landAround(grounds.bounds) }
}

/** The estimate that a worksheet takes as its biomass. Numbers become kilograms where the analysis has a mean weight. */
export function biomassFrom(project: Project, analysis: Analysis): Biomass {
  const stocks = stocksOf(project, analysis)
  const series = stocks.groups[groupIndex(stocks, null)]
  const result = assess(series, plainOptions(analysis.options))
  const { available, meanStock } = usableAccount(result)
  const weight = isWeight(stocks.units.stock) ? null : settingsOfArea(analysis.advice, series).meanWeight
  const weighed = (stock: Interval): Interval => mapInterval(stock, (value) => value * (weight ?? 1))
  return {
    ...weighed(available),
    mean: weighed(meanStock),
    group:
      stocks.groups.length > 1 &&
      !Object.keys(series.group).some((name) => isPersonal(understood(project, analysis), name))
        ? groupName(series)
        : '',
    unit: weight === null ? stocks.units.stock : 'kg',
    grade: result.verdict.grade,
  }
}

export const biomassOf = (project: Project, sheet: Worksheet): Biomass | null =>
  sheet.biomassFrom === null ? null : biomassFrom(project, project.item(sheet.biomassFrom, 'analysis').body)

/** The latest date that has a catch beside it. */
function lastDate(table: Table, { period, catch: catches }: Recipe): string | null {
  const column = period === null ? undefined : findColumn(table.columns, period)
  const written = catches.flatMap((name) => findColumn(table.columns, name) ?? [])
  const hasCatch = (row: number): boolean => written.length === 0 || written.some((one) => isNumber(cellAt(one, row)))
  const dates =
    column?.type === 'date'
      ? [...new Set(column.codes.filter((_, row) => hasCatch(row)))]
          .map((code) => column.values[code])
          .filter((cell) => dayOf(cell) !== null)
      : []
  return dates.sort().at(-1)?.slice(0, 10) ?? null
}

export async function reportInput(
  project: Project,
  saved: Analysis,
  settings: ReportSettings,
  command: string,
): Promise<ReportInput> {
  const analysis = understood(project, saved)
  const { body: dataset, name } = project.item(analysis.dataset, 'dataset')
  const table = analysedTable(project, analysis)
  const sheet = settings.worksheet === null ? null : project.item(settings.worksheet, 'worksheet').body
  const today = new Date().toLocaleDateString('en-CA')
  return {
    analysis,
    settings,
    stocks: stocksOf(project, saved),
    grounds: settings.sections.includes('map') ? await groundsOf(table, analysis) : null,
    worksheet: sheet && { sheet, biomass: biomassOf(project, sheet) },
    provenance: {
      dataset,
      name,
      edits: project.editsOf(analysis.dataset),
      through: lastDate(table, analysis.recipe),
      command,
      version: VERSION,
      today,
    },
  }
}

/** Words as one line that a shell would split into the same words. */
export const commandLine = (words: readonly string[]): string =>
  words.map((word) => (/^[\w.,:=/@%+-]+$/.test(word) ? word : `"${word.replace(/["\\$`]/g, '\\$&')}"`)).join(' ')
