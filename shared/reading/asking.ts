// What the questions about roles are made of.
import { changeOf, type Doubt } from '../data-checks/doubt'
import type { Finding, Remedy } from '../findings/finding'
import { profileOf } from '../guessing/profile'
import type { Message, Parameters } from '../messages/message'
import { assignRole, roleOf } from '../recipe/assign-role'
import type { Recipe } from '../recipe/recipe'
import { isGuessed, type Role } from '../recipe/roles'
import type { Column, Table } from '../table/table'

type Choice = [column: string, role: Role]

/** The answer that gives some columns their roles. */
export function answer(recipe: Recipe, label: Message, ...choices: Choice[]): Remedy {
  const change = choices.reduce<Partial<Recipe>>(
    (sofar, [column, role]) => ({ ...sofar, ...assignRole({ ...recipe, ...sofar }, column, role) }),
    {},
  )
  return changeOf(change, label)
}

export const asking = (wording: Finding['wording'], params: Parameters, remedies: Remedy[]): Doubt[] => [
  { groups: null, finding: { code: 'open-question', wording, grade: 'marginal', params, remedies } },
]

/** The columns of numbers that have no part in the recipe, and whose role the user has not settled. */
export const spareFigures = (table: Table, recipe: Recipe): Column[] =>
  table.columns.filter(
    ({ name, type }) =>
      type === 'number' &&
      isGuessed(recipe, name) &&
      ['unused', 'place'].includes(roleOf(recipe, name)) &&
      !recipe.by.includes(name),
  )

export const isWhole = (table: Table, column: Column): boolean =>
  profileOf(table, column).figures.every((figure) => !(figure % 1 > 0))

/** The most columns that a question offers. */
export const MOST_OFFERED = 4
