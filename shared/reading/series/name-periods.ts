import { differences, indices, largest } from '../../maths/summaries'
import { calendarPeriod, dayFrom, dayOf, type PeriodUnit } from '../../table/calendar'
import { cellRefusal, isMissing, isNumber } from '../../table/cells'
import { ordinalNumber, romanNumber, withDigits, withoutSuffix } from '../../table/ordinals'
import { monthNumber } from '../../table/parse-date'
import { fold, type Column, type Table } from '../../table/table'
import { Refusal } from '../../words/message'
import type { PeriodName, Scale } from './series'

export interface PeriodNames {
  scale: Scale
  /** Undefined where the row names no period. Rows of one period share one object. */
  of: (row: number) => PeriodName | undefined
}

const isNumbered = (label: string): boolean => isNumber(label) || ordinalNumber(label) > 0
const isMonthName = (label: string): boolean => /^\p{L}+\.?$/u.test(label) && monthNumber(label) > 0

/**
 * The place in time of each week or month number, for a season that may run through New Year. The season starts
 * after the longest pause or, if it has none, where the file starts.
 */
function cyclicSteps(numbers: number[], months: boolean): number[] {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b)
  const [first, last] = [sorted[0], sorted[sorted.length - 1]]
  const cycle = months ? 12 : Math.max(52, last) + Number(first === 0)
  const overNewYear = cycle - last + first
  if (first < Number(months) || last > (months ? 12 : 53) || overNewYear > (months ? 2 : 4)) return numbers
  const pauses = differences(sorted)
  const falls = numbers.filter((number, at) => number < numbers[at - 1])
  const inFile =
    falls.length === 1 && falls[0] === first && numbers[numbers.length - 1] < numbers[0] ? numbers[0] : first
  const start = largest(pauses) > overNewYear + 1 ? sorted[pauses.indexOf(largest(pauses)) + 1] : inFile
  return numbers.map((number) => (number < start ? number + cycle : number))
}

/** The number in each label, if the labels differ in nothing else. Dates with no year do not count. */
function labelNumbers(labels: string[]): number[] | null {
  if (labels.every(isNumbered)) return labels.map((label) => (isNumber(label) ? Number(label) : ordinalNumber(label)))
  if (labels.every(isMonthName)) return labels.map(monthNumber)
  const roman = labels.map((label) => romanNumber(label.split(' ').at(-1) ?? ''))
  if (roman.includes(2) && !roman.includes(0)) return roman
  const words = labels.map((label) => withoutSuffix(withDigits(label)))
  // “Set 3” is a haul, although “3 set” is a day of September in Portuguese.
  const namesMonth = (text: string): boolean => !/^set\b/.test(text) && (text.match(/\p{L}+/gu) ?? []).some(monthNumber)
  if (labels.every((label, at) => /^\d\d?[-/.]\d\d?\.?$/.test(label) || namesMonth(words[at]))) return null
  if (new Set(words.map((text) => text.replace(/\d+/g, '#').replaceAll(' ', ''))).size > 1) return null
  const numbers = words.map((text) => (text.match(/\d+/g) ?? []).map(Number))
  const varying = indices(numbers[0].length).filter((at) => numbers.some((own) => own[at] !== numbers[0][at]))
  const place = varying[0] ?? numbers[0].length - 1
  return varying.length > 1 || place < 0 ? null : numbers.map((own) => own[place])
}

/** The days of dates that have no year, such as "5 Aug", as if in a leap year. Null for other labels. */
export function yearlessDays(labels: readonly string[]): number[] | null {
  const days = labels.map((label) => {
    const [, before, word = '', after] = /^(\d\d?)?\W*(\p{L}+)\W*(\d\d?)?$/u.exec(label) ?? []
    return Boolean(before) === Boolean(after) ? null : dayFrom(2000, monthNumber(word), Number(before || after))
  })
  return days.every((day) => day !== null) ? days : null
}

/** The order in time of dates that have no year. Null for other labels, and where the file already has that order. */
function yearlessOrder(labels: string[]): number[] | null {
  const days = yearlessDays(labels)
  if (!days) return null
  const daysBetween = (start: number, day: number): number => (day - start + 366) % 366
  const since = (start: number): number[] => days.map((day) => daysBetween(start, day))
  if (days.length < 3 || differences(since(days[0])).every((gap) => gap > 0)) return null
  // The season starts after the longest pause.
  const sorted = days.toSorted((a, b) => a - b)
  const pauses = sorted.map((day, at) => daysBetween(sorted.at(at - 1) ?? 0, day))
  return since(sorted[pauses.indexOf(largest(pauses))])
}

/** Makes the names of one period, such as "Day 3" and "day 03", into one object. */
function shareByKey(names: (PeriodName | undefined)[]): (PeriodName | undefined)[] {
  const known = new Map<string | number, PeriodName>()
  return names.map((name) => {
    if (!name) return undefined
    const key = name.step ?? fold(name.label)
    if (!known.has(key)) known.set(key, name)
    return known.get(key)
  })
}

function datedPeriods(table: Table, column: Column, unit: PeriodUnit): PeriodNames {
  const names = shareByKey(
    column.values.map(dayOf).map((day) => (day === null ? undefined : calendarPeriod(day, unit))),
  )
  return {
    scale: unit,
    of(row) {
      const name = names[column.codes[row]]
      if (!name && !isMissing(column.values[column.codes[row]])) throw cellRefusal(table, column, row, 'cell.notDate')
      return name
    },
  }
}

/** Says which period each of these rows belongs to. With no period column, each row is its own. */
export function namePeriods(
  table: Table,
  column: Column | null,
  per: PeriodUnit | null,
  rows: Uint32Array,
  cyclic?: 'week' | 'month',
): PeriodNames | null {
  if (column?.type === 'date') return datedPeriods(table, column, per ?? 'day')
  if (per)
    throw column ? new Refusal('input.perNeedsDates', { column: column.name }) : new Refusal('input.perNeedsPeriod')
  if (!column) return null
  const inUse = new Set<number>()
  for (const row of rows) {
    const code = column.codes[row]
    if (inUse.has(code) || isMissing(column.values[code])) continue
    if (column.type === 'number' && !isNumbered(column.values[code]))
      throw cellRefusal(table, column, row, 'cell.notNumber')
    inUse.add(code)
  }
  const codes = [...inUse]
  const numbers = labelNumbers(codes.map((code) => column.values[code]))
  const steps = numbers && cyclic ? cyclicSteps(numbers, cyclic === 'month') : numbers
  const order = numbers ? null : yearlessOrder(codes.map((code) => column.values[code]))
  const names = new Array<PeriodName | undefined>(column.values.length)
  codes.forEach((code, index) => {
    const number = numbers?.[index] ?? null
    names[code] = { label: column.values[code], number, step: steps?.[index] ?? null, day: null, order: order?.[index] }
  })
  const shared = shareByKey(names)
  return { scale: numbers ? 'number' : 'file', of: (row) => shared[column.codes[row]] }
}
