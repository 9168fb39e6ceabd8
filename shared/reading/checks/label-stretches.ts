// Where in time each value of a label stands, which shows whether the label tells samples apart.
import { isMissing } from '../../table/cells'
import { fold, type Column } from '../../table/table'
import type { PeriodName } from '../series/series'
import type { Examined } from './doubt'

/** The periods in which one value of a column stands, within one sample. */
export interface Stretch {
  cell: string
  first: number
  last: number
  rows: number
}

/** Each sample's stretches of a column. */
export function stretchesOf(
  { rows, periodOf }: Examined,
  sampleOf: Uint32Array,
  column: Column,
): Map<number, Map<string, Stretch>> {
  const cells = column.values.map((cell) =>
    isMissing(cell) ? '' : fold(column.type === 'date' ? cell.slice(0, 10) : cell),
  )
  const order = new Map<PeriodName | undefined, number>()
  const samples = new Map<number, Map<string, Stretch>>()
  rows.forEach((row, at) => {
    const cell = cells[column.codes[row]]
    if (cell === '') return
    if (!order.has(periodOf[at])) order.set(periodOf[at], order.size)
    const step = periodOf[at] ? (periodOf[at].order ?? periodOf[at].step ?? order.get(periodOf[at]) ?? 0) : at
    const own = samples.get(sampleOf[at]) ?? new Map<string, Stretch>()
    const stretch = own.get(cell) ?? { cell, first: step, last: step, rows: 0 }
    Object.assign(stretch, {
      first: Math.min(stretch.first, step),
      last: Math.max(stretch.last, step),
      rows: stretch.rows + 1,
    })
    samples.set(sampleOf[at], own.set(cell, stretch))
  })
  return samples
}

/** Whether a column keeps one value through runs of rows, as a sample's label does and an animal's sex or mark does not. */
export function comesInBlocks(
  { rows }: Examined,
  sampleOf: Uint32Array,
  { codes }: Column,
  stretches: number,
): boolean {
  const changes = rows.filter(
    (row, at) => at === 0 || codes[row] !== codes[rows[at - 1]] || sampleOf[at] !== sampleOf[at - 1],
  ).length
  return changes <= 1.5 * stretches
}
