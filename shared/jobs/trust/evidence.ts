import type { Interval } from '../../maths/interval'
import { assess, fitWhole, ownLimits, plainOptions, prepareSeason } from '../../models/assessment/assess'
import { groundShift, type GroundShift } from '../../models/checks/ground-shift'
import { changePoint, lesliePoints, type ChangePoint } from '../../models/checks/line-shape'
import { CHANGE_POINT_LEVEL } from '../../models/checks/straight-line-checks'
import { estimatorOf, fitSeason } from '../../models/estimators/registry'
import type { Options } from '../../models/fitting/options'
import type { Result } from '../../models/fitting/result'
import { seasonOf } from '../../models/season/season'
import { yearsOf } from '../../models/season/years'
import type { Series } from '../../reading/series/series'

export interface Evidence {
  /** The estimate with each period's catch rate left out. */
  withoutEach: { label: string; estimate: number | null }[]
  /** The estimate as it stood at the end of each period. */
  soFar: ({ label: string } & Interval)[]
  /** The best split of the season, and the fit from there on: Mohn and Elner's correction for a plateau. */
  change: { label: string; p: number; significant: boolean; shape: ChangePoint['shape']; later: Result } | null
  grounds: GroundShift | null
}

/** At most this many refits are made for each plot; a longer season is sampled evenly. */
const MOST_REFITS = { years: 6, slow: 30, quick: 200 }

export function evidenceFor(series: Series, chosen: Options): Evidence {
  const options = plainOptions(ownLimits(chosen))
  const estimator = estimatorOf(options.method)
  const { season } = series.fleets
    ? fitWhole(series, { ...options, interval: 'default' })
    : prepareSeason(series, options)
  const { periods, used, ownShare } = season
  const most = yearsOf(season).length > 0 ? MOST_REFITS.years : MOST_REFITS[estimator.slow ? 'slow' : 'quick']
  const stride = Math.ceil(used.length / most)
  const sampled = used.filter((_, index) => (used.length - 1 - index) % stride === 0)
  const leaveOneOutEstimator = estimator.standIn ?? estimator
  const split = used.some((period) => period.cpue > 0) ? changePoint(lesliePoints(used)) : null
  const laterWindow = (from: string): Options => ({
    ...options,
    windows: [{ group: series.key, from, to: periods[periods.length - 1].label }],
  })
  return {
    withoutEach:
      used.length <= 3
        ? []
        : sampled.map((omitted) => {
            const rest = seasonOf(
              periods.map((period) => (period === omitted ? { ...period, exclusion: '' } : period)),
              ownShare,
            )
            return {
              label: omitted.label,
              estimate: fitSeason(leaveOneOutEstimator, { ...season, ...rest }, options, true).n0.estimate,
            }
          }),
    soFar: sampled
      .filter((last) => used.indexOf(last) + 1 >= estimator.fewestPeriods)
      .map((last) => ({
        label: last.label,
        ...fitSeason(
          estimator,
          { ...season, ...seasonOf(periods.slice(0, periods.indexOf(last) + 1), ownShare) },
          { ...options, rivalPulses: [] },
        ).n0,
      })),
    change: split && {
      label: used[split.at].label,
      p: split.p,
      significant: split.p < CHANGE_POINT_LEVEL,
      shape: split.shape,
      later: assess(series, laterWindow(used[split.at].label)),
    },
    grounds: groundShift(periods),
  }
}
