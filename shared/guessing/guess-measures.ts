// The size of a reach and of an animal: which columns hold them, and in what units.
import type { Recipe } from '../recipe/recipe'
import { numberOf } from '../table/cells'
import { withDigits, withoutSuffix } from '../table/ordinals'
import { cellAt, type Column, type ColumnHead } from '../table/table'
import { isWeight } from '../table/units'
import { headerWords } from './header-words'
import { anyWord, EXTENT } from './lexicon'

const AREA = anyWord('area|surface|superficie|aire|flache|flaeche|m ?2|sqm')
const WIDTH = anyWord('width|largeur|ancho|anchura|largura|breite')
const REACH = anyWord('reach|site|station|section|stream|troncon|tramo|trecho|strecke|fished|sampled')
const LENGTH = anyWord('length|len|longueur|longitud|largo|comprimento|lange|laenge|distance')
const WEIGHT = anyWord('weight|wt|wgt|mass|masse|poids|peso|gewicht')
/** Words by which a header gives the weight of all the animals of a row. */
const BATCH = anyWord('totale?|tot|batch|bulk|lote?|sum|biomasse?|biomasa|gesamt\\w*')
/** Sizes of other things than the water that was fished. */
const OTHER = anyWord('drainage|catchment|watershed|basin|bassin|bankfull|channel|max|min|net|mesh|per|density')

type Units = [spelling: RegExp, factor: number][]

const METRES: Units = [
  [anyWord('km'), 1000],
  [anyWord('cm'), 0.01],
  [anyWord('mm'), 0.001],
  [anyWord('ft|feet|pi|pieds'), 0.3048],
  [anyWord('yds?|yards'), 0.9144],
  [anyWord('mi|miles'), 1609.344],
]
const SQUARE_METRES: Units = [
  [anyWord('ha|hectares?'), 1e4],
  [anyWord('km ?2?'), 1e6],
  [anyWord('(sq ?)?(ft|feet) ?2?|pi ?2?'), 0.3048 ** 2],
  [anyWord('acres?'), 4046.8564],
  [anyWord('100 ?m ?2?'), 100],
]
const GRAMS: Units = [
  [anyWord('kg'), 1000],
  [anyWord('mg'), 0.001],
  [anyWord('lbs?|pounds'), 453.59237],
  [anyWord('oz|ounces'), 28.349523],
]

const wordsIn = ({ name, unit }: ColumnHead): string =>
  `${headerWords(name.replaceAll('²', '2'))} ${headerWords(unit.replaceAll('²', '2'))}`
const factorIn =
  (units: Units) =>
  (head: ColumnHead): number =>
    units.find(([spelling]) => spelling.test(wordsIn(head)))?.[1] ?? 1

export const inMetres = factorIn(METRES)
export const inSquareMetres = factorIn(SQUARE_METRES)
export const inGrams = factorIn(GRAMS)

export const MILLIMETRES = { mm: 1, cm: 10, in: 25.4 }

/** The unit that a heading gives an animal's length, if any. */
export const lengthUnitOf = (head: ColumnHead): keyof typeof MILLIMETRES | null =>
  /\bmm\b/.test(wordsIn(head))
    ? 'mm'
    : /\bcm\b/.test(wordsIn(head))
      ? 'cm'
      : /\b(in|inch|inches|po) *$/.test(wordsIn(head))
        ? 'in'
        : null

export const isWidth = (head: ColumnHead): boolean => WIDTH.test(wordsIn(head))

export const isWeightHeader = (head: ColumnHead): boolean => WEIGHT.test(wordsIn(head))
export const isMeanHeader = (head: ColumnHead): boolean =>
  /\b(mean|avg|average|each|individual|moyen|medio|mittel\w*)\b/.test(wordsIn(head))

export const isBatchHeader = (head: ColumnHead): boolean => BATCH.test(wordsIn(head))

const numbersIn = (heads: readonly ColumnHead[]): ColumnHead[] =>
  heads.filter((head) => head.type === 'number' && !OTHER.test(wordsIn(head)) && !isBatchHeader(head))

/** The area and the length of the reach, among columns that have one value in each visit. */
export function guessExtent(heads: readonly ColumnHead[]): Pick<Recipe, 'area' | 'reach'> {
  const numbers = numbersIn(heads)
  // "Area" alone may number the places, so it needs a unit, or a width or length beside it.
  const sized = (head: ColumnHead): boolean =>
    EXTENT.test(wordsIn(head)) || inSquareMetres(head) !== 1 || numbers.some(isWidth)
  const area = numbers.find((head) => AREA.test(wordsIn(head)) && sized(head))
  const widths = numbers.filter((head) => head !== area && isWidth(head))
  const width = widths.find(isMeanHeader) ?? widths.at(0)
  const stemOf = (head: ColumnHead): string =>
    wordsIn(head)
      .replace(/\d+|\b(top|mid|middle|bottom|up|down|upstream|downstream|amont|aval|milieu)\b/g, '')
      .replace(/ +/g, ' ')
      .trim()
  const lengths = numbers.filter((head) => head !== area && !isWidth(head) && lengthUnitOf(head) === null)
  const reach =
    lengths.find(
      (head) => REACH.test(wordsIn(head)) && (LENGTH.test(wordsIn(head)) || /\b(m|ft)\b/.test(wordsIn(head))),
    ) ?? lengths.find((head) => LENGTH.test(wordsIn(head)) && (width !== undefined || /\b(m|ft)\b/.test(wordsIn(head))))
  const names = area
    ? [area.name]
    : reach && width
      ? [reach, ...widths.filter((head) => stemOf(head) === stemOf(width))].map(({ name }) => name)
      : []
  return { area: names, reach: names.length > 1 ? null : (reach?.name ?? null) }
}

/** The column of one animal's weight, in a table with a row for each. */
export const guessFishWeight = (heads: readonly ColumnHead[]): string | null =>
  numbersIn(heads).find((head) => WEIGHT.test(wordsIn(head)))?.name ?? null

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
  const weights = columns.filter((head) => isWeight(head.unit) && !OTHER.test(wordsIn(head)) && !isMeanHeader(head))
  const totals = weights.filter(isBatchHeader)
  const ofPass = across ? weights.find((head) => weightsByPass(weights, head).length > 1) : undefined
  const column = ofPass ?? (totals.length === 1 ? totals[0] : undefined)
  if (!column) return guessMeanWeight(columns)
  const cells = Array.from(rows, (row) => numberOf(cellAt(column, row)))
  const own = cells.filter((weight, at) => weight === 0 || (weight > 0 && weight !== cells[at - 1]))
  return own.length >= 0.8 * rows.length ? column.name : null
}
