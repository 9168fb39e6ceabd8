import { joinLimits, type Limits } from '../../maths/interval'
import { indices, largest, smallest, sum, sumOf } from '../../maths/summaries'
import { fitWhole, ownLimits } from '../../models/assessment/assess'
import { once } from '../../models/assessment/kept'
import { presentIn, type Course } from '../../models/fitting/course'
import { limitMultiplier } from '../../models/fitting/multiplier'
import type { Options } from '../../models/fitting/options'
import { spansYears, type Result } from '../../models/fitting/result'
import { isWholeNumbered } from '../../models/season/season'
import type { Violations } from '../../models/simulation/deplete'
import {
  halved,
  STRESS_CASE_IDS,
  STRESS_CASES,
  type StressCase,
  type StressSizes,
} from '../../models/simulation/stress-cases'
import type { Series } from '../../reading/series/series'
import { effortsOf, fitCase, type CaseFit } from './stress-fit'

export interface StressOutcome extends Limits {
  /** The stock, with any recruits, if this assumption failed. Null where no stock is large enough. */
  estimate: number | null
  deviance: number
  /** It fits clearly worse than the best case does. */
  contradicted: boolean
}

export interface Stress {
  sizes: StressSizes
  cases: Record<StressCase, StressOutcome>
  /** The limits of the analysis, joined with those of every case, at full or half size, that the data allow. */
  range: Limits
  /** The course of the stock at the lower limit of each of those cases, and at the analysis' own limits. */
  lowest: Course[]
  /** Its course under hyperstability: at that case's estimate, and at its lower limit for a confidence level. */
  hyperstable: { best: Course | null; atLower: (level: number) => Course }
}

/** Fills in the season's natural mortality: the analysis' own, or else 0.1. */
export function sizesInUse(sizes: StressSizes, { mortality }: Options, periods: number): StressSizes {
  return {
    ...sizes,
    mortality: sizes.mortality ?? (typeof mortality === 'number' && mortality > 0 ? mortality * periods : 0.1),
  }
}

/** Adds the fit's own deaths and arrivals to a failed assumption. A mortality set by the failure replaces the fit's. */
function withFittedCourse(course: Course | null, count: number, failure: Violations): Violations {
  if (!course || (course.mortality === 0 && course.arrivals.length === 0)) return failure
  const kept = (1 - sum(failure.recruits ?? [])) / presentIn(course)
  const recruits = indices(count).map(
    (at) => (failure.recruits?.[at] ?? 0) + kept * sumOf(course.arrivals, (one) => (one.at === at ? one.amount : 0)),
  )
  return { mortality: course.mortality, ...failure, recruits }
}

/** Whether a fit has a prior or exits, or spans many years. The stress cases model none of those. */
export const isBeyondStress = (fitted: Pick<Result, 'informed' | 'courses' | 'periods' | 'monthly'>): boolean =>
  Boolean(fitted.informed || fitted.courses.best?.exits) || spansYears(fitted)

/** What the stock was if each assumption in turn failed, under the user's own effort. Null if the season is too thin, or beyond the cases. */
export const stressTest = (series: Series, options: Options, sizes: StressSizes): Stress | null =>
  once(series, options, ['stress', sizes], () => stressOf(series, options, sizes))

function stressOf(series: Series, chosen: Options, given: StressSizes): Stress | null {
  const options = ownLimits(chosen)
  const {
    season,
    fit,
    whole: { courses },
  } = fitWhole(series, options)
  const { periods, used, totalCatch } = season
  if (used.length < 3 || !used.some((period) => period.catch > 0) || isBeyondStress({ ...fit, ...season, courses }))
    return null
  const sizes = sizesInUse(
    given,
    { ...options, mortality: courses.best?.mortality || options.mortality },
    periods.length,
  )
  const efforts = effortsOf(season)
  const fitOf = (failure: Violations): CaseFit =>
    fitCase(season, efforts, withFittedCourse(courses.best, periods.length, failure))
  const [full, half] = [sizes, halved(sizes)].map((size) =>
    STRESS_CASE_IDS.map((id) => fitOf(STRESS_CASES[id](periods.length, size))),
  )
  const all = [fitOf({}), ...full, ...half]
  const closest = all.reduce((best, one) => (one.deviance < best.deviance ? one : best))
  const degrees = used.length - 2
  // Scatter is taken as at least that of counts, or 1% of a weight, so that a perfect line does not rule out every case.
  const dispersion = Math.max(
    closest.deviance / degrees,
    isWholeNumbered(season) ? 1 : 0,
    (1e-4 * totalCatch) / periods.length,
  )
  const riseAt = (level: number): number =>
    dispersion * limitMultiplier(used, { ...options, level }, degrees, closest.linearised) ** 2
  const rise = riseAt(options.level)
  const isPlausible = ({ deviance }: CaseFit): boolean => deviance <= closest.deviance + rise
  const plausible = all.filter(isPlausible).map((one) => ({ one, ...one.limits(rise) }))
  const stocksAtLimits = courses.atLimits.map(presentIn)
  const hyperstableFit = full[STRESS_CASE_IDS.indexOf('hyperstable')]
  return {
    sizes,
    cases: Object.fromEntries(
      full.map((one, at): [StressCase, StressOutcome] => [
        STRESS_CASE_IDS[at],
        { estimate: one.estimate, ...one.limits(rise), deviance: one.deviance, contradicted: !isPlausible(one) },
      ]),
    ) as Stress['cases'],
    range: joinLimits([
      ...plausible,
      ...(fit.n0.estimate === null
        ? []
        : [{ lower: smallest(stocksAtLimits), upper: courses.bounded ? largest(stocksAtLimits) : null }]),
    ]),
    lowest: [...plausible.map(({ one, lower }) => one.courseOf(lower)), ...courses.atLimits],
    hyperstable: {
      best: hyperstableFit.estimate === null ? null : hyperstableFit.courseOf(hyperstableFit.estimate),
      atLower: (level) => hyperstableFit.courseOf(hyperstableFit.limits(riseAt(level)).lower),
    },
  }
}
