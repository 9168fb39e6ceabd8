// What the advice would become if an assumption had failed.
import { smallest, sum, toTwelveDigits } from '../../maths/summaries'
import { allPeriods, trajectoryOf, type Course, type Trajectory } from '../../models/fitting/course'
import { isTrusted } from '../../models/fitting/result'
import type { Units } from '../../reading/series/series'
import type { Stress } from '../trust/stress'
import type { Advice } from './advise'
import { roundedQuota } from './advised-catch'
import { riskLevel } from './chances'
import type { AreaOutcome, Fishery } from './fishery'
import { availableIn, referencePoints, type Reference } from './references'

/** The season, and the advice, under one failure. */
export interface Stressed {
  /** The opening stock plus arrivals, and what is left of it. */
  available: number
  left: number
  /** Whether a reference point has been passed. Null with none set. */
  passed: boolean | null
  /** Null where no catch is advised. */
  quota: number | null
}

export interface StressedAdvice {
  /** At the low end of the stress range. */
  low: Stressed
  /** Under hyperstability. Its quota has the same caution as the advice. Null where that case gives no estimate. */
  hyperstable: (Stressed & { contradicted: boolean }) | null
}

/** Null where the season has no stress test. */
export function stressedAdvice(stress: Stress | null, { result, settings, advised }: Advice): StressedAdvice | null {
  if (!stress) return null
  const references = referencePoints(result, settings)
  function worstOf(courses: readonly Course[]): Stressed {
    const trajectories = courses.map((course) => trajectoryOf(course, allPeriods(result), result.before.length))
    const available = smallest(trajectories.map(availableIn))
    const perReference = <Value>(value: (reference: Reference, trajectory: Trajectory) => Value): Value[] =>
      references.flatMap((reference) => trajectories.map((trajectory) => value(reference, trajectory)))
    return {
      available,
      left: smallest(trajectories.map(({ left }) => left)),
      passed:
        references.length > 0
          ? perReference(
              ({ margin }, trajectory) => margin(trajectory, { left: trajectory.left, more: 0 }) < 0,
            ).includes(true)
          : null,
      quota:
        advised &&
        smallest([advised.quota, available, ...perReference(({ allows }, trajectory) => allows(trajectory))]),
    }
  }
  const { best, atLower } = stress.hyperstable
  return {
    low: worstOf(stress.lowest),
    hyperstable: best && {
      ...worstOf([best]),
      contradicted: stress.cases.hyperstable.contradicted,
      quota: worstOf([atLower(riskLevel(settings.risk))]).quota,
    },
  }
}

/** The most areas that are stress-tested: `summed` for one total, as each takes time, and `listed` if each is named. */
const MOST_STRESSED = { summed: 60, listed: 4 }

/** A fishery's advised catches under each failure or, where none is advised, its stocks. */
export interface StressedFishery {
  of: 'catch' | 'stock'
  /** The data of every area speak against hyperstability. */
  contradicted: boolean
  /** One amount for the whole fishery, or one for each named area. Null where some area has none. */
  hyperstable: StressedAmount[] | null
  /** The same at the low end of the stress range. Null too where that is no lower. */
  low: StressedAmount[] | null
  /** The only area is within its reference points, but would have passed one if catch rates were hyperstable. */
  passedIfHyperstable: boolean
}

export interface StressedAmount {
  area: string | null
  amount: number
}

/** Null where no area has a fit that can be trusted or an advised catch. */
export function stressedFishery(
  { current, total }: Fishery,
  units: Units,
  stressedOf: (area: AreaOutcome) => StressedAdvice | null,
): StressedFishery | null {
  const trusted = current.filter(({ advice }) => isTrusted(advice.result))
  if (trusted.length === 0 && !current.some(({ advice }) => advice.advised)) return null
  const ofCatch = trusted.some(({ advice }) => advice.advised)
  const areas = ofCatch ? trusted.filter(({ advice }) => advice.advised) : trusted
  const summed =
    current.length === 1 || (total !== null && areas.length === current.length && areas.length <= MOST_STRESSED.summed)
  const stressed = summed || areas.length <= MOST_STRESSED.listed ? areas.map(stressedOf) : []
  const contradicted = stressed.length > 0 && stressed.every((one) => one?.hyperstable?.contradicted)
  const valueOf = ({ quota, available }: Stressed): number => (ofCatch ? roundedQuota(units, quota ?? 0) : available)
  const [low, hyperstable] = (['low', 'hyperstable'] as const).map((kind) =>
    stressed.flatMap((one) => {
      const outcome = one?.[kind]
      // Where the hyperstable case is reported, the worst case must not be above it, even in an area whose own data
      // contradict hyperstability.
      const reportedHyperstable = contradicted ? null : one?.hyperstable
      return outcome ? Math.min(valueOf(outcome), valueOf(reportedHyperstable ?? outcome)) : []
    }),
  )
  function amountsOf(values: number[]): StressedAmount[] | null {
    if (values.length === 0 || values.length < areas.length) return null
    if (summed) return [{ area: null, amount: toTwelveDigits(sum(values)) }]
    return values.map((amount, at) => ({ area: areas[at].name, amount }))
  }
  const isLower = contradicted || !amountsOf(hyperstable) || sum(low) < sum(hyperstable)
  const within = current.length === 1 && !contradicted && current[0].advice.status === 'within'
  return {
    of: ofCatch ? 'catch' : 'stock',
    contradicted,
    hyperstable: amountsOf(hyperstable),
    low: isLower ? amountsOf(low) : null,
    passedIfHyperstable: within && stressed[0]?.hyperstable?.passed === true,
  }
}
