import { median } from '../numerics/summaries'
import type { PositionRecipe, Recipe } from '../recipe/recipe'
import { holding } from '../recipe/roles'
import { isMissing } from '../table/cells'
import { WEST } from '../table/lexicon'
import { formatBySize, isSigned } from '../table/parse-position'
import { wordsOf, type Column } from '../table/table'

/** The columns of latitude and longitude, and how they are written. */
export function guessPosition(columns: readonly Column[], recipe: Recipe): PositionRecipe | null {
  const latitude = holding(recipe, columns, 'latitude').at(0)
  const longitude = holding(recipe, columns, 'longitude').at(0)
  if (!latitude || !longitude) return null
  const sample = (column: Column): string[] => column.values.slice(0, 2000).filter((cell) => !isMissing(cell))
  const sizes = sample(latitude)
    .map((cell) => Math.abs(parseFloat(cell)))
    .filter((size) => size > 0)
  const format = formatBySize(sizes.length > 0 ? median(sizes) : 0, 90)
  // Packed positions come from North American logbooks, which leave the west unsigned.
  const unsignedWest = !sample(longitude).some(isSigned) && (format !== 'degrees' || WEST.test(wordsOf(longitude.name)))
  return { latitude: latitude.name, longitude: longitude.name, format, unsignedWest, squareMinutes: 10, squares: [] }
}
