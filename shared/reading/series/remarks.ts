// What the words on a row say of its fishing: that nothing was caught, or that nobody fished.
import { isIdle } from '../../table/cells'
import { NO_FISH, NO_SPECIES, NOT_FISHED, SITE_NOT_SURVEYED } from '../../table/lexicon'
import { cellReader, columnNamed, wordsOf, type Table } from '../../table/table'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds } from '../recipe/roles'

export type RowTest = (row: number) => boolean

/** Makes a test of whether any text cell of a row says something. */
export function rowSays({ columns }: Table, says: (cell: string, column: string) => boolean): RowTest {
  const marked = columns
    .filter(({ type }) => type === 'text')
    .map(({ name, values, codes }) => ({ codes, marks: values.map((cell) => says(cell, name)) }))
    .filter(({ marks }) => marks.includes(true))
  return (row) => marked.some(({ codes, marks }) => marks[codes[row]])
}

const hasClause = (cell: string, words: RegExp): boolean =>
  cell.split(/[-–—,;:.()]/).some((clause) => words.test(wordsOf(clause)))

export const saysNoFish = (table: Table): RowTest => rowSays(table, (cell) => hasClause(cell, NO_FISH))

/** Whether a row says of its whole site that it was not fished. */
export const saysUnfished = (table: Table): RowTest => rowSays(table, (cell) => hasClause(cell, SITE_NOT_SURVEYED))

/** In a file with a row for each fish, whether a row stands for none. A whole cell must say so, and its first letter rules out most. */
export const standsForNoFish = (table: Table, { species }: Recipe): RowTest =>
  rowSays(table, (cell, name) => /^[nask]/i.test(cell) && (name === species ? NO_SPECIES : NO_FISH).test(wordsOf(cell)))

/** Whether a row gives a reason for having no catch in a column: a word such as "closed" there, or a remark such as "gale". */
export function saysIdle(table: Table, recipe: Recipe, catchName: string): RowTest {
  if (recipe.blankCatch === 'idle') return () => true
  // Storm Bay is a place and Gale is a skipper, so a column of names is not searched for remarks.
  const holdsNames = (name: string): boolean =>
    [...recipe.by, recipe.vessel].includes(name) ||
    holds(recipe, name, 'place', 'vessel', 'fleet') ||
    hasMark(recipe, name, 'port')
  const remarks = table.columns.filter(
    ({ name, type }) => type === 'text' && !holdsNames(name) && !periodsArePasses(recipe),
  )
  const tests = remarks.map((column) => cellReader(column, (cell) => NOT_FISHED.test(wordsOf(cell))))
  if (catchName !== ROWS) tests.push(cellReader(columnNamed(table, catchName), isIdle))
  return (row) => tests.some((test) => test(row))
}
