import jStat from 'jstat'

const studentQuantiles = new Map<string, number>()

/** The two-sided Student multiplier. It is remembered, because a file of many groups asks for the same few. */
export function studentMultiplier(level: number, degrees: number): number {
  const key = `${level} ${degrees}`
  let value = studentQuantiles.get(key)
  if (value === undefined) {
    value = degrees > 1e6 ? normalMultiplier(level) : jStat.studentt.inv(0.5 + level / 2, degrees)
    studentQuantiles.set(key, value)
  }
  return value
}

const normalQuantile = (probability: number): number => jStat.normal.inv(probability, 0, 1)
export const normalProbability = (score: number): number => jStat.normal.cdf(score, 0, 1)
export const normalMultiplier = (level: number): number => normalQuantile(0.5 + level / 2)

export const betaQuantile = (probability: number, a: number, b: number): number => jStat.beta.inv(probability, a, b)

/** The chance of a chi-square statistic at least this large. */
export function chiSquareTail(statistic: number, degrees: number): number {
  if (statistic <= 0) return 1
  return statistic > 1e5 + 20 * degrees ? 0 : Math.max(0, 1 - jStat.chisquare.cdf(statistic, degrees))
}

/** The chance of an F statistic at least this large. */
export function fisherTail(statistic: number, numerator: number, denominator: number): number {
  if (!(statistic > 0)) return 1
  return jStat.ibeta(denominator / (denominator + numerator * statistic), denominator / 2, numerator / 2)
}

/** The chance of a Student's t at least this far from zero, on either side. */
export const studentTail = (statistic: number, degrees: number): number => fisherTail(statistic ** 2, 1, degrees)

/**
 * ln(n! / (n − k)!) for real n ≥ k. A difference of two log-gammas loses every digit when n is far above k, which is
 * where an upper limit is decided, so Stirling's series is differenced term by term.
 */
export function logFallingFactorial(n: number, k: number): number {
  const high = n + 1
  const low = n - k + 1
  if (low < 30) return jStat.gammaln(high) - jStat.gammaln(low)
  const tail = (x: number): number => 1 / (12 * x) - 1 / (360 * x ** 3)
  return k * Math.log(high) - (low - 0.5) * Math.log1p(-k / high) - k + tail(high) - tail(low)
}
