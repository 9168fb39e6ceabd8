import { indices } from '../../maths/summaries'
import { DIMENSION, DITTO } from '../../table/lexicon'
import { wordsOf } from '../../table/table'
import { hasRole } from '../guessing/header-roles'
import { isBlank, isFigure, isValue, totalWord } from './cell-kinds'
import type { Draft, HeadedGrid } from './draft'
import { isUsed, type CodedColumn, type Grid, type RawCell } from './grid'
import { namesAmount, namesLabel, namesMeasurement, namesRemark } from './header-hints'
import type { Plan } from './plan'
import { aboutColumns, isListed } from './raw-table'

const SAMPLE = 5000
const isYear = (cell: RawCell): boolean => /^(19|20)\d\d([-/–]\d\d(\d\d)?)?$/.test(String(cell))

/**
 * Whether a column's cells may be labels. Numbers may be if their header says so, or if they are whole and are years or
 * stand among labels.
 */
function mayLabel(names: string[], column: number, cells: RawCell[]): boolean {
  const name = names[column]
  if (namesRemark(name) || (namesAmount(name) && cells.some(isFigure))) return false
  if (!cells.some(isFigure)) return true
  if (namesLabel(name)) return !DIMENSION.test(wordsOf(name))
  if (namesMeasurement(name) || !cells.every((cell) => /^\d+$/.test(String(cell)))) return false
  return cells.every(isYear) || column === 0 || names.slice(column + 1).some(namesLabel)
}

/** Gives a merged label to each of its rows, and returns the columns. A merged amount is one amount, and is not repeated. */
export function fillMerged({ grid, header, headers }: HeadedGrid, plan: Plan): number[] {
  if (!grid.merges?.length) return []
  const given = plan.steps('fillDown').flatMap(({ columns }) => columns)
  const rowOf = new Map(Array.from(grid.lines, (line, row) => [line, row]))
  const filled = new Set<number>()
  for (const { column, firstLine, lastLine } of grid.merges) {
    const first = rowOf.get(firstLine) ?? -1
    const { values, codes } = grid.columns[column]
    if (first < header.data || codes[first] === 0) continue
    const isNamed = isListed(headers[column] || `column ${column + 1}`, given)
    if (!(plan.guessing ? mayLabel(headers, column, [values[codes[first]]]) : isNamed)) continue
    for (let row = first + 1; grid.lines[row] <= lastLine; row++) {
      if (grid.columns.every((other) => other.codes[row] === 0)) continue
      codes[row] = codes[first]
      filled.add(column)
    }
  }
  return [...filled]
}

/** Whether another column starts again at each written label, as days or passes do at each new site. */
const restartsAt = (grid: Grid, { column, sample: rows, starts }: Written): boolean =>
  starts.length > 1 &&
  grid.columns.some(({ codes }, other) => {
    const first = codes[rows[0]]
    const again = indices(rows.length).filter((at) => codes[rows[at]] === first)
    return other !== column && first !== 0 && again.join() === starts.join()
  })

/** Whether a label further right is written on just the same rows, and changes at each: a river beside each of its sites. */
const leadsLabel = ({ grid, headers: names }: Draft, { column, sample: rows, starts }: Written): boolean =>
  grid.columns.some(
    ({ values, codes }, other) =>
      other > column &&
      (namesLabel(names[other]) || (!namesRemark(names[other]) && !isValue(values[codes[rows[0]]]))) &&
      starts.every(
        (at, nth) => codes[rows[at]] !== 0 && (nth === 0 || codes[rows[at]] !== codes[rows[starts[nth - 1]]]),
      ) &&
      rows.filter((row) => codes[row] !== 0).length === starts.length,
  )

/** Gives each ditto mark the cell above it, and says whether there were any. */
function fillDittos({ values, codes }: CodedColumn, rows: Uint32Array): boolean {
  const marks = values.length > SAMPLE ? [] : values.map((cell) => DITTO.test(String(cell)))
  if (!marks.includes(true) || marks[codes[rows[0]]]) return false
  rows.forEach((row, at) => (codes[row] = marks[codes[row]] ? codes[rows[at - 1]] : codes[row]))
  return true
}

/** Where a column's labels are written. */
interface Written {
  column: number
  /** The code of the label for a row, or 0. It may stand just above, on a line of its own or on a total. */
  codeAt: (row: number) => number
  /** The first rows of data, the places among them at which a label is written, and those labels. */
  sample: Uint32Array
  starts: number[]
  cells: RawCell[]
}

/**
 * Whether a column holds labels that were written once for a block of rows, rather than labels with some missing.
 * `outerStarts` are the places at which the blocks of the columns further left start.
 */
function isWrittenOnce(draft: Draft, written: Written, outerStarts: Set<number>): boolean {
  const { grid, headers: names } = draft
  const { column, sample, starts, cells } = written
  if (starts[0] !== 0 || starts.length > sample.length * 0.75) return false
  if (cells.some(isBlank) || !mayLabel(names, column, cells)) return false
  const isLeftmost = column === grid.columns.findIndex(isUsed)
  const restarts = restartsAt(grid, written)
  const repeated = starts.some((at, nth) => cells[nth] === cells[nth - 1] && !outerStarts.has(at))
  if (repeated && !(cells.every(isYear) && restarts) && !leadsLabel(draft, written)) return false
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
function fillBlanks({ grid, headers: names, rows }: Draft, { column, codeAt }: Written): boolean {
  const { codes } = grid.columns[column]
  // A species that is written afresh at each site does not run on into a site that has none.
  const sites = hasRole(names[column], 'species', 'class')
    ? grid.columns.slice(0, column).filter((_, at) => hasRole(names[at], 'site'))
    : []
  const isNewSite = (at: number): boolean =>
    at > 0 && sites.some((site) => site.codes[rows[at]] !== site.codes[rows[at - 1]])
  const changes = indices(Math.min(rows.length, SAMPLE)).filter(isNewSite)
  const afresh = changes.filter((at) => codeAt(rows[at]) !== 0).length >= changes.length / 2
  let [label, changed] = [0, false]
  rows.forEach((row, at) => {
    label = codeAt(row) || (afresh && isNewSite(at) ? 0 : label)
    changed ||= codes[row] !== label
    codes[row] = label
  })
  return changed
}

/** Fills ditto marks and blanks, from left to right. `merged` are the columns whose merged cells were filled before. */
export function fillLabels(draft: Draft, merged: number[], plan: Plan): void {
  const { grid, names, rows, left, warnings } = draft
  const stepsOf = names.map((name) => plan.steps('fillDown').filter(({ columns }) => isListed(name, columns)))
  const dittoed = grid.columns.map(
    (own, column) => (plan.guessing || stepsOf[column].length > 0) && fillDittos(own, rows),
  )
  const sample = rows.subarray(0, SAMPLE)
  const headings = new Set([...left.note, ...left.total])
  const outerStarts = new Set<number>()
  const filled = names.filter((name, column) => {
    const { values, codes } = grid.columns[column]
    const wasMerged = merged.includes(column)
    const codeAt = (row: number): number =>
      codes[row] || (headings.has(row - 1) && !totalWord(values[codes[row - 1]]) ? codes[row - 1] : 0)
    const starts = indices(sample.length).filter(
      (at) => codeAt(sample[at]) !== 0 && !(wasMerged && codes[sample[at]] === codes[sample[at - 1]]),
    )
    const written = { column, codeAt, sample, starts, cells: starts.map((at) => values[codeAt(sample[at])]) }
    const blanks = plan.guessing
      ? isWrittenOnce(draft, written, outerStarts)
      : stepsOf[column].some(({ markedOnly }) => !markedOnly)
    if (blanks) starts.forEach((at) => outerStarts.add(at))
    if (!(blanks && fillBlanks(draft, written)) && !dittoed[column] && !wasMerged) return false
    if (plan.guessing) plan.did({ kind: 'fillDown', columns: [name], ...(!blanks && { markedOnly: true }) })
    for (const step of stepsOf[column]) plan.did(step)
    return true
  })
  warnings.push(...aboutColumns('import.filledDown', filled))
}
