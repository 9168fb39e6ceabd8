import { passNumber } from '../reading/guessing/header-roles'
import { understoodRecipe } from '../reading/read-stocks'
import { mapColumns } from '../reading/recipe/recipe-columns'
import { followRename } from '../table/computed-columns'
import type { Table } from '../table/table'
import { renamingsBy, withRenaming, type Renaming } from './follow-names'
import type { Change, EditChange } from './history'
import type { Analysis, Item } from './items'

/** An analysis after an edit of columns: a renamed column keeps its roles, and the next pass joins the others. */
function followingColumns(analysis: Analysis, { dataset, edit, column }: EditChange): Analysis {
  const heads = 'head' in edit ? [edit.head] : edit.kind === 'cells' ? (edit.added ?? []) : []
  if (heads.length === 0) return analysis
  const rename = (name: string): string => (edit.kind === 'changeColumn' && name === column ? edit.head.name : name)
  const own = analysis.dataset === dataset
  const recipe = mapColumns(analysis.recipe, own ? rename : String)
  if (own) recipe.computed = followRename(recipe.computed, column, rename(column))
  const { passes } = recipe
  for (const { name } of own && passes.length > 0 ? heads : [])
    if (passNumber(name) === passes.length + 1 && !passes.includes(name)) passes.push(name)
  for (const key of ['removalsTable', 'meanWeightTable'] as const) {
    const link = recipe[key]
    if (link?.dataset === dataset) recipe[key] = { dataset, period: rename(link.period), value: rename(link.value) }
  }
  const visits = recipe.visitsTable?.dataset === dataset
  if (visits) Object.assign(recipe, { area: recipe.area.map(rename), reach: recipe.reach && rename(recipe.reach) })
  return {
    ...analysis,
    recipe,
    options: { ...analysis.options, pBy: analysis.options.pBy.map(own || visits ? rename : String) },
  }
}

/** The changes that keep analyses in step with an edit, which took a table from `before` to `after`. */
export function analysesFollowing(items: readonly Item[], change: EditChange, before: Table, after: Table): Change[] {
  let renamings: Renaming[] | undefined
  return items.flatMap((item): Change[] => {
    if (item.kind !== 'analysis') return []
    let body = followingColumns(item.body, change)
    const { recipe } = body
    const labels = [...recipe.by, recipe.species, ...recipe.filters.map(({ column }) => column)]
    if (body.dataset === change.dataset && labels.includes(change.column))
      for (const renaming of (renamings ??= renamingsBy(change.edit, before, after)))
        body = withRenaming(body, after, understoodRecipe(after, recipe, () => after).roles, renaming)
    return JSON.stringify(body) === JSON.stringify(item.body)
      ? []
      : [{ type: 'item', before: item, after: { ...item, body } }]
  })
}
