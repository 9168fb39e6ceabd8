import type { Random } from '../../maths/random'
import { clamp } from '../../maths/summaries'

export interface TwoBins {
  stock: number
  q: number
  periods: number
  mortality: number
  /** The share of the stock that starts inshore, where it can be fished. */
  inshore: number
  inRate: number
  inStart: number
  inDuration: number
  outRate: number
  outStart: number
  outDuration: number
  /** The weight of the newer change in catch rate in the fleet's response, Rago's β. */
  response: number
}

export interface TwoBinSeason {
  catches: number[]
  efforts: number[]
  inshore: number[]
  offshore: number[]
}

/**
 * The share that migrates at time t: r(t − δ)(1 − (t − δ)/Δ), with rate r, start δ and duration Δ, and 0 outside that
 * time. Rago (2020) prints a plus sign in the last factor, with which migration would never end.
 */
const migration = (time: number, rate: number, start: number, duration: number): number =>
  clamp(rate * (time - start) * (1 - (time - start) / duration), 0, 1)

/** Rago's (2020) inshore and offshore stocks, with effort that follows the recent changes in catch rate. */
export function twoBinSeason(model: TwoBins, random: Random, variation: number): TwoBinSeason {
  const season: TwoBinSeason = { catches: [], efforts: [], inshore: [], offshore: [] }
  const survival = Math.exp(-model.mortality)
  const rates: number[] = []
  let inshore = model.stock * model.inshore
  let offshore = model.stock - inshore
  let effort = 1
  for (let time = 0; time < model.periods; time++) {
    // His equations can take more from a bin than it holds, so each flow is held to what is there.
    const caught = Math.min(model.q * random.lognormal(variation) * effort, survival) * inshore
    const arriving = Math.min(migration(time, model.inRate, model.inStart, model.inDuration), survival) * offshore
    const leaving = Math.min(
      migration(time, model.outRate, model.outStart, model.outDuration) * inshore,
      inshore * survival - caught,
    )
    season.catches.push(caught)
    season.efforts.push(effort)
    season.inshore.push(inshore)
    season.offshore.push(offshore)
    rates.push(caught / effort)
    offshore = Math.max(0, offshore * survival - arriving + leaving)
    inshore = Math.max(0, inshore * survival - leaving + arriving - caught)
    if (time >= 4 && rates[time - 2] > 0 && rates[time - 4] > 0) {
      effort = clamp(
        effort *
          ((model.response * rates[time - 1]) / rates[time - 2] +
            ((1 - model.response) * rates[time - 3]) / rates[time - 4]),
        1e-3,
        1e3,
      )
    }
  }
  return season
}
