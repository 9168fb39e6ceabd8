// What a survey's samples together show, and no one of them can: how capture probability varies, and whether it falls.
import { studentMultiplier } from '../../../maths/distributions'
import { findRoot } from '../../../maths/find-root'
import { largest, mean, smallest, standardDeviation, sumOf } from '../../../maths/summaries'
import { BLANK_IS_ZERO } from '../../../reading/finding'
import { hasBadData, type Sample, type Survey } from '../../../reading/series/series'
import { message } from '../../../words/message'
import type { Objection } from '../../fitting/fit'
import type { Options } from '../../fitting/options'
import { withUsualEffort } from '../../season/fill-gaps'
import { isWholeNumbered, seasonOf, type Season } from '../../season/season'
import { windowPeriods } from '../../season/window'
import { TRY_LIKELIHOOD } from '../closed/parts'
import { passesOf, type Passes } from './likelihood'
import { varyingFit } from './varying-passes'

export interface Counted {
  passes: Passes
  sample?: Sample
}

const passesIn = ({ used }: Season): Passes =>
  passesOf(
    used.map((period) => period.catch),
    used.map((period) => period.effort),
  )

export const countedOf = (season: Season): Counted => ({ passes: passesIn(season), sample: season.sample })

/** Why a season cannot be fitted as consecutive passes with counted catches, or null if it can. */
export function passObjection(season: Season): Objection | null {
  const { periods } = season
  const unused = periods.find((period) => !period.used)
  if (unused) {
    const [key, remedies] =
      unused.exclusion === undefined
        ? (['reason.passMissing', [BLANK_IS_ZERO]] as const)
        : (['reason.passExcluded', TRY_LIKELIHOOD] as const)
    return { ...message(key, { period: unused.label }), remedies: [...remedies] }
  }
  const skipped = periods.find(
    (period, index) => index > 0 && period.day === null && (period.number ?? 0) - (periods[index - 1].number ?? 0) > 1,
  )
  if (skipped) return message('reason.passSkipped', { period: skipped.label })
  return season.weighed || !isWholeNumbered(season)
    ? { ...message('reason.notCounts'), remedies: TRY_LIKELIHOOD }
    : null
}

const remembered = new WeakMap<Survey, Map<string, unknown>>()
const MOST_REMEMBERED = 100

/** Works something out once for all the samples of a survey. */
function once<Value>(survey: Survey, key: string, make: () => Value): Value {
  const known = remembered.get(survey) ?? new Map<string, unknown>()
  remembered.set(survey, known)
  if (known.size > MOST_REMEMBERED) known.clear()
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

/** Runs `make` on the usable samples of a season's survey, cached by `name`. With no survey, on the season alone. */
export function ofSurvey<Value>(
  season: Season,
  options: Options,
  name: string,
  make: (samples: Counted[]) => Value,
): Value {
  const { survey } = season
  if (!survey) return make([countedOf(season)])
  const scope = JSON.stringify([options.from, options.to, options.windows, options.exclusions])
  const usable = (): Counted[] =>
    survey.samples.flatMap((series) => {
      const { periods } = windowPeriods(withUsualEffort(series), options)
      const own = { ...seasonOf(periods, 0), weighed: series.weighed, sample: series.sample }
      return periods.length === 0 || hasBadData(series) || passObjection(own) ? [] : [countedOf(own)]
    })
  return once(survey, `${name} ${scope}`, () => make(once(survey, scope, usable)))
}

/** Under this many animals, a sample says little of its own capture probability. */
export const FEW_ANIMALS = 20

const ASSUMED_VARIATION = 0.2
const VARIATION_RANGE = [0.05, 0.6]
/** Measuring the variation takes this many degrees of freedom: passes beyond the second, summed over the samples. */
const FEWEST_DEGREES = 20
const MOST_MEASURED = 300

export interface PassVariation {
  /** The coefficient of variation of capture probability between passes. */
  variation: number
  /** How many samples it was measured from. With none it is assumed. */
  samples: number
}

/**
 * Estimates how much capture probability varies between passes. It finds the CV at which the samples' deviances add up
 * to one standard deviation below the mean of their χ², so that it errs on the high side.
 */
function measuredVariation(samples: readonly Counted[]): PassVariation {
  const informative = samples.filter(({ passes }) => passes.count > 2 && passes.total >= FEW_ANIMALS)
  const used = informative.filter((_, at) => at % Math.ceil(informative.length / MOST_MEASURED) === 0)
  const degrees = sumOf(used, ({ passes }) => passes.count - 2)
  if (degrees < FEWEST_DEGREES) return { variation: ASSUMED_VARIATION, samples: 0 }
  const excess = (variation: number): number =>
    sumOf(used, ({ passes }) => varyingFit(passes, variation).deviance) - (degrees - Math.sqrt(2 * degrees))
  const [least, most] = VARIATION_RANGE
  return { variation: findRoot(excess, least, most, 0.01) ?? (excess(least) < 0 ? least : most), samples: used.length }
}

export const passVariation = (season: Season, options: Options): PassVariation =>
  ofSurvey(season, options, 'variation', measuredVariation)

export interface Wariness {
  /** The samples of three or more even passes that were tested. */
  samples: number
  /** The odds of capture fall after the first pass, beyond chance and by enough to matter. */
  falls: boolean
  /** The samples would have shown a fall of a quarter, and did not. */
  steady: boolean
}

const FEWEST_TESTED = 5
/** Odds ratios of capture, first pass to later ones: the least that matters, and that of a fall from 0.6 to 0.45. */
const ODDS = { material: 1.2, large: 1.83 }

/**
 * Tests whether capture probability falls after the first pass. Whatever a sample's own probability, the expected c₁·c₃
 * over the expected c₂·(c₂ − 1) is the odds ratio of capture on the first pass to that on later ones. Student's test
 * compares the sums of the two over the samples.
 */
function testedWariness(samples: readonly Counted[]): Wariness {
  const pairs = samples.flatMap(({ passes: { catches, efforts } }) => {
    const [first, second, third] = catches
    const total = first + second + third
    return total >= 5 && isEqualEffort(efforts.slice(0, 3))
      ? [[(first * third) / total, (second * (second - 1)) / total]]
      : []
  })
  if (pairs.length < FEWEST_TESTED) return { samples: pairs.length, falls: false, steady: false }
  const scoreAt = (odds: number): number => {
    const gaps = pairs.map(([outer, inner]) => outer - odds * inner)
    return (mean(gaps) * Math.sqrt(gaps.length)) / standardDeviation(gaps)
  }
  const needed = studentMultiplier(0.9, pairs.length - 1)
  const falls = scoreAt(1) > needed && scoreAt(ODDS.material) > 0
  return { samples: pairs.length, falls, steady: !falls && scoreAt(ODDS.large) < -needed }
}

export const isEqualEffort = (efforts: readonly number[]): boolean => largest(efforts) <= 1.1 * smallest(efforts)

export const wariness = (season: Season, options: Options): Wariness =>
  ofSurvey(season, options, 'wariness', testedWariness)
