import type { NumberFormat } from '../../words/number-format'
import type { Translator } from '../../words/translator'
import { cellLook, cellText, numericColumns, type TableBlock } from './blocks'

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`)

export interface HtmlLook {
  text?: (text: string) => string
  number?: (value: number, format: NumberFormat) => string
}

export function tableHtml(
  t: Translator,
  block: TableBlock,
  { text = (plain) => plain, number = t.number }: HtmlLook = {},
): string {
  const right = numericColumns(block)
  const cell = (tag: string, content: string, index: number, classes = ''): string =>
    `<${tag}${right[index] ? ' align="right"' : ''}${classes && ` class="${classes}"`}>${escapeHtml(content)}</${tag}>`
  const rows = block.rows.map((row, at) => {
    const cells = row.map((value, index) => {
      const { bold, tone = '' } = cellLook(block, at, index)
      const content = value && typeof value === 'object' ? number(value.value, value.format) : text(cellText(t, value))
      return cell('td', content, index, `${bold ? 'bold' : ''} ${tone}`.trim())
    })
    return `<tr>${cells.join('')}</tr>`
  })
  return `<table><caption>${escapeHtml(text(block.caption))}</caption><thead><tr>${block.columns.map((title, index) => cell('th', text(title), index)).join('')}</tr></thead><tbody>${rows.join('\n')}</tbody></table>`
}
