import { indices } from '../../maths/summaries'
import { UNIT_CELL } from '../../table/lexicon'
import { fold, freeName, wordsOf } from '../../table/table'
import { passNumber } from '../guessing/header-roles'
import { isNumeric } from './cell-kinds'
import { gridRow, rawCell, type Grid, type Header, type RawCell } from './grid'
import { periodRun } from './header-hints'

export const isUnit = (cell: RawCell): boolean => UNIT_CELL.test(String(cell))

/** Whether headers such as Catch and Hours come round again, with a word such as an area's name over the start of each set. */
export function startsRepeatedSets(upper: readonly RawCell[], lower: readonly RawCell[]): boolean {
  const first = lower.find((cell, at) => cell !== '' && lower.indexOf(cell, at + 1) > 0)
  return first !== undefined && lower.every((cell, at) => cell !== first || upper[at] !== '')
}

/** R writes a number before each row, with no heading. It is told from a day number by a period or label that follows it. */
function startsWithRowNames(grid: Grid, { first, data }: Header): boolean {
  const { widths, columns, lines } = grid
  if (first === null || !widths || widths[data] !== widths[first] + 1 || columns.length < widths[data]) return false
  const rows = indices(Math.min(5, lines.length - data)).map((offset) => gridRow(grid, data + offset))
  return rows.every(
    ([name, next], index) =>
      name === String(index + 1) && (!isNumeric(next) || Number(next) === Number(rows[0][1]) + index),
  )
}

/** Each column's name, or '' for none. A second row of units goes in brackets, and a repeated name is numbered. */
export function columnNames(grid: Grid, header: Header): string[] {
  const { first, last } = header
  const text = (row: number | null): string[] =>
    grid.columns.map((column) => (row === null ? '' : String(rawCell(column, row)).replace(/\s+/g, ' ')))
  const upper = startsWithRowNames(grid, header) ? ['', ...text(first).slice(0, -1)] : text(first)
  const lower = first === last ? [] : text(last)
  // "Pass" or "Week", written once over 1, 2, 3, belongs to each of them.
  const run = periodRun(lower)
  for (const index of run) upper[index] = isNumeric(lower[index]) ? upper[index] || upper[run[0]] : ''
  // So does a species over its own Run 1, Run 2 and Run 3, or an area over its Catch and Hours.
  const repeatedSets = startsRepeatedSets(upper, lower)
  const passSets = lower.filter((name) => passNumber(name) === 1).length > 1
  const follows = (name = ''): boolean =>
    (passSets && (passNumber(name) ?? 0) > 1) ||
    (repeatedSets && name !== '' && lower.indexOf(name) !== lower.lastIndexOf(name))
  upper.forEach((top, index) => (upper[index] = top || (follows(lower[index]) ? (upper[index - 1] ?? '') : '')))
  const names: string[] = []
  upper.forEach((top, index) => {
    const under = fold(lower[index] ?? '') === fold(top) || /^[-–—]$/.test(lower[index]) ? '' : (lower[index] ?? '')
    const name = `${top} ${top && isUnit(under) && !/^[([]/.test(under) ? `(${under})` : under}`
      .trim()
      .replace(/^# ?(?=\p{L})/u, index === 0 ? '' : '# ')
    names.push(wordsOf(name) || name === '#' ? freeName(name, names) : '')
  })
  return names
}
