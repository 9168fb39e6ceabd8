import { hasRole } from '#shared/guessing/header-roles'
import { indices } from '#shared/numerics/summaries'
import { isMissing } from '#shared/table/cells'
import { DIMENSION, DITTO } from '#shared/table/lexicon'
import { isQuantity } from '#shared/table/parse-quantity'
import { wordsOf } from '#shared/table/table'
import type { Body } from './body-rows'
import { isNumeric, type Grid, type GridColumn, type RawCell } from './grid'
import { namesAmount, namesLabel, namesMeasurement, namesRemark } from './header-hints'
import { isValue, type Header } from './layout'
import type { Plan } from './plan'
import { sameName } from './raw-table'
import { totalWord } from './totals/total-words'

const SAMPLE = 5000
const isYear = (cell: RawCell): boolean => /^(19|20)\d\d([-/–]\d\d(\d\d)?)?$/.test(String(cell))
const isFigure = (cell: RawCell): boolean => isNumeric(cell) || isQuantity(String(cell))

/** Whether a column's header and place let its cells be labels. Numbers need a header, or whole ones a place before the amounts. */
function mayLabel(names: string[], column: number, cells: RawCell[]): boolean {
  const name = names[column]
  if (namesRemark(name) || (namesAmount(name) && cells.some(isFigure))) return false
  if (!cells.some(isFigure)) return true
  if (namesLabel(name)) return !DIMENSION.test(wordsOf(name))
  if (namesMeasurement(name) || !cells.every((cell) => /^\d+$/.test(String(cell)))) return false
  return cells.every(isYear) || column === 0 || names.slice(column + 1).some(namesLabel)
}

/** Gives a merged label to each of its rows, and returns the columns. A merged amount is one amount, and is not repeated. */
export function fillMerged(grid: Grid, header: Header, names: string[], plan: Plan): number[] {
  if (!grid.merges?.length) return []
  const given = plan.steps('fillDown').flatMap(({ columns }) => columns)
  const rowOf = new Map(Array.from(grid.lines, (line, row) => [line, row]))
  const filled = new Set<number>()
  for (const { column, firstLine, lastLine } of grid.merges) {
    const first = rowOf.get(firstLine) ?? -1
    const { values, codes } = grid.columns[column]
    if (first < header.data || codes[first] === 0) continue
    const isNamed = given.some((name) => sameName(name, names[column] || `column ${column + 1}`))
    if (!(plan.guessing ? mayLabel(names, column, [values[codes[first]]]) : isNamed)) continue
    for (let row = first + 1; grid.lines[row] <= lastLine; row++) {
      if (grid.columns.every((other) => other.codes[row] === 0)) continue
      codes[row] = codes[first]
      filled.add(column)
    }
  }
  return [...filled]
}

/** Whether another column starts again at each written label, as days or passes do at each new site. */
const restartsAt = (grid: Grid, column: number, rows: Uint32Array, starts: number[]): boolean =>
  starts.length > 1 &&
  grid.columns.some(({ codes }, other) => {
    const first = codes[rows[0]]
    const again = indices(rows.length).filter((at) => codes[rows[at]] === first)
    return other !== column && first !== 0 && again.join() === starts.join()
  })

/** Whether a label further right is written on just the same rows, and changes at each: a river beside each of its sites. */
const leadsLabel = ({ columns }: Grid, names: string[], column: number, rows: Uint32Array, starts: number[]): boolean =>
  columns.some(
    ({ values, codes }, other) =>
      other > column &&
      (namesLabel(names[other]) || (!namesRemark(names[other]) && !isValue(values[codes[rows[0]]]))) &&
      starts.every(
        (at, nth) => codes[rows[at]] !== 0 && (nth === 0 || codes[rows[at]] !== codes[rows[starts[nth - 1]]]),
      ) &&
      rows.filter((row) => codes[row] !== 0).length === starts.length,
  )

/** Gives each ditto mark the cell above it, and says whether there were any. */
function fillDittos({ values, codes }: GridColumn, rows: Uint32Array): boolean {
  const marks = values.length > SAMPLE ? [] : values.map((cell) => DITTO.test(String(cell)))
  if (!marks.includes(true) || marks[codes[rows[0]]]) return false
  rows.forEach((row, at) => (codes[row] = marks[codes[row]] ? codes[rows[at - 1]] : codes[row]))
  return true
}

/** The code of the label that is written for a row, or 0. It may stand just above, on a line of its own or on a total. */
type Written = (row: number) => number

/**
 * Whether a column holds labels that were written once for a block of rows, rather than labels with some missing.
 * `starts` are the places in the sample at which one is written, and `outerStarts` those of the columns further left.
 */
function isWrittenOnce(
  grid: Grid,
  names: string[],
  column: number,
  { sample, starts, cells }: { sample: Uint32Array; starts: number[]; cells: RawCell[] },
  outerStarts: Set<number>,
): boolean {
  if (starts[0] !== 0 || starts.length > sample.length * 0.75) return false
  if (cells.some((cell) => isMissing(String(cell))) || !mayLabel(names, column, cells)) return false
  const isLeftmost = column === grid.columns.findIndex(({ values }) => values.length > 1)
  const restarts = restartsAt(grid, column, sample, starts)
  const repeated = starts.some((at, nth) => cells[nth] === cells[nth - 1] && !outerStarts.has(at))
  if (repeated && !(cells.every(isYear) && restarts) && !leadsLabel(grid, names, column, sample, starts)) return false
  const followed = starts.filter((at, nth) => (starts[nth + 1] ?? sample.length) > at + 1).length
  if (followed <= starts.length / (isLeftmost ? 3 : 2)) return false
  // Dates with gaps and nothing else to tell their rows apart are missing dates, not blocks.
  const alone = !grid.columns.some(
    ({ values, codes }, at) =>
      at !== column && codes[sample[0]] !== 0 && (namesLabel(names[at]) || !isFigure(values[codes[sample[0]]])),
  )
  if (alone && cells.every(isValue) && followed < Math.max(2, starts.length * 0.75)) return false
  // Figures under "Boat A" and "Boat B" are catches, so numbered labels must stand before the amounts.
  const placed = !cells.some(isFigure) || isLeftmost || names.slice(column + 1).some(namesAmount)
  return (
    (namesLabel(names[column]) && placed) || cells.every(isYear) || (isLeftmost && !cells.some(isFigure)) || restarts
  )
}

/** Gives each blank the label above it, and says whether there were any. */
function fillBlanks(grid: Grid, names: string[], column: number, rows: Uint32Array, written: Written): boolean {
  const { codes } = grid.columns[column]
  // A species that is written afresh at each site does not run on into a site that has none.
  const sites = hasRole(names[column], 'species', 'class')
    ? grid.columns.slice(0, column).filter((_, at) => hasRole(names[at], 'site'))
    : []
  const isNewSite = (at: number): boolean =>
    at > 0 && sites.some((site) => site.codes[rows[at]] !== site.codes[rows[at - 1]])
  const changes = indices(Math.min(rows.length, SAMPLE)).filter(isNewSite)
  const afresh = changes.filter((at) => written(rows[at]) !== 0).length >= changes.length / 2
  let [label, changed] = [0, false]
  rows.forEach((row, at) => {
    label = written(row) || (afresh && isNewSite(at) ? 0 : label)
    changed ||= codes[row] !== label
    codes[row] = label
  })
  return changed
}

/**
 * Fills ditto marks and blanks, from left to right, and returns the names of the columns that were filled in any way.
 * `headers` are the names as written, which are '' for a column that has none.
 */
export function fillLabels(
  grid: Grid,
  headers: string[],
  names: string[],
  body: Body,
  merged: number[],
  plan: Plan,
): string[] {
  const { rows, left } = body
  const steps = plan.steps('fillDown')
  const stepsOf = (column: number): typeof steps =>
    steps.filter(({ columns }) => columns.some((name) => sameName(name, names[column])))
  const marked = indices(names.length).filter(
    (column) =>
      ((plan.guessing || stepsOf(column).length > 0) && fillDittos(grid.columns[column], rows)) ||
      merged.includes(column),
  )
  const sample = rows.subarray(0, SAMPLE)
  const headings = new Set([...left.note, ...left.total])
  const outerStarts = new Set<number>()
  return names.filter((name, column) => {
    const { values, codes } = grid.columns[column]
    const written: Written = (row) =>
      codes[row] || (headings.has(row - 1) && !totalWord(values[codes[row - 1]]) ? codes[row - 1] : 0)
    const starts = indices(sample.length).filter(
      (at) => written(sample[at]) !== 0 && !(merged.includes(column) && codes[sample[at]] === codes[sample[at - 1]]),
    )
    const cells = starts.map((at) => values[written(sample[at])])
    const blanks = plan.guessing
      ? isWrittenOnce(grid, headers, column, { sample, starts, cells }, outerStarts)
      : stepsOf(column).some(({ markedOnly }) => !markedOnly)
    if (blanks) starts.forEach((at) => outerStarts.add(at))
    if (!(blanks && fillBlanks(grid, headers, column, rows, written)) && !marked.includes(column)) return false
    if (plan.guessing) plan.did({ kind: 'fillDown', columns: [name], ...(!blanks && { markedOnly: true }) })
    for (const step of stepsOf(column)) plan.did(step)
    return true
  })
}
