import { randomUUID } from 'node:crypto'
import { describeChange } from '#shared/project/describe-change'
import { closureOf, itemSchema, referencesOf, type Item, type ItemKind, type ItemOf } from '#shared/project/items'
import { withChangeFrom } from '#shared/project/with-change'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { freeName, type Table } from '#shared/table/table'
import { unlessRefused } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { copyItems } from '../store/copy-items'
import { added, type Project } from '../store/project'
import type { Handlers } from './context'
import { firstOptions } from './first-options'
import { changing } from './project-commands'

const MOST_LISTED = 500

/** A new item under a free name, with defaults for whatever its body leaves out. */
export function newItem<Kind extends ItemKind>(project: Project, kind: Kind, name: string, body: object): ItemOf<Kind> {
  const taken = project.items.filter((item) => item.kind === kind).map((item) => item.name)
  return itemSchema.parse({ id: randomUUID(), kind, name: freeName(name.slice(0, 280), taken), body }) as ItemOf<Kind>
}

function firstAnalysis(project: Project, dataset: string): object {
  const tableOf = (id: string): Table => project.table(id)
  const recipe = autoRecipe(tableOf(dataset), {}, tableOf)
  return { dataset, recipe, options: firstOptions(unlessRefused(() => readStocks(tableOf(dataset), recipe, tableOf))) }
}

export const itemHandlers: Handlers<'item' | 'history'> = {
  'item.save': changing(({ item: sent, from }, { project }) => {
    const before: Item = project.item(sent.id, sent.kind)
    const item = from ? itemSchema.parse(withChangeFrom(before, from, sent)) : sent
    referencesOf(item).forEach((id) => project.anyItem(id))
    // A dataset's cells and source change only through its edits.
    const others = project.items.filter(({ id, kind }) => kind === item.kind && id !== item.id)
    const after = {
      ...(before.kind === 'dataset' ? before : item),
      name: freeName(
        item.name,
        others.map(({ name }) => name),
      ),
    }
    if (JSON.stringify(before) !== JSON.stringify(after)) project.commit([{ type: 'item', before, after }])
  }),
  'item.add'({ kind, name, from, language }, { workspace }) {
    const project = workspace.ensureProject(name)
    const source = from ?? ''
    const body =
      kind === 'analysis'
        ? firstAnalysis(project, source)
        : kind === 'report'
          ? { analysis: project.item(source, 'analysis').id, language }
          : {}
    const item = newItem(project, kind, name, body)
    project.commit([added(item)])
    return { ...workspace.state(), id: item.id }
  },
  'item.duplicate'({ id }, { workspace }) {
    const copy = copyItems(workspace.project, [workspace.project.anyItem(id)], workspace.project)
    return { ...workspace.state(), id: copy }
  },
  'item.delete': changing(({ id }, { project }) => {
    project.commit(
      closureOf(project.items, [project.anyItem(id).id], 'neededBy')
        .toReversed()
        .map((before) => ({ type: 'item', before, after: null })),
    )
  }),
  'history.undo': changing((_, { project }) => project.undo()),
  'history.redo': changing((_, { project }) => project.redo()),
  'history.list'({ language }, { workspace: { project } }) {
    const t = translator(language)
    const steps = project.contents.steps.slice(-MOST_LISTED).reverse()
    return steps.map(({ changes, ...step }) => ({
      ...step,
      text: changes
        .slice(0, 5)
        .map((change) => describeChange(t, change, project.items))
        .join('\n'),
    }))
  },
  'history.explain': ({ seq, reason }, { workspace }) => (workspace.project.explain(seq, reason), null),
}
