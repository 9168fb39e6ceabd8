// Rows of a survey that record a site which was not fished. Read as zeros, they would thin every density.
import { isIdle, isMissing, numberOf, placeOf } from '../../table/cells'
import { NOT_SURVEYED } from '../../table/lexicon'
import { cellAt, findColumn, findColumns, wordsOf, type Table } from '../../table/table'
import { message } from '../../words/message'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { rowSays, saysNoFish, saysUnfished, type RowTest } from './remarks'
import { groupColumns } from './season-columns'
import type { Selection } from './select-rows'

/** Whether a row holds no animal, and says that this is because the site was not fished. */
function unfishedTest(table: Table, recipe: Recipe): RowTest {
  const perFish = recipe.catch.includes(ROWS) || recipe.blankCatch === 'one'
  const measures = perFish ? [recipe.length, recipe.fishWeight] : []
  const amounts = findColumns(table, [...recipe.catch, ...recipe.passes, ...measures])
  const mentions = rowSays(table, (cell) => NOT_SURVEYED.test(wordsOf(cell)))
  const [states, noFish] = [saysUnfished(table), saysNoFish(table)]
  const [pass] = findColumns(table, [recipe.period])
  return (row) => {
    const cells = amounts.map((column) => cellAt(column, row))
    if (cells.some((cell) => numberOf(cell) > 0)) return false
    const blankIsIdle = recipe.blankCatch === 'idle' && !noFish(row)
    if (blankIsIdle && pass && isMissing(cellAt(pass, row)) && cells.every(isMissing)) return true
    // An unmeasured fish is still a fish and a written zero is a count, so only a plain statement overrules them.
    if (perFish || cells.some((cell) => numberOf(cell) === 0)) return states(row)
    return blankIsIdle || cells.some(isIdle) || mentions(row)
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
  const naming = table.columns.filter(({ name, type }) => holds(recipe, name, 'place', 'season') || type === 'date')
  const site = naming.flatMap((column) => cellAt(column, first) || []).join(' · ')
  const params = { count: said.size, place: placeOf(table, first), site: site && ` (${site})` }
  return {
    rows: selection.rows.filter((row) => !said.has(row)),
    fished: selection.fished.filter((row) => !said.has(row)),
    warnings: [...selection.warnings, message('survey.unfishedRows', params)],
  }
}
