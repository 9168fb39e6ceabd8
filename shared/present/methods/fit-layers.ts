import { heightError, lineAt, type Line } from '../../maths/fit-line'
import { spaced } from '../../maths/summaries'
import type { Result } from '../../models/fitting/result'
import type { SeasonPeriod } from '../../models/season/season'
import type { Words } from '../blocks/words'
import type { Layer, Point } from '../charts/chart'

type Place = (period: SeasonPeriod, index: number) => { x: number; y: number | null }

/** The fitted and the excluded periods, each of which can be clicked. */
export function observedLayers({ t }: Words, { periods }: Result, place: Place): Layer[] {
  const points = (used: boolean): Point[] =>
    periods.flatMap((period, index) => {
      const { x, y } = place(period, index)
      return period.used === used && y !== null && Number.isFinite(y)
        ? [{ x, y, id: period.label, label: period.label }]
        : []
    })
  return [
    { kind: 'points', name: t('chart.observed'), ink: 'accent', points: points(true) },
    { kind: 'points', name: t('chart.excluded'), ink: 'second', shape: 'crossRot', points: points(false) },
  ]
}

export function fittedLayer(
  { t }: Words,
  { periods, expected }: Result,
  x: (period: SeasonPeriod, index: number) => number,
): Layer {
  const points = periods.flatMap((period, index) =>
    typeof expected?.[index] === 'number' && period.effort !== 0 ? [{ x: x(period, index), y: expected[index] }] : [],
  )
  return { kind: 'line', name: t('chart.fitted'), ink: 'text', points }
}

export function beltLayer(
  { t }: Words,
  line: Line,
  { level, multiplier = 0 }: Result,
  to: number,
): Extract<Layer, { kind: 'band' }> {
  const points = spaced(0, to, 80).map((x) => ({
    x,
    low: lineAt(line, x) - multiplier * heightError(line, x),
    high: lineAt(line, x) + multiplier * heightError(line, x),
  }))
  return { kind: 'band', name: t('chart.belt', { level }), ink: 'accent', points }
}
