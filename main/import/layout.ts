import { isPassHeader, passNumber, roleScore } from '#shared/guessing/header-roles'
import { indices } from '#shared/numerics/summaries'
import { isFormula, isMissing } from '#shared/table/cells'
import { PIVOT_CORNER, UNIT_CELL } from '#shared/table/lexicon'
import { isQuantity } from '#shared/table/parse-quantity'
import { fold, freeName, wordsOf } from '#shared/table/table'
import { gridRow, isNumeric, type Grid, type RawCell } from './grid'
import { namesAmount, namesLabel } from './header-hints'
import { isDate, isSeason, periodRun, splitSeason } from './period-headers'
import { rowSpelling } from './weights'

/** Rows of the grid. `first` and `last` are null where the table has no header. */
export interface Header {
  first: number | null
  last: number | null
  data: number
}

export const SEARCHED_ROWS = 80

export const isValue = (cell: RawCell): boolean =>
  isNumeric(cell) || isFormula(String(cell)) || isQuantity(String(cell)) || isDate(cell)
export const isWord = (cell: RawCell): boolean => !isMissing(String(cell)) && !isValue(cell)
const isUnit = (cell: RawCell): boolean => UNIT_CELL.test(String(cell))
const width = (row: RawCell[]): number => row.filter((cell) => cell !== '').length

/** How much a row looks like the header of the rows below it: words over values, in columns that the data fill. */
function headerScore(rows: RawCell[][], at: number): number {
  const below = rows
    .slice(at + 1)
    .filter((row) => row.some((cell) => cell !== ''))
    .slice(0, 12)
  const cells = rows[at]
  if (below.length === 0) return 0
  let score = 0
  cells.forEach((cell, column) => {
    const filled = below.filter((row) => row[column] !== '').length / below.length
    if (isValue(cell)) score -= filled
    if (!isWord(cell)) return
    const named =
      (['catch', 'effort', 'period', 'species', 'site'] as const).some((role) => roleScore(String(cell), role) > 0) ||
      passNumber(String(cell)) !== null
    const repeated = below.some((row) => row[column] === cell)
    const values = below.filter((row) => isValue(row[column])).length / below.length
    score +=
      repeated && values === 0
        ? 0
        : (filled > 0.3 ? 1 : 0.2) * (0.5 + values + (named && !isUnit(cell) && String(cell).length < 40 ? 0.5 : 0))
  })
  return score
}

/** The header whose cells are themselves values, such as 1, 2, 3 or dates. It can only be the first wide row. */
function headerOfPeriods(rows: RawCell[][], at: number): Header | null {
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
  return { first: completes && !isTitle ? at - 1 : at, last: at, data: at + 1 }
}

/** Whether headers such as Catch and Hours come round again, with a word such as an area's name over the start of each set. */
function startsRepeatedSets(upper: readonly RawCell[], lower: readonly RawCell[]): boolean {
  const first = lower.find((cell, at) => cell !== '' && lower.indexOf(cell, at + 1) > 0)
  return first !== undefined && lower.every((cell, at) => cell !== first || upper[at] !== '')
}

/** Whether a row names each set of the headers below it, by a word or by a year. */
const namesRepeatedSets = (upper: readonly RawCell[] | undefined, lower: readonly RawCell[]): boolean =>
  upper !== undefined && upper.every((cell) => !isValue(cell) || isSeason(cell)) && startsRepeatedSets(upper, lower)

/** A header such as Week, 2021, 2022: a label's name, then years that count up or down. It can only be the first wide row. */
function headerOfYears(rows: RawCell[][], at: number): Header | null {
  const cells = rows[at].filter((cell) => cell !== '')
  const years = cells.filter(isSeason).map((cell) => parseInt(splitSeason(String(cell)).season))
  const counts = years.every((year, nth) => nth === 0 || Math.abs(year - years[nth - 1]) === 1)
  const isHeader =
    years.length >= 2 &&
    counts &&
    isWord(cells[0]) &&
    (roleScore(String(cells[0]), 'period') > 0 || PIVOT_CORNER.test(wordsOf(String(cells[0])))) &&
    !/\d/.test(String(cells[0])) &&
    cells.every((cell) => isSeason(cell) || isWord(cell)) &&
    !namesRepeatedSets(
      rows[at],
      (rows[at + 1] ?? []).map((cell) => (isWord(cell) ? cell : '')),
    )
  return isHeader ? { first: at, last: at, data: at + 1 } : null
}

/** Finds the header under any titles. Null if the grid holds no table. */
export function findHeader(grid: Grid, chosenLine?: number): Header | null {
  if (chosenLine !== undefined) {
    const at = grid.lines.findIndex((line) => line >= chosenLine)
    if (chosenLine === 0) return { first: null, last: null, data: 0 }
    if (at < 0) return null
    const below = at + 1 < grid.lines.length ? gridRow(grid, at + 1) : []
    const upper = gridRow(grid, at)
    const last = upper.includes('') && !below.some(isValue) && namesRepeatedSets(upper, below) ? at + 1 : at
    return { first: at, last, data: last + 1 }
  }
  const rows = indices(Math.min(grid.lines.length, SEARCHED_ROWS)).map((row) => gridRow(grid, row))
  // The header stands above the first row of values that is about as wide as the table.
  const typical =
    rows
      .map(width)
      .filter(Boolean)
      .sort((a, b) => a - b)
      .at(-Math.ceil(rows.filter(width).length / 3)) ?? 0
  const firstWide = rows.findIndex((row) => width(row) >= Math.max(3, typical * 0.6))
  const ofPeriods = firstWide < 0 ? null : (headerOfPeriods(rows, firstWide) ?? headerOfYears(rows, firstWide))
  if (ofPeriods) return ofPeriods
  // A file with a row per fish may hold nothing but labels, such as "Pass 1" and "trout".
  const onlyLabels =
    typical > 1 &&
    !rows.some((row) => row.some(isValue)) &&
    rows.some((row) => row.some((cell) => isPassHeader(String(cell))))
  const dataRow = (row: RawCell[] | undefined): boolean =>
    row !== undefined && (row.some(isValue) || onlyLabels) && width(row) >= typical / 2
  const scores = rows.map((row, at) =>
    width(row) >= Math.min(2, typical) && rows.slice(at + 1).some(dataRow) ? headerScore(rows, at) : 0,
  )
  // A table of catches is preferred to a wider one of something else below it.
  const hasCatch = (row: RawCell[]): boolean => row.some((cell) => isWord(cell) && roleScore(String(cell), 'catch') > 2)
  const highest = Math.max(0, ...scores)
  const widest = scores.indexOf(highest)
  const ofCatch = rows.findIndex(
    (row, at) => at < widest - 3 && scores[at] >= 3 && hasCatch(row) && rows.slice(at + 1, at + 4).every(dataRow),
  )
  const isOther = ofCatch >= 0 && !rows[widest].some((cell) => namesAmount(String(cell)))
  const top = isOther ? scores[ofCatch] : highest
  // A header repeated on each printed page scores alike every time, and the first is the one.
  const best = scores.findIndex(
    (score, at) => score === top || (score > 0 && rowSpelling(rows[at]) === rowSpelling(rows[scores.indexOf(top)])),
  )
  const firstData = rows.findIndex((row) => row.filter(isValue).length >= Math.min(2, typical) && width(row) >= typical)
  if (top < 1 || (firstData >= 0 && firstData < best - 2 && rows.slice(firstData, best).every(dataRow))) {
    return firstData < 0 ? null : { first: null, last: null, data: firstData }
  }
  const onlyWords = (row: RawCell[] | undefined): row is RawCell[] =>
    row !== undefined && width(row) > 0 && !row.some(isValue)
  const unitsAt = (at: number): boolean =>
    onlyWords(rows[at]) && rows[at].filter(isUnit).length >= Math.max(1, rows[at].filter(isWord).length / 2)
  if (unitsAt(best + 1)) return { first: best, last: best + 1, data: best + 2 }
  const above = rows[best - 1]
  if (best > 0 && width(above) >= 2 && namesRepeatedSets(above, rows[best]))
    return { first: best - 1, last: best, data: best + 1 }
  const completes =
    onlyWords(above) &&
    width(above) >= 2 &&
    (unitsAt(best) ||
      above.some((cell, column) => cell !== '' && rows[best][column] === '' && rows[best + 1]?.[column] !== ''))
  return { first: completes ? best - 1 : best, last: best, data: best + 1 }
}

/** R writes a number before each row, with no heading. It is told from a day number by a period or label that follows it. */
function startsWithRowNames(grid: Grid, { first, data }: Header): boolean {
  const { widths, columns, lines } = grid
  if (first === null || !widths || widths[data] !== widths[first] + 1 || columns.length < widths[data]) return false
  const rows = indices(Math.min(5, lines.length - data)).map((offset) => gridRow(grid, data + offset))
  return rows.every(
    ([name, next], index) =>
      name === String(index + 1) && (!isNumeric(next) || Number(next) === Number(rows[0][1]) + index),
  )
}

/** Each column's name, or '' for none. A second row of units goes in brackets, and a repeated name is numbered. */
export function columnNames(grid: Grid, header: Header): string[] {
  const { first, last } = header
  const text = (row: number | null): string[] =>
    grid.columns.map(({ values, codes }) => (row === null ? '' : String(values[codes[row]]).replace(/\s+/g, ' ')))
  const upper = startsWithRowNames(grid, header) ? ['', ...text(first).slice(0, -1)] : text(first)
  const lower = first === last ? [] : text(last)
  // "Pass" or "Week", written once over 1, 2, 3, belongs to each of them.
  const run = periodRun(lower)
  for (const index of run) upper[index] = isNumeric(lower[index]) ? upper[index] || upper[run[0]] : ''
  // So does a species over its own Run 1, Run 2 and Run 3, or an area over its Catch and Hours.
  const repeatedSets = startsRepeatedSets(upper, lower)
  const passSets = lower.filter((name) => passNumber(name) === 1).length > 1
  const follows = (name = ''): boolean =>
    (passSets && (passNumber(name) ?? 0) > 1) ||
    (repeatedSets && name !== '' && lower.indexOf(name) !== lower.lastIndexOf(name))
  upper.forEach((top, index) => (upper[index] = top || (follows(lower[index]) ? (upper[index - 1] ?? '') : '')))
  const names: string[] = []
  upper.forEach((top, index) => {
    const under = fold(lower[index] ?? '') === fold(top) || /^[-–—]$/.test(lower[index]) ? '' : (lower[index] ?? '')
    const name = `${top} ${top && isUnit(under) && !/^[([]/.test(under) ? `(${under})` : under}`
      .trim()
      .replace(/^# ?(?=\p{L})/u, index === 0 ? '' : '# ')
    names.push(wordsOf(name) || name === '#' ? freeName(name, names) : '')
  })
  return names
}

/** How much a grid looks like catch data: a point for each role that its header names, and more for having three rows. */
export function tableScore(grid: Grid): number {
  const header = findHeader(grid)
  if (!header) return 0
  const names = columnNames(grid, header)
  const roles = (['catch', 'effort', 'period'] as const).filter((role) =>
    names.some((name) => roleScore(name, role) > 0),
  ).length
  const passes = names.filter((name) => passNumber(name) !== null).length >= 2 ? 3 : 0
  return 1 + Math.max(roles, passes) + (grid.lines.length - header.data >= 3 ? 1.5 : 0)
}
