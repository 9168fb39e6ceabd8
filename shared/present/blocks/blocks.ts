import type { Grade } from '../../reading/finding'
import type { NumberFormat } from '../../words/number-format'
import type { Translator } from '../../words/translator'
import type { Chart } from '../charts/chart'

/** Numbers stay numbers until they are drawn, so that a spreadsheet gets them at full precision. */
export type TableCell = string | null | { value: number; format: NumberFormat }

/** Where a stock stands against its reference points. On a manager's page, colour means this and nothing else. */
export type StockState = 'within' | 'close' | 'over'

export interface TableBlock {
  kind: 'table'
  caption: string
  columns: string[]
  rows: TableCell[][]
  /** What a click on each row means. */
  ids?: string[]
  /** Cells that are coloured by the state of the stock, and columns that are set in bold. */
  states?: { row: number; column: number; state: StockState }[]
  strong?: number[]
}

export interface FigureBlock {
  kind: 'figure'
  caption: string
  chart: Chart
  /** Half as wide, to stand beside another. */
  small?: boolean
  /** How many small figures share its row, where a full page needs more than two. */
  abreast?: number
  /** What its points' ids name. */
  picks?: 'period' | 'group' | 'method' | 'square' | 'break'
}

/** A node of the report tree. The screens, the terminal and the four file formats all draw lists of these. */
export type Block =
  | { kind: 'title'; text: string; details: string[]; logo?: string }
  | { kind: 'heading'; text: string; level: 1 | 2 }
  | { kind: 'paragraph'; text: string; tone?: 'lead' | 'quiet' | 'code' }
  | { kind: 'list'; items: string[] }
  | { kind: 'notice'; grade: Grade; title: string; items: string[] }
  /** The answer to the reader's question, which comes first. */
  | { kind: 'answer'; title: string; text: string; state?: StockState }
  | { kind: 'facts'; facts: { label: string; value: string; detail: string; hint?: string }[] }
  | { kind: 'pageBreak' }
  | TableBlock
  | FigureBlock

export const heading = (text: string, level: 1 | 2 = 2): Block => ({ kind: 'heading', text, level })
export const paragraph = (text: string, tone?: 'lead' | 'quiet' | 'code'): Block => ({ kind: 'paragraph', text, tone })
export const list = (items: string[]): Block[] => (items.length > 0 ? [{ kind: 'list', items }] : [])
export const table = (caption: string, columns: string[], rows: TableCell[][], ids?: string[]): TableBlock => ({
  kind: 'table',
  caption,
  columns,
  rows,
  ids,
})
export const figure = (
  caption: string,
  chart: Chart,
  more: Pick<FigureBlock, 'small' | 'picks'> = {},
): FigureBlock => ({ kind: 'figure', caption, chart, ...more })
export const numeric = (value: number | null | undefined, format: NumberFormat = 'short'): TableCell =>
  value === null || value === undefined ? null : { value, format }

export const cellText = (t: Translator, cell: TableCell): string =>
  cell === null ? '–' : typeof cell === 'string' ? cell : t.number(cell.value, cell.format)

/** Columns that hold any number are aligned right. */
export const numericColumns = ({ columns, rows }: TableBlock): boolean[] =>
  columns.map((_, index) => rows.some((row) => row[index] !== null && typeof row[index] === 'object'))

/** Leaves out the columns that are empty in every row. */
export function withoutEmptyColumns(block: TableBlock, keepFirst = 0): TableBlock {
  const kept = block.columns
    .map((_, index) => index)
    .filter((index) => index < keepFirst || block.rows.some((row) => row[index] !== null && row[index] !== ''))
  return block.rows.length === 0
    ? block
    : {
        ...block,
        columns: kept.map((index) => block.columns[index]),
        rows: block.rows.map((row) => kept.map((index) => row[index])),
        states: block.states?.map((cell) => ({ ...cell, column: kept.indexOf(cell.column) })),
        strong: block.strong?.map((index) => kept.indexOf(index)),
      }
}

/** Groups blocks into rows. Small figures share a row, two or `abreast` at a time, and any other block stands alone. */
export function pairFigures(blocks: readonly Block[]): Block[][] {
  const rows: Block[][] = []
  const abreast = (block: Block): number => (block.kind === 'figure' && block.small ? (block.abreast ?? 2) : 1)
  for (const block of blocks) {
    const last = rows.at(-1)
    if (last && last.length < Math.min(abreast(last[0]), abreast(block))) last.push(block)
    else rows.push([block])
  }
  return rows
}

export const GRADE_MARKS: Record<Grade, string> = { acceptable: '●', marginal: '▲', unacceptable: '■' }

export const STATE_MARKS: Record<StockState, string> = { within: '●', close: '▲', over: '■' }

/** Each state is drawn in the colours of the grade that is as serious. */
export const STATE_TONES: Record<StockState, Grade> = { within: 'acceptable', close: 'marginal', over: 'unacceptable' }

/** How one cell of a table is set. */
export function cellLook({ states, strong }: TableBlock, row: number, column: number): { bold: boolean; tone?: Grade } {
  const state = states?.find((cell) => cell.row === row && cell.column === column)?.state
  return { bold: state !== undefined || (strong?.includes(column) ?? false), tone: state && STATE_TONES[state] }
}
