import {
  Chart as ChartJs,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartConfiguration,
  type ChartDataset,
  type ScaleOptions,
} from 'chart.js'
import type { Translator } from '../../words/translator'
import type { Axis, Chart, Layer, Palette, Point } from './chart'
import { overlay } from './overlay'

ChartJs.register(ScatterController, LinearScale, PointElement, LineElement, Legend, Tooltip)
export { ChartJs }

export interface Look {
  palette: Palette
  font: string
  width: number
  height: number
  t: Translator
}

function datasetsOf(layer: Layer, palette: Palette): ChartDataset<'scatter', Point[]>[] {
  if (layer.kind !== 'points' && layer.kind !== 'line' && layer.kind !== 'band' && layer.kind !== 'bars') return []
  const colour = palette[layer.ink]
  const label = layer.name ?? ''
  // Bands and bars are drawn by the overlay. An empty dataset gives them a place in the legend.
  if (layer.kind === 'band' || layer.kind === 'bars')
    return [{ label, data: [], pointStyle: 'rect', backgroundColor: `${colour}40`, borderWidth: 0 }]
  if (layer.points.length === 0) return []
  const common = { label, data: layer.points, borderColor: colour }
  if (layer.kind === 'line') {
    return [
      {
        ...common,
        showLine: true,
        borderWidth: 1.75,
        borderDash: layer.dashed ? [5, 4] : [],
        pointStyle: 'line',
        pointRadius: 0,
        pointHitRadius: 0,
        pointHoverRadius: 0,
        order: 1,
      },
    ]
  }
  const radius = (layer.points.length > 60 ? 2.5 : 4) + (layer.shape === 'crossRot' ? 2 : 0)
  return [
    {
      ...common,
      backgroundColor: layer.hollow ? palette.paper : colour,
      borderWidth: 1.5,
      pointStyle: layer.shape ?? 'circle',
      pointRadius: radius,
      pointHoverRadius: radius + 2,
      pointHitRadius: 5,
      clip: 8,
    },
  ]
}

function scaleOf(
  axis: Axis,
  side: 'x' | 'y',
  isMap: boolean,
  { palette, font, t, width, height }: Look,
): ScaleOptions<'linear'> {
  // A title too long for its axis has its unit on a second line.
  const title =
    6.4 * axis.label.length > (side === 'x' ? width : height) - 80 ? axis.label.split(/ (?=\()/) : axis.label
  const categories = axis.categories?.map((name) => t.period(name, false))
  const rows = categories !== undefined && side === 'y'
  const degrees = (value: number): string =>
    `${t.number(Math.abs(value), 'exact')}°${t(side === 'x' ? (value < 0 ? 'map.west' : 'map.east') : value < 0 ? 'map.south' : 'map.north')}`
  const shorten = (text: string): string => (text.length > 44 ? `${text.slice(0, 43)}…` : text)
  const longest = categories?.reduce((most, name) => Math.max(most, name.length), 1) ?? 1
  const stride =
    rows || !categories ? 1 : Math.ceil(categories.length / Math.max(2, (width - 90) / (7.5 * longest + 14)))
  return {
    min: categories ? -0.5 : axis.min,
    max: categories ? categories.length - 0.5 : axis.max,
    reverse: rows,
    title: { display: axis.label !== '', text: title, color: palette.text, font: { family: font, size: 12 } },
    grid: { color: palette.grid, drawTicks: false },
    border: { color: palette.muted },
    afterBuildTicks(scale) {
      if (categories)
        scale.ticks = categories.map((_, value) => ({ value })).filter(({ value }) => value % stride === 0)
    },
    ticks: {
      color: palette.muted,
      font: { family: font, size: 11 },
      padding: 6,
      maxRotation: 0,
      autoSkip: !categories,
      includeBounds: false,
      maxTicksLimit: categories ? undefined : side === 'x' ? 9 : 7,
      callback: (value) =>
        categories
          ? shorten(categories[Number(value)] ?? '')
          : isMap
            ? degrees(Number(value))
            : t.number(Number(value) * (axis.scale ?? 1), 'exact'),
    },
  }
}

/** Widens a map's frame in one direction until a mile east is as long as a mile north. */
function toScale({ x, y }: Chart, { width, height }: Look): [Axis, Axis] {
  const [west = 0, east = 1, south = 0, north = 1] = [x.min, x.max, y.min, y.max]
  const ratio =
    Math.max(1, width - 70) / Math.max(1, height - 54) / Math.max(0.05, Math.cos(((south + north) * Math.PI) / 360))
  const tall = Math.max(north - south, (east - west) / ratio)
  const around = (axis: Axis, centre: number, span: number): Axis => ({
    ...axis,
    min: centre - span / 2,
    max: centre + span / 2,
  })
  return [around(x, (west + east) / 2, tall * ratio), around(y, (south + north) / 2, tall)]
}

/** The chart.js configuration of a chart. `layers` lets a live chart take new data without being made again. */
export function configure(
  chart: Chart,
  look: Look,
  layers = (): Layer[] => chart.layers,
): ChartConfiguration<'scatter', Point[]> {
  const { palette, font, t } = look
  const datasets = chart.layers.flatMap((layer) => datasetsOf(layer, palette))
  const [x, y] = chart.isMap ? toScale(chart, look) : [chart.x, chart.y]
  const valueOn = (axis: Axis, value: number): string[] =>
    axis.categories ? [] : [`${axis.label}: ${t.number(value * (axis.scale ?? 1))}`]
  return {
    type: 'scatter',
    data: { datasets },
    plugins: [overlay(layers, palette, font)],
    options: {
      animation: false,
      responsive: false,
      parsing: false,
      layout: { padding: { right: 12, top: chart.isMap ? 22 : 4 } },
      scales: { x: scaleOf(x, 'x', chart.isMap ?? false, look), y: scaleOf(y, 'y', chart.isMap ?? false, look) },
      plugins: {
        legend: {
          display: datasets.some(({ label }) => label),
          align: 'end',
          onClick: () => undefined,
          labels: {
            usePointStyle: true,
            boxHeight: 8,
            color: palette.text,
            font: { family: font, size: 11 },
            filter: ({ text }) => text !== '',
            sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
          },
        },
        tooltip: {
          displayColors: false,
          filter: ({ dataset }) => !dataset.showLine,
          callbacks: {
            title: (items) => t.period((items[0]?.raw as Point | undefined)?.label ?? ''),
            label: ({ raw }) => [...valueOn(x, (raw as Point).x), ...valueOn(y, (raw as Point).y)],
          },
        },
      },
    },
  }
}
