import type { Chart, Point } from '#shared/present/charts/chart'

/** Converts between a canvas' pixels and its chart's values. */
export interface Scales {
  x: { getPixelForValue: (value: number) => number; getValueForPixel: (pixel: number) => number }
  y: { getPixelForValue: (value: number) => number }
}

const REACH = 12

const cellsOf = ({ layers }: Chart): Extract<Chart['layers'][number], { kind: 'cells' }>['cells'] =>
  layers.flatMap((layer) => (layer.kind === 'cells' ? layer.cells : []))

/** Everything that can be picked, in pixels, from left to right. A map's squares are at their centres. */
function targets(chart: Chart, { x, y }: Scales): (Point & { id: string })[] {
  const squares = cellsOf(chart).map(({ id, west, east, south, north }) => ({
    id,
    x: (west + east) / 2,
    y: (south + north) / 2,
  }))
  const points: Point[] = [
    ...chart.layers.flatMap((layer) => (layer.kind === 'points' ? layer.points : [])),
    ...squares,
  ]
  return points
    .flatMap((point) =>
      point.id === undefined ? [] : [{ id: point.id, x: x.getPixelForValue(point.x), y: y.getPixelForValue(point.y) }],
    )
    .sort((a, b) => a.x - b.x)
}

export function hitAt(chart: Chart, scales: Scales, at: Point): { id: string; label?: string } | undefined {
  const { x, y } = scales
  if (chart.isMap)
    return cellsOf(chart).find(
      ({ west, east, south, north }) =>
        x.getPixelForValue(west) <= at.x &&
        at.x < x.getPixelForValue(east) &&
        y.getPixelForValue(north) <= at.y &&
        at.y < y.getPixelForValue(south),
    )
  const [flag] = chart.layers
    .flatMap((layer) => (layer.kind === 'flags' ? layer.flags : []))
    .flatMap(({ id, x: value }) => (id === undefined ? [] : [{ id, away: Math.abs(x.getPixelForValue(value) - at.x) }]))
    .sort((a, b) => a.away - b.away)
  if (flag?.away <= REACH) return flag
  const distance = (point: Point): number => Math.hypot(point.x - at.x, point.y - at.y)
  return targets(chart, scales)
    .filter((point) => distance(point) <= REACH)
    .sort((a, b) => distance(a) - distance(b))[0]
}

/** What a drag covers: a box on a map, and otherwise a span of the x axis. */
export function sweptBy(chart: Chart, scales: Scales, from: Point, to: Point): string[] {
  const between = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0
  return targets(chart, scales)
    .filter((point) => between(point.x, from.x, to.x) && (!chart.isMap || between(point.y, from.y, to.y)))
    .map(({ id }) => id)
}
