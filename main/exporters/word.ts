import {
  AlignmentType,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  Packer,
  PageBreak,
  PageNumber,
  Paragraph,
  SimpleField,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
} from 'docx'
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
import { chartPng, figureSize } from './draw-chart'
import { COLOURS, GRADE_COLOURS, logoOf, printable } from './style'

/** In twentieths of a point. */
const PAGES = { letter: { width: 12_240, height: 15_840 }, a4: { width: 11_906, height: 16_838 } }
const MARGIN = 1080
const PADDING = 70
const TWIPS_PER_PIXEL = 15

interface Page {
  t: Translator
  width: number
}

const hex = (colour: string): string => colour.slice(1)
const line = (text: string, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ ...options, children: [new TextRun(printable(text))] })
const NONE = { style: BorderStyle.NONE, size: 0 }
const RULE = { style: BorderStyle.SINGLE, size: 4, color: hex(COLOURS.rule) }

/** The number is a field, so Word renumbers it when the report is pasted into another. */
function caption(text: string, keepNext: boolean): Paragraph {
  const [, label, number, rest] = /^(\S+)\s(\d+)(.*)$/s.exec(printable(text)) ?? []
  return new Paragraph({
    style: 'Caption',
    keepNext,
    children: [new TextRun(`${label} `), new SimpleField(`SEQ ${label} \\* ARABIC`, number), new TextRun(rest)],
  })
}

function grid(widths: number[], rows: Paragraph[][][], look: { ruled?: boolean; fill?: string }): Table {
  const columnWidths = widths.map(Math.round)
  const rule = look.ruled ? RULE : NONE
  return new Table({
    columnWidths,
    width: { size: columnWidths.reduce((a, b) => a + b), type: WidthType.DXA },
    layout: TableLayoutType.FIXED,
    margins: { left: PADDING, right: PADDING, top: 30, bottom: 30 },
    borders: { top: rule, bottom: rule, insideHorizontal: rule, left: NONE, right: NONE, insideVertical: NONE },
    rows: rows.map((cells, index) => {
      const tableHeader = look.ruled && index === 0
      const fill = tableHeader ? COLOURS.shade : look.fill
      const children = cells.map(
        (paragraphs, at) =>
          new TableCell({
            children: paragraphs,
            width: { size: columnWidths[at], type: WidthType.DXA },
            shading: fill ? { fill: hex(fill) } : undefined,
          }),
      )
      return new TableRow({ tableHeader, cantSplit: true, children })
    }),
  })
}

const gap = (): Paragraph => new Paragraph({ style: 'TableText' })

function tableParts({ t, width }: Page, block: TableBlock): (Paragraph | Table)[] {
  const { widths, squeeze } = columnWidths(
    t,
    block,
    width - 2 * PADDING * block.columns.length,
    (text) => 96 * text.length + 40,
  )
  const right = numericColumns(block)
  const cell = (
    text: string,
    index: number,
    style: string,
    { bold, tone }: Partial<ReturnType<typeof cellLook>> = {},
  ): Paragraph[] => [
    new Paragraph({
      style,
      alignment: right[index] ? AlignmentType.RIGHT : undefined,
      children: [
        new TextRun({
          text: printable(text),
          bold: bold || undefined,
          color: tone && hex(GRADE_COLOURS[tone].ink),
          size: squeeze < 1 ? Math.max(12, Math.floor(16 * squeeze)) : undefined,
        }),
      ],
    }),
  ]
  const rows = [
    block.columns.map((title, index) => cell(title, index, 'TableHeading')),
    ...block.rows.map((row, at) =>
      row.map((value, index) => cell(cellText(t, value), index, 'TableText', cellLook(block, at, index))),
    ),
  ]
  return [
    caption(block.caption, true),
    grid(
      widths.map((own) => own + 2 * PADDING),
      rows,
      { ruled: true },
    ),
    gap(),
  ]
}

function figureParts({ t, width }: Page, block: FigureBlock): Paragraph[] {
  const size = figureSize(block)
  const shown = (block.small ? width / 2 - 2 * PADDING : width) / TWIPS_PER_PIXEL
  const text = printable(block.caption)
  const picture = new ImageRun({
    type: 'png',
    data: chartPng(block.chart, size, t.language),
    transformation: { width: shown, height: (shown * size.height) / size.width },
    altText: { name: text, description: text },
  })
  return [new Paragraph({ keepNext: true, spacing: { after: 0 }, children: [picture] }), caption(block.caption, false)]
}

function partsOf(page: Page, row: Block[]): (Paragraph | Table)[] {
  const [block] = row
  switch (block.kind) {
    case 'title': {
      const logo = block.logo && logoOf(block.logo)
      const picture = logo
        ? [
            new Paragraph({
              alignment: AlignmentType.RIGHT,
              children: [
                new ImageRun({
                  type: 'png',
                  data: logo.data,
                  transformation: { width: logo.width, height: logo.height },
                }),
              ],
            }),
          ]
        : []
      return [
        ...picture,
        line(block.text, { heading: HeadingLevel.TITLE }),
        line(block.details.join('  ·  '), { style: 'Quiet' }),
      ]
    }
    case 'heading':
      return [
        line(block.text, {
          heading: block.level === 1 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2,
          keepNext: true,
        }),
      ]
    case 'paragraph':
      return [line(block.text, { style: block.tone && { lead: 'Lead', quiet: 'Quiet', code: 'Code' }[block.tone] })]
    case 'list':
      return block.items.map((item) => line(item, { bullet: { level: 0 } }))
    case 'notice': {
      const { ink, fill } = GRADE_COLOURS[block.grade]
      const title = new Paragraph({ children: [new TextRun({ text: block.title, bold: true, color: hex(ink) })] })
      return [
        grid([page.width], [[[title, ...block.items.map((item) => line(item, { bullet: { level: 0 } }))]]], { fill }),
        gap(),
      ]
    }
    case 'answer': {
      const border = { left: { style: BorderStyle.SINGLE, size: 24, color: hex(COLOURS.accent), space: 8 } }
      return [line(block.title, { style: 'Fact', border }), line(block.text, { style: 'Lead', border })]
    }
    case 'facts': {
      const cells = block.facts.map(({ label, value, detail }) => [
        line(label, { style: 'TableText' }),
        line(value, { style: 'Fact' }),
        line(detail, { style: 'TableText' }),
      ])
      return [
        grid(
          cells.map(() => page.width / cells.length),
          [cells],
          { fill: COLOURS.shade },
        ),
        gap(),
      ]
    }
    case 'pageBreak':
      return [new Paragraph({ children: [new PageBreak()] })]
    case 'table':
      return tableParts(page, block)
    case 'figure':
      return row.length === 1
        ? figureParts(page, block)
        : [
            grid([page.width / 2, page.width / 2], [(row as FigureBlock[]).map((one) => figureParts(page, one))], {}),
            gap(),
          ]
  }
}

export function renderWord(report: Report): Promise<Uint8Array> {
  const size = PAGES[report.paper]
  const page = { t: translator(report.language), width: size.width - 2 * MARGIN }
  const quiet = { size: 17, color: hex(COLOURS.quiet) }
  const flush = { spacing: { after: 0 } }
  const styles = [
    ['Lead', { size: 23 }, { spacing: { before: 120, after: 180 } }],
    ['Quiet', quiet, {}],
    ['Caption', quiet, { spacing: { before: 60, after: 100 } }],
    ['Code', { font: 'Consolas', size: 17 }, {}],
    ['Fact', { size: 26, bold: true }, flush],
    ['TableText', { size: 16 }, flush],
    ['TableHeading', { size: 16, bold: true }, { ...flush, keepNext: true }],
  ] as const
  const footer = new Paragraph({
    style: 'Quiet',
    alignment: AlignmentType.RIGHT,
    children: [new TextRun({ children: [`${report.footer}  ·  `, PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES] })],
  })
  const heading = (points: number, colour: string): object => ({
    run: { size: 2 * points, bold: true, color: hex(colour) },
    paragraph: { spacing: { before: 200, after: 100 } },
  })
  return Packer.toBuffer(
    new Document({
      title: printable(report.title),
      creator: 'Fishdown',
      styles: {
        default: {
          document: {
            run: { font: 'Calibri', size: 20, language: { value: `${report.language}-CA` } },
            paragraph: { spacing: { after: 100 } },
          },
          title: heading(20, COLOURS.accent),
          heading1: heading(14, COLOURS.accent),
          heading2: heading(11.5, COLOURS.text),
        },
        paragraphStyles: [
          { id: 'Normal', name: 'Normal', quickFormat: true, paragraph: { spacing: { after: 100 } } },
          ...styles.map(([id, run, paragraph]) => ({ id, name: id, basedOn: 'Normal', run, paragraph })),
        ],
      },
      sections: [
        {
          properties: { page: { size, margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN } } },
          footers: { default: new Footer({ children: [footer] }) },
          children: pairFigures(report.blocks).flatMap((row) => partsOf(page, row)),
        },
      ],
    }),
  )
}
