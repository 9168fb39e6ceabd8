// Measurements that would mislead the biomass or the size classes.
import type { Finding, Remedy } from '../findings/finding'
import { message, type MessageKey } from '../messages/message'
import { sumOf } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import type { Built } from '../series/build-stocks'
import { placeOf } from '../table/cells'
import { cellAt, columnNamed } from '../table/table'
import { lengthColumn, type Animals, type LengthWeight } from './bodies'

/** No gear of this kind holds a shorter animal, in millimetres. Such a length was written in centimetres. */
const SHORTEST = 12
/** Above this share of unmeasured animals, a sample's sizes rest on their being like the rest. */
const MOST_UNMEASURED = 0.25

const confirming = ({ confirmed }: Recipe, id: string, label: MessageKey): Remedy => ({
  kind: 'recipe',
  change: { confirmed: [...confirmed, id] },
  label: message(label),
})

/** A weight that does not suit its length, or a length that would give an unweighed animal an absurd one. */
export function oddMeasurement(
  { table, recipe }: Built,
  animals: readonly Animals[],
  law: LengthWeight | null,
  millimetres: number,
): Finding[] {
  const lengths = lengthColumn(recipe)
  if (!law || recipe.fishWeight === null || lengths === null || recipe.confirmed.includes('values')) return []
  const [weightColumn, lengthsColumn] = [recipe.fishWeight, lengths].map((name) => columnNamed(table, name))
  const suspects = animals.flatMap((one) => {
    if (law.isOdd(one))
      return [{ row: one.row, column: weightColumn, why: message('suspect.weight', { length: one.length }) }]
    const wild = !(one.weight > 0) && (one.length > 2 * law.longest || one.length * millimetres < SHORTEST)
    return wild ? [{ row: one.row, column: lengthsColumn, why: message('suspect.length') }] : []
  })
  return suspects
    .map(({ row, column, why }) => ({ row, why, column: column.name, value: cellAt(column, row) }))
    .filter(({ column, value }) => !recipe.confirmed.includes(`${column}=${value}`))
    .slice(0, 1)
    .map(({ row, ...params }) => ({
      code: 'suspect-value',
      grade: 'marginal',
      params: { place: placeOf(table, row), ...params },
      remedies: [
        { kind: 'row', row, column: params.column },
        confirming(recipe, `${params.column}=${params.value}`, 'remedy.valueRight'),
      ],
    }))
}

/** A sample whose classes or mean weight come from only some of its animals. */
export function unmeasured(recipe: Recipe, animals: readonly Animals[]): Finding[] {
  const isKnown = ({ size, length, weight }: Animals): boolean =>
    recipe.classes ? size >= 0 : length > 0 || weight > 0
  const share = sumOf(animals, (one) => (isKnown(one) ? 0 : one.count)) / sumOf(animals, ({ count }) => count)
  const matters = (recipe.classes !== null || recipe.fishWeight !== null) && !recipe.confirmed.includes('unmeasured')
  return matters && share > MOST_UNMEASURED && share < 1
    ? [
        {
          code: 'unmeasured',
          grade: 'marginal',
          params: { share },
          remedies: [confirming(recipe, 'unmeasured', 'remedy.alike')],
        },
      ]
    : []
}
