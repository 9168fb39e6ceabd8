import { message, type Message } from '../messages/message'
import { groupingColumn } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { columnNamed, fold, type Table } from '../table/table'
import { squareReader } from './squares'

/** The rows that hold anything. A sheet being typed has empty ones. */
function filledRows(table: Table): Uint32Array {
  const rows = new Uint32Array(table.lines.length)
  const { columns } = table
  let count = 0
  for (let row = 0; row < rows.length; row++) {
    let at = 0
    while (at < columns.length && columns[at].values[columns[at].codes[row]] === '') at++
    if (at < columns.length) rows[count++] = row
  }
  return rows.subarray(0, count)
}

export interface Selection {
  rows: Uint32Array
  /** The same before any filter on species: a trip or pass was fished whichever species it took. */
  fished: Uint32Array
  warnings: Message[]
}

/** The rows that pass a recipe's filters and lie in its map squares. */
export function selectRows(table: Table, recipe: Recipe): Selection {
  const warnings: Message[] = []
  const species = recipe.species === null ? null : columnNamed(table, recipe.species).name
  function applyFilters(start: Uint32Array, onSpecies: boolean): Uint32Array {
    return recipe.filters.reduce((rows, filter) => {
      const column = groupingColumn(table, filter.column, recipe.period)
      if ((column.name === species) !== onSpecies || filter.values.length === 0) return rows
      const listed = new Set(filter.values.map(fold))
      const passes = column.values.map((value) => listed.has(fold(value)) === filter.keep)
      const kept = rows.filter((row) => passes[column.codes[row]])
      if (kept.length < rows.length)
        warnings.push(message('series.filtered', { count: rows.length - kept.length, column: column.name }))
      return kept
    }, start)
  }
  let fished = applyFilters(filledRows(table), false)
  if (recipe.position?.squares.length) {
    const squares = squareReader(table, recipe.position)
    const chosen = new Set(recipe.position.squares)
    const inside = fished.filter((row) => chosen.has(squares(row) ?? ''))
    warnings.push(message('series.outsideSquares', { count: fished.length - inside.length, squares: chosen.size }))
    fished = inside
  }
  return { rows: applyFilters(fished, true), fished, warnings }
}
