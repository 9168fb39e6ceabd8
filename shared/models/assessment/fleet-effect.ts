import type { Interval } from '../../maths/interval'
import type { Fleet, Series } from '../../reading/series/series'
import { accountOf } from '../fitting/account'
import type { Options } from '../fitting/options'
import { fitWhole } from './assess'

/** The series and its opening stock, with effort as written (`raw`) and corrected for vessel power (`standard`). */
export type FleetEffect = Record<'raw' | 'standard', { series: Series; opening: Interval }> & { fleet: Fleet }

function withEffort(series: Series, fleet: Fleet, standardised: boolean): Series {
  if (fleet.standardised === standardised) return series
  const periods = series.periods.map((period) => {
    const { effort, cpue, power } = period
    if (effort === null || cpue === null || !power) return period
    const factor = standardised ? power : 1 / power
    return { ...period, effort: effort * factor, cpue: cpue / factor }
  })
  return { ...series, periods, fleet: { ...fleet, standardised } }
}

/** What allowing for vessel power does to the estimate. Null where the series has no vessels to compare. */
export function fleetEffect(given: Series, options: Options): FleetEffect | null {
  const { fleet } = given
  if (!fleet) return null
  const [raw, standard] = [false, true].map((standardised) => {
    const series = withEffort(given, fleet, standardised)
    return { series, opening: accountOf(fitWhole(series, options).whole).opening }
  })
  return { fleet, raw, standard }
}
