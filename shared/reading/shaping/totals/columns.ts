import { groupBy } from '../../../maths/group-by'
import { withDigits } from '../../../table/ordinals'
import { decimalEvidence, provenMark, type DecimalMark } from '../../../table/parse-number'
import { parseQuantity } from '../../../table/parse-quantity'
import { hasRole, roleScore } from '../../guessing/header-roles'
import { amountOf, isBlank, isValue } from '../cell-kinds'
import type { CodedColumn, Grid, RawCell } from '../grid'
import { namesAmount, namesLabel, namesMeasurement, namesRemark } from '../header-hints'

/** A column of figures. Row r holds `amounts[codes[r]]`, which is NaN where it has none. */
export interface Figures extends CodedColumn {
  amounts: Float64Array
  /** The power of ten that its figures are rounded to. */
  step: number
  /** Whether its header says that it is added up (catch, effort), says that it is not (depth), or says neither. */
  adds: boolean | null
  /** It is the table's first column. */
  leading: boolean
}

/** A column of labels, such as days, sites or vessels, which tell the rows apart. */
export interface Labels extends CodedColumn {
  /** What kind of cell a code is: '' if blank, '#' for a value, 'week #' for "Week 3", and 'word' if it has no digit. */
  shape: (code: number) => string
  /** The shape of most rows. */
  usual: string
  /** What its header says that it holds: periods, things with names such as sites or vessels, or neither. */
  holds: 'periods' | 'names' | null
  /** It stands before the figures or is named as a label, so that a blank or a word of total in it means something. */
  leading: boolean
}

export interface SortedColumns {
  figures: Figures[]
  labels: Labels[]
}

const SAMPLE = 400

export const amountIn = ({ amounts, codes }: Figures, row: number): number => amounts[codes[row]]

/** The decimal mark for adding up. Beside whole numbers, 1.234 is taken for a thousand. */
function markOf(sample: RawCell[]): DecimalMark {
  const cells = sample.filter((cell) => typeof cell === 'string').map((cell) => parseQuantity(cell)?.number ?? cell)
  const doubtful = cells.find((cell) => decimalEvidence(cell) === 'either')
  return provenMark(cells) ?? (doubtful?.includes('.') && cells.some((cell) => /^\d{3}$/.test(cell)) ? ',' : '.')
}

function shapeOf(cell: RawCell): string {
  if (isBlank(cell)) return ''
  if (isValue(cell)) return '#'
  const shape = withDigits(String(cell)).replace(/(\d+(st|nd|rd|th|ere?|e|eme)?|\b[ivx]+)\b|\d+/g, '#')
  return shape.includes('#') ? shape : 'word'
}

function labelsOf(name: string, column: CodedColumn, sample: Uint32Array, leading: boolean): Labels {
  const shapes: (string | undefined)[] = Array<undefined>(column.values.length)
  const shape = (code: number): string => (shapes[code] ??= shapeOf(column.values[code]))
  const byShape = groupBy(sample, (row) => shape(column.codes[row]))
  const [[usual]] = [...byShape].sort((a, b) => b[1].length - a[1].length)
  const named = hasRole(name, 'site', 'segment', 'vessel', 'species', 'class')
  const holds = named ? 'names' : hasRole(name, 'period') ? 'periods' : null
  return { ...column, shape, usual, holds, leading }
}

/** Sorts a table's columns into figures, the likeliest to be added up first, and labels, with remarks last. */
export function sortColumns(grid: Grid, names: string[], rows: Uint32Array): SortedColumns {
  const sample = rows.subarray(0, SAMPLE)
  const figures: (Figures & { rank: number })[] = []
  const [labels, remarks]: Labels[][] = [[], []]
  grid.columns.forEach((column, index) => {
    const [name, { values, codes }] = [names[index], column]
    const cells = Array.from(sample, (row) => values[codes[row]]).filter((cell) => !isBlank(cell))
    if (namesRemark(name)) return void remarks.push(labelsOf(name, column, sample, false))
    if (cells.length === 0 && figures.length > 0) return
    const mark = markOf(cells)
    const numbers = cells.map((cell) => amountOf(cell, mark)).filter((number) => !Number.isNaN(number))
    const countsUp = numbers.filter((number, at) => number === numbers[at - 1] + 1).length >= numbers.length / 2
    const isLabel = namesLabel(name) || (countsUp && !namesAmount(name) && figures.length === 0)
    if (isLabel || numbers.length <= cells.length / 2)
      return void labels.push(labelsOf(name, column, sample, figures.every(({ adds }) => !adds) || namesLabel(name)))
    const fits = (step: number): boolean => numbers.every((one) => Math.abs(one / step - Math.round(one / step)) < 1e-6)
    const adds = namesAmount(name) ? true : namesMeasurement(name) ? false : null
    figures.push({
      ...column,
      leading: figures.length + labels.length === 0,
      amounts: Float64Array.from(values, (cell) => amountOf(cell, mark)),
      step: [100, 10, 1, 0.1, 0.01].find(fits) ?? 0.001,
      adds,
      rank: adds ? 2 + roleScore(name, 'catch') : adds === null ? 1 : 0,
    })
  })
  return { figures: figures.sort((a, b) => b.rank - a.rank), labels: [...labels, ...remarks] }
}
