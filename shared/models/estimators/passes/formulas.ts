// The k-pass removal methods. In the formulas N is the stock, k the passes, T the total and X = Σ(k − i)·cᵢ.
// The whole-number methods compare exact integers, because rounding would move their answer at a tie.
import { studentMultiplier } from '../../../maths/distributions'
import { leastWhole } from '../../../maths/find-root'
import { indices, smallest } from '../../../maths/summaries'
import { message } from '../../../words/message'
import { ENDLESS } from '../../fitting/profile-limits'
import { likeliestStock, moranLikelihood, removalLikelihood, type Passes } from './likelihood'
import { passObjection } from './other-samples'
import { passEstimator } from './pass-estimator'

const asBigInts = ({ count, total, weighted }: Passes): [k: bigint, T: bigint, X: bigint] => [
  BigInt(count),
  BigInt(total),
  BigInt(weighted),
]

export const moran = passEstimator({
  id: 'moran',
  name: 'method.moran',
  use: 'method.moran.use',
  description: 'method.moran.text',
})

export const moranEffort = passEstimator({
  id: 'moran-effort',
  name: 'method.moranEffort',
  use: 'method.moranEffort.use',
  description: 'method.moranEffort.text',
  usesEffort: true,
  parts: { suits: ({ arePasses, hasEffort }) => arePasses && hasEffort },
})

/** Chooses by AIC how many first passes get their own capture probability. At least three passes share the last. */
function ownPassesByAic(passes: Passes): number {
  const scores = indices(passes.count - 2).map((own) => {
    const likelihood = removalLikelihood(own)
    const stock = likeliestStock(likelihood, passes)
    return stock < passes.total * ENDLESS ? own - likelihood(passes, stock) : Infinity
  })
  return scores.indexOf(smallest(scores))
}

export const otis = passEstimator({
  id: 'otis',
  name: 'method.otis',
  use: 'method.otis.use',
  description: 'method.otis.text',
  ownPasses: (passes, { otisK }) => (otisK === null ? ownPassesByAic(passes) : otisK - 1),
  parts: {
    options: ['otisK'],
    fewestPeriods: 3,
    objection(season, { otisK }) {
      const [count, needed] = [season.periods.length, (otisK ?? 1) + 2]
      return passObjection(season) ?? (count < needed ? message('reason.tooFewPeriods', { count, needed }) : null)
    },
  },
})

export const schnute = passEstimator({
  id: 'schnute',
  usualFor: 'survey',
  name: 'method.schnute',
  use: 'method.schnute.use',
  description: 'method.schnute.text',
  ownPasses: () => 1,
  parts: { fewestPeriods: 3 },
})

export const burnham = passEstimator({
  id: 'burnham',
  name: 'method.burnham',
  use: 'method.burnham.use',
  description: 'method.burnham.text',
  stock(passes) {
    const real = likeliestStock(moranLikelihood, passes)
    if (real >= passes.total * ENDLESS) return null
    const below = Math.floor(real)
    return moranLikelihood(passes, below + 1) > moranLikelihood(passes, below) ? below + 1 : below
  },
  multiplier: (level, stock) => studentMultiplier(level, Math.max(1, stock - 1)),
})

export const zippin = passEstimator({
  id: 'zippin',
  usualFor: 'survey',
  name: 'method.zippin',
  use: 'method.zippin.use',
  description: 'method.zippin.text',
  stock(passes) {
    if (passes.weighted <= ((passes.total - 1) * (passes.count - 1)) / 2 - 1) return null
    const [k, T, X] = asBigInts(passes)
    return leastWhole(passes.total, (stock) => {
      const N = BigInt(stock)
      return (2n * N + 1n) * (k * N - X - T) ** k < (2n * (N - T) + 1n) * (k * N - X) ** k
    })
  },
})

/** With the uniform prior, α = β = 1. */
export const carleStrub = passEstimator({
  id: 'carle-strub',
  usualFor: 'survey',
  name: 'method.carleStrub',
  use: 'method.carleStrub.use',
  description: 'method.carleStrub.text',
  stock(passes) {
    const [k, T, X] = asBigInts(passes)
    return leastWhole(passes.total, (stock) => {
      const N = BigInt(stock)
      let above = N + 1n
      let below = N - T + 1n
      for (let rest = 0n; rest < k; rest++) {
        above *= k * N - X - T + 1n + rest
        below *= k * N - X + 2n + rest
      }
      return above < below
    })
  },
})

const seberRoot = ({ total: T, weighted: X }: Passes): number => Math.sqrt(T * T + 6 * X * T - 3 * X * X)

export const seber3 = passEstimator({
  id: 'seber3',
  name: 'method.seber3',
  use: 'method.seber3.use',
  description: 'method.seber3.text',
  passCount: 3,
  stock(passes) {
    const { total: T, weighted: X } = passes
    return X > T ? (6 * X * X - 3 * X * T - T * T + T * seberRoot(passes)) / (18 * (X - T)) : null
  },
  chance: (passes) => (3 * passes.weighted - passes.total - seberRoot(passes)) / (2 * passes.weighted),
})

const twoPassVariance = ({ catches: [first, second] }: Passes): number =>
  ((first * second) ** 2 * (first + second)) / (first - second) ** 4

export const seber2 = passEstimator({
  id: 'seber2',
  name: 'method.seber2',
  use: 'method.seber2.use',
  description: 'method.seber2.text',
  passCount: 2,
  stock: ({ catches: [first, second] }) => (first > second ? first ** 2 / (first - second) : null),
  chance: ({ catches: [first, second] }) => 1 - second / first,
  variance: twoPassVariance,
})

export const robsonRegier = passEstimator({
  id: 'robson-regier',
  name: 'method.robsonRegier',
  use: 'method.robsonRegier.use',
  description: 'method.robsonRegier.text',
  passCount: 2,
  stock: ({ catches: [first, second] }) => (first > second ? (first ** 2 - second) / (first - second) : null),
  chance: ({ catches: [first, second] }) => 1 - second / (first + 1),
  variance: twoPassVariance,
})
