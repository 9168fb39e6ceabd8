// What the advice would become if an assumption had failed.
import type { Advice } from '../advice/advise'
import { riskLevel } from '../advice/chances'
import type { Fishery } from '../advice/fishery'
import { availableIn, referencePoints, type Reference } from '../advice/references'
import { paragraph, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { allPeriods, trajectoryOf, type Course, type Trajectory } from '../fitting/course'
import { isTrusted } from '../fitting/result'
import { smallest, sum } from '../numerics/summaries'
import type { Analysis } from '../project/items'
import type { Series } from '../series/series'
import { stressTest } from '../trust/stress'
import { MOST_NAMED, shownQuota } from './advice-words'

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

/** Null where the fit cannot be trusted, or the season is too thin for a stress test. */
export function stressedAdvice(
  series: Series,
  analysis: Analysis,
  { result, settings, advised }: Advice,
): StressedAdvice | null {
  const stress = isTrusted(result) ? stressTest(series, analysis.options, analysis.stress) : null
  if (!stress) return null
  const references = referencePoints(result, settings)
  function worstOf(courses: readonly Course[]): Stressed {
    const ways = courses.map((course) => trajectoryOf(course, allPeriods(result), result.before.length))
    const available = smallest(ways.map(availableIn))
    const ofRules = <Value>(value: (reference: Reference, way: Trajectory) => Value): Value[] =>
      references.flatMap((reference) => ways.map((way) => value(reference, way)))
    return {
      available,
      left: smallest(ways.map(({ left }) => left)),
      passed:
        references.length > 0
          ? ofRules(({ margin }, way) => margin(way, { left: way.left, more: 0 }) < 0).includes(true)
          : null,
      quota: advised && smallest([advised.quota, available, ...ofRules(({ allows }, way) => allows(way))]),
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

/** For a season under way: what is left under each failure, and whether that is too little. */
export function stressAtSea({ t, amount }: Words, stressed: StressedAdvice | null): Block[] {
  if (!stressed) return []
  const said = ({ left, passed }: Stressed): string =>
    passed ? t('stressed.leftPassed', { stock: amount(left) }) : amount(left)
  const { low, hyperstable } = stressed
  const sentences = [
    hyperstable?.contradicted
      ? t('stressed.notHyperstable')
      : hyperstable
        ? t('stressed.seaHyperstable', { left: said(hyperstable) })
        : t('stressed.hyperstableUnknown'),
    t('stressed.seaLow', { left: said(low) }),
  ]
  return [paragraph(sentences.join(' '))]
}

/** Beside the advice: the catch under each failure or, where none is advised, the stock. */
export function stressBeside(words: Words, { current, total }: Fishery, analysis: Analysis): Block[] {
  const { t, amount } = words
  const trusted = current.filter(({ advice }) => isTrusted(advice.result))
  const advised = current.filter(({ advice }) => advice.advised)
  if (trusted.length + advised.length === 0) return []
  const ofCatch = trusted.some(({ advice }) => advice.advised)
  const areas = ofCatch ? trusted.filter(({ advice }) => advice.advised) : trusted
  const summed =
    current.length === 1 || (total !== null && areas.length === current.length && areas.length <= MOST_SUMMED)
  const stressed =
    summed || areas.length <= MOST_NAMED
      ? areas.map(({ series, advice }) => stressedAdvice(series, analysis, advice))
      : []
  const contradicted = stressed.length > 0 && stressed.every((one) => one?.hyperstable?.contradicted)
  const valueOf = ({ quota, available }: Stressed): number => (ofCatch ? shownQuota(words, quota ?? 0) : available)
  const valuesOf = (kind: keyof StressedAdvice): number[] =>
    stressed.flatMap((one) => {
      const outcome = one?.[kind]
      // The worst case is never above one that is told beside it, though an area's own data may speak against that one.
      const told = contradicted ? null : one?.hyperstable
      return outcome ? Math.min(valueOf(outcome), valueOf(told ?? outcome)) : []
    })
  function amounts(kind: keyof StressedAdvice): string | null {
    const values = valuesOf(kind)
    const text = (value: number): string => (ofCatch ? amount(Number(value.toPrecision(12)), 'exact') : amount(value))
    if (values.length === 0 || values.length < areas.length) return null
    return summed
      ? text(sum(values))
      : t.list(values.map((value, at) => t('advice.part', { quota: text(value), area: areas[at].name })))
  }
  const [low, hyperstable] = [amounts('low'), amounts('hyperstable')]
  const what = ofCatch ? 'catch' : 'stock'

  const isLower = contradicted || !hyperstable || sum(valuesOf('low')) < sum(valuesOf('hyperstable'))
  const tooLate =
    current.length === 1 && !contradicted && current[0].advice.status === 'within' && stressed[0]?.hyperstable?.passed
  const sentences = [
    contradicted
      ? t('stressed.notHyperstable')
      : hyperstable
        ? t(`stressed.hyperstable.${what}`, { amounts: hyperstable })
        : t('stressed.hyperstableUnknown'),
    ...(tooLate ? [t('stressed.tooLate')] : []),
    ...(low && isLower ? [t(`stressed.low.${what}`, { amounts: low })] : []),
  ]
  return [paragraph(sentences.join(' '))]
}

/** With more areas than this, a stress test of each would take too long. */
const MOST_SUMMED = 60
