import pdfmake from 'pdfmake'
import type { Content, ContentTable, TableCell } from 'pdfmake/interfaces'
import { sum } from '#shared/maths/summaries'
import {
  cellLook,
  cellText,
  numericColumns,
  pairFigures,
  type Block,
  type FigureBlock,
  type TableBlock,
} from '#shared/present/blocks/blocks'
import type { Report } from '#shared/present/report/report'
import { translator, type Translator } from '#shared/words/translator'
import { columnWidths } from './column-widths'
import { chartSvg, figureSize } from './draw-chart'
import { fontFor, textWidth, withFallback } from './pdf-fonts'
import { COLOURS, GRADE_COLOURS, logoOf, printable } from './style'

const MARGIN = 50
const PAGE_WIDTHS = { letter: 612, a4: 595.28 }
const TABLE_SIZE = 7.5
const PADDING = 3.5
/** More room where words follow figures, which would otherwise run together. */
const INDENT = 5
const FIGURE_GAP = 12
/** A table or text up to this long is kept on one page. pdfmake drops what does not fit in such a block, so longer ones may break. */
const SHORT_TABLE = 9
const SHORT_TEXT = 2000

interface Page {
  t: Translator
  width: number
}

/** A table with the headings above it, which must not be left behind at the foot of a page. */
function tableContent({ t, width }: Page, block: TableBlock, headings: Content[]): Content {
  const right = numericColumns(block)
  const indents = right.map((isRight, index) => (!isRight && right[index - 1] ? INDENT : 0))
  const { widths, squeeze } = columnWidths(
    t,
    block,
    width - 2 * PADDING * block.columns.length - sum(indents),
    (text) => TABLE_SIZE * textWidth(text) + 1,
  )
  const cell = (text: string, index: number): TableCell => ({
    text: printable(text),
    alignment: right[index] ? 'right' : 'left',
    ...(right[index] && { fontFeatures: ['tnum'] }),
  })
  const table: ContentTable = {
    fontSize: TABLE_SIZE * Math.max(0.6, squeeze),
    lineHeight: 1.05,
    margin: [0, 0, 0, 12],
    table: {
      widths,
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: block.rows.every((row) => row.every((value) => typeof value !== 'string' || value.length < 1500)),
      body: [
        block.columns.map(
          (title, index) => ({ ...(cell(title, index) as object), bold: true, fillColor: COLOURS.shade }) as TableCell,
        ),
        ...block.rows.map((row, at) =>
          row.map((value, index) => {
            const { bold, tone } = cellLook(block, at, index)
            const colours = tone && { color: GRADE_COLOURS[tone].ink, fillColor: GRADE_COLOURS[tone].fill }
            return { ...(cell(cellText(t, value), index) as object), bold, ...colours } as TableCell
          }),
        ),
      ],
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (line) => (line < 2 ? 0.7 : 0.3),
      hLineColor: COLOURS.rule,
      paddingLeft: (index) => PADDING + indents[index],
      paddingRight: () => PADDING,
      paddingTop: () => 2.5,
      paddingBottom: () => 2.5,
    },
  }
  const opening: Content[] = [...headings, { text: printable(block.caption), style: 'caption' }]
  return block.rows.length <= SHORT_TABLE && JSON.stringify(block.rows).length < SHORT_TEXT
    ? { stack: [...opening, table], unbreakable: true }
    : [{ stack: opening, headlineLevel: 1 }, table]
}

function figureContent({ t, width }: Page, block: FigureBlock): Content {
  const shown = block.small ? (width + FIGURE_GAP) / (block.abreast ?? 2) - FIGURE_GAP : width
  // The SVG places each glyph, which goes wrong where a ligature is two letters. The font is the same, so the first place is enough.
  const svg = chartSvg(block.chart, figureSize(block), t.language, false)
    .replace(/ ([xy])="([^",]+),[^"]*"/g, ' $1="$2"')
    .replace(/ font-family="[^"]*"/g, '')
    .replace(/[\ufb00-\ufb04]/g, (ligature) => ligature.normalize('NFKC'))
  return {
    width: shown,
    stack: [
      { svg, width: shown, font: fontFor(svg) },
      { text: printable(block.caption), style: 'caption', margin: [0, 2, 0, 10] },
    ],
  } as Content
}

function panel(body: Content[][], fill: string, bar?: string): Content {
  const layout = {
    fillColor: fill,
    hLineWidth: () => 0,
    vLineWidth: (line: number) => (line === 0 && bar ? 3 : 0),
    vLineColor: bar,
    paddingLeft: () => 9,
    paddingRight: () => 7,
    paddingTop: () => 7,
    paddingBottom: () => 6,
  }
  return { table: { widths: body[0].map(() => '*'), body: body as TableCell[][] }, layout, margin: [0, 2, 0, 10] }
}

function blockContent(block: Exclude<Block, TableBlock | FigureBlock>): Content {
  switch (block.kind) {
    case 'title': {
      const logo = block.logo && logoOf(block.logo)
      const words = {
        stack: [
          { text: printable(block.text), fontSize: 19, bold: true, color: COLOURS.accent },
          { text: printable(block.details.join('   ·   ')), color: COLOURS.quiet, margin: [0, 3, 0, 0] },
        ],
      }
      return {
        columns: [words, ...(logo ? [{ image: block.logo, width: logo.width * 0.75 }] : [])],
        columnGap: 14,
        margin: [0, 0, 0, 14],
      } as Content
    }
    case 'heading':
      return { text: printable(block.text), style: `heading${block.level}` }
    case 'paragraph':
      // A command must not be broken at its hyphens, where a copy would gain a space.
      return block.tone === 'code'
        ? panel(
            [
              [
                {
                  text: printable(block.text)
                    .split(/(?<= )/)
                    .map((word) => ({ text: word, noWrap: word.length < 60 })),
                  fontSize: 8,
                },
              ],
            ],
            COLOURS.shade,
          )
        : { text: printable(block.text), style: block.tone ?? 'plain', margin: [0, 0, 0, 8] }
    case 'list':
      return { ul: block.items.map((item) => ({ text: printable(item), margin: [0, 0, 0, 2] })), margin: [0, 0, 0, 8] }
    case 'notice': {
      const { ink, fill } = GRADE_COLOURS[block.grade]
      const items: Content[] =
        block.items.length > 0
          ? [{ ul: block.items.map((item) => ({ text: printable(item), margin: [0, 3, 0, 0] })) }]
          : []
      return panel([[{ stack: [{ text: block.title, bold: true, color: ink }, ...items] }]], fill, ink)
    }
    case 'answer':
      return panel(
        [
          [
            {
              stack: [
                { text: printable(block.title), bold: true, fontSize: 13 },
                { text: printable(block.text), fontSize: 10, margin: [0, 3, 0, 0] },
              ],
            },
          ],
        ],
        '#ffffff',
        COLOURS.accent,
      )
    case 'facts':
      return panel(
        [
          block.facts.map(({ label, value, detail }) => ({
            stack: [
              { text: label, style: 'quiet' },
              { text: value, fontSize: value.length > 18 ? 10 : 13, bold: true },
              { text: detail, style: 'quiet' },
            ],
          })),
        ],
        COLOURS.shade,
      )
    case 'pageBreak':
      // An empty line would itself spill from a full page.
      return { stack: [], pageBreak: 'after' }
  }
}

/** A margin that falls past the foot of a page starts the next, which is left empty if nothing but a break follows. */
function dropLastMargin(content: unknown): void {
  const inner = Array.isArray(content) ? content : (content as { stack?: unknown[] }).stack
  if (inner) return dropLastMargin(inner.at(-1) ?? {})
  const { margin } = content as { margin?: number[] }
  if (margin) margin[3] = 0
}

function contentOf(page: Page, blocks: Block[]): Content[] {
  const content: Content[] = []
  let headings: Content[] = []
  for (const row of pairFigures(blocks)) {
    const [block] = row
    if (block.kind === 'heading') {
      headings.push(blockContent(block))
      continue
    }
    if (block.kind === 'pageBreak') dropLastMargin(content)
    if (block.kind === 'table') content.push(tableContent(page, block, headings))
    else if (block.kind === 'figure')
      content.push({
        stack: [
          ...headings,
          { columns: (row as FigureBlock[]).map((one) => figureContent(page, one)), columnGap: FIGURE_GAP },
        ],
        unbreakable: true,
      })
    else if (JSON.stringify(block).length < SHORT_TEXT && headings.length > 0)
      content.push({ stack: [...headings, blockContent(block)], unbreakable: true })
    else content.push(...(headings.length > 0 ? [{ stack: headings, headlineLevel: 1 }] : []), blockContent(block))
    headings = []
  }
  dropLastMargin(content)
  return content
}

export async function laidOut(report: Report, blocks: Block[]): Promise<{ bytes: Uint8Array; pages: number }> {
  let count = 0
  const t = translator(report.language)
  const pdf = pdfmake.createPdf({
    info: { title: report.title, creator: 'Fishdown', producer: 'Fishdown' },
    language: report.language,
    pageSize: report.paper === 'a4' ? 'A4' : 'LETTER',
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 4],
    content: withFallback(contentOf({ t, width: PAGE_WIDTHS[report.paper] - 2 * MARGIN }, blocks)),
    // What opens a long table or text goes to the next page if it would start in the last fifth of this one.
    pageBreakBefore: (node) => node.headlineLevel === 1 && node.startPosition.verticalRatio > 0.8,
    footer: (page, pages) => ({
      columns: [report.footer, { text: t('report.page', { page, pages: (count = pages) }), alignment: 'right' }],
      style: 'quiet',
      margin: [MARGIN, 18, MARGIN, 0],
    }),
    defaultStyle: { font: 'Body', fontSize: 9, lineHeight: 1.15, color: COLOURS.text },
    styles: {
      heading1: { fontSize: 14, bold: true, color: COLOURS.accent, margin: [0, 10, 0, 6] },
      heading2: { fontSize: 11, bold: true, margin: [0, 6, 0, 4] },
      lead: { fontSize: 10.5, lineHeight: 1.25 },
      quiet: { fontSize: 8, color: COLOURS.quiet },
      caption: { fontSize: 8, color: COLOURS.quiet, margin: [0, 2, 0, 4] },
    },
  })
  return { bytes: await pdf.getBuffer(), pages: count }
}
