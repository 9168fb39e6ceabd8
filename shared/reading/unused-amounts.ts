// Columns that were passed over, though their headers say that they may hold more of the catch or the effort.
import { changeOf, confirmation, type Doubt } from '../data-checks/doubt'
import { unexplainedColumns } from '../guessing/guess-recipe'
import { areGrounds, hasRole, roleScore } from '../guessing/header-roles'
import { headerWords, shareWord } from '../guessing/header-words'
import { pairedEfforts } from '../guessing/paired-efforts'
import { profileOf } from '../guessing/profile'
import { sumColumn } from '../guessing/sum-column'
import { message } from '../messages/message'
import { ROWS, type Recipe } from '../recipe/recipe'
import { amountColumns, periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, isSet, meaningOf } from '../recipe/roles'
import { numberOf } from '../table/cells'
import { anyWord, DISCARDS, NUMBER_OF, PART, PLUS_COUNT, WHOLE_CATCH } from '../table/lexicon'
import { columnNamed, type Column, type Table } from '../table/table'

/** A header without the number, letter or part that tells it from its twin: "catch_kg_2" and "Catch (kg) B" are "catch kg". */
const stemOf = (name: string): string =>
  headerWords(name)
    .replace(new RegExp(`\\b(\\d+|[a-e]|${PART})\\b`, 'g'), '')
    .replace(/ +/g, ' ')
    .trim()

/** Whether a header names a part of a catch or an effort. */
export const isPart = (name: string): boolean => anyWord(PART).test(headerWords(name))

/** Looks for further catch and effort columns like those in use, and for a column that may be the missing effort. */
export function unusedAmounts(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.confirmed.includes('columns') || recipe.passes.length > 0 || recipe.catch.includes(ROWS)) return []
  const used = [
    ...amountColumns(recipe),
    ...recipe.speciesColumns,
    ...recipe.effortColumns,
    ...recipe.by,
    recipe.period,
  ]
  const free = table.columns.filter(
    ({ name, type, values }) =>
      type === 'number' && !used.includes(name) && !isSet(recipe, name) && values.some((cell) => numberOf(cell) > 0),
  )
  const first = columnNamed(table, recipe.catch[0])
  const score = roleScore(first.name, 'catch')
  // Passes may have a count for each species, as "BKT n" and "RBT n".
  const ofSpecies = score === 1 && periodsArePasses(recipe)
  const alike = ({ name, unit }: Column): boolean =>
    !WHOLE_CATCH.test(headerWords(`${name} ${first.name}`)) &&
    unit === first.unit &&
    ((score >= 2 && roleScore(name, 'catch') === score) ||
      (ofSpecies && roleScore(name, 'catch') === 1 && shareWord(name, first.name)) ||
      PLUS_COUNT.test(headerWords(name)))
  const isRunning = (column: Column): boolean =>
    ['runningTotal', 'remainder'].includes(profileOf(table, column).derived?.as ?? '')
  const isTwin = (column: Column): boolean =>
    stemOf(column.name) === stemOf(first.name) ||
    alike(column) ||
    (DISCARDS.test(headerWords(column.name)) && column.unit === first.unit)
  const twins = free.filter((column) => isTwin(column) && !isRunning(column)).map(({ name }) => name)
  const total = sumColumn(table, [...recipe.catch, ...twins])
  // A total in use already holds its parts.
  const released = free.filter(({ name }) => hasMark(recipe, name, 'released')).map(({ name }) => name)
  if (recipe.catch.includes(total ?? sumColumn(table, [...recipe.catch, ...twins, ...released]) ?? '')) return []
  const catches = twins.filter((name) => name !== total)
  const ofTotal = pairedEfforts(table.columns, total === undefined ? [] : [total]).map(({ name }) => name)
  const { effort } = recipe
  const paired = pairedEfforts(table.columns, catches).map(({ name }) => name)
  const twinOfEffort = ({ name }: Column): boolean =>
    effort !== null &&
    !ofTotal.includes(name) &&
    (stemOf(name) === stemOf(effort) ||
      (catches.length > 0 &&
        roleScore(name, 'effort') > 0 &&
        (headerWords(name).split(' ')[0] === headerWords(effort).split(' ')[0] || paired.includes(name))))
  const efforts = free.filter(twinOfEffort).map(({ name }) => name)
  const leave = confirmation(recipe, 'columns', 'remedy.leaveOut')
  if (catches.length + efforts.length > 0) {
    const change = { catch: [...recipe.catch, ...catches], moreEffort: [...recipe.moreEffort, ...efforts] }
    // Parts that name themselves, as small and large or day and night do, belong together.
    const parts = [...catches, ...efforts].every(isPart)
    // Grounds that each have their own effort are kept apart, as they would be under a column of areas.
    const ofGrounds =
      change.moreEffort.length + 1 === change.catch.length && paired.length > 0 && areGrounds(change.catch)
    const apart = (ofSpecies || ofGrounds) && !parts
    const remedies = [
      changeOf(change, message('remedy.addColumns'), parts),
      ...(catches.length > 0 ? [changeOf({ ...change, each: true }, message('remedy.each'), apart)] : []),
      leave,
    ]
    return [
      {
        groups: null,
        finding: {
          code: 'unused-column',
          grade: 'marginal',
          params: { columns: [...catches, ...efforts], count: catches.length + efforts.length },
          remedies,
        },
      },
    ]
  }
  const unexplained = unexplainedColumns(table, recipe).filter(
    (column) =>
      free.includes(column) &&
      (!hasRole(column.name, 'catch') || (score > 1 && NUMBER_OF.test(headerWords(column.name)))),
  )
  if (
    effort !== null ||
    periodsArePasses(recipe) ||
    (recipe.catch.length > 1 && !hasRole(first.name, 'catch')) ||
    (!hasRole(first.name, 'catch') && meaningOf(recipe, first.name).source === 'assumed') ||
    unexplained.length === 0 ||
    unexplained.length > 3
  )
    return []
  const remedies = [
    ...unexplained.map(({ name }) => changeOf({ effort: name }, message('remedy.asEffort', { column: name }))),
    leave,
  ]
  return [
    {
      groups: null,
      finding: {
        code: 'unused-column',
        wording: 'unused-effort',
        grade: 'marginal',
        params: { columns: unexplained.map(({ name }) => name) },
        remedies,
      },
    },
  ]
}
