import { wordsOf } from './table'

export const WEIGHT_UNITS = ['kg', 't', 'lb', 'g'] as const
export type WeightUnit = (typeof WEIGHT_UNITS)[number]
export const STOCK_UNITS = ['fish', 'number', ...WEIGHT_UNITS, 'unknown'] as const
export type StockUnit = (typeof STOCK_UNITS)[number]

const KILOGRAMS: Record<WeightUnit, number> = { kg: 1, t: 1000, lb: 0.45359237, g: 0.001 }

const SPELLINGS: [StockUnit, RegExp][] = [
  // "Thousands of pounds" is none of our units, and must not pass for pounds.
  [
    'unknown',
    /\b(thousands?|millions?|milliers?|miles de|millones|milhares|milhoes|tausend|tsd|millionen|x?1?000s?)\b/,
  ],
  ['kg', /\b(kgs?|kilos?|kilogram(me|m|o|a)?s?|quilos?|quilogramas?)\b/],
  ['lb', /\b(lbs?|pounds?|livres?|libras?)\b/],
  ['t', /\b(t|mt|tonnes?|tonnen|toneladas?|metric tons?)\b/],
  ['g', /\b(g|gram(me|m|o|a)?s?)\b/],
  ['fish', /\b(fish|poissons?|peces|peixes|fische)\b/],
  [
    'number',
    /\b(n|no|nb|num|numbers?|nombre|count|individuals|individus|pieces|numero|individuos|ejemplares|exemplares|piezas|anzahl|stuck|stk|individuen)\b/,
  ],
]

export const isWeight = (unit: string): unit is WeightUnit => Object.hasOwn(KILOGRAMS, unit)
export const isStockUnit = (unit: string): unit is StockUnit => (STOCK_UNITS as readonly string[]).includes(unit)

/** What an amount in one unit is multiplied by to give the other; 1 unless both are weights. */
export const conversion = (from: string, to: string): number =>
  isWeight(from) && isWeight(to) ? KILOGRAMS[from] / KILOGRAMS[to] : 1

/** The stock unit that a header names, if any. */
export function stockUnitIn(header: string): StockUnit | undefined {
  const words = wordsOf(header)
  return SPELLINGS.find(([, spelling]) => spelling.test(words))?.[0]
}

const LETTERS: Record<string, WeightUnit | undefined> = { k: 'kg', p: 'lb', l: 'lb', t: 't' }

/** The stock unit in a cell of a column of units, where logbooks also write K, P or L (pounds), and T. */
export const unitOfCell = (cell: string): StockUnit | undefined =>
  (wordsOf(cell).length === 1 ? LETTERS[wordsOf(cell)] : undefined) ?? stockUnitIn(cell)

const CONTAINERS =
  /(?<!\p{L})(baskets?|boxe?s?|bags?|sacks?|crates?|totes?|bins|bushels?|buckets?|trays?|barrels?|dozens?|litres?|liters?|gallons?|paniers?|caisses?|bacs?|sacs?|boisseaux?|douzaines?|cajas?|cestas?|cestos?|sacos?|caixas?|kisten?|körbe|säcke)(?!\p{L})/iu

/** A measure such as baskets or boxes that a header names, which is neither a weight nor a count of animals. */
export const containerIn = (header: string): string | undefined =>
  CONTAINERS.exec(header.replace(/(\/|\b(per|par|por|pro)\b).*/i, '').replaceAll('_', ' '))?.[0].toLowerCase()

/** What a measurement in each unit is multiplied by. One in any other unit, or in none, is taken as it stands. */
export const MEASURE_UNITS = {
  metres: { km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048, yd: 0.9144, mi: 1609.344 },
  squareMetres: { ha: 1e4, km: 1e6, ft: 0.3048 ** 2, acre: 4046.8564, are: 100 },
  grams: { kg: 1000, mg: 0.001, lb: 453.59237, oz: 28.349523 },
  millimetres: { mm: 1, cm: 10, in: 25.4 },
}
export const factorTo = (wanted: keyof typeof MEASURE_UNITS, unit: string | undefined): number =>
  Object.entries(MEASURE_UNITS[wanted]).find(([name]) => name === unit)?.[1] ?? 1
