import { NO_SPECIES } from '../../table/lexicon'
import { columnNamed, fold, wordsOf, type Column, type Table } from '../../table/table'
import { message, type Message } from '../../words/message'
import type { Filter } from '../recipe/filter'
import { groupingColumn } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { compareRows } from './compare-rows'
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

/** The rows that pass a filter by a list of values. */
function listedRows(column: Column, rows: Uint32Array, { values, keep }: Filter): Uint32Array {
  const listed = new Set(values.map(fold))
  const passes = column.values.map((value) => listed.has(fold(value)) === keep)
  return rows.filter((row) => passes[column.codes[row]])
}

export interface Selection {
  rows: Uint32Array
  /** The same before any filter on species or size: a trip or pass was fished whatever it took. */
  fished: Uint32Array
  warnings: Message[]
}

/** The rows that pass a recipe's filters and lie in its map squares. */
export function selectRows(table: Table, recipe: Recipe): Selection {
  const warnings: Message[] = []
  const ofAnimal = [recipe.species, ...(recipe.catch.includes(ROWS) ? [recipe.length, recipe.fishWeight] : [])].map(
    (name) => name && columnNamed(table, name).name,
  )
  // Lists go first, so that one can leave out a cell that a comparison would refuse.
  const filters = recipe.filters.toSorted((a, b) => Number(Boolean(a.compare)) - Number(Boolean(b.compare)))
  /** Applies either the filters on an animal's species and size, or all the others. */
  function applyFilters(start: Uint32Array, onAnimals: boolean): Uint32Array {
    return filters.reduce((rows, filter) => {
      const column = groupingColumn(table, filter.column, recipe.period)
      if (ofAnimal.includes(column.name) !== onAnimals || filter.values.length === 0) return rows
      const { compare, values, keep } = filter
      const { kept, notes } = compare
        ? compareRows(table, column, rows, { compare, value: values[0], keep })
        : { kept: listedRows(column, rows, filter), notes: [] }
      if (kept.length < rows.length && (keep || !values.every((value) => NO_SPECIES.test(wordsOf(value)))))
        warnings.push(message('series.filtered', { count: rows.length - kept.length, column: column.name }))
      warnings.push(...notes)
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
