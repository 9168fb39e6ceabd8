// What the questions about roles are made of.
import { differences, standardDeviation } from '../../maths/summaries'
import { findColumn, holdsNumbers, type Column, type Table } from '../../table/table'
import { message, type Message, type MessageKey, type Parameters } from '../../words/message'
import type { Doubt } from '../checks/doubt'
import { columnsAbout, type Finding, type Remedy } from '../finding'
import { profileOf } from '../guessing/profile'
import { assignRole, roleOf, withSettled } from '../recipe/assign-role'
import type { Recipe } from '../recipe/recipe'
import { isGuessed, meaningOf, type Role } from '../recipe/roles'
import { changeOf } from '../series/row-findings'

type Choice = [column: string, role: Role]

/** The answer that gives some columns their roles. The first of them fills the `column` of its words. */
export function answer(recipe: Recipe, words: MessageKey | Message, ...choices: Choice[]): Remedy {
  const change = choices.reduce<Partial<Recipe>>(
    (sofar, [column, role]) => ({ ...sofar, ...assignRole({ ...recipe, ...sofar }, column, role) }),
    {},
  )
  return changeOf(change, typeof words === 'string' ? message(words, { column: choices[0][0] }) : words)
}

/** A doubt that bears on every stock. */
export function asking(
  wording: Finding['wording'],
  params: Parameters,
  remedies: Remedy[],
  { code = 'open-question', grade = 'marginal' }: Partial<Finding> = {},
): Doubt[] {
  return [{ groups: null, finding: { code, wording, grade, params, remedies } }]
}

/** The columns of numbers that have no part in the recipe, and whose role the user has not settled. */
export const spareFigures = ({ columns }: Table, recipe: Recipe): Column[] =>
  columns
    .filter(holdsNumbers)
    .filter(({ name }) => isGuessed(recipe, name) && !recipe.by.includes(name))
    .filter(({ name }) => ['unused', 'place'].includes(roleOf(recipe, name)))

export const isWhole = (table: Table, column: Column): boolean =>
  profileOf(table, column).figures.every((figure) => !(figure % 1 > 0))

/** How much some figures jump from one to the next, as the deviation of their log ratios. A trend adds nothing to it. NaN for fewer than four. */
export function jitter(figures: readonly number[]): number {
  const logs = figures.map(Math.log).filter(Number.isFinite)
  return logs.length < 4 ? NaN : standardDeviation(differences(logs))
}

/** The most columns that a question offers. */
export const MOST_OFFERED = 4

/**
 * Whether a doubt is about what the table means, with readings to choose from, rather than about a cell or a row. A doubt
 * about what was saved or given as flags only lowers the grade.
 */
export function isQuestion(recipe: Recipe, { code, grade, params, remedies = [] }: Finding): boolean {
  const about =
    code === 'mixed-samples' && typeof params?.column === 'string' ? [meaningOf(recipe, params.column)] : recipe.roles
  return (
    code === 'open-question' ||
    (['mixed-samples', 'unused-column', 'repeated-effort'].includes(code) &&
      grade !== 'acceptable' &&
      remedies.filter(({ kind }) => kind === 'recipe').length > 1 &&
      about.some(({ source }) => source !== 'assumed'))
  )
}

/**
 * The recipe once the user has said that the reading is right. A column stays a guess while a question is open on it, and
 * so does one with a single value, since a later file may show what it tells apart.
 */
export function withRolesConfirmed({ columns }: Table, recipe: Recipe, doubts: readonly Finding[]): Recipe {
  const doubted = doubts.flatMap(columnsAbout)
  const varies = (name: string): boolean => (findColumn(columns, name)?.values.length ?? 0) > 1
  return withSettled(recipe, 'set', ({ column }) => !doubted.includes(column) && varies(column))
}
