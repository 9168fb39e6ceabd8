import type { Interval } from '../../maths/interval'
import { largest } from '../../maths/summaries'
import type { Translator } from '../../words/translator'
import type { Chart, Layer, Point } from './chart'

export interface IntervalRow extends Interval {
  name: string
  id?: string
  /** Drawn hollow and grey: a fit that cannot be trusted, or a case that the data contradict. */
  doubtful?: boolean
  /** It has an estimate but no limits. */
  bare?: boolean
  /** It only holds a place on the axis. */
  blank?: boolean
}

export interface IntervalLook {
  valueLabel: string
  /** Names run along the x axis under this label; without it they run down the side. */
  across?: string
  doubtfulName?: string
  /** An estimate to hold the rows against. */
  reference?: Interval
}

/** Estimates with their limits. The axis is set by the sound rows, and a longer interval ends in an arrow. */
export function intervalChart(
  t: Translator,
  rows: IntervalRow[],
  { valueLabel, across, doubtfulName, reference }: IntervalLook,
): Chart {
  const sound = rows.filter((row) => !row.doubtful && row.estimate !== null)
  const shown = [...(sound.length > 0 ? sound : rows), ...(reference ? [reference] : [])]
  // A row far beyond the reference ends in an arrow, or it would squeeze the rest together.
  const centre = Math.min(largest(shown.map((row) => row.estimate ?? 1.5 * row.lower)), reference?.estimate ?? Infinity)
  const needed = largest([
    ...shown.map((row) => Math.min(row.upper ?? 1.3 * centre, 3 * centre)),
    ...rows.map((row) => Math.min(row.estimate ?? row.lower, 2 * centre)),
    centre,
  ])
  const max = 1.06 * needed || 1
  const point = (at: number, value: number): Point => (across === undefined ? { x: value, y: at } : { x: at, y: value })
  const layers = [false, true].flatMap((doubtful): Layer[] => {
    const own = rows
      .map((row, at) => ({ ...row, at }))
      .filter((row) => !row.blank && (row.doubtful ?? false) === doubtful)
    const ink = doubtful ? 'muted' : 'accent'
    const points = own.flatMap(({ at, estimate, id, name }) =>
      estimate === null || estimate > max ? [] : [{ ...point(at, estimate), id, label: name }],
    )
    const ranges = own.flatMap(({ at, lower, upper, bare, estimate }) => {
      if (!bare) return [{ at, low: Math.min(Math.max(0, lower), 0.96 * max), high: upper }]
      return estimate === null || estimate > max ? [{ at, low: 0.96 * max, high: null }] : []
    })
    return [
      { kind: 'ranges', ink, horizontal: across === undefined, ranges },
      {
        kind: 'points',
        ink,
        hollow: doubtful,
        name: doubtful ? (doubtfulName ?? t('grade.unacceptable')) : undefined,
        points,
      },
    ]
  })
  if (reference) {
    const ends = [-0.5, rows.length - 0.5]
    layers.unshift({
      kind: 'band',
      name: t('chart.reference'),
      ink: 'accent',
      points: [reference.lower, reference.upper ?? max].map((x) => ({ x, low: ends[0], high: ends[1] })),
    })
    if (reference.estimate !== null)
      layers.push({ kind: 'line', ink: 'text', points: ends.map((at) => point(at, reference.estimate ?? 0)) })
  }
  const values = { label: valueLabel, min: 0, max }
  const names = { label: across ?? '', categories: rows.map(({ name }) => name) }
  return across === undefined
    ? { x: values, y: names, layers, aspect: (95 + 22 * rows.length) / 720 }
    : { x: names, y: values, layers }
}
