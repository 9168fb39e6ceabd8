import { createCanvas, GlobalFonts, type Canvas, type SvgCanvas, type SvgExportFlag } from '@napi-rs/canvas'
import type { FigureBlock } from '#shared/present/blocks/blocks'
import { PALETTES, type Chart } from '#shared/present/charts/chart'
import { ChartJs, configure } from '#shared/present/charts/configure'
import type { Language } from '#shared/words/message'
import { translator } from '#shared/words/translator'
import { FONTS } from './fonts'

for (const [family, { regular }] of Object.entries(FONTS)) GlobalFonts.registerFromPath(regular, family)

const [TEXT_AS_PATHS, TEXT_AS_TEXT] = [1, 2] as SvgExportFlag[]
/** Pictures have this many pixels to each unit of the chart, to stay sharp in print. */
const SHARPNESS = 2.5

export interface Size {
  width: number
  height: number
}

/** In CSS pixels. A small figure is drawn narrower rather than shrunk, so its text stays legible. */
export function figureSize({ chart, small, abreast = 2 }: Pick<FigureBlock, 'chart' | 'small' | 'abreast'>): Size {
  const width = small ? 720 / abreast : 720
  return { width, height: Math.round(width * (chart.aspect ?? (small ? 0.7 : 0.46))) }
}

function draw<Value>(
  canvas: Canvas | SvgCanvas,
  chart: Chart,
  size: Size,
  language: Language,
  ratio: number,
  take: () => Value,
): Value {
  const config = configure(chart, {
    ...size,
    palette: PALETTES.light,
    font: Object.keys(FONTS).join(', '),
    t: translator(language),
  })
  // chart.js clears its canvas when it is destroyed, so the picture is taken first.
  const drawn = new ChartJs(canvas as unknown as HTMLCanvasElement, {
    ...config,
    options: { ...config.options, devicePixelRatio: ratio },
  })
  try {
    return take()
  } finally {
    drawn.destroy()
  }
}

/** With `outlined`, letters become shapes, so that the picture needs no font. */
export function chartSvg(chart: Chart, size: Size, language: Language, outlined: boolean): string {
  const canvas = createCanvas(size.width, size.height, outlined ? TEXT_AS_PATHS : TEXT_AS_TEXT)
  return draw(canvas, chart, size, language, 1, () => canvas.getContent().toString('utf8')).replace(
    '<svg ',
    `<svg viewBox="0 0 ${size.width} ${size.height}" `,
  )
}

export function chartPng(chart: Chart, size: Size, language: Language): Buffer {
  const canvas = createCanvas(size.width, size.height)
  return draw(canvas, chart, size, language, SHARPNESS, () => {
    const context = Object.assign(canvas.getContext('2d'), {
      globalCompositeOperation: 'destination-over',
      fillStyle: PALETTES.light.paper,
    })
    context.fillRect(0, 0, canvas.width, canvas.height)
    return canvas.toBuffer('image/png')
  })
}

export function exportChart(chart: Chart, format: 'png' | 'svg', language: Language): Uint8Array {
  const size = figureSize({ chart })
  return format === 'png' ? chartPng(chart, size, language) : Buffer.from(chartSvg(chart, size, language, true))
}
