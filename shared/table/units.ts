export const WEIGHT_UNITS = ['kg', 't', 'lb', 'g'] as const
export type WeightUnit = (typeof WEIGHT_UNITS)[number]
export const STOCK_UNITS = ['fish', 'number', ...WEIGHT_UNITS, 'unknown'] as const
export type StockUnit = (typeof STOCK_UNITS)[number]

const KILOGRAMS: Record<WeightUnit, number> = { kg: 1, t: 1000, lb: 0.45359237, g: 0.001 }

export const isWeight = (unit: string): unit is WeightUnit => Object.hasOwn(KILOGRAMS, unit)
export const isStockUnit = (unit: string): unit is StockUnit => (STOCK_UNITS as readonly string[]).includes(unit)

/** What an amount in one unit is multiplied by to give the other; 1 unless both are weights. */
export const conversion = (from: string, to: string): number =>
  isWeight(from) && isWeight(to) ? KILOGRAMS[from] / KILOGRAMS[to] : 1

/** What a measurement in each unit is multiplied by. One in any other unit, or in none, is taken as it stands. */
export const MEASURE_UNITS = {
  metres: { km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048, yd: 0.9144, mi: 1609.344 },
  squareMetres: { ha: 1e4, km: 1e6, ft: 0.3048 ** 2, acre: 4046.8564, are: 100 },
  grams: { kg: 1000, mg: 0.001, lb: 453.59237, oz: 28.349523 },
  millimetres: { mm: 1, cm: 10, in: 25.4 },
}
export const factorTo = (wanted: keyof typeof MEASURE_UNITS, unit: string | undefined): number =>
  Object.entries(MEASURE_UNITS[wanted]).find(([name]) => name === unit)?.[1] ?? 1
