import { groupBy } from '../../../maths/group-by'
import type { Random } from '../../../maths/random'
import { sumOf } from '../../../maths/summaries'
import type { Fit } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import type { Season } from '../../season/season'
import type { Redrawn } from '../estimator'
import { ERROR_LAWS } from './error-laws'
import type { FleetFit } from './fit'
import { openModel } from './model'
import { movesOf } from './solve'

/** Makes the bootstrap's new catches: each fleet's fitted catch, with errors of the model's own kind and spread. */
export function openRedraw(season: Season, fitted: Fit, options: Options): (random: Random) => Redrawn {
  const { mortality = 0, stock = [], fleets = [] } = fitted.open ?? {}
  const { observed, parameterCount } = openModel(season, movesOf(season, options), options)
  const count = sumOf(observed, ({ at }) => at.length)
  const biasCorrection = Math.sqrt(count / (count - parameterCount))
  const rows = observed.flatMap(({ index, at, catches, efforts }, order) =>
    at.map((place, row) => ({ place, index, fleet: fleets[order], row, caught: catches[row], effort: efforts[row] })),
  )
  const byPeriod = groupBy(rows, ({ place }) => place)
  const halfSurvival = Math.exp(-mortality / 2)
  function draw(random: Random, typical: number, { scatter, size = Infinity }: FleetFit): number {
    if (ERROR_LAWS[options.errors].counts) return random.count(typical, size)
    const error = scatter * biasCorrection * random.normal()
    return options.errors === 'normal' ? Math.max(0, typical + error) : typical * Math.exp(error)
  }
  return (random) => {
    // How far the redrawn stock has drifted from the fitted one through its different catches.
    let surplus = 0
    const byFleet = season.periods.map((period) => [...(period.byFleet ?? [])])
    const catches = season.periods.map((period, at) => {
      const present = Math.max(stock[at] * 1e-6, stock[at] + surplus)
      const most = ERROR_LAWS[options.errors].counts ? Math.floor(present * halfSurvival) : present * halfSurvival
      let change = 0
      for (const { index, fleet, row, caught, effort } of byPeriod.get(at) ?? []) {
        const typical = fleet.rates[row].expected * effort * (present / stock[at]) ** fleet.stockExponent
        const drawn = Math.min(draw(random, typical, fleet), most)
        byFleet[at][index] = { catch: drawn, effort }
        change += drawn - caught
      }
      surplus = surplus * halfSurvival ** 2 - change * halfSurvival
      return Math.max(0, (period.catch ?? 0) + change)
    })
    return season.fleets ? Object.assign(catches, { byFleet }) : catches
  }
}
