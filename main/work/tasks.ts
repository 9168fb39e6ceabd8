import { workOut, type Biomass } from '#shared/advice/worksheet'
import type { Worksheet } from '#shared/advice/worksheet-settings'
import { assess, ownLimits, plainOptions, type Extras } from '#shared/assessment/assess'
import { fitDetails } from '#shared/assessment/details'
import { wordsFor } from '#shared/blocks/words'
import type { Checked } from '#shared/commands/commands'
import type { ImportOptions } from '#shared/commands/import-types'
import { inspectRows } from '#shared/data-checks/quality'
import type { Options } from '#shared/fitting/options'
import type { Language } from '#shared/messages/message'
import { translator } from '#shared/messages/translator'
import type { Progress } from '#shared/numerics/progress'
import { composeReport } from '#shared/report-content/compose'
import type { ReportFormat, ReportInput } from '#shared/report-content/report'
import type { Series, Stocks } from '#shared/series/series'
import { assessSurvey } from '#shared/survey/totals'
import type { Table } from '#shared/table/table'
import { replicateScenario } from '#shared/trust/performance'
import { viewBlocks } from '#shared/views/analysis-views'
import { surveySheets } from '#shared/views/survey/export-tables'
import { importTable } from '../import/import-table'

interface OneSeries {
  series: Series
  options: Options
}

/** The work that runs in a worker thread. Each takes plain data, and a way to report progress. */
export const TASKS = {
  import: ({ bytes, options }: { bytes: Uint8Array; options: ImportOptions }, progress?: Progress) =>
    importTable(bytes, options, progress),
  assess: ({ series, options, ...extras }: OneSeries & Omit<Extras, 'progress'>) => assess(series, options, extras),
  details: ({ series, options }: OneSeries) =>
    fitDetails(series, options, assess(series, plainOptions(ownLimits(options)))),
  view: viewBlocks,
  quality: (args: Parameters<typeof inspectRows>) => inspectRows(...args),
  exportTable: async ({ table, format, language }: Omit<Checked<'table.export'>, 'dataset'> & { table: Table }) =>
    (await import('../exporters/export-table')).exportTable(table, format, language),
  async exportSurvey({
    stocks,
    options,
    format,
    language,
  }: {
    stocks: Stocks
    options: Options
    format: 'csv' | 'xlsx'
    language: Language
  }) {
    const sheets = surveySheets(wordsFor(translator(language), stocks), assessSurvey(stocks, options), stocks.shape)
    return (await import('../exporters/export-table')).exportSheets(sheets, format, language)
  },
  exportBlock: async ({ table, format, language }: Checked<'block.export'>) =>
    (await import('../exporters/export-table')).exportSheets([{ kind: 'table', ...table }], format, language),
  exportChart: async ({ chart, format, language }: Omit<Checked<'chart.export'>, 'name'>) =>
    (await import('../exporters/draw-chart')).exportChart(chart, format, language),
  worksheet: ({ sheet, biomass }: { sheet: Worksheet; biomass: Biomass | null }, progress?: Progress) =>
    workOut(sheet, biomass, progress),
  replicate: ({ scenario, settings, replicates, seed }: Checked<'simulator.replicate'>, progress?: Progress) =>
    replicateScenario(scenario, settings, replicates, seed, progress),
  preview: (input: ReportInput, progress?: Progress) => composeReport(input, progress).blocks,
  report: async ({ input, format }: { input: ReportInput; format: ReportFormat }, progress?: Progress) =>
    (await import('../exporters/render')).renderReport(composeReport(input, progress), format),
}

export type TaskName = keyof typeof TASKS
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>
