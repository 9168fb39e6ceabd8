// Rows that start a section of a table, and name it, become a column.
import { message, type Message } from '#shared/messages/message'
import { isSeasonName } from '#shared/series/areas'
import { LATER_PAGE } from '#shared/table/lexicon'
import { freeName, wordsOf } from '#shared/table/table'
import type { Body } from './body-rows'
import { excerpt, gridRow, type Grid } from './grid'
import type { Header } from './layout'
import { titleParts } from './period-headers'
import { pivotSections } from './pivot'
import type { Plan } from './plan'
import { rawColumn, type RawColumn } from './raw-table'

const MOST_SECTIONS = 200

/** The sections that one kind of mark would give. */
export interface Sections {
  /** The row of the grid at which each section starts. */
  starts: number[]
  /** The columns to add, each with a cell for each section. */
  labels: { name: string; cells: string[] }[]
  /** Whether the file itself shows that these are sections, so that the step is guessed. */
  evident: boolean
  /** Rows that only name or sum sections, and better names for the table's own columns. */
  headings?: Set<number>
  names?: string[]
  told: (columns: string[]) => Message
}

/**
 * Tables under one another, each under the same header or under a heading. They are told from the pages of one table by
 * their differing titles, or by a first column that starts again.
 */
function titledSections(grid: Grid, top: number, names: string[], body: Body, headed: boolean): Sections | null {
  const { rows, left } = body
  const { values, codes } = grid.columns[Math.max(0, names.findIndex(Boolean))]
  const isLone = (row: number): boolean => row >= 0 && gridRow(grid, row).filter((cell) => cell !== '').length === 1
  const marks = headed ? left.header : left.note.filter((row) => isLone(row) && codes[row + 1] !== 0)
  // A title stands over the first row of a header, and a heading is the last of its notes.
  const breaks = marks.filter(
    (row, at) =>
      row > rows[0] && row < rows[rows.length - 1] && (headed ? marks[at - 1] !== row - 1 : marks[at + 1] !== row + 1),
  )
  const firstHeading = !headed && isLone(rows[0] - 1) ? excerpt(grid, rows[0] - 1) : ''
  function titleOver(row: number): string {
    const above = [row - 1, row - 2].find((one) => one >= 0 && excerpt(grid, one)) ?? -1
    return above >= 0 && (isLone(above) || above < top) ? excerpt(grid, above) : ''
  }
  const titles = [
    firstHeading || titleOver(top),
    ...breaks.map((row) => (headed ? titleOver(row) : excerpt(grid, row))),
  ]
  if (breaks.length === 0 && !titles[0]) return null
  const titled = new Set(titles).size === titles.length && titles.every((one) => one && !LATER_PAGE.test(wordsOf(one)))
  const firstCell = (at: number): unknown => values[codes[rows[at]]]
  const restarts = (): boolean =>
    firstCell(0) !== firstCell(1) &&
    breaks.every((start) => firstCell(rows.findIndex((row) => row > start)) === firstCell(0))
  const lines = (breaks.length > 0 ? breaks : [top]).slice(0, 6).map((row) => String(grid.lines[row]))
  return {
    starts: [0, ...breaks],
    labels: [
      { name: 'Table', cells: titled ? titles : titles.map((_, table) => `Table ${table + 1}`) },
      ...(titled && !titles.every(isSeasonName) ? titleParts(titles, names) : []),
    ],
    evident: breaks.length > 0 && breaks.length <= MOST_SECTIONS && ((titled && headed) || restarts()),
    told: ([column]) => message('import.tablesBelow', { lines, column }),
  }
}

/** The columns that name each row's section, the rows without those that only head one, and any new names of columns. */
export function readSections(
  grid: Grid,
  { first }: Header,
  names: string[],
  body: Body,
  plan: Plan,
): { columns: RawColumn[]; rows: Uint32Array; names: string[]; warnings: Message[] } {
  const repeats = body.left.header.filter((row) => row > body.rows[0] && row < body.rows[body.rows.length - 1])
  const find = (by: 'header' | 'heading' | 'subtotal'): Sections | null =>
    by === 'subtotal'
      ? pivotSections(grid, names, body)
      : titledSections(grid, first ?? 0, names, body, by === 'header')
  const [step] = plan.steps('sections', () => {
    const marks = first === null ? [] : (['subtotal', repeats.length > 0 ? 'header' : 'heading'] as const)
    const by = marks.find((mark) => find(mark)?.evident)
    return by ? { kind: 'sections', by } : null
  })
  const sections = step ? find(step.by) : null
  if (!sections) {
    if (step) plan.failed(step, message('step.why.noSections'))
    const starts = repeats.filter((row, at) => repeats[at - 1] !== row - 1)
    const apart = starts.length > 0 && starts.every((row) => !excerpt(grid, row - 1))
    const lines = starts.slice(0, 6).map((row) => String(grid.lines[row]))
    return {
      columns: [],
      rows: body.rows,
      names: [],
      warnings: apart ? [message('import.tablesJoined', { lines })] : [],
    }
  }
  plan.did(step)
  const { starts, labels, headings } = sections
  const rows = headings ? body.rows.filter((row) => !headings.has(row)) : body.rows
  const lines = rows.map((row) => grid.lines[row])
  const taken = [...(sections.names ?? names)]
  const columns = labels.map(({ name, cells }, nth) => {
    taken.push(freeName(nth === 0 ? (step.into ?? name) : name, taken))
    let section = 0
    return rawColumn(taken[taken.length - 1], lines, (at) => {
      while (starts[section + 1] <= rows[at]) section++
      return cells[section]
    })
  })
  return { columns, rows, names: sections.names ?? [], warnings: [sections.told(taken.slice(names.length))] }
}
