import type { Block } from '#shared/present/blocks/blocks'
import type { Report } from '#shared/present/report/report'
import type { Message } from '#shared/words/message'
import { figureSize } from './draw-chart'
import { missingGlyphs } from './pdf-fonts'
import { laidOut } from './pdf-layout'

/** The shapes of page one's figures, tried in turn until it is one page. `height` is the share kept; at 0 they follow the page. */
const SHAPES = [{ height: 1 }, { height: 0.85 }, { height: 1, abreast: 3 }, { height: 0.7 }, { height: 0 }]
/** Below this many pixels a chart cannot be read. */
const LEAST_HEIGHT = 100

async function withOneFirstPage(report: Report): Promise<Block[]> {
  const { blocks } = report
  const end = blocks.findIndex(({ kind }) => kind === 'pageBreak')
  const first = blocks.slice(0, Math.max(0, end))
  if (!first.some(({ kind }) => kind === 'figure')) return blocks
  for (const { height, abreast } of SHAPES) {
    const fitted = first.flatMap((block): Block[] => {
      if (block.kind !== 'figure') return [block]
      const whole = figureSize(block).height
      const aspect = Math.max(Math.min(whole, LEAST_HEIGHT), height * whole) / figureSize({ ...block, abreast }).width
      return height > 0 ? [{ ...block, abreast, chart: { ...block.chart, aspect } }] : []
    })
    if ((await laidOut(report, fitted)).pages > 1) continue
    const moved = height > 0 ? [] : first.filter(({ kind }) => kind === 'figure')
    return [...fitted, blocks[end], ...moved, ...blocks.slice(end + 1)]
  }
  return blocks
}

export async function renderPdf(report: Report): Promise<{ bytes: Uint8Array; warnings: Message[] }> {
  const { bytes } = await laidOut(report, await withOneFirstPage(report))
  return { bytes, warnings: missingGlyphs(JSON.stringify(report.blocks)) }
}
