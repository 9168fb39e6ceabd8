import { strFromU8, unzipSync } from 'fflate'
import * as xlsx from 'xlsx'
import * as codePages from 'xlsx/dist/cpexcel.full.mjs'
import type { Progress } from '#shared/maths/progress'
import type { Sheet } from '#shared/reading/shaping/grid'
import { Refusal } from '#shared/words/message'
import { withoutLargeSheets, type CellVisitor, type LargeSheet } from './large-sheets'
import { sheetGrid } from './sheet-grid'

xlsx.set_cptable(codePages)

/** The serial number of 1970-01-01 in each of Excel's date systems. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 }
/** A sheet is parsed as one string, and no string can be longer. */
const MOST_MEGABYTES = 500

/** Refuses a zipped workbook that is locked or too large. Returns the content of an OpenDocument one, else ''. */
function inspectZip(bytes: Buffer): string {
  let parts: Record<string, Uint8Array | undefined>
  try {
    parts = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name.endsWith('.xml') && originalSize > MOST_MEGABYTES * 1e6 && originalSize !== 0xffff_ffff)
          throw new Refusal('input.sheetTooLarge', { most: MOST_MEGABYTES })
        return name === 'META-INF/manifest.xml' || name === 'content.xml'
      },
    })
  } catch (error) {
    if (error instanceof Refusal) throw error
    return ''
  }
  const text = (name: string): string => strFromU8(parts[name] ?? new Uint8Array())
  if (text('META-INF/manifest.xml').includes('encryption-data')) throw new Refusal('input.password')
  return text('content.xml')
}

/** Marks the hidden rows and columns of an OpenDocument workbook, which the library passes over. */
function markHidden(book: xlsx.WorkBook, content: string): void {
  if (!content.includes('table:visibility')) return
  content
    .split(/<table:table[\s>]/)
    .slice(1)
    .forEach((table, index) => {
      const sheet = book.Sheets[book.SheetNames[index]] as xlsx.WorkSheet | undefined
      const next = { row: 0, column: 0 }
      for (const [tag, part] of table.matchAll(/<table:table-(row|column)(?=[\s/>])[^>]*>/g)) {
        const kind = part as keyof typeof next
        const count = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1)
        if (sheet && /visibility="(collapse|filter)"/.test(tag))
          for (let at = 0; at < Math.min(count, 1000); at++)
            (sheet[kind === 'row' ? '!rows' : '!cols'] ??= [])[next[kind] + at] = { hidden: true }
        next[kind] += count
      }
    })
}

/** The sheets of a workbook, or of a web page or SpreadsheetML file that has been decoded. */
export function readWorkbook(source: Buffer | string, progress?: Progress): Sheet[] {
  if (typeof source === 'string' || source[0] !== 0x50) return sheetsOf(source, '')
  const content = inspectZip(source)
  try {
    const lightened = withoutLargeSheets(source)
    if (lightened) return sheetsOf(lightened.bytes, content, lightened.of, progress)
  } catch {
    // Whatever is unusual or wrong in it, the library has the last word.
  }
  return sheetsOf(source, content)
}

function sheetsOf(
  source: Buffer | string,
  content: string,
  largeOf?: (sheet: xlsx.WorkSheet) => LargeSheet | undefined,
  progress?: Progress,
): Sheet[] {
  let book: xlsx.WorkBook
  try {
    book = xlsx.read(source, {
      type: typeof source === 'string' ? 'string' : 'buffer',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // Styles say what is hidden, and stubs keep the formulas that have no value. OpenDocument gives neither.
      cellStyles: content === '',
      sheetStubs: content === '',
      raw: true,
      UTC: true,
    })
  } catch (error) {
    if (/string longer|invalid (string|array) length|allocation failed/i.test(String(error)))
      throw new Refusal('input.sheetTooLarge', { most: MOST_MEGABYTES })
    throw new Refusal(/password|encrypt/i.test(String(error)) ? 'input.password' : 'input.badWorkbook')
  }
  markHidden(book, content)
  const epoch = EPOCHS[book.Workbook?.WBProps?.date1904 ? 1904 : 1900]
  const { Strings: strings = [] } = book as { Strings?: { t: string }[] }
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name] ?? {}
    const large = largeOf?.(sheet)
    for (const row of large?.hiddenRows ?? []) (sheet['!rows'] ??= [])[row] = { hidden: true }
    const visit = (visitor: CellVisitor): void =>
      large
        ? large.visit(sheet, strings, visitor, progress)
        : sheet['!data']?.forEach((cells, row) => cells?.forEach((cell, column) => visitor(row, column, cell)))
    return { name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), ...sheetGrid(sheet, epoch, visit) }
  })
}
