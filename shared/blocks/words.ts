import type { MessageKey } from '../messages/message'
import type { NumberFormat } from '../messages/number-format'
import type { Translator } from '../messages/translator'
import type { Interval, Limits } from '../numerics/interval'
import { ROWS } from '../recipe/recipe'
import type { Stocks } from '../series/series'
import type { StockUnit } from '../table/units'
import { numeric, type TableCell } from './blocks'

/** A language and an analysis' units: all that is needed to put its numbers into words. */
export interface Words {
  t: Translator
  unit: string
  effortUnit: string
  rateLabel: string
  periodLabel: string
  /** "1,080 fish". */
  amount: (value: number, format?: NumberFormat) => string
  withUnit: (key: MessageKey) => string
  withEffort: (key: MessageKey) => string
  /** "814 to 2,060", or "814 or more". */
  range: (limits: Limits, format?: NumberFormat) => string
  /** The estimate and its two limits as table cells. */
  cells: (interval: Interval, format?: NumberFormat) => TableCell[]
  intervalColumns: (first: string) => string[]
}

const unitName = (t: Translator, unit: StockUnit): string => t(`unit.${unit}`)

export function wordsFor(t: Translator, { units, arePasses }: Pick<Stocks, 'units' | 'arePasses'>): Words {
  const unit = unitName(t, units.stock)
  const periodLabel = t(arePasses ? 'label.pass' : 'label.period')
  const effortUnit = units.effort === ROWS ? t('unit.rows') : units.effort || periodLabel.toLowerCase()
  return {
    t,
    unit,
    effortUnit,
    periodLabel,
    rateLabel: /^efforts?$/.test(effortUnit)
      ? t('label.ratePerUnit', { unit })
      : t('label.rateIn', { unit, effort: effortUnit }),
    amount(value, format) {
      const counted = units.stock === 'fish' || units.stock === 'number' ? units.stock : null
      const shown = t.number(
        counted && value >= 10 && (format === 'exact' || value < 100) ? Math.round(value) : value,
        format,
      )
      return `${shown}\u00a0${counted && shown === '1' ? t(`unit.one.${counted}`) : unit}`
    },
    withUnit: (key) => `${t(key)} (${unit})`,
    withEffort: (key) => (/^efforts?$/.test(effortUnit) ? t(key) : `${t(key)} (${effortUnit})`),
    range: ({ lower, upper }, format) =>
      upper === null
        ? t('limits.open', { lower: t.number(lower, format) })
        : t('limits.closed', { lower: t.number(lower, format), upper: t.number(upper, format) }),
    cells: ({ estimate, lower, upper }, format) => [
      numeric(estimate, format),
      numeric(lower, format),
      upper === null ? t('limits.none') : numeric(upper, format),
    ],
    intervalColumns: (first) => [first, t('label.lower'), t('label.upper')],
  }
}

export const plainWords = (t: Translator, stock: StockUnit = 'unknown'): Words =>
  wordsFor(t, { units: { stock, effort: '' }, arePasses: false })
