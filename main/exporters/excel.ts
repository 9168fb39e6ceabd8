import writeExcelFile, { type Cell, type Image, type Row } from 'write-excel-file/node'
import type { Block, TableBlock, TableCell } from '#shared/present/blocks/blocks'
import type { Report } from '#shared/present/report/report'
import { translator } from '#shared/words/translator'
import { chartPng, figureSize } from './draw-chart'
import { withLegalNames } from './sheet-names'
import { COLOURS, GRADE_COLOURS, logoOf, printable } from './style'

const ROW_POINTS = 15
const ROW_PIXELS = 20
const WORDY_WIDTHS = [26, 22, 14, 14, 14, 14, 14, 16, 36, 14]

/**
 * Text as the workbook library must be given it. Excel reads `_x0041_` as an escape, so that is itself escaped. The
 * library looks texts up in a plain object, where `constructor` and its like are already taken; a null character makes
 * the key new, and is dropped when the file is written.
 */
function storedText(text: string): string {
  const escaped = printable(text)
    .slice(0, 32_000)
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
  return escaped in Object.prototype ? `${escaped}\0` : escaped
}

/** Text is always typed as text, so none of it can become a formula. */
export const textCell = (text: string, style: object = {}): Cell => ({
  type: String,
  value: storedText(text),
  ...style,
})
export const headerCell = (text: string): Cell =>
  textCell(text, { fontWeight: 'bold', backgroundColor: COLOURS.shade, wrap: true, alignVertical: 'top' })

function valueCell(cell: TableCell): Cell {
  if (cell === null || typeof cell === 'string') return cell ? textCell(cell) : null
  const size = Math.abs(cell.value)
  const digits =
    size >= 1000 || Number.isInteger(size) ? '#,##0' : size >= 1 ? '0.00' : size >= 1e-4 ? '0.00000' : '0.00E+00'
  return {
    type: Number,
    value: cell.value,
    format:
      cell.format === 'percent'
        ? '0%'
        : cell.format === 'change'
          ? '+0%;-0%;0%'
          : cell.format === 'fixed'
            ? '0.00'
            : digits,
  }
}

/** Rows get their heights here, because not every spreadsheet program fits them to wrapped text. */
function tableRows({ columns, rows }: TableBlock, widths: readonly number[]): Row[] {
  const fitted = (texts: readonly TableCell[], cells: Cell[]): Row => {
    const lines = Math.max(
      1,
      ...texts.map((text, index) =>
        typeof text === 'string' ? Math.ceil(text.length / (0.85 * (widths[index] ?? 14))) : 1,
      ),
    )
    return cells.map(
      (cell) =>
        cell &&
        ({ ...(cell as object), wrap: true, alignVertical: 'top', height: ROW_POINTS * Math.min(lines, 25) } as Cell),
    )
  }
  return [fitted(columns, columns.map(headerCell)), ...rows.map((row) => fitted(row, row.map(valueCell)))]
}

/** Words run across the sheet in merged cells, tall enough for their length. */
function wordRows(block: Block): Row[] {
  const across = (text: string, style: object = {}): Row => [
    textCell(text, {
      columnSpan: 6,
      wrap: true,
      alignVertical: 'top',
      height: ROW_POINTS * Math.min(25, Math.ceil(text.length / 95 + 0.01)) + 3,
      ...style,
    }),
    null,
    null,
    null,
    null,
    null,
  ]
  switch (block.kind) {
    case 'title':
      return [
        across(block.text, { fontSize: 16, fontWeight: 'bold', textColor: COLOURS.accent, height: 26 }),
        ...block.details.map((detail) => across(detail)),
        [],
      ]
    case 'heading':
      return [across(block.text, { fontWeight: 'bold', textColor: COLOURS.accent })]
    case 'paragraph':
      return [across(block.text), []]
    case 'list':
      return [...block.items.map((item) => across(`• ${item}`)), []]
    case 'notice':
      return [
        across(block.title, { fontWeight: 'bold', backgroundColor: GRADE_COLOURS[block.grade].fill }),
        ...block.items.map((item) => across(`• ${item}`)),
        [],
      ]
    case 'answer':
      return [across(block.title, { fontWeight: 'bold', textColor: COLOURS.accent }), across(block.text), []]
    case 'facts':
      return [
        ...block.facts.map(({ label, value, detail }) => [
          textCell(label),
          textCell(value, { fontWeight: 'bold' }),
          textCell(detail),
        ]),
        [],
      ]
    case 'table':
      return [across(block.caption, { fontWeight: 'bold' }), ...tableRows(block, WORDY_WIDTHS), []]
    default:
      return []
  }
}

const picture = (content: Buffer, size: { width: number; height: number }, row: number, column = 1): Image => ({
  content,
  contentType: 'image/png',
  width: size.width,
  height: size.height,
  dpi: 96,
  anchor: { row, column },
})

const layout = (widths: readonly number[]): { columns: { width: number }[]; orientation: 'landscape' } => ({
  columns: widths.map((width) => ({ width })),
  orientation: 'landscape',
})

function tabular(
  sheet: string,
  table: TableBlock,
): ReturnType<typeof layout> & { sheet: string; data: Row[]; stickyRowsCount: number } {
  const widths = table.columns.map((_, index) =>
    table.rows.some((row) => typeof row[index] === 'string' && row[index].length > 60) ? 110 : 16,
  )
  return { sheet, data: tableRows(table, widths), ...layout(widths), stickyRowsCount: 1 }
}

const FONT = { fontFamily: 'Calibri', fontSize: 11 }

/** A workbook with a sheet for each table, named by its caption. */
export const renderSheets = (tables: readonly TableBlock[]): Promise<Uint8Array> =>
  writeExcelFile(withLegalNames(tables.map((table) => tabular(table.caption, table))), FONT).toBuffer()

export function renderExcel(report: Report): Promise<Uint8Array> {
  const t = translator(report.language)
  const { blocks } = report
  const split = blocks.findIndex(({ kind }) => kind === 'pageBreak')
  const figureRows: Row[] = []
  const images = blocks.flatMap((block) => {
    if (block.kind !== 'figure') return []
    const size = figureSize({ chart: block.chart, small: block.chart.isMap })
    const row = figureRows.push(...wordRows({ kind: 'paragraph', text: block.caption }))
    figureRows.push(
      ...Array.from({ length: Math.ceil(size.height / ROW_PIXELS) + 1 }, () => [textCell(' ', { height: ROW_POINTS })]),
    )
    return [picture(chartPng(block.chart, size, report.language), size, row)]
  })
  const logo = blocks[0].kind === 'title' && blocks[0].logo ? logoOf(blocks[0].logo) : null

  const wordy = { ...layout(WORDY_WIDTHS), showGridLines: false }

  return writeExcelFile(
    withLegalNames([
      {
        sheet: t('sheet.summary'),
        data: blocks.slice(0, split).flatMap(wordRows),
        ...wordy,
        images: logo ? [picture(logo.data, logo, 2, 4)] : undefined,
      },
      tabular(t('sheet.results'), report.results),
      tabular(t('sheet.series'), report.series),
      { sheet: t('sheet.details'), data: blocks.slice(split).flatMap(wordRows), ...wordy },
      { sheet: t('sheet.figures'), data: figureRows, images, ...wordy },
      ...(report.sheets ?? []).map((table) => tabular(table.caption, table)),
    ]),
    FONT,
  ).toBuffer()
}
