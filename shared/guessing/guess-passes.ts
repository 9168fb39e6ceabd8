import { groupBy } from '../numerics/group-by'
import { largest, sumOf } from '../numerics/summaries'
import { isMissing, isNumber, numberOf } from '../table/cells'
import {
  anyWord,
  LAST_PASS,
  MAYBE_LABEL,
  MAYBE_PASS,
  MEASURE,
  NO_ONE_SPECIES,
  NUMBERED_EFFORT,
  PASS_LABEL,
  PASS_MARK,
  SURE_PASS,
  TIME_SPENT,
  TIME_WORD,
} from '../table/lexicon'
import { ordinalNumber, romanNumber, withDigits } from '../table/ordinals'
import type { Column } from '../table/table'
import { isWeight } from '../table/units'
import { hasRole, isPassCountHeader, isPassHeader, passNumber, periodWordIn, roleScore } from './header-roles'
import { headerWords } from './header-words'

/** A removal experiment seldom has more passes than this. */
const MOST_PASSES = 12
const MOST_PASS_COLUMNS = 30
const SAMPLED_ROWS = 50_000

const amountsOf = ({ values }: Column): number[] => values.map((cell) => numberOf(cell) || 0)

function totalOf(column: Column): number {
  const amounts = amountsOf(column)
  return column.codes.subarray(0, SAMPLED_ROWS).reduce((total, code) => total + amounts[code], 0)
}

/** Removal catches fall from pass to pass. A row number, a month or an age class need not. */
const fallsAway = (totals: readonly number[]): boolean =>
  totals[0] > 0 && totals[1] < 0.85 * totals[0] && totals[totals.length - 1] <= totals[1]

/** Sets of number columns whose headers differ only in a number that runs 1, 2, 3…, with the words that they share. */
function numberedSets(columns: readonly Column[]): { stem: string; set: Column[] }[] {
  const numbered = columns.flatMap((column) => {
    const [, before, digits, after] =
      /^(\D*)(\d\d?)(\D*)$/.exec(withDigits(column.name.replace(/[([].*[)\]]/, ''))) ?? []
    // A column with a bad cell is still taken, so that the cell is named.
    return digits && (column.type === 'number' || (column.type === 'text' && column.values.some(isNumber)))
      ? [{ column, number: Number(digits), stem: `${before} ${after.replace(/^(st|nd|rd|th)\b/, '')}`.trim() }]
      : []
  })
  return [...groupBy(numbered, ({ stem }) => stem)].flatMap(([stem, members]) => {
    const ordered = members.toSorted((a, b) => a.number - b.number)
    return ordered.length >= 2 && ordered.every(({ number }, at) => number === at + 1)
      ? [{ stem, set: ordered.map(({ column }) => column) }]
      : []
  })
}

/** The columns of passes parted by species or age, each with the name that its headers share. */
export function passSets(columns: readonly Column[]): { name: string; set: Column[] }[] {
  const sets = numberedSets(columns)
  if (sumOf(sets, ({ set }) => set.length) < columns.length) return []
  return sets.map(({ set }) => ({
    name:
      set[0].name
        .replace(PASS_MARK.test(set[0].name) ? PASS_MARK : /\d+/, ' ')
        .replace(/[\s_.-]+/g, ' ')
        .trim() || set[0].name,
    set,
  }))
}

/** Passes across columns: known by their headers, or else as a numbered set of columns whose totals fall. */
export function guessPassesAcross(columns: readonly Column[]): string[] {
  const named = columns
    .filter(({ name }) => passNumber(name) !== null)
    .sort((a, b) => (passNumber(a.name) ?? 0) - (passNumber(b.name) ?? 0))
  // "Catch 1" and "Catch 2" down a column of weeks are two fleets or gears.
  const timed =
    columns.some(({ name, type }) => type !== 'date' && periodWordIn(name) !== undefined) &&
    !columns.some(({ name }) => hasRole(name, 'site', 'visit'))
  const arePasses = ({ name }: Column): boolean => !timed || !hasRole(name, 'catch')
  if (named.length >= 2 && named.every((column, index) => passNumber(column.name) === index + 1 && arePasses(column)))
    return [...named, ...columns.filter(({ name }) => LAST_PASS.test(headerWords(name)))].map(({ name }) => name)
  const sets = numberedSets(columns).filter(
    ({ stem, set }) =>
      !timed &&
      set.length <= MOST_PASS_COLUMNS &&
      !hasRole(stem, 'effort', 'vessel', 'site', 'class', 'species') &&
      !MEASURE.test(stem) &&
      !TIME_WORD.test(stem),
  )
  const arePassSet = ({ stem, set }: (typeof sets)[number]): boolean =>
    anyWord(SURE_PASS).test(stem) || (stem === '' && set.length <= 6) || fallsAway(set.map(totalOf))
  const isWeighed = ({ stem, set }: (typeof sets)[number]): boolean =>
    roleScore(stem, 'catch') === 2 || isWeight(set[0].unit)
  const found = sets.find((one) => arePassSet(one) && !isWeighed(one)) ?? sets.find(arePassSet)
  // Each species or age may have its own columns, as in Trout_R1 and Salmon_R1.
  const isFellow = (one: (typeof sets)[number]): boolean =>
    one === found ||
    (one.set.length === found?.set.length &&
      !isWeighed(one) &&
      !isWeighed(found) &&
      !NO_ONE_SPECIES.test(one.stem) &&
      (arePassSet(one) || PASS_MARK.test(one.set[0].name)))
  return sets.filter(isFellow).flatMap(({ set }) => set.map(({ name }) => name))
}

/** An effort column for each pass, such as secs1, secs2 and secs3. */
export const guessPassEfforts = (columns: readonly Column[], passes: readonly string[], count: number): string[] =>
  numberedSets(columns.filter(({ name }) => !passes.includes(name)))
    .find(({ stem, set }) => set.length === count && (hasRole(stem, 'effort') || TIME_SPENT.test(stem)))
    ?.set.map(({ name }) => name) ?? []

/** The column that says how many passes each sample had. */
export const guessPassCount = (columns: readonly Column[]): Column | undefined =>
  columns.find(
    ({ name, type, values }) =>
      type === 'number' &&
      isPassCountHeader(name) &&
      values.every((cell) => isMissing(cell) || (/^\d+$/.test(cell) && Number(cell) <= 30)),
  )

/** Whether a column's own cells say "Pass 1" and "Pass 2", under whatever header. "3 pass" alone names a method. */
function namesPasses({ type, values }: Column): boolean {
  if (type !== 'text' || values.length > 3 * MOST_PASSES) return false
  const labels = values.map(withDigits).filter((label) => PASS_LABEL.test(label))
  const numbers = labels.map((label) => /\d+/.exec(label)?.[0])
  return (
    numbers.includes('1') &&
    numbers.includes('2') &&
    (labels.some((label) => /\d$/.test(label)) || labels.length === values.length)
  )
}

/**
 * The column of each row's pass. A clear header is enough. Otherwise its values must run 1, 2, 3… with fewer animals at each,
 * and a header that gives no hint at all counts only where nothing else could be the period.
 */
export function guessPassColumn(
  columns: readonly Column[],
  counts: Column | undefined,
  hasOtherPeriod: boolean,
): Column | undefined {
  const clear = columns
    .filter(({ name, type }) => type !== 'date' && isPassHeader(name))
    .sort((a, b) => roleScore(b.name, 'period') - roleScore(a.name, 'period'))
  if (clear.length > 0) return clear[0]
  const labelled = columns.find(namesPasses)
  if (labelled) return labelled
  if (columns.some(({ name }) => hasRole(name, 'vessel')) || isWeight(counts?.unit ?? '')) return undefined
  const weights = counts && amountsOf(counts)
  const runsLikePasses = (column: Column): boolean => {
    const numbers = column.values
      .map((cell) => cell.replace(MAYBE_LABEL, ''))
      .map((cell) =>
        isMissing(cell) ? 0 : isNumber(cell) ? numberOf(cell) : romanNumber(cell) || ordinalNumber(cell) || NaN,
      )
    const last = largest(numbers)
    if (!(last >= 2 && last <= MOST_PASSES) || !numbers.every((number) => Number.isInteger(number) && number >= 0))
      return false
    const totals = new Array<number>(last + 1).fill(0)
    column.codes
      .subarray(0, SAMPLED_ROWS)
      .forEach((code, row) => (totals[numbers[code]] += weights ? weights[counts.codes[row]] : 1))
    return totals[0] < 0.2 * totals[1] && fallsAway(totals.slice(1))
  }
  const candidates = columns.filter(
    (column) =>
      column !== counts && column.type !== 'date' && !isPassCountHeader(column.name) && runsLikePasses(column),
  )
  const hinted = candidates.find(
    ({ name }) => anyWord(MAYBE_PASS).test(headerWords(name)) || NUMBERED_EFFORT.test(headerWords(name)),
  )
  const unnamed = candidates.filter(
    ({ name }) =>
      !hasRole(name, 'period', 'catch', 'effort', 'site', 'class', 'species', 'segment', 'trip') &&
      !MEASURE.test(headerWords(name)),
  )
  return hinted ?? (!hasOtherPeriod && unnamed.length === 1 ? unnamed[0] : undefined)
}

/** Columns of effort that are numbered by pass. */
export const effortsAcross = (columns: readonly Column[]): Column[] =>
  numberedSets(columns).find(
    ({ stem, set }) => set.length > 1 && (roleScore(stem, 'effort') > 0 || TIME_WORD.test(stem)),
  )?.set ?? []
