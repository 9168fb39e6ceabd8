// Simulated seasons with the faults of a real fishery.
import { indices, sumOf } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { buildStocks } from '#shared/reading/series/build-stocks'
import { numberedSeries } from '#shared/reading/series/series'
import { tableOf } from '#shared/table/table'

export const STOCK = 20_000

/** Lognormal factors with mean 1 whose logarithms are an AR(1) series. */
export function weather(periods, noise, correlation, random) {
  const variance = Math.log1p(noise ** 2)
  let state = random.normal()
  return indices(periods).map((period) => {
    if (period > 0) state = correlation * state + Math.sqrt(1 - correlation ** 2) * random.normal()
    return Math.exp(Math.sqrt(variance) * state - variance / 2)
  })
}

/** Binomial catches at equal effort, with weather on top of any other change in catchability. */
export function catchesOf(
  { periods, noise = 0.2, correlation = 0, violations = {}, fishing = 1, stock = STOCK },
  random,
) {
  const catchability = weather(periods, noise, correlation, random).map(
    (factor, period) => factor * (violations.catchability?.[period] ?? 1),
  )
  const efforts = indices(periods).map(() => 1)
  return deplete(
    stock,
    fishing / periods,
    efforts,
    { ...violations, catchability },
    { random, variation: 0, counts: true },
  )
}

export const seriesOf = (setting, random) => numberedSeries(catchesOf(setting, random))

/** A logbook of 12 vessels whose powers span 1 to 4. With `leaving`, the weaker half drop out one by one. */
export function logbookOf({ periods = 15, noise = 0.3, leaving = true }, random) {
  const powers = indices(12).map((vessel) => 0.5 * 4 ** (vessel / 11))
  let left = STOCK
  const rows = indices(periods).flatMap((period) => {
    const day = random.lognormal(0.1)
    const trips = powers.flatMap((power, vessel) => {
      if ((leaving && period >= (periods * (2 + vessel)) / 8) || random.uniform() < 0.2) return []
      const effort = 20 + Math.floor(20 * random.uniform())
      return [{ vessel, effort, pressure: (power * effort * day * random.lognormal(noise)) / (280 * periods) }]
    })
    const pressure = sumOf(trips, (trip) => trip.pressure)
    const caught = -left * Math.expm1(-pressure)
    left -= caught
    return trips.map((trip) => [period + 1, `V${trip.vessel + 1}`, (caught * trip.pressure) / pressure, trip.effort])
  })
  const heads = ['Week', 'Vessel', 'Catch', 'Effort'].map((name, at) => ({
    name,
    type: at === 1 ? 'text' : 'number',
    unit: '',
  }))
  return { table: tableOf(heads, rows), powers }
}

export function logbookSeries(table, standardize) {
  const recipe = recipeSchema.parse({
    period: 'Week',
    vessel: 'Vessel',
    catch: ['Catch'],
    effort: 'Effort',
    standardize,
  })
  return buildStocks(table, recipe, () => table).stocks.groups[0]
}
