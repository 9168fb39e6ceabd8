import type { Limits } from '../../../maths/interval'
import { largest, smallest } from '../../../maths/summaries'
import type { Finding, Remedy } from '../../../reading/finding'
import { message, type MessageKey } from '../../../words/message'
import { whenEstimated, type Check, type CheckInput } from '../../checks/check'
import { lesliePoints, type Points } from '../../checks/line-shape'
import { straightLineCheck } from '../../checks/straight-line-checks'
import { scatterCheck, usualChecks } from '../../checks/usual-checks'
import { allPeriods, presentIn, stockAfter } from '../../fitting/course'
import type { Options } from '../../fitting/options'
import { findPeriod } from '../../season/find-period'
import { isUsed } from '../../season/season'
import { fitOpen } from './fit'
import { plausibleMortality } from './mortality-range'
import { suggestExit, suggestPulses } from './suggest-pulses'

const convergenceCheck = whenEstimated(({ fit }) =>
  fit.open?.converged === false ? [{ code: 'not-converged', grade: 'unacceptable' }] : [],
)

/** Looks for a pulse or exit that the window leaves out. One before it makes the opening stock unknowable. */
const outsideCheck = whenEstimated(({ whole, options }) => {
  const all = allPeriods(whole)
  const first = whole.before.length
  const outside = [...options.pulses, ...options.exits]
    .map((name) => findPeriod(all, name))
    .filter((at) => at > 0 && (at <= first || at >= first + whole.periods.length))
  if (outside.length === 0) return []
  const early = smallest(outside) <= first
  const [from, to] = [early ? 0 : first, largest(outside) > first ? all.length - 1 : first + whole.periods.length - 1]
  return [
    {
      code: 'pulse-outside',
      grade: early ? 'unacceptable' : 'marginal',
      params: { periods: outside.map((at) => all[at].label) },
      remedies: [{ kind: 'window', from: all[from].label, to: all[to].label }],
    },
  ]
})

function missedExit({ season, options }: CheckInput): Finding[] {
  const period = suggestExit(season, options)
  if (period === null) return []
  const remedy: Remedy = { kind: 'method', method: options.method, pulses: [], exit: period }
  return [{ code: 'missed-exit', grade: 'marginal', params: { period }, remedies: [remedy] }]
}

/** Looks for arrivals that the model was not told of, or else for a departure. */
const missedPulseCheck: Check = (judged) => {
  const { season, options } = judged
  const periods = suggestPulses(season, options)
  if (periods.length === 0) return missedExit(judged)
  const remedy: Remedy = { kind: 'method', method: options.method, pulses: periods }
  return [{ code: 'missed-pulse', grade: 'marginal', params: { periods, count: periods.length }, remedies: [remedy] }]
}

/**
 * Flags pulses and exits that the user has not confirmed. One that was guessed from the catch rate alone could as well
 * be a change in catchability, which would mean a very different stock.
 */
const guessedPulseCheck = whenEstimated(({ options }) =>
  (['pulses', 'exits'] as const).flatMap((moves): Finding[] => {
    const periods = options[moves].filter((name) => options.guessedPulses.includes(name))
    const code = moves === 'pulses' ? 'guessed-pulse' : 'guessed-exit'
    return periods.length > 0
      ? [{ code, grade: 'marginal', params: { periods }, remedies: [{ kind: 'confirm-pulses' }] }]
      : []
  }),
)

/** An estimate over this many times the one at the lowest plausible mortality rests more on that than on the data. */
const MOST_FROM_MORTALITY = 1.25

const mortalityCheck = whenEstimated(({ season, fit, options, present }) => {
  const range = plausibleMortality(options)
  if (!range) return []
  const least = fitOpen(season, { ...options, mortality: range[0] }, true).courses?.best
  const stock = least ? presentIn(least) : present
  if (present > MOST_FROM_MORTALITY * stock)
    return [
      { code: 'rests-on-mortality', grade: 'marginal', params: { mortality: range[0], share: 1 - stock / present } },
    ]
  return fit.n0.upper === null && fit.limitsAsGiven?.upper
    ? [
        {
          code: 'rests-on-mortality',
          wording: 'mortality-unbounded',
          grade: 'marginal',
          params: { mortality: range[1] },
        },
      ]
    : []
})

/**
 * The Leslie plot of an open stock: catch rate against how far the stock has fallen, which the model makes straight. With
 * no deaths or arrivals that is the cumulative catch. With other exponents than 1 it is read from the fitted catch rate.
 */
function openPoints({ season, fit, options }: CheckInput): Points | null {
  const { open: fitted, expected = [] } = fit
  if (!fitted) return null
  const { stock, mortality } = fitted
  const top = largest(expected.map((rate) => rate ?? 0))
  const fallen = season.periods.flatMap((period, at) => {
    if (!isUsed(period)) return []
    return options.exponents !== '1'
      ? largest(stock) * (1 - (expected[at] ?? 0) / top)
      : largest(stock) - (stock[at] + stockAfter(stock[at], period.catch, mortality)) / 2
  })
  return lesliePoints(season.used, fallen)
}

/** Near-equal models whose stocks differ by more than this factor disagree. */
const MOST_BETWEEN_RIVALS = 1.25

const rivalsCheck = whenEstimated(({ fit: { open: fitted } }) => {
  if (!fitted) return []
  const ratios = (['available', 'remaining'] as const).map((line) => {
    const stocks = [fitted[line].estimate, ...fitted.rivals.map((rival) => rival[line])].map(
      (stock) => stock ?? Infinity,
    )
    return largest(stocks) / smallest(stocks)
  })
  return ratios.some((ratio) => ratio > MOST_BETWEEN_RIVALS)
    ? [{ code: 'rival-models', grade: 'marginal', params: { count: fitted.rivals.length } }]
    : []
})

/** The normal scores of the 5% and 0.1% levels. */
const CONFLICT = { marginal: 1.96, unacceptable: 3.29 }

const priorCheck = whenEstimated(({ season, fit: { open: fitted, n0 } }) => {
  if (!fitted?.prior) return []
  const { conflict, without } = fitted.prior
  if (conflict <= CONFLICT.marginal)
    return without.upper === null ? [{ code: 'rests-on-prior', grade: 'marginal' }] : []
  if (fitted.prior.survey && fitted.pulses.length === 0 && fitted.prior.survey.median < season.totalCatch / 2)
    return [{ code: 'prior-conflict', wording: 'prior-below-catch', grade: 'unacceptable' }]
  const way = message((without.estimate ?? Infinity) > (n0.estimate ?? 0) ? 'prior.ratesHigher' : 'prior.ratesLower')
  return [
    { code: 'prior-conflict', grade: conflict > CONFLICT.unacceptable ? 'unacceptable' : 'marginal', params: { way } },
  ]
})

/** The stock counts as undetermined if the upper limit is more than this many times the lower. */
const MOST_LIMIT_RATIO = 4

/** Flags limits that are too wide, and says whether fixing the exponents, the mortality or both would narrow them. */
const determinedCheck: Check = ({ season, fit: { open: fitted }, options, published }) => {
  const isNarrow = ({ lower, upper }: Limits): boolean => upper !== null && upper <= MOST_LIMIT_RATIO * lower
  if (!fitted || fitted.prior || isNarrow(published)) return []
  const mortality = Math.min(fitted.mortality, 1 / season.periods.length)
  const holds: [MessageKey, Partial<Options> | false][] = [
    ['fix.exponents', options.exponents === 'fit' && { exponents: '1' }],
    ['fix.mortality', options.mortality === 'fit' && { mortality }],
    ['fix.both', options.exponents === 'fit' && options.mortality === 'fit' && { exponents: '1', mortality }],
  ]
  const plain: Options = { ...options, interval: 'default', mortalityRange: [], rivalPulses: [] }
  const [key] = holds.find(([, change]) => change && isNarrow(fitOpen(season, { ...plain, ...change }).n0)) ?? [
    'fix.stock',
  ]
  // With no upper limit the fit is unacceptable anyway, and this is the first thing to try.
  const grade = published.upper === null && key !== 'fix.stock' ? 'unacceptable' : 'marginal'
  return [{ code: 'undetermined', grade, params: { fix: message(key) } }]
}

/** With a prior, a flat or scattered catch rate early in the season does not make the estimate worthless. */
const scatterWithoutPrior: Check = (judged) => (judged.fit.informed ? [] : scatterCheck(judged))

export const OPEN_CHECKS = [
  priorCheck,
  rivalsCheck,
  determinedCheck,
  ...usualChecks({
    fewest: 8,
    ofFit: [scatterWithoutPrior, convergenceCheck, outsideCheck, missedPulseCheck, guessedPulseCheck, mortalityCheck],
    ofShape: [straightLineCheck([], openPoints)],
  }),
]
