import type { ImportOptions } from '#shared/commands/import-types'
import { message, Refusal } from '#shared/messages/message'
import { indices } from '#shared/numerics/summaries'
import { freeName } from '#shared/table/table'
import { fillLabels, fillMerged } from './fill-down'
import { excerpt, onlyColumns, type Grid, type GridColumn } from './grid'
import { guessPeriodsAcross, guessYearsAcross } from './guess-unpivot'
import { takeHeader } from './header-step'
import { columnNames } from './layout'
import { leaveOutRows } from './leave-out'
import { layoutWarnings } from './other-tables'
import type { Plan } from './plan'
import { namesOf, rawCell, rawColumn, type RawColumn, type RawTable } from './raw-table'
import { readSections } from './sections'
import { sideColumns } from './side-tables'
import { unpivot, yearsOf } from './unpivot'
import { inFirstUnits } from './weights'

const MOST_COLUMNS = 1000

/** One column's cells in the rows that are kept, with only the values that those rows use. */
function keptCells(name: string, { values, codes }: GridColumn, rows: Uint32Array, lines: Uint32Array): RawColumn {
  const renumbered = new Int32Array(values.length).fill(-1)
  const raw: RawColumn = { name, values: [], codes: codes.subarray(0, rows.length), firstLines: [] }
  // In place: a kept row never lies before its new position.
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]]
    if (renumbered[code] < 0) {
      renumbered[code] = raw.values.push(values[code]) - 1
      raw.firstLines.push(lines[rows[at]])
    }
    codes[at] = renumbered[code]
  }
  return raw
}

/** Applies the steps that work on a grid's rows. `title` is the text above the header. */
function tableIn(whole: Grid, options: ImportOptions, plan: Plan, prefix: string): { table: RawTable; title: string } {
  const side = sideColumns(whole)
  const grid = onlyColumns(whole, (column) => !side.includes(column))
  const header = takeHeader(grid, plan, options.headerLine)
  const written = columnNames(grid, header)
  const names = written.map((name, index) => name || freeName(`column ${index + 1}`, written))
  const merged = fillMerged(grid, header, written, plan)
  const body = leaveOutRows(grid, header, written, plan, { putBack: options.putBack ?? [], prefix })
  if (body.kept.length === 0) throw new Refusal('input.noRows')
  const { warnings, leftOut } = body
  const titles = indices(header.first ?? header.data)
    .map((row) => excerpt(grid, row))
    .filter(Boolean)
  if (titles.length > 0) warnings.unshift(message('import.left.title', { count: titles.length, text: titles[0] }))
  const withoutSide = side.length > 0 && plan.leavesOut('beside')
  if (withoutSide) {
    const beside = onlyColumns(whole, (column) => side.includes(column))
    const top = beside.lines.findIndex((_, row) => excerpt(beside, row) !== '')
    warnings.push(message('import.left.beside', { line: beside.lines[top], text: excerpt(beside, top) }))
    plan.did({ kind: 'leaveOut', what: 'beside' })
  }
  const sections = readSections(grid, header, written, { rows: body.kept, left: body.left }, plan)
  const { rows } = sections
  warnings.push(...layoutWarnings(grid, header, written, rows), ...sections.warnings)
  const reweighed = inFirstUnits(grid, header, body.left.header).map((column) => names[column])
  if (reweighed.length > 0) warnings.push(message('import.otherWeights', { columns: reweighed }))
  for (const step of plan.steps('fillDown')) plan.needs(step, step.columns, names)
  const filled = fillLabels(grid, written, names, body, merged, plan)
  if (filled.length > 0) warnings.push(message('import.filledDown', { columns: filled }))
  const columns = (withoutSide ? grid : whole).columns
    .map((column, index) => keptCells(sections.names[index] || names[index], column, rows, grid.lines))
    .filter((raw, index) => written[index] || raw.values.some((cell) => cell !== ''))
  const lines = new Uint32Array(rows.length)
  for (let at = 0; at < rows.length; at++) lines[at] = grid.lines[rows[at]]
  const headerLine = header.first === null ? 0 : grid.lines[header.first]
  return {
    table: { columns: [...sections.columns, ...columns], lines, warnings, leftOut, headerLine, yearsAcross: false },
    title: titles.join(' '),
  }
}

/** Makes the first column the header, and the header the first column. */
function transposed(table: RawTable): RawTable {
  const [first, ...others] = table.columns
  const lines = new Uint32Array(others.length).fill(table.headerLine)
  const columns = [rawColumn(first.name, lines, (at) => others[at].name)]
  table.lines.forEach((_, row) => {
    const name = freeName(String(rawCell(first, row)) || `column ${row + 2}`, namesOf(columns))
    columns.push(rawColumn(name, lines, (at) => rawCell(others[at], row)))
  })
  return { ...table, columns, lines }
}

/** Finds the table in a grid, which is used up, and reshapes it. `prefix` tells its lines from those of other sheets. */
export function shapeTable(grid: Grid, options: ImportOptions, plan: Plan, prefix = ''): RawTable {
  const found = tableIn(grid, options, plan, prefix)
  let { table } = found
  for (const step of plan.steps('transpose')) {
    if (table.lines.length >= MOST_COLUMNS) plan.failed(step, message('step.why.tooLarge'))
    else if (table.columns.length < 2) plan.failed(step, message('input.noRows'))
    else {
      table = transposed(table)
      plan.did(step)
    }
  }
  for (const step of plan.steps('unpivot', () => guessPeriodsAcross(table, found.title)))
    if (step.across !== 'Year' || options.stackYears !== false) table = unpivot(table, step, plan)
  const years = guessYearsAcross(table)
  if (!years) return table
  if (plan.guessing && options.stackYears) return unpivot(table, years, plan)
  const offer = message('import.yearsAcross', { years: yearsOf(table) })
  return { ...table, yearsAcross: true, warnings: [...table.warnings, offer] }
}
