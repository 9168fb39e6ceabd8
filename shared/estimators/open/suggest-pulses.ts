import type { Options } from '../../fitting/options'
import { studentMultiplier } from '../../numerics/distributions'
import { sumOf } from '../../numerics/summaries'
import type { Season } from '../../season/season'
import { openObjection } from './fit'
import { openModel } from './model'

/** Periods where a pulse would most improve the fit, best first: forward selection with a Bonferroni F test. */
export function suggestPulses(season: Season, options: Options): string[] {
  const plain: Options = { ...options, exponents: '1', mortality: options.mortality === 'fit' ? 0 : options.mortality }
  if (season.used.length < 7 || openObjection(season, { ...plain, pulses: [] })) return []
  const { used } = season
  const level = (part: typeof used): number => sumOf(part, (period) => period.cpue) / part.length
  const rises = used
    .map((period, index) => ({
      at: season.periods.indexOf(period),
      rise:
        index < 3 || index > used.length - 2
          ? 0
          : level(used.slice(index, index + 2)) / level(used.slice(index - 2, index)),
    }))
    .filter(({ rise }) => rise > 1)
    .sort((a, b) => b.rise - a.rise)
    .slice(0, 12)
  const rssWith = (pulseAt: number[]): number =>
    openModel(
      season,
      pulseAt.toSorted((a, b) => a - b),
      plain,
    ).solve().rss
  const chosen: number[] = []
  let rss = rssWith([])
  while (chosen.length < 3 && used.length - chosen.length > 5) {
    const [best] = rises
      .filter(({ at }) => !chosen.includes(at))
      .map(({ at }) => ({ at, rss: rssWith([...chosen, at]) }))
      .sort((a, b) => a.rss - b.rss)
    const degrees = used.length - chosen.length - 3
    if (!best || rss - best.rss <= (best.rss / degrees) * studentMultiplier(1 - 0.05 / used.length, degrees) ** 2) break
    chosen.push(best.at)
    rss = best.rss
  }
  return chosen.map((index) => season.periods[index].label)
}
