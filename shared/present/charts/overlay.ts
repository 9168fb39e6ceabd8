import type { Chart as ChartJs, Plugin } from 'chart.js'
import { clamp } from '../../maths/summaries'
import type { Layer, Palette } from './chart'
import { placeLabels } from './place-labels'

type Of<Kind extends Layer['kind']> = Extract<Layer, { kind: Kind }>

interface Surface {
  context: CanvasRenderingContext2D
  x: (value: number) => number
  y: (value: number) => number
  area: ChartJs['chartArea']
  palette: Palette
  font: string
}

function trace({ context }: Surface, points: number[][]): void {
  points.forEach(([x, y], index) => (index === 0 ? context.moveTo(x, y) : context.lineTo(x, y)))
}

function drawBand(surface: Surface, { points, ink }: Of<'band'>): void {
  const { context, x, y, palette } = surface
  trace(surface, [
    ...points.map((point) => [x(point.x), y(point.high)]),
    ...points.toReversed().map((point) => [x(point.x), y(point.low)]),
  ])
  context.fillStyle = `${palette[ink]}28`
  context.fill()
}

function drawBars({ context, x, y, palette }: Surface, { points, ink }: Of<'bars'>): void {
  const width = Math.min(34, 0.55 * (x(1) - x(0)))
  context.fillStyle = `${palette[ink]}50`
  for (const point of points) context.fillRect(x(point.x) - width / 2, y(point.y), width, y(0) - y(point.y))
}

function drawBins({ context, x, y, palette }: Surface, { bins, ink }: Of<'bins'>): void {
  context.fillStyle = palette[ink]
  for (const { from, to, count } of bins)
    context.fillRect(x(from) + 0.5, y(count), Math.max(1, x(to) - x(from) - 1), y(0) - y(count))
}

function drawRanges(surface: Surface, { ranges, horizontal, ink }: Of<'ranges'>): void {
  const { context, area, palette } = surface
  const [across, along] = horizontal ? [surface.y, surface.x] : [surface.x, surface.y]
  const edge = horizontal ? area.right - 1 : area.top + 1
  const outward = horizontal ? 1 : -1
  const draw = (points: number[][]): void => trace(surface, horizontal ? points : points.map(([a, b]) => [b, a]))
  for (const { at, low, high } of ranges) {
    const [middle, from] = [across(at), along(low)]
    const open = high === null || outward * (along(high) - edge) > 0
    const to = open ? edge : along(high)
    const barb = open ? to - 7 * outward : to
    draw([
      [from, middle - 4],
      [from, middle + 4],
    ])
    draw([
      [from, middle],
      [to, middle],
    ])
    draw([
      [barb, middle - 4],
      [to, middle],
      [barb, middle + 4],
    ])
  }
  Object.assign(context, { strokeStyle: palette[ink], lineWidth: 1.5 })
  context.stroke()
}

function drawFlags(surface: Surface, { flags }: Of<'flags'>): void {
  const { context, area, palette } = surface
  Object.assign(context, { font: `12px ${surface.font}`, lineWidth: 1, textAlign: 'left', textBaseline: 'alphabetic' })
  const poles = flags
    .map((flag) => ({ ...flag, x: surface.x(flag.x), width: context.measureText(flag.label).width }))
    .filter(({ x }) => x <= area.right + 1)
  const placed = placeLabels(poles, area).map(({ left, right, tier }, at) => {
    const { id, strong } = poles[at]
    const top =
      id === undefined ? Math.max(area.top + 2, area.bottom - 0.42 * area.height - 17 * tier) : area.top + 2 + 17 * tier
    return { ...poles[at], left, right, top, ink: strong ? palette.text : palette.muted }
  })
  for (const { x, strong, id, top, ink } of placed) {
    context.beginPath()
    context.setLineDash(strong ? [] : [3, 3])
    trace(surface, [
      [x, area.bottom],
      [x, top],
    ])
    Object.assign(context, { strokeStyle: ink, lineWidth: id === undefined ? 1 : 2 }).stroke()
  }
  for (const { label, ink, left, right, top } of placed) {
    Object.assign(context, { fillStyle: `${palette.paper}dd` }).fillRect(left - 2, top - 1, right - left + 4, 15)
    Object.assign(context, { fillStyle: ink }).fillText(label, left, top + 10)
  }
}

function drawLand(surface: Surface, { rings }: Of<'land'>): void {
  const { context, x, y, palette } = surface
  for (const ring of rings)
    trace(
      surface,
      ring.map(([east, north]) => [x(east), y(north)]),
    )
  Object.assign(context, { fillStyle: palette.land, strokeStyle: palette.muted, lineWidth: 0.6 })
  context.fill('evenodd')
  context.stroke()
}

const shadeOf = ({ accent }: Palette, shade: number): string =>
  accent +
  Math.round(30 + 225 * clamp(shade, 0, 1))
    .toString(16)
    .padStart(2, '0')

function drawShades({ context, area, palette, font }: Surface, { top }: Of<'shades'>): void {
  const [steps, step] = [6, 14]
  Object.assign(context, { font: `11px ${font}`, textAlign: 'left', textBaseline: 'alphabetic' })
  const [left, foot] = [area.left, area.top - 2]
  for (let at = 0; at < steps; at++)
    Object.assign(context, { fillStyle: shadeOf(palette, at / (steps - 1)) }).fillRect(
      left + 16 + at * step,
      foot - 13,
      step,
      10,
    )
  context.fillStyle = palette.text
  context.fillText('0', left + 5, foot - 4)
  context.fillText(top, left + 20 + steps * step, foot - 4)
}

function drawCells({ context, x, y, palette }: Surface, { cells }: Of<'cells'>): void {
  for (const cell of cells.toSorted((a, b) => Number(a.chosen) - Number(b.chosen))) {
    const box = [x(cell.west), y(cell.north), x(cell.east) - x(cell.west), y(cell.south) - y(cell.north)] as const

    Object.assign(context, {
      fillStyle: shadeOf(palette, cell.shade),
      strokeStyle: cell.chosen ? palette.second : palette.paper,
      lineWidth: cell.chosen ? 2.5 : 0.5,
    })
    context.fillRect(...box)
    context.strokeRect(...box)
  }
}

/** Draws the layers that chart.js has no dataset for, beneath the points and lines. */
export function overlay(layers: () => readonly Layer[], palette: Palette, font: string): Plugin<'scatter'> {
  return {
    id: 'overlay',
    beforeDatasetsDraw({ ctx: context, chartArea: area, scales }) {
      const pixel = (axis: 'x' | 'y') => (value: number) => clamp(scales[axis].getPixelForValue(value), -1e4, 1e4)
      const surface: Surface = { context, area, palette, font, x: pixel('x'), y: pixel('y') }
      for (const layer of layers()) {
        context.save()
        context.beginPath()
        context.rect(area.left - 1, area.top, area.width + 2, area.height)
        if (layer.kind !== 'shades') context.clip()
        context.beginPath()
        if (layer.kind === 'band') drawBand(surface, layer)
        else if (layer.kind === 'bars') drawBars(surface, layer)
        else if (layer.kind === 'bins') drawBins(surface, layer)
        else if (layer.kind === 'ranges') drawRanges(surface, layer)
        else if (layer.kind === 'flags') drawFlags(surface, layer)
        else if (layer.kind === 'land') drawLand(surface, layer)
        else if (layer.kind === 'cells') drawCells(surface, layer)
        else if (layer.kind === 'shades') drawShades(surface, layer)
        context.restore()
      }
    },
  }
}
