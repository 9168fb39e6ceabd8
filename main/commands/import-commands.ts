import type { Made, Preview } from '#shared/api/commands/commands'
import { glimpsesOf, openQuestions, summariseReading } from '#shared/jobs/reading-yield'
import { exampleOf } from '#shared/project/examples/examples'
import { underRecipe } from '#shared/project/follow-unit'
import type { Analysis, Dataset } from '#shared/project/items'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { describeColumn } from '#shared/reading/describe-column'
import { withRolesConfirmed } from '#shared/reading/questions/asking'
import { readStocks } from '#shared/reading/read-stocks'
import type { Recipe } from '#shared/reading/recipe/recipe'
import { jobOf } from '#shared/reading/series/job'
import type { Stocks } from '#shared/reading/series/series'
import { withComputed } from '#shared/reading/series/with-computed'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import { amountFault, typeFault } from '#shared/table/cells'
import { headOf, rowAt, type Table } from '#shared/table/table'
import { message, Refusal, unlessRefused } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { bilingual, datasetOf } from '../import/dataset'
import { added, Project } from '../store/project'
import type { Workspace } from '../store/workspace'
import type { Context, Handlers, PendingImport } from './context'
import { firstOptions } from './first-options'
import { newItem } from './item-commands'
import type { MergeCommand } from './merge-commands'
import { inPreview, settled } from './pending-file'

const SHOWN_ROWS = 60

/** Adds a table and, if given, an analysis of it, as one step. With no project open, one is made. */
export function addDataset(
  workspace: Workspace,
  name: string,
  table: Table,
  dataset: Partial<Dataset>,
  analysis: Partial<Record<keyof Analysis, unknown>> | null,
): Made {
  const project = workspace.ensureProject(name)
  const { id: block, blocks } = Project.newBlock(table)
  const data = newItem(project, 'dataset', name, { ...dataset, block })
  const items = [data, ...(analysis ? [newItem(project, 'analysis', name, { ...analysis, dataset: data.id })] : [])]
  project.commit(items.map(added), blocks)
  return { ...workspace.state(), id: items[items.length - 1].id }
}

function previewRows(table: Table): Preview['rows'] {
  const rows = new Set(table.lines.subarray(0, SHOWN_ROWS).keys())
  for (const { values, codes, type, name } of table.columns) {
    const signed = type !== 'number' || /lat|lon/i.test(name)
    const bad = values.map((cell) => (signed ? typeFault(cell, type) : amountFault(cell)) !== null)
    for (let row = 0, found = 0; row < codes.length && found < 10; row++) if (bad[codes[row]] && ++found) rows.add(row)
  }
  return [...rows].sort((a, b) => a - b).map((row) => ({ line: table.lines[row], cells: rowAt(table, row) }))
}

async function preview(
  file: PendingImport,
  options: ImportOptions,
  { workers, pending }: Context,
  job?: string,
): Promise<Preview> {
  const imported = await workers.run(
    'import',
    { bytes: file.bytes, options: { stackSheets: true, stackYears: true, ...options } },
    job,
  )
  const { table, ...read } = imported
  const recipe = autoRecipe(table, file.example?.recipe ?? { unread: imported.unread }, () => table)
  pending.file = { ...file, imported, recipe }
  return {
    ...read,
    name: file.name.replace(/\.\w{2,4}$/, ''),
    heads: table.columns.map(headOf),
    profiles: table.columns.map((column) => describeColumn(table, column)),
    rowCount: table.lines.length,
    rows: previewRows(table),
    recipe,
  }
}

const previewStocks = (context: Context, recipe: Recipe): Stocks =>
  readStocks(withComputed(inPreview(context).imported.table, recipe), recipe, (id) =>
    context.workspace.project.table(id),
  )

export const importHandlers: Omit<Handlers<'import'>, MergeCommand> = {
  'import.file': (file, context, job) => preview(file, {}, context, job),
  'import.example'({ example: id, language }, context) {
    const example = exampleOf(id, language)
    return preview(
      { name: translator(language)(`example.${id}`), bytes: Buffer.from(example.csv()), example },
      {},
      context,
    )
  },
  'import.reread'({ options }, context, job) {
    if (!context.pending.file) throw new Refusal('project.noItem')
    return preview(context.pending.file, options, context, job)
  },
  'import.check'({ recipe }, context) {
    const stocks = previewStocks(context, recipe)
    const { groups, units, warnings, doubts, reading } = stocks
    return {
      job: jobOf(recipe, stocks),
      yield: summariseReading(stocks),
      glimpses: glimpsesOf(stocks),
      questions: openQuestions(stocks, (change) => previewStocks(context, { ...recipe, ...change })),
      units,
      warnings,
      doubts,
      reading,
      groups: groups.length,
      periods: groups.reduce((most, { periods }) => Math.max(most, periods.length), 0),
    }
  },
  'import.accept'({ name, recipe, like }, context) {
    const { workspace } = context
    const file = settled(context)
    const { example } = file
    const dataset = {
      ...datasetOf(file.name, file.bytes, file.imported),
      ...(example && { simulated: example.simulated, credit: bilingual(message(example.credit)) }),
    }
    // Last week's exclusions and windows were judgements on last week's file.
    const saved = like === null ? null : workspace.project.item(like, 'analysis').body
    const model =
      saved && recipe && underRecipe(saved, workspace.project.table(saved.dataset), recipe, file.imported.table)
    const stocks = recipe && unlessRefused(() => previewStocks(context, recipe))
    const analysis = model
      ? { ...model, options: { ...model.options, exclusions: [], windows: [] } }
      : {
          options: { ...firstOptions(stocks), ...example?.options },
          advice: example?.advice,
        }
    const { table } = file.imported
    const confirmed = recipe && withRolesConfirmed(table, recipe, stocks?.doubts ?? [])
    const made = addDataset(workspace, name, table, dataset, confirmed && { ...analysis, recipe: confirmed })
    context.pending.file = undefined
    return made
  },
}
