import { cellRefusal } from '../../table/cells'
import { columnNamed, type Column, type Table } from '../../table/table'
import { Refusal } from '../../words/message'
import { combinations, groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { amountColumns, effortsInUse } from '../recipe/recipe-columns'
import { hasMark, holds, isGuessed, isSet, meaningOf } from '../recipe/roles'
import { saysNoFish } from './remarks'
import { readerOf } from './row-readers'
import { groupColumns } from './season-columns'
import { numberedPeriod, type Period, type Series } from './series'

const MOST_LABELS = 4

function kindsOf(columns: Column[]): number {
  const kinds = combinations(columns)
  return new Set(columns[0]?.codes.map((_, row) => kinds.of(row))).size
}

/** The columns that name the rows of a table of passes: its places, visits, species and classes, or else its first text. */
export function labellingColumns({ columns }: Table, recipe: Recipe): Column[] {
  const isRuledOut = (name: string): boolean =>
    holds(recipe, name, 'vessel') || (isSet(recipe, name) && holds(recipe, name, 'unused'))
  const free = columns.filter(
    ({ name }) => ![...amountColumns(recipe), ...recipe.area, recipe.passCountFrom].includes(name) && !isRuledOut(name),
  )
  const named = free.filter(
    ({ name, type }) => type === 'date' || holds(recipe, name, 'place', 'season', 'visit', 'species', 'class'),
  )
  const [first] = columns
  const leading = first.type === 'text' && free.includes(first) && !hasMark(recipe, first.name, 'person')
  const known = free.filter((column) => named.includes(column) || (leading && column === first))
  // Rows that those leave alike may be told apart by a few words under an unknown header, such as their life stages.
  const isKey = (column: Column): boolean =>
    column.type === 'text' &&
    isGuessed(recipe, column.name) &&
    meaningOf(recipe, column.name).marks.length === 0 &&
    column.values.length <= column.codes.length / 2 &&
    kindsOf([...known, column]) === column.codes.length
  const key = known.length > 0 && kindsOf(known) < first.codes.length ? free.find(isKey) : undefined
  const labels = key ? [...known, key] : known
  // Where there are many, a column is kept only if it tells more rows apart than those before it.
  return labels.length <= MOST_LABELS
    ? labels
    : labels.filter((_, at) => kindsOf(labels.slice(0, at + 1)) > kindsOf(labels.slice(0, at)))
}

/** Reads a row's label in each of some columns, in its commonest spelling. */
function labelReader(columns: readonly Column[]): (row: number) => [name: string, label: string][] {
  const { of, labels } = combinations(columns)
  return (row) => labels[of(row)].map((label, at) => [columns[at].name, label])
}

/** One series for each row of a table whose passes lie across columns. Empty cells at the end mean fewer passes, and a row with no count is unknown. */
export function passesAcross(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): Series[] {
  const passes = recipe.passes.map((name) => readerOf(table, name, unit))
  const efforts = recipe.moreEffort.length > 0 ? effortsInUse(recipe).map((name) => readerOf(table, name)) : null
  if (efforts && efforts.length !== passes.length)
    throw new Refusal('input.effortPerPass', { efforts: efforts.length, passes: passes.length })
  const passCount = recipe.passCountFrom === null ? null : readerOf(table, recipe.passCountFrom)
  const grouping = [...new Set(groupColumns(table, recipe))]
  const labelling = grouping.length > 0 ? [] : labellingColumns(table, recipe)
  const [groupOf, labelsOf] = [grouping, labelling].map((columns) => labelReader(columns))
  const noFish = saysNoFish(table)
  const timesSeen = new Map<string, number>()
  return Array.from(rows, (row, index) => {
    const soFar = (pass: number): number => (recipe.runningCatch && pass > 0 ? passes[pass - 1](row) : 0)
    const written = passes.map((read, pass) => read(row) - soFar(pass))
    const fallen = written.findIndex((caught) => caught < 0)
    if (fallen >= 0) throw cellRefusal(table, columnNamed(table, recipe.passes[fallen]), row, 'cell.totalFalls')
    const catches = written.some((caught) => caught >= 0) || !noFish(row) ? written : written.with(0, 0)
    const fished = passCount?.(row) || Math.max(1, catches.findLastIndex((caught) => caught >= 0) + 1)
    // Zeros after the last pass fished are padding, but a catch there shows that the count of passes is wrong.
    const extra = catches.findIndex((caught, pass) => pass >= fished && caught > 0)
    if (extra >= 0) throw cellRefusal(table, columnNamed(table, recipe.passes[extra]), row, 'cell.afterLastPass')
    const periods = catches.slice(0, fished).map((caught, pass): Period => {
      const known = caught >= 0 ? caught : recipe.blankCatch === 'zero' ? 0 : null
      return numberedPeriod(pass + 1, known, efforts ? efforts[pass](row) || null : 1)
    })
    const group = grouping.length === 0 && rows.length > 1 ? [['row', String(index + 1)]] : groupOf(row)
    const key = groupKey(group.map(([, label]) => label))
    const repeat = timesSeen.get(key) ?? 0
    timesSeen.set(key, repeat + 1)
    return {
      key: repeat > 0 ? `${key}#${repeat + 1}` : key,
      group: Object.fromEntries(group),
      ...(labelling.length > 0 && { labels: Object.fromEntries(labelsOf(row)) }),
      scale: 'number',
      periods,
    }
  })
}
