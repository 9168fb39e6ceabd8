import { basename } from 'node:path'
import { seededRandom } from '#shared/maths/random'
import { NEW_OPTIONS } from '#shared/models/fitting/options'
import { scenarioOf } from '#shared/models/simulation/scenarios'
import { wordsFor } from '#shared/present/blocks/words'
import type { ReportInput } from '#shared/present/report/report'
import type { ViewName } from '#shared/present/views/analysis-views'
import { speciesLengths } from '#shared/present/views/survey/lengths-view'
import { worksheetBlocks } from '#shared/present/views/worksheet-view'
import type { Analysis } from '#shared/project/items'
import type { ReportSettings } from '#shared/project/report-settings'
import { tableOf } from '#shared/table/table'
import { message } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { checkLength } from '../exporters/render'
import { bilingual } from '../import/dataset'
import {
  analysedTable,
  biomassOf,
  commandLine,
  groundsOf,
  groupIndex,
  readOnce,
  reportInput,
  stocksOf,
  understood,
} from '../project-inputs/from-project'
import { safeFileName } from '../store/file-names'
import type { Workspace } from '../store/workspace'
import type { OutcomeInput, OutcomeOutput, OutcomeTask } from '../work/outcome-tasks'
import type { Context, Handlers } from './context'
import { addDataset } from './import-commands'

function inputFor({ project, current }: Workspace, settings: ReportSettings): Promise<ReportInput> {
  const { name, body } = project.item(settings.analysis, 'analysis')
  return reportInput(
    project,
    body,
    settings,
    commandLine(['fishdown', 'fit', basename(current.path), '--analysis', name]),
  )
}

/** These take seconds, and the user goes on working beside them. */
const LONG_VIEWS: ViewName[] = ['bootstrap', 'pulses']

function askOutcome<Name extends OutcomeTask>(
  { workspace, workers }: Context,
  task: Name,
  { group, ...input }: Omit<OutcomeInput<Name>, 'at'> & { analysis: Analysis; group: string | null },
  how: { job?: string; long?: boolean },
): Promise<OutcomeOutput<Name>> {
  const stocks = readOnce(workspace.project, input.analysis)
  return workers.ask(task, stocks, { ...input, at: groupIndex(stocks, group) } as OutcomeInput<Name>, how)
}

export const analysisHandlers: Handlers<'analysis' | 'worksheet' | 'simulator' | 'report' | 'block' | 'chart'> = {
  'analysis.fit': ({ analysis, group, remedies }, context, job) =>
    askOutcome(context, 'fitted', { analysis, group, remedies }, { job }),

  'analysis.details': (args, context, job) => askOutcome(context, 'details', args, { job }),

  'analysis.view': (args, context, job) =>
    askOutcome(context, 'view', args, { job, long: LONG_VIEWS.includes(args.view) }),

  'analysis.quality': ({ analysis }, { workspace: { project }, workers }, job) =>
    workers.run(
      'quality',
      [
        analysedTable(project, analysis),
        understood(project, analysis).recipe,
        analysis.options,
        stocksOf(project, analysis),
      ],
      job,
    ),
  'analysis.map': ({ analysis }, { workspace }) =>
    groundsOf(analysedTable(workspace.project, analysis), understood(workspace.project, analysis)),
  'analysis.lengths'({ analysis, language }, { workspace }) {
    const stocks = stocksOf(workspace.project, analysis)
    return speciesLengths(wordsFor(translator(language), stocks), stocks, analysis.recipe.classes)
  },
  async 'analysis.export'({ analysis, name, format, language }, context, job) {
    return {
      fileName: `${safeFileName(translator(language)('survey.exportName', { name }))}.${format}`,
      bytes: await askOutcome(context, 'exportSurvey', { analysis, group: null, format, language }, { job }),
      warnings: [],
    }
  },
  async 'worksheet.view'({ sheet, language }, { workspace, workers }, job) {
    return worksheetBlocks(
      translator(language),
      await workers.run('worksheet', { sheet, biomass: biomassOf(workspace.project, sheet) }, job),
      sheet,
      true,
    )
  },
  'simulator.replicate': (args, { workers }, job) => workers.run('replicate', args, job),
  'simulator.save'({ scenario, settings, seed, language }, { workspace }) {
    const t = translator(language)
    const { catches, efforts } = scenarioOf(scenario).run(settings, seededRandom(seed))
    const [period, caught, effort] = [t('label.period'), t('label.catch'), t('label.effort')]
    const rows = catches.map((amount, index) => [
      index + 1,
      Number(amount.toPrecision(10)),
      Number(efforts[index].toPrecision(10)),
    ])
    const table = tableOf(
      [period, caught, effort].map((name) => ({ name, type: 'number', unit: '' })),
      rows,
    )
    const credit = bilingual(
      message('credit.simulator', { scenario: message(`scenario.${scenario}`), stock: settings.stock, seed }),
    )
    return addDataset(
      workspace,
      t('simulator.datasetName', { scenario: t(`scenario.${scenario}`) }),
      table,
      { simulated: true, credit },
      { recipe: { period, catch: [caught], effort }, options: NEW_OPTIONS },
    )
  },
  'report.preview': async ({ settings }, { workspace, workers }, job) =>
    workers.run('preview', await inputFor(workspace, settings), job),
  async 'report.export'({ settings, name, format }, { workspace, workers }, job) {
    const input = await inputFor(workspace, settings)
    checkLength(input.stocks, format)
    return {
      fileName: `${safeFileName(name)}.${format}`,
      ...(await workers.run('report', { input, format }, job)),
    }
  },
  async 'block.export'(args, { workers }) {
    const name = safeFileName(args.table.caption.split(/[.,:] /)[0].slice(0, 50))
    return { fileName: `${name}.${args.format}`, bytes: await workers.run('exportBlock', args), warnings: [] }
  },
  async 'chart.export'({ name, ...args }, { workers }) {
    return {
      fileName: `${safeFileName(name)}.${args.format}`,
      bytes: await workers.run('exportChart', args),
      warnings: [],
    }
  },
}
