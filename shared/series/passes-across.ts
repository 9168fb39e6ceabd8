import { Refusal } from '../messages/message'
import { combinations, foldedCodes, groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { amountColumns, effortsInUse } from '../recipe/recipe-columns'
import { hasMark, holds, isSet } from '../recipe/roles'
import { cellRefusal } from '../table/cells'
import { columnNamed, type Column, type Table } from '../table/table'
import { readerOf } from './row-readers'
import { groupColumns } from './season-columns'
import type { Period, Series } from './series'
import { saysNoFish } from './unfished-sites'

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
  const labels = free.filter((column) => named.includes(column) || (leading && column === first))
  // Of many, only those that tell more rows apart are kept.
  return labels.length <= MOST_LABELS
    ? labels
    : labels.filter((_, at) => kindsOf(labels.slice(0, at + 1)) > kindsOf(labels.slice(0, at)))
}

/** One series for each row of a table whose passes lie across columns. Empty cells at the end mean fewer passes, and a row with no count is unknown. */
export function passesAcross(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): Series[] {
  const passes = recipe.passes.map((name) => readerOf(table, name, unit))
  const efforts = recipe.moreEffort.length > 0 ? effortsInUse(recipe).map((name) => readerOf(table, name)) : null
  if (efforts && efforts.length !== passes.length)
    throw new Refusal('input.effortPerPass', { efforts: efforts.length, passes: passes.length })
  const passCount = recipe.passCountFrom === null ? null : readerOf(table, recipe.passCountFrom)
  const grouping = groupColumns(table, recipe)
  const labelling = grouping.length > 0 ? [] : labellingColumns(table, recipe)
  const spelt = new Map([...grouping, ...labelling].map((column) => [column, foldedCodes(column)]))
  const noFish = saysNoFish(table)
  const timesSeen = new Map<string, number>()
  return Array.from(rows, (row, index) => {
    const written = passes.map((read) => read(row))
    const catches = written.some((caught) => caught >= 0) || !noFish(row) ? written : written.with(0, 0)
    const fished = passCount?.(row) || Math.max(1, catches.findLastIndex((caught) => caught >= 0) + 1)
    // Zeros after the last pass fished are padding, but a catch there shows that the count of passes is wrong.
    const extra = catches.findIndex((caught, pass) => pass >= fished && caught > 0)
    if (extra >= 0) throw cellRefusal(table, columnNamed(table, recipe.passes[extra]), row, 'cell.afterLastPass')
    const periods = catches.slice(0, fished).map((caught, pass): Period => {
      const known = caught >= 0 ? caught : recipe.blankCatch === 'zero' ? 0 : null
      const effort = efforts ? efforts[pass](row) || null : 1
      return {
        label: String(pass + 1),
        number: pass + 1,
        step: pass + 1,
        day: null,
        catch: known,
        effort,
        cpue: known === null || effort === null ? null : known / effort,
      }
    })
    const cellsOf = (columns: Column[]): string[][] =>
      [...spelt].flatMap(([column, { ids, spellings }]) =>
        columns.includes(column) ? [[column.name, spellings[ids[column.codes[row]]]]] : [],
      )
    const entries = cellsOf(grouping)
    if (entries.length === 0 && rows.length > 1) entries.push(['row', String(index + 1)])
    const key = groupKey(entries.map(([, label]) => label))
    const repeat = timesSeen.get(key) ?? 0
    timesSeen.set(key, repeat + 1)
    return {
      key: repeat > 0 ? `${key}#${repeat + 1}` : key,
      group: Object.fromEntries(entries),
      ...(labelling.length > 0 && { labels: Object.fromEntries(cellsOf(labelling)) }),
      scale: 'number',
      periods,
    }
  })
}
