// What the words of a header suggest: an amount, a label, a duration, a period or a season.
import {
  DURATION,
  EITHER_END,
  END,
  OTHER_LABEL,
  PERIOD_WORDS,
  REMARKS_HEADER,
  START,
  SURE_MOMENT,
  TIME_OF_DAY,
} from '../../table/lexicon'
import { monthNumber } from '../../table/parse-date'
import { parseClock } from '../../table/parse-quantity'
import { fold, wordsOf } from '../../table/table'
import { hasRole, passNumber, roleScore } from '../guessing/header-roles'
import { isDate } from './cell-kinds'
import type { RawCell } from './grid'

/** A header of catch, effort, a pass or one period: figures that can be added up. */
export const namesAmount = (name: string): boolean =>
  roleScore(name, 'catch') > 1 ||
  roleScore(name, 'effort') > 1 ||
  passNumber(name) !== null ||
  (/\d/.test(name) && periodOfHeader(name) !== null) ||
  (!namesRole(name) && hasRole(name, 'catch', 'effort'))

const namesRole = (name: string): boolean =>
  hasRole(name, 'period', 'year', 'site', 'segment', 'vessel', 'trip', 'species') || OTHER_LABEL.test(wordsOf(name))

/** A header of labels that tell the rows apart: periods, places, vessels or species. */
export const namesLabel = (name: string): boolean => namesRole(name) && !namesAmount(name) && !namesRemark(name)

export const namesRemark = (name: string): boolean => REMARKS_HEADER.test(wordsOf(name))

/** A header of figures that are never added up, such as a depth, a length or a rate. */
export const namesMeasurement = (name: string): boolean =>
  !namesAmount(name) && roleScore(`catch ${name}`, 'catch') === 0

export const namesStartOrEnd = (name: string): boolean =>
  [START, END, EITHER_END].some((words) => words.test(wordsOf(name)))

/** Whether h:mm under this header is a length of time. A bare "Time" or "Heure" is a time of day, unless it passes 24:00. */
export function namesDuration(name: string, sample: RawCell[]): boolean {
  const words = wordsOf(name)
  if (sample.some((cell) => (parseClock(String(cell)) ?? 0) > 24)) return true
  if (sample.some((cell) => /\d ?[ap]\.? ?m\.?$/i.test(String(cell)))) return false
  const outside = name.replace(/[([].*[)\]]/, '')
  if (SURE_MOMENT.test(words)) return false
  return (
    DURATION.test(namesStartOrEnd(outside) ? wordsOf(outside) : words) ||
    (hasRole(name, 'effort') && !namesStartOrEnd(outside) && !TIME_OF_DAY.test(words))
  )
}

/** A year or a season within a name: 2021, 2021-22 or 2021/2022. */
const SEASON = /(?<!\d)(19|20)\d\d([-–_/](\d\d){1,2})?(?!\d)/

/** The season that a name holds, as 2021 or 2021/22, and the rest of the name. The season is empty if it has none. */
export const splitSeason = (name: string): { season: string; rest: string } => ({
  season: SEASON.exec(name)?.[0].replace(/[-–_]/, '/') ?? '',
  rest: name
    .replace(SEASON, '')
    .replace(/\(\s*\)/, '')
    .replace(/^[\s_-]+|[\s_-]+$/g, '')
    .replace(/\s+/g, ' '),
})

export function isSeason(cell: RawCell): boolean {
  const { season, rest } = splitSeason(String(cell))
  return season !== '' && rest === ''
}

/** The years in titles such as "Season 2021" or "North 2021", and the rest of each where that differs. Months stay as they are. */
export function titleParts(titles: string[], headers: string[]): { name: string; cells: string[] }[] {
  const years = titles.map((title) => splitSeason(title).season)
  const rests = titles.map((title) => splitSeason(title).rest)
  const kinds = new Set(rests.map(fold)).size
  if (years.includes('') || new Set(years).size < 2 || kinds === titles.length || rests.some(monthNumber)) return []
  return [
    ...(headers.some((name) => hasRole(name, 'year')) ? [] : [{ name: 'Year', cells: years }]),
    ...(kinds > 1 && !rests.includes('') ? [{ name: 'Area', cells: rests }] : []),
  ]
}

export type PeriodKind = keyof typeof PERIOD_WORDS | 'Date' | 'number'

export const periodWord = (word: string): PeriodKind | undefined =>
  (Object.keys(PERIOD_WORDS) as (keyof typeof PERIOD_WORDS)[]).find((kind) => PERIOD_WORDS[kind].test(word))

/** The period that a header cell names, as "Week 3", "2024-06-01", "June" or a bare number do, and its label. */
export function periodOfHeader(cell: RawCell): { kind: PeriodKind; label: string } | null {
  const label = String(cell)
  if (/^\d{1,3}$/.test(label)) return { kind: 'number', label }
  if (isDate(label)) return { kind: 'Date', label }
  if (/^\d{4}-W\d\d$/i.test(label)) return { kind: 'Week', label }
  if (/^\d{4}-(0[1-9]|1[0-2])$/.test(label)) return { kind: 'Month', label }
  if (/^\d\d?\/\d\d?$/.test(label)) return { kind: 'Day', label }
  const words = wordsOf(label)
  const [, word, number] = /^(\p{L}+) ?(\d{1,3})$/u.exec(words) ?? []
  const kind = word ? periodWord(word) : undefined
  if (kind) return { kind, label: String(Number(number)) }
  // "Set 1" is a set of the gear, though "set" is also a Portuguese September.
  if (word === 'set' && number.length === 1) return null
  const [, day, month] = /^(?:(\d\d?) (?:de )?)?(\p{L}+)(?: (?:de )?\d{1,4})?$/u.exec(words) ?? []
  // "Jun 23" may be a day or a month.
  return month && monthNumber(month) > 0
    ? { kind: day ? 'Day' : / \d\d?$/.test(words) ? 'Period' : 'Month', label }
    : null
}

/** The longest run of neighbouring cells that name different periods of one kind. Bare numbers must count up. */
export function periodRun(cells: readonly RawCell[], fewest = 3): number[] {
  const periods = cells.map(periodOfHeader)
  // After "Week" or "Day", the numbers may skip those that were not fished.
  const skips = periods[1]?.kind === 'number' && periodWord(wordsOf(String(cells[0]))) !== undefined
  let [best, run]: number[][] = [[], []]
  periods.forEach((period, column) => {
    const before = periods[column - 1]
    const counts = (from: number, to: number): boolean =>
      to === from + 1 || (skips && to > from) || (to === 1 && (from === 12 || from >= 52))
    const follows =
      period &&
      before?.kind === period.kind &&
      (period.kind === 'number' ? counts(Number(before.label), Number(period.label)) : before.label !== period.label)
    if (follows) run.push(column)
    else run = period ? [column] : []
    if (run.length > best.length) best = run
  })
  return best.length >= fewest ? best : []
}
