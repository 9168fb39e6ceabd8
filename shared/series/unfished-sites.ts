// Rows of a survey that record a site which was not fished. Read as zeros, they would thin every density.
import { message } from '../messages/message'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { isIdle, isMissing, numberOf, placeOf } from '../table/cells'
import { NO_FISH, NOT_SURVEYED, SITE_NOT_SURVEYED } from '../table/lexicon'
import { cellAt, findColumn, wordsOf, type Column, type Table } from '../table/table'
import { groupColumns } from './season-columns'
import type { Selection } from './select-rows'

/** Makes a test of whether any text cell of a row says something. */
function rowSays({ columns }: Table, says: (cell: string) => boolean): (row: number) => boolean {
  const marked = columns
    .filter(({ type }) => type === 'text')
    .map(({ values, codes }) => ({ codes, marks: values.map(says) }))
    .filter(({ marks }) => marks.includes(true))
  return (row) => marked.some(({ codes, marks }) => marks[codes[row]])
}

const hasClause = (cell: string, words: RegExp): boolean =>
  cell.split(/[-–—,;:.()]/).some((clause) => words.test(wordsOf(clause)))

export const saysNoFish = (table: Table): ((row: number) => boolean) =>
  rowSays(table, (cell) => hasClause(cell, NO_FISH))

/** Whether a row says of its whole site that it was not fished. */
export const saysUnfished = (table: Table): ((row: number) => boolean) =>
  rowSays(table, (cell) => hasClause(cell, SITE_NOT_SURVEYED))

/** Whether a row holds no animal, and gives no fishing as the reason. */
function unfishedTest(table: Table, recipe: Recipe): (row: number) => boolean {
  const named = (names: readonly (string | null)[]): Column[] =>
    names.flatMap((name) => findColumn(table.columns, name ?? '') ?? [])
  const perFish = recipe.catch.includes(ROWS) || recipe.blankCatch === 'one'
  const amounts = named([...recipe.catch, ...recipe.passes, ...(perFish ? [recipe.length, recipe.fishWeight] : [])])
  const [mentions, states] = [rowSays(table, (cell) => NOT_SURVEYED.test(wordsOf(cell))), saysUnfished(table)]
  const passes = named([recipe.period])
  const lacksPass = (row: number): boolean => passes.some((column) => isMissing(cellAt(column, row)))
  const noFish = saysNoFish(table)
  return (row) => {
    const cells = amounts.map((column) => cellAt(column, row))
    if (cells.some((cell) => numberOf(cell) > 0)) return false
    // An unmeasured fish is still a fish, and a written zero is a count.
    if (recipe.blankCatch === 'idle' && lacksPass(row) && cells.every(isMissing) && !noFish(row)) return true
    if (perFish || cells.some((cell) => numberOf(cell) === 0)) return states(row)
    return (recipe.blankCatch === 'idle' && !noFish(row)) || cells.some(isIdle) || mentions(row)
  }
}

/** The selection less the sites that were not fished. An unfished pass of a site that was fished stays. */
export function withoutUnfished(table: Table, recipe: Recipe, selection: Selection): Selection {
  if (!periodsArePasses(recipe)) return selection
  const said = new Set(selection.fished.filter(unfishedTest(table, recipe)))
  if (said.size === 0) return selection
  const pass = recipe.catch.includes(ROWS) ? undefined : findColumn(table.columns, recipe.period ?? '')
  if (pass && recipe.passes.length === 0) {
    const groups = combinations(groupColumns(table, recipe))
    const fished = new Set(selection.fished.filter((row) => !said.has(row)).map(groups.of))
    for (const row of said) if (fished.has(groups.of(row)) && !isMissing(cellAt(pass, row))) said.delete(row)
  }
  if (said.size === 0) return selection
  const [first] = said
  const site = table.columns
    .flatMap(
      (column) =>
        ((holds(recipe, column.name, 'place', 'season') || column.type === 'date') && cellAt(column, first)) || [],
    )
    .join(' · ')
  return {
    rows: selection.rows.filter((row) => !said.has(row)),
    fished: selection.fished.filter((row) => !said.has(row)),
    warnings: [
      ...selection.warnings,
      message('survey.unfishedRows', {
        count: said.size,
        place: placeOf(table, first),
        site: site ? ` (${site})` : '',
      }),
    ],
  }
}
