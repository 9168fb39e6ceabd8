import { randomUUID } from 'node:crypto'
import type { AppState } from '#shared/api/commands/commands'
import { mergeChoicesSchema, type MergeChoices } from '#shared/project/merge/choices'
import { pastNames } from '#shared/project/merge/past-names'
import { mergedRows, planMerge, previewOf, type MergePlan } from '#shared/project/merge/plan-merge'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { cellAt, rowAt, type Table } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { sourceOf } from '../import/dataset'
import { understood } from '../project-inputs/from-project'
import type { Context, Handlers } from './context'
import { inPreview, settled } from './pending-file'

function planFor(context: Context, id: string, choices: MergeChoices): MergePlan {
  const { project } = context.workspace
  const { imported, recipe: fileRoles } = inPreview(context)
  const dataset = project.table(id)
  const analysis = project.items.find((item) => item.kind === 'analysis' && item.body.dataset === id)
  const recipe =
    analysis?.kind === 'analysis' ? understood(project, analysis.body).recipe : autoRecipe(dataset, {}, () => dataset)
  const edits = project.editsOf(id).map(({ change }) => change)
  const past = pastNames(project.item(id, 'dataset').body.block, edits)
  const blockOf = (block: string): Table => project.block(block)
  return planMerge({ dataset, recipe, past, blockOf, file: imported.table, fileRoles }, choices)
}

function merge(context: Context, dataset: string, plan: MergePlan, choices: MergeChoices): AppState {
  const { name, bytes, imported } = settled(context)
  const { table, ...told } = mergedRows(plan, choices)
  const source = sourceOf(name, bytes, imported)
  context.workspace.project.edit(dataset, { kind: 'append', block: randomUUID(), source, ...told }, table)
  context.pending.file = undefined
  return context.workspace.state()
}

/** With no key, no row corrects another: each is there already, or is added. */
const APPENDING = mergeChoicesSchema.parse({ key: [], takeOutdated: true })

export type MergeCommand = 'import.compare' | 'import.merge' | 'import.overlap' | 'import.append'

export const mergeHandlers: Pick<Handlers<'import'>, MergeCommand> = {
  'import.compare': ({ dataset, choices }, context) =>
    previewOf(context.workspace.project.table(dataset), planFor(context, dataset, choices)),
  'import.merge'({ dataset, choices }, context) {
    const plan = planFor(context, dataset, choices)
    if (plan.open) throw new Refusal('merge.open')
    return merge(context, dataset, plan, choices)
  },
  'import.overlap'({ dataset }, context) {
    const [table, plan] = [context.workspace.project.table(dataset), planFor(context, dataset, APPENDING)]
    const { file, rows, columns } = plan
    const old = table.columns.find(({ name, type }) => type === 'date' && columns.some(({ to }) => to === name))
    const dates = file.columns.find(({ name }) => name === old?.name)
    const oldDates = new Set(old && Array.from(old.codes, (code) => old.values[code]))
    const addedDates = new Set(dates && rows.added.map((row) => cellAt(dates, row)))
    return {
      repeated: rows.same.length,
      sharedDates: [...addedDates].filter((date) => date !== '' && oldDates.has(date)).sort(),
      newColumns: columns.flatMap(({ from, to }) => (to === null ? from : [])),
      missingColumns: plan.missing,
      examples: rows.same.slice(0, 5).map((row) => rowAt(file, row)),
    }
  },
  'import.append'({ dataset, skipRepeated }, context) {
    // Nobody is asked here, so a match in doubt is left as a new column.
    const plan = planFor(context, dataset, APPENDING)
    const doubtful = plan.columns.filter(({ open, by }) => open && by === 'role')
    const choices = { ...APPENDING, takeSame: !skipRepeated, columns: doubtful.map(({ from }) => ({ from, to: null })) }
    return merge(context, dataset, doubtful.length > 0 ? planFor(context, dataset, choices) : plan, choices)
  },
}
