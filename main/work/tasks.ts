import type { Checked } from '#shared/api/commands/commands'
import { workOut, type Biomass } from '#shared/jobs/advice/worksheet'
import type { Worksheet } from '#shared/jobs/advice/worksheet-settings'
import { replicateScenario } from '#shared/jobs/trust/performance'
import { inspectRows } from '#shared/jobs/trust/row-quality'
import type { Progress } from '#shared/maths/progress'
import { composeReport } from '#shared/present/report/compose'
import type { ReportFormat, ReportInput } from '#shared/present/report/report'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import type { Table } from '#shared/table/table'
import { importTable } from '../import/import-table'

/** The work that runs in a worker thread. Each takes plain data, and a way to report progress. */
export const TASKS = {
  import: ({ bytes, options }: { bytes: Uint8Array; options: ImportOptions }, progress?: Progress) =>
    importTable(bytes, options, progress),
  quality: (args: Parameters<typeof inspectRows>) => inspectRows(...args),
  exportTable: async ({ table, format, language }: Omit<Checked<'table.export'>, 'dataset'> & { table: Table }) =>
    (await import('../exporters/export-table')).exportTable(table, format, language),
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
