import { largest } from '../../maths/summaries'
import { SUMMARY_SHEET } from '../../table/lexicon'
import { namesOf, wordsOf } from '../../table/table'
import { message, Refusal } from '../../words/message'
import { roleScore } from '../guessing/header-roles'
import { bodyRows } from './body-rows'
import { columnNames } from './column-names'
import { headerOnLine } from './find-header'
import { rawCell, type Sheet } from './grid'
import { namesAmount } from './header-hints'
import { headerOutline } from './header-step'
import type { Imported } from './import-types'
import { findLayout, tableScore, type Layout } from './layout'
import { stepRefusal, type Plan } from './plan'
import { isListed } from './raw-table'

/** A sheet, and where its table lies. */
export type SheetLayout = Sheet & Layout

/** The sheets of a workbook that are read, and what is said of the others. */
interface Choice extends Pick<Imported, 'sheets' | 'stackable' | 'stacked' | 'unread' | 'warnings'> {
  read: SheetLayout[]
}

const holdsData = ({ hidden, name }: Sheet): boolean => !hidden && !SUMMARY_SHEET.test(wordsOf(name))

/** A sheet called Effort holds another measure, however like the sheet of catches it looks. */
const namesMeasure = ({ name }: Sheet): boolean => roleScore(name, 'effort') > 1 && !/\d/.test(name)

/** A sheet's header, whatever its order, and the sum of its first column of amounts. Null if it holds no table. */
function outline({ grid, header: guessed }: Layout, headerLine?: number): { header: string; sum: number } | null {
  const header = headerLine === undefined ? guessed : headerOnLine(grid, headerLine)
  if (!header || header.first === null) return null
  const headers = columnNames(grid, header)
  try {
    const { rows } = bodyRows({ grid, header, headers })
    if (rows.length === 0) return null
    const amounts = grid.columns[headers.indexOf(headers.filter(namesAmount).sort()[0])]
    const sum = amounts ? rows.reduce((total, row) => total + (Number(rawCell(amounts, row)) || 0), 0) : 0
    return { header: [...headerOutline(headers)].sort().join(), sum }
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}

/** The sheets with the same header as the given one, but for hidden ones and summaries. Empty unless there are two. */
function stackableSheets(sheets: SheetLayout[], model: SheetLayout, headerLine?: number): SheetLayout[] {
  const shown = sheets.filter((sheet) => holdsData(sheet) && !namesMeasure(sheet))
  if (shown.length < 2) return []
  const outlines = shown.map((sheet) => ({ sheet, ...outline(sheet, headerLine) }))
  const { header } = outlines.find(({ sheet }) => sheet === model) ?? outlines.find((one) => one.header) ?? {}
  const alike = outlines.filter((one) => header !== undefined && one.header === header)
  const all = alike.reduce((total, { sum = 0 }) => total + sum, 0)
  // A sheet that holds as much as the rest together is a summary, whatever it is called.
  const parts = alike.filter(({ sum = 0 }) => alike.length < 3 || sum < 100 || Math.abs(all - 2 * sum) > sum * 1e-4)
  return parts.length > 1 ? parts.map(({ sheet }) => sheet) : []
}

/** The sheets that the plan stacks, out of all and those that are `alike`. A sheet that the user chose is read alone. */
function sheetsToStack(sheets: SheetLayout[], alike: SheetLayout[], plan: Plan): SheetLayout[] {
  const { sheet: chosen, stackSheets: asked } = plan.options
  const [step] = plan.steps('stack', () =>
    asked && alike.length > 0 ? { kind: 'stack', sheets: namesOf(alike) } : null,
  )
  if (!step || chosen !== undefined || asked === false) return []
  const stack = sheets.filter(
    (sheet) => isListed(sheet.name, step.sheets) || (alike.includes(sheet) && !isListed(sheet.name, step.except)),
  )
  if (stack.length === 0) throw stepRefusal(step, message('step.why.noSheets'))
  plan.did({ ...step, sheets: namesOf(stack) })
  return stack
}

/** Chooses the sheet that the user named, or those that the plan stacks, or else the one that looks most like catch data. */
export function chooseSheets(book: Sheet[], plan: Plan): Choice {
  const { sheet: chosen, headerLine } = plan.options
  const sheets = book.map((sheet) => {
    const layout = findLayout(sheet.grid)
    return { ...sheet, ...layout, score: (sheet.hidden ? 0.1 : 1) * tableScore(layout.whole, layout.wholeHeader) }
  })
  const best = largest(sheets.map(({ score }) => score))
  const sheet = sheets.find((one) =>
    chosen === undefined ? one.score === best : one.name.toLowerCase() === chosen.toLowerCase(),
  )
  if (!sheet && chosen !== undefined) throw new Refusal('input.noSheet', { sheet: chosen, sheets: namesOf(sheets) })
  if (!sheet) throw new Refusal('input.empty')
  const model = sheets.find(({ name }) => isListed(name, plan.steps('stack')[0]?.sheets)) ?? sheet
  const alike = stackableSheets(sheets, model, headerLine)
  const stack = sheetsToStack(sheets, alike, plan)
  const stacked = stack.length > 0
  const read = stacked ? stack : [sheet]
  // A user who chose a sheet need not be told of the others.
  const rest = chosen === undefined ? sheets.filter((one) => !read.includes(one)) : []
  const others = namesOf(rest.filter((one) => one.score >= best - 1 && one.score > 0))
  const unread = namesOf(rest.filter((one) => holdsData(one) && (one.score >= best || namesMeasure(one))))
  const stackable = namesOf(alike)
  const warnings = stacked ? [] : [...sheet.warnings]
  if (others.length > 0)
    warnings.push(message(stacked ? 'import.notStacked' : 'import.otherSheets', { sheet: sheet.name, others }))
  if (chosen === undefined && !stacked && alike.length > 0)
    warnings.push(message('import.stackable', { sheets: stackable }))
  return { read, sheets: namesOf(sheets), stackable, stacked, unread, warnings }
}
