// A file is read in four phases. Its bytes become a grid of cells (read-text, read-workbook), the table is found in the
// grid (layout), steps shape it (shape-table, stack-sheets), and its columns are given types (type-columns).
import type { Progress } from '#shared/maths/progress'
import { addDuration, addJoinedDate } from '#shared/reading/shaping/added-columns'
import { chooseSheets } from '#shared/reading/shaping/choose-sheets'
import type { Imported, ImportOptions } from '#shared/reading/shaping/import-types'
import { findLayout } from '#shared/reading/shaping/layout'
import { Plan, requireColumns } from '#shared/reading/shaping/plan'
import type { RawTable } from '#shared/reading/shaping/raw-table'
import { shapeTable } from '#shared/reading/shaping/shape-table'
import { stackSheets } from '#shared/reading/shaping/stack-sheets'
import { typeColumns } from '#shared/reading/shaping/type-columns'
import { message, Refusal, type Message } from '#shared/words/message'
import { decode } from './decode'
import { readText } from './read-text'

/** All that an import gives, but for what is particular to workbooks or to text. */
type Reading = Omit<Imported, 'sheets' | 'sheet' | 'stackable' | 'stacked' | 'unread' | 'encoding'>

/** Workbooks are known by their first bytes, since names mislead: zip, or the old compound file. */
const isWorkbook = (bytes: Buffer): boolean => ['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))

/** The code page that a web page or an XML file says that it is in. */
const declaredEncoding = (bytes: Buffer): string | undefined =>
  /^\s*<[^]*?(?:charset|encoding)=["']?((?:windows|iso|shift|euc|gb)[\w-]+)/i.exec(
    bytes.toString('latin1', 0, 2000),
  )?.[1]

/** Servers save web pages and SpreadsheetML as .xls. Returns such text as the workbook reader needs it, or null for other text. */
function markupOf(bytes: Buffer): string | null {
  if (!/^\s*<[a-z!?]/i.test(bytes.toString('utf8', 0, 1000))) return null
  if (bytes.length > 5e8) throw new Refusal('input.sheetTooLarge', { most: 500 })
  const text = bytes.toString('utf8').trimStart()
  const book = text.search(/<((\w+:)?Workbook|office:document)\s/)
  if (book >= 0) return `<?xml version="1.0"?>${text.slice(book)}`
  const page = text.replace(/<!--[^]*?-->|<(style|script)\b[^]*?<\/\1>/gi, '')
  const table = page.search(/<table[\s>]/i)
  if (table >= 0) return `<html><body>${page.slice(table)}`
  if (/<tr[\s>]/i.test(page)) return `<html><body><table>${page}</table>`
  if (/^<(\?xml|html|!doctype)/i.test(text)) throw new Refusal('input.notTable')
  return null
}

/** Gives a shaped table its types and added columns, and closes the plan. `told` is what was said of the whole file. */
function finished(raw: RawTable, plan: Plan, separator: string | null, told: Message[]): Reading {
  const { lines, headerLine, leftOut, yearsAcross } = raw
  for (const step of plan.steps('fillDown')) requireColumns(step, step.columns, raw.names)
  const { columns, questions, warnings: ofTypes } = typeColumns(raw, plan, separator)
  const table = { columns, lines }
  const warnings = [...told, ...raw.warnings, ...ofTypes, ...addJoinedDate(table), ...addDuration(table)]
  return { table, steps: plan.finish(), questions, warnings, headerLine, leftOut, yearsAcross, separator }
}

async function importWorkbook(
  source: Buffer | string,
  plan: Plan,
  told: Message[],
  progress?: Progress,
): Promise<Imported> {
  const book = (await import('./read-workbook')).readWorkbook(source, progress)
  const { read, warnings, ...choice } = chooseSheets(book, plan)
  const raw = choice.stacked ? stackSheets(read, plan) : shapeTable(read[0], plan)
  return { ...finished(raw, plan, null, [...told, ...warnings]), ...choice, sheet: read[0].name, encoding: null }
}

/** Reads any supported file into a table. Its shape follows `options.steps` if they are given, and is guessed if not. */
export async function importTable(
  source: Uint8Array,
  options: ImportOptions = {},
  progress?: Progress,
): Promise<Imported> {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength)
  const plan = new Plan(options)
  if (isWorkbook(bytes)) return importWorkbook(bytes, plan, [], progress)
  const { bytes: text, encoding, warnings } = await decode(bytes, options.encoding ?? declaredEncoding(bytes))
  const markup = markupOf(text)
  if (markup !== null) return importWorkbook(markup, plan, warnings)
  const { grid, separator } = readText(text, options.separator)
  for (const step of plan.steps('stack')) plan.failed(step, message('step.why.noSheets'))
  const reading = finished(shapeTable(findLayout(grid), plan), plan, separator, warnings)
  return { ...reading, encoding, sheets: [], sheet: null, stackable: [], stacked: false, unread: [] }
}
