import { isNumber } from './cells'

/** A spreadsheet would run text that starts like a formula, so such text is given an apostrophe. */
export const inertText = (text: string): string =>
  /^\s*[-=+@]/.test(text) && text.length > 1 && !isNumber(text.replace(',', '.')) ? `'${text}` : text

export function delimitedText(rows: Iterable<readonly string[]>, separator: string): string {
  const quoted = (text: string): string =>
    /["\r\n\t;]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text
  return Array.from(rows, (row) => `${row.map((cell) => quoted(inertText(cell))).join(separator)}\r\n`).join('')
}

/** Reads the tab-separated text that spreadsheets put on the clipboard. The last line end closes a row and adds none. */
export function clipboardCells(text: string): string[][] {
  const rows: string[][] = [[]]
  const body = text.replace(/(\r\n|\r|\n)$/, '')
  for (const [, quoted, bare, end] of body.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/g)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? bare).replace(/^'(?=\s*[-=+@])/, ''))
    if (end === '') break
    if (end !== '\t') rows.push([])
  }
  return rows
}
