// Rows that record a day or a week with no fishing, whose blanks are not missing values.
import { hasRole, periodsArePasses } from '../guessing/header-roles'
import { NOT_FISHED } from '../guessing/lexicon'
import { ROWS, type Recipe } from '../recipe/recipe'
import { isIdle } from '../table/cells'
import { columnNamed, wordsOf, type Table } from '../table/table'

/** Storm Bay is a place and Gale is a skipper: a column of names holds no remarks. */
const holdsNames = (header: string): boolean =>
  hasRole(header, 'site', 'vessel', 'fleet') || /\b(port|harbour|harbor|puerto|porto|hafen)\b/.test(wordsOf(header))

/** Whether a row gives a reason for having no catch in a column: a word such as "closed" there, or a remark such as "gale". */
export function idleTest(table: Table, recipe: Recipe, catchName: string): (row: number) => boolean {
  if (recipe.blankCatch === 'idle') return () => true
  const remarks = periodsArePasses(recipe)
    ? []
    : table.columns.filter(
        ({ name, type }) => type === 'text' && !recipe.by.includes(name) && name !== recipe.vessel && !holdsNames(name),
      )
  const { values, codes } = catchName === ROWS ? { values: [], codes: [] } : columnNamed(table, catchName)
  return (row) =>
    isIdle(values[codes[row]] ?? '') ||
    remarks.some((column) => NOT_FISHED.test(wordsOf(column.values[column.codes[row]])))
}
