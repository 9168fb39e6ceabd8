// Rows that start a section of a table, and name it, become a column.
import { LATER_PAGE } from '../../table/lexicon'
import type { StepOf } from '../../table/steps'
import { freeName, namesOf, wordsOf } from '../../table/table'
import { message } from '../../words/message'
import { isSeasonName } from '../series/areas'
import type { Draft, Sections } from './draft'
import { excerpt, firstLines, gridRow, nonEmpty } from './grid'
import { titleParts } from './header-hints'
import { pivotSections } from './pivot'
import type { Plan } from './plan'
import { rawColumn, type RawColumn } from './raw-table'

const MOST_SECTIONS = 200

/**
 * Tables under one another, each under the same header if `headed`, and otherwise under a heading.
 * They are told from the pages of one table by their differing titles, or by a first column that starts again.
 */
function titledSections({ grid, header, headers, kept: rows, left }: Draft, headed: boolean): Sections | null {
  const top = header.first ?? 0
  const { values, codes } = grid.columns[Math.max(0, headers.findIndex(Boolean))]
  const isLone = (row: number): boolean => row >= 0 && nonEmpty(gridRow(grid, row)).length === 1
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
  const lines = firstLines(grid, breaks.length > 0 ? breaks : [top])
  return {
    starts: [0, ...breaks],
    labels: [
      { name: 'Table', cells: titled ? titles : titles.map((_, table) => `Table ${table + 1}`) },
      ...(titled && !titles.every(isSeasonName) ? titleParts(titles, headers) : []),
    ],
    evident: breaks.length > 0 && breaks.length <= MOST_SECTIONS && ((titled && headed) || restarts()),
    told: ([column]) => message('import.tablesBelow', { lines, column }),
  }
}

/** Returns the columns that name each row's section. Rows that only head a section leave the draft, and its columns may be renamed. */
export function readSections(draft: Draft, plan: Plan): RawColumn[] {
  const { grid, header, headers, kept, left, warnings } = draft
  const repeats = left.header.filter((row) => row > kept[0] && row < kept[kept.length - 1])
  const find = (by: StepOf<'sections'>['by']): Sections | null =>
    by === 'subtotal' ? pivotSections(draft) : titledSections(draft, by === 'header')
  const [step] = plan.steps('sections', () => {
    const marks = header.first === null ? [] : (['subtotal', repeats.length > 0 ? 'header' : 'heading'] as const)
    const by = marks.find((mark) => find(mark)?.evident)
    return by ? { kind: 'sections', by } : null
  })
  const sections = step ? find(step.by) : null
  if (!sections) {
    if (step) plan.failed(step, message('step.why.noSections'))
    const starts = repeats.filter((row, at) => repeats[at - 1] !== row - 1)
    if (starts.length > 0 && starts.every((row) => !excerpt(grid, row - 1)))
      warnings.push(message('import.tablesJoined', { lines: firstLines(grid, starts) }))
    return []
  }
  plan.did(step)
  const { starts, labels, headings, names = headers } = sections
  const rows = kept.filter((row) => !headings?.has(row))
  const columns: RawColumn[] = []
  for (const { name, cells } of labels) {
    const wanted = columns.length === 0 ? (step.into ?? name) : name
    let section = 0
    const column = rawColumn(freeName(wanted, [...names, ...namesOf(columns)]), rows.length, (at) => {
      while (starts[section + 1] <= rows[at]) section++
      return cells[section]
    })
    columns.push(column)
  }
  draft.kept = rows
  draft.renamed = names
  warnings.push(sections.told(namesOf(columns)))
  return columns
}
