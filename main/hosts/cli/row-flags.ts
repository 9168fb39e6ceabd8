import { Refusal } from '#shared/messages/message'
import { COMPARISON_SIGNS, COMPARISONS, type Filter } from '#shared/recipe/filter'
import { YEAR, type Recipe } from '#shared/recipe/recipe'
import type { Computed } from '#shared/table/computed-columns'
import { namesIn } from '#shared/table/formula'
import { findColumn, fold, type Table } from '#shared/table/table'

/** The filter that a `--keep` or a `--drop` spells. A column's name or a listed value may itself hold < or >. */
export function givenFilter(flag: 'keep' | 'drop', text: string, table: Table): Filter {
  const keep = flag === 'keep'
  const isColumn = (name: string): boolean => table.columns.some((one) => fold(one.name) === fold(name))
  const [column, values] = text.split(/=(.*)/s)
  const [, compared, sign, limit] = /^(.+?)\s*(>=|<=|[<>≥≤])\s*([^<>=≥≤]*)$/s.exec(text) ?? []
  const compare = COMPARISONS.find((one) => sign === one || sign === COMPARISON_SIGNS[one])
  if (compare && (isColumn(compared) || !(compared.includes('=') || isColumn(column)))) {
    if (limit.trim() !== '') return { column: compared, values: [limit.trim()], keep, compare }
  } else if (values) return { column, values: values.split(','), keep }
  throw new Refusal('usage.badValue', { flag, value: text, expected: 'COL=VALUE[,VALUE] | COL>=X' })
}

/** The saved computed columns, then those of `--compute`. One with the name of a saved column takes its place. */
export function givenComputed(texts: readonly string[], saved: readonly Computed[]): Computed[] {
  const list = [...saved]
  for (const text of texts) {
    const [name, formula] = text.split(/=(.*)/s).map((part) => part.trim())
    if (!name || !formula)
      throw new Refusal('usage.badValue', { flag: 'compute', value: text, expected: 'NAME=[COL]*25' })
    const at = list.findIndex((one) => saved.includes(one) && fold(one.name) === fold(name))
    list[at < 0 ? list.length : at] = { name, formula }
  }
  return list
}

/** The columns that formulas and comparisons read. A doubt about their numbers or dates changes the result. */
export const measuredColumns = (table: Table, { computed, filters }: Recipe): string[] =>
  [
    ...computed.flatMap(({ formula }) => namesIn(formula)),
    ...filters.flatMap(({ column, compare }) => (compare && column !== YEAR ? [column] : [])),
  ].flatMap((name) => findColumn(table.columns, name)?.name ?? [])
