import { parsePosition } from '../../table/parse-position'
import { columnNamed, type Table } from '../../table/table'
import type { PositionRecipe } from '../recipe/recipe'

export interface Bounds {
  west: number
  east: number
  south: number
  north: number
}

/** Reads each row's degrees north and east, which are NaN where the cell is no position. */
export function degreeReaders(table: Table, position: PositionRecipe): ((row: number) => number)[] {
  const { latitude, longitude, format, unsignedWest } = position
  function readerOf(name: string, most: 90 | 180, sign: 1 | -1): (row: number) => number {
    const { values, codes } = columnNamed(table, name)
    const degrees = Float64Array.from(values, (cell) => parsePosition(cell, format, most, sign))
    return (row) => degrees[codes[row]]
  }
  return [readerOf(latitude, 90, 1), readerOf(longitude, 180, unsignedWest ? -1 : 1)]
}

/** Gives each row's grid square as "north:east", counted in squares from the equator and Greenwich; null with no position. */
export function squareReader(table: Table, position: PositionRecipe): (row: number) => string | null {
  const [north, east] = degreeReaders(table, position)
  const band = (degrees: number): number => Math.floor((degrees * 60) / position.squareMinutes + 1e-9)
  const names = new Map<number, string>()
  return (row) => {
    const latitude = north(row)
    const longitude = east(row)
    // Logbooks write 0, 0 for no position.
    if (Number.isNaN(latitude + longitude) || (latitude === 0 && longitude === 0)) return null
    const key = band(latitude) * 262_144 + band(longitude)
    let name = names.get(key)
    if (name === undefined) names.set(key, (name = `${band(latitude)}:${band(longitude)}`))
    return name
  }
}

export function squareBounds(square: string, minutes: number): Bounds {
  const [south, west] = square.split(':').map((band) => (Number(band) * minutes) / 60)
  return { south, west, north: south + minutes / 60, east: west + minutes / 60 }
}
