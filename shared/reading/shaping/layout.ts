// A table beside the main one, such as a list of vessels and their lengths, has rows of its own and is set apart.
import { hasRole, passNumber, roleScore } from '../guessing/header-roles'
import { isValue, isWord } from './cell-kinds'
import { columnNames } from './column-names'
import { findHeader } from './find-header'
import { gridRow, isUsed, nonEmpty, onlyColumns, rawCell, type Grid, type Header, type RawCell } from './grid'
import { namesRemark } from './header-hints'
import { sameName } from './raw-table'

/** Where the table of a file or sheet lies. It is found once, and serves to choose, compare and read sheets. */
export interface Layout {
  /** Every cell, and the likeliest header among them all. */
  whole: Grid
  wholeHeader: Header | null
  /** The columns of any tables beside the main one. */
  side: number[]
  /** The grid without those columns, and its likeliest header. */
  grid: Grid
  header: Header | null
}

/** Neighbouring columns, and the rows in which they hold something. */
interface Band {
  columns: number[]
  rows: number[]
}

const cellsOf = (grid: Grid, { columns }: Band, row: number): RawCell[] =>
  columns.map((column) => rawCell(grid.columns[column], row))

function bandOf(grid: Grid, columns: number[]): Band {
  const codes = columns.map((column) => grid.columns[column].codes)
  const rows = []
  for (let row = 0; row < grid.lines.length; row++) if (codes.some((own) => own[row] !== 0)) rows.push(row)
  return { columns, rows }
}

/** The runs of columns that empty columns keep apart. */
function columnRuns({ columns }: Grid): number[][] {
  const runs: number[][] = [[]]
  columns.forEach((column, index) => (isUsed(column) ? runs[runs.length - 1].push(index) : runs.push([])))
  return runs.filter((run) => run.length > 0)
}

/** Whether a band starts with two words or more, and has values under them. */
const hasOwnHeader = (grid: Grid, band: Band): boolean =>
  band.rows.slice(0, 2).some((row, nth) => {
    const [top, next] = [row, band.rows[nth + 1] ?? row].map((at) => nonEmpty(cellsOf(grid, band, at)))
    return top.length > 1 && top.every(isWord) && next.some(isValue)
  })

/** Whether a band is a look-up list: its first column holds distinct names, in an unbroken run or shared with a main column. */
function isLookup(grid: Grid, band: Band, main: Band, headerRow: number): boolean {
  const [name, ...rest] = cellsOf(grid, band, headerRow).map(String)
  if (rest.length === 0 || hasRole(name, 'period') || rest.some((one) => roleScore(one, 'catch') > 2)) return false
  const keys = band.rows
    .filter((row) => row > headerRow)
    .slice(0, 200)
    .map((row) => cellsOf(grid, band, row)[0])
  if (keys.includes('') || new Set(keys).size < keys.length) return false
  const unbroken = band.rows.at(-1) === headerRow + keys.length
  if (unbroken && keys.length > 1 && keys.every(isWord) && !namesRemark(name)) return true
  return main.columns.some((column) => {
    const { values, codes } = grid.columns[column]
    const shared = keys.filter((key) => isWord(key) && values.includes(key)).length
    return sameName(String(values[codes[headerRow]]), name) || shared > keys.length / 2
  })
}

/** Whether a band is a table of its own. One with the main table's rows, such as another year's, is not. */
function standsApart(grid: Grid, band: Band, main: Band, { first, last, data }: Header): boolean {
  const own = band.rows.filter((row) => row >= data)
  if (own.length === 0) return false
  const startsElsewhere = band.rows[0] >= data || band.rows[0] < (first ?? 0)
  const heads = last === null ? [] : nonEmpty(cellsOf(grid, band, last))
  const underHeader = heads.length > 0 && (!startsElsewhere || heads.every(isWord))
  if (!underHeader && hasOwnHeader(grid, band)) return true
  const mainRows = main.rows.filter((row) => row >= data).length
  if (own.length >= 0.75 * mainRows && own.length <= mainRows + 1) return false
  if (underHeader && last !== null) return isLookup(grid, band, main, last)
  // Labels that are written once, to the left, and a lone column of remarks belong to the rows.
  if (band.columns[0] < main.columns[0]) return false
  return band.columns.length > 1 || own.slice(0, 200).some((row) => cellsOf(grid, band, row).some(isValue))
}

/** With no empty column between them, a table beside is known by its own header, past the end of the main one. */
function adjoining(grid: Grid, columns: number[], { first, last }: Header): number[] {
  if (first === null || last === null) return []
  const named = columns.findLastIndex((column) => [first, last].some((row) => grid.columns[column].codes[row] !== 0))
  const past = columns.slice(named + 1)
  if (past.length < 2) return []
  const band = bandOf(grid, past)
  // A header that runs across the main columns too is that of a wider table above or below.
  const under = gridRow(grid, band.rows[0]).slice(columns[0], past[0])
  return hasOwnHeader(grid, band) && !under.every(isWord) ? past : []
}

/** How much a grid looks like catch data: a point for each role that its header names, and more for having three rows. */
export function tableScore(grid: Grid, header: Header | null): number {
  if (!header) return 0
  const names = columnNames(grid, header)
  const roles = (['catch', 'effort', 'period'] as const).filter((role) => names.some((name) => hasRole(name, role)))
  const passes = names.filter((name) => passNumber(name) !== null).length >= 2 ? 3 : 0
  return 1 + Math.max(roles.length, passes) + (grid.lines.length - header.data >= 3 ? 1.5 : 0)
}

/** The columns beside the main table, which is the band that looks most like catch data, or else the largest. */
function sideColumns(grid: Grid, wholeHeader: Header | null): number[] {
  const runs = columnRuns(grid)
  if (runs.length <= 1) return wholeHeader ? adjoining(grid, runs[0], wholeHeader) : []
  const bands = runs.map((run) => {
    const [band, alone] = [bandOf(grid, run), onlyColumns(grid, (column) => run.includes(column))]
    const header = findHeader(alone)
    return { ...band, header, score: tableScore(alone, header), size: band.rows.length * run.length }
  })
  const [main] = bands.toSorted((a, b) => b.score - a.score || b.size - a.size)
  const { header } = main
  if (!header) return []
  const apart = bands.filter((band) => band !== main && standsApart(grid, band, main, header))
  return [...adjoining(grid, main.columns, header), ...apart.flatMap(({ columns }) => columns)]
}

export function findLayout(whole: Grid): Layout {
  const header = findHeader(whole)
  const side = sideColumns(whole, header)
  const grid = onlyColumns(whole, (column) => !side.includes(column))
  return { whole, wholeHeader: header, side, grid, header: side.length > 0 ? findHeader(grid) : header }
}
