import { indices } from '../../maths/summaries'
import { freeName, namesOf } from '../../table/table'
import { message, Refusal } from '../../words/message'
import { columnNames } from './column-names'
import type { Draft } from './draft'
import { fillLabels, fillMerged } from './fill-down'
import { excerpt, MOST_COLUMNS, nonEmpty, onlyColumns, rawCell, type CodedColumn } from './grid'
import { guessPeriodsAcross, guessYearsAcross } from './guess-unpivot'
import { takeHeader } from './header-step'
import type { Layout } from './layout'
import { layoutWarnings } from './layout-warnings'
import { leaveOutRows } from './leave-out'
import type { Plan } from './plan'
import { rawColumn, takeRows, type RawTable } from './raw-table'
import { readSections } from './sections'
import { unpivot, yearsOf } from './unpivot'
import { inFirstUnits } from './weights'

/** Leaves out any table beside the main one, if the plan says so. Returns the columns that stay. */
function leaveOutSide({ whole, side, grid }: Layout, { warnings }: Draft, plan: Plan): CodedColumn[] {
  if (side.length === 0 || !plan.leavesOut('beside')) return whole.columns
  const beside = onlyColumns(whole, (column) => side.includes(column))
  const top = beside.lines.findIndex((_, row) => excerpt(beside, row) !== '')
  warnings.push(message('import.left.beside', { line: beside.lines[top], text: excerpt(beside, top) }))
  plan.did({ kind: 'leaveOut', what: 'beside' })
  return grid.columns
}

/** Makes the first column the header, and the header the first column. */
function transposed(table: RawTable): RawTable {
  const [first, ...others] = table.columns
  const columns = [rawColumn(first.name, others.length, (at) => others[at].name)]
  table.lines.forEach((_, row) => {
    const name = freeName(String(rawCell(first, row)) || `column ${row + 2}`, namesOf(columns))
    columns.push(rawColumn(name, others.length, (at) => rawCell(others[at], row)))
  })
  return { ...table, columns, lines: new Uint32Array(others.length).fill(table.headerLine) }
}

/** Applies the steps that turn columns into rows. `title` is the text above the header. */
function reshaped(table: RawTable, title: string, plan: Plan): RawTable {
  const { stackYears } = plan.options
  for (const step of plan.steps('transpose')) {
    if (table.lines.length >= MOST_COLUMNS) plan.failed(step, message('step.why.tooLarge'))
    else if (table.columns.length < 2) plan.failed(step, message('input.noRows'))
    else {
      table = transposed(table)
      plan.did(step)
    }
  }
  for (const step of plan.steps('unpivot', () => guessPeriodsAcross(table, title)))
    if (step.across !== 'Year' || stackYears !== false) table = unpivot(table, step, plan)
  const years = guessYearsAcross(table)
  if (!years) return table
  if (plan.guessing && stackYears) return unpivot(table, years, plan)
  const offer = message('import.yearsAcross', { years: yearsOf(table) })
  return { ...table, yearsAcross: true, warnings: [...table.warnings, offer] }
}

/** Applies each kind of step in turn to a layout, whose grid is used up. `prefix` tells its lines from those of other sheets. */
export function shapeTable(layout: Layout, plan: Plan, prefix = ''): RawTable {
  const { grid } = layout
  const header = takeHeader(layout, plan)
  const headers = columnNames(grid, header)
  const names = headers.map((name, index) => name || freeName(`column ${index + 1}`, headers))
  const headed = { grid, header, headers }
  // Merged labels are filled first, since a row that lacks its label may look like a total.
  const merged = fillMerged(headed, plan)
  const draft: Draft = { ...headed, names, ...leaveOutRows(headed, plan, prefix) }
  const { warnings, leftOut } = draft
  if (draft.kept.length === 0) throw new Refusal('input.noRows')
  const titles = indices(header.first ?? header.data).flatMap((row) => excerpt(grid, row) || [])
  if (titles.length > 0) warnings.unshift(message('import.left.title', { count: titles.length, text: titles[0] }))
  const staying = leaveOutSide(layout, draft, plan)
  warnings.push(...layoutWarnings(draft))
  const sections = readSections(draft, plan)
  inFirstUnits(draft)
  fillLabels(draft, merged, plan)
  const { kept, renamed } = draft
  const own = staying
    .map((column, index) => takeRows(renamed?.[index] || names[index], column, kept))
    .filter(({ values }, index) => headers[index] || nonEmpty(values).length > 0)
  const lines = new Uint32Array(kept.length)
  for (let at = 0; at < kept.length; at++) lines[at] = grid.lines[kept[at]]
  const headerLine = header.first === null ? 0 : grid.lines[header.first]
  const table = { columns: [...sections, ...own], lines, warnings, leftOut, headerLine, yearsAcross: false, names }
  return reshaped(table, titles.join(' '), plan)
}
