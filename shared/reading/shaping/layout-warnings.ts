import { indices } from '../../maths/summaries'
import { fold } from '../../table/table'
import { message, type Message } from '../../words/message'
import { roleScore } from '../guessing/header-roles'
import { isValue } from './cell-kinds'
import type { Draft } from './draft'
import { firstLines, gridRow } from './grid'
import { namesLabel } from './header-hints'
import { aboutColumns } from './raw-table'

/** Warns of a second table above or beside the first, of headers that come twice, and of hidden rows and columns. */
export function layoutWarnings({ grid, header, headers: names, kept: rows }: Draft): Message[] {
  const written = header.last === null ? [] : gridRow(grid, header.last).map((cell) => fold(String(cell)))
  const isRepeat = (column: number): boolean =>
    / \(\d+\)$/.test(names[column]) && fold(names[column]) !== written[column]
  const named = indices(names.length).filter((column) => names[column])
  const isEmpty = (column: number): boolean => rows.every((row) => grid.columns[column].codes[row] === 0)
  const gap = indices(names.length).find((column) => column > named[1] && !names[column] && isEmpty(column)) ?? Infinity
  const right = named.filter((column) => column > gap)
  const hasCatch = (columns: number[]): boolean => columns.some((column) => roleScore(names[column], 'catch') > 1)
  const beside =
    right.length > 1 &&
    (right.some(isRepeat) ||
      (namesLabel(names[right[0]]) && hasCatch(right) && hasCatch(named.filter((column) => column < gap))))
  const repeats = named.filter((column) => isRepeat(column) && !(beside && column > gap))
  const hiddenRows = grid.hidden?.lines.size ? [...rows].filter((row) => grid.hidden?.lines.has(grid.lines[row])) : []
  const hiddenColumns = (grid.hidden?.columns ?? []).filter((column) => names[column])
  const about = (key: Message['key'], columns: number[]): Message[] =>
    aboutColumns(
      key,
      columns.map((column) => names[column]),
    )
  const above = indices(header.first ?? 0).filter((row) => gridRow(grid, row).filter(isValue).length > 1)
  return [
    ...(above.length > 2 ? [message('import.tableAbove', { line: grid.lines[Math.max(0, above[0] - 1)] })] : []),
    ...about('import.tableBeside', beside ? right : []),
    ...about('import.twinHeaders', repeats),
    ...(hiddenRows.length > 0
      ? [message('import.hiddenRows', { count: hiddenRows.length, lines: firstLines(grid, hiddenRows) })]
      : []),
    ...about('import.hiddenColumns', hiddenColumns),
  ]
}
