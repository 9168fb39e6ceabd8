// The size of a reach and of an animal: which columns hold them, and in what units.
import { numberOf } from '../../table/cells'
import {
  ALONG_REACH,
  AREA_WORD,
  BATCH_WORD,
  EXTENT,
  LENGTH_WORD,
  MARK_WORDS,
  OTHER_SIZE,
  REACH_WORD,
  UNIT_WORDS,
  WEIGHT_WORD,
  WIDTH_WORD,
} from '../../table/lexicon'
import { withDigits, withoutSuffix } from '../../table/ordinals'
import { lengthUnitIn } from '../../table/parse-quantity'
import { cellAt, findColumn, holdsNumbers, namesOf, type Column, type ColumnHead } from '../../table/table'
import { isWeight, MEASURE_UNITS } from '../../table/units'
import type { Recipe } from '../recipe/recipe'
import { headerWords, namesakes, says } from './header-words'

/** A header with its unit, as words. */
const wordsIn = ({ name, unit }: ColumnHead): string => headerWords(`${name} ${unit}`.replaceAll('²', '2'))
const withWord = <Head extends ColumnHead>(heads: readonly Head[], entry: RegExp, present = true): Head[] =>
  heads.filter((head) => entry.test(wordsIn(head)) === present)

/** The unit of length, area or weight that a header names, as `MEASURE_UNITS` spells it. */
export function measureUnitIn(text: string): string | undefined {
  const words = headerWords(text.replaceAll('²', '2'))
  return Object.keys(UNIT_WORDS).find((unit) => UNIT_WORDS[unit].test(words)) ?? lengthUnitIn(words)
}
const hasUnit = (head: ColumnHead, ...units: string[]): boolean =>
  units.includes(measureUnitIn(head.unit) ?? measureUnitIn(head.name) ?? '')

/** The columns of numbers that could measure the water or one animal. */
const measurements = (heads: readonly ColumnHead[]): ColumnHead[] =>
  withWord(withWord(heads.filter(holdsNumbers), OTHER_SIZE, false), BATCH_WORD, false)

/** The area and the length of the reach, among columns that have one value in each visit. */
export function guessExtent(heads: readonly ColumnHead[]): Pick<Recipe, 'area' | 'reach'> {
  const numbers = measurements(heads)
  // "Area" alone may number the places, so it needs a unit, or a width beside it.
  const area = withWord(numbers, AREA_WORD).find(
    (head) =>
      EXTENT.test(wordsIn(head)) ||
      hasUnit(head, ...Object.keys(MEASURE_UNITS.squareMetres)) ||
      withWord(numbers, WIDTH_WORD).length > 0,
  )
  const others = numbers.filter((head) => head !== area)
  const widths = withWord(others, WIDTH_WORD)
  const width = withWord(widths, MARK_WORDS.mean).at(0) ?? widths.at(0)
  const lengths = others.filter((head) => !widths.includes(head) && !hasUnit(head, 'mm', 'cm', 'in'))
  const isLong = (head: ColumnHead): boolean => /\b(m|ft)\b/.test(wordsIn(head))
  const reach =
    withWord(lengths, REACH_WORD).find((head) => LENGTH_WORD.test(wordsIn(head)) || isLong(head)) ??
    withWord(lengths, LENGTH_WORD).find((head) => width !== undefined || isLong(head))
  if (area || !reach || !width) return { area: area ? [area.name] : [], reach: reach?.name ?? null }
  const stemOf = (head: ColumnHead): string => wordsIn(head).replace(ALONG_REACH, '').replace(/ +/g, ' ').trim()
  return { area: namesOf([reach, ...widths.filter((head) => stemOf(head) === stemOf(width))]), reach: null }
}

/** The column of one animal's weight, in a table with a row for each. */
export const guessFishWeight = (heads: readonly ColumnHead[]): string | null =>
  withWord(measurements(heads), WEIGHT_WORD).at(0)?.name ?? null

/** A column of weights with its fellows of the other passes, which differ from it in a number alone. */
export function weightsByPass<Head extends ColumnHead>(heads: readonly Head[], { name }: ColumnHead): Head[] {
  const stemOf = (header: string): string => withoutSuffix(withDigits(header)).replace(/\d+/g, '#')
  return heads.filter((head) => stemOf(head.name) === stemOf(name))
}

/** For each of several parts of a catch, as "BKT n" and "RBT n", the column of weights that has the words which set it apart. */
export function weightsOfParts(columns: readonly Column[], parts: readonly string[]): (Column | undefined)[] {
  const weights = columns.filter(
    (head) => holdsNumbers(head) && !parts.includes(head.name) && (says(head.name, WEIGHT_WORD) || isWeight(head.unit)),
  )
  return parts.map((part) => {
    const fitting = namesakes(part, parts, namesOf(weights))
    return fitting.length === 1 ? findColumn(weights, fitting[0]) : undefined
  })
}

/**
 * The column of each row's whole weight or, with passes `across`, the first of those of its passes. One that is written
 * once for several rows, or repeated on them, is not it. With neither, it is that of their mean weight.
 */
export function guessRowWeight(columns: readonly Column[], rows: Uint32Array, across: boolean): string | null {
  const weighed = columns.filter(({ unit }) => isWeight(unit))
  const only = (some: Column[]): Column | undefined => (some.length === 1 ? some[0] : undefined)
  const weights = withWord(withWord(weighed, OTHER_SIZE, false), MARK_WORDS.mean, false)
  const ofPass = across ? weights.find((head) => weightsByPass(weights, head).length > 1) : undefined
  const column = ofPass ?? only(withWord(weights, BATCH_WORD))
  if (!column) return only(withWord(withWord(weighed, WEIGHT_WORD), MARK_WORDS.mean))?.name ?? null
  const cells = Array.from(rows, (row) => numberOf(cellAt(column, row)))
  const own = cells.filter((weight, at) => weight === 0 || (weight > 0 && weight !== cells[at - 1]))
  return own.length >= 0.8 * rows.length ? column.name : null
}
