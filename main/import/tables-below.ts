import { message, type Message } from '#shared/messages/message'
import { isSeasonName } from '#shared/series/areas'
import { freeName } from '#shared/table/table'
import type { Body } from './body-rows'
import { excerpt, gridRow, type Grid } from './grid'
import type { Header } from './layout'
import { namedParts } from './named-parts'
import { rawColumn } from './raw-column'
import type { RawColumn } from './type-columns'

const MOST_TABLES = 200

/**
 * Tables under one another, each under the same header or under a heading, get a column that tells them apart. They are
 * told from the pages of one table by their differing titles, or by a first column that starts again.
 */
export function tablesBelow(
  grid: Grid,
  header: Header,
  names: string[],
  { rows, left }: Body,
): { columns: RawColumn[]; warnings: Message[] } {
  const none = { columns: [], warnings: [] }
  const { values, codes } = grid.columns[Math.max(0, names.findIndex(Boolean))]
  const isLone = (row: number): boolean => row >= 0 && gridRow(grid, row).filter((cell) => cell !== '').length === 1
  const within = (row: number): boolean => row > rows[0] && row < rows[rows.length - 1]
  const headed = left.header.some(within)
  const marks = headed ? left.header : left.note.filter((row) => isLone(row) && codes[row + 1] !== 0)
  // A title stands over the first row of a header, and a heading is the last of its notes.
  const breaks = marks.filter(
    (row, at) => within(row) && (headed ? marks[at - 1] !== row - 1 : marks[at + 1] !== row + 1),
  )
  if (header.first === null || breaks.length === 0 || breaks.length > MOST_TABLES) return none
  const titleOver = (row: number): string => {
    const above = [row - 1, row - 2].find((one) => one >= 0 && excerpt(grid, one)) ?? -1
    return above >= 0 && (isLone(above) || above < (header.first ?? 0)) ? excerpt(grid, above) : ''
  }
  const titles = headed
    ? [header.first, ...breaks].map(titleOver)
    : [
        isLone(rows[0] - 1) ? excerpt(grid, rows[0] - 1) : titleOver(header.first),
        ...breaks.map((row) => excerpt(grid, row)),
      ]
  const titled =
    new Set(titles).size === titles.length &&
    titles.every((title) => title && !/\b(page|p[aá]gina|seite|continued|suite)\b/i.test(title))
  const firsts = [0, ...breaks.map((start) => rows.findIndex((row) => row > start))]
  const firstCell = (at: number): unknown => values[codes[rows[at]]]
  const restarts = firstCell(0) !== firstCell(1) && firsts.every((at) => firstCell(at) === firstCell(0))
  const lines = breaks.slice(0, 6).map((row) => String(grid.lines[row]))
  if (!restarts && !(titled && headed)) {
    const apart = headed && breaks.every((row) => !excerpt(grid, row - 1))
    return apart ? { columns: [], warnings: [message('import.tablesJoined', { lines })] } : none
  }
  const labelled = (name: string, labels: string[]): RawColumn =>
    rawColumn(
      freeName(name, names),
      rows.map((row) => grid.lines[row]),
      (at) => labels[firsts.findLastIndex((first) => first <= at)],
    )
  const column = labelled('Table', titled ? titles : titles.map((_, table) => `Table ${table + 1}`))
  const parts = titled && !titles.every(isSeasonName) ? namedParts(titles, names) : []
  return {
    columns: [column, ...parts.map(({ header: name, cells }) => labelled(name, cells))],
    warnings: [message('import.tablesBelow', { lines, column: column.name })],
  }
}
