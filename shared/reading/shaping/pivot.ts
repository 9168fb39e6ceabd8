// Excel's compact pivot table puts every level of label in one column: a place, with its subtotal, and then its weeks.
import { sumOf } from '../../maths/summaries'
import { PIVOT_CORNER, PIVOT_SUM } from '../../table/lexicon'
import { freeName, wordsOf } from '../../table/table'
import { message } from '../../words/message'
import { passNumber } from '../guessing/header-roles'
import { amountOf, isTotalWord, isValue } from './cell-kinds'
import type { Draft, Sections } from './draft'
import { isUsed, rawCell, type RawCell } from './grid'
import { isSeason, periodOfHeader, periodWord } from './header-hints'

/** A pivot table is a summary, so a longer table is not searched for one. */
const MOST_ROWS = 20_000
const MARKS = ['.', ','] as const

/** The name for a column of labels like this one. A label that is no time or pass is taken for a place. */
function levelName(cell: RawCell): string {
  if (isSeason(cell)) return 'Year'
  const kind = periodOfHeader(cell)?.kind
  if (kind) return kind === 'number' ? 'Period' : kind
  return isValue(cell) ? 'Period' : passNumber(String(cell)) === null ? 'Area' : 'Pass'
}

/** The rows of one innermost group, and the rows that head it, from the outermost in. */
interface Group {
  path: number[]
  parts: number[]
}

type Amounts = (row: number) => number

const isNear = (sum: number, own: number): boolean => own > 0 && Math.abs(sum - own) <= Math.min(own / 200, 5)

/** Groups whose headings are labels of another kind. Where fewer headings stand together than at the top, the outer ones carry on. */
function groupsByLabel(rows: number[], isHeading: (row: number) => boolean): Group[] {
  const depth = rows.findIndex((row) => !isHeading(row))
  const groups: Group[] = []
  let run: number[] = []
  for (const row of rows) {
    if (isHeading(row)) run.push(row)
    else {
      if (run.length > depth) return []
      const outer = (groups.at(-1)?.path ?? []).slice(0, depth - run.length)
      if (run.length > 0) groups.push({ path: [...outer, ...run], parts: [] })
      groups[groups.length - 1].parts.push(row)
      run = []
    }
  }
  return groups
}

/** Groups whose headings look like their rows, as numbered areas over weeks do. Every row must be in a sum or head one. */
function groupsBySum(rows: ArrayLike<number>, amount: Amounts): Group[] {
  const groups: Group[] = []
  for (let at = 0; at < rows.length;) {
    const [heading, parts] = [rows[at++], [] as number[]]
    let sum = 0
    for (; at < rows.length && sum + amount(rows[at]) <= amount(heading) * 1.001; at++) {
      sum += amount(rows[at])
      parts.push(rows[at])
    }
    if (!isNear(sum, amount(heading))) return []
    groups.push({ path: [heading], parts })
  }
  return groups
}

/** The names of the table's own columns, with `periods` for that of the labels and without Excel's "Sum of". */
function plainNames(names: string[], leading: number, periods: string): string[] {
  const renamed: string[] = []
  for (const [column, name] of names.entries()) {
    const wanted = column === leading ? periods : name.replace(PIVOT_SUM, '')
    renamed.push(wanted && freeName(wanted, renamed))
  }
  return renamed
}

/** The groups of a table whose first column holds periods, with a row at the head of each group. */
export function pivotSections({ grid, headers: names, kept: rows, left }: Draft): Sections | null {
  const leading = grid.columns.findIndex(isUsed)
  if (rows.length > MOST_ROWS) return null
  const labelOf = (row: number): RawCell => rawCell(grid.columns[leading], row)
  const { codes } = grid.columns[leading]
  const levels: string[] = []
  const levelOf = (row: number): string => (levels[codes[row]] ??= levelName(labelOf(row)))
  const isLabelled = (row: number): boolean => labelOf(row) !== '' && !isTotalWord(labelOf(row))
  const last = rows.subarray(-20).findLast((row) => isLabelled(row) && levelOf(row) !== 'Area')
  if (last === undefined) return null
  const inner = levelOf(last)
  const setAside = [...left.total, ...left.note].filter((row) => row < last && isLabelled(row))
  const all = [...new Set([...rows.filter((row) => row <= last && isLabelled(row)), ...setAside])].sort((a, b) => a - b)
  // The decimal mark is not yet known, so each of the next few columns is tried with both.
  const amounts = grid.columns
    .slice(leading + 1, leading + 6)
    .flatMap((column) => MARKS.map((mark) => (row: number) => amountOf(rawCell(column, row), mark) || 0))
  const byLabel = levelOf(all[0]) !== inner
  const groups = byLabel
    ? groupsByLabel(all, (row) => levelOf(row) !== inner)
    : (amounts.map((amount) => groupsBySum(all, amount)).find((found) => found.length > 0) ?? [])
  if (groups.length === 0) return null

  const depth = groups[0].path.length
  const summed = groups.filter(({ path, parts }) => amounts.some((of) => isNear(sumOf(parts, of), of(path[depth - 1]))))
  // A first pass is often the sum of the rest, but then its label comes again or leads on to the next row's.
  const unlikePasses =
    byLabel ||
    (new Set(groups.map(({ path }) => labelOf(path[0]))).size === groups.length &&
      groups.every(({ path, parts }) => parts.length > 1 && Number(labelOf(parts[0])) < Number(labelOf(path[0]))) &&
      new Set(groups.map(({ parts }) => labelOf(parts[0]))).size < groups.length)
  const everyPart = groups.flatMap(({ parts }) => parts)
  const grandTotals = rows.filter((row) => row > last && amounts.some((of) => isNear(sumOf(everyPart, of), of(row))))
  const isCorner = PIVOT_CORNER.test(wordsOf(names[leading]))
  // A header such as "Area / Week" names the levels itself.
  const ownNames = names[leading].split(/\s*[\\/>]\s*/)
  const named = ownNames.length === depth + 1
  const periods = named ? ownNames[depth] : periodWord(wordsOf(names[leading])) ? names[leading] : inner
  return {
    starts: groups.map(({ parts }) => parts[0]),
    labels: groups[0].path.map((top, level) => ({
      name: named ? ownNames[level] : byLabel ? levelOf(top) : 'Area',
      cells: groups.map(({ path }) => String(labelOf(path[level]))),
    })),
    evident:
      (isCorner && byLabel) ||
      (groups.length > 1 && (isCorner || unlikePasses) && summed.length >= 0.8 * groups.length),
    headings: new Set([...groups.flatMap(({ path }) => path), ...grandTotals]),
    names: plainNames(names, leading, periods),
    told: (columns) => message('import.pivot', { text: String(labelOf(all[0])), columns }),
  }
}
