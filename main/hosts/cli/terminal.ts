import { indices } from '#shared/maths/summaries'
import { cellText, numericColumns, type Block, type TableBlock } from '#shared/present/blocks/blocks'
import type { Message } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'

const WIDTH = 100
/** The results in one piece of JSON. */
const PIECE = 50

/** What a command prints: one text, or pieces of one. */
export type Output = string | string[]

/** Control characters in a user's text could command the terminal. */
export const harmless = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ')

function wrapped(text: string, first = '', rest = ' '.repeat(first.length)): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - first.length - 1}}(?= |$)|\\S+`, 'gm')) ?? []
  return lines.map((line, index) => (index === 0 ? first : rest) + line).join('\n')
}

function tableText(t: Translator, block: TableBlock): string {
  const right = numericColumns(block)
  const rows = [block.columns, ...block.rows.map((row) => row.map((cell) => cellText(t, cell).replaceAll('\n', ' ')))]
  const widths = block.columns.map((_, index) => rows.reduce((widest, row) => Math.max(widest, row[index].length), 0))
  const lines = rows.map((row) =>
    row
      .map((text, index) => (right[index] ? text.padStart(widths[index]) : text.padEnd(widths[index])))
      .join('  ')
      .trimEnd(),
  )
  return [wrapped(block.caption), ...lines].join('\n')
}

function blockText(t: Translator, block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${block.text}\n${(block.level === 1 ? '=' : '-').repeat(Math.min(WIDTH, block.text.length))}`
    case 'paragraph':
      return wrapped(block.text)
    case 'list':
      return block.items.map((item) => wrapped(item, '- ')).join('\n')
    case 'notice':
      return [wrapped(block.title), ...block.items.map((item) => wrapped(item, '  - '))].join('\n')
    case 'answer':
      return [wrapped(block.title), wrapped(block.text)].filter(Boolean).join('\n')
    case 'facts':
      return block.facts
        .map(({ label, value, detail }) => `  ${label.padEnd(24)}  ${value.padEnd(22)}  ${detail}`)
        .join('\n')
    case 'table':
      return tableText(t, block)
    default:
      return ''
  }
}

/** The report tree as plain text, without its figures. */
export const blocksText = (t: Translator, blocks: Block[]): string =>
  `${harmless(
    blocks
      .map((block) => blockText(t, block))
      .filter(Boolean)
      .join('\n\n'),
  )}\n`

/** Writes warnings to standard error, and returns them as text. */
export function warn(t: Translator, warnings: Message[]): string[] {
  const texts = warnings.map(t.say)
  if (texts.length > 0) process.stderr.write(texts.map((text) => `${harmless(t('cli.warning', { text }))}\n`).join(''))
  return texts
}

/** Indented for a reader at a terminal, and compact for a program. */
export const jsonText = (value: object): string =>
  `${JSON.stringify(value, null, process.stdout.isTTY ? 2 : undefined)}\n`

/** The JSON of many results and then of the `rest`, in pieces. Each result becomes text at once, so that none need be kept. */
export function jsonPieces(count: number, resultAt: (index: number) => object, rest: () => object): Output {
  if (process.stdout.isTTY) return jsonText({ results: indices(count).map(resultAt), ...rest() })
  const pieces = ['{"results":[']
  for (let from = 0; from < count; from += PIECE) {
    const some = indices(Math.min(PIECE, count - from)).map((offset) => resultAt(from + offset))
    pieces.push((from > 0 ? ',' : '') + JSON.stringify(some).slice(1, -1))
  }
  return [...pieces, `],${jsonText(rest()).slice(1)}`]
}
