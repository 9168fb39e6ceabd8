import { PairIds } from '../../maths/pair-ids'
import { dayOf, yearOf } from '../../table/calendar'
import { columnNamed, fold, type Column, type Table } from '../../table/table'
import { Refusal } from '../../words/message'
import { YEAR } from './recipe'

/** Numbers the distinct combinations of some columns. Case and stray spaces do not tell values apart. */
export interface Combinations {
  of: (row: number) => number
  /** The labels of each combination, in order of first appearance. */
  labels: string[][]
}

/** The column to group or filter by. For `YEAR`, one is made from the period column's dates. */
export function groupingColumn(table: Table, name: string, period: string | null): Column {
  if (name !== YEAR) return columnNamed(table, name)
  const dates = period === null ? table.columns.find((column) => column.type === 'date') : columnNamed(table, period)
  if (dates?.type !== 'date') throw new Refusal('input.yearNeedsDates')
  const values = dates.values.map(dayOf).map((day) => (day === null ? '' : String(yearOf(day))))
  return { name: 'year', type: 'number', unit: '', values, codes: dates.codes }
}

const tidy = (cell: string): string => cell.trim().replace(/\s+/g, ' ')

/** Numbers a column's values, of which case and stray spaces tell none apart. The commonest spelling names each. `ids` is indexed by its codes. */
export function foldedCodes(column: Column): { ids: Uint32Array; spellings: string[] } {
  const known = new Map<string, number>()
  const spellings: string[] = []
  const ids = Uint32Array.from(column.values, (value) => {
    const key = fold(value)
    if (!known.has(key)) known.set(key, spellings.push(tidy(value)) - 1)
    return known.get(key) ?? 0
  })
  if (spellings.length < ids.length) {
    const counts = new Uint32Array(ids.length)
    for (let row = 0; row < column.codes.length; row++) counts[column.codes[row]]++
    const most = new Uint32Array(spellings.length)
    ids.forEach((id, code) => {
      if (counts[code] <= most[id]) return
      most[id] = counts[code]
      spellings[id] = tidy(column.values[code])
    })
  }
  return { ids, spellings }
}

export function combinations(columns: readonly Column[]): Combinations {
  if (columns.length === 0) return { of: () => 0, labels: [[]] }
  const folded = columns.map(foldedCodes)
  // One table for each column, from the combination so far and this column's value to the longer combination.
  const steps = columns.map(() => new PairIds())
  const labels: string[][] = []
  const labelsAt = (row: number): string[] =>
    folded.map(({ ids, spellings }, at) => spellings[ids[columns[at].codes[row]]])
  function of(row: number): number {
    let id = 0
    for (let at = 0; at < columns.length; at++) id = steps[at].of(id, folded[at].ids[columns[at].codes[row]])
    if (id === labels.length) labels.push(labelsAt(row))
    return id
  }
  return { of, labels }
}

export function countOfCombinations({ lines }: Table, columns: readonly Column[]): number {
  const { of, labels } = combinations(columns)
  lines.forEach((_, row) => of(row))
  return labels.length
}

export const KEY_SEPARATOR = '\u001f'

export const groupKey = (labels: readonly string[]): string => labels.map(fold).join(KEY_SEPARATOR)
