import type { Interval, Limits } from '../../maths/interval'
import { ROWS } from '../../reading/recipe/recipe'
import type { PeriodName, Stocks, Units } from '../../reading/series/series'
import { conversion, isWeight, type StockUnit } from '../../table/units'
import type { MessageKey } from '../../words/message'
import type { NumberFormat } from '../../words/number-format'
import type { Translator } from '../../words/translator'
import { cellText, numeric, type TableCell } from './blocks'

/** A language and an analysis' units: all that is needed to put its numbers into words. */
export interface Words {
  t: Translator
  unit: string
  units: Units
  /** The stock is in whole animals. */
  counted: boolean
  /** The job is a stream survey, which has no seasons, stocks or quotas. */
  survey: boolean
  /** A period is a day, so the next one is tomorrow. */
  daily: boolean
  /** Where weights were turned into numbers: what a mean weight is multiplied by to give grams, and tonnes. */
  weighing: { grams: number; tonnes: number } | null
  effortUnit: string
  /** The catch rate's label in the stock's own unit, for exported data. */
  rateLabel: string
  /** The catch rate's label and unit for display, and the factor that converts a rate to that unit. */
  rateAxis: { label: string; unit: string; scale: number }
  periodLabel: string
  /** The heading for an axis or column of periods that are written with `t.period`. */
  periodAxis: string
  /** "1,080 fish". */
  amount: (value: number, format?: NumberFormat) => string
  /** "3 days", in the word that suits the data. */
  periods: (count: number) => string
  /** A period as a reader would name it: its date, where it has one. */
  periodName: (period: PeriodName) => string
  withUnit: (key: MessageKey) => string
  withEffort: (key: MessageKey) => string
  /** "814 to 2,060", or "814 or more". */
  range: (limits: Limits, format?: NumberFormat) => string
  /** An amount as a table cell. Ten animals or more are whole. */
  cell: (value: number | null) => TableCell
  /** The estimate and its two limits as table cells. */
  cells: (interval: Interval, format?: NumberFormat) => TableCell[]
  intervalColumns: (first: string) => string[]
}

const unitName = (t: Translator, unit: StockUnit): string => t(`unit.${unit}`)

export function wordsFor(
  t: Translator,
  { units, arePasses, shape }: Pick<Stocks, 'units' | 'arePasses' | 'shape'>,
): Words {
  const unit = units.named ?? unitName(t, units.stock)
  const isCounted = units.stock === 'fish' || units.stock === 'number'
  const periodLabel = t(arePasses ? 'label.pass' : 'label.period')
  const effortUnit = units.effort === ROWS ? t('unit.rows') : units.effort || periodLabel.toLowerCase()
  const per = (name: string): string =>
    `${name} / ${/^efforts?$/.test(effortUnit) ? t('label.unitOfEffort') : effortUnit}`
  const rateUnit = per(units.ratesInKg ? unitName(t, 'kg') : unit)
  return {
    t,
    unit,
    units,
    counted: isCounted,
    survey: shape !== undefined,
    daily: units.period === 'day',
    weighing:
      units.weight && isWeight(units.weight)
        ? { grams: conversion(units.weight, 'g'), tonnes: conversion(units.weight, 't') }
        : null,
    effortUnit,
    periodLabel,
    rateLabel: `${t('label.rate')} (${per(unit)})`,
    rateAxis: { label: `${t('label.rate')} (${rateUnit})`, unit: rateUnit, scale: units.ratesInKg ? 1000 : 1 },
    periodAxis: units.datedWeeks ? t('label.weekOf') : periodLabel,
    amount(value, format) {
      const counted = units.stock === 'fish' || units.stock === 'number' ? units.stock : null
      const shown = t.number(
        counted && value >= 10 && (format === 'exact' || format === 'measured' || value < 100)
          ? Math.round(value)
          : value,
        format,
      )
      return `${shown}\u00a0${counted && shown === '1' ? t(`unit.one.${counted}`) : unit}`
    },
    periods: (count) => t(`count.${arePasses ? 'pass' : (units.period ?? 'period')}`, { count }),
    periodName: ({ label, day }) => (day === null || units.period === 'month' ? label : t.date(day)),
    withUnit: (key) => `${t(key)} (${unit})`,
    withEffort: (key) => (/^efforts?$/.test(effortUnit) ? t(key) : `${t(key)} (${effortUnit})`),
    range: ({ lower, upper }, format) =>
      upper === null
        ? t('limits.open', { lower: t.number(lower, format) })
        : t('limits.closed', { lower: t.number(lower, format), upper: t.number(upper, format) }),
    cell: (value) => numeric(value !== null && isCounted && value >= 10 && value < 100 ? Math.round(value) : value),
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

/** A clause as a sentence, about one area if there is a name. */
export const inArea = (t: Translator, area: string, clause: string): string =>
  area ? t('advice.inArea', { area, clause }) : `${clause[0].toUpperCase()}${clause.slice(1)}.`

/** A chance as a whole percentage, or as "under 1%" or "over 99%", since the tails are not known more closely. */
export const chanceCell = (t: Translator, chance: number): TableCell =>
  chance < 0.01
    ? t('chance.tiny')
    : chance > 0.99
      ? t('chance.huge')
      : numeric(Math.round(chance * 100) / 100, 'percent')

export const chanceText = (t: Translator, chance: number): string => cellText(t, chanceCell(t, chance))
