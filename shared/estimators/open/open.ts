import { message } from '../../messages/message'
import { studentMultiplier } from '../../numerics/distributions'
import { findRoot } from '../../numerics/find-root'
import { finiteOrNull, sum, sumOf } from '../../numerics/summaries'
import { findPeriod } from '../../series/find-period'
import type { Season } from '../../series/season'
import {
  atLeast,
  catchRateR2,
  noEstimate,
  withLimits,
  type Estimator,
  type Fit,
  type Interval,
  type Limits,
} from '../estimator'
import type { Options } from '../options'
import { curvatureError, ENDLESS, profileLimits } from '../profile-limits'
import { openModel, type OpenState } from './model'

/** How far, as a logarithm, a derived quantity is drawn in search of its limits. */
const FARTHEST_PULL = 8

/** The periods in which pulses arrive. One in the first period is part of the starting stock. */
const pulseIndices = (season: Season, options: Options): number[] =>
  [...new Set(options.pulses.map((name) => findPeriod(season.periods, name)))]
    .filter((index) => index > 0)
    .sort((a, b) => a - b)

const parameterCount = (season: Season, options: Options): number =>
  openModel(season, pulseIndices(season, options), options).parameterCount

function fit(season: Season, options: Options, pointOnly?: boolean): Fit {
  const { totalCatch, periods } = season
  const pulseAt = pulseIndices(season, options)
  const model = openModel(season, pulseAt, options)
  const best = model.solve()
  const state = model.state(best.parameters)
  // Pulses may supply the later catches, so only those before the first were certainly in the starting stock.
  const certain = pulseAt.length > 0 ? periods[pulseAt[0]].before : totalCatch
  if (!state || !Number.isFinite(best.rss)) return noEstimate(certain, 'reason.notConverged')

  const degrees = season.used.length - model.parameterCount
  const multiplier = studentMultiplier(options.level, degrees)
  const floor = Math.max(model.floor * (1 + 1e-9), totalCatch * 1e-9)
  const profile = {
    rise: (stock: number) => model.solve(stock, best).rss - best.rss,
    threshold: (best.rss * multiplier ** 2) / degrees,
  }
  const endless = state.start > 1e4 * totalCatch && model.solve(totalCatch * ENDLESS, best).rss <= best.rss * (1 + 1e-6)
  const own = pointOnly
    ? { lower: certain, upper: null }
    : atLeast(certain, profileLimits(profile, state.start, floor, totalCatch, 1e-6))
  const stateAt = (stock: number): OpenState | null => model.state(model.solve(stock, best).parameters, stock)
  const [low, high] = pointOnly
    ? [null, null]
    : [stateAt(Math.max(floor, own.lower)), own.upper === null ? null : stateAt(own.upper)]
  // With pulses or a fitted mortality, what is left can vary while the starting stock does not, so it gets its own profile.
  const loose = !pointOnly && !endless && (pulseAt.length > 0 || options.mortality === 'fit')
  const carried = (value: (state: OpenState) => number, least: number): Interval => {
    const size = (one: OpenState): number => Math.log(value(one) + totalCatch)
    const pulled = (shift: number): OpenState => model.pull((trial) => size(trial) - size(state) - shift, best) ?? state
    const excess = (shift: number): number =>
      sumOf(pulled(shift).residuals, (residual) => residual ** 2) - best.rss - profile.threshold
    const ends = loose
      ? [-FARTHEST_PULL, FARTHEST_PULL].map((reach) => pulled(findRoot(excess, 0, reach, 1e-4) ?? reach))
      : []
    const values = [state, low, high, ...ends].flatMap((one) => (one ? [value(one)] : []))
    return {
      estimate: endless ? null : values[0],
      ...atLeast(least, { lower: low ? Math.min(...values) : least, upper: high ? Math.max(...values) : null }),
    }
  }

  let next = 0
  const expected = periods.map((period) => (period.used ? state.expected[next++] / (period.effort ?? 1) : null))
  const { mortality, effortExponent, stockExponent, stock } = state
  const shown: Partial<Fit> = {
    r2: catchRateR2(season, expected),
    expected,
    rss: best.rss,
    profile,
    open: {
      mortality,
      effortExponent,
      stockExponent,
      stock,
      pulses: pulseAt.map((index, order) => ({ period: periods[index].label, estimate: state.pulses[order] })),
      converged: best.converged,
      remaining: carried((one) => one.remaining, 0),
      available: carried((one) => one.start + sum(one.pulses), totalCatch),
    },
    notes: options.pulses.length > pulseAt.length ? [message('note.pulseIgnored')] : [],
  }
  if (endless) return { ...noEstimate(Math.min(own.lower, 1e4 * totalCatch), 'reason.noDepletion'), ...shown }
  const error = pointOnly ? NaN : curvatureError(profile.rise, state.start, floor, best.rss / degrees)
  return {
    n0: withLimits(state.start, error, multiplier, options, (): Limits => own),
    q: { estimate: finiteOrNull(state.q), se: null },
    r2: null,
    ...shown,
  }
}

/** Roa-Ureta (2012): depletion with natural mortality and pulses of recruits. Expected catches agree with CatDyn's. */
export const open: Estimator = {
  id: 'open',
  name: 'method.open',
  use: 'method.open.use',
  description: 'method.open.text',
  family: 'open',
  options: ['mortality', 'pulses', 'exponents', 'errors'],
  fewestPeriods: 3,
  objection(season, options) {
    const empty = options.errors === 'lognormal' ? season.used.find((period) => period.catch === 0) : undefined
    if (empty) return message('reason.zeroCatchOpen', { period: empty.label })
    const needed = parameterCount(season, options) + 1
    return season.used.length < needed ? message('reason.tooFewPeriods', { count: season.used.length, needed }) : null
  },
  fit,
  redraw(season, fitted, options) {
    const spread = Math.sqrt((fitted.rss ?? 0) / (season.used.length - parameterCount(season, options)))
    const { mortality = 0, stockExponent = 1, stock = [] } = fitted.open ?? {}
    const half = Math.exp(-mortality / 2)
    return (random) => {
      // How far the redrawn stock has drifted from the fitted one through its different catches.
      let surplus = 0
      return season.periods.map((period, index) => {
        const observed = period.catch ?? 0
        const present = Math.max(stock[index] * 1e-6, stock[index] + surplus)
        const typical =
          (fitted.expected?.[index] ?? 0) * (period.effort ?? 0) * (present / stock[index]) ** stockExponent
        const drawn =
          options.errors === 'normal'
            ? Math.max(0, typical + spread * random.normal())
            : typical * Math.exp(spread * random.normal())
        const caught = period.used ? Math.min(drawn, present * half) : observed
        surplus = surplus * half ** 2 + (observed - caught) * half
        return caught
      })
    }
  },
}

/** Periods where a pulse would most improve the fit, best first: forward selection with a Bonferroni F test. */
export function suggestPulses(season: Season, options: Options): string[] {
  const plain: Options = { ...options, exponents: '1', mortality: options.mortality === 'fit' ? 0 : options.mortality }
  if (season.used.length < 7 || open.objection?.(season, { ...plain, pulses: [] })) return []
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
