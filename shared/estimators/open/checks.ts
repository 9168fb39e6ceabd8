import type { Remedy } from '../../findings/finding'
import { ofEstimate, type Check, type Judged } from '../../fit-checks/check'
import { lesliePoints, type Points } from '../../fit-checks/line-shape'
import { straightLineCheck } from '../../fit-checks/straight-line-checks'
import { scatterCheck, usualChecks } from '../../fit-checks/usual-checks'
import { allPeriods, presentIn, stockAfter } from '../../fitting/course'
import { largest, smallest } from '../../numerics/summaries'
import { findPeriod } from '../../season/find-period'
import { isUsed } from '../../season/season'
import { fitOpen } from './fit'
import { doubtedMortality } from './mortality-range'
import { suggestPulses } from './suggest-pulses'

const convergenceCheck = ofEstimate(({ fit }) =>
  fit.open?.converged === false ? [{ code: 'not-converged', grade: 'unacceptable' }] : [],
)

/** Looks for a pulse that the window leaves out. One before it makes the opening stock unknowable. */
const outsideCheck = ofEstimate(({ whole, options }) => {
  const all = allPeriods(whole)
  const first = whole.before.length
  const outside = options.pulses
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

/** Looks for arrivals that the model was not told of. */
const missedPulseCheck: Check = ({ season, options }) => {
  const periods = suggestPulses(season, options)
  if (periods.length === 0) return []
  const remedy: Remedy = { kind: 'method', method: options.method, pulses: periods }
  return [{ code: 'missed-pulse', grade: 'marginal', params: { periods, count: periods.length }, remedies: [remedy] }]
}

/** A pulse that only the catch rate speaks for could as well be a rise in catchability, which would leave far fewer animals. */
const guessedPulseCheck = ofEstimate(({ options: { pulses, guessedPulses } }) => {
  const periods = pulses.filter((name) => guessedPulses.includes(name))
  return periods.length > 0
    ? [{ code: 'guessed-pulse', grade: 'marginal', params: { periods }, remedies: [{ kind: 'confirm-pulses' }] }]
    : []
})

/** An estimate this many times that at the least natural mortality rests on the mortality, more than on the data. */
const MOST_FROM_MORTALITY = 1.25

const mortalityCheck = ofEstimate(({ season, fit, options, present }) => {
  const range = doubtedMortality(options)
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
 * no deaths or arrivals that is the cumulative catch. With fitted exponents it is read from the fitted catch rate.
 */
function openPoints({ season, fit, options }: Judged): Points | null {
  const { open: fitted, expected = [] } = fit
  if (!fitted) return null
  const { stock, mortality } = fitted
  const top = largest(expected.map((rate) => rate ?? 0))
  const fallen = season.periods.flatMap((period, at) => {
    if (!isUsed(period)) return []
    return options.exponents === 'fit'
      ? largest(stock) * (1 - (expected[at] ?? 0) / top)
      : largest(stock) - (stock[at] + stockAfter(stock[at], period.catch, mortality)) / 2
  })
  return lesliePoints(season.used, fallen)
}

export const OPEN_CHECKS = usualChecks({
  fewest: 8,
  ofFit: [scatterCheck, convergenceCheck, outsideCheck, missedPulseCheck, guessedPulseCheck, mortalityCheck],
  ofShape: [straightLineCheck([], openPoints)],
})
