// Measurements that would mislead the biomass or the size classes.
import { sumOf } from '../../maths/summaries'
import { cellAt, columnNamed } from '../../table/table'
import { message } from '../../words/message'
import type { Finding } from '../finding'
import type { Recipe } from '../recipe/recipe'
import type { Built } from '../series/build-stocks'
import { confirmation, isConfirmed, suspectCell } from '../series/row-findings'
import { lengthColumn, type Animals, type LengthWeight } from './bodies'

/** No gear of this kind holds a shorter animal, in millimetres. Such a length was written in centimetres. */
const SHORTEST = 12
/** Above this share of unmeasured animals, a sample's sizes rest on their being like the rest. */
const MOST_UNMEASURED = 0.25

/** The first weight that does not suit its length, or length that would give an unweighed animal an absurd one. */
export function oddMeasurement(
  { table, recipe }: Built,
  animals: readonly Animals[],
  law: LengthWeight | null,
  millimetres: number,
): Finding[] {
  const lengths = lengthColumn(recipe)
  if (!law || recipe.fishWeight === null || lengths === null) return []
  for (const one of animals) {
    const wildLength = !(one.weight > 0) && (one.length > 2 * law.longest || one.length * millimetres < SHORTEST)
    if (!wildLength && !law.isOdd(one)) continue
    const column = columnNamed(table, wildLength ? lengths : recipe.fishWeight)
    const why = wildLength ? message('suspect.length') : message('suspect.weight', { length: one.length })
    if (!isConfirmed(recipe, column, cellAt(column, one.row))) return [suspectCell(table, recipe, column, one.row, why)]
  }
  return []
}

/** A sample whose classes or mean weight come from only some of its animals. */
export function unmeasured(recipe: Recipe, animals: readonly Animals[]): Finding[] {
  const isKnown = ({ size, length, weight }: Animals): boolean =>
    recipe.classes ? size >= 0 : length > 0 || weight > 0
  const share = sumOf(animals, (one) => (isKnown(one) ? 0 : one.count)) / sumOf(animals, ({ count }) => count)
  const matters = (recipe.classes !== null || recipe.fishWeight !== null) && !recipe.confirmed.includes('unmeasured')
  if (!(matters && share > MOST_UNMEASURED && share < 1)) return []
  const remedies = [confirmation(recipe, 'unmeasured', 'remedy.alike')]
  return [{ code: 'unmeasured', grade: 'marginal', params: { share }, remedies }]
}
