import type { Random } from '../../../maths/random'
import { clamp, sumOf } from '../../../maths/summaries'
import type { Fit } from '../../fitting/fit'
import { isWholeNumbered, type Season } from '../../season/season'

/**
 * The bootstrap's source of new catches from a closed stock. Each fitted period takes its fitted share of what is then
 * left. That share varies from draw to draw, by as much as gives the dispersion φ of the real catches:
 *
 *     φ = Σ (c − m)² / (m·(1 − share)) / (n − 2)        c is a catch and m its fitted value
 *
 * Counts are therefore beta-binomial, and weights are beta shares. With `binomial`, φ is 1.
 */
export function closedRedraw(season: Season, fit: Fit, binomial: boolean): (random: Random) => number[] {
  const whole = isWholeNumbered(season)
  const fitted = Math.max(fit.n0.estimate ?? 0, season.totalCatch)
  const stock = whole ? Math.round(fitted) : fitted
  const shares = season.periods.map(({ effort, before }, index) =>
    clamp(((fit.expected?.[index] ?? 0) * (effort ?? 0)) / (fitted - before) || 0, 1e-9, 1 - 1e-9),
  )
  const pearson = sumOf(season.periods, ({ used, before, catch: caught }, index) => {
    const mean = shares[index] * (fitted - before)
    return used && shares[index] > 1e-9 && shares[index] < 1 - 1e-9
      ? ((caught ?? 0) - mean) ** 2 / (mean * (1 - shares[index]))
      : 0
  })
  const dispersion = binomial ? 1 : pearson / (season.used.length - 2)
  return (random) => {
    let present = stock
    return season.periods.map((period, index) => {
      // The correlation between animals that gives the dispersion.
      const clumping = Math.min(0.9, whole ? (dispersion - 1) / Math.max(1, present - 1) : dispersion / present)
      const size = 1 / clumping - 1
      const share =
        period.used && clumping > 1e-12
          ? random.beta(shares[index] * size, (1 - shares[index]) * size) || 0
          : shares[index]
      const caught = !period.used
        ? Math.min(present, period.catch ?? 0)
        : whole
          ? random.binomial(present, share)
          : present * share
      present -= caught
      return caught
    })
  }
}
