// Lengths and weights: those that were measured, and the weights that follow from lengths.
import { fitLine, lineAt, residualVariance, type Line } from '../../maths/fit-line'
import { groupBy } from '../../maths/group-by'
import { largest, mean, median, sumOf } from '../../maths/summaries'
import type { Recipe } from '../recipe/recipe'
import { hasMark } from '../recipe/roles'
import type { Sample } from '../series/series'

/** The animals of one row. A measurement that is missing is NaN. */
export interface Animals {
  row: number
  pass: string
  count: number
  /** In the unit of its column, as is `size`, which sets the class. */
  length: number
  size: number
  /** Grams. */
  weight: number
  /** Tells apart the species of a sample that has several. */
  kind: number
}

/** ln W = a + b·ln L for one species. */
export interface LengthWeight {
  weightAt: (length: number) => number
  lengthAt: (weight: number) => number
  /** The longest animal that was weighed. */
  longest: number
  /** Whether a weight is too far from its length's to be believed. */
  isOdd: (animals: Animals) => boolean
}

const FEWEST_PAIRS = 5
const isPair = ({ length, weight }: Animals): boolean => length > 0 && weight > 0

export function lengthWeight(animals: readonly Animals[]): LengthWeight | null {
  const lineOf = (pairs: readonly Animals[]): Line =>
    fitLine(
      pairs.map(({ length }) => Math.log(length)),
      pairs.map(({ weight }) => Math.log(weight)),
    )
  const missOf = (line: Line, { length, weight }: Animals): number =>
    Math.abs(Math.log(weight) - lineAt(line, Math.log(length)))
  const pairs = animals.filter(isPair)
  if (pairs.length < FEWEST_PAIRS) return null
  const first = lineOf(pairs)
  // An odd weight is five times too light or heavy, and far beyond the usual scatter.
  // It must also be over two grams out, since some scales read only whole grams.
  const tolerated = Math.max(Math.log(5), 8 * median(pairs.map((pair) => missOf(first, pair))))
  const isOdd = (one: Animals): boolean =>
    isPair(one) &&
    missOf(first, one) > tolerated &&
    Math.abs(one.weight - Math.exp(lineAt(first, Math.log(one.length)))) > 2
  const line = lineOf(pairs.filter((pair) => !isOdd(pair)))
  // Weight goes nearly as the cube of length. Any other slope comes from too narrow a range, or a wrong column.
  if (!(line.slope > 2 && line.slope < 4)) return null
  return {
    isOdd,
    longest: largest(pairs.map(({ length }) => length)),
    lengthAt: (weight) => Math.exp(line.meanX + (Math.log(weight) - line.meanY) / line.slope),
    weightAt: (length) => Math.exp(lineAt(line, Math.log(length)) + residualVariance(line) / 2),
  }
}

/** The mean weight of those weighed, and of those whose length gives one. Null with none. */
export function meanWeightOf(animals: readonly Animals[], law: LengthWeight | null): Sample['weight'] {
  const known = animals.flatMap((one) => {
    const weight = one.weight > 0 ? one.weight : one.length > 0 ? law?.weightAt(one.length) : undefined
    return weight && one.count > 0 ? [{ weight, count: one.count, kind: one.kind, weighed: one.weight > 0 }] : []
  })
  const count = sumOf(known, (one) => one.count)
  if (count === 0) return null
  // Each species counts for all its animals, since the scales may have missed more of one than of another.
  const kinds = [...groupBy(known, ({ kind }) => kind)].map(([kind, own]) => ({
    all: sumOf(animals, (one) => (one.kind === kind ? one.count : 0)),
    each: sumOf(own, (one) => one.count * one.weight) / sumOf(own, (one) => one.count),
  }))
  const centre = sumOf(kinds, ({ all, each }) => all * each) / sumOf(kinds, ({ all }) => all)
  return {
    mean: centre,
    // One animal says nothing of the spread, which in a class of fish is about half the mean.
    deviation:
      count > 1 ? Math.sqrt(sumOf(known, (one) => one.count * (one.weight - centre) ** 2) / (count - 1)) : centre / 2,
    count,
    fromLength: sumOf(known, (one) => (one.weighed ? 0 : one.count)),
    borrowed: false,
  }
}

/** A length with no unit is in whichever makes the animals' weights possible, or else in millimetres. */
export function likelyLengthUnit(animals: readonly Animals[]): 'mm' | 'cm' {
  const pairs = animals.filter(isPair)
  return pairs.length > 0 && median(pairs.map(({ length, weight }) => (1e5 * weight) / length ** 3)) > 50 ? 'cm' : 'mm'
}

/** Fulton's condition, 10⁵·g/mm³. */
export function conditionOf(animals: readonly Animals[], millimetres: number): number | null {
  const pairs = animals.filter(isPair)
  return pairs.length > 0 ? mean(pairs.map(({ length, weight }) => (1e5 * weight) / (length * millimetres) ** 3)) : null
}

export function lengthsOf(animals: readonly Animals[]): Sample['lengths'] {
  const counts = new Map<number, number>()
  for (const { length, count } of animals)
    if (length > 0 && count > 0) counts.set(length, (counts.get(length) ?? 0) + count)
  return [...counts]
}

/** The column of the animals' lengths. One that sizes the reach is not it. */
export function lengthColumn(recipe: Recipe): string | null {
  const { length, classes, area, reach } = recipe
  if (classes && (classes.column === length || hasMark(recipe, classes.column, 'length'))) return classes.column
  return length !== null && ![...area, reach].includes(length) ? length : null
}

/** The same row, whose weight was that of all its animals, with the weight of one. */
export const shareOfBatch = (animals: Animals): Animals => ({
  ...animals,
  weight: animals.count > 0 ? animals.weight / animals.count : NaN,
})

/** Among rows that are mostly single animals, the weight on a row of several is their total, unless its length says otherwise. */
export function weighedEach(animals: Animals, law: LengthWeight | null): Animals {
  const { count, weight, length } = animals
  if (!(count > 1 && weight > 0)) return animals
  const expected = length > 0 ? law?.weightAt(length) : undefined
  return expected !== undefined && weight < expected * Math.sqrt(count) ? animals : shareOfBatch(animals)
}
