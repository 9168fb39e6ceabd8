// The steps that turn a file's cells into a table. They hold names and kinds, so that they replay on a later file.
import * as z from 'zod'
import { indices } from '../maths/summaries'
import { message, type Message } from '../words/message'

/** What can be left out by kind: totals, notes, repeated headers, another table below, and a small table beside. */
export const LEFT_OUT = ['total', 'note', 'header', 'table', 'beside'] as const
/** What starts a section: the header again, a heading on a line of its own, or a pivot table's subtotal row. */
export const SECTION_MARKS = ['header', 'heading', 'subtotal'] as const
/** What the headers of the columns to unpivot can name. `number` is a bare 1, 2, 3. */
export const ACROSS = ['Week', 'Day', 'Date', 'Month', 'Period', 'number', 'Year'] as const

const name = z.string().min(1)
const names = z.array(name).min(1)
/** A line of the file, or SHEET!LINE where sheets are stacked. */
export const lineId = z.string().regex(/^(.+!)?\d+$/)

export const stepSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('header'),
    /** 0 for no header. The rows then start at `firstRow`. */
    line: z.number().int().min(0),
    rows: z.literal([1, 2]).optional(),
    firstRow: z.number().int().min(1).optional(),
    /** The columns' names, by which the header is found where it is on another line. */
    names: z.array(name).optional(),
  }),
  z.object({ kind: z.literal('leaveOut'), what: z.enum(LEFT_OUT) }),
  z.object({ kind: z.literal('leaveOutLines'), lines: z.array(lineId).min(1) }),
  z.object({ kind: z.literal('sections'), by: z.enum(SECTION_MARKS), into: name.optional() }),
  /** With `markedOnly`, merged cells and ditto marks are filled, and other blanks stay. */
  z.object({ kind: z.literal('fillDown'), columns: names, markedOnly: z.boolean().optional() }),
  z.object({ kind: z.literal('transpose') }),
  z.object({
    kind: z.literal('unpivot'),
    /** Every column whose header is of this kind, or the named columns. */
    across: z.union([z.enum(ACROSS), names]),
    /** The new column that holds their headers. */
    into: name,
    /** The column that says what each row's figures are, as "Catch" and "Effort" do. */
    measures: name.optional(),
  }),
  /** The named sheets, and any others with their header but for those in `except`. */
  z.object({ kind: z.literal('stack'), sheets: names, except: z.array(name).optional() }),
  /** Exchanges day and month in the cells that a spreadsheet took for dates. */
  z.object({ kind: z.literal('swapDates'), column: name }),
  /** Gives a column its unit, and converts cells that are typed with another. Bare numbers are in `from`, if given. */
  z.object({ kind: z.literal('units'), column: name, unit: name, from: name.optional() }),
])

export type Step = z.infer<typeof stepSchema>
export type StepKind = Step['kind']
export type StepOf<Kind extends StepKind> = Extract<Step, { kind: Kind }>

/** The order in which the kinds are applied, whatever their order in a list. */
export const STEP_KINDS: StepKind[] = stepSchema.options.map(({ shape }) => shape.kind.value)

/** What a step settles. Two steps that settle the same thing cannot both stand. */
function subjectOf(step: Step): string {
  if (step.kind === 'units' || step.kind === 'swapDates') return `${step.kind} ${step.column}`
  return ['header', 'sections', 'stack'].includes(step.kind) ? step.kind : JSON.stringify(step)
}

/** The steps with one more, which replaces any that settles the same thing. */
export const withStep = (steps: readonly Step[], added: Step): Step[] => [
  ...steps.filter((step) => subjectOf(step) !== subjectOf(added)),
  added,
]

const LONGEST_RANGE = 10_000

/** The lines in a text such as "12, 30-34, North!12". What is no line is kept as typed, for the schema to refuse. */
export const linesIn = (text: string): string[] =>
  text.split(/[,;]/).flatMap((part) => {
    const [, sheet = '', from, to] = /^(.+!)?(\d+) ?[-–] ?(\d+)$/.exec(part.trim()) ?? []
    const count = Number(to) - Number(from) + 1
    if (count > 0 && count <= LONGEST_RANGE) return indices(count).map((offset) => sheet + (Number(from) + offset))
    return part.trim() || []
  })

const firstFew = (items: string[]): string[] => (items.length > 4 ? [...items.slice(0, 3), '…'] : items)

export function describeStep(step: Step): Message {
  switch (step.kind) {
    case 'header':
      if (step.line === 0) return message('step.noHeader')
      return step.rows === 2
        ? message('step.twoRowHeader', { line: step.line, next: step.line + 1 })
        : message('step.header', { line: step.line })
    case 'leaveOut':
      return message(`step.leaveOut.${step.what}`)
    case 'leaveOutLines':
      return message('step.leaveOutLines', { count: step.lines.length, lines: firstFew(step.lines) })
    case 'sections':
      return message(`step.sections.${step.by}`)
    case 'fillDown':
      return message('step.fillDown', { columns: firstFew(step.columns) })
    case 'transpose':
      return message('step.transpose')
    case 'unpivot':
      return message('step.unpivot', {
        columns: Array.isArray(step.across) ? firstFew(step.across) : message(`step.across.${step.across}`),
      })
    case 'stack':
      return message('step.stack', { count: step.sheets.length })
    case 'swapDates':
      return message('step.swapDates', { column: step.column })
    case 'units':
      return step.from
        ? message('step.converted', { column: step.column, from: step.from, unit: step.unit })
        : message('step.units', { column: step.column, unit: step.unit })
  }
}
