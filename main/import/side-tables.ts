// A table beside the rows, such as a list of vessels and their lengths, has rows of its own.
import { roleScore } from '#shared/guessing/header-roles'
import { indices } from '#shared/numerics/summaries'
import { fold } from '#shared/table/table'
import { gridRow, onlyColumns, type Grid, type RawCell } from './grid'
import { namesRemark } from './header-hints'
import { findHeader, isValue, isWord, tableScore, type Header } from './layout'

/** Neighbouring columns, and the rows in which they hold something. */
interface Band {
  columns: number[]
  rows: number[]
}

const cellsOf = (grid: Grid, { columns }: Band, row: number): RawCell[] =>
  columns.map((column) => grid.columns[column]).map(({ values, codes }) => values[codes[row]])

function bandOf(grid: Grid, columns: number[]): Band {
  const codes = columns.map((column) => grid.columns[column].codes)
  const rows = []
  for (let row = 0; row < grid.lines.length; row++) if (codes.some((own) => own[row] !== 0)) rows.push(row)
  return { columns, rows }
}

/** The runs of columns that empty columns keep apart. */
function columnRuns({ columns }: Grid): number[][] {
  const runs: number[][] = [[]]
  columns.forEach(({ values }, column) => (values.length > 1 ? runs[runs.length - 1].push(column) : runs.push([])))
  return runs.filter((run) => run.length > 0)
}

/** Whether a band starts with two words or more, and has values under them. */
const hasOwnHeader = (grid: Grid, band: Band): boolean =>
  band.rows.slice(0, 2).some((row, nth) => {
    const [top, next] = [row, band.rows[nth + 1] ?? row].map((at) =>
      cellsOf(grid, band, at).filter((cell) => cell !== ''),
    )
    return top.length > 1 && top.every(isWord) && next.some(isValue)
  })

/** Whether a band's first column lists things once each: names in an unbroken run, or what a main column holds. */
function isLookup(grid: Grid, band: Band, main: Band, headerRow: number): boolean {
  const [name, ...rest] = cellsOf(grid, band, headerRow).map(String)
  if (rest.length === 0 || roleScore(name, 'period') > 0 || rest.some((one) => roleScore(one, 'catch') > 2))
    return false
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
    return fold(String(values[codes[headerRow]])) === fold(name) || shared > keys.length / 2
  })
}

function standsApart(grid: Grid, band: Band, main: Band, { first, last, data }: Header): boolean {
  const own = band.rows.filter((row) => row >= data)
  if (own.length === 0) return false
  const startsElsewhere = band.rows[0] >= data || band.rows[0] < (first ?? 0)
  const heads = last === null ? [] : cellsOf(grid, band, last).filter((cell) => cell !== '')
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

/** The columns of any tables beside the main one. A table of the same rows, such as another year's, is not among them. */
export function sideColumns(grid: Grid): number[] {
  const runs = columnRuns(grid)
  const alone = (run: number[]): Grid => onlyColumns(grid, (column) => run.includes(column))
  if (runs.length <= 1) {
    const header = findHeader(grid)
    return header ? adjoining(grid, runs[0], header) : []
  }
  const bands = runs.map((run) => bandOf(grid, run))
  const scores = runs.map((run) => tableScore(alone(run)))
  const size = (at: number): number => bands[at].rows.length * runs[at].length
  const main = bands[indices(runs.length).sort((a, b) => scores[b] - scores[a] || size(b) - size(a))[0]]
  const header = findHeader(alone(main.columns))
  if (!header) return []
  const apart = bands.filter((band) => band !== main && standsApart(grid, band, main, header))
  return [...adjoining(grid, main.columns, header), ...apart.flatMap(({ columns }) => columns)]
}
