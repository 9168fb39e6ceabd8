// What a column's cells show, whatever its header says. It is worked out once for each table, from its first rows.
import { indices, sum } from '../../maths/summaries'
import { isMissing, numberOf } from '../../table/cells'
import { findColumns, type Column, type Table } from '../../table/table'

export interface Profile {
  /** Among the sampled cells that are filled: how many there are, how many differ, and how many runs of one value they make. */
  filled: number
  distinct: number
  runs: number
  /** The sampled figures, NaN where a cell has none. Empty unless the column is one of numbers. */
  figures: Float64Array
  /** It counts 1, 2, 3, either `once` or `again` from the start in each block of rows. */
  counts: 'once' | 'again' | null
  /** It is worked out from other columns. */
  derived: { as: 'runningTotal' | 'remainder' | 'ratio'; from: string[] } | null
}

const SAMPLED_ROWS = 2000
/** Relations between columns are sought in fewer rows, and among only so many columns. */
const RELATED = { rows: 60, columns: 30 }
/** The share of rows that must bear a pattern out. The rest allow for slips, and for the start of each block. */
const MOST = 0.75

function countingOf(figures: Float64Array): Profile['counts'] {
  const known = figures.filter((figure) => !Number.isNaN(figure))
  if (known.length < 3 || !known.every(Number.isInteger)) return null
  const steps = indices(known.length - 1).map((row) => known[row + 1] - known[row])
  const [rises, restarts] = [steps.filter((step) => step === 1).length, steps.filter((step) => step < 0).length]
  // Small catches also rise by one and fall back. A count falls back to where it began.
  const fallsElsewhere = steps.filter((step, row) => step < 0 && known[row + 1] > Math.max(1, known[0])).length
  if (rises + restarts < 0.9 * steps.length || rises < Math.max(2, 1.5 * restarts)) return null
  return fallsElsewhere > restarts / 4 ? null : restarts > 0 ? 'again' : 'once'
}

/** Half of the last decimal place that a column is written to. */
const roundingOf = (figures: Float64Array): number =>
  ([1, 0.1, 0.01, 0.001].find((step) =>
    figures.every((one) => !(Math.abs(one / step - Math.round(one / step)) > 1e-6)),
  ) ?? 1e-4) / 2

interface Figures {
  name: string
  figures: Float64Array
  rounding: number
  varies: boolean
}

/** Whether most rows of a column are what `expected` gives, to within `slack`. Rows of zero prove nothing. */
function agrees(found: Float64Array, expected: (row: number) => number, slack: number): boolean {
  let [tried, right] = [0, 0]
  for (let row = 0; row < found.length; row++) {
    const miss = Math.abs(found[row] - expected(row))
    if (!Number.isFinite(miss) || expected(row) === 0) continue
    tried++
    if (miss <= slack + 1e-9) right++
    else if (tried - right > found.length / 3) return false
  }
  return right >= 3 && right >= MOST * tried
}

function derivationOf({ name, figures, rounding }: Figures, all: readonly Figures[]): Profile['derived'] {
  const rises = figures.map((figure, row) => figure - figures[row - 1])
  for (const other of all.filter((one) => one.varies && one.name !== name)) {
    // Whole numbers add up exactly. A total may stand beside the row's own figure, or before it.
    const slack = rounding === 0.5 && other.rounding === 0.5 ? 0 : 2 * rounding + other.rounding
    const moves = (sign: number): boolean =>
      [0, 1].some((lag) => agrees(rises, (row) => sign * other.figures[row - lag], slack))
    if (moves(1) || moves(-1)) return { as: moves(1) ? 'runningTotal' : 'remainder', from: [other.name] }
  }
  // Of three columns where one is the product of two, the one with the most decimals is the one that was worked out.
  const coarser = all.filter((other) => other.rounding > rounding)
  for (const top of coarser.filter(({ varies }) => varies))
    for (const bottom of coarser.filter((other) => other !== top))
      if (agrees(figures, (row) => top.figures[row] / bottom.figures[row], rounding))
        return { as: 'ratio', from: [top.name, bottom.name] }
  return null
}

function ownProfile({ type, values, codes }: Column): Profile {
  const sample = codes.subarray(0, SAMPLED_ROWS)
  const known = new Map(
    [...new Set(sample)].map((code) => [code, isMissing(values[code]) ? null : numberOf(values[code])]),
  )
  const filled = sample.filter((code) => known.get(code) !== null)
  const figures = Float64Array.from(type === 'number' ? sample : [], (code) => known.get(code) ?? NaN)
  return {
    filled: filled.length,
    distinct: new Set(filled).size,
    runs: filled.filter((code, row) => code !== filled[row - 1]).length,
    figures,
    counts: countingOf(figures),
    derived: null,
  }
}

const profiles = new WeakMap<readonly Column[], Map<string, Profile>>()

function profilesOf(columns: readonly Column[]): Map<string, Profile> {
  const all = new Map(columns.map((column) => [column.name, ownProfile(column)]))
  const numbers = [...all]
    .filter(([, { figures, counts }]) => figures.length > 0 && counts === null)
    .slice(0, RELATED.columns)
    .map(([name, profile]): Figures => {
      const figures = profile.figures.subarray(0, RELATED.rows)
      return { name, figures, rounding: roundingOf(figures), varies: new Set(figures).size > 2 }
    })
  for (const own of numbers.filter(({ varies }) => varies))
    Object.assign(all.get(own.name) ?? {}, { derived: derivationOf(own, numbers) })
  return all
}

export function profileOf({ columns }: Pick<Table, 'columns'>, column: Column): Profile {
  const all = profiles.get(columns) ?? profilesOf(columns)
  profiles.set(columns, all)
  return all.get(column.name) ?? ownProfile(column)
}

/** Whether a column keeps each of a few values through a block of three rows or more, as a label does and a catch does not. */
export const isBlocked = ({ filled, distinct, runs }: Profile): boolean => runs <= 1.2 * distinct && filled >= 3 * runs

/** Whether a column's figures can be what was caught. One that counts up, or totals or follows from others, cannot. */
export const mayBeCatch = ({ counts, derived }: Profile): boolean => counts === null && derived === null

/** The one of some columns that is the sum of the rest in nearly every row, to within rounding. */
export function sumColumn(table: Table, names: readonly string[]): string | undefined {
  const columns = findColumns(table, names)
  const figures = columns.map((column) => profileOf(table, column).figures)
  const rows = indices(Math.min(SAMPLED_ROWS, table.lines.length))
    .map((row) => figures.map((own) => own[row] || 0))
    .filter((amounts) => amounts.filter(Boolean).length >= 3)
  const sums = (at: number): number =>
    rows.filter((amounts) => Math.abs(sum(amounts) - 2 * amounts[at]) <= 0.01 * amounts[at]).length
  return rows.length < 3 ? undefined : columns.find((_, at) => sums(at) >= 0.9 * rows.length)?.name
}
