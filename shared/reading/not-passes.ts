// Rows in a table of passes that were not fished as removal passes.
import { changeOf, type Doubt } from '../data-checks/doubt'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { sumOf } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark } from '../recipe/roles'
import { isMissing } from '../table/cells'
import { OTHER_METHOD, REMOVAL_CODE, REMOVAL_METHOD, SURE_PASS } from '../table/lexicon'
import { withDigits } from '../table/ordinals'
import { cellAt, columnNamed, wordsOf, type Table } from '../table/table'

/** The labels in a column of passes that are unlike most, such as "spot check" or "practice pass 1" among "pass 1" and "pass 2". */
function labelsOfNoPass(table: Table, recipe: Recipe, rows?: Uint32Array): string[] {
  if (recipe.period === null || recipe.passes.length > 0) return []
  const { values, codes, type } = columnNamed(table, recipe.period)
  if (type === 'date') return []
  const used = groupBy(rows ? rows.map((row) => codes[row]) : codes, (code) => code)
  const labels = [...used]
    .map(([code, { length }]) => ({ cell: values[code], words: withDigits(values[code]), length }))
    .filter(({ cell }) => !isMissing(cell))
  const numbered = labels.filter(({ words }) => /\d/.test(words))
  if (numbered.length < 2) return []
  const stemOf = (words: string): string =>
    words.replace(new RegExp(`\\d+(st|nd|rd|th|ere?|eme|[eao])?\\b|${SURE_PASS}|\\bp(?= ?\\d)| `, 'g'), '')
  const [usual] = [...groupBy(numbered, ({ words }) => stemOf(words)).values()].sort(
    (a, b) => sumOf(b, ({ length }) => length) - sumOf(a, ({ length }) => length),
  )
  return labels.filter((label) => !(usual.length > 1 ? usual : numbered).includes(label)).map(({ cell }) => cell)
}

/** Under a header of methods, the usual codes for a removal stand for that word. */
const spelledOut = (recipe: Recipe, column: string, cell: string): string =>
  hasMark(recipe, column, 'method') ? wordsOf(cell).replace(REMOVAL_CODE, 'depletion') : wordsOf(cell)

/** For each column that tells them apart, the cells that mark rows as no removal passes. */
export function notPasses(table: Table, recipe: Recipe, rows?: Uint32Array): Recipe['filters'] {
  if (!periodsArePasses(recipe)) return []
  const methods = table.columns
    .filter(
      ({ name, type, values }) =>
        type === 'text' &&
        name !== recipe.period &&
        values.length <= 20 &&
        values.some((cell) => REMOVAL_METHOD.test(spelledOut(recipe, name, cell))),
    )
    .map(({ name, values, codes }) => {
      const used = new Set(rows ? rows.map((row) => codes[row]) : codes)
      return {
        column: name,
        values: values.filter(
          (cell, code) =>
            used.has(code) &&
            OTHER_METHOD.test(spelledOut(recipe, name, cell)) &&
            !REMOVAL_METHOD.test(spelledOut(recipe, name, cell)),
        ),
      }
    })
  return [{ column: recipe.period ?? '', values: labelsOfNoPass(table, recipe, rows) }, ...methods]
    .filter(({ values }) => values.length > 0)
    .map((filter) => ({ ...filter, keep: false }))
}

/** `groupsOf` gives the groups that hold such rows, or null for all. */
export const notPassDoubts = (
  table: Table,
  recipe: Recipe,
  rows: Uint32Array,
  groupsOf: (marked: (row: number) => boolean) => Set<string> | null,
): Doubt[] =>
  notPasses(table, recipe, rows).map((filter) => {
    const column = columnNamed(table, filter.column)
    return {
      groups: groupsOf((row) => filter.values.includes(cellAt(column, row))),
      finding: {
        code: 'mixed-samples',
        wording: 'not-a-pass',
        grade: 'unacceptable',
        params: { labels: filter.values },
        remedies: [changeOf({ filters: [...recipe.filters, filter] }, message('remedy.leaveOut'))],
      },
    }
  })
