import type { Imported, ImportOptions } from '#shared/commands/import-types'
import { message, Refusal, type Message } from '#shared/messages/message'
import type { Progress } from '#shared/numerics/progress'
import { isFormula } from '#shared/table/cells'
import { addDuration } from './clock-times'
import { decode } from './decode'
import { joinSplitDate } from './join-date'
import { tableScore } from './layout'
import { Plan, stepRefusal } from './plan'
import { namesOf, sameName, type RawTable } from './raw-table'
import { readText } from './read-text'
import { shapeTable } from './shape-table'
import type { Sheet } from './sheet-grid'
import { holdsData, namesMeasure, stackableSheets, stackSheets } from './stack-sheets'
import { typeColumns } from './type-columns'

/** Workbooks are known by their first bytes, since names mislead: zip, or the old compound file. */
const isWorkbook = (bytes: Buffer): boolean => ['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))

/** A web page or SpreadsheetML, which servers save as .xls, from where the workbook reader knows it. Null for other text. */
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

/** The formulas with no saved value, by the first in each column. */
const formulaWarnings = ({ columns }: RawTable): Message[] =>
  columns.flatMap(({ name, values, firstLines }) => {
    const code = values.findIndex((cell) => typeof cell === 'string' && isFormula(cell))
    return code < 0
      ? []
      : message('import.formula', { column: name, line: firstLines[code], formula: String(values[code]) })
  })

function typedTable(
  raw: RawTable,
  options: ImportOptions,
  plan: Plan,
  separator: string | null,
): Pick<Imported, 'table' | 'steps' | 'questions' | 'warnings' | 'headerLine' | 'leftOut' | 'yearsAcross'> {
  const typed = typeColumns(raw.columns, options, plan, separator)
  const dated = joinSplitDate({ columns: typed.map(({ column }) => column), lines: raw.lines })
  const timed = addDuration(dated.table)
  return {
    table: timed.table,
    steps: plan.finish(),
    questions: typed.flatMap(({ question }) => question ?? []),
    warnings: [
      ...raw.warnings,
      ...(separator === null ? formulaWarnings(raw) : []),
      ...typed.flatMap(({ warnings }) => warnings),
      ...dated.warnings,
      ...timed.warnings,
    ],
    headerLine: raw.headerLine,
    leftOut: raw.leftOut,
    yearsAcross: raw.yearsAcross,
  }
}

/** The sheets that the plan stacks, if any, and those that it could. A sheet that the user chose is read alone. */
function sheetsToStack(
  sheets: Sheet[],
  best: Sheet,
  options: ImportOptions,
  plan: Plan,
): Record<'stack' | 'alike', Sheet[]> {
  const isIn = (names: string[] = [], { name }: Sheet): boolean => names.some((other) => sameName(name, other))
  const model = sheets.find((sheet) => isIn(plan.steps('stack')[0]?.sheets, sheet)) ?? best
  const alike = stackableSheets(sheets, model, options.headerLine)
  const [step] = plan.steps('stack', () =>
    options.stackSheets && alike.length > 0 ? { kind: 'stack', sheets: namesOf(alike) } : null,
  )
  if (!step || options.sheet !== undefined || options.stackSheets === false) return { stack: [], alike }
  const stack = sheets.filter(
    (sheet) => isIn(step.sheets, sheet) || (alike.includes(sheet) && !isIn(step.except, sheet)),
  )
  if (stack.length === 0) throw stepRefusal(step, message('step.why.noSheets'))
  plan.did({ ...step, sheets: namesOf(stack) })
  return { stack, alike }
}

async function importWorkbook(source: Buffer | string, options: ImportOptions, progress?: Progress): Promise<Imported> {
  const sheets = (await import('./read-workbook')).readWorkbook(source, progress)
  const names = namesOf(sheets)
  const scores = sheets.map(({ grid, hidden }) => (hidden ? 0.1 : 1) * tableScore(grid))
  const best = Math.max(...scores)
  const sheet =
    options.sheet === undefined
      ? sheets[scores.indexOf(best)]
      : sheets.find(({ name }) => name.toLowerCase() === options.sheet?.toLowerCase())
  if (!sheet)
    throw options.sheet === undefined
      ? new Refusal('input.empty')
      : new Refusal('input.noSheet', { sheet: options.sheet, sheets: names })
  const plan = new Plan(options.steps)
  const { stack, alike } = sheetsToStack(sheets, sheet, options, plan)
  const stackable = namesOf(alike)
  const stacked = stack.length > 0
  const read = namesOf(stacked ? stack : [sheet])
  const others = names.filter((name, index) => !read.includes(name) && scores[index] >= best - 1 && scores[index] > 0)
  const raw = stacked ? stackSheets(stack, options, plan) : shapeTable(sheet.grid, options, plan)
  const typed = typedTable(raw, options, plan, null)
  const told = stacked ? [] : [...sheet.warnings]
  if (options.sheet === undefined && others.length > 0)
    told.push(
      stacked ? message('import.notStacked', { others }) : message('import.otherSheets', { sheet: sheet.name, others }),
    )
  if (options.sheet === undefined && !stacked && alike.length > 0)
    told.push(message('import.stackable', { sheets: stackable }))
  return {
    ...typed,
    warnings: [...told, ...typed.warnings],
    sheets: names,
    sheet: read[0],
    stackable,
    stacked,
    unread:
      options.sheet === undefined
        ? sheets
            .filter(
              (one, at) => !read.includes(one.name) && holdsData(one) && (scores[at] >= best || namesMeasure(one)),
            )
            .map(({ name }) => name)
        : [],
    encoding: null,
    separator: null,
  }
}

/** Reads any supported file into a table. Its shape follows `options.steps` if they are given, and is guessed if not. */
export async function importTable(
  source: Uint8Array,
  options: ImportOptions = {},
  progress?: Progress,
): Promise<Imported> {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength)
  if (isWorkbook(bytes)) return importWorkbook(bytes, options, progress)
  const declared = /^\s*<[^]*?(?:charset|encoding)=["']?((?:windows|iso|shift|euc|gb)[\w-]+)/i.exec(
    bytes.toString('latin1', 0, 2000),
  )
  const text = await decode(bytes, options.encoding ?? declared?.[1])
  const markup = markupOf(text.bytes)
  if (markup !== null) {
    const book = await importWorkbook(markup, options)
    return { ...book, warnings: [...text.warnings, ...book.warnings] }
  }
  const { grid, separator } = readText(text.bytes, options.separator)
  const plan = new Plan(options.steps)
  for (const step of plan.steps('stack')) plan.failed(step, message('step.why.noSheets'))
  const read = typedTable(shapeTable(grid, options, plan), options, plan, separator)
  return {
    ...read,
    warnings: [...text.warnings, ...read.warnings],
    sheets: [],
    sheet: null,
    stackable: [],
    stacked: false,
    unread: [],
    encoding: text.encoding,
    separator,
  }
}
