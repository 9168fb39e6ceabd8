import { groupBy } from '../../maths/group-by'
import { largest, sumOf } from '../../maths/summaries'
import { isMissing, isNumber, numberOf } from '../../table/cells'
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
} from '../../table/lexicon'
import { ordinalNumber, romanNumber, withDigits } from '../../table/ordinals'
import { cellAt, holdsNumbers, type Column } from '../../table/table'
import { isWeight } from '../../table/units'
import {
  bestColumn,
  hasRole,
  isPassCountHeader,
  isPassHeader,
  namesWeight,
  passNumber,
  periodWordIn,
  unbracketed,
} from './header-roles'
import { says } from './header-words'

/** A removal experiment seldom has more passes than this. */
const MOST_PASSES = 12
const MOST_PASS_COLUMNS = 30
const SAMPLED_ROWS = 50_000

/** Removal catches fall from pass to pass. A row number, a month or an age class need not. */
const fallsAway = (totals: readonly number[]): boolean =>
  totals[0] > 0 && totals[1] < 0.85 * totals[0] && totals[totals.length - 1] <= totals[1]

/** Columns of numbers whose headers differ only in a number that runs 1, 2, 3…, with the words that they share. */
interface NumberedSet {
  stem: string
  set: Column[]
}

function numberedSets(columns: readonly Column[]): NumberedSet[] {
  const numbered = columns.flatMap((column) => {
    const [, before, digits, after] = /^(\D*)(\d\d?)(\D*)$/.exec(withDigits(unbracketed(column.name))) ?? []
    // A column with a bad cell is still taken, so that the cell is named.
    if (!digits || column.type === 'date' || (column.type === 'text' && !column.values.some(isNumber))) return []
    return { column, number: Number(digits), stem: `${before} ${after.replace(/^(st|nd|rd|th)\b/, '')}`.trim() }
  })
  numbered.sort((a, b) => a.number - b.number)
  return [...groupBy(numbered, ({ stem }) => stem)]
    .filter(([, members]) => members.length >= 2 && members.every(({ number }, at) => number === at + 1))
    .map(([stem, members]) => ({ stem, set: members.map(({ column }) => column) }))
}

/** The columns of passes parted by species or age, each with the name that its headers share. */
export function passSets(columns: readonly Column[]): { name: string; set: Column[] }[] {
  const sets = numberedSets(columns)
  if (sumOf(sets, ({ set }) => set.length) < columns.length) return []
  return sets.map(({ set }) => {
    const [{ name }] = set
    const rest = name.replace(PASS_MARK.test(name) ? PASS_MARK : /\d+/, ' ').replace(/[\s_.-]+/g, ' ')
    return { name: rest.trim() || name, set }
  })
}

/** Passes across columns: known by their headers, or else as a numbered set of columns whose totals fall. */
export function guessPassesAcross(columns: readonly Column[]): Column[] {
  const named = columns
    .filter(({ name }) => passNumber(name) !== null)
    .sort((a, b) => (passNumber(a.name) ?? 0) - (passNumber(b.name) ?? 0))
  // "Catch 1" and "Catch 2" down a column of weeks are two fleets or gears.
  const timed =
    columns.some(({ name, type }) => type !== 'date' && periodWordIn(name) !== undefined) &&
    !columns.some(({ name }) => hasRole(name, 'site', 'visit'))
  const inTurn = named.every(({ name }, at) => passNumber(name) === at + 1 && !(timed && hasRole(name, 'catch')))
  if (named.length >= 2 && inTurn) return [...named, ...columns.filter(({ name }) => says(name, LAST_PASS))]
  if (timed) return []
  const sets = numberedSets(columns).filter(
    ({ stem, set }) =>
      set.length <= MOST_PASS_COLUMNS &&
      !hasRole(stem, 'effort', 'vessel', 'site', 'class', 'species') &&
      !says(stem, MEASURE, TIME_WORD),
  )
  const totalOf = ({ values, codes }: Column): number =>
    codes.subarray(0, SAMPLED_ROWS).reduce((total, code) => total + (numberOf(values[code]) || 0), 0)
  const arePasses = ({ stem, set }: NumberedSet): boolean =>
    anyWord(SURE_PASS).test(stem) || (stem === '' && set.length <= 6) || fallsAway(set.map(totalOf))
  const counted = sets.filter(({ stem, set }) => !namesWeight(stem) && !isWeight(set[0].unit))
  const found = counted.find(arePasses)
  if (!found) return sets.find(arePasses)?.set ?? []
  // Each species or age may have its own columns, as in Trout_R1 and Salmon_R1.
  const isFellow = (one: NumberedSet): boolean =>
    one.set.length === found.set.length &&
    !NO_ONE_SPECIES.test(one.stem) &&
    (arePasses(one) || PASS_MARK.test(one.set[0].name))
  return counted.filter((one) => one === found || isFellow(one)).flatMap(({ set }) => set)
}

/** An effort column for each pass, such as secs1, secs2 and secs3. With a `count` of passes there must be that many. */
export const effortsAcross = (columns: readonly Column[], count?: number): Column[] =>
  numberedSets(columns).find(
    ({ stem, set }) =>
      set.length === (count ?? set.length) && (hasRole(stem, 'effort') || (count ? TIME_SPENT : TIME_WORD).test(stem)),
  )?.set ?? []

/** The column that says how many passes each sample had. */
export const guessPassCount = (columns: readonly Column[]): Column | undefined =>
  columns
    .filter((column) => holdsNumbers(column) && isPassCountHeader(column.name))
    .find(({ values }) => values.every((cell) => isMissing(cell) || (/^\d+$/.test(cell) && Number(cell) <= 30)))

/** Whether a column's own cells say "Pass 1" and "Pass 2", under whatever header. "3 pass" alone names a method. */
function namesPasses({ type, values }: Column): boolean {
  if (type !== 'text' || values.length > 3 * MOST_PASSES) return false
  const labels = values.map(withDigits).filter((label) => PASS_LABEL.test(label))
  const numbers = labels.map((label) => /\d+/.exec(label)?.[0])
  const plain = labels.length === values.length || labels.some((label) => /\d$/.test(label))
  return plain && numbers.includes('1') && numbers.includes('2')
}

/** Whether a column runs 1, 2, 3… with fewer animals at each. With no column of `counts`, each row is one. */
function runsLikePasses({ values, codes }: Column, counts: Column | undefined): boolean {
  if (values.length > 10 * MOST_PASSES) return false
  const numbers = values
    .map((cell) => cell.replace(MAYBE_LABEL, ''))
    .map((cell) => (isMissing(cell) ? 0 : romanNumber(cell) || ordinalNumber(cell) || numberOf(cell)))
  const last = largest(numbers)
  if (!(last >= 2 && last <= MOST_PASSES) || !numbers.every((one) => Number.isInteger(one) && one >= 0)) return false
  const totals = new Array<number>(last + 1).fill(0)
  for (const [row, code] of codes.subarray(0, SAMPLED_ROWS).entries())
    totals[numbers[code]] += counts ? numberOf(cellAt(counts, row)) || 0 : 1
  return totals[0] < 0.2 * totals[1] && fallsAway(totals.slice(1))
}

/**
 * The column of each row's pass. A clear header is enough. Otherwise its values must run like passes, and a header that
 * gives no hint at all counts only where nothing else could be the period.
 */
export function guessPassColumn(
  columns: readonly Column[],
  counts: Column | undefined,
  hasOtherPeriod: boolean,
): Column | undefined {
  const undated = columns.filter(({ type }) => type !== 'date')
  const headed = undated.filter(({ name }) => isPassHeader(name))
  const clear = bestColumn(headed, 'period') ?? headed.at(0) ?? undated.find(namesPasses)
  if (clear || columns.some(({ name }) => hasRole(name, 'vessel')) || isWeight(counts?.unit ?? '')) return clear
  const candidates = undated.filter(
    (column) => column !== counts && !isPassCountHeader(column.name) && runsLikePasses(column, counts),
  )
  const hinted = candidates.find(({ name }) => says(name, anyWord(MAYBE_PASS), NUMBERED_EFFORT))
  const unnamed = candidates.filter(
    ({ name }) =>
      !hasRole(name, 'period', 'catch', 'effort', 'site', 'class', 'species', 'segment', 'trip') &&
      !says(name, MEASURE),
  )
  return hinted ?? (!hasOtherPeriod && unnamed.length === 1 ? unnamed[0] : undefined)
}
