// Areas or fleets side by side, whose columns of catch and effort must be taken in whole sets.
import { changeOf, confirmation, type Doubt } from '../data-checks/doubt'
import type { Finding, Remedy } from '../findings/finding'
import { areGrounds } from '../guessing/header-roles'
import { shareWord } from '../guessing/header-words'
import { pairedEfforts } from '../guessing/paired-efforts'
import { sumColumn } from '../guessing/sum-column'
import { message } from '../messages/message'
import type { Recipe } from '../recipe/recipe'
import { effortsInUse } from '../recipe/recipe-columns'
import { isSet } from '../recipe/roles'
import type { Table } from '../table/table'

const ID = 'column-sets'

const withEfforts = ([effort, ...moreEffort]: string[]): Partial<Recipe> =>
  effort === undefined ? {} : { effort, moreEffort }

/** Looks for a total among the catch columns, and for a catch that is set against another area's effort. */
export function columnSets(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.confirmed.includes(ID)) return []
  const ownEfforts = (catches: string[]): string[] => pairedEfforts(table.columns, catches).map(({ name }) => name)
  const doubt = (finding: Pick<Finding, 'wording' | 'params'>, ...remedies: Remedy[]): Doubt[] => [
    {
      groups: null,
      finding: {
        ...finding,
        code: 'unused-column',
        grade: 'marginal',
        remedies: [...remedies, confirmation(recipe, ID, 'remedy.valueRight')],
      },
    },
  ]
  const total = sumColumn(table, recipe.catch)
  if (total !== undefined) {
    const parts = recipe.catch.filter((name) => name !== total)
    return doubt(
      { wording: 'sum-column', params: { column: total } },
      changeOf({ catch: parts, ...withEfforts(ownEfforts(parts)) }, message('remedy.withoutSum'), true),
    )
  }
  if (isSet(recipe, recipe.effort)) return []
  const own = recipe.effort === null ? [] : ownEfforts(recipe.catch)
  const named = own.length > 0 && own.every((effort, at) => shareWord(effort, recipe.catch[at]))
  const efforts = effortsInUse(recipe)
  if (named && own.join() !== efforts.join())
    return doubt(
      { wording: 'other-effort', params: { columns: own } },
      changeOf(withEfforts(own), message('remedy.ownEffort'), true),
    )
  // Without an effort apiece, every catch is set against the sum of them all.
  const lacksOwn = recipe.each && efforts.length > 0 && efforts.length < recipe.catch.length
  return lacksOwn && [recipe.catch, efforts].every(areGrounds)
    ? doubt({ wording: 'shared-effort', params: { columns: efforts } })
    : []
}
