import { indices, sumOf } from '../../maths/summaries'
import { PIVOT_CORNER } from '../../table/lexicon'
import { wordsOf } from '../../table/table'
import { hasRole, isPassHeader, passNumber, roleScore } from '../guessing/header-roles'
import { isValue, isWord } from './cell-kinds'
import { isUnit, startsRepeatedSets } from './column-names'
import { gridRow, nonEmpty, type Grid, type Header, type RawCell } from './grid'
import { isSeason, namesAmount, namesLabel, periodRun, splitSeason } from './header-hints'
import { rowSpelling } from './weights'

export const SEARCHED_ROWS = 80

type Row = RawCell[]

export const headerAt = (first: number, last = first): Header => ({ first, last, data: last + 1 })
export const noHeader = (data: number): Header => ({ first: null, last: null, data })

const width = (row: Row): number => nonEmpty(row).length
const hasOnlyWords = (row: Row = []): boolean => width(row) > 0 && !row.some(isValue)
const holdsUnits = (row: Row = []): boolean =>
  hasOnlyWords(row) && row.filter(isUnit).length >= Math.max(1, row.filter(isWord).length / 2)

/** Whether a row names each set of the headers below it, by a word or by a year. */
const namesRepeatedSets = (upper: Row, lower: Row): boolean =>
  upper.every((cell) => !isValue(cell) || isSeason(cell)) && startsRepeatedSets(upper, lower)

/** How much a row looks like the header of the rows below it: words over values, in columns that the data fill. */
function headerScore(rows: Row[], at: number): number {
  const below = rows
    .slice(at + 1)
    .filter(width)
    .slice(0, 12)
  return sumOf(rows[at], (cell, column) => {
    const under = below.map((row) => row[column])
    const filled = width(under) / under.length
    if (!isWord(cell)) return isValue(cell) ? -filled : 0
    const values = under.filter(isValue).length / under.length
    // A word that comes again in a column of words is one of its labels.
    if (values === 0 && under.includes(cell)) return 0
    const name = String(cell)
    const known = hasRole(name, 'catch', 'effort', 'period', 'species', 'site') || passNumber(name) !== null
    return (filled > 0.3 ? 1 : 0.2) * (0.5 + values + (known && !isUnit(name) && name.length < 40 ? 0.5 : 0))
  })
}

/** The header whose cells are themselves values, such as 1, 2, 3 or dates. It can only be the first wide row. */
function headerOfPeriods(rows: Row[], at: number): Header | null {
  // Two passes are too few to tell from data, but for a word beside them that names a column.
  const twoPasses =
    /,1,2(,\D|$)/.test(rows[at].join()) &&
    rows[at].some((cell) => /^\D+$/.test(String(cell)) && namesLabel(String(cell)))
  const run = periodRun(rows[at], twoPasses ? 2 : 3)
  const below = rows.slice(at + 1).find((row) => run.some((column) => isValue(row[column])))
  if (!below || run[0] === 0 || !run.every((column) => isValue(rows[at][column]))) return null
  if (rows[at].some((cell, column) => !run.includes(column) && isValue(cell))) return null
  if (periodRun(below).length >= run.length) return null
  const above = rows[at - 1] ?? []
  const completes = above.some((cell, column) => isWord(cell) && (column === run[0] || rows[at][column] === ''))
  const isTitle = above.slice(1).every((cell) => cell === '')
  return headerAt(completes && !isTitle ? at - 1 : at, at)
}

/** A header such as Week, 2021, 2022: a label's name, then years that count up or down. It can only be the first wide row. */
function headerOfYears(rows: Row[], at: number): Header | null {
  const cells = nonEmpty(rows[at])
  const corner = String(cells[0])
  const years = cells.filter(isSeason).map((cell) => parseInt(splitSeason(String(cell)).season))
  const wordsBelow = (rows[at + 1] ?? []).map((cell) => (isWord(cell) ? cell : ''))
  const isHeader =
    years.length >= 2 &&
    years.every((year, nth) => nth === 0 || Math.abs(year - years[nth - 1]) === 1) &&
    (hasRole(corner, 'period') || PIVOT_CORNER.test(wordsOf(corner))) &&
    !/\d/.test(corner) &&
    cells.every((cell) => isSeason(cell) || isWord(cell)) &&
    !namesRepeatedSets(rows[at], wordsBelow)
  return isHeader ? headerAt(at) : null
}

/** The header that a row of names makes with a row of units below it, or with a row above that completes it. */
function withSecondRow(rows: Row[], at: number): Header {
  const [above = [], names, below] = [rows[at - 1], rows[at], rows[at + 1]]
  if (holdsUnits(below)) return headerAt(at, at + 1)
  const fillsGap = above.some((cell, column) => cell !== '' && names[column] === '' && below?.[column] !== '')
  const completes = namesRepeatedSets(above, names) || (hasOnlyWords(above) && (holdsUnits(names) || fillsGap))
  return headerAt(width(above) >= 2 && completes ? at - 1 : at, at)
}

/** The header of words that scores best over rows of data. `typical` is the width of a full row. */
function headerOfWords(rows: Row[], typical: number): Header | null {
  // A file with a row per fish may hold nothing but labels, such as "Pass 1" and "trout".
  const cells = rows.flat()
  const onlyLabels = typical > 1 && !cells.some(isValue) && cells.some((cell) => isPassHeader(String(cell)))
  const isData = (row: Row): boolean => (row.some(isValue) || onlyLabels) && width(row) >= typical / 2
  const lastData = rows.findLastIndex(isData)
  const scores = rows.map((row, at) =>
    width(row) >= Math.min(2, typical) && at < lastData ? headerScore(rows, at) : 0,
  )
  const highest = scores.indexOf(Math.max(0, ...scores))
  // A table of catches is preferred to a wider one of something else below it.
  const hasCatch = (row: Row): boolean => row.some((cell) => isWord(cell) && roleScore(String(cell), 'catch') > 2)
  const ofCatch = rows.findIndex(
    (row, at) => at < highest - 3 && scores[at] >= 3 && hasCatch(row) && rows.slice(at + 1, at + 4).every(isData),
  )
  const top = scores[ofCatch >= 0 && !rows[highest].map(String).some(namesAmount) ? ofCatch : highest] ?? 0
  // Where the header is repeated on each printed page, its first copy is taken.
  const spelling = rowSpelling(rows[scores.indexOf(top)] ?? [])
  const best = scores.findIndex((score, at) => score === top || (score > 0 && rowSpelling(rows[at]) === spelling))
  const firstData = rows.findIndex((row) => row.filter(isValue).length >= Math.min(2, typical) && width(row) >= typical)
  const liesInData = firstData >= 0 && firstData < best - 2 && rows.slice(firstData, best).every(isData)
  if (top >= 1 && !liesInData) return withSecondRow(rows, best)
  return firstData < 0 ? null : noHeader(firstData)
}

/** Finds the header under any titles. Null if the grid holds no table. */
export function findHeader(grid: Grid): Header | null {
  const rows = indices(Math.min(grid.lines.length, SEARCHED_ROWS)).map((row) => gridRow(grid, row))
  // A third of the rows that hold something are at least of the typical width.
  const widths = rows.map(width).filter(Boolean)
  const typical = widths.sort((a, b) => a - b).at(-Math.ceil(widths.length / 3)) ?? 0
  const firstWide = rows.findIndex((row) => width(row) >= Math.max(3, typical * 0.6))
  const ofValues = firstWide < 0 ? null : (headerOfPeriods(rows, firstWide) ?? headerOfYears(rows, firstWide))
  return ofValues ?? headerOfWords(rows, typical)
}

/** The header on a line that the user chose, where 0 means that there is none. Null if the file is shorter. */
export function headerOnLine(grid: Grid, line: number): Header | null {
  if (line === 0) return noHeader(0)
  const at = grid.lines.findIndex((one) => one >= line)
  if (at < 0) return null
  const [upper, below] = [gridRow(grid, at), at + 1 < grid.lines.length ? gridRow(grid, at + 1) : []]
  return headerAt(at, upper.includes('') && !below.some(isValue) && namesRepeatedSets(upper, below) ? at + 1 : at)
}
