// The size of a reach and of an animal: which columns hold them, and in what units.
import type { Recipe } from '../recipe/recipe'
import { numberOf } from '../table/cells'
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
} from '../table/lexicon'
import { withDigits, withoutSuffix } from '../table/ordinals'
import { cellAt, type Column, type ColumnHead } from '../table/table'
import { isWeight, MEASURE_UNITS } from '../table/units'
import { headerWords } from './header-words'

const wordsIn = ({ name, unit }: ColumnHead): string =>
  `${headerWords(name.replaceAll('²', '2'))} ${headerWords(unit.replaceAll('²', '2'))}`

/** The unit of length, area or weight that a header names, as `MEASURE_UNITS` spells it. */
export function measureUnitIn(text: string): string | undefined {
  const words = headerWords(text.replaceAll('²', '2'))
  return Object.keys(UNIT_WORDS).find((unit) => UNIT_WORDS[unit].test(words))
}
const hasUnit = (head: ColumnHead, ...units: string[]): boolean =>
  units.includes(measureUnitIn(head.unit) ?? measureUnitIn(head.name) ?? '')

const isWidth = (head: ColumnHead): boolean => WIDTH_WORD.test(wordsIn(head))

const isWeightHeader = (head: ColumnHead): boolean => WEIGHT_WORD.test(wordsIn(head))
const isMeanHeader = (head: ColumnHead): boolean => MARK_WORDS.mean.test(wordsIn(head))

const isBatchHeader = (head: ColumnHead): boolean => BATCH_WORD.test(wordsIn(head))

const numbersIn = (heads: readonly ColumnHead[]): ColumnHead[] =>
  heads.filter((head) => head.type === 'number' && !OTHER_SIZE.test(wordsIn(head)) && !isBatchHeader(head))

/** The area and the length of the reach, among columns that have one value in each visit. */
export function guessExtent(heads: readonly ColumnHead[]): Pick<Recipe, 'area' | 'reach'> {
  const numbers = numbersIn(heads)
  // "Area" alone may number the places, so it needs a unit, or a width or length beside it.
  const sized = (head: ColumnHead): boolean =>
    EXTENT.test(wordsIn(head)) || hasUnit(head, ...Object.keys(MEASURE_UNITS.squareMetres)) || numbers.some(isWidth)
  const area = numbers.find((head) => AREA_WORD.test(wordsIn(head)) && sized(head))
  const widths = numbers.filter((head) => head !== area && isWidth(head))
  const width = widths.find(isMeanHeader) ?? widths.at(0)
  const stemOf = (head: ColumnHead): string => wordsIn(head).replace(ALONG_REACH, '').replace(/ +/g, ' ').trim()
  const lengths = numbers.filter((head) => head !== area && !isWidth(head) && !hasUnit(head, 'mm', 'cm', 'in'))
  const reach =
    lengths.find(
      (head) => REACH_WORD.test(wordsIn(head)) && (LENGTH_WORD.test(wordsIn(head)) || /\b(m|ft)\b/.test(wordsIn(head))),
    ) ??
    lengths.find((head) => LENGTH_WORD.test(wordsIn(head)) && (width !== undefined || /\b(m|ft)\b/.test(wordsIn(head))))
  const names = area
    ? [area.name]
    : reach && width
      ? [reach, ...widths.filter((head) => stemOf(head) === stemOf(width))].map(({ name }) => name)
      : []
  return { area: names, reach: names.length > 1 ? null : (reach?.name ?? null) }
}

/** The column of one animal's weight, in a table with a row for each. */
export const guessFishWeight = (heads: readonly ColumnHead[]): string | null =>
  numbersIn(heads).find((head) => WEIGHT_WORD.test(wordsIn(head)))?.name ?? null

/** A column of weights with its fellows of the other passes, which differ from it in a number alone. */
export function weightsByPass<Head extends ColumnHead>(heads: readonly Head[], { name }: ColumnHead): Head[] {
  const stemOf = (header: string): string => withoutSuffix(withDigits(header)).replace(/\d+/g, '#')
  return heads.filter((head) => stemOf(head.name) === stemOf(name))
}

/** For each of several parts of a catch, as "BKT n" and "RBT n", the column of weights that has the words which set it apart. */
export function weightsOfParts<Head extends ColumnHead>(
  heads: readonly Head[],
  parts: readonly string[],
): (Head | undefined)[] {
  const words = parts.map((name) => headerWords(name).split(' '))
  const weights = heads.filter(
    (head) => head.type === 'number' && !parts.includes(head.name) && (isWeightHeader(head) || isWeight(head.unit)),
  )
  return words.map((own) => {
    const apart = own.filter((word) => !words.every((other) => other.includes(word)))
    const fitting = weights.filter(
      (head) => apart.length > 0 && apart.every((word) => wordsIn(head).split(' ').includes(word)),
    )
    return fitting.length === 1 ? fitting[0] : undefined
  })
}

function guessMeanWeight(heads: readonly ColumnHead[]): string | null {
  const means = heads.filter((head) => isWeightHeader(head) && isMeanHeader(head) && isWeight(head.unit))
  return means.length === 1 ? means[0].name : null
}

/**
 * The column of each row's whole weight or, with passes `across`, the first of those of its passes. One that is written
 * once for several rows, or repeated on them, is not it. With neither, it is that of their mean weight.
 */
export function guessRowWeight(columns: readonly Column[], rows: Uint32Array, across: boolean): string | null {
  const weights = columns.filter(
    (head) => isWeight(head.unit) && !OTHER_SIZE.test(wordsIn(head)) && !isMeanHeader(head),
  )
  const totals = weights.filter(isBatchHeader)
  const ofPass = across ? weights.find((head) => weightsByPass(weights, head).length > 1) : undefined
  const column = ofPass ?? (totals.length === 1 ? totals[0] : undefined)
  if (!column) return guessMeanWeight(columns)
  const cells = Array.from(rows, (row) => numberOf(cellAt(column, row)))
  const own = cells.filter((weight, at) => weight === 0 || (weight > 0 && weight !== cells[at - 1]))
  return own.length >= 0.8 * rows.length ? column.name : null
}
