import { hasRole } from '#shared/guessing/header-roles'
import { indices } from '#shared/numerics/summaries'
import { isMissing } from '#shared/table/cells'
import { isQuantity } from '#shared/table/parse-quantity'
import { wordsOf } from '#shared/table/table'
import type { Body } from './body-rows'
import type { Grid, RawCell } from './grid'
import { namesAmount, namesLabel, namesMeasurement, namesRemark } from './header-hints'
import { isNumeric, isValue, type Header } from './layout'
import { totalWord } from './totals/total-words'

const SAMPLE = 5000
/** Words that make a measurement of a label's header, as in "Site depth". */
const MEASURE = /\b(length|width|depth|temp\w*|size|m2?|km2?|ha|longueur|largeur|profondeur)\b/
const isYear = (cell: RawCell): boolean => /^(19|20)\d\d([-/–]\d\d(\d\d)?)?$/.test(String(cell))
const isFigure = (cell: RawCell): boolean => isNumeric(cell) || isQuantity(String(cell))

/** Whether a column's header and place let its cells be labels. Numbers need a header, or whole ones a place before the amounts. */
function mayLabel(names: string[], column: number, cells: RawCell[]): boolean {
  const name = names[column]
  if (namesRemark(name) || (namesAmount(name) && cells.some(isFigure))) return false
  if (!cells.some(isFigure)) return true
  if (namesLabel(name)) return !MEASURE.test(wordsOf(name))
  if (namesMeasurement(name) || !cells.every((cell) => /^\d+$/.test(String(cell)))) return false
  return cells.every(isYear) || column === 0 || names.slice(column + 1).some(namesLabel)
}

/** Gives a merged label to each of its rows, and returns the columns. A merged amount is one amount, and is not repeated. */
export function fillMerged(grid: Grid, header: Header, names: string[]): number[] {
  if (!grid.merges?.length) return []
  const rowOf = new Map(Array.from(grid.lines, (line, row) => [line, row]))
  const filled = new Set<number>()
  for (const { column, firstLine, lastLine } of grid.merges) {
    const first = rowOf.get(firstLine) ?? -1
    const { values, codes } = grid.columns[column]
    if (first < header.data || codes[first] === 0 || !mayLabel(names, column, [values[codes[first]]])) continue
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

/** Gives each ditto mark the cell above it, and returns the columns. */
export function fillDittos({ columns }: Grid, { rows }: Body): number[] {
  return indices(columns.length).filter((column) => {
    const { values, codes } = columns[column]
    const marks =
      values.length > SAMPLE ? [] : values.map((cell) => /^(ditto|idem|dito|["〃″”]|'')$/i.test(String(cell)))
    if (!marks.includes(true) || marks[codes[rows[0]]]) return false
    rows.forEach((row, at) => (codes[row] = marks[codes[row]] ? codes[rows[at - 1]] : codes[row]))
    return true
  })
}

/** Fills the blanks under labels that were written once for a block of rows, and returns the columns. */
export function fillDown(grid: Grid, names: string[], { rows, left }: Body, merged: number[]): number[] {
  const sample = rows.subarray(0, SAMPLE)
  const headings = new Set([...left.note, ...left.total])
  const leftmost = grid.columns.findIndex(({ values }) => values.length > 1)
  const filled: number[] = []
  /** The sampled rows at which a column further left starts a block, so that an inner label may come again. */
  const outerStarts = new Set<number>()
  grid.columns.forEach(({ values, codes }, column) => {
    // A label may stand on a line of its own, or on the block's total, just above the block.
    const written = (row: number): number =>
      codes[row] || (headings.has(row - 1) && !totalWord(values[codes[row - 1]]) ? codes[row - 1] : 0)
    const starts = indices(sample.length).filter(
      (at) => written(sample[at]) !== 0 && !(merged.includes(column) && codes[sample[at]] === codes[sample[at - 1]]),
    )
    if (starts[0] !== 0 || starts.length > sample.length * 0.75) return
    const cells = starts.map((at) => values[written(sample[at])])
    if (cells.some((cell) => isMissing(String(cell))) || !mayLabel(names, column, cells)) return
    const repeated = starts.some((at, nth) => cells[nth] === cells[nth - 1] && !outerStarts.has(at))
    const followed = starts.filter((at, nth) => (starts[nth + 1] ?? sample.length) > at + 1).length
    if (
      (repeated &&
        !(cells.every(isYear) && restartsAt(grid, column, sample, starts)) &&
        !leadsLabel(grid, names, column, sample, starts)) ||
      followed <= starts.length / (column === leftmost ? 3 : 2)
    )
      return
    // Dates with gaps and nothing else to tell their rows apart are missing dates, not blocks.
    const alone = !grid.columns.some(
      (other, at) =>
        at !== column &&
        other.codes[sample[0]] !== 0 &&
        (namesLabel(names[at]) || !isFigure(other.values[other.codes[sample[0]]])),
    )
    if (alone && cells.every(isValue) && followed < Math.max(2, starts.length * 0.75)) return
    // Figures under "Boat A" and "Boat B" are catches, so numbered labels must stand before the amounts.
    const placed = !cells.some(isFigure) || column === leftmost || names.slice(column + 1).some(namesAmount)
    const named =
      (namesLabel(names[column]) && placed) || cells.every(isYear) || (column === leftmost && !cells.some(isFigure))
    if (!named && !restartsAt(grid, column, sample, starts)) return
    // A species that is written afresh at each site does not run on into a site that has none.
    const sites = hasRole(names[column], 'species', 'class')
      ? grid.columns.slice(0, column).filter((_, at) => hasRole(names[at], 'site'))
      : []
    const isNewSite = (at: number): boolean =>
      at > 0 && sites.some((site) => site.codes[rows[at]] !== site.codes[rows[at - 1]])
    const changes = indices(sample.length).filter(isNewSite)
    const afresh = changes.filter((at) => written(rows[at]) !== 0).length >= changes.length / 2
    let label = 0
    rows.forEach((row, at) => (codes[row] = label = written(row) || (afresh && isNewSite(at) ? 0 : label)))
    starts.forEach((at) => outerStarts.add(at))
    filled.push(column)
  })
  return filled
}
