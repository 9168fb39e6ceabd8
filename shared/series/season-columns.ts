import { periodWordIn, roleScore } from '../guessing/header-roles'
import { Refusal } from '../messages/message'
import { groupingColumn } from '../recipe/group-rows'
import { YEAR, type Recipe } from '../recipe/recipe'
import { dayFrom, dayOf, isoDate, isoWeekStart, newYearsDay, seasonLabel, type PeriodUnit } from '../table/calendar'
import { isMissing, numberOf } from '../table/cells'
import { cellAt, columnNamed, encodeColumn, type Column, type Table } from '../table/table'

export const isYearColumn = (name: string): boolean => name === YEAR || roleScore(name, 'year') > 0

/** The first day of a numbered week or month of a year, or null if there is no such period. */
export function dayOfNumbered(year: number, number: number, unit: PeriodUnit): number | null {
  if (!Number.isInteger(year) || year < 1000 || year > 9999 || !Number.isInteger(number) || unit === 'day') return null
  if (unit === 'month') return dayFrom(year, number, 1)
  return number < 1 || number > 53
    ? null
    : unit === 'week'
      ? isoWeekStart(year, number)
      : newYearsDay(year) + 7 * (number - 1)
}

/** Dates made from a year column and a column of week or month numbers. */
function datesFromNumbers(table: Table, years: Column, numbers: Column, unit: PeriodUnit): Column {
  const cells = Array.from(table.lines, (_, row) => {
    if (isMissing(cellAt(numbers, row)) || isMissing(cellAt(years, row))) return ''
    const day = dayOfNumbered(numberOf(cellAt(years, row)), numberOf(cellAt(numbers, row)), unit)
    if (day === null) throw new Refusal('input.seasonNeedsDates')
    return isoDate(day)
  })
  return encodeColumn({ name: numbers.name, type: 'date', unit: '' }, cells)
}

/** The period column and what it is summed by. Seasons with a start need dates, which numbered weeks or months are turned into. */
export function periodColumn(
  table: Table,
  { period, per, by, seasonStart }: Recipe,
): { column: Column | null; per: PeriodUnit | null } {
  const column = period === null ? null : columnNamed(table, period)
  const year = by.find((name) => name !== YEAR && isYearColumn(name))
  if ((seasonStart ?? '01-01') === '01-01' || year === undefined || column?.type === 'date') return { column, per }
  const word = column && periodWordIn(column.name)
  if (!column || !word || word === 'day') throw new Refusal('input.seasonNeedsDates')
  const unit = word === 'week' && per === 'standard-week' ? per : word
  return { column: datesFromNumbers(table, columnNamed(table, year), column, unit), per: unit }
}

/** The columns that make the groups. Where seasons have a start, the year column gives way to each row's season. */
export function groupColumns(table: Table, recipe: Recipe): Column[] {
  const { seasonStart, period } = recipe
  const year = (seasonStart ?? '01-01') === '01-01' ? undefined : recipe.by.find(isYearColumn)
  return recipe.by.map((name) => {
    const column = groupingColumn(table, name, period)
    if (name !== year || seasonStart === null) return column
    const dates = periodColumn(table, recipe).column ?? table.columns.find(({ type }) => type === 'date')
    if (dates?.type !== 'date') throw new Refusal('input.seasonNeedsDates')
    const values = dates.values.map(dayOf).map((day) => (day === null ? '' : seasonLabel(day, seasonStart)))
    return { ...column, type: 'text', values, codes: dates.codes }
  })
}
