import { readFileSync } from 'node:fs'
import type { Block } from '#shared/present/blocks/blocks'
import { escapeHtml, tableHtml } from '#shared/present/blocks/table-html'
import type { Report } from '#shared/present/report/report'
import { GRADES } from '#shared/reading/finding'
import { translator, type Translator } from '#shared/words/translator'
import { chartSvg, figureSize } from './draw-chart'
import { WEB_FONTS } from './fonts'
import { COLOURS, GRADE_COLOURS } from './style'

const fontFaces = (): string =>
  Object.entries(WEB_FONTS)
    .map(
      ([weight, path]) =>
        `@font-face { font-family: Inter; font-weight: ${weight}; src: url(data:font/woff2;base64,${readFileSync(path, 'base64')}) }`,
    )
    .join('\n')

const styleSheet = (paper: string): string => `
${fontFaces()}
@page { size: ${paper}; margin: 18mm }
body { font: 14px/1.45 Inter, 'DejaVu Sans', system-ui, sans-serif; color: ${COLOURS.text}; background: #fff; max-width: 760px; margin: 24px auto; padding: 0 16px; print-color-adjust: exact }
h1, h2 { color: ${COLOURS.accent} } h1 { margin: 0 } h2, h3, caption { break-after: avoid }
header img { float: right; max-width: 160px; max-height: 56px }
.lead { font-size: 16px } .quiet, figcaption, caption, footer, dt, dd + dd { color: ${COLOURS.quiet}; font-size: 12.5px; text-align: left }
.code, dl, th { background: ${COLOURS.shade} } .code { font-family: monospace; padding: 8px; overflow-wrap: anywhere }
dl { display: flex; gap: 16px; padding: 10px 14px } dl div { flex: 1 } dd { margin: 0 } dt + dd { font-size: 18px; font-weight: 600 }
.notice { padding: 8px 14px; border-left: 4px solid; margin: 14px 0 } .notice ul { color: ${COLOURS.text}; margin: 4px 0; padding-left: 20px }
figure { margin: 12px 0; break-inside: avoid } figure img { width: 100% } figure.small { display: inline-block; width: 47%; margin-right: 2%; vertical-align: top }
table { border-collapse: collapse; width: 100%; font-size: 12px; margin: 14px 0; font-variant-numeric: tabular-nums } tr { break-inside: avoid }
th, td { padding: 3px 6px; border-bottom: 1px solid ${COLOURS.rule}; vertical-align: top } th:not([align]) { text-align: left }
.answer { padding: 2px 14px; border-left: 4px solid ${COLOURS.accent}; margin: 16px 0; font-size: 15px } .answer strong { font-size: 18px } .answer p { margin: 4px 0 0 }
.bold { font-weight: 600 } ${GRADES.map((grade) => `td.${grade} { color: ${GRADE_COLOURS[grade].ink}; background: ${GRADE_COLOURS[grade].fill} }`).join(' ')}
hr { break-after: page; border: 0 }`

const element = (tag: string, text: string, className?: string): string =>
  `<${tag}${className ? ` class="${className}"` : ''}>${escapeHtml(text)}</${tag}>`
const bullets = (items: string[]): string =>
  items.length > 0 ? `<ul>${items.map((item) => element('li', item)).join('')}</ul>` : ''

function blockHtml(t: Translator, block: Block): string {
  switch (block.kind) {
    case 'title':
      return `<header>${block.logo ? `<img alt="" src="${escapeHtml(block.logo)}">` : ''}${element('h1', block.text)}${element('p', block.details.join(' · '), 'quiet')}</header>`
    case 'heading':
      return element(`h${block.level + 1}`, block.text)
    case 'paragraph':
      return element('p', block.text, block.tone)
    case 'list':
      return bullets(block.items)
    case 'notice':
      return `<div class="notice" style="color:${GRADE_COLOURS[block.grade].ink};background:${GRADE_COLOURS[block.grade].fill}">${element('strong', block.title)}${bullets(block.items)}</div>`
    case 'answer':
      return `<div class="answer">${element('strong', block.title)}${element('p', block.text)}</div>`
    case 'facts':
      return `<dl>${block.facts.map(({ label, value, detail }) => `<div>${element('dt', label)}${element('dd', value)}${element('dd', detail)}</div>`).join('')}</dl>`
    case 'pageBreak':
      return '<hr>'
    case 'table':
      return tableHtml(t, block)
    case 'figure': {
      const svg = Buffer.from(chartSvg(block.chart, figureSize(block), t.language, true)).toString('base64')
      return `<figure${block.small ? ' class="small"' : ''}><img alt="${escapeHtml(block.caption)}" src="data:image/svg+xml;base64,${svg}">${element('figcaption', block.caption)}</figure>`
    }
  }
}

/** One file with no scripts and no links. */
export function renderHtml(report: Report): Uint8Array {
  const t = translator(report.language)
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">`
  const head = `<meta charset="utf-8">${policy}<meta name="viewport" content="width=device-width">${element('title', report.title)}<style>${styleSheet(report.paper)}</style>`
  return Buffer.from(
    `<!doctype html>\n<html lang="${report.language}"><head>${head}</head><body>\n${report.blocks.map((block) => blockHtml(t, block)).join('\n')}\n${element('footer', report.footer)}</body></html>\n`,
  )
}
