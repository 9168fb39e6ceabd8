import { groupBy } from '../../maths/group-by'
import type { Interval } from '../../maths/interval'
import { finiteOrNull } from '../../maths/summaries'
import { fold } from '../../table/table'
import { isEmpty, type Measures } from './measures'
import { lastVisits, speciesOf, totalOf, type Sampled, type Total } from './totals'

export interface Trend {
  site: string
  species: string
  /** The years in which the site was fished, oldest first. A species that was not caught in one has a total of zero. */
  years: Total[]
  /** The last year's density, or number, over that of the year before. Null unless both estimates are above zero. */
  change: Interval | null
}

export const DIRECTIONS = ['up', 'down', 'unclear', 'unknown'] as const
type Direction = (typeof DIRECTIONS)[number]

/** Density if every total has one, else number per km, else the number itself. */
export const commonMeasure = (totals: readonly Measures[]): 'density' | 'perKm' | 'number' =>
  (['density', 'perKm'] as const).find((name) => totals.length > 0 && totals.every((total) => total[name])) ?? 'number'

/** A ratio of independent estimates. The distances of their limits add in quadrature, as logarithms. */
function ratioOf(now: Interval | null, before: Interval | null): Interval | null {
  if (!now?.estimate || !before?.estimate) return null
  const [a, b] = [now.estimate, before.estimate]
  const logDistance = (own: number | null, other: number | null): number =>
    Math.hypot(Math.log((own ?? Infinity) / a), Math.log((other ?? Infinity) / b))
  return {
    estimate: a / b,
    lower: (a / b) * Math.exp(-logDistance(now.lower, before.upper)),
    upper: finiteOrNull((a / b) * Math.exp(logDistance(now.upper, before.lower))),
  }
}

/** Which way a site went, as far as the limits of its last two years show. */
export function directionOf({ years, change }: Trend, measure: ReturnType<typeof commonMeasure>): Direction {
  if (change) return change.lower > 1 ? 'up' : (change.upper ?? Infinity) < 1 ? 'down' : 'unclear'
  const [before, now] = years.slice(-2).map((total) => total[measure])
  if (!before || !now) return 'unknown'
  if (now.lower > (before.upper ?? Infinity)) return 'up'
  if ((now.upper ?? Infinity) < before.lower) return 'down'
  return before.estimate === null || now.estimate === null ? 'unknown' : 'unclear'
}

/** Each species at each site that was fished in several years. */
export function trendsOf(entries: readonly Sampled[]): { trends: Trend[]; measure: ReturnType<typeof commonMeasure> } {
  const sites = [
    ...groupBy(
      lastVisits(entries).filter(({ place }) => place.year),
      ({ place }) => fold(place.site),
    ).values(),
  ]
  const series = sites.flatMap((own) => {
    const years = [...groupBy(own, ({ place }) => place.year)].sort(([a], [b]) => a.localeCompare(b))
    const caught = [
      ...groupBy(
        own.filter(({ result }) => !isEmpty(result)),
        (entry) => fold(speciesOf(entry)),
      ),
    ]
    return years.length < 2
      ? []
      : caught.map(([key, [first]]) => ({
          site: first.place.site,
          species: speciesOf(first),
          years: years.map(([year, scope]) =>
            totalOf(
              scope.filter((entry) => fold(speciesOf(entry)) === key),
              scope,
              { year },
            ),
          ),
        }))
  })
  const measure = commonMeasure(series.flatMap(({ years }) => years))
  const trends = series.map((one) => ({
    ...one,
    change: ratioOf(one.years[one.years.length - 1][measure], one.years[one.years.length - 2][measure]),
  }))
  return { trends, measure }
}
