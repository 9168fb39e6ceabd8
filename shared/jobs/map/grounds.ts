import { compareGrounds, type Places } from '../../models/checks/ground-shift'
import { YEAR, type PositionRecipe, type Recipe } from '../../reading/recipe/recipe'
import { isSeasonColumn } from '../../reading/recipe/recipe-columns'
import { newEffortTest } from '../../reading/series/haul-effort'
import { rowReaders } from '../../reading/series/row-readers'
import { groupColumns } from '../../reading/series/season-columns'
import { selectRows } from '../../reading/series/select-rows'
import { squareBounds, squareReader, type Bounds } from '../../reading/series/squares'
import { cellAt, columnNamed, fold, type Table } from '../../table/table'

export interface Square {
  id: string
  effort: number
  catch: number
  rows: number
  /** Null where the table names no vessels. */
  vessels: number | null
}

const SEASON_PARTS = ['all', 'early', 'late'] as const

export interface GroundsLayer {
  /** Empty where the table has one unnamed season. */
  year: string
  part: (typeof SEASON_PARTS)[number]
  squares: Square[]
}

export interface Grounds {
  layers: GroundsLayer[]
  minutes: number
  bounds: Bounds
  unplaced: number
  /** Rings of longitude and latitude. */
  land: [number, number][][]
}

/** The map's bounds. They omit the farthest 1% of rows on each side, so a mistyped position cannot shrink the map. */
function frame(squares: Square[], minutes: number): Bounds {
  const total = squares.reduce((rows, square) => rows + square.rows, 0)
  function edge(side: keyof Bounds, outward: 1 | -1): number {
    const ordered = squares
      .map((square) => ({ at: squareBounds(square.id, minutes)[side], rows: square.rows }))
      .sort((a, b) => outward * (b.at - a.at))
    let passed = 0
    return (
      (ordered.find(({ rows }) => (passed += rows) > 0.01 * total)?.at ?? 0) + outward * Math.max(0.15, minutes / 40)
    )
  }
  return { west: edge('west', -1), east: edge('east', 1), south: edge('south', -1), north: edge('north', 1) }
}

/** Effort and catch in each square, for each year and for the halves of its periods. The chosen squares are ignored. */
export function mapGrounds(
  table: Table,
  recipe: Recipe,
  position: PositionRecipe,
  unit: string,
): Omit<Grounds, 'land'> {
  const { rows } = selectRows(table, { ...recipe, position: null })
  const period = recipe.period === null ? null : columnNamed(table, recipe.period)
  const yearName = recipe.by.find((name) => isSeasonColumn(recipe, name)) ?? (period?.type === 'date' ? YEAR : null)
  const years = yearName === null ? null : groupColumns(table, { ...recipe, by: [yearName] })[0]
  const { periods, catches, effortOf } = rowReaders(table, recipe, rows, unit)
  const vessels = recipe.vessel === null ? null : columnNamed(table, recipe.vessel)
  const vesselNames = vessels?.values.map(fold)
  const isNewEffort = newEffortTest(table, recipe)
  const squareOf = squareReader(table, position)
  const stepOf = (row: number): number => periods?.of(row)?.step ?? row
  const rowsByYear = Map.groupBy(rows, (row) => (years ? cellAt(years, row) : ''))
  let unplaced = 0
  const layers = [...rowsByYear]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([year, own]) => {
      const steps = [...new Set(own.map(stepOf))].sort((a, b) => a - b)
      const firstLate = steps[Math.ceil(steps.length / 2)] ?? Infinity
      const parts = SEASON_PARTS.map(() => new Map<string, Square & { names: Set<string> }>())
      for (const row of own) {
        const id = squareOf(row)
        const caught = catches.reduce((total, read) => total + read(row), 0)
        if (id === null) unplaced++
        if (id === null || !(effortOf(row) > 0 && caught >= 0)) continue
        const effort = !isNewEffort || isNewEffort(row, 0) ? effortOf(row) : 0
        for (const part of [parts[0], parts[stepOf(row) < firstLate ? 1 : 2]]) {
          const square = part.get(id) ?? { id, effort: 0, catch: 0, rows: 0, vessels: null, names: new Set<string>() }
          part.set(id, square)
          square.effort += effort
          square.catch += caught
          square.rows++
          if (vessels && vesselNames?.[vessels.codes[row]]) square.names.add(vesselNames[vessels.codes[row]])
        }
      }
      return SEASON_PARTS.map((part, index) => ({
        year,
        part,
        squares: [...parts[index].values()].map(({ names, ...square }) => ({
          ...square,
          vessels: vessels ? names.size : null,
        })),
      }))
    })
  const minutes = position.squareMinutes
  return {
    layers,
    minutes,
    unplaced,
    bounds: frame(
      layers.flatMap((layer) => (layer.part === 'all' ? layer.squares : [])),
      minutes,
    ),
  }
}

/** The share of effort that two layers spent on common ground. */
export function commonGround(first: GroundsLayer, second: GroundsLayer): number | null {
  const places = ({ squares }: GroundsLayer): Places =>
    new Map(squares.map(({ id, effort, rows }) => [id, [effort, rows]]))
  return compareGrounds(places(first), places(second))?.common ?? null
}
