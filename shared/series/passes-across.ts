import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { cellAt, type Table } from '../table/table'
import { readerOf } from './row-readers'
import { groupColumns } from './season-columns'
import type { Period, Series } from './series'

/** One series for each row of a table whose passes lie across columns. Empty cells at the end mean fewer passes. */
export function passesAcross(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): Series[] {
  const passes = recipe.passes.map((name) => readerOf(table, name, unit))
  const labelling = groupColumns(table, recipe)
  const timesSeen = new Map<string, number>()
  return Array.from(rows, (row, index) => {
    const catches = passes.map((read) => read(row))
    const periods = catches.slice(0, catches.findLastIndex((caught) => caught >= 0) + 1).map((caught, pass): Period => {
      const known = caught >= 0 ? caught : null
      return {
        label: String(pass + 1),
        number: pass + 1,
        step: pass + 1,
        day: null,
        catch: known,
        effort: 1,
        cpue: known,
      }
    })
    const entries = labelling.map((column) => [column.name, cellAt(column, row).trim()])
    if (entries.length === 0 && rows.length > 1) entries.push(['row', String(index + 1)])
    const key = groupKey(entries.map(([, label]) => label))
    const repeat = timesSeen.get(key) ?? 0
    timesSeen.set(key, repeat + 1)
    return {
      key: repeat > 0 ? `${key}#${repeat + 1}` : key,
      group: Object.fromEntries(entries),
      scale: 'number',
      periods,
    }
  })
}
