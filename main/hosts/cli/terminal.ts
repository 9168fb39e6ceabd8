import { cellText, numericColumns, type Block, type TableBlock } from '#shared/present/blocks/blocks'
import type { Message } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'

const WIDTH = 100
const PIECE = 50_000

/** What a command prints: one text, or pieces of one. */
export type Output = string | Generator<string>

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

/** The same for `{ results, ...rest }`, in pieces. Each result is made as it is written, so that thousands are never held at once. */
export function* jsonPieces<Item>(
  items: readonly Item[],
  resultOf: (item: Item, index: number) => object,
  rest: object,
): Generator<string> {
  if (process.stdout.isTTY) return yield jsonText({ results: items.map(resultOf), ...rest })
  let text = '{"results":['
  for (const [index, item] of items.entries()) {
    text += (index > 0 ? ',' : '') + JSON.stringify(resultOf(item, index))
    if (text.length < PIECE) continue
    yield text
    text = ''
  }
  yield `${text}],${jsonText(rest).slice(1)}`
}
