import { PairIds } from '../../maths/pair-ids'
import { parsePosition } from '../../table/parse-position'
import { columnNamed, type Column, type Table } from '../../table/table'
import type { PositionRecipe } from '../recipe/recipe'

export interface Bounds {
  west: number
  east: number
  south: number
  north: number
}

/** The columns of latitude and longitude, with the degrees north or east of each cell, which are NaN where it is no position. */
export function degreesOf(table: Table, position: PositionRecipe): (Column & { degrees: Float64Array })[] {
  const { latitude, longitude, format, unsignedWest } = position
  function read(name: string, most: 90 | 180, sign: 1 | -1): Column & { degrees: Float64Array } {
    const column = columnNamed(table, name)
    return { ...column, degrees: Float64Array.from(column.values, (cell) => parsePosition(cell, format, most, sign)) }
  }
  return [read(latitude, 90, 1), read(longitude, 180, unsignedWest ? -1 : 1)]
}

/** Each row's place as a number, or −1 where it has none, and the name of each number. */
export interface Places {
  of: (row: number) => number
  nameOf: (place: number) => string
}

/** Grid squares, named as "north:east" and counted in squares from the equator and Greenwich. */
export function squaresOf(table: Table, position: PositionRecipe): Places {
  const [north, east] = degreesOf(table, position)
  const [northBands, eastBands] = [north, east].map(({ degrees }) =>
    Int32Array.from(degrees, (value) => Math.floor((value * 60) / position.squareMinutes + 1e-9)),
  )
  const squares = new PairIds()
  return {
    of(row) {
      const up = north.codes[row]
      const across = east.codes[row]
      // Logbooks write 0, 0 for no position.
      const known = Math.abs(north.degrees[up]) + Math.abs(east.degrees[across]) > 0
      return known ? squares.of(northBands[up], eastBands[across]) : -1
    },
    nameOf: (square) => `${squares.firsts[square]}:${squares.seconds[square]}`,
  }
}

/** Gives each row's square by its name, or null. */
export function squareReader(table: Table, position: PositionRecipe): (row: number) => string | null {
  const { of, nameOf } = squaresOf(table, position)
  const names: string[] = []
  return (row) => {
    const square = of(row)
    return square < 0 ? null : (names[square] ??= nameOf(square))
  }
}

export function squareBounds(square: string, minutes: number): Bounds {
  const [south, west] = square.split(':').map((band) => (Number(band) * minutes) / 60)
  return { south, west, north: south + minutes / 60, east: west + minutes / 60 }
}
