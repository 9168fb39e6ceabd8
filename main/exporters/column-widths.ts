import { sum } from '#shared/maths/summaries'
import { cellText, type TableBlock } from '#shared/present/blocks/blocks'
import type { Translator } from '#shared/words/translator'

/** Bold text is about this much wider. */
const BOLD = 1.15

/**
 * Shares a width among a table's columns as a browser would: each gets its longest word, and what is left goes to
 * those with more to say. `measure` gives the width of a text in the same unit.
 */
export function columnWidths(
  t: Translator,
  { columns, rows, strong, states }: TableBlock,
  total: number,
  measure: (text: string) => number,
): { widths: number[]; squeeze: number } {
  const sample = rows.slice(0, 300)
  const texts = columns.map((_, index) => sample.map((row) => cellText(t, row[index])))
  const longestWord = (text: string): number => Math.min(total / 3, Math.max(...text.split(' ').map(measure)))
  const weight = (index: number): number => (strong?.includes(index) || states?.[0]?.column === index ? BOLD : 1)
  const least = columns.map((title, index) =>
    Math.max(
      BOLD * Math.min(total / 2, Math.max(...title.split(' ').map(measure))),
      ...texts[index].map((text) => weight(index) * longestWord(text)),
    ),
  )
  const most = columns.map((title, index) =>
    Math.max(least[index], 0.6 * measure(title), ...texts[index].map((text) => Math.min(total, measure(text)))),
  )
  if (sum(least) >= total)
    return { widths: least.map((width) => (width * total) / sum(least)), squeeze: total / sum(least) }
  if (sum(most) <= total)
    return { widths: most.map((width) => width + (total - sum(most)) / columns.length), squeeze: 1 }
  const share = (total - sum(least)) / (sum(most) - sum(least))
  return { widths: least.map((width, index) => width + share * (most[index] - width)), squeeze: 1 }
}
