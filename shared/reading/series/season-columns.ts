import {
  dayFrom,
  dayOf,
  isoDate,
  isoWeekStart,
  newYearsDay,
  seasonLabel,
  spanOf,
  yearOf,
  type PeriodUnit,
} from '../../table/calendar'
import { isMissing, isNumber, numberOf } from '../../table/cells'
import { monthNumber } from '../../table/parse-date'
import { columnNamed, type Column, type Table } from '../../table/table'
import { Refusal } from '../../words/message'
import { combinations, groupingColumn } from '../recipe/group-rows'
import { YEAR, type Recipe } from '../recipe/recipe'
import { isSeasonColumn } from '../recipe/recipe-columns'
import { holding, holds, periodUnitOf } from '../recipe/roles'

/** The first day of a numbered week or month of a year, or null if there is no such period. Week 0 is the one before week 1. */
export function dayOfNumbered(year: number, number: number, unit: PeriodUnit): number | null {
  if (!Number.isInteger(year) || year < 1000 || year > 9999 || !Number.isInteger(number) || unit === 'day') return null
  if (unit === 'month') return dayFrom(year, number, 1)
  if (number < 0 || number > 53) return null
  return unit === 'week' ? isoWeekStart(year, number) : newYearsDay(year) + 7 * (number - 1)
}

const numberIn = (cell: string): number =>
  isNumber(cell) ? Number(cell) : monthNumber(cell) || Number(/^\D*(\d+)$/.exec(cell)?.[1])

/** Dates made from a year column and a column of weeks or months. Null if some row has no such period. */
function datesFromNumbers(table: Table, years: Column, numbers: Column, unit: PeriodUnit): Column | null {
  const pairs = combinations([years, numbers])
  const codes = table.lines.map((_, row) => pairs.of(row))
  const days = pairs.labels.map(([year, number]) =>
    isMissing(year) || isMissing(number) ? undefined : dayOfNumbered(numberOf(year), numberIn(number), unit),
  )
  if (days.includes(null)) return null
  const values = days.map((day) => (typeof day === 'number' ? isoDate(day) : ''))
  return { name: numbers.name, type: 'date', unit: '', codes, values }
}

/** Turns labels such as 2022-W49 or "Dec 2022" into dates. Null for other labels, and for numbered ones that are all of one year. */
function datesFromLabels(column: Column): { column: Column; per: PeriodUnit } | null {
  if (column.type !== 'text' || column.values.length > 5000) return null
  const labels = column.values.map((cell) => {
    const [, word = '', year] = /^(\p{L}+)\.?[ -]+(?:de )?(\d{4})$/u.exec(cell) ?? []
    return monthNumber(word) ? `${year}-${String(monthNumber(word)).padStart(2, '0')}` : cell
  })
  const filled = labels.filter((label) => !isMissing(label))
  const numbered =
    labels.every((label, code) => label === column.values[code]) &&
    new Set(filled.map((label) => label.slice(0, 4))).size < 2
  if (numbered || !filled.every((label) => (spanOf(label)?.days ?? 0) > 1)) return null
  const values = labels.map((label) => (isMissing(label) ? '' : isoDate(spanOf(label)?.day ?? 0)))
  return {
    column: { ...column, type: 'date', values },
    per: /SW/i.test(filled[0]) ? 'standard-week' : /W/i.test(filled[0]) ? 'week' : 'month',
  }
}

/** Whether the weeks or months at the end of one year are followed by those at the start of the next. */
function runsThroughNewYear({ values }: Column): boolean {
  const days = values.flatMap((cell) => dayOf(cell) ?? []).sort((a, b) => a - b)
  return days.some((day, at) => at > 0 && yearOf(day + 3) > yearOf(days[at - 1] + 3) && day - days[at - 1] <= 35)
}

/** Whether a label stays the same where the weeks or months start again at New Year. */
export function wrapsWithin(labels: Column, numbers: Column, cycle: number): boolean {
  const values = numbers.values.map(numberIn)
  return numbers.codes.some(
    (code, row) =>
      row > 0 &&
      labels.codes[row] === labels.codes[row - 1] &&
      values[numbers.codes[row - 1]] >= 0.9 * cycle &&
      values[code] <= 0.1 * cycle &&
      values[numbers.codes[row + 1]] <= 0.2 * cycle &&
      values[numbers.codes[row - 2]] >= 0.8 * cycle,
  )
}

/** Whether a column names seasons, rather than calendar years. */
const namesSeason = (years: Column, numbers: Column, cycle: number): boolean =>
  !years.values.every((cell) => isMissing(cell) || /^\d{4}$/.test(cell)) || wrapsWithin(years, numbers, cycle)

/** The kind of week or month that a column numbers or names, if it does. */
function numberedUnit(recipe: Recipe, { name, type, values }: Column): PeriodUnit | null {
  const unit = periodUnitOf(recipe, name)
  if (unit === undefined) return type === 'text' && monthNumber(values.find(Boolean) ?? '') ? 'month' : null
  return unit === 'day' ? null : unit === 'week' && recipe.per === 'standard-week' ? recipe.per : unit
}

export interface PeriodColumn {
  column: Column | null
  per: PeriodUnit | null
  /** Its weeks or months have no year to order them, so they may run through New Year. */
  cyclic?: 'week' | 'month'
}

/**
 * The period column and what it is summed by. Weeks or months with a year become dates where they run through New Year,
 * or where seasons have a start.
 */
export function periodColumn(table: Table, recipe: Recipe): PeriodColumn {
  const { period, per, by, seasonStart } = recipe
  const column = period === null ? null : columnNamed(table, period)
  if (column?.type === 'date') return { column, per }
  const labelled = column && per === null ? datesFromLabels(column) : null
  if (labelled) return labelled
  const grouped = by.find((name) => name !== YEAR && holds(recipe, name, 'season'))
  const seasons = grouped === undefined ? holding(recipe, table.columns, 'season') : [columnNamed(table, grouped)]
  const years = seasons.find((other) => grouped !== undefined || other !== column)
  const unit = column && numberedUnit(recipe, column)
  const dates = column && years && unit ? datesFromNumbers(table, years, column, unit) : null
  if ((seasonStart ?? '01-01') !== '01-01' && grouped !== undefined) {
    if (!dates) throw new Refusal('input.seasonNeedsDates')
    return { column: dates, per: unit }
  }
  if (!column || !unit) return { column, per }
  if (!years || new Set(years.codes).size === 1 || namesSeason(years, column, unit === 'month' ? 12 : 52))
    return { column, per, cyclic: unit === 'month' ? unit : 'week' }
  return dates && grouped === undefined && runsThroughNewYear(dates) ? { column: dates, per: unit } : { column, per }
}

/** The columns that make the groups. Where seasons have a start, the year column gives way to each row's season. */
export function groupColumns(table: Table, recipe: Recipe): Column[] {
  const { seasonStart, period } = recipe
  const year = (seasonStart ?? '01-01') === '01-01' ? undefined : recipe.by.find((name) => isSeasonColumn(recipe, name))
  return recipe.by.map((name) => {
    const column = groupingColumn(table, name, period)
    if (name !== year || seasonStart === null) return column
    const dates = periodColumn(table, recipe).column ?? table.columns.find(({ type }) => type === 'date')
    if (dates?.type !== 'date') throw new Refusal('input.seasonNeedsDates')
    const values = dates.values.map(dayOf).map((day) => (day === null ? '' : seasonLabel(day, seasonStart)))
    return { ...column, type: 'text', values, codes: dates.codes }
  })
}
