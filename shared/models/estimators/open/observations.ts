import { indices } from '../../../maths/summaries'
import type { Options } from '../../fitting/options'
import { findPeriod } from '../../season/find-period'
import type { Season } from '../../season/season'

/** The catches that are fitted for one fleet, with their efforts and the places of their periods. */
export interface Observed {
  /** Its place among the series' fleets, and its name. */
  index: number
  name: string
  at: number[]
  catches: number[]
  efforts: number[]
}

/** A season without fleets is one fleet. A fleet that caught nothing says nothing of the stock, and is left out. */
export function observationsOf({ periods, fleets }: Season): Observed[] {
  return (fleets ?? [''])
    .map((name, index): Observed => {
      const rows = periods.flatMap((period, at) => {
        const own = period.used && (fleets ? period.byFleet?.[index] : period)
        return own ? [{ at, caught: own.catch ?? 0, effort: own.effort ?? 0 }] : []
      })
      return {
        index,
        name,
        at: rows.map(({ at }) => at),
        catches: rows.map(({ caught }) => caught),
        efforts: rows.map(({ effort }) => effort),
      }
    })
    .filter(({ catches }) => !fleets || catches.some((caught) => caught > 0))
}

/** The sorted indices of the named periods. The first period is dropped: a move then is part of the starting stock. */
export const placesOf = (season: Season, names: readonly string[]): number[] =>
  [...new Set(names.map((name) => findPeriod(season.periods, name)))].filter((at) => at > 0).sort((a, b) => a - b)

/** The exponents that were given, in pairs. Empty where they are fitted. */
export function fixedExponents({ exponents }: Pick<Options, 'exponents'>): [effort: number, stock: number][] {
  const values = exponents === 'fit' ? [] : exponents === '1' ? [1, 1] : exponents.split(',').map(Number)
  return indices(values.length / 2).map((at) => [values[2 * at], values[2 * at + 1]])
}
