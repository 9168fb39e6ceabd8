import { passNumber } from '../reading/guessing/header-roles'
import { mapColumns } from '../reading/recipe/recipe-columns'
import { followRename } from '../table/computed-columns'
import { findColumn, type Table } from '../table/table'
import type { Change, EditChange } from './history'
import type { Item } from './items'

/** The changes that keep analyses in step with an edit: a renamed column keeps its roles, and the next pass joins the others. */
export function recipesFollowing(items: readonly Item[], { dataset, edit, column }: EditChange): Change[] {
  const heads = 'head' in edit ? [edit.head] : edit.kind === 'cells' ? (edit.added ?? []) : []
  if (heads.length === 0) return []
  const rename = (name: string): string => (edit.kind === 'changeColumn' && name === column ? edit.head.name : name)
  return items.flatMap((item): Change[] => {
    if (item.kind !== 'analysis') return []
    const own = item.body.dataset === dataset
    const recipe = mapColumns(item.body.recipe, own ? rename : String)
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
    const options = { ...item.body.options, pBy: item.body.options.pBy.map(own || visits ? rename : String) }
    return JSON.stringify([recipe, options.pBy]) === JSON.stringify([item.body.recipe, item.body.options.pBy])
      ? []
      : [{ type: 'item', before: item, after: { ...item, body: { ...item.body, recipe, options } } }]
  })
}

/** A file that is to be appended, with its columns renamed as the dataset's have been. */
export function underPresentNames(table: Table, edits: readonly { change: EditChange }[]): Table {
  const sinceRestore = edits.slice(edits.findLastIndex(({ change }) => change.edit.kind === 'restore') + 1)
  const columns = sinceRestore.reduce((present, { change: { edit, column } }) => {
    if (edit.kind !== 'changeColumn' || findColumn(present, edit.head.name)) return present
    return present.map((one) => (one === findColumn(present, column) ? { ...one, name: edit.head.name } : one))
  }, table.columns)
  return { ...table, columns }
}
