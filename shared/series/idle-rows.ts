// Rows that record a day or a week with no fishing, whose blanks are not missing values.
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds } from '../recipe/roles'
import { isIdle } from '../table/cells'
import { NOT_FISHED } from '../table/lexicon'
import { columnNamed, wordsOf, type Table } from '../table/table'

/** Storm Bay is a place and Gale is a skipper: a column of names holds no remarks. */
const holdsNames = (recipe: Recipe, name: string): boolean =>
  holds(recipe, name, 'place', 'vessel', 'fleet') || hasMark(recipe, name, 'port')

/** Whether a row gives a reason for having no catch in a column: a word such as "closed" there, or a remark such as "gale". */
export function idleTest(table: Table, recipe: Recipe, catchName: string): (row: number) => boolean {
  if (recipe.blankCatch === 'idle') return () => true
  const remarks = periodsArePasses(recipe)
    ? []
    : table.columns.filter(
        ({ name, type }) =>
          type === 'text' && !recipe.by.includes(name) && name !== recipe.vessel && !holdsNames(recipe, name),
      )
  const { values, codes } = catchName === ROWS ? { values: [], codes: [] } : columnNamed(table, catchName)
  return (row) =>
    isIdle(values[codes[row]] ?? '') ||
    remarks.some((column) => NOT_FISHED.test(wordsOf(column.values[column.codes[row]])))
}
