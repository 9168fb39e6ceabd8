import { fold } from '../../table/table'
import { message, type Message, type Parameters } from '../../words/message'
import { bodyRows } from './body-rows'
import type { Draft, HeadedGrid } from './draft'
import { excerpt, firstLines, type Grid } from './grid'
import type { LeftOutRow } from './import-types'
import type { Plan } from './plan'

const LISTED_ROWS = 2000
const KINDS = ['total', 'note', 'header', 'table'] as const

/** A test of whether a row is among some lines, each given as LINE or as SHEET!LINE. */
function isAmong({ lines }: Grid, ids: string[], prefix: string): (row: number) => boolean {
  const wanted = new Set(ids.map(fold))
  return (row) => wanted.size > 0 && (wanted.has(String(lines[row])) || wanted.has(fold(prefix + lines[row])))
}

const joined = (rows: Uint32Array, more: number[]): Uint32Array =>
  more.length > 0 ? Uint32Array.from([...rows, ...more]).sort() : rows

/** Leaves out the lines and the kinds of row that the plan names, and accounts for them. `prefix` is SHEET! or empty. */
export function leaveOutRows(table: HeadedGrid, plan: Plan, prefix: string): Omit<Draft, keyof HeadedGrid | 'names'> {
  const { grid, header } = table
  const asked = plan.steps('leaveOutLines').flatMap((step) => {
    const rows = [...grid.lines.keys()].slice(header.data).filter(isAmong(grid, step.lines, prefix))
    if (rows.length > 0) plan.did(step)
    else plan.failed(step, message('step.why.noLine'))
    return rows
  })
  const { rows, left } = bodyRows(table, new Set(asked))
  const [out, stay] = [KINDS.filter((kind) => plan.leavesOut(kind)), KINDS.filter((kind) => !plan.leavesOut(kind))]
  for (const what of out) if (left[what].length > 0) plan.did({ kind: 'leaveOut', what })
  const isBack = isAmong(grid, plan.options.putBack ?? [], prefix)
  const all = out.flatMap((kind) => left[kind].map((row) => ({ row, kind }))).sort((a, b) => a.row - b.row)
  const back = all.map(({ row }) => row).filter(isBack)
  function told(key: Message['key'], some: number[], more?: Parameters): Message[] {
    if (some.length === 0) return []
    const lines = [...firstLines(grid, some), ...(some.length > 6 ? ['…'] : [])]
    return [message(key, { count: some.length, lines, text: excerpt(grid, some[0]), ...more })]
  }
  const stillOut = (kind: LeftOutRow['kind']): number[] => left[kind].filter((row) => !isBack(row))
  const staying = stay.flatMap((kind) => left[kind])
  const data = joined(rows, staying)
  return {
    rows: data,
    left,
    kept: joined(data, back),
    warnings: [
      ...out.flatMap((kind) => told(`import.left.${kind}`, stillOut(kind))),
      ...told('import.left.lines', asked),
      ...told('import.wasPutBack', back),
      ...stay.flatMap((kind) => told('import.noStep', left[kind], { kind: message(`import.kind.${kind}`) })),
    ],
    leftOut: all.slice(0, LISTED_ROWS).map(({ row, kind }) => ({
      id: prefix + grid.lines[row],
      line: grid.lines[row],
      kind,
      text: excerpt(grid, row),
      putBack: isBack(row),
    })),
  }
}
