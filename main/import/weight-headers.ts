// Headers that differ only in their unit of weight, as where an office went from kilograms to tonnes.
import { fold } from '#shared/table/table'
import { isWeight, stockUnitIn, type WeightUnit } from '#shared/table/units'
import type { RawCell } from './grid'

/** The unit of weight of a header. A rate, such as kg/day, has none. */
export function weightIn(header: RawCell): WeightUnit | null {
  const unit = stockUnitIn(String(header)) ?? ''
  return isWeight(unit) && !/\/|\b(per|par)\b/i.test(String(header)) ? unit : null
}

/** A header's spelling with any unit of weight made alike. */
export const anyWeight = (header: RawCell): string =>
  weightIn(header)
    ? fold(String(header)).replace(/\p{L}+/gu, (word) => (weightIn(word) ? 'kg' : word))
    : fold(String(header))

/** A row's spelling, by which a header is known when it comes again. */
export const rowSpelling = (cells: readonly RawCell[]): string => cells.map(anyWeight).join()
