import { performanceOf } from '#shared/jobs/trust/performance'
import { seededRandom } from '#shared/maths/random'
import { indices, mean } from '#shared/maths/summaries'
import { assess } from '#shared/models/assessment/assess'
import { optionsSchema } from '#shared/models/fitting/options'
import { deplete } from '#shared/models/simulation/deplete'
import { numberedSeries } from '#shared/reading/series/series'

export function coverageSettings(lengths = [5, 10, 20], noises = [0, 0.25]) {
  return [200, 2000, 100_000].flatMap((stock) =>
    lengths.flatMap((periods) =>
      [0.3, 0.6, 0.8].flatMap((removed) => noises.map((noise) => ({ stock, periods, removed, noise }))),
    ),
  )
}

/** Binomial catches at equal effort. For Polovina's model, a dominant stock of the same size is fished down beside them. */
function season({ stock, periods, removed, noise }, random, competing) {
  const efforts = indices(periods).map(() => 1)
  const mortality = -Math.log1p(-removed)
  const draw = (q, violations) => deplete(stock, q, efforts, violations, { random, variation: noise, counts: true })
  if (!competing) return numberedSeries(draw(mortality / periods))
  const dominant = draw(1.2 / periods)
  let caught = 0
  const shares = dominant.map((amount) => ((caught += amount) - amount / 2) / stock)
  const series = numberedSeries(draw(mortality / periods / mean(shares), { catchability: shares }))
  series.periods.forEach((period, index) => (period.dominantCatch = dominant[index]))
  return series
}

/** How often the limits hold the true stock, in each setting. A season with no estimate is judged by its lower limit. */
export function coverageStudy(options, settings, seasons, seed = 1) {
  const random = seededRandom(seed)
  const chosen = optionsSchema.parse(options)
  return settings.map((setting) => {
    const results = indices(seasons).map(() => assess(season(setting, random, chosen.method === 'variable-q'), chosen))
    return { ...setting, ...performanceOf(chosen.method, results, setting.stock) }
  })
}
