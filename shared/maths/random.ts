import { randomBeta, randomBinomial, randomGamma, randomNormal, randomPoisson } from 'd3-random'
import { mersenne } from 'pure-rand/generator/mersenne'

export interface Random {
  uniform: () => number
  normal: () => number
  binomial: (trials: number, chance: number) => number
  beta: (a: number, b: number) => number
  /** A negative binomial count, with variance μ + μ²/size. An infinite size gives Poisson's. */
  count: (mean: number, size: number) => number
  /** A positive factor with mean 1 and this coefficient of variation. */
  lognormal: (variation: number) => number
}

/** The same seed gives the same draws on every machine. */
export function seededRandom(seed: number): Random {
  const generator = mersenne(seed)
  const uniform = (): number => ((generator.next() >>> 0) + 0.5) / 2 ** 32
  const normal = randomNormal.source(uniform)()
  const binomial = randomBinomial.source(uniform)
  const beta = randomBeta.source(uniform)
  const [gamma, poisson] = [randomGamma.source(uniform), randomPoisson.source(uniform)]
  return {
    uniform,
    normal,
    binomial: (trials, chance) => (trials < 1 ? 0 : binomial(trials, chance)()),
    beta: (a, b) => beta(a, b)(),
    count: (mean, size) => poisson(size === Infinity ? mean : gamma(size, mean / size)())(),
    lognormal(variation) {
      const variance = Math.log1p(variation ** 2)
      return variation === 0 ? 1 : Math.exp(Math.sqrt(variance) * normal() - variance / 2)
    },
  }
}
