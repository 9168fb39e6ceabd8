import { mapInterval, type Interval } from '../../maths/interval'
import type { AdviceSettings } from './settings'

export interface Density {
  /** The stock, scaled up to all species. */
  total: Interval
  perArea: Interval | null
  perLength: Interval | null
  /** Kilograms. */
  biomass: Interval | null
}

/** Polovina's (1986) scaling of a stock to the whole community, and to the size of its grounds. */
export function densityOf(
  stock: Interval,
  { catchShare, area, contour, meanWeight }: Pick<AdviceSettings, 'catchShare' | 'area' | 'contour' | 'meanWeight'>,
): Density {
  const total = mapInterval(stock, (value) => value / (catchShare ?? 1))
  const times = (factor: number | null): Interval | null =>
    factor === null ? null : mapInterval(total, (value) => value * factor)
  return {
    total,
    perArea: times(area && 1 / area),
    perLength: times(contour && 1 / contour),
    biomass: times(meanWeight),
  }
}
