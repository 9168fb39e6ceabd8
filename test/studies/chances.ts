import { chancesOf } from '#shared/jobs/advice/chances'
import { seededRandom } from '#shared/maths/random'
import { indices, mean, sum } from '#shared/maths/summaries'
import { optionsSchema } from '#shared/models/fitting/options'
import { numberedSeries } from '#shared/reading/series/series'
import { catchesOf } from './seasons'

/**
 * Seasons of 10 to 20 periods with 15% noise, which remove 40 to 85% of 20,000 animals. Each gets an escapement
 * threshold drawn from 500 to 20,000 without regard to its stock. Returns, for each band of stated chance, how many
 * seasons were in fact below their threshold.
 */
export function calibration(chosen, seasons, correlation = 0, seed = 1) {
  const random = seededRandom(seed)
  const options = optionsSchema.parse(chosen)
  const trials = indices(seasons).map(() => {
    const periods = 10 + Math.floor(11 * random.uniform())
    const fishing = -Math.log1p(-0.4 - 0.45 * random.uniform())
    const catches = catchesOf({ periods, noise: 0.15, correlation, fishing }, random)
    const threshold = 500 * 40 ** random.uniform()
    return {
      stated: chancesOf(numberedSeries(catches), options, 0.1).negative(({ left }) => left - threshold),
      passed: 20_000 - sum(catches) < threshold,
    }
  })
  return [
    [0, 0.05],
    [0.05, 0.15],
    [0.15, 0.25],
    [0.25, 0.4],
    [0.4, 0.6],
    [0.6, 0.75],
    [0.75, 0.95],
    [0.95, 1.01],
  ].map(([from, to]) => {
    const band = trials.filter(({ stated }) => stated >= from && stated < to)
    return {
      from,
      to: Math.min(1, to),
      seasons: band.length,
      stated: mean(band.map(({ stated }) => stated)),
      passed: mean(band.map(({ passed }) => Number(passed))),
    }
  })
}
