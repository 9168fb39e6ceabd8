// Rows in a table of passes that were not fished as removal passes.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { isMissing } from '../../table/cells'
import { OTHER_METHOD, PASS_AND_NUMBER, REMOVAL_CODE, REMOVAL_METHOD } from '../../table/lexicon'
import { withDigits } from '../../table/ordinals'
import { cellAt, columnNamed, wordsOf, type Column, type Table } from '../../table/table'
import { message } from '../../words/message'
import { changeOf, type Doubt } from '../checks/doubt'
import type { Filter } from '../recipe/filter'
import type { Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark } from '../recipe/roles'
import { rowsOfGroups } from '../samples/visits'
import type { Built } from '../series/build-stocks'

/** The cells that a column has in some rows, each with its number of rows. */
function cellCounts({ values, codes }: Column, rows?: Uint32Array): { cell: string; count: number }[] {
  const used = groupBy(rows?.map((row) => codes[row]) ?? codes, (code) => code)
  return [...used].map(([code, { length }]) => ({ cell: values[code], count: length }))
}

/** The labels in a column of passes that are unlike most, such as "spot check" or "practice pass 1" among "pass 1" and "pass 2". */
function oddPasses(column: Column, rows?: Uint32Array): string[] {
  const labels = cellCounts(column, rows).filter(({ cell }) => !isMissing(cell))
  const numbered = labels.filter(({ cell }) => /\d/.test(withDigits(cell)))
  if (numbered.length < 2) return []
  const kinds = groupBy(numbered, ({ cell }) => withDigits(cell).replace(PASS_AND_NUMBER, '')).values()
  const [usual] = [...kinds].sort((a, b) => sumOf(b, ({ count }) => count) - sumOf(a, ({ count }) => count))
  return labels.filter((label) => !(usual.length > 1 ? usual : numbered).includes(label)).map(({ cell }) => cell)
}

/** The other ways of sampling in a column that names removal as one. Under a header of methods, a code may name it. */
function otherMethods(recipe: Recipe, column: Column, rows?: Uint32Array): string[] {
  const isRemoval = (cell: string): boolean =>
    REMOVAL_METHOD.test(wordsOf(cell)) || (hasMark(recipe, column.name, 'method') && REMOVAL_CODE.test(wordsOf(cell)))
  if (column.type !== 'text' || column.values.length > 20 || !column.values.some(isRemoval)) return []
  return cellCounts(column, rows).flatMap(({ cell }) =>
    OTHER_METHOD.test(wordsOf(cell)) && !isRemoval(cell) ? cell : [],
  )
}

/** For each column that tells them apart, the filter that leaves out the rows that are no removal passes. */
export function notPasses({ columns }: Table, recipe: Recipe, rows?: Uint32Array): Filter[] {
  return (periodsArePasses(recipe) ? columns : []).flatMap((column) => {
    const ofPasses = column.name === recipe.period && column.type !== 'date' && recipe.passes.length === 0
    const values = ofPasses ? oddPasses(column, rows) : otherMethods(recipe, column, rows)
    return values.length > 0 ? { column: column.name, values, keep: false } : []
  })
}

export function notPassDoubts(built: Built): Doubt[] {
  const { table, recipe, rows, stocks } = built
  return notPasses(table, recipe, rows).map((filter) => {
    const column = columnNamed(table, filter.column)
    const { owned } = rowsOfGroups(built)
    const mixed = stocks.groups.filter((_, at) =>
      owned[at].rows.some((row) => filter.values.includes(cellAt(column, row))),
    )
    const remedies = [changeOf({ filters: [...recipe.filters, filter] }, message('remedy.leaveOut'))]
    const params = { labels: filter.values }
    return {
      groups: new Set(mixed.map(({ key }) => key)),
      finding: { code: 'mixed-samples', wording: 'not-a-pass', grade: 'unacceptable', params, remedies },
    }
  })
}
