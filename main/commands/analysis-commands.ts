import { basename } from 'node:path'
import { assess } from '#shared/assessment/assess'
import { betterPooled, chooseMethod } from '#shared/assessment/choose-method'
import { choiceWarnings, lapsedChoices, unusedOptions } from '#shared/assessment/idle-choices'
import { wordsFor } from '#shared/blocks/words'
import { traitNames } from '#shared/estimators/pooled/design'
import { estimatorOf } from '#shared/estimators/registry'
import { NEW_OPTIONS } from '#shared/fitting/options'
import { message } from '#shared/messages/message'
import { translator } from '#shared/messages/translator'
import { seededRandom } from '#shared/numerics/random'
import type { ReportSettings } from '#shared/project/report-settings'
import type { ReportInput } from '#shared/report-content/report'
import { areaKey, areaTitle, seasonsOf } from '#shared/series/areas'
import { groupName } from '#shared/series/series'
import { scenarioOf } from '#shared/simulation/scenarios'
import { tableOf } from '#shared/table/table'
import { isWeight } from '#shared/table/units'
import { speciesLengths } from '#shared/views/survey/lengths-view'
import { worksheetBlocks } from '#shared/views/worksheet-view'
import { bilingual } from '../import/dataset'
import {
  analysedTable,
  biomassOf,
  commandLine,
  groundsOf,
  groupIndex,
  reportInput,
  stocksOf,
  understood,
} from '../project-inputs/from-project'
import { checkLength } from '../exporters/render'
import { safeFileName } from '../store/file-names'
import type { Workspace } from '../store/workspace'
import type { Handlers } from './context'
import { addDataset } from './import-commands'

/** A closed fit of this many periods takes less time than handing it to a worker. */
const QUICK_PERIODS = 1000

function inputFor({ project, current }: Workspace, settings: ReportSettings): Promise<ReportInput> {
  const { name, body } = project.item(settings.analysis, 'analysis')
  return reportInput(
    project,
    body,
    settings,
    commandLine(['fishdown', 'fit', basename(current.path), '--analysis', name]),
  )
}

export const analysisHandlers: Handlers<'analysis' | 'worksheet' | 'simulator' | 'report' | 'block' | 'chart'> = {
  async 'analysis.fit'({ analysis, group, remedies }, { workspace, workers }, job) {
    const stocks = stocksOf(workspace.project, analysis)
    const { units, arePasses, hasEffort, reading, shape } = stocks
    const series = stocks.groups[groupIndex(stocks, group)]
    const options = { ...analysis.options, bootstrap: 0 }
    const byWeight = isWeight(units.stock)
    const areas = [...new Set(stocks.groups.map(areaKey))]
    const quick =
      !estimatorOf(options.method).slow && series.periods.length <= QUICK_PERIODS && options.tagsReleased === null
    const choice = chooseMethod(stocks, series, options)
    return {
      units,
      arePasses,
      hasEffort,
      reading,
      shape,
      series: { ...series, survey: undefined, past: undefined },
      traits: traitNames(stocks),
      doubts: stocks.doubts ?? [],
      pooling: betterPooled(stocks, options),
      warnings: [...stocks.warnings, ...choiceWarnings(stocks, analysis.recipe, options)],
      idle: [...lapsedChoices(stocks, options), ...unusedOptions(options)],
      areas,
      area: areas.length > 1 ? { key: areaKey(series), name: areaTitle(series) } : null,
      groups: stocks.groups.map((one) => ({ key: one.key, name: groupName(one) })),
      seasons: seasonsOf(stocks, series).length,
      result: quick
        ? assess(series, options, { byWeight, tryRemedies: remedies })
        : await workers.run('assess', { series, options, byWeight, tryRemedies: remedies }, job),
      choice,
    }
  },
  'analysis.details'({ analysis, group }, { workspace, workers }, job) {
    const stocks = stocksOf(workspace.project, analysis)
    return workers.run('details', { series: stocks.groups[groupIndex(stocks, group)], options: analysis.options }, job)
  },
  'analysis.view'({ analysis, group, view, language }, { workspace, workers }, job) {
    const stocks = stocksOf(workspace.project, analysis)
    return workers.run('view', { view, stocks, at: groupIndex(stocks, group), analysis, language }, job)
  },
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
  async 'analysis.export'({ analysis, name, format, language }, { workspace, workers }, job) {
    const stocks = stocksOf(workspace.project, analysis)
    return {
      fileName: `${safeFileName(translator(language)('survey.exportName', { name }))}.${format}`,
      bytes: await workers.run('exportSurvey', { stocks, options: analysis.options, format, language }, job),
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
