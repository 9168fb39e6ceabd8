import { bestColumn } from '#shared/reading/guessing/header-roles'
import { COMPARISON_SIGNS, COMPARISONS, type Filter } from '#shared/reading/recipe/filter'
import { CLASSES, YEAR, type Classes, type Recipe } from '#shared/reading/recipe/recipe'
import type { Computed } from '#shared/table/computed-columns'
import { namesIn } from '#shared/table/formula'
import { columnNamed, findColumn, fold, type Table } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import type { Given } from './parse-flags'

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

/** The columns that formulas, comparisons and a survey's measures read. A doubt about their numbers or dates changes the result. */
export const measuredColumns = (
  table: Table,
  { computed, filters, area, reach, fishWeight, classes }: Recipe,
): string[] =>
  [
    ...[area, reach ?? [], fishWeight ?? [], classes?.column ?? []].flat(),
    ...computed.flatMap(({ formula }) => namesIn(formula)),
    ...filters.flatMap(({ column, compare }) => (compare && column !== YEAR ? [column] : [])),
  ].flatMap((name) => findColumn(table.columns, name)?.name ?? [])

/** The size classes of `--classes` and `--species-classes`. The column is the first's, or else that of the lengths. */
export function givenClasses({ cli }: Given, table: Table): Classes | null {
  if (cli.classes === undefined && cli.speciesClasses.length === 0) return null
  function parsed(flag: string, text: string, expected: string): [name: string, breaks: number[]] {
    const [name, values = ''] = text.split(/=([^=]*)$/)
    const breaks = CLASSES.breaks.schema.safeParse(values.split(',').filter(Boolean).map(Number))
    if (!name || !text.includes('=') || !breaks.success)
      throw new Refusal('usage.badValue', { flag, value: text, expected })
    return [name.trim(), breaks.data]
  }
  const [name, breaks] =
    cli.classes === undefined
      ? [bestColumn(table.columns, 'length')?.name, []]
      : parsed('classes', cli.classes, 'COL=X[,X]')
  if (name === undefined) throw new Refusal('usage.needsValue', { flag: 'classes', expected: 'COL=X[,X]' })
  const bySpecies = cli.speciesClasses.map((text) => parsed('species-classes', text, 'SPECIES=X[,X]'))
  return {
    column: columnNamed(table, name).name,
    breaks,
    bySpecies: bySpecies.map(([species, own]) => ({ species, breaks: own })),
  }
}
