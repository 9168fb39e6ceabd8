import { roleScore } from '#shared/guessing/header-roles'
import { message, type Message } from '#shared/messages/message'
import { indices } from '#shared/numerics/summaries'
import { isMissing } from '#shared/table/cells'
import { fold } from '#shared/table/table'

import { excerpt, gridRow, type Grid } from './grid'
import { namesAmount, namesLabel } from './header-hints'
import { isValue, type Header } from './layout'

/** Whether a row of words heads a different table: it stands over values, and is set apart or names columns itself. */
export function startsOtherTable(grid: Grid, row: number, lastData: number, names: string[]): boolean {
  if (row + 1 >= grid.lines.length) return false
  const [cells, next, above] = [row, row + 1, lastData].map((at) => gridRow(grid, at))
  const words = cells.map((cell) => (isMissing(String(cell)) ? '' : String(cell)))
  const heads = words.filter((word, column) => word && word.length < 40 && isValue(next[column]))
  if (heads.length === 0 || !above.some(isValue)) return false
  if (next.some((cell, column) => isValue(cell) && !words[column])) return false
  // The same header with another measure or order is another table, but one cut short on a later page is not.
  if (words.every((word, column) => !word || fold(word) === fold(names[column]))) return false
  const named = words.filter((word) => word && (namesAmount(word) || namesLabel(word))).length
  const apart = indices(Math.min(4, row - lastData - 1)).some((back) => !excerpt(grid, row - 1 - back))
  const distinct = new Set(heads).size === heads.length
  return (
    distinct &&
    (apart
      ? named > 0 ||
        heads.length > 1 ||
        words.some((word, column) => word && isValue(above[column]) && !isValue(next[column]))
      : named > 1 && heads.some(namesAmount))
  )
}

/** A second table above or beside the first, headers that come twice, and hidden rows and columns. */
export function layoutWarnings(grid: Grid, header: Header, names: string[], rows: Uint32Array): Message[] {
  const written = header.last === null ? [] : gridRow(grid, header.last).map((cell) => fold(String(cell)))
  const isTwin = (column: number): boolean => / \(\d+\)$/.test(names[column]) && fold(names[column]) !== written[column]
  const named = indices(names.length).filter((column) => names[column])
  const isEmpty = (column: number): boolean => rows.every((row) => grid.columns[column].codes[row] === 0)
  const gap = indices(names.length).find((column) => column > named[1] && !names[column] && isEmpty(column)) ?? Infinity
  const right = named.filter((column) => column > gap)
  const hasCatch = (columns: number[]): boolean => columns.some((column) => roleScore(names[column], 'catch') > 1)
  const beside =
    right.length > 1 &&
    (right.some(isTwin) ||
      (namesLabel(names[right[0]]) && hasCatch(right) && hasCatch(named.filter((column) => column < gap))))
  const twins = named.filter((column) => isTwin(column) && !(beside && column > gap))
  const hiddenLines = grid.hidden?.lines.size
    ? [...rows].map((row) => grid.lines[row]).filter((line) => grid.hidden?.lines.has(line))
    : []
  const hiddenColumns = (grid.hidden?.columns ?? []).filter((column) => names[column])
  const about = (key: Message['key'], columns: number[]): Message[] =>
    columns.length > 0 ? [message(key, { count: columns.length, columns: columns.map((column) => names[column]) })] : []
  const above = indices(header.first ?? 0).filter((row) => gridRow(grid, row).filter(isValue).length > 1)
  return [
    ...(above.length > 2 ? [message('import.tableAbove', { line: grid.lines[Math.max(0, above[0] - 1)] })] : []),
    ...about('import.tableBeside', beside ? right : []),
    ...about('import.twinHeaders', twins),
    ...(hiddenLines.length > 0
      ? [message('import.hiddenRows', { count: hiddenLines.length, lines: hiddenLines.slice(0, 6).map(String) })]
      : []),
    ...about('import.hiddenColumns', hiddenColumns),
  ]
}
